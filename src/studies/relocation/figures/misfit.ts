import { text } from '#core/text';
import type { PlotContent } from '#figures/plot-content';
import { KINDS } from '../method/differences';
import type { Iteration } from '../method/solver';
import { KIND_NAMES, words } from './messages';

/** The RMS of each kind of time after each iteration, with a line where each stage begins. */
export function misfitPlot(iterations: readonly Iteration[]): PlotContent {
  return {
    x: { label: words.iteration, integer: true, min: 0, max: iterations.length },
    y: { label: text('RMS', 'RMS'), unit: 'ms', min: 0 },
    series: KINDS.map((kind) => ({
      label: KIND_NAMES[kind],
      kind: 'line' as const,
      points: iterations.flatMap(({ misfits }, x) =>
        misfits[kind] ? { x, y: 1000 * misfits[kind].rmsS } : [],
      ),
    })).filter(({ points }) => points.length > 0),
    guides: iterations.flatMap(({ stage }, at) =>
      stage === iterations[at - 1]?.stage
        ? []
        : { axis: 'x', at: Math.max(0, at - 1), label: text(`Stage ${stage}`, `Etapa ${stage}`) },
    ),
  };
}

/** The last iteration of each stage. */
export function stageEnds(iterations: readonly Iteration[]): Iteration[] {
  return iterations.filter(({ stage }, at) => stage !== iterations[at + 1]?.stage);
}
