<script lang="ts">
  import { call } from '#page/api/client';
  import { Figure, Plot, type Point } from '#page/plots/index';
  import { kept, t } from '#page/state/index';
  import { Checkbox, DataTable, staleColumn, Tabs, type Column } from '#page/ui/index';
  import { interfaceNames } from '#studies/crust/figures/messages';
  import { delayPlot, ratioPlot, scanPlot } from '#studies/crust/figures/station-plots';
  import type { CrustSettings } from '#studies/crust/method/model';
  import type { ReviewedReading, ReviewedStation } from '#studies/crust/method/review';
  import { readingWords, words } from './messages';

  type Props = { station: ReviewedStation; settings: CrustSettings; readingId: string | null };
  let { station, settings, readingId = $bindable() }: Props = $props();

  const FIGURES = (['delays', 'ratios'] as const).map((value) => ({ value, label: words[value] }));
  const figure = kept<'delays' | 'ratios'>('crust.figure', 'delays');

  const scan = $derived(scanPlot(station, settings));
  const observed = $derived(
    figure.value === 'delays'
      ? delayPlot(station, readingId)
      : ratioPlot(station, settings.frequencyHz, readingId),
  );
  const onpick = ({ key }: Point): unknown => key !== undefined && (readingId = String(key));

  function noteOf({ fit, isFromPicks }: ReviewedReading): string {
    const note =
      readingWords.leftOut[fit?.problem?.code ?? ''] ?? (isFromPicks && readingWords.fromPicks);
    return note ? t(note) : '';
  }

  const columns: Column<ReviewedReading>[] = [
    {
      id: 'used',
      label: readingWords.used,
      value: ({ isExcluded }) => Number(!isExcluded),
      cell: used,
      width: 44,
      align: 'left',
    },
    { id: 'event', label: readingWords.event, value: ({ event }) => event, width: 70 },
    {
      id: 'interface',
      label: readingWords.interface,
      value: (row) => t(interfaceNames[row.interface]),
      width: 68,
    },
    {
      id: 'distance',
      label: readingWords.distance,
      unit: 'km',
      value: ({ distanceKm }) => distanceKm,
      decimals: 1,
      width: 70,
    },
    {
      id: 'depth',
      label: readingWords.depth,
      unit: 'km',
      value: ({ depthKm }) => depthKm,
      decimals: 1,
      width: 84,
    },
    {
      id: 'delay',
      label: readingWords.delay,
      unit: 's',
      value: ({ sMinusSpS }) => sMinusSpS,
      decimals: 2,
    },
    {
      id: 'residual',
      label: readingWords.residual,
      unit: 's',
      value: ({ fit }) => fit?.residualS,
      decimals: 2,
      width: 66,
    },
    {
      id: 'ratio',
      label: readingWords.ratio,
      value: ({ amplitudeRatio }) => amplitudeRatio,
      decimals: 2,
    },
    { id: 'note', label: readingWords.note, value: noteOf, width: 190 },
  ];
</script>

{#snippet used({ id, event, isExcluded }: ReviewedReading)}
  <Checkbox
    bare
    label={readingWords.useOf(event)}
    value={!isExcluded}
    onchange={(isUsed) => call('crust.editReading', { id, isExcluded: !isUsed })}
  />
{/snippet}

<div class="station fill">
  <Figure id="scan" title={words.scan}>
    {#if scan.series.length > 0}
      <Plot {...scan} />
    {:else if station.moho.estimate.problem}
      <p class="padded muted">{t(station.moho.estimate.problem.text)}</p>
    {/if}
  </Figure>
  <Figure id="readings" title={readingWords.readings}>
    {#snippet actions()}<Tabs
        label={words.figure}
        options={FIGURES}
        bind:value={figure.value}
      />{/snippet}
    {#if observed.series.length > 0}
      <Plot {...observed} {onpick} />
    {:else if station.qsEqual.problem}
      <p class="padded muted">{t(station.qsEqual.problem.text)}</p>
    {/if}
  </Figure>
  <div class="readings stack">
    <DataTable
      label={readingWords.readings}
      rows={station.readings}
      {columns}
      alsoSaved={[staleColumn(({ isStale }: ReviewedReading) => isStale)]}
      keyOf={({ id }) => id}
      isMuted={({ fit }) => (fit?.residualS ?? null) === null}
      bind:selected={readingId}
    />
  </div>
</div>

<style>
  .station {
    display: grid;
    grid-template: repeat(2, minmax(0, 1fr)) / repeat(2, minmax(0, 1fr));
  }
  .readings {
    grid-column: span 2;
    min-height: 0;
    border-top: 1px solid var(--line);
  }
</style>
