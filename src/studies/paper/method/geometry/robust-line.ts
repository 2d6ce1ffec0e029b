import { median, sum } from '#core/statistics';

/** The median of |z| is 0.675 standard deviations. */
const MEDIAN_Z = 0.675;

/** The standard deviation that most of the values show. */
export function scatterOf(values: readonly number[]): number {
  const middle = median(values);
  return median(values.map((value) => Math.abs(value - middle))) / MEDIAN_Z;
}

/**
 * A straight line that a quarter of the points cannot mislead: the median slope between points
 * half the list apart (Theil, 1950). `xs` must rise, and hold two or more.
 */
export function fitRobustly(
  xs: readonly number[],
  ys: readonly number[],
): { slope: number; intercept: number; slopeError: number } {
  const half = Math.ceil(xs.length / 2);
  const slope = median(xs.slice(half).map((x, at) => (ys[half + at] - ys[at]) / (x - xs[at])));
  const levels = ys.map((y, at) => y - slope * xs[at]);
  const middle = median(xs);
  const leverage = Math.sqrt(sum(xs.map((x) => (x - middle) ** 2)));
  return { slope, intercept: median(levels), slopeError: scatterOf(levels) / leverage };
}
