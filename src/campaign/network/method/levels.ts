import { median } from '#core/statistics';

export const DEVIATION_PER_MAD = 1.4826;
/** A point that misses its level by more deviations than this costs no more. */
const WORST_MISS = 3;
const MOST_LEVELS = 120;

/** The points `from` up to but not including `to`, and their median. */
export type Level = Readonly<{ from: number; to: number; value: number }>;

/**
 * Cuts a series into runs of one level, at the least sum of capped squared misses and a price for
 * each cut. The cap keeps a few blunders from making a level of their own. Exact over a grid of
 * levels, by dynamic programming.
 */
export function findLevels(values: readonly number[], deviations: readonly number[]): Level[] {
  const levels = trialLevels(values, median(deviations) / 2);
  const price = 2 * Math.log(values.length) + 8;
  const costs = levels.map(() => 0);
  // For each level, where the run that it is now on began; for each point, the best run to end there.
  const starts = levels.map(() => 0);
  const bestStarts: number[] = [];
  let least = 0;
  values.forEach((value, at) => {
    let best = 0;
    for (let index = 0; index < levels.length; index++) {
      if (least + price < costs[index]) [costs[index], starts[index]] = [least + price, at];
      costs[index] += Math.min(((value - levels[index]) / deviations[at]) ** 2, WORST_MISS ** 2);
      if (costs[index] < costs[best]) best = index;
    }
    least = costs[best];
    bestStarts.push(starts[best]);
  });
  const found: Level[] = [];
  for (let to = values.length; to > 0; to = bestStarts[to - 1]) {
    const from = bestStarts[to - 1];
    found.unshift({ from, to, value: median(values.slice(from, to)) });
  }
  return found;
}

/** The fullest bins of the values. */
function trialLevels(values: readonly number[], width: number): number[] {
  const counts = new Map<number, number>();
  for (const value of values) {
    const bin = Math.round(value / width);
    counts.set(bin, (counts.get(bin) ?? 0) + 1);
  }
  const fullest = [...counts].sort((one, other) => other[1] - one[1]).slice(0, MOST_LEVELS);
  return fullest.map(([bin]) => bin * width);
}
