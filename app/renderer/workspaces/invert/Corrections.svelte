<script lang="ts">
  import Timer from '@lucide/svelte/icons/timer';
  import type { Wave } from '#campaign/travel-time/method/medium';
  import type { Station } from '#core/station';
  import { verbatim } from '#core/text';
  import { MapFigure, stationLayer, type Layer } from '#page/plots/map/index';
  import { diverging, formatNumber, kept, selection, t } from '#page/state/index';
  import {
    DataTable,
    EmptyState,
    errorColumn,
    staleColumn,
    Tabs,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { correctionErrorS, type SolvedCorrection } from '#studies/inversion/method/result';
  import { words } from './messages/invert';
  import { withError } from './runs';

  type Props = { corrections: SolvedCorrection[]; stations: Station[]; isStale: boolean };
  const { corrections, stations, isStale }: Props = $props();

  const waves = (['P', 'S'] as const).map((value) => ({ value, label: verbatim(value) }));
  const wave = kept<Wave>('invertCorrections.wave', 'P');

  const delaysS = $derived(
    new Map(corrections.map(({ station, pS, sS }) => [station, wave.value === 'P' ? pS : sS])),
  );
  const reachS = $derived(Math.max(0.01, ...[...delaysS.values()].map((s) => Math.abs(s ?? 0))));
  const shown = $derived(stations.filter(({ code }) => delaysS.has(code)));

  function colourOf({ code }: Station): string | null {
    const delayS = delaysS.get(code) ?? null;
    return delayS === null ? null : diverging(delayS / reachS);
  }

  const layer: Layer = $derived({
    ...stationLayer(shown, {
      colourOf,
      scaleOf: ({ code }) => 1 + Math.abs(delaysS.get(code) ?? 0) / reachS / 2,
      selectedCode: selection.stationCode,
      onpick: ({ code }) => (selection.stationCode = code),
    }),
    numbers: () => ({
      columns: ['station', 'latitude', 'longitude', `${wave.value.toLowerCase()}_s`],
      rows: shown.map((one) => [
        one.code,
        one.latitude,
        one.longitude,
        delaysS.get(one.code) ?? null,
      ]),
    }),
    legend: () => [
      {
        kind: 'ramp',
        label: t(words.correctionScale),
        colourAt: (fraction) => diverging(2 * fraction - 1),
        ends: [formatNumber(-reachS, 2), formatNumber(reachS, 2)],
      },
    ],
  });

  const columns: Column<SolvedCorrection>[] = [
    { id: 'station', label: words.station, value: (row) => row.station },
    ...(['p', 's'] as const).flatMap((key): Column<SolvedCorrection>[] => [
      {
        id: `${key}_s`,
        label: words.correctionOf(key.toUpperCase()),
        unit: 's',
        value: (row) => row[`${key}S`],
        format: (row) => withError(row[`${key}S`], correctionErrorS(row, key), 3),
        align: 'right',
      },
      {
        id: `${key}_rays`,
        label: words.rays(key.toUpperCase()),
        value: (row) => row[`${key}Rays`],
        decimals: 0,
      },
    ]),
  ];

  const alsoSaved: SavedColumn<SolvedCorrection>[] = [
    ...(['p', 's'] as const).map((key) =>
      errorColumn<SolvedCorrection>(
        words.correctionOf(key.toUpperCase()),
        (row) => correctionErrorS(row, key),
        's',
      ),
    ),
    staleColumn(() => isStale),
  ];
</script>

{#if corrections.length === 0}
  <EmptyState icon={Timer} title={words.noCorrections} />
{:else}
  <div class="split fill">
    <MapFigure
      id="corrections"
      title={words.correctionOf(wave.value)}
      layers={[layer]}
      fitTo={shown}
    >
      {#snippet actions()}<Tabs
          label={words.wave}
          options={waves}
          bind:value={wave.value}
        />{/snippet}
    </MapFigure>
    <div class="table">
      <DataTable
        label={words.corrections}
        rows={corrections}
        {columns}
        {alsoSaved}
        keyOf={(row) => row.station}
        bind:selected={selection.stationCode}
      />
    </div>
  </div>
{/if}

<style>
  .split {
    display: grid;
    grid-template: minmax(0, 5fr) minmax(0, 3fr) / minmax(0, 1fr);
  }
  .table {
    display: flex;
    flex-direction: column;
    border-top: 1px solid var(--line);
  }
</style>
