<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { untrack } from 'svelte';
  import { eventNamed } from '#core/terms';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { readingColumns, words } from '#page/messages/campaign';
  import { formatTime, t } from '#page/state/index';
  import { IconButton, ProblemList, Spacer, Toolbar } from '#page/ui/index';
  import MinuteDialog from './MinuteDialog.svelte';
  import SavedGrid from './SavedGrid.svelte';

  const given: { id: string } = $props();
  // Fixed for the grid's life, so that a save that ends late still goes to its own event.
  const id = untrack(() => given.id);

  const grid = live('readings.grid', () => ({ id }));
  let isCorrecting = $state(false);
</script>

{#if grid.value}
  {@const { minuteUs, unknownStations } = grid.value}
  <Toolbar title={eventNamed(id)}>
    <Spacer />
    {#if minuteUs !== null}
      <span class="muted">{t(words.secondsFrom(formatTime(minuteUs, 0).slice(0, 16)))}</span>
      <IconButton label={words.correctMinute} icon={Pencil} run={() => (isCorrecting = true)} />
    {/if}
  </Toolbar>
  {#if isCorrecting && minuteUs !== null}<MinuteDialog
      {id}
      {minuteUs}
      onclose={() => (isCorrecting = false)}
    />{/if}
  <SavedGrid
    label={words.readings}
    columns={readingColumns}
    stored={grid.value}
    save={(rows, base) => call('readings.saveGrid', { id, rows, base })}
  />
  {#if unknownStations.length > 0}
    <div class="padded">
      <ProblemList kind="warning" problems={[words.unknownStations(unknownStations)]} />
    </div>
  {/if}
{/if}
