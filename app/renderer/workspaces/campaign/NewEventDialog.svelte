<script lang="ts">
  import { untrack } from 'svelte';
  import { attempt } from '#core/problem';
  import { formatIso, type TimeUs } from '#core/time';
  import { timeCell } from '#formats/table/time-cells';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/campaign';
  import { common } from '#page/messages/common';
  import { selection } from '#page/state/index';
  import { Button, Dialog, TextField } from '#page/ui/index';

  const { nearUs, onclose }: { nearUs: TimeUs | null; onclose: () => unknown } = $props();

  let id = $state('');
  let minute = $state(untrack(() => (nearUs === null ? '' : `${formatIso(nearUs).slice(0, 10)} `)));
  let hasTried = $state(false);
  const time = $derived(attempt(() => timeCell.parser({})(minute.trim())));

  async function add(): Promise<void> {
    hasTried = true;
    if (time.problem) return;
    selection.eventId = (await call('events.create', { id, timeUs: time.value })).id;
    onclose();
  }
</script>

<Dialog title={words.newEvent} {onclose} onsubmit={add} width={400}>
  <TextField
    stacked
    label={words.eventMinute}
    placeholder="1982-03-28 23:15"
    error={hasTried ? time.problem?.text : null}
    bind:value={minute}
  />
  <TextField stacked label={words.eventId} placeholder={words.nextNumber} bind:value={id} />
  {#snippet footer()}
    <Button label={common.cancel} run={onclose} />
    <Button label={words.add} kind="primary" run={add} />
  {/snippet}
</Dialog>
