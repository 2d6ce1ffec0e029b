<script lang="ts">
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Figure, Plot, useStaleColumn } from '#page/plots/index';
  import { kept, t } from '#page/state/index';
  import { Checkbox, DataTable, Tabs, type Column } from '#page/ui/index';
  import { meansPlot } from '#studies/crust/figures/means-plot';
  import { averagedNames } from '#studies/crust/figures/messages';
  import type { CountedStation } from '#studies/crust/method/station-means';
  import type { StationTable } from '#studies/crust/results';
  import { meanWords, readingWords, words } from './messages';

  const tables: { computed: StationTable; imported: StationTable } = $props();

  const wanted = kept<keyof typeof tables>('crust.source', 'computed');
  const sources = $derived(
    (['computed', 'imported'] as const)
      .filter((value) => tables[value].rows.length > 0)
      .map((value) => ({ value, label: meanWords.sources[value] })),
  );
  const source = $derived(
    (sources.find(({ value }) => value === wanted.value) ?? sources[0]).value,
  );
  const { rows } = $derived(tables[source]);
  const plot = $derived(meansPlot(rows));

  const km = { unit: 'km', decimals: 1 };
  const error = { ...km, label: verbatim('±'), width: 60 };
  const q = { decimals: 0, width: 116 };
  const FIGURES = [
    { id: 'mohoKm', label: averagedNames.mohoKm, ...km, width: 86 },
    { id: 'mohoErrorKm', ...error },
    { id: 'conradKm', label: averagedNames.conradKm, ...km, width: 96 },
    { id: 'conradErrorKm', ...error },
    { id: 'qsEqual', label: averagedNames.qsEqual, ...q },
    { id: 'qsDouble', label: averagedNames.qsDouble, ...q },
  ] as const;
  const columns: Column<CountedStation>[] = [
    {
      id: 'used',
      label: readingWords.used,
      value: ({ isLeftOut }) => Number(!isLeftOut),
      cell: used,
      width: 44,
      align: 'left',
    },
    { id: 'station', label: words.station, value: ({ station }) => station, width: 72 },
    ...FIGURES.map((look) => ({ ...look, value: (row: CountedStation) => row[look.id] })),
  ];
  const alsoSaved = [useStaleColumn()];
</script>

{#snippet used({ station, isLeftOut }: CountedStation)}
  <Checkbox
    bare
    label={meanWords.useOf(station)}
    value={!isLeftOut}
    onchange={(isUsed) => call('crust.editStation', { station, isLeftOut: !isUsed })}
  />
{/snippet}

<Tiles rows={[11, 9]}>
  <Figure id="means-{source}" title={meanWords.plot[source]}>
    {#snippet actions()}
      {#if sources.length > 1}
        <Tabs
          label={meanWords.source}
          options={sources}
          bind:value={() => source, (value) => (wanted.value = value)}
        />
      {/if}
    {/snippet}
    {#if plot.series.length > 0}
      <Plot {...plot} />
    {:else}
      <p class="padded muted">{t(meanWords.noQs)}</p>
    {/if}
  </Figure>
  <DataTable
    label={meanWords.byStation}
    {rows}
    {columns}
    {alsoSaved}
    keyOf={({ station }) => station}
    isMuted={({ isLeftOut }) => isLeftOut}
  />
</Tiles>
