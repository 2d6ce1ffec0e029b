import { groupBy } from './lists';
import { spansBetween, spansWithin, totalSeconds, type TimeSpan } from './spans';
import { foldCode } from './station';
import { secondsBetween, type TimeUs } from './time';

export const MEDIA = ['paper', 'cassette', 'digital'] as const;
export type Medium = (typeof MEDIA)[number];

/** In the order of the work. One that is `waiting` is doubted, and needs a person. */
export const HOLDING_STATES = ['undated', 'waiting', 'dated', 'read'] as const;
export type HoldingState = (typeof HOLDING_STATES)[number];

/** One sheet, cassette or digital record of the archive. */
export type Holding = Readonly<{
  medium: Medium;
  id: string;
  name: string;
  station: string | null;
  /** Until it is dated, as its log or card has it. Null if nothing tells. */
  span: TimeSpan | null;
  state: HoldingState;
  /** Its recorder wrote only when shaken, so the time until the next is no gap. */
  isTrigger?: boolean;
}>;

/** Either end may be open. */
export type Period = Readonly<{ fromUs: TimeUs | null; toUs: TimeUs | null }>;

export const US_PER_DAY = 86_400e6;
/** Changing a sheet or a cassette takes some minutes, and a log is no more exact than that. */
const SHORTEST_GAP_S: Record<Medium, number> = { paper: 1800, cassette: 1800, digital: 1 };

/** What has no time lies in no period but the open one. */
export function isInPeriod(span: TimeSpan | null, { fromUs, toUs }: Period): boolean {
  if (!span) return fromUs === null && toUs === null;
  return span.toUs >= (fromUs ?? -Infinity) && span.fromUs <= (toUs ?? Infinity);
}

export type TimedHolding = Holding & Readonly<{ span: TimeSpan }>;

/** One station on one medium. */
export type Shelf = Readonly<{
  station: string | null;
  medium: Medium;
  holdings: TimedHolding[];
  /** Between its first and last record. */
  gaps: TimeSpan[];
  /** The share of the chart's days that it recorded. Null for triggers alone. */
  coverage: number | null;
  readCount: number;
}>;

/** The whole days of UTC that the holdings reach into, within a period, by station. */
export function archiveChart(
  holdings: readonly Holding[],
  period: Period,
): { days: TimeSpan; shelves: Shelf[] } | null {
  const timed = holdings.filter(
    (one): one is TimedHolding => one.span !== null && isInPeriod(one.span, period),
  );
  if (timed.length === 0) return null;
  const whole = hullOf(timed.map(({ span }) => span));
  const first = Math.floor(Math.max(whole.fromUs, period.fromUs ?? -Infinity) / US_PER_DAY);
  const last = Math.ceil(Math.min(whole.toUs, period.toUs ?? Infinity) / US_PER_DAY);
  const days = { fromUs: first * US_PER_DAY, toUs: Math.max(last, first + 1) * US_PER_DAY };
  const groups = groupBy(timed, ({ station, medium }) => `${medium} ${foldCode(station ?? '')}`);
  const shelves = [...groups.values()].map((own) => shelfOf(own, days));
  return { days, shelves: shelves.sort(byStationAndMedium) };
}

export function hullOf(spans: readonly TimeSpan[]): TimeSpan {
  return spans.reduce((hull, { fromUs, toUs }) => ({
    fromUs: Math.min(hull.fromUs, fromUs),
    toUs: Math.max(hull.toUs, toUs),
  }));
}

function shelfOf(holdings: TimedHolding[], days: TimeSpan): Shelf {
  const [{ station, medium }] = holdings;
  const spans = holdings.map(({ span }) => span);
  const continuous = holdings.flatMap(({ span, isTrigger }) => (isTrigger ? [] : span));
  const gaps = continuous.length > 0 ? spansBetween(spans, hullOf(continuous)) : [];
  return {
    station,
    medium,
    holdings,
    gaps: gaps.filter(({ fromUs, toUs }) => secondsBetween(fromUs, toUs) > SHORTEST_GAP_S[medium]),
    coverage:
      continuous.length > 0 ? totalSeconds(spansWithin(spans, days)) / totalSeconds([days]) : null,
    readCount: holdings.filter(({ state }) => state === 'read').length,
  };
}

function byStationAndMedium(one: Shelf, other: Shelf): number {
  return (
    Number(one.station === null) - Number(other.station === null) ||
    foldCode(one.station ?? '').localeCompare(foldCode(other.station ?? '')) ||
    MEDIA.indexOf(one.medium) - MEDIA.indexOf(other.medium)
  );
}
