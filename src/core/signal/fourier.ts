import FFT from 'fft.js';

/** The transform of `size` real samples, from zero frequency to Nyquist: size / 2 + 1 terms. */
export type Spectrum = Readonly<{ re: Float64Array; im: Float64Array }>;

export type AmplitudeSpectrum = Readonly<{ frequenciesHz: Float64Array; amplitudes: Float64Array }>;

/** Plans for larger transforms take too much memory to keep. */
const MAX_KEPT_SIZE = 2 ** 18;
const plans = new Map<number, FFT>();

/** The least power of two that holds that many samples. */
export function transformSize(count: number): number {
  return 2 ** Math.ceil(Math.log2(Math.max(count, 4)));
}

/** X[k] = Σ x[n] exp(−2πikn / size), with zeros after the samples. `size` is a power of two. */
export function fourier(
  samples: ArrayLike<number>,
  size = transformSize(samples.length),
): Spectrum {
  const padded = new Float64Array(size);
  padded.set(samples);
  const out = new Float64Array(2 * size);
  planFor(size).realTransform(out, padded);
  const [re, im] = [new Float64Array(size / 2 + 1), new Float64Array(size / 2 + 1)];
  for (let term = 0; term < re.length; term++) {
    re[term] = out[2 * term];
    im[term] = out[2 * term + 1];
  }
  return { re, im };
}

/** The first `count` samples of the series that has this spectrum. */
export function inverseFourier({ re, im }: Spectrum, count = 2 * (re.length - 1)): Float64Array {
  const size = 2 * (re.length - 1);
  const [full, out] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  for (let term = 0; term < re.length; term++) {
    full[2 * term] = re[term];
    full[2 * term + 1] = im[term];
  }
  const plan = planFor(size);
  plan.completeSpectrum(full);
  plan.inverseTransform(out, full);
  const samples = new Float64Array(count);
  for (let index = 0; index < count; index++) samples[index] = out[2 * index];
  return samples;
}

/** |X| Δt, which estimates the continuous transform: metres give metre-seconds. It does not taper. */
export function amplitudeSpectrum(
  samples: ArrayLike<number>,
  samplingRateHz: number,
  size = transformSize(samples.length),
): AmplitudeSpectrum {
  const { re, im } = fourier(samples, size);
  return {
    frequenciesHz: re.map((_, term) => (term * samplingRateHz) / size),
    amplitudes: re.map((real, term) => Math.sqrt(real ** 2 + im[term] ** 2) / samplingRateHz),
  };
}

function planFor(size: number): FFT {
  const plan = plans.get(size) ?? new FFT(size);
  if (size <= MAX_KEPT_SIZE) plans.set(size, plan);
  return plan;
}
