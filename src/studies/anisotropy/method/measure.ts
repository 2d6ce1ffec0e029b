import type { Arrivals } from '#campaign/event-records/method/arrivals';
import { arrivalNotes, type EventRecord, type Span } from '#campaign/event-records/method/plan';
import type { Problem } from '#core/problem';
import { addSeconds, secondsBetween } from '#core/time';
import { smallestEigenvalue } from './grid-search';
import { LaggedSums } from './lagged-sums';
import { motionAround, REACH_S, type Motion } from './motion';
import { checkRecord, type Ray, type RecordChecks } from './record-checks';
import type { SplitSettings } from './settings';
import { measureSplitting, type Splitting } from './split';

export type RecordSplitting = Readonly<{
  splitting: Splitting;
  checks: RecordChecks;
  /** In the same window without the filter, to show whether the filter made the direction. */
  unfilteredFastDeg: number;
  notes: Problem[];
  ray: Ray | null;
}>;

const BEFORE_P_S = 3;

/** The stretch of record that a measurement reads: around S, and back to before P. */
export function splitSpan({ pUs, sUs }: Arrivals): Span {
  return {
    fromUs: Math.min(addSeconds(pUs, -BEFORE_P_S), addSeconds(sUs, -REACH_S)),
    toUs: addSeconds(sUs, REACH_S),
  };
}

export function motionOf(
  { traces, arrivals }: EventRecord,
  northDeg: number | null,
): { motion: Motion; notes: Problem[] } {
  const beforeS = secondsBetween(splitSpan(arrivals).fromUs, arrivals.sUs);
  const { motion, notes } = motionAround(traces, arrivals.sUs, northDeg, beforeS);
  return { motion, notes: [...arrivalNotes(arrivals), ...notes] };
}

export function measureRecord(
  record: EventRecord,
  settings: SplitSettings,
  northDeg: number | null,
): Omit<RecordSplitting, 'ray'> {
  const { motion, notes } = motionOf(record, northDeg);
  const { result: splitting, workings } = measureSplitting(motion, settings);
  const { window, maxDelayS, periodS } = splitting;
  const unfiltered = smallestEigenvalue(new LaggedSums(motion, window, maxDelayS).surfaces(window));
  const checks = checkRecord(
    workings.filtered,
    secondsBetween(record.arrivals.sUs, record.arrivals.pUs),
    periodS,
  );
  return { splitting, checks, unfilteredFastDeg: unfiltered.fastDeg, notes };
}
