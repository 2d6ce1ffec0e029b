import { cutTrace } from '#core/signal/cut';
import type { TimeSpan } from '#core/spans';
import { extent, mean } from '#core/statistics';
import { addSeconds, type TimeUs } from '#core/time';
import { sampleTimeUs, type Trace } from '#core/trace';
import { causalFilter } from './picking/energy';

export type Swing = Readonly<{ timeUs: TimeUs; peakToPeak: number; periodS: number }>;
type Extreme = Readonly<{ index: number; value: number }>;

export const MICROSEISM_CORNER_HZ = 1;
/** Two or three of its periods. */
const MICROSEISM_S = 15;
/** Noise under this share of the signal moves ML by 0.04 at most. */
const HARMLESS_SHARE = 0.1;
/** Noise is microseism if the filter leaves less than this share of it. */
const LEFT_SHARE = 0.7;

/**
 * The trace through a high-pass, where the ocean microseism would add to its swing in the window;
 * else null. A large earthquake, whose own long periods count, is thus never filtered.
 */
export function withoutMicroseism(trace: Trace, window: TimeSpan, noiseToUs: TimeUs): Trace | null {
  const { samples, samplingRateHz } = trace;
  const before = { fromUs: addSeconds(noiseToUs, -MICROSEISM_S), toUs: noiseToUs };
  const noise = rangeOf(trace, before);
  const isHarmless = noise <= HARMLESS_SHARE * rangeOf(trace, window);
  if (isHarmless || samplingRateHz < 4 * MICROSEISM_CORNER_HZ) return null;
  const filter = { lowHz: MICROSEISM_CORNER_HZ };
  // Forward and back, so that the swing keeps its shape.
  const backward = causalFilter(samples, samplingRateHz, filter).reverse();
  const filtered = { ...trace, samples: causalFilter(backward, samplingRateHz, filter).reverse() };
  return rangeOf(filtered, before) < LEFT_SHARE * noise ? filtered : null;
}

function rangeOf(trace: Trace, { fromUs, toUs }: TimeSpan): number {
  const [least, most] = extent(cutTrace(trace, fromUs, toUs)?.samples ?? [0]);
  return most - least;
}

/**
 * The largest swing from a peak to the adjacent trough, with one crossing of the mean between
 * them, as IASPEI's standard for ML reads it. Null if the stretch holds no such pair.
 */
export function largestSwing(trace: Trace, fromUs: TimeUs, toUs: TimeUs): Swing | null {
  const part = cutTrace(trace, fromUs, toUs);
  if (!part) return null;
  const extremes = halfCycleExtremes(part.samples);
  let best: Swing | null = null;
  for (let at = 1; at < extremes.length; at++) {
    const [one, other] = [extremes[at - 1], extremes[at]];
    const peakToPeak = Math.abs(other.value - one.value);
    if (peakToPeak <= (best?.peakToPeak ?? 0)) continue;
    const periodS = (2 * (other.index - one.index)) / part.samplingRateHz;
    best = { timeUs: sampleTimeUs(part, one.index), peakToPeak, periodS };
  }
  return best;
}

/** Each is the vertex of a parabola through three samples, since a crest falls between them. */
function halfCycleExtremes(samples: Trace['samples']): Extreme[] {
  const level = mean(samples);
  const extremes: Extreme[] = [];
  for (let index = 1; index < samples.length - 1; index++) {
    const [before, here, after] = [-1, 0, 1].map((step) => samples[index + step] - level);
    if ((here - before) * here <= 0 || (here - after) * here < 0) continue;
    const shift = (before - after) / (2 * (before - 2 * here + after));
    const found = { index: index + shift, value: here - ((before - after) * shift) / 4 };
    const last = extremes.at(-1);
    if (!last || last.value * here < 0) extremes.push(found);
    else if (Math.abs(found.value) > Math.abs(last.value)) extremes[extremes.length - 1] = found;
  }
  return extremes;
}
