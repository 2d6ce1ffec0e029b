import { z } from 'zod';
import { clamp, sum } from '#core/statistics';
import type { Spectrum } from './spectra';

/** Ω(f) = Ω0 exp(−π f t*) / (1 + (f / fc)²). */
export const bruneModelSchema = z.object({
  plateauMS: z.number().min(1e-20).max(1e6),
  cornerHz: z.number().min(1e-3).max(1e4),
  tStarS: z.number().min(0).max(2),
});
export type BruneModel = z.infer<typeof bruneModelSchema>;

/** A spectrum with the path taken off, and each frequency's weight from 0 to 1. */
export type Observed = Readonly<{
  frequenciesHz: readonly number[];
  amplitudesMS: readonly number[];
  weights: readonly number[];
  windowS: number;
}>;

const LEAST_WEIGHT = 0.2;
/** Signal to noise counts up to this many decades, so that faint noise cannot mute a sound band. */
const MOST_SNR_DECADES = 5;

export function bruneAmplitudeMS({ plateauMS, cornerHz, tStarS }: BruneModel, hz: number): number {
  return (plateauMS * Math.exp(-Math.PI * hz * tStarS)) / (1 + (hz / cornerHz) ** 2);
}

/** log10(signal / noise), scaled to a peak of 1; a fifth of the peak or less counts as zero. */
export function noiseWeights({ signalMS, noiseMS }: Spectrum): number[] {
  if (!noiseMS) return signalMS.map(() => 1);
  const decades = signalMS.map((value, index) =>
    clamp(Math.log10(value / noiseMS[index]), 0, MOST_SNR_DECADES),
  );
  const peak = Math.max(...decades);
  return decades.map((value) => (value > LEAST_WEIGHT * peak ? value / peak : 0));
}

/** 10 raised to the RMS of log10(observed / model), where signal stands above noise. */
export function fitIndex(
  { frequenciesHz, amplitudesMS, weights }: Observed,
  model: BruneModel,
): number {
  const squares = frequenciesHz
    .map((hz, index) => Math.log10(amplitudesMS[index] / bruneAmplitudeMS(model, hz)) ** 2)
    .filter((_, index) => weights[index] > 0);
  return 10 ** Math.sqrt(sum(squares) / squares.length);
}

export function usedBandHz({ frequenciesHz, weights }: Observed): [number, number] {
  const used = frequenciesHz.filter((_, index) => weights[index] > 0);
  return [used[0], used[used.length - 1]];
}
