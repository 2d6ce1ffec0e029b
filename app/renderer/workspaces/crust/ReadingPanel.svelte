<script lang="ts">
  import AudioWaveform from '@lucide/svelte/icons/audio-waveform';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { joinTexts, verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { goTo, selection, useActions } from '#page/state/index';
  import { IconButton, ProblemList, Section } from '#page/ui/index';
  import type { ReviewedReading } from '#studies/crust/method/review';
  import ReadingFields from './ReadingFields.svelte';
  import { readingWords as words } from './messages';

  const { reading }: { reading: ReviewedReading } = $props();

  const { id, event, isFromPicks, isExcluded, fit } = $derived(reading);
  const edit = (change: object): Promise<void> => call('crust.editReading', { ...change, id });
  const remove = {
    label: words.remove,
    icon: Trash,
    keys: 'Delete',
    enabled: () => !isFromPicks,
    run: () => call('crust.removeReading', { id }),
  };

  useActions(words.reading, [
    remove,
    { label: words.toggle, keys: 'X', run: () => edit({ isExcluded: !isExcluded }) },
  ]);

  function openRecords(): void {
    [selection.eventId, selection.stationCode] = [event, reading.station];
    goTo('records', { view: 'event' });
  }
</script>

<Section title={joinTexts([words.reading, verbatim(event)], ' · ')}>
  {#snippet actions()}
    {#if isFromPicks}
      <IconButton label={words.openRecord} icon={AudioWaveform} run={openRecords} />
    {:else}
      <IconButton {...remove} />
    {/if}
  {/snippet}
  <ProblemList kind="warning" problems={fit?.problem ? [fit.problem] : []} />
  <ReadingFields {reading} {isFromPicks} onchange={edit} />
</Section>
