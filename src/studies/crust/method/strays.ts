import type { Problem } from '#core/problem';
import { median } from '#core/statistics';
import { problems } from './messages';

const LEAST_MISS_S = 2;
const MEDIAN_MISSES = 8;

/** For each residual, a warning if it lies so far from the rest that it is likely a slip of the pen. */
export function strayWarnings(residualsS: readonly (number | null)[]): (Problem | null)[] {
  const known = residualsS.filter((residualS) => residualS !== null);
  const middleS = median(known);
  const usualS = median(known.map((residualS) => Math.abs(residualS - middleS)));
  return residualsS.map((residualS) => {
    const missS = Math.abs((residualS ?? middleS) - middleS);
    return missS > Math.max(LEAST_MISS_S, MEDIAN_MISSES * usualS) ? problems.stray(missS) : null;
  });
}
