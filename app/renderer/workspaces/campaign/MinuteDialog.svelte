<script lang="ts">
  import { untrack } from 'svelte';
  import type { TimeUs } from '#core/time';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/campaign';
  import { common } from '#page/messages/common';
  import { Button, Checkbox, Dialog, TimeField } from '#page/ui/index';

  type Props = { id: string; minuteUs: TimeUs; onclose: () => unknown };
  const { id, minuteUs, onclose }: Props = $props();

  let timeUs = $state(untrack(() => minuteUs));
  let movesReadings = $state(true);

  async function correct(): Promise<void> {
    await call('readings.setMinute', { id, timeUs, movesReadings });
    onclose();
  }
</script>

<Dialog title={words.correctMinute} {onclose} onsubmit={correct} width={400}>
  <TimeField label={words.eventMinute} bind:value={timeUs} />
  <Checkbox label={words.moveReadings} hint={words.moveReadingsHint} bind:value={movesReadings} />
  {#snippet footer()}
    <Button label={common.cancel} run={onclose} />
    <Button label={words.correct} kind="primary" run={correct} />
  {/snippet}
</Dialog>
