<script lang="ts">
  import { untrack } from 'svelte';
  import type { TimeUs } from '#core/time';
  import { Button, Checkbox, Dialog, NumberField, TimeField } from '#page/ui/index';
  import { timing } from '../messages/digitize';
  import { enveloping } from '../messages/paper';
  import type { TimeTool } from './time-tool.svelte';

  const { tool }: { tool: TimeTool } = $props();

  // Nothing is offered: a likely time that is left unchanged would misdate the whole sheet.
  let timeUs = $state<TimeUs | null>(null);
  let isOneLine = $state(untrack(() => tool.desk.isDatedByHand));
  let minutesApart = $state(1);

  const close = (): unknown => (tool.asked = null);
  const submit = {
    label: timing.submit,
    run: () => timeUs !== null && tool.answer(timeUs, isOneLine ? minutesApart : null),
  };
</script>

<Dialog title={timing.dialog} width={400} onclose={close} onsubmit={submit.run}>
  <TimeField
    label={timing.markTime}
    placeholder={enveloping.timePattern}
    nullable
    bind:value={timeUs}
  />
  <Checkbox label={timing.oneLine} hint={timing.oneLineHint} bind:value={isOneLine} />
  {#if isOneLine}
    <NumberField
      label={enveloping.minutesApart}
      unit="min"
      integer
      min={1}
      max={120}
      bind:value={minutesApart}
    />
  {/if}
  {#snippet footer()}
    <Button label={timing.cancel} run={close} />
    <Button label={submit.label} run={submit.run} kind="primary" />
  {/snippet}
</Dialog>
