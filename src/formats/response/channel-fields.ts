import { addSeconds, fromCalendar, type TimeUs } from '#core/time';
import type { Orientation } from '#core/trace';
import { checkedTime, isWithin } from '../waveform/fields';
import { reasons } from './messages';
import { Unusable } from './stages';

const BY_MONTH = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?!\d)/;
const BY_DAY = /^(\d{4})[,./-](\d{1,3})(?!\d)/;
const CLOCK =
  /^(?:[T ,.]+(\d\d?)(?:[:.](\d\d?)(?:[:.](\d\d?(?:\.\d*)?))?)?)? *(?:Z|UTC|([+-])(\d\d):?(\d\d)?)?$/;

/** An epoch's end or start, by month or by day of the year. Years such as 2599 mean no limit. */
export function epochLimit(written: string | undefined): TimeUs | null {
  const plain = written?.trim().toUpperCase() ?? '';
  if (!/\d/.test(plain)) return null;
  const date = BY_MONTH.exec(plain) ?? BY_DAY.exec(plain);
  const clock = date && CLOCK.exec(plain.slice(date[0].length));
  if (!date || !clock) throw new Unusable(reasons.badDate(plain));
  const [year, ...rest] = date.slice(1).map(Number);
  if (!isWithin(year, 1800, 2200)) return null;
  const [hour, minute, second, , zoneHours, zoneMinutes] = clock
    .slice(1)
    .map((part) => Number(part ?? 0));
  const calendar = {
    year,
    month: rest.length === 2 ? rest[0] : 1,
    day: rest[rest.length - 1],
    hour,
    minute,
    second,
  };
  const timeUs =
    rest.length === 1 && isWithin(calendar.day, 1, 366)
      ? fromCalendar(calendar)
      : checkedTime(calendar);
  if (timeUs === null) throw new Unusable(reasons.badDate(plain));
  return addSeconds(timeUs, (clock[4] === '-' ? 60 : -60) * (60 * zoneHours + zoneMinutes));
}

/** Files write an empty location as `??` or `--`. */
export function locationCode(written = ''): string {
  return /^\s*(?:\?\?|--)\s*$/.test(written) ? '' : written;
}

export function checkedOrientation(azimuthDeg: number, dipDeg: number): Orientation | undefined {
  if (Math.abs(dipDeg) === 90) return { azimuthDeg: 0, dipDeg };
  if (!isWithin(azimuthDeg, -360, 360) || !isWithin(dipDeg, -90, 90)) return undefined;
  return { azimuthDeg: (azimuthDeg + 360) % 360, dipDeg };
}
