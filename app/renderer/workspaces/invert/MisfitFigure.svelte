<script lang="ts">
  import { Figure, Plot } from '#page/plots/index';
  import { colours } from '#page/state/index';
  import { words } from './messages/invert';

  const { rmsSByIteration }: { rmsSByIteration: number[] } = $props();

  const points = $derived(rmsSByIteration.map((y, x) => ({ x, y })));
  const curve = $derived({
    label: words.weightedRms,
    points,
    colour: colours().accent,
    inLegend: false,
  });
</script>

<Figure title={words.misfit}>
  <Plot
    x={{ label: words.iteration, integer: true, min: 0, max: Math.max(4, points.length) }}
    y={{ label: words.weightedRms, unit: 's', min: 0 }}
    series={[
      { ...curve, kind: 'line' },
      { ...curve, kind: 'scatter' },
    ]}
  />
</Figure>
