<script lang="ts">
  import { useActions } from '#page/state/index';
  import { Button } from '#page/ui/index';
  import HintBar from '../HintBar.svelte';
  import { timing } from '../messages/digitize';
  import { nudgeActions } from '../viewer/nudges';
  import DateDialog from './DateDialog.svelte';
  import PieceDialog from './PieceDialog.svelte';
  import type { TimeTool } from './time-tool.svelte';

  const { tool }: { tool: TimeTool } = $props();

  const { sheet, dating, viewport } = $derived(tool.desk);
  const unseen = $derived(
    (dating?.layout.lines ?? []).flatMap(({ marks }, line) =>
      marks.flatMap(({ isSeen }, index) =>
        isSeen ? [] : [{ kind: 'marks' as const, line, index }],
      ),
    ),
  );
  const hint = $derived(
    tool.first ? timing.clickLater : tool.isPlacing ? timing.clickMark : timing.correct,
  );

  const nextUnseen = {
    label: timing.nextUnseen,
    keys: 'N',
    enabled: () => unseen.length > 0,
    run() {
      const { line = -1, index = 0 } = tool.selected ?? {};
      tool.select(
        unseen.find((key) => key.line > line || (key.line === line && key.index > index)) ??
          unseen[0],
      );
      viewport.lookAt(tool.focus!);
    },
  };
  const cancel = {
    label: timing.cancel,
    keys: 'Escape',
    enabled: () => tool.isRedating || tool.first !== null || tool.selected !== null,
    run: () => tool.cancel(),
  };
  useActions(timing.title, () => [
    nextUnseen,
    cancel,
    ...nudgeActions(
      viewport,
      () => tool.focus,
      (to) => tool.moveSelected(to),
    ),
  ]);
</script>

<HintBar hint={tool.refusal?.text ?? hint} isWarning={tool.refusal !== null}>
  {#if tool.isRedating || tool.first}
    <Button {...cancel} />
  {:else if dating}
    {#if unseen.length > 0}<Button {...nextUnseen} />{/if}
    <Button label={timing.again} run={() => (tool.isRedating = true)} />
  {:else if sheet.anchor}
    <Button label={timing.fromFile} kind="primary" run={() => tool.date(sheet.anchor!)} />
  {/if}
</HintBar>
{#if tool.asked}<DateDialog {tool} />{/if}
{#if tool.untimed}<PieceDialog {tool} {...tool.untimed} />{/if}
