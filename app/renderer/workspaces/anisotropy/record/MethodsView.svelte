<script lang="ts">
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Figure, Plot } from '#page/plots/index';
  import {
    aspectPlot,
    correlationPlot,
    pairPlot,
    surfacePlot,
  } from '#studies/anisotropy/figures/method-plots';
  import { methodNames } from '#studies/anisotropy/figures/words';
  import { words } from '../messages';
  import BeforeAfter from './BeforeAfter.svelte';
  import WindowFigure from './WindowFigure.svelte';
  import type { Analysis, SplitEditor } from './split-editor.svelte';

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
  <Figure id="error-surface" title={words.errorSurface}>
    <Plot {...surfacePlot(result, workings)} />
  </Figure>
  <Figure id="rotation-correlation" title={methodNames.rotationCorrelation}>
    <Plot {...correlationPlot(result, workings)} />
  </Figure>
  <Figure id="aspect-ratio" title={methodNames.aspectRatio}>
    <Plot {...aspectPlot(workings)} />
  </Figure>
  <Figure id="uncorrected" title={words.uncorrected}>
    <Plot {...pairPlot(workings.filtered, { ...split, delayS: 0 }, span, labels)} />
  </Figure>
  <Figure id="corrected" title={words.corrected}>
    <Plot {...pairPlot(workings.filtered, split, span, labels)} />
  </Figure>
  <BeforeAfter motion={workings.filtered} {split} window={result.window} />
</Tiles>
