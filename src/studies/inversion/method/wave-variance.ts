import { clamp } from '#core/statistics';
import { dot, rowStart, symmetricIndex, symmetricMatrix } from './cholesky';
import type { NormalEquations } from './normal-equations';

/** With fewer spare readings of a wave, its own variance is too uncertain to use. */
const LEAST_FREEDOM = 50;
/** Waves whose variances are this near the common one need no telling apart. */
const ALIKE = 0.1;

/**
 * Turns a diagonal entry of P N P into that of P (a N_P + b N_S) P, where a and b are the variances
 * of the weighted P and S residuals over that of all. `inverse` is P, over the columns `free`.
 */
export function waveWeighing(
  { equations, misfitS2 }: Readonly<{ equations: NormalEquations; misfitS2: number }>,
  free: readonly number[],
  inverse: Float64Array,
): (row: number, variance: number) => number {
  const { shear, degreesOfFreedom } = equations;
  const unchanged = (_: number, variance: number): number => variance;
  if (!shear || !(misfitS2 > 0)) return unchanged;
  const pFreedom = degreesOfFreedom - shear.degreesOfFreedom;
  if (Math.min(pFreedom, shear.degreesOfFreedom) < LEAST_FREEDOM) return unchanged;
  const commonS2 = misfitS2 / degreesOfFreedom;
  const pShare = (misfitS2 - shear.misfitS2) / pFreedom / commonS2;
  const sShare = shear.misfitS2 / shear.degreesOfFreedom / commonS2;
  if (Math.max(Math.abs(pShare - 1), Math.abs(sShare - 1)) < ALIKE) return unchanged;

  const matrix = symmetricMatrix(free.length);
  for (let row = 0, at = 0; row < free.length; row++) {
    for (let column = 0; column <= row; column++)
      matrix[at++] = shear.matrix[rowStart(free[row]) + free[column]];
  }
  const response = new Float64Array(free.length);
  return (row, variance) => {
    let fromS = 0;
    for (let other = 0; other < free.length; other++) {
      const value = (response[other] = inverse[symmetricIndex(row, other)]);
      const start = rowStart(other);
      fromS += value * (2 * dot(matrix, start, response, 0, other) + value * matrix[start + other]);
    }
    return pShare * variance + (sShare - pShare) * clamp(fromS, 0, variance);
  };
}
