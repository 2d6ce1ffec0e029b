import { mean } from '#core/statistics';

export const LEAST_FREQUENCIES = 8;
const LEAST_RATIO = 1.6;
/** The deviation of a Rayleigh amplitude, as a share of its mean. */
const RAYLEIGH_SCATTER = 0.52;
const LEAST_DEVIATIONS = 5;

type Windowed = Readonly<{ amplitudes: readonly number[]; lengthS: number }>;

/**
 * Whether, over some third of a decade, the signal stands above the noise by more than chance. A
 * band B of a window T holds B·T independent terms, so low bands and short windows need more.
 */
export function standsAboveNoise(
  frequenciesHz: readonly number[],
  signal: Windowed,
  noise: Windowed,
): boolean {
  const logRatios = signal.amplitudes.map((value, at) => Math.log(value / noise.amplitudes[at]));
  return frequenciesHz.slice(LEAST_FREQUENCIES - 1).some((highHz, first) => {
    const widthHz = highHz - frequenciesHz[first];
    const chance = RAYLEIGH_SCATTER * Math.sqrt((1 / signal.lengthS + 1 / noise.lengthS) / widthHz);
    const least = Math.max(Math.log(LEAST_RATIO), LEAST_DEVIATIONS * chance);
    return mean(logRatios.slice(first, first + LEAST_FREQUENCIES)) > least;
  });
}
