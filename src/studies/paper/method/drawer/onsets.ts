import { clamp, median, quantile, roundTo } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import type { SwingSeries } from './swing-series';

/** A rise compares so many seconds after a moment with so many before it, or these many strokes on slow paper. */
const [AFTER, BEFORE] = [
  { seconds: 1, strokes: 5 },
  { seconds: 2, strokes: 8 },
];
/** Of the quiet line's width. It keeps the grain of its edges from counting as swings. */
const FLOOR = 0.35;
/** The least rise of an onset that stands alone, and of one that an earthquake foretells. */
export const LEAST_RISE = { alone: 0.45, foretold: 0.25 };
/** An onset is timed by this much of its rise, so that a large one is read at its foot. */
const TIMED_RISE = 1.2;
/** Of the window after: the least that is seen on each side of an onset. */
const SHORTEST = 0.5;
/** Ink begins half a stroke before the pen's centre comes, but a swing takes a moment to show. */
const LEAD_STROKES = 0.25;
/** In stroke widths: how far the first swing leaves the line, while the other side stays. */
const FIRST_SWING = { least: 0.7, mostOpposite: 0.35 };
/** Below this level the pen is at rest. */
const RESTING_LEVEL = 0.6;
/** A coda has ended when the line is this many times as wide as before P. */
const ENDED_WIDTH = 1.25;

export type Onset = Readonly<{
  timeUs: TimeUs;
  /** The natural logarithm of the swings after it over those before. */
  rise: number;
  /** One standard deviation. */
  uncertaintyS: number;
  /** The pen was at rest before it. */
  isFromRest: boolean;
  polarity?: 'up' | 'down';
}>;

/**
 * Finds where a line's swings grow. It works on the height of the ink in each column, which slow
 * ground noise hardly changes, and in logarithms, so that S stands out of P as P does out of rest.
 */
export class OnsetPicker {
  /** In order of time, down to the least that an earthquake may foretell. */
  readonly onsets: Onset[];
  /** From the top of the ink to its bottom. */
  private readonly widthsMm: Float32Array;
  private readonly quietMm: number;
  private readonly levels: Float32Array;
  private readonly isOnset: Uint8Array;
  private readonly after: number;
  private readonly before: number;

  constructor(private readonly series: SwingSeries) {
    const { upMm, downMm, stepS, strokeMm, strokeColumns } = series;
    this.widthsMm = upMm.map((mm, at) => mm + downMm[at]);
    const seen = this.widthsMm.filter((mm) => mm >= 0);
    const quietMm = clamp(seen.length > 0 ? quantile(seen, 0.1) : 0, strokeMm / 2, 2 * strokeMm);
    this.quietMm = quietMm;
    this.levels = this.widthsMm.map((mm) =>
      Math.log(Math.max(0, mm - quietMm) / (FLOOR * quietMm) + 1),
    );
    [this.after, this.before] = [AFTER, BEFORE].map(({ seconds, strokes }) =>
      Math.ceil(Math.max(seconds / stepS, strokes * strokeColumns)),
    );
    this.isOnset = new Uint8Array(this.levels.length);
    this.onsets = this.findOnsets();
  }

  /**
   * When the swings after S have sunk to `widthMm` from tip to tip, or by default into what the
   * line did before P. Null if that is not seen.
   */
  codaEndUs(pUs: TimeUs, sUs: TimeUs, widthMm = 0): TimeUs | null {
    const { widthsMm, before } = this;
    const middleOf = (first: number, end: number): number => {
      const seen = widthsMm.subarray(Math.max(0, first), Math.max(0, end)).filter((mm) => mm >= 0);
      return seen.length > before ? median(seen) : NaN;
    };
    const p = this.columnOf(pUs);
    const noiseMm = middleOf(p - 5 * before, p - before / 2) || this.quietMm;
    const leastMm = Math.max(ENDED_WIDTH * noiseMm, widthMm + this.quietMm);
    for (let at = this.columnOf(sUs) + before; at + before < widthsMm.length; at += before >> 2) {
      if (middleOf(at - before, at + 2 * before) < leastMm) return this.timeOf(at);
    }
    return null;
  }

  /** The greatest rise is taken first. No later one is measured across it, so S may follow close on P. */
  private findOnsets(): Onset[] {
    const { levels, after, before, isOnset } = this;
    const rises = levels.map((_, at) => this.riseAt(at));
    const firsts: number[] = [];
    for (;;) {
      const peak = rises.reduce((best, rise, at) => (rise > rises[best] ? at : best), 0);
      if (!(rises[peak] >= LEAST_RISE.foretold)) break;
      const first = this.footOf(peak, rises);
      firsts.push(first);
      isOnset[first] = 1;
      const last = Math.min(levels.length - 1, first + 3 * before);
      for (let at = Math.max(0, first - 3 * after); at <= last; at++)
        if (rises[at] > -Infinity) rises[at] = this.riseAt(at);
      rises.fill(-Infinity, Math.min(first, peak), Math.max(first, peak) + 1);
    }
    return firsts
      .sort((one, other) => one - other)
      .map((first) => this.onsetAt(first))
      .filter(({ rise }) => rise >= LEAST_RISE.foretold);
  }

  /** A rise over shorter windows counts for less, as its scatter is greater. */
  private riseAt(at: number): number {
    const [late, early] = [this.levelFrom(at, 1, this.after), this.levelFrom(at, -1, this.before)];
    if (Math.min(late.seen, early.seen) < SHORTEST * this.after) return 0;
    const share = (1 / this.after + 1 / this.before) / (1 / late.seen + 1 / early.seen);
    return (late.level - early.level) * Math.sqrt(share);
  }

  /** The mean of the `count` columns from one on, or before it, that are seen. It stops at an onset. */
  private levelFrom(at: number, step: number, count: number): { level: number; seen: number } {
    const { levels, isOnset } = this;
    let [total, seen] = [0, 0];
    for (let by = 0; by < 3 * count && seen < count; by++) {
      const column = step > 0 ? at + by : at - 1 - by;
      if (by > 0 && isOnset[step > 0 ? column : column + 1]) break;
      if (!(levels[column] >= 0)) continue;
      total += levels[column];
      seen++;
    }
    return { level: total / seen, seen };
  }

  /** The first column of the step that best fits the foot of a rise. */
  private footOf(peak: number, rises: Float32Array): number {
    const { levels, after } = this;
    const low = this.levelFrom(peak, -1, this.before).level;
    const half = Math.min(rises[peak], TIMED_RISE) / 2;
    let [first, best, total] = [peak, -Infinity, 0];
    for (let at = peak + (after >> 1); at >= peak - after; at--) {
      if (!(levels[at] >= 0)) continue;
      total += clamp(levels[at] - low - half, -half, half);
      if (total > best && rises[at] > 0) [first, best] = [at, total];
    }
    return first;
  }

  private onsetAt(first: number): Onset {
    const { strokeColumns, stepS } = this.series;
    const low = this.levelFrom(first, -1, this.before).level;
    const rise = Math.min(this.riseAt(first), this.lastingRise(first, low));
    let last = first - 1;
    while (last > 0 && !(this.levels[last] >= 0)) last--;
    const column = (first + last) / 2 + LEAD_STROKES * strokeColumns;
    const blurColumns = Math.hypot(strokeColumns * (0.4 + 0.6 / rise ** 1.5), (first - last) / 3);
    const isFromRest = low < RESTING_LEVEL;
    const polarity = isFromRest && first - last === 1 ? this.polarityAt(first) : undefined;
    return {
      timeUs: this.timeOf(column),
      rise: roundTo(rise, 2),
      uncertaintyS: roundTo(blurColumns * stepS, 2),
      isFromRest,
      ...(polarity && { polarity }),
    };
  }

  /** Dust, or the tip of another line's swing, raises a few columns. An arrival raises most. */
  private lastingRise(first: number, low: number): number {
    const { levels, isOnset, after } = this;
    const next = isOnset.subarray(first + 1, first + 2 * after).indexOf(1);
    const end = first + (next < 0 ? 2 * after : next + 1);
    const seen = levels.subarray(first, end).filter((level) => level >= 0);
    if (seen.length < (next < 0 ? after : 1)) return 0;
    return 2 * (median(seen.subarray(0, after)) - low);
  }

  /** The side on which the ink first leaves the line, if it does so clearly before the other. */
  private polarityAt(first: number): 'up' | 'down' | undefined {
    const { upMm, downMm, strokeMm } = this.series;
    const reach = Math.ceil(this.series.strokeColumns);
    const [up, down] = [upMm, downMm].map((side) => {
      const restMm = median(side.subarray(Math.max(0, first - 2 * reach), Math.max(1, first - 1)));
      return side
        .slice(Math.max(0, first - 1), first + reach)
        .map((mm) => (mm - restMm) / strokeMm);
    });
    const at = up.findIndex((out, column) => Math.max(out, down[column]) > FIRST_SWING.least);
    if (at < 0 || !(Math.min(up[at], down[at]) < FIRST_SWING.mostOpposite)) return undefined;
    return up[at] > down[at] ? 'up' : 'down';
  }

  private columnOf(timeUs: TimeUs): number {
    return Math.round(secondsBetween(this.series.startUs, timeUs) / this.series.stepS);
  }

  private timeOf(column: number): TimeUs {
    return addSeconds(this.series.startUs, column * this.series.stepS);
  }
}
