<script lang="ts">
  import { terms } from '#core/terms';
  import { verbatim } from '#core/text';
  import { words } from '#page/messages/locate/network';
  import { selection } from '#page/state/index';
  import { DataTable, ProblemList, Section, type Column } from '#page/ui/index';
  import type { EventReview } from '../types';

  const { review }: { review: EventReview } = $props();

  const local = $derived(review.localMagnitude?.stations ?? []);
  const rows = $derived(
    [...new Set([...review.durations, ...local].map(({ station }) => station))].map((station) => ({
      station,
      coda: review.durations.find((one) => one.station === station),
      ml: local.find((one) => one.station === station)?.magnitude ?? null,
    })),
  );
  const columns: Column<(typeof rows)[number]>[] = [
    { id: 'station', label: terms.station, value: ({ station }) => station, width: 72 },
    {
      id: 'duration_s',
      label: verbatim('T'),
      unit: 's',
      value: ({ coda }) => coda?.durationS ?? null,
      decimals: 1,
      width: 56,
    },
    {
      id: 'mc',
      label: verbatim('Mc'),
      value: ({ coda }) => coda?.magnitude ?? null,
      decimals: 2,
      width: 52,
    },
    { id: 'ml', label: verbatim('ML'), value: ({ ml }) => ml, decimals: 2, width: 52 },
  ];
</script>

{#if rows.length + review.unusedAmplitudes.length > 0}
  <Section title={words.stationMagnitudes}>
    {#if rows.length > 0}
      <DataTable
        fit
        label={words.stationMagnitudes}
        {rows}
        {columns}
        keyOf={({ station }) => station}
        selected={selection.stationCode}
        onselect={({ station }) => (selection.stationCode = station)}
      />
    {/if}
    <ProblemList kind="warning" problems={review.unusedAmplitudes} />
  </Section>
{/if}
