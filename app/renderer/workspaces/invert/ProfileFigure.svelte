<script lang="ts">
  import type { Wave } from '#campaign/travel-time/method/medium';
  import type { SolvedLayer } from '#core/solved-model';
  import { extent } from '#core/statistics';
  import { verbatim, type Text } from '#core/text';
  import type { Speeds } from '#core/velocity-model';
  import { Figure, Plot, type Series } from '#page/plots/index';
  import { colours } from '#page/state/index';
  import { words } from './messages/invert';
  import { bottomKm, knownStretches, SPEED_NAMES, speedKmS, velocityOf } from './profile';

  type Props = {
    layers: SolvedLayer[];
    /** The dashed lines, and their name. */
    start: readonly Speeds[];
    startName?: (speed: string) => Text;
    title?: Text;
  };
  const { layers, start, startName = words.atStart, title = words.profile }: Props = $props();

  const [slowestKmS, fastestKmS] = $derived(
    extent([...start, ...layers].flatMap(({ vpKmS, vsKmS }) => [vpKmS, vsKmS])),
  );
  const deepestKm = $derived(bottomKm(layers));
  const edgesKm = (index: number): number[] =>
    [layers[index].topKm, layers[index + 1]?.topKm ?? deepestKm].map((km) =>
      Math.min(km, deepestKm),
    );

  function seriesOf(wave: Wave): Series[] {
    const colour = wave === 'P' ? colours().p : colours().s;
    const name = SPEED_NAMES[wave];
    const steps = (model: readonly Speeds[], indices: number[]): Series['points'] =>
      indices.flatMap((index) =>
        edgesKm(index).map((y) => ({ x: speedKmS(model[index], wave), y })),
      );
    const bands = layers.flatMap((layer, index): Series[] => {
      const { kmS, errorKmS } = velocityOf(layer, wave);
      if (errorKmS === null) return [];
      const [y, y2] = edgesKm(index);
      const points = [-2, 2].map((errors) => ({ x: kmS + errors * errorKmS, y, y2 }));
      return [{ label: words.band, kind: 'band', points, colour, inLegend: false }];
    });
    const found = knownStretches(layers, wave).map((stretch, index): Series => ({
      label: verbatim(name),
      kind: 'line',
      points: steps(layers, stretch),
      colour,
      width: 2,
      inLegend: index === 0,
    }));
    const shown = [...start.keys()].filter((index) => layers[index].topKm < deepestKm);
    const points = steps(start, shown);
    return [
      ...bands,
      ...found,
      { label: startName(name), kind: 'line', points, colour, dashed: true, width: 1 },
    ];
  }

  const unknownFromKm = $derived(
    layers.find((_, index) => layers.slice(index).every(({ pRays, sRays }) => pRays + sRays === 0))
      ?.topKm,
  );
</script>

<Figure {title}>
  <Plot
    x={{
      label: words.velocity,
      unit: 'km/s',
      min: Math.floor(slowestKmS - 0.1),
      max: Math.ceil(fastestKmS + 0.1),
    }}
    y={{ label: words.depth, unit: 'km', reversed: true, min: layers[0].topKm, max: deepestKm }}
    series={[...seriesOf('P'), ...seriesOf('S')]}
    guides={unknownFromKm === undefined
      ? []
      : [
          {
            axis: 'y',
            at: unknownFromKm,
            to: deepestKm,
            label: words.noRays,
            colour: colours().muted,
          },
        ]}
  />
</Figure>
