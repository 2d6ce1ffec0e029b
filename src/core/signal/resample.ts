import { clamp } from '../statistics';
import type { TimeUs } from '../time';
import { sampleIndexAt, type Trace } from '../trace';

/** Zero crossings on each side of the kernel's centre. */
const LOBES = 16;
const TABLE_STEPS = 512;
/** Where the rate falls, the kernel cuts at this share of the new Nyquist, to end before it. */
const ANTI_ALIAS_CUT = 0.85;

/** A sinc under a Blackman window, tabulated from its centre outward. */
const KERNEL = Float64Array.from({ length: LOBES * TABLE_STEPS + 2 }, (_, step) => {
  const angle = (Math.PI * step) / TABLE_STEPS;
  const window = 0.42 + 0.5 * Math.cos(angle / LOBES) + 0.08 * Math.cos((2 * angle) / LOBES);
  return step === 0 ? 1 : (window * Math.sin(angle)) / angle;
});

/** Moves the signal later by that many samples, whole or not. Its end values carry on outside. */
export function delaySamples(samples: ArrayLike<number>, delay: number): Float64Array {
  return interpolate(samples, -delay, 1, samples.length);
}

/** The trace on another grid of times, without aliasing. By default it spans the same time. */
export function resampleTrace(
  trace: Trace,
  samplingRateHz: number,
  startUs: TimeUs = trace.startUs,
  sampleCount?: number,
): Trace {
  const step = trace.samplingRateHz / samplingRateHz;
  const first = sampleIndexAt(trace, startUs);
  const count = sampleCount ?? Math.floor((trace.samples.length - 1 - first) / step + 1e-6) + 1;
  const samples = interpolate(trace.samples, first, step, Math.max(0, count));
  return { ...trace, startUs, samplingRateHz, samples };
}

/** Band-limited values at the positions `first + index × step`. */
function interpolate(
  samples: ArrayLike<number>,
  first: number,
  step: number,
  count: number,
): Float64Array {
  const cut = step > 1.001 ? ANTI_ALIAS_CUT / step : 1;
  const reach = LOBES / cut;
  const out = new Float64Array(count);
  for (let index = 0; index < count; index++) {
    const position = first + index * step;
    let total = 0;
    let weights = 0;
    for (let near = Math.ceil(position - reach); near <= position + reach; near++) {
      const place = Math.abs(near - position) * cut * TABLE_STEPS;
      const below = Math.floor(place);
      const weight = KERNEL[below] + (place - below) * (KERNEL[below + 1] - KERNEL[below]);
      total += weight * samples[clamp(near, 0, samples.length - 1)];
      weights += weight;
    }
    out[index] = total / weights;
  }
  return out;
}
