<script lang="ts">
  import { Figure, Plot } from '#page/plots/index';
  import { t } from '#page/state/index';
  import { DataTable, type Column } from '#page/ui/index';
  import { KIND_NAMES } from '#studies/relocation/figures/messages';
  import { misfitPlot, stageEnds } from '#studies/relocation/figures/misfit';
  import { words } from './messages';
  import type { Result } from './placed';

  type Iteration = Result['iterations'][number];
  const { iterations }: { iterations: readonly Iteration[] } = $props();

  const columns: Column<Iteration>[] = [
    { id: 'stage', label: words.stage, value: ({ stage }) => stage, decimals: 0, width: 56 },
    { id: 'leader', label: words.leader, value: ({ leader }) => t(KIND_NAMES[leader]), width: 140 },
    ...(['catalogue', 'correlation'] as const).flatMap((kind): Column<Iteration>[] => [
      {
        id: `${kind}_times`,
        label: words.used[kind],
        value: ({ misfits }) => misfits[kind]?.used ?? null,
        decimals: 0,
        width: 80,
      },
      {
        id: `${kind}_rms`,
        label: words.rms,
        unit: 's',
        value: ({ misfits }) => misfits[kind]?.rmsS ?? null,
        decimals: 4,
        width: 70,
      },
    ]),
    { id: 'damping', label: words.damping, value: (one) => one.damping, decimals: 2, width: 110 },
    {
      id: 'condition',
      label: words.condition,
      value: (one) => one.condition,
      decimals: 0,
      width: 80,
    },
  ];
</script>

<div class="misfit fill">
  <Figure id="misfit-by-stage" title={words.misfitByStage}>
    <Plot {...misfitPlot(iterations)} />
  </Figure>
  <DataTable
    label={words.stages}
    rows={stageEnds(iterations)}
    {columns}
    keyOf={({ stage }) => String(stage)}
    fit
  />
</div>

<style>
  .misfit {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  }
</style>
