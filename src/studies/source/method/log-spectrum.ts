import type { Band } from '#campaign/event-records/method/band';
import { cosineTaper, detrend } from '#core/signal/condition';
import { amplitudeSpectrum, transformSize } from '#core/signal/fourier';

/** Frequencies are whole powers of 10^STEP, so that all spectra share them. */
export const STEP_DECADES = 0.04;
/** The whole width of the Hann window that smooths along log frequency. */
export const SMOOTHING_DECADES = 0.2;
export const TAPER_FRACTION = 0.05;
/** Above this share of Nyquist a recorder's anti-alias filter leaves too little. */
export const USABLE_NYQUIST = 0.8;

export function logFrequenciesHz({ lowHz, highHz }: Band): number[] {
  const first = Math.ceil(Math.log10(lowHz) / STEP_DECADES - 0.25);
  const last = Math.floor(Math.log10(highHz) / STEP_DECADES + 0.25);
  const length = Math.max(0, last - first + 1);
  return Array.from({ length }, (_, index) => 10 ** ((first + index) * STEP_DECADES));
}

/** The tapered window's amplitude spectrum at those frequencies: counts give counts·s. */
export function logSpectrum(
  samples: ArrayLike<number>,
  samplingRateHz: number,
  frequenciesHz: readonly number[],
): { smoothed: number[]; unsmoothed: number[] } {
  // Zeros make the transform fine enough for several terms under the narrowest smoothing window.
  const size = transformSize(Math.max(2 * samples.length, (8 * samplingRateHz) / frequenciesHz[0]));
  const tapered = cosineTaper(detrend(samples), TAPER_FRACTION);
  const { amplitudes } = amplitudeSpectrum(tapered, samplingRateHz, size);
  const kernels = kernelsFor(frequenciesHz, size / samplingRateHz, amplitudes.length);
  const { first, weights } = kernels[kernels.length - 1];
  const logAmplitudes = amplitudes.subarray(0, first + weights.length);
  for (let term = 0; term < logAmplitudes.length; term++)
    logAmplitudes[term] = Math.log(logAmplitudes[term] + 1e-300);
  return {
    smoothed: kernels.map((kernel) => smoothedAt(logAmplitudes, kernel)),
    unsmoothed: frequenciesHz.map((hz) =>
      Math.exp(logAmplitudes[Math.round((hz * size) / samplingRateHz)]),
    ),
  };
}

/** The terms about one frequency: the first, and each one's weight and distance in ln f. */
type Kernel = Readonly<{ first: number; offsets: Float64Array; weights: Float64Array }>;

/** A record's signal and noise windows share their kernels, and so do most records of a batch. */
let latest: { key: string; kernels: Kernel[] } | undefined;

function kernelsFor(
  frequenciesHz: readonly number[],
  termsPerHz: number,
  termCount: number,
): Kernel[] {
  const key = [frequenciesHz[0], frequenciesHz.length, termsPerHz, termCount].join();
  if (latest?.key === key) return latest.kernels;
  // Nothing is drawn in from outside the band, beyond the half step that its end points stand for.
  const slack = 10 ** (STEP_DECADES / 2);
  const firstTerm = Math.floor((frequenciesHz[0] / slack) * termsPerHz);
  const lastTerm = Math.min(
    termCount - 1,
    Math.ceil(frequenciesHz[frequenciesHz.length - 1] * slack * termsPerHz),
  );
  const reach = (SMOOTHING_DECADES / 2) * Math.LN10;
  const kernels = frequenciesHz.map((hz) => {
    const centre = hz * termsPerHz;
    const first = Math.max(firstTerm, Math.ceil(centre * Math.exp(-reach)));
    const count = Math.min(lastTerm, Math.floor(centre * Math.exp(reach))) - first + 1;
    const offsets = new Float64Array(count).map((_, index) => Math.log((first + index) / centre));
    const weights = offsets.map(
      (offset, index) => (1 + Math.cos((Math.PI * offset) / reach)) / (first + index),
    );
    return { first, offsets, weights };
  });
  latest = { key, kernels };
  return kernels;
}

/**
 * The mean amplitude about one frequency, after taking off the local slope: a plain mean over a
 * steep spectrum leans toward its high side, which would pass for too little attenuation.
 */
function smoothedAt(logAmplitudes: Float64Array, { first, offsets, weights }: Kernel): number {
  const count = weights.length;
  let [total, x, y, xx, xy] = [0, 0, 0, 0, 0];
  for (let index = 0; index < count; index++) {
    const offset = offsets[index];
    const weight = weights[index];
    total += weight;
    x += weight * offset;
    y += weight * logAmplitudes[first + index];
    xx += weight * offset * offset;
    xy += weight * offset * logAmplitudes[first + index];
  }
  const slope = count > 2 ? (total * xy - x * y) / (total * xx - x * x) : 0;
  let sum = 0;
  for (let index = 0; index < count; index++)
    sum += weights[index] * Math.exp(logAmplitudes[first + index] - slope * offsets[index]);
  return sum / total;
}
