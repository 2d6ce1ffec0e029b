import { sampleTimeUs, type Samples, type Trace } from '#core/trace';
import { smallestStep } from './clipping';
import type { Mend } from './mends';

/** How many times the usual step between samples a spike jumps, both ways. */
export const DEFAULT_SPIKE_FACTOR = 8;

const WIDEST_SPIKE = 3;
const LONGEST_DROPOUT = 50;
/** Fewer zeros in a row come by chance. */
const SHORTEST_SILENCE = 6;
/** The steps on each side that tell how lively the signal is. */
const SIDE = 16;
const NEAR = 3;

/**
 * Finds what jumps away from the signal and straight back: a spike of a few samples, or a dropout
 * to one value. An onset is left alone, because the signal after it stays lively.
 */
export function findMends(trace: Trace, factor = DEFAULT_SPIKE_FACTOR): Mend[] {
  const samples = trace.samples.slice();
  const least = smallestStep(samples);
  const mends: Mend[] = [];
  for (let first = 2; first < samples.length - 2; first++) {
    // Nearly every sample fails on the steps just before it, which is quick to see.
    const value = samples[first];
    const one = samples[first - 1];
    const two = samples[first - 2];
    const three = samples[first < 3 ? 0 : first - 3];
    const four = samples[first < 4 ? 0 : first - 4];
    // Their sum is at most three times their largest, and takes no branch that noise would upset.
    const steps = Math.abs(one - two) + Math.abs(two - three) + Math.abs(three - four);
    const isSmooth = 2 * NEAR * Math.abs(value - one) < factor * steps;
    if (isSmooth && (value !== 0 || samples[first + 1] !== 0)) continue;
    const end = faultEnd(samples, first, least, factor);
    if (end === null) continue;
    const values = bridge(samples, first, end);
    samples.set(values, first);
    mends.push({ channel: trace.id, timeUs: sampleTimeUs(trace, first), values });
    first = end - 1;
  }
  return mends;
}

function faultEnd(samples: Samples, first: number, least: number, factor: number): number | null {
  const jump = Math.abs(samples[first] - samples[first - 1]);
  let before = least;
  for (let at = first - 1; at > Math.max(0, first - 1 - NEAR); at--)
    before = Math.max(before, Math.abs(samples[at] - samples[at - 1]) / 2);
  const isSilent = samples[first] === 0 && jump > 0;
  if (jump < factor * before && !isSilent) return null;
  let held = first + 1;
  while (samples[held] === samples[first] && held - first <= LONGEST_DROPOUT) held++;
  if (held - first > LONGEST_DROPOUT || held > samples.length - 2) return null;
  if (isSilent && held - first >= SHORTEST_SILENCE) {
    const steps = [usualStep(samples, first - 1, -1), usualStep(samples, held, 1)];
    if (Math.min(...steps) >= factor * least) return held;
  }
  if (jump < factor * before) return null;
  const usualBefore = Math.max(least, usualStep(samples, first - 1, -1));
  if (jump < factor * usualBefore) return null;
  const widest = Math.min(Math.max(held, first + WIDEST_SPIKE), samples.length - 2);
  for (let end = held; end <= widest; end++) {
    const [left, right] = [samples[first - 1], samples[end]];
    const height = Math.min(jump, Math.abs(samples[end - 1] - right));
    const usual = Math.max(usualBefore, usualStep(samples, end, 1));
    if (height >= factor * usual && Math.abs(right - left) < height / 2) return end;
  }
  return null;
}

/** The RMS step on one side, without the two largest, which may be another spike's. */
function usualStep(samples: Samples, from: number, direction: 1 | -1): number {
  const count = Math.min(SIDE, direction > 0 ? samples.length - 1 - from : from);
  let [nearest, largest, second, power] = [-Infinity, 0, 0, 0];
  for (let done = 0, at = from; done < count; done++, at += direction) {
    const step = Math.abs(samples[at + direction] - samples[at]);
    if (done < NEAR) nearest = Math.max(nearest, step);
    power += Math.min(step, second) ** 2;
    second = Math.max(second, Math.min(step, largest));
    largest = Math.max(largest, step);
  }
  return Math.max(nearest / 2, Math.sqrt(power / Math.max(1, count - 2)));
}

/** A cubic through two samples on each side of a single spike, and a line across anything wider. */
function bridge(samples: Samples, first: number, end: number): number[] {
  const [left, right] = [samples[first - 1], samples[end]];
  const count = end - first;
  const values =
    count === 1
      ? [(4 * (left + right) - samples[first - 2] - samples[end + 1]) / 6]
      : Array.from({ length: count }, (_, at) => left + ((right - left) * (at + 1)) / (count + 1));
  return samples instanceof Int32Array ? values.map((value) => Math.round(value) + 0) : values;
}
