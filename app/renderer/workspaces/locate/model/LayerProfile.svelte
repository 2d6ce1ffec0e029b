<script lang="ts">
  import type { Layer } from '#core/layers';
  import { verbatim } from '#core/text';
  import { words } from '#page/messages/locate/model';
  import { Figure, Plot, type Handle, type Series } from '#page/plots/index';
  import { colours } from '#page/state/index';
  import { dragged, type Part } from './layer-edits';

  type Props = {
    layers: readonly Layer[];
    /** As stored. The picture's bounds follow these, and so stand still during a drag. */
    saved: readonly Layer[];
    vpVs: number | null;
    sourceDepthKm?: number;
    ondraft: (layers: Layer[]) => unknown;
    onsave: (layers: Layer[]) => unknown;
  };
  const { layers, saved, vpVs, sourceDepthKm, ondraft, onsave }: Props = $props();

  const topKm = $derived(Math.min(0, Math.floor(saved[0].topKm)));
  const bottomKm = $derived(5 * Math.ceil(Math.max(10, 1.12 * saved[saved.length - 1].topKm) / 5));
  const fastestKmS = $derived(Math.ceil(Math.max(...saved.map(({ vpKmS }) => vpKmS)) + 0.5));
  const slowestKmS = $derived(
    Math.max(0, Math.floor(Math.min(...saved.map(({ vsKmS }) => vsKmS)) - 0.5)),
  );
  const spans = $derived(
    layers.map((layer, index) => [
      index === 0 ? topKm : layer.topKm,
      layers[index + 1]?.topKm ?? bottomKm,
    ]),
  );
  const waves = $derived([
    { part: 'vpKmS', label: verbatim('Vp'), colour: colours().p },
    { part: 'vsKmS', label: verbatim('Vs'), colour: colours().s },
  ] as const);

  const series = $derived(
    waves.map(({ part, label, colour }): Series => ({
      label,
      colour,
      kind: 'line',
      points: layers.flatMap((layer, index) => spans[index].map((y) => ({ x: layer[part], y }))),
    })),
  );
  const handles = $derived(
    layers.flatMap((layer, index): Handle[] => {
      const y = (spans[index][0] + spans[index][1]) / 2;
      const speeds = waves.map(({ part, label, colour }): Handle => ({
        id: `${part} ${index}`,
        label: words.ofLayer(label, index + 1),
        x: layer[part],
        y,
        axis: 'x',
        colour,
      }));
      if (index === 0) return speeds;
      const x = (layer.vpKmS + layers[index - 1].vpKmS) / 2;
      return [
        ...speeds,
        {
          id: `topKm ${index}`,
          label: words.ofLayer(words.top, index + 1),
          x,
          y: layer.topKm,
          axis: 'y',
          colour: colours().muted,
        },
      ];
    }),
  );

  function moved(id: string, { x, y }: { x: number; y: number }): Layer[] {
    const [part, index] = id.split(' ');
    return dragged(layers, Number(index), part as Part, part === 'topKm' ? y : x, vpVs);
  }
</script>

<Figure id="profile" title={words.profile} printedTitle={words.printedProfile}>
  <Plot
    x={{ label: words.velocity, unit: 'km/s', min: slowestKmS, max: fastestKmS }}
    y={{ label: words.depth, unit: 'km', reversed: true, min: topKm, max: bottomKm }}
    {series}
    {handles}
    guides={sourceDepthKm === undefined
      ? []
      : [{ axis: 'y', at: sourceDepthKm, label: words.source, colour: colours().accent }]}
    ondrag={(id, to) => ondraft(moved(id, to))}
    ondrop={(id, to) => onsave(moved(id, to))}
  />
</Figure>
