import { fromCalendar, isCalendarDay, type Calendar, type TimeUs } from '#core/time';
import type { Site } from '#core/trace';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?$/;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Every byte as one character, so that columns stay where they are. */
export function latin1(bytes: Uint8Array, offset: number, length: number): string {
  const whole = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return whole.toString('latin1', offset, offset + length);
}

/** A field that ends at a NUL or is padded with blanks. */
export function paddedText(bytes: Uint8Array, offset: number, length: number): string {
  return latin1(bytes, offset, length).split('\0', 1)[0].trim();
}

/** Columns count from 1 and include both ends, as the formats' manuals give them. */
export function columns(line: string, first: number, last = first): string {
  return line.slice(first - 1, last).trim();
}

/** NaN unless it is a plain or Fortran number: `Number` would take a blank for zero. */
export function decimal(written: string | undefined): number {
  const trimmed = written?.trim().replace('−', '-') ?? '';
  return DECIMAL.test(trimmed) ? Number(trimmed.replace(/d/i, 'e')) : NaN;
}

export function isWithin(value: number, least: number, most: number): boolean {
  return value >= least && value <= most;
}

/** Null for a date that does not exist. Seconds may overflow, as old writers let them. */
export function checkedTime(calendar: Calendar): TimeUs | null {
  const { year, month, day, hour, minute, second } = calendar;
  const isSound =
    isWithin(year, 1800, 2200) &&
    isCalendarDay(year, month, day) &&
    isWithin(hour, 0, 24) &&
    isWithin(minute, 0, 60) &&
    isWithin(second, -60, 1000);
  return isSound ? fromCalendar(calendar) : null;
}

export function dayOfYear({ year, month, day }: Calendar): number {
  return 1 + (Date.UTC(year, month - 1, day) - Date.UTC(year, 0, 1)) / 86_400_000;
}

/** Headers that were never filled in hold 0, 0 or numbers off the globe. */
export function checkedSite(
  latitude: number,
  longitude: number,
  elevationM: number,
): Site | undefined {
  if (!isWithin(latitude, -90, 90) || !isWithin(longitude, -180, 360)) return undefined;
  if (latitude === 0 && longitude === 0) return undefined;
  return {
    latitude,
    longitude: longitude > 180 ? longitude - 360 : longitude,
    elevationM: isWithin(elevationM, -12_000, 9000) ? elevationM : null,
  };
}
