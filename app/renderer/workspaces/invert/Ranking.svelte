<!-- Every run by its errors and resolution, to choose among many models. -->
<script lang="ts">
  import { regionsOf } from '#core/velocity-model';
  import { live } from '#page/api/live.svelte';
  import { Figure, Plot } from '#page/plots/index';
  import { colours } from '#page/state/index';
  import { DataTable, staleColumn, type Column } from '#page/ui/index';
  import type { RunScore } from '#studies/inversion/method/run-score';
  import type { Desk } from './desk.svelte';
  import { words as shared } from './messages/invert';
  import { rankWords as words, words as tests } from './messages/studies';
  import { nameOf, type Run } from './runs';

  const { desk, run }: { desk: Desk; run: Run } = $props();

  const scores = live('inversions.scores', () => ({}));
  const scoreOf = ({ id }: Run): RunScore | null =>
    scores.value?.find((one) => one.id === id)?.score ?? null;
  const choose = (id: string | null): unknown => (desk.shown.chosenRunId = id);

  const SCORES = [
    ['mean_error_km_s', words.meanError, 'meanErrorKmS', 'km/s'],
    ['worst_error_km_s', words.worstError, 'worstErrorKmS', 'km/s'],
    ['mean_resolution', words.meanResolution, 'meanResolution'],
    ['least_resolution', words.leastResolution, 'leastResolution'],
  ] as const;
  const columns: Column<Run>[] = [
    { id: 'run', label: shared.run, value: nameOf, width: 130 },
    {
      id: 'regions',
      label: words.parts,
      value: ({ startModel }) => regionsOf(startModel).length,
      decimals: 0,
    },
    { id: 'events', label: shared.events, value: ({ eventCount }) => eventCount, decimals: 0 },
    { id: 'rms_s', label: shared.rms, unit: 's', value: ({ rmsS }) => rmsS, decimals: 4 },
    ...SCORES.map(([id, label, figure, unit]) => ({
      id,
      label,
      unit,
      value: (one: Run) => scoreOf(one)?.[figure] ?? null,
      decimals: 3,
      width: unit ? 120 : 80,
    })),
  ];
  const points = $derived(
    desk.runs.flatMap((one) => {
      const score = scoreOf(one);
      const about = { key: one.id, label: nameOf(one), selected: one.id === run.id };
      return score
        ? [{ ...about, x: score.meanResolution, y: score.meanErrorKmS, hollow: one.isStale }]
        : [];
    }),
  );
</script>

<Figure id="ranking" title={tests.resolutionAndError}>
  <Plot
    x={{ label: tests.meanResolution }}
    y={{ label: tests.meanError, unit: 'km/s', min: 0 }}
    series={[
      { label: shared.runs, kind: 'scatter', points, colour: colours().accent, inLegend: false },
    ]}
    onpick={({ key }) => choose(String(key))}
  />
</Figure>
<div class="table">
  <DataTable
    label={words.allRuns}
    rows={desk.runs}
    {columns}
    alsoSaved={[staleColumn((one: Run) => one.isStale)]}
    keyOf={({ id }) => id}
    bind:selected={() => run.id, choose}
  />
</div>

<style>
  .table {
    display: flex;
    flex: none;
    flex-direction: column;
    height: 45%;
    border-top: 1px solid var(--line);
  }
</style>
