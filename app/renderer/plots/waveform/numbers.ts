import { InputError, problem } from '#core/problem';
import { cutTrace } from '#core/signal/cut';
import { formatIso, type TimeUs } from '#core/time';
import { sampleIndexAt, sampleTimeUs, type Trace } from '#core/trace';
import { formatSignificant } from '#figures/figures';
import type { Table } from '../../ui/save';
import type { Lane, TimeSpan } from './lanes';

/** About what a spreadsheet opens. */
const MOST_SAMPLES = 1_000_000;
const TOO_MANY = problem(
  'too-many-samples-in-view',
  'More than a million samples are in view. Zoom in, or export the record.',
  'Hay más de un millón de muestras a la vista. Acérquese, o exporte el registro.',
);

/** The samples in view, as filtered and rotated. If some traces are thinned, a last column says what each value is. */
export function tableOfLanes(lanes: readonly Lane[], { fromUs, toUs }: TimeSpan): Table {
  const pieces = lanes.flatMap(({ traces, label, unit = '' }) =>
    traces.flatMap((whole) => {
      const trace = cutTrace(whole, fromUs, toUs);
      return trace ? { whole, trace, label, unit } : [];
    }),
  );
  const count = pieces.reduce((sum, { trace }) => sum + trace.samples.length, 0);
  if (count > MOST_SAMPLES) throw new InputError(TOO_MANY);
  const hasKinds = pieces.some(({ whole }) => whole.details?.isThinned);
  return {
    columns: ['trace', 'time', 'value', 'unit', ...(hasKinds ? ['kind'] : [])],
    rows: pieces.flatMap(({ whole, trace, label, unit }) =>
      Array.from(trace.samples, (value, at) => {
        const timeUs = sampleTimeUs(trace, at);
        const row = [label, formatIso(timeUs, 6), value, unit];
        return hasKinds ? [...row, kindAt(whole, timeUs)] : row;
      }),
    ),
  };
}

function kindAt(trace: Trace, timeUs: TimeUs): string {
  if (!trace.details?.isThinned) return 'sample';
  const extreme = Math.round(sampleIndexAt(trace, timeUs)) % 2 === 0 ? 'minimum' : 'maximum';
  return `${extreme} of ${formatSignificant(2 / trace.samplingRateHz, 4)} s`;
}
