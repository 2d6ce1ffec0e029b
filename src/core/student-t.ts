import jStat from 'jstat';
import { mean, sampleDeviation } from './statistics';

/** A group as tables print it. The deviation has n − 1 as divisor, and is null for one value. */
export type GroupSummary = Readonly<{ count: number; mean: number; deviation: number | null }>;

/** `t` is positive where the first group's mean is the greater; `p` is two-sided. */
export type TTest = Readonly<{ t: number; freedom: number; p: number }>;

/** Null for a group without values. */
export function summariseGroup(values: ArrayLike<number>): GroupSummary | null {
  if (values.length === 0) return null;
  return { count: values.length, mean: mean(values), deviation: sampleDeviation(values) };
}

/**
 * Student's test that two groups share a mean, with their variances pooled.
 * Null unless each has two values and there is some spread.
 */
export function studentTest(one: GroupSummary, other: GroupSummary): TTest | null {
  if (one.deviation === null || other.deviation === null) return null;
  const freedom = one.count + other.count - 2;
  const pooledVariance =
    ((one.count - 1) * one.deviation ** 2 + (other.count - 1) * other.deviation ** 2) / freedom;
  const error = Math.sqrt(pooledVariance * (1 / one.count + 1 / other.count));
  if (!(error > 0)) return null;
  const t = (one.mean - other.mean) / error;
  return { t, freedom, p: twoSidedP(t, freedom) };
}

/** The chance of a t at least this far from zero. */
export function twoSidedP(t: number, freedom: number): number {
  return 2 * jStat.studentt.cdf(-Math.abs(t), freedom);
}
