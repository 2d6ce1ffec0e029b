<script lang="ts">
  import type { Wave } from '#campaign/travel-time/method/medium';
  import type { Layer } from '#core/layers';
  import { mean, sampleDeviation } from '#core/statistics';
  import type { Text } from '#core/text';
  import { call } from '#page/api/client';
  import { Figure, Plot, type Series } from '#page/plots/index';
  import { colours, t } from '#page/state/index';
  import { Button, DataTable, type Column } from '#page/ui/index';
  import type { Starts } from '#studies/inversion/method/studies';
  import { keyOf, type Desk } from '../desk.svelte';
  import { words as shared } from '../messages/invert';
  import { words } from '../messages/studies';
  import { bottomKm, SPEED_NAMES, speedKmS, velocityOf } from '#studies/inversion/figures/profile';
  import { nameOf, type Run } from '../runs';

  const { desk, run, starts }: { desk: Desk; run: Run; starts: Starts } = $props();

  const WAVES = ['P', 'S'] as const;
  const [best] = $derived(starts.trials);
  const deepestKm = $derived(bottomKm(best.layers));

  function lines(label: Text, models: Layer[][], look: Partial<Series>): Series[] {
    return models.flatMap((layers, index) =>
      WAVES.map((wave) => ({
        label,
        kind: 'line' as const,
        inLegend: index === 0 && wave === 'P',
        points: layers.flatMap((layer, at) =>
          [layer.topKm, layers[at + 1]?.topKm ?? deepestKm].map((km) => ({
            x: speedKmS(layer, wave),
            y: Math.min(km, deepestKm),
          })),
        ),
        ...look,
      })),
    );
  }

  /** One layer's velocity from every start whose rays crossed it. */
  const found = (at: number, wave: Wave): number[] =>
    starts.trials
      .map(({ layers }) => velocityOf(layers[at], wave))
      .flatMap(({ kmS, rays }) => (rays > 0 ? [kmS] : []));

  const columns: Column<number>[] = [
    {
      id: 'top_km',
      label: shared.top,
      unit: 'km',
      value: (at) => best.layers[at].topKm,
      decimals: 2,
    },
    ...WAVES.flatMap((wave): Column<number>[] => {
      const name = SPEED_NAMES[wave];
      const figure = { unit: 'km/s', decimals: 3 };
      return [
        {
          ...figure,
          id: `${name}_mean`,
          label: words.mean(name),
          value: (at) => (found(at, wave).length > 0 ? mean(found(at, wave)) : null),
        },
        {
          ...figure,
          id: `${name}_scatter`,
          label: words.scatter(name),
          value: (at) => sampleDeviation(found(at, wave)),
        },
      ];
    }),
  ];

  async function keepBest(): Promise<void> {
    const name = t(words.bestName(nameOf(run)));
    const { id } = await call('inversions.keepBestStart', { id: run.id, name });
    desk.chosenSource.value = keyOf({ modelId: id });
  }
</script>

<Figure id="trials" title={words.trials(starts.trials.length, starts.eventCount)}>
  {#snippet actions()}<Button kind="quiet" label={words.keepBest} run={keepBest} />{/snippet}
  <Plot
    x={{ label: shared.velocity, unit: 'km/s' }}
    y={{
      label: shared.depth,
      unit: 'km',
      reversed: true,
      min: best.layers[0].topKm,
      max: deepestKm,
    }}
    series={[
      ...lines(
        words.startingModels,
        starts.trials.map(({ start }) => start),
        { colour: colours().line, width: 0.7 },
      ),
      ...lines(
        words.results,
        starts.trials.map(({ layers }) => layers),
        { colour: colours().p, width: 1 },
      ),
      ...lines(words.best, [best.layers], { colour: colours().accent, width: 2 }),
    ]}
  />
</Figure>
<div class="table">
  <DataTable label={shared.layers} rows={[...best.layers.keys()]} {columns} keyOf={String} />
</div>

<style>
  .table {
    display: flex;
    flex: none;
    flex-direction: column;
    height: 28%;
    border-top: 1px solid var(--line);
  }
</style>
