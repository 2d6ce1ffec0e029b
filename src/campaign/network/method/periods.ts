import { z } from 'zod';
import type { Reading } from '#core/reading';
import { foldCode } from '#core/station';
import { addSeconds, type TimeUs } from '#core/time';

/** A day each way covers a wrong time zone or date. */
export const LARGEST_SHIFT_S = 86_400;

/** What was wrong with a station for a time. It lies on top of the picks, which stay as read. */
export const periodSchema = z.object({
  station: z.string().trim().min(1),
  /** By the picks' own times, both ends included. Null leaves that end open. */
  fromUs: z.number().int().nullable(),
  toUs: z.number().int().nullable(),
  /** Added to its picks: negative for a clock that was ahead. */
  shiftS: z.number().min(-LARGEST_SHIFT_S).max(LARGEST_SHIFT_S).default(0),
  isReversed: z.boolean().default(false),
  /** Its picks count only as S−P. */
  isClockUntrusted: z.boolean().default(false),
});
export type Period = z.infer<typeof periodSchema>;
export type StationPeriod = Period & { id: string };

const OPPOSITE = { up: 'down', down: 'up' } as const;

export function isWithin({ fromUs, toUs }: Period, timeUs: TimeUs): boolean {
  return timeUs >= (fromUs ?? -Infinity) && timeUs <= (toUs ?? Infinity);
}

/**
 * The periods that bear on one event, by station. A station's earliest reading decides for all of
 * them, so that the edge of a period never parts a P from its S.
 */
export function periodsOver<Given extends Period>(
  readings: readonly Reading[],
  periods: readonly Given[],
): Given[] {
  if (periods.length === 0) return [];
  const firstUs = new Map<string, TimeUs>();
  for (const { station, timeUs } of readings) {
    const code = foldCode(station);
    firstUs.set(code, Math.min(timeUs, firstUs.get(code) ?? Infinity));
  }
  return periods.filter((period) => isWithin(period, firstUs.get(foldCode(period.station)) ?? NaN));
}

/** One event's readings, corrected. Periods that overlap apply in turn, so their shifts add. */
export function inPeriods<Given extends Reading>(
  readings: Given[],
  periods: readonly Period[],
): Given[] {
  return periodsOver(readings, periods).reduce((list, period) => {
    const code = foldCode(period.station);
    return list.map((one) => (foldCode(one.station) === code ? corrected(one, period) : one));
  }, readings);
}

function corrected<Given extends Reading>(reading: Given, period: Period): Given {
  const { timeUs, polarity, phase } = reading;
  return {
    ...reading,
    timeUs: addSeconds(timeUs, period.shiftS),
    ...(period.isReversed && polarity && { polarity: OPPOSITE[polarity] }),
    ...(period.isClockUntrusted && (phase === 'P' || phase === 'S') && { isClockUntrusted: true }),
  };
}

/** Whether two periods mend the same kind of fault of one station, at some same time. */
export function areAlike(one: Period, other: Period): boolean {
  return (
    foldCode(one.station) === foldCode(other.station) &&
    (one.fromUs ?? -Infinity) <= (other.toUs ?? Infinity) &&
    (other.fromUs ?? -Infinity) <= (one.toUs ?? Infinity) &&
    (['shiftS', 'isReversed', 'isClockUntrusted'] as const).some((key) => one[key] && other[key])
  );
}
