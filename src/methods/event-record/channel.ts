import { InputError } from '#core/problem';
import { cutTrace } from '#core/signal/cut';
import { totalSeconds } from '#core/spans';
import { extent } from '#core/statistics';
import { addSeconds, type TimeUs } from '#core/time';
import { sampleTimeUs, traceEndUs, type Trace } from '#core/trace';
import { findClipping } from '../records/clipping';
import { sureParts } from '../records/paper-check';
import { problems } from './messages';
import type { EventRecord, RecordTrace, Span } from './plan';

/** Noise ends this long before P; longer where P is only predicted. */
const [PICKED_MARGIN_S, PREDICTED_MARGIN_S] = [0.3, 2];
const LEAST_NOISE_S = 1;
const CHANCE_SAMPLES = 6;
const LEAST_HELD_SAMPLES = 20;

/** The gapless trace of a channel that holds the most of a window, outside any mask. */
export function traceOver(
  { traces }: EventRecord,
  id: string,
  { fromUs, toUs }: Span,
): RecordTrace {
  const heldUs = (trace: Trace): number =>
    Math.min(toUs, traceEndUs(trace)) - Math.max(fromUs, trace.startUs);
  const sureS = (trace: Trace): number => totalSeconds(sureWithin(trace, { fromUs, toUs }));
  const [best] = traces
    .filter((trace) => trace.id === id && heldUs(trace) > 0)
    .sort((one, other) => sureS(other) - sureS(one));
  if (!best) throw new InputError(problems.windowOutsideRecord);
  return best;
}

function sureWithin(trace: Trace, { fromUs, toUs }: Span): Span[] {
  return sureParts(trace, {
    fromUs: Math.max(fromUs, trace.startUs),
    toUs: Math.min(toUs, traceEndUs(trace)),
  });
}

/** Up to `lengthS` of a channel just before P and outside any mask, or null where there is less than a second. */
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
    .flatMap((trace) =>
      sureWithin(trace, { fromUs: -Infinity, toUs }).map((part) =>
        cutTrace(trace, Math.max(part.fromUs, addSeconds(part.toUs, -lengthS)), part.toUs),
      ),
    )
    .filter((piece) => piece !== null)
    .filter(({ samples, samplingRateHz }) => samples.length >= LEAST_NOISE_S * samplingRateHz);
  return pieces.sort((one, other) => other.startUs - one.startUs)[0] ?? null;
}

export function isFlat(samples: ArrayLike<number>): boolean {
  const [least, greatest] = extent(samples);
  return !(greatest > least);
}

/** When the samples first stay at one value for a second, as padding does; null if they never do. */
export function firstHeldUs(trace: Trace): TimeUs | null {
  const { samples, samplingRateHz } = trace;
  const least = Math.max(LEAST_HELD_SAMPLES, samplingRateHz);
  for (let [first, index] = [0, 1]; index < samples.length; index++) {
    if (samples[index] !== samples[first]) first = index;
    else if (index - first >= least) return sampleTimeUs(trace, first);
  }
  return null;
}

/** The time of the last clipped sample in a part of a trace, or null if that part is not clipped. */
export function lastClippedUs(part: Trace, whole: RecordTrace): TimeUs | null {
  if (whole.isClipped === false) return null;
  const runs = findClipping(part.samples);
  const last = runs.at(-1);
  if (last) {
    const tops = runs.flatMap(({ first, end }) => [...part.samples.subarray(first, end)]);
    // Noise can level a few samples of one slow crest, but it does not make them equal.
    const isRail = tops.length > CHANCE_SAMPLES || new Set(tops).size < tops.length - 1;
    return isRail ? sampleTimeUs(part, last.end - 1) : null;
  }
  // The analyst has marked clipping that the samples do not show, so it may be anywhere.
  return whole.isClipped && findClipping(whole.samples).length === 0 ? traceEndUs(part) : null;
}
