import { extent } from '#core/statistics';
import { colours } from '#figures/look';
import type { PlotContent } from '#figures/plot-content';
import {
  AGREEING_SHARE,
  DELAY_METHODS,
  ratioToEye,
  type ComparedRecord,
} from '../method/delay-comparison';
import { delayMethodNames, splitWords as words } from './words';

const SHAPES = ['circle', 'rect', 'triangle'] as const;
const MARGIN = 1.1;

/** Each method's delay over that by eye, against coherence. Noisy records are hollow, and a delay of zero has no place. */
export function comparisonPlot(
  records: readonly (ComparedRecord & { eventId: string; station: string })[],
): PlotContent {
  const ratios = records.flatMap((one) =>
    DELAY_METHODS.flatMap((name) => ratioToEye(one, name) || []),
  );
  const [least, most] = extent([...ratios, 1 / 2, 2]);
  return {
    x: { label: words.coherence },
    y: { label: words.overEye, scale: 'log', min: least / MARGIN, max: most * MARGIN },
    notes: [
      words.alongEye,
      `n = ${records.length}`,
      words.hollowIsNoisy,
      words.shadedWithin(AGREEING_SHARE),
    ],
    guides: [
      { axis: 'y', at: 1 - AGREEING_SHARE, to: 1 + AGREEING_SHARE, colour: colours().muted },
      { axis: 'y', at: 1 },
    ],
    series: DELAY_METHODS.map((method, at) => ({
      label: delayMethodNames[method],
      kind: 'scatter',
      shape: SHAPES[at],
      colour: colours().series[at],
      points: records.flatMap((record, key) => {
        const { coherence: x, snrClass, eventId, station } = record;
        const y = ratioToEye(record, method);
        return !y ? [] : { x, y, key, hollow: snrClass !== 'A', label: `${eventId} ${station}` };
      }),
    })),
  };
}
