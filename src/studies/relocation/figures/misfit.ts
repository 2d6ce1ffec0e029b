import { text, verbatim } from '#core/text';
import { colours } from '#figures/look';
import type { PlotContent } from '#figures/plot-content';
import { KINDS } from '../method/differences';
import type { Iteration } from '../method/solver';
import { KIND_NAMES, words } from './messages';

/** The RMS of each kind of time after each iteration, over a band for each stage. */
export function misfitPlot(iterations: readonly Iteration[]): PlotContent {
  return {
    x: { label: words.iteration, integer: true, min: 0, max: Math.max(1, iterations.length - 1) },
    y: { label: text('RMS', 'RMS'), unit: 'ms', min: 0 },
    series: KINDS.map((kind) => ({
      label: KIND_NAMES[kind],
      kind: 'line' as const,
      points: iterations.flatMap(({ misfits }, x) =>
        misfits[kind] ? { x, y: 1000 * misfits[kind].rmsS } : [],
      ),
    })).filter(({ points }) => points.length > 0),
    guides: stageEnds(iterations).map((last, at) => {
      const { stage } = last;
      return {
        axis: 'x',
        at: Math.max(0, iterations.findIndex((one) => one.stage === stage) - 1),
        to: iterations.indexOf(last),
        label: at === 0 ? text(`Stage ${stage}`, `Etapa ${stage}`) : verbatim(String(stage)),
        colour: at % 2 === 0 ? colours().grid : colours().muted,
      };
    }),
  };
}

/** The last iteration of each stage. */
export function stageEnds(iterations: readonly Iteration[]): Iteration[] {
  return iterations.filter(({ stage }, at) => stage !== iterations[at + 1]?.stage);
}
