import { US_PER_DAY, type Shelf, type TimedHolding } from '#core/holding';
import type { TimeSpan } from '#core/spans';
import { clamp } from '#core/statistics';
import type { TimeUs } from '#core/time';

export const [HEAD_PX, LABEL_PX, TOTALS_PX] = [26, 128, 190];
export const [LEAST_ROW_PX, MOST_ROW_PX] = [15, 30];
/** So that a trigger of a minute shows among months, and can be clicked. */
const LEAST_BAR_PX = 3;
const REACH_PX = 4;
const DAY_LABEL_PX = 84;
const DAY_STEPS = [1, 2, 7, 14, 28, 91, 182, 364];

export type Chart = Readonly<{ days: TimeSpan; shelves: readonly Shelf[] }>;
export type Hit = Readonly<{ holding?: TimedHolding; gap?: TimeSpan }>;

/** Where the days and the stations lie, on a canvas of a size. */
export class ChartLayout {
  readonly hasTotals: boolean;
  readonly rightPx: number;
  readonly rowPx: number;
  readonly dayPx: number;

  constructor(
    readonly chart: Chart,
    widthPx: number,
    heightPx: number,
  ) {
    const { days, shelves } = chart;
    this.hasTotals = widthPx - LABEL_PX - TOTALS_PX >= DAY_LABEL_PX;
    this.rightPx = Math.max(widthPx - (this.hasTotals ? TOTALS_PX : LEAST_BAR_PX), LABEL_PX + 1);
    this.rowPx = Math.min((heightPx - HEAD_PX - 4) / shelves.length, MOST_ROW_PX);
    this.dayPx = ((this.rightPx - LABEL_PX) * US_PER_DAY) / (days.toUs - days.fromUs);
  }

  x(timeUs: TimeUs): number {
    const afterDays = (timeUs - this.chart.days.fromUs) / US_PER_DAY;
    return clamp(LABEL_PX + afterDays * this.dayPx, LABEL_PX, this.rightPx);
  }

  top(row: number): number {
    return HEAD_PX + row * this.rowPx;
  }

  bar({ fromUs, toUs }: TimeSpan): { leftPx: number; widthPx: number } {
    const leftPx = this.x(fromUs);
    return { leftPx, widthPx: Math.max(this.x(toUs) - leftPx, LEAST_BAR_PX) };
  }

  /** Midnights, as many days apart as keeps them that far from each other. */
  midnights(apartPx = DAY_LABEL_PX): TimeUs[] {
    const { fromUs, toUs } = this.chart.days;
    const least = apartPx / this.dayPx;
    const stepUs = US_PER_DAY * (DAY_STEPS.find((days) => days >= least) ?? Math.ceil(least));
    const count = Math.ceil((toUs - fromUs) / stepUs);
    return Array.from({ length: count }, (_, at) => fromUs + at * stepUs);
  }

  /** The nearest record on the pointer's row, or else the gap under it. */
  hit(x: number, y: number): Hit | null {
    const shelf: Shelf | undefined = this.chart.shelves[Math.floor((y - HEAD_PX) / this.rowPx)];
    if (!shelf) return null;
    const offPx = (span: TimeSpan): number => {
      const { leftPx, widthPx } = this.bar(span);
      return Math.max(leftPx - x, x - leftPx - widthPx);
    };
    const holding = shelf.holdings.reduce((best, one) =>
      offPx(one.span) < offPx(best.span) ? one : best,
    );
    const gap = shelf.gaps.find((one) => offPx(one) <= 0);
    if (offPx(holding.span) <= (gap ? 0 : REACH_PX)) return { holding };
    return gap ? { gap } : null;
  }
}
