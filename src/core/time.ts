/** UTC in whole microseconds since 1970, negative before it. Exact from 1685 to 2255. */
export type TimeUs = number;

export const US_PER_S = 1_000_000;
const US_PER_MS = 1000;

/** Month and day count from 1. */
export type Calendar = Readonly<{
  year: number;
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
}>;

/** Fields may overflow (minute 60, second 123.5), as they do on phase cards. */
export function fromCalendar({ year, month, day, hour, minute, second }: Calendar): TimeUs {
  return Date.UTC(year, month - 1, day, hour, minute) * US_PER_MS + Math.round(second * US_PER_S);
}

export function toCalendar(timeUs: TimeUs): Calendar {
  const date = new Date(Math.floor(timeUs / US_PER_MS));
  const usPerMinute = 60 * US_PER_S;
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: (((timeUs % usPerMinute) + usPerMinute) % usPerMinute) / US_PER_S,
  };
}

export function addSeconds(timeUs: TimeUs, seconds: number): TimeUs {
  return timeUs + Math.round(seconds * US_PER_S);
}

export function secondsBetween(fromUs: TimeUs, toUs: TimeUs): number {
  return (toUs - fromUs) / US_PER_S;
}

/** Rounds to that many decimals of a second. */
export function roundTime(timeUs: TimeUs, decimals: number): TimeUs {
  const stepUs = 10 ** (6 - decimals);
  return Math.round(timeUs / stepUs) * stepUs;
}

/** ISO 8601. Unless told how many, it gives 3 decimals, or 6 where the time needs them. */
export function formatIso(timeUs: TimeUs, decimals = timeUs % US_PER_MS === 0 ? 3 : 6): string {
  const roundedUs = roundTime(timeUs, decimals);
  const wholeS = Math.floor(roundedUs / US_PER_S);
  const digits = String(roundedUs - wholeS * US_PER_S).padStart(6, '0');
  const fraction = decimals > 0 ? `.${digits.slice(0, decimals)}` : '';
  return `${new Date(wholeS * 1000).toISOString().slice(0, 19)}${fraction}Z`;
}

/** From midnight to the last instant of its day. */
export const LAST_OF_DAY_US = 86_400 * US_PER_S - 1;

const ISO_TIME = /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?Z?$/;

/** Strict ISO 8601 in UTC, or null. The spellings that people type are read in `formats`. */
export function parseIso(written: string): TimeUs | null {
  const match = ISO_TIME.exec(written.trim());
  if (!match) return null;
  const [year, month, day, hour, minute, second] = match.slice(1).map((part) => Number(part ?? 0));
  if (!isCalendarDay(year, month, day) || hour > 23 || minute > 59 || second >= 61) return null;
  return fromCalendar({ year, month, day, hour, minute, second });
}

export function isCalendarDay(year: number, month: number, day: number): boolean {
  const date = new Date(Date.UTC(year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}

/** YYDDDHHMM, as instrument logs date an epoch, from 1950 to 2049; null if it is anything else. */
export function parseDayStamp(written: string): TimeUs | null {
  const match = /^(\d\d)(\d{3})([01]\d|2[0-3])([0-5]\d)$/.exec(written.trim());
  if (!match) return null;
  const [short, day, hour, minute] = match.slice(1).map(Number);
  const year = short + (short < 50 ? 2000 : 1900);
  const timeUs = fromCalendar({ year, month: 1, day, hour, minute, second: 0 });
  return toCalendar(timeUs).year === year ? timeUs : null;
}
