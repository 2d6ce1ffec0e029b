import { dot, sum } from '#core/statistics';
import type { Observed } from './brune-fit';
import { SMOOTHING_DECADES } from './log-spectrum';

/**
 * Our own model of how a spectrum departs from Brune's. Scattered arrivals interfere, in notches of
 * one width in hertz, here in cycles of the window. Smoothing averages many of them at high
 * frequencies and few at low. A site adds bumps of one width in log frequency.
 */
const NOTCH_CYCLES = 1.5;
const [BUMP_DECADES, BUMP_SHARE] = [0.1, 0.05];
/** The deviation of the Hann window that smooths, as a share of its frequency. */
const SMOOTHING_SHARE = 0.18 * SMOOTHING_DECADES * Math.LN10;
/** In a band too narrow to show its roughness, the fit is taken to leave this share of it. */
const LEAST_LEFT = 0.02;

/** Spectra share their frequencies, so few of these are ever built. */
const covariances = new Map<string, Float64Array>();
const MOST_KEPT = 64;

/** Of ln amplitude between every two frequencies, row by row, but for a factor. */
function covarianceOf(frequenciesHz: readonly number[], windowS: number): Float64Array {
  const count = frequenciesHz.length;
  const key = [frequenciesHz[0], frequenciesHz[count - 1], count, windowS].join();
  const known = covariances.get(key);
  if (known) return known;
  const notchHz = NOTCH_CYCLES / windowS;
  const built = Float64Array.from({ length: count * count }, (_, at) => {
    const [one, other] = [frequenciesHz[Math.floor(at / count)], frequenciesHz[at % count]];
    const widthHz = Math.hypot(notchHz, notchHz, SMOOTHING_SHARE * one, SMOOTHING_SHARE * other);
    const notches = ((Math.SQRT2 * notchHz) / widthHz) * bell((one - other) / widthHz);
    return notches + BUMP_SHARE * bell(Math.log10(one / other) / BUMP_DECADES);
  });
  if (covariances.size >= MOST_KEPT) covariances.clear();
  covariances.set(key, built);
  return built;
}

function bell(deviations: number): number {
  return Math.exp(-(deviations * deviations) / 2);
}

/**
 * The variance that makes a misfit into a chi-square for the corner. Neighbouring residuals are
 * alike, so a fit absorbs much of them: they move the corner more, and leave less misfit, than
 * independent ones would.
 */
export function varianceOf(
  { frequenciesHz, weights, windowS }: Observed,
  { cornerHz, misfit }: Readonly<{ cornerHz: number; misfit: number }>,
  isTStarFree: boolean,
): number {
  const covariance = covarianceOf(frequenciesHz, windowS);
  const count = weights.length;
  const roots = weights.map(Math.sqrt);
  const directions = orthonormal([
    roots,
    ...(isTStarFree ? [roots.map((root, at) => root * frequenciesHz[at])] : []),
    roots.map((root, at) => root / (1 + (cornerHz / frequenciesHz[at]) ** 2)),
  ]);
  const absorbed = directions.map((direction) => {
    const weighted = direction.map((value, at) => value * roots[at]);
    let total = 0;
    for (let row = 0; row < count; row++)
      for (let column = 0; column < count; column++)
        total += weighted[row] * covariance[row * count + column] * weighted[column];
    return total;
  });
  const whole = sum(weights.map((weight, at) => weight * covariance[at * count + at]));
  const left = Math.max(LEAST_LEFT * whole, whole - sum(absorbed));
  return (misfit / left) * absorbed[absorbed.length - 1];
}

function orthonormal(vectors: readonly number[][]): number[][] {
  const found: number[][] = [];
  for (let vector of vectors) {
    for (const earlier of found) {
      const along = dot(vector, earlier);
      vector = vector.map((value, at) => value - along * earlier[at]);
    }
    const length = Math.sqrt(dot(vector, vector));
    found.push(vector.map((value) => value / length));
  }
  return found;
}
