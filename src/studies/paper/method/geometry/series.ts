import { clamp, mean, median } from '#core/statistics';

/** Each value is replaced by a summary of those within `radius` of it. */
function running(
  values: readonly number[],
  radius: number,
  summary: (window: number[]) => number,
): number[] {
  return values.map((_, at) => summary(values.slice(Math.max(0, at - radius), at + radius + 1)));
}

/** A running median, which drops outliers, then a running mean, which drops its steps. */
export function smoothRobustly(values: readonly number[], radius: number): number[] {
  return running(running(values, radius, median), Math.ceil(radius / 2), mean);
}

/** The mean of the values within `radius` of each, in time that does not grow with it. */
export function boxMean(values: ArrayLike<number>, radius: number): Float32Array {
  const { length } = values;
  const means = new Float32Array(length);
  let total = 0;
  for (let at = 0; at < Math.min(radius, length); at++) total += values[at];
  for (let at = 0; at < length; at++) {
    if (at + radius < length) total += values[at + radius];
    if (at > radius) total -= values[at - radius - 1];
    means[at] = total / (Math.min(length, at + radius + 1) - Math.max(0, at - radius));
  }
  return means;
}

/** The interval of the rising `knots` that holds `x`, or the nearest one. */
export function intervalOf(knots: ArrayLike<number>, x: number): number {
  let [low, high] = [0, knots.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (knots[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

/** Straight between the points and level beyond them, so it never overshoots. */
export function interpolate(xs: ArrayLike<number>, ys: ArrayLike<number>, x: number): number {
  const at = intervalOf(xs, x);
  if (!(xs[at + 1] > xs[at])) return ys[at];
  return ys[at] + (ys[at + 1] - ys[at]) * clamp((x - xs[at]) / (xs[at + 1] - xs[at]), 0, 1);
}

/** From `first` up to, and without, `end`. */
export type Run = Readonly<{ first: number; end: number }>;

/** The stretches where a test holds. Those at most `gap` apart are joined. */
export function runsWhere(count: number, holds: (at: number) => boolean, gap = 0): Run[] {
  const runs: { first: number; end: number }[] = [];
  for (let at = 0; at < count; at++) {
    if (!holds(at)) continue;
    const last = runs.at(-1);
    if (last && at - last.end <= gap) last.end = at + 1;
    else runs.push({ first: at, end: at + 1 });
  }
  return runs;
}

/** The first item with the highest score. The list must not be empty. */
export function bestOf<Item>(items: readonly Item[], scoreOf: (item: Item) => number): Item {
  const scores = items.map(scoreOf);
  return items[scores.reduce((best, score, at) => (score > scores[best] ? at : best), 0)];
}

/** The whole numbers from `first` to `last`, both included. */
export function wholeNumbers(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let index = 0; index + 1 <= last - first + 1; index++) numbers.push(first + index);
  return numbers;
}
