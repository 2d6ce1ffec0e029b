import { median } from '#core/statistics';
import { scatterOf } from '../geometry/robust-line';
import { bestOf } from '../geometry/series';
import type { Pulse } from './mark-pulses';

/** The least step, as a share of a minute: at a seam that shows, and at one that does not. */
const [LEAST_AT_SEAM, LEAST_ELSEWHERE] = [0.001, 0.007];
const LEAST_LINES = 4;

/** One minute of a line, and how much longer it is than those beside it foretell. */
type Minute = Readonly<{ firstU: number; lastU: number; excessPx: number; isFlanked: boolean }>;

/** Halves that were joined too far apart, or too close, change the minute across their seam. */
export class TimeSteps {
  private readonly minutes: Minute[];

  constructor(
    marks: readonly Pulse[][],
    private readonly minutePx: number,
  ) {
    this.minutes = marks.flatMap((line) => minutesOf(line, minutePx));
  }

  /** 0 where the drum's own wander may explain it. */
  stepPxAt(u: number): number {
    const excesses = this.across(u).map(({ excessPx }) => excessPx);
    if (excesses.length < LEAST_LINES) return 0;
    const stepPx = median(excesses);
    const errorPx = scatterOf(excesses) / Math.sqrt(excesses.length);
    return Math.abs(stepPx) > Math.max(1, LEAST_AT_SEAM * this.minutePx, 3 * errorPx) ? stepPx : 0;
  }

  /** The stretch that holds a seam which only the marks betray; null if there is none. */
  hiddenSeam(): { firstU: number; lastU: number } | null {
    const leastPx = Math.max(2, LEAST_ELSEWHERE * this.minutePx);
    const trials = this.minutes
      .filter(({ excessPx, isFlanked }) => isFlanked && Math.abs(excessPx) > leastPx)
      .map(({ firstU, excessPx }) => {
        const all = this.across(firstU + 1);
        const alike = all.filter((one) => Math.abs(one.excessPx / excessPx - 1) < 0.3);
        return {
          alike,
          weight: alike.length * Math.abs(excessPx),
          share: alike.length / all.length,
        };
      })
      .filter(({ alike, share }) => alike.length >= LEAST_LINES && share > 0.75);
    if (trials.length === 0) return null;
    const { alike } = bestOf(trials, ({ weight }) => weight);
    return {
      firstU: Math.max(...alike.map(({ firstU }) => firstU)),
      lastU: Math.min(...alike.map(({ lastU }) => lastU)),
    };
  }

  private across(u: number): Minute[] {
    return this.minutes.filter(({ firstU, lastU }) => firstU < u && u < lastU);
  }
}

function minutesOf(marks: readonly Pulse[], minutePx: number): Minute[] {
  const lengths = marks.slice(1).map((next, at) => {
    const lengthPx = next.firstU - marks[at].firstU;
    return Math.round(lengthPx / minutePx) === 1 ? lengthPx : undefined;
  });
  return lengths.flatMap((lengthPx, at) => {
    const [near, far] = [1, 2].map((apart) =>
      [lengths[at - apart], lengths[at + apart]].flatMap((length) => length ?? []),
    );
    if (lengthPx === undefined || near.length === 0) return [];
    const isFlanked = near.length === 2;
    // A cubic through four neighbours follows the wander more closely than a line through two.
    const bulgePx = isFlanked && far.length === 2 ? (median(near) - median(far)) / 3 : 0;
    const excessPx = lengthPx - median(near) - bulgePx;
    return { firstU: marks[at].firstU, lastU: marks[at + 1].firstU, excessPx, isFlanked };
  });
}
