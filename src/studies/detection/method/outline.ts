import type { TimeUs } from '#core/time';
import { sampleTimeUs, type Trace } from '#core/trace';

/**
 * A trace thinned for drawing: the least and the greatest sample of each step in turn, so that no
 * peak is lost. Steps of under four samples leave it as it is.
 */
export function thinned(trace: Trace, stepUs: TimeUs): Trace {
  const { id, samples, samplingRateHz } = trace;
  const width = Math.floor((stepUs / 1e6) * samplingRateHz);
  if (width < 4)
    return { id, startUs: trace.startUs, samplingRateHz, samples: new Float32Array(samples) };
  const extremes = new Float32Array(2 * Math.ceil(samples.length / width));
  for (let first = 0, out = 0; first < samples.length; first += width) {
    let [least, most] = [Infinity, -Infinity];
    const end = Math.min(samples.length, first + width);
    for (let at = first; at < end; at++) {
      if (samples[at] < least) least = samples[at];
      if (samples[at] > most) most = samples[at];
    }
    extremes[out++] = least;
    extremes[out++] = most;
  }
  const startUs = sampleTimeUs(trace, width / 4);
  return {
    id,
    startUs,
    samplingRateHz: (2 * samplingRateHz) / width,
    samples: extremes,
    details: { isThinned: true },
  };
}
