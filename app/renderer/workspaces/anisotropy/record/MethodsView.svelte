<script lang="ts">
  import {
    aspectPlot,
    correlationPlot,
    pairPlot,
    surfacePlot,
  } from '#drawing/anisotropy/method-plots';
  import { methodNames } from '#drawing/anisotropy/words';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { words } from '#page/messages/anisotropy';
  import { Figure, Plot } from '#page/plots/index';
  import BeforeAfter from './BeforeAfter.svelte';
  import type { Analysis, SplitEditor } from './split-editor.svelte';
  import WindowFigure from './WindowFigure.svelte';

  const { editor, analysis }: { editor: SplitEditor; analysis: Analysis } = $props();

  const { result, workings } = $derived(analysis);
  const split = $derived(result.methods.eigenvalue);
  const span = $derived({
    fromS: Math.max(
      result.window.fromS,
      Math.min(-result.periodS, result.window.toS - 2 * result.periodS),
    ),
    toS: result.window.toS,
  });
  const labels = [words.fast, words.slow] as const;
</script>

<Tiles rows={[1, 1.1, 1.1]} columns={[1, 1, 1]} wide="first">
  <WindowFigure {editor} {analysis} />
  <Figure title={words.errorSurface}><Plot {...surfacePlot(result, workings)} /></Figure>
  <Figure title={methodNames.rotationCorrelation}>
    <Plot {...correlationPlot(result, workings)} />
  </Figure>
  <Figure title={methodNames.aspectRatio}><Plot {...aspectPlot(workings)} /></Figure>
  <Figure title={words.uncorrected}>
    <Plot {...pairPlot(workings.filtered, { ...split, delayS: 0 }, span, labels)} />
  </Figure>
  <Figure title={words.corrected}>
    <Plot {...pairPlot(workings.filtered, split, span, labels)} />
  </Figure>
  <BeforeAfter motion={workings.filtered} {split} window={result.window} />
</Tiles>
