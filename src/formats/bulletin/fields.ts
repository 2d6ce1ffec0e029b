import { isCalendarDay, fromCalendar, type Calendar, type TimeUs } from '#core/time';
import type { CardReader } from '../hypo71/card';
import { problems } from './messages';

export type Span = readonly [from: number, to: number];
export type Limits = readonly [least: number, most: number];

export const LIMITS = {
  latitude: [-90, 90],
  longitude: [-180, 360],
  depth: [-10, 800],
  magnitude: [-10, 10],
  /** Where a magnitude must be written, −9 or 9.9 stands for none. */
  givenMagnitude: [-8, 9.8],
  elevation: [-12_000, 9000],
  error: [0, 1e6],
  gap: [0, 360],
} as const satisfies Record<string, Limits>;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const [FIRST_YEAR, LAST_YEAR] = [1700, 2250];

/** NaN unless it is written as a plain number: `Number` would take "" and "0x1f". */
export function decimalOf(written: string): number {
  return DECIMAL.test(written) ? Number(written) : NaN;
}

export function isWithin(value: number, [least, most]: Limits): boolean {
  return value >= least && value <= most;
}

/** Null for a blank field, or the stars with which Fortran fills one that overflows. */
export function optionalField(
  cards: CardReader,
  span: Span,
  name: string,
  limits: Limits,
): number | null {
  const written = cards.text(...span);
  if (/^\**$/.test(written)) return null;
  if (cards.isCutShort(span[1])) cards.fail(problems.cutLine, span[0]);
  const value = decimalOf(written.replace(',', '.'));
  return isWithin(value, limits) ? value : cards.fail(problems.badValue(name, written), span[0]);
}

/** Null for a day that does not exist. Hours, minutes and seconds may run over a little. */
export function checkedTime(calendar: Calendar): TimeUs | null {
  const { year, month, day, hour, minute, second } = calendar;
  const isSound =
    [year, month, day, hour, minute].every(Number.isInteger) &&
    isWithin(year, [FIRST_YEAR, LAST_YEAR]) &&
    isCalendarDay(year, month, day) &&
    isWithin(hour, [0, 48]) &&
    isWithin(minute, [0, 99]) &&
    isWithin(second, [-60, 1000]);
  return isSound ? fromCalendar(calendar) : null;
}

/** East of 180° is west. Other longitudes keep their digits exactly. */
export function signedLongitude(degrees: number): number {
  return degrees > 180 ? Number((degrees - 360).toFixed(9)) : degrees;
}
