import { groupBy } from '#core/lists';
import { SpanIndex } from '#core/span-index';
import { mean } from '#core/statistics';
import { US_PER_S, type TimeUs } from '#core/time';
import { wholeNumbers } from '../geometry/series';
import { LOG_SLACK_MIN, US_PER_MINUTE } from './log-dating';
import { LOUD_RISE, picksOf, spanOf, type ReadSheet } from './sheet-onsets';

/** Bursts at two stations of a local network begin within this of each other. */
const TOGETHER_US = 6 * US_PER_S;

/** `isAdrift` where no sheet that it was matched with has hour marks either. */
export type MinuteShift = Readonly<{ byUs: number; isAdrift: boolean }>;
type Settled = Readonly<{ sheet: ReadSheet; byUs: number; timesUs: TimeUs[]; group?: string }>;

/**
 * By its id, the whole minutes that bring the bursts of each sheet without hour marks together
 * with those of the other stations. Sheets that match only each other are set by the mean of their logs.
 */
export function sharedMinutes(sheets: readonly ReadSheet[]): Map<string, MinuteShift> {
  const settledAt = (sheet: ReadSheet, byUs: number, group?: string): Settled => {
    const timesUs = picksOf(sheet, LOUD_RISE).map(({ timeUs }) => timeUs + byUs);
    return { sheet, byUs, timesUs, group };
  };
  const settled = sheets
    .filter(({ datedBy }) => datedBy === 'hours' || datedBy === 'person')
    .map((sheet) => settledAt(sheet, 0));
  const loose = sheets
    .filter(({ datedBy }) => datedBy === 'log')
    .sort((one, other) => one.firstMarkUs - other.firstMarkUs);
  for (const sheet of loose) {
    const { timesUs } = settledAt(sheet, 0);
    if (timesUs.length < 2) continue;
    const { fromUs, toUs } = spanOf(sheet);
    const others = settled.filter(
      (other) =>
        other.sheet.station !== sheet.station &&
        other.timesUs.some((timeUs) => timeUs > fromUs && timeUs < toUs),
    );
    const byUs = others.length > 0 ? bestShiftUs(timesUs, others) : 0;
    const isFirm = others.some(({ group }) => group === undefined);
    const group = isFirm ? undefined : (others[0]?.group ?? sheet.id);
    if (byUs !== null) settled.push(settledAt(sheet, byUs, group));
  }
  const moved = settled.filter(({ sheet }) => sheet.datedBy === 'log');
  return new Map(
    [...groupBy(moved, ({ group }) => group)].flatMap(([group, own]) => {
      const isAdrift = group !== undefined;
      const meanMin = isAdrift ? Math.round(mean(own.map(({ byUs }) => byUs)) / US_PER_MINUTE) : 0;
      return own.map(({ sheet, byUs }) => [
        sheet.id,
        { byUs: byUs - meanMin * US_PER_MINUTE, isAdrift },
      ]);
    }),
  );
}

/** Null unless one shift is clearly the best. */
function bestShiftUs(timesUs: readonly TimeUs[], others: readonly Settled[]): number | null {
  const theirs = new SpanIndex(
    others.flatMap((other) => other.timesUs),
    (timeUs) => [timeUs - TOGETHER_US, timeUs + TOGETHER_US],
  );
  const [best, next] = wholeNumbers(-LOG_SLACK_MIN, LOG_SLACK_MIN)
    .map((minutes) => {
      const byUs = minutes * US_PER_MINUTE;
      const met = timesUs.flatMap((timeUs) => theirs.overlapping(timeUs + byUs, timeUs + byUs));
      return { byUs, count: met.length };
    })
    .sort((one, other) => other.count - one.count);
  return best.count >= 2 && best.count > 1.2 * next.count ? best.byUs : null;
}
