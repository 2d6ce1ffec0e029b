<script lang="ts">
  import { extent } from '#core/statistics';
  import { eventNamed } from '#core/terms';
  import { verbatim } from '#core/text';
  import { words } from '#page/messages/locate/network';
  import { Figure, Plot, type Series } from '#page/plots/index';
  import { colours, formatNumber, t } from '#page/state/index';
  import { DataTable, ProblemList, type Column } from '#page/ui/index';
  import type { Setup } from '../types';
  import { openEvent, type NetworkDesk } from './desk.svelte';

  const { desk, setup }: { desk: NetworkDesk; setup: Setup } = $props();

  const { value: fit, problem } = $derived(desk.fit);
  const series = $derived.by((): Series[] => {
    const events = fit?.events ?? [];
    const scatter = (key: 'before' | 'after'): Series => ({
      label: key === 'before' ? words.inUse : words.fitted,
      kind: 'scatter',
      colour: key === 'before' ? colours().muted : colours().accent,
      points: events.map((one) => ({
        ...{ x: one.reference, y: one[key], hollow: key === 'before' },
        ...{ key: one.eventId, label: t(eventNamed(one.eventId)) },
      })),
    });
    const points = extent(events.map(({ reference }) => reference)).map((x) => ({ x, y: x }));
    const equal: Series = {
      label: words.equal,
      kind: 'line',
      colour: colours().text,
      width: 1,
      points,
    };
    return [equal, scatter('after'), scatter('before')];
  });

  const rows = $derived(
    [...new Map(setup.stations.map((one) => [one.code, one.magnitudeCorrection]))]
      .map(([code, inUse]) => ({ code, inUse, ...fit?.terms.find((one) => one.station === code) }))
      .filter(({ inUse, count }) => inUse || count),
  );
  const figure = (key: 'term' | 'error' | 'inUse') => ({
    value: (row: (typeof rows)[number]) => row[key] ?? null,
    decimals: 2,
  });
  const columns: Column<(typeof rows)[number]>[] = [
    { id: 'station', label: words.station, value: ({ code }) => code },
    { id: 'durations', label: words.durations, value: ({ count }) => count ?? null, decimals: 0 },
    { id: 'term', label: words.termFitted, ...figure('term') },
    { id: 'term_error', label: words.error, ...figure('error') },
    { id: 'term_in_use', label: words.termInUse, ...figure('inUse') },
  ];
</script>

<div class="parts fill">
  {#if fit}
    <Figure
      id="duration-magnitude"
      title={words.against(desk.fitTo.value)}
      notes={[
        `Mc = ${formatNumber(fit.scale.a)} + ${formatNumber(fit.scale.b)} log₁₀ T + ${formatNumber(fit.scale.c, 4)} D`.replaceAll(
          '+ −',
          '− ',
        ),
        `RMS ${formatNumber(fit.rmsAfter)}`,
      ]}
    >
      <Plot
        x={{ label: verbatim(desk.fitTo.value) }}
        y={{ label: verbatim('Mc') }}
        {series}
        onpick={(point) => openEvent(point)}
      />
    </Figure>
  {:else}
    <div class="padded"><ProblemList kind="warning" problems={problem ? [problem] : []} /></div>
  {/if}
  {#if rows.length > 0}
    <div class="terms">
      <DataTable label={words.stationTerms} {rows} {columns} keyOf={({ code }) => code} />
    </div>
  {/if}
</div>

<style>
  .parts {
    display: grid;
    grid-template: minmax(0, 3fr) minmax(0, 2fr) / minmax(0, 1fr);
  }

  .terms {
    display: flex;
    flex-direction: column;
    border-top: 1px solid var(--line);
  }
</style>
