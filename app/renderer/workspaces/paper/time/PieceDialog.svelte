<!-- Asks for what a piece of a sheet lacks, and dates it from the click that was already made. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Problem } from '#core/problem';
  import { Button, Dialog, NumberField, ProblemList, Spacer } from '#page/ui/index';
  import type { Anchor } from '#studies/paper/method/sheet/read-sheet';
  import { MINUTES_PER_LINE } from '#studies/paper/method/sheet/sheet-log';
  import { timing } from '../messages/digitize';
  import { words } from '../messages/paper';
  import { stitching } from '../messages/stitching';
  import { stitchRequest } from '../stitch/stitch-request.svelte';
  import type { TimeTool } from './time-tool.svelte';

  type Props = { tool: TimeTool; anchor: Anchor; problem: Problem };
  const { tool, anchor, problem }: Props = $props();

  let minutesPerLine = $state(untrack(() => tool.desk.sheet.log?.minutesPerLine ?? null));

  const close = (): unknown => (tool.untimed = null);

  async function date(): Promise<void> {
    if (minutesPerLine === null) return;
    const [{ desk }, clicked] = [tool, anchor];
    close();
    await desk.edit({ log: { ...desk.sheet.log, minutesPerLine } });
    await tool.date(clicked);
  }

  function stitch(): void {
    close();
    stitchRequest.isOpen = true;
  }
</script>

<Dialog title={stitching.piece} onclose={close} onsubmit={date}>
  <ProblemList problems={[problem]} kind="warning" />
  <NumberField
    label={words.minutesPerLine}
    hint={words.minutesPerLineHint}
    unit="min"
    nullable
    {...MINUTES_PER_LINE}
    bind:value={minutesPerLine}
  />
  {#snippet footer()}
    <Button label={stitching.instead} run={stitch} />
    <Spacer />
    <Button label={timing.cancel} run={close} />
    <Button label={timing.submit} run={date} kind="primary" />
  {/snippet}
</Dialog>
