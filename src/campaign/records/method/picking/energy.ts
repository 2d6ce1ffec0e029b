import { butterworth, type Filter } from '#core/signal/butterworth';
import { clamp, quantile } from '#core/statistics';

/** Mean squares over any stretch of a series in constant time. Times count from its first sample. */
export class Energy {
  /** The running total. */
  readonly sums: Float64Array;
  /** Added to every mean: more than rounding may leave in a difference of two totals. */
  readonly floor: number;

  /** Adds up the squares of each series times its weight. */
  constructor(
    series: readonly Float64Array[],
    readonly rateHz: number,
    weights: readonly number[] = series.map(() => 1),
  ) {
    const count = series[0].length;
    const sums = (this.sums = new Float64Array(count + 1));
    series.forEach((samples, which) => {
      for (let at = 0; at < count; at++) sums[at + 1] += weights[which] * samples[at] ** 2;
    });
    for (let at = 1; at < sums.length; at++) sums[at] += sums[at - 1];
    this.floor = 1e-12 * (sums[count] / count) + 1e-60;
  }

  get lengthS(): number {
    return (this.sums.length - 1) / this.rateHz;
  }

  /** Cut to the series, over at least one sample, and never zero, so that it can divide. */
  mean(fromS: number, toS: number): number {
    const last = this.sums.length - 1;
    const from = clamp(Math.round(fromS * this.rateHz), 0, last - 1);
    const to = clamp(Math.round(toS * this.rateHz), from + 1, last);
    return (this.sums[to] - this.sums[from]) / (to - from) + this.floor;
  }

  /** That quantile of the means of half-overlapping windows. */
  level(fromS: number, toS: number, windowS: number, fraction: number): number {
    const means = [this.mean(fromS, Math.min(toS, fromS + windowS))];
    for (let atS = fromS + windowS / 2; atS + windowS <= toS; atS += windowS / 2)
      means.push(this.mean(atS, atS + windowS));
    return quantile(means, fraction);
  }
}

/** The time in a range at which a function is greatest. */
export function bestTime(
  fromS: number,
  toS: number,
  stepS: number,
  valueAt: (atS: number) => number,
): number {
  let [bestS, best] = [fromS, -Infinity];
  for (let atS = fromS; atS <= toS; atS += stepS) {
    const value = valueAt(atS);
    if (value > best) [bestS, best] = [atS, value];
  }
  return bestS;
}

/**
 * A causal filter, which puts nothing before an onset. It runs in over a mirror image of the
 * first seconds, so that the start of the record is not an onset itself.
 */
export function causalFilter(
  samples: ArrayLike<number>,
  rateHz: number,
  filter: Filter,
): Float64Array {
  const lead = Math.min(samples.length - 1, Math.round((4 * rateHz) / (filter.lowHz ?? 1)));
  const padded = new Float64Array(lead + samples.length);
  padded.set(samples, lead);
  for (let at = 0; at < lead; at++) padded[at] = padded[2 * lead - at];
  const level = padded[0];
  for (let at = 0; at < padded.length; at++) padded[at] -= level;
  return butterworth(padded, rateHz, filter).subarray(lead);
}
