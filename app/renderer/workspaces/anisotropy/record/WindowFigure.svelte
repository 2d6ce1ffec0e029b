<script lang="ts">
  import { Figure, Plot } from '#page/plots/index';
  import { colours } from '#page/state/index';
  import { pairPlot } from '#studies/anisotropy/figures/method-plots';
  import { endS, type Window } from '#studies/anisotropy/method/motion';
  import { words } from '../messages';
  import type { Analysis, SplitEditor } from './split-editor.svelte';

  const { editor, analysis }: { editor: SplitEditor; analysis: Analysis } = $props();

  const { window, periodS, maxDelayS } = $derived(analysis.result);
  const { filtered } = $derived(analysis.workings);
  const span = $derived({
    fromS: Math.max(filtered.startS, Math.min(window.fromS - periodS, -maxDelayS - 4 * periodS)),
    toS: Math.min(endS(filtered), Math.max(window.toS + periodS, 10 * periodS)),
  });
  const handles = $derived(
    (
      [
        ['fromS', words.windowFrom],
        ['toS', words.windowTo],
      ] as const
    ).map(([id, label]) => ({
      id,
      label,
      x: window[id],
      y: 0.8,
      axis: 'x' as const,
      colour: colours().accent,
    })),
  );
</script>

<Figure id="horizontals" title={words.horizontals}>
  <Plot
    {...pairPlot(filtered, { fastDeg: 0, delayS: 0 }, span, [words.north, words.east])}
    guides={[{ axis: 'x', at: window.fromS, to: window.toS, colour: colours().accent }]}
    {handles}
    ondrag={(edge, { x }) => editor.moveEdge(edge as keyof Window, x)}
    ondrop={() => editor.store()}
  />
</Figure>
