import { InputError, problem, type Problem } from '#core/problem';
import { spansBetween, spansWithin, widened, type TimeSpan } from '#core/spans';
import type { Trace } from '#core/trace';
import { faultProblems } from './fault-messages';

type Described = Pick<Trace, 'id' | 'details'>;

/** What a method is about to read of a trace: a window, a band, or both. */
type Use = Readonly<{ window?: TimeSpan; highHz?: number }>;

const hertz = (frequencyHz: number): number => Number(frequencyHz.toPrecision(3));

const problems = {
  aboveBand: (id: string, highHz: number, highestHz: number): Problem =>
    problem(
      'band-above-paper',
      `${hertz(highHz)} Hz is too high for ${id}: its pen, paper and scan carry up to ${hertz(highestHz)} Hz.`,
      `${hertz(highHz)} Hz es demasiado para ${id}: su pluma, su papel y su escaneo llegan a ${hertz(highestHz)} Hz.`,
    ),
  traced: (highestHz: number): Problem =>
    problem(
      'paper-record',
      `The record was traced from paper, and is used up to ${hertz(highestHz)} Hz.`,
      `El registro se trazó del papel, y se usa hasta ${hertz(highestHz)} Hz.`,
    ),
  unchecked: problem(
    'paper-record-unchecked',
    'The record was traced from paper, but how high a frequency it carries is not known. Trace it again.',
    'El registro se trazó del papel, pero no se sabe hasta qué frecuencia llega. Vuelva a trazarlo.',
  ),
};

/**
 * Why that use of a record from paper would give a number that cannot be trusted. Null where it
 * would not, as for any digital record. It is the part of `checkWindow` that needs no samples.
 */
export function paperFault(trace: Described, { window, highHz = 0 }: Use): Problem | null {
  const highestHz = highestHzOf(trace);
  if (highHz > highestHz) return problems.aboveBand(trace.id, highHz, highestHz);
  const touched = window ? unsureParts(trace, window) : [];
  return touched.length > 0 ? faultProblems.unsure(trace.id, touched) : null;
}

export function refusePaperFault(trace: Described, use: Use): void {
  const fault = paperFault(trace, use);
  if (fault) throw new InputError(fault);
}

/** For a method that can narrow its band. Infinite for a digital record. */
export function highestHzOf({ details }: Described): number {
  return details?.paper?.highestHz ?? Infinity;
}

export function unsureParts(trace: Described, window: TimeSpan): TimeSpan[] {
  return spansWithin(maskOf(trace), window);
}

/** For a method that can shorten its window: the parts that stay `clearS` away from the mask. */
export function sureParts(trace: Described, window: TimeSpan, clearS = 0): TimeSpan[] {
  return spansBetween(
    maskOf(trace).map((span) => widened(span, clearS)),
    window,
  );
}

export function isPaper(traces: readonly Pick<Trace, 'details'>[]): boolean {
  return traces.some(({ details }) => details?.paper !== undefined);
}

/** What goes with every result from these traces, if any is of paper. */
export function paperNotes(traces: readonly Described[]): Problem[] {
  if (!isPaper(traces)) return [];
  const highestHz = Math.min(...traces.map(highestHzOf));
  return [highestHz < Infinity ? problems.traced(highestHz) : problems.unchecked];
}

function maskOf({ details }: Described): TimeSpan[] {
  return details?.paper?.unsure ?? [];
}
