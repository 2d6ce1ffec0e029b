import type { Outcome, Problem } from '#core/problem';
import { sum } from '#core/statistics';
import { completenessBin } from './completeness';
import {
  binsUpToLimit,
  cumulativeCounts,
  magnitudeOfBin,
  type MagnitudeBins,
} from './magnitude-bins';
import { problems } from './messages';
import { geometricMoments, likeliestRatio } from './truncated-law';

/** With fewer, the standard error of b passes 14%. */
export const LEAST_EVENTS_FOR_B = 50;
const LEAST_FILLED_BINS = 3;
/** Kolmogorov and Smirnov's distance at the 5% level, times √n. */
const CRITICAL_DISTANCE = 1.36;
/** In a large catalogue any flaw is significant. One below this does not matter. */
const HARMLESS_DISTANCE = 0.03;

export type BValue = Readonly<{
  completeness: number;
  b: number;
  /** One standard error. */
  bError: number;
  /** log10 N(≥ M) = a − b M. */
  a: number;
  /** Events at or above the completeness magnitude. */
  count: number;
  caveats: Problem[];
}>;

/**
 * Maximum likelihood (Aki, 1965): b = log10(e) / (mean M − (Mc − ΔM/2)), over M ≥ Mc.
 * Its error is Shi and Bolt's (1982), ln(10) b² times the standard error of mean M.
 * Under an upper limit, mean M is that of the whole law which, so truncated, is likeliest.
 * Mc is estimated unless it is given.
 */
export function estimateB(bins: MagnitudeBins, givenCompleteness?: number): Outcome<BValue> {
  const { lowest, step } = bins;
  const total = sum(bins.counts);
  if (total < LEAST_EVENTS_FOR_B) {
    return { problem: problems.fewMagnitudes(total, LEAST_EVENTS_FOR_B) };
  }
  const first =
    givenCompleteness === undefined
      ? completenessBin(bins)
      : Math.max(0, Math.ceil((givenCompleteness - lowest) / step - 1e-9));
  const completeness = magnitudeOfBin(bins, first);
  const counts = bins.counts.slice(first);
  const count = sum(counts);
  if (count < LEAST_EVENTS_FOR_B) {
    return { problem: problems.fewComplete(count, completeness, LEAST_EVENTS_FOR_B) };
  }
  if (counts.filter(Boolean).length < LEAST_FILLED_BINS) return { problem: problems.narrowRange };

  const meanBin = sum(counts.map((events, bin) => events * bin)) / count;
  const size = binsUpToLimit(bins) - first;
  const ratio = likeliestRatio(meanBin, size);
  if (ratio === null) return { problem: problems.notFalling };
  const [whole, kept] = [geometricMoments(ratio), geometricMoments(ratio, size)];
  const squares = sum(counts.map((events, bin) => events * (bin - meanBin) ** 2));
  const b = Math.LOG10E / ((whole.mean + 0.5) * step);
  const meanError =
    (whole.variance / kept.variance) * step * Math.sqrt(squares / (count * (count - 1)));
  return {
    value: {
      completeness,
      b,
      bError: Math.LN10 * b ** 2 * meanError,
      a: Math.log10(count / (1 - ratio ** size)) + b * completeness,
      count,
      caveats: followsLaw(counts, ratio, size) ? [] : [problems.notStraight],
    },
  };
}

function followsLaw(counts: readonly number[], ratio: number, size: number): boolean {
  const totals = cumulativeCounts(counts);
  const beyond = ratio ** size;
  const share = (bin: number): number => (ratio ** bin - beyond) / (1 - beyond);
  const limit = Math.max(HARMLESS_DISTANCE, CRITICAL_DISTANCE / Math.sqrt(totals[0]));
  return totals.every((total, bin) => Math.abs(total / totals[0] - share(bin)) <= limit);
}
