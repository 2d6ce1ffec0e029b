<script lang="ts">
  import type { SolvedLayer } from '#core/solved-model';
  import type { Text } from '#core/text';
  import type { Speeds } from '#core/velocity-model';
  import { Figure, Plot } from '#page/plots/index';
  import { profilePlot } from '#studies/inversion/figures/run-plots';
  import { words } from './messages/invert';

  type Props = {
    id: string;
    layers: SolvedLayer[];
    /** The dashed lines, and their name. */
    start: readonly Speeds[];
    startName?: (speed: string) => Text;
    title?: Text;
  };
  const { id, layers, start, startName, title = words.profile }: Props = $props();
</script>

<Figure {id} {title}><Plot {...profilePlot(layers, start, startName)} /></Figure>
