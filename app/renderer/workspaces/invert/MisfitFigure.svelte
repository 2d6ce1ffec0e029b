<script lang="ts">
  import { Figure, Plot } from '#page/plots/index';
  import { misfitPlot } from '#studies/inversion/figures/run-plots';
  import { words } from './messages/invert';

  const { rmsSByIteration }: { rmsSByIteration: number[] } = $props();
</script>

<Figure id="misfit" title={words.misfit}><Plot {...misfitPlot(rmsSByIteration)} /></Figure>
