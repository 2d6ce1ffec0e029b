import { InputError } from '#core/problem';
import { cutTrace } from '#core/signal/cut';
import { totalSeconds } from '#core/spans';
import { addSeconds } from '#core/time';
import { traceEndUs, type Trace } from '#core/trace';
import { sureParts } from '../../records/method/paper-check';
import {
  checkWindow,
  refuseFaults,
  unpadded,
  type Faults,
  type RecordTrace,
  type Use,
} from '../../records/method/window-check';
import { problems } from './messages';
import type { EventRecord, Span } from './plan';

/** Noise ends this long before P; longer where P is only predicted. */
const [PICKED_MARGIN_S, PREDICTED_MARGIN_S] = [0.3, 2];
const LEAST_NOISE_S = 1;

export function checkChannel({ traces }: EventRecord, id: string, use: Use): Faults {
  const channel = traces.filter((trace) => trace.id === id);
  if (channel.length === 0) throw new InputError(problems.windowOutsideRecord);
  return checkWindow(channel, use);
}

/** The stretch of a channel without gap or padding that holds the most of a window, outside any mask. */
export function traceOver(record: EventRecord, id: string, window: Span): RecordTrace {
  const { fromUs, toUs } = window;
  const heldUs = (trace: Trace): number =>
    Math.min(toUs, traceEndUs(trace)) - Math.max(fromUs, trace.startUs);
  const sureS = (trace: Trace): number => totalSeconds(sureWithin(trace, window));
  const [best] = record.traces
    .filter((trace) => trace.id === id)
    .flatMap(unpadded)
    .filter((trace) => heldUs(trace) > 0)
    .sort((one, other) => sureS(other) - sureS(one));
  if (best) return best;
  refuseFaults(checkChannel(record, id, { window }), ['dead', 'padding']);
  throw new InputError(problems.windowOutsideRecord);
}

function sureWithin(trace: Trace, { fromUs, toUs }: Span): Span[] {
  return sureParts(trace, {
    fromUs: Math.max(fromUs, trace.startUs),
    toUs: Math.min(toUs, traceEndUs(trace)),
  });
}

/** Up to `lengthS` of a channel just before P and outside any padding or mask, or null where there is less than a second. */
export function noiseBeforeP(
  { traces, arrivals }: EventRecord,
  id: string,
  lengthS: number,
): Trace | null {
  const toUs = addSeconds(
    arrivals.pUs,
    -(arrivals.isPPicked ? PICKED_MARGIN_S : PREDICTED_MARGIN_S),
  );
  const pieces = traces
    .filter((trace) => trace.id === id)
    .flatMap(unpadded)
    .flatMap((trace) =>
      sureWithin(trace, { fromUs: -Infinity, toUs }).map((part) =>
        cutTrace(trace, Math.max(part.fromUs, addSeconds(part.toUs, -lengthS)), part.toUs),
      ),
    )
    .filter((piece) => piece !== null)
    .filter(({ samples, samplingRateHz }) => samples.length >= LEAST_NOISE_S * samplingRateHz);
  return pieces.sort((one, other) => other.startUs - one.startUs)[0] ?? null;
}
