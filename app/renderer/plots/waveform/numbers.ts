import { InputError, problem } from '#core/problem';
import { cutTrace } from '#core/signal/cut';
import { formatIso } from '#core/time';
import { sampleTimeUs } from '#core/trace';
import type { Table } from '../../ui/save';
import type { Lane, TimeSpan } from './lanes';

/** About what a spreadsheet opens. */
const MOST_SAMPLES = 1_000_000;
const TOO_MANY = problem(
  'too-many-samples-in-view',
  'More than a million samples are in view. Zoom in, or export the record.',
  'Hay más de un millón de muestras a la vista. Acérquese, o exporte el registro.',
);

/** The samples in view, as filtered and rotated. */
export function tableOfLanes(lanes: readonly Lane[], { fromUs, toUs }: TimeSpan): Table {
  const pieces = lanes.flatMap(({ traces, label, unit = '' }) =>
    traces
      .flatMap((trace) => cutTrace(trace, fromUs, toUs) ?? [])
      .map((trace) => ({ trace, label, unit })),
  );
  const count = pieces.reduce((sum, { trace }) => sum + trace.samples.length, 0);
  if (count > MOST_SAMPLES) throw new InputError(TOO_MANY);
  return {
    columns: ['trace', 'time', 'value', 'unit'],
    rows: pieces.flatMap(({ trace, label, unit }) =>
      Array.from(trace.samples, (value, at) => [
        label,
        formatIso(sampleTimeUs(trace, at), 6),
        value,
        unit,
      ]),
    ),
  };
}
