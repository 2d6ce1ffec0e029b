export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index];
  return total;
}

export function dot(one: readonly number[], other: readonly number[]): number {
  let total = 0;
  for (let at = 0; at < one.length; at++) total += one[at] * other[at];
  return total;
}

export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length;
}

export function rootMeanSquare(values: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) total += values[index] ** 2;
  return Math.sqrt(total / values.length);
}

/** With n − 1 as divisor; null for fewer than two values. */
export function sampleDeviation(values: ArrayLike<number>): number | null {
  if (values.length < 2) return null;
  const centre = mean(values);
  let squares = 0;
  for (let index = 0; index < values.length; index++) squares += (values[index] - centre) ** 2;
  return Math.sqrt(squares / (values.length - 1));
}

/** Interpolated between the sorted values; `fraction` runs from 0 to 1. */
export function quantile(values: ArrayLike<number>, fraction: number): number {
  const sorted = new Float64Array(values).sort();
  const rank = fraction * (sorted.length - 1);
  const below = Math.floor(rank);
  return sorted[below] + (rank - below) * (sorted[Math.ceil(rank)] - sorted[below]);
}

export function median(values: ArrayLike<number>): number {
  return quantile(values, 0.5);
}

/** Least and greatest. Unlike `Math.min(...values)` it takes any number of values. */
export function extent(values: ArrayLike<number>): [number, number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    if (values[index] < least) least = values[index];
    if (values[index] > greatest) greatest = values[index];
  }
  return [least, greatest];
}

export function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

export function roundTo(value: number, decimals: number): number {
  const scale = 10 ** decimals;
  // Adding zero turns -0 into 0.
  return Math.round(value * scale) / scale + 0;
}

export type LineFit = Readonly<{
  slope: number;
  intercept: number;
  /** One standard error; null for two points, which fit exactly. */
  slopeError: number | null;
  correlation: number;
  rmsMisfit: number;
}>;

/** Least squares of y on x; null unless x takes two different values. */
export function fitLine(x: ArrayLike<number>, y: ArrayLike<number>): LineFit | null {
  const [meanX, meanY] = [mean(x), mean(y)];
  let [xx, xy, yy] = [0, 0, 0];
  for (let index = 0; index < x.length; index++) {
    xx += (x[index] - meanX) ** 2;
    xy += (x[index] - meanX) * (y[index] - meanY);
    yy += (y[index] - meanY) ** 2;
  }
  if (!(xx > 0)) return null;
  const slope = xy / xx;
  const squaredMisfit = Math.max(0, yy - slope * xy);
  return {
    slope,
    intercept: meanY - slope * meanX,
    slopeError: x.length > 2 ? Math.sqrt(squaredMisfit / (x.length - 2) / xx) : null,
    correlation: yy > 0 ? xy / Math.sqrt(xx * yy) : 0,
    rmsMisfit: Math.sqrt(squaredMisfit / x.length),
  };
}
