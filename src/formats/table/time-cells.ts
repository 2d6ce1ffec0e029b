import { InputError } from '#core/problem';
import { addSeconds, formatIso, fromCalendar, type TimeUs } from '#core/time';
import { required, type CellContext, type CellType, type Column, type Spread } from './column';
import { dayParser, type Day } from './dates';
import { problems } from './messages';
import { plainSigns } from './number-cells';
import { SERIAL_DAY_OF_1970 } from './workbook-cells';

const ISO = /^\d{4}-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?Z?$/;
const SECONDS = String.raw`(\d{1,3}(?:[.,]\d*)?)`;
const UTC = String.raw`(?: ?\(?(?:z|utc?|gmt|t\.?u\.?c?)\)?)?`;
const TAIL = String.raw` ?([ap]\.? ?m\.?)?(?:h|hrs?\.?|horas)?${UTC} ?(?:([+-])(\d\d?):?(\d\d)?)?${UTC}$`;
/** Each gives date, hour, minute, seconds, half of the day, and the zone's sign, hours, minutes. */
const CLOCKS = [
  String.raw`^(.*?)(?<!\d)(\d\d?) ?[:h] ?(\d\d?)(?: ?[:m ] ?${SECONDS}s?)?`,
  String.raw`^(\d{8}|\d{6}|\d{4}-\d\d-\d\d)[t _]?(\d\d)(\d\d) ?(\d\d(?:[.,]\d*)?)`,
  String.raw`^(\w+[ /.-]+\w+[ /.-]+\d+|\d{8}|\d{6})[t _-]+(\d\d?)[ .-]+(\d\d?)[ .-]+${SECONDS}`,
  String.raw`^(\d{4}[.,]\d{3})[.,](\d\d)\.(\d\d)\.${SECONDS}`,
].map((clock) => new RegExp(clock + TAIL));
const MAX_TIME_LENGTH = 80;
/** "23:15:04 28/03/1982" and "Sun Mar 28 23:15:04 UTC 1982" have a date after the clock. */
const CLOCK_FIRST =
  /^([a-z]+ [a-z]+ \d\d? )?(\d\d?:\d\d:[\d.,]*\d(?: [ap]m)?(?: utc| gmt)?),? (\d{4}|\d+[-/.]\w+[-/.]\d+)$/;
/** A spreadsheet's date, from 1927 on. With fewer decimals it would not hold the seconds. */
const SERIAL_DAYS = /^[1-9]\d{4}[.,]\d{5,}$/;
/** A date, then HHMMSS as a number, which has lost its first zeros. */
const BARE_CLOCK = /^(\d{8}|\d{6}|\d+[-/.]\w+[-/.]\d+) (\d{1,6})([.,]\d+)?$/;
const OWN_ZONE =
  /(z|utc?|gmt|t\.?u\.?c?)\)?$|(:\d\d|\d{6}|utc|gmt)([.,]\d*)? ?[+−-]\d\d?(:?\d\d)?$/i;
/** Data centres end an epoch that is still open in 2599, 2999 or 9999. */
const STILL_OPEN =
  /^(\d\d?[-/. ]\w+[-/. ]|[a-z]+ \d\d?, )?(2[3-9]|[3-9]\d)\d\d([-/.,T ]|1231|0101|$)|^(open|present|now|current|active|ongoing|abiert[ao]|presente|actual(idad)?|activ[ao]|vigente)$/i;
const ZERO = '0'.charCodeAt(0);
const MS_PER_DAY = 86_400_000;
const IDLE_UNITS = 'utc gmt ut tu tuc z iso iso8601'.split(' ');

type Parts = Readonly<{ date: string; secondOfDay?: number; hasSeconds?: boolean }>;

function splitTime(written: string): Parts {
  if (written.length > MAX_TIME_LENGTH) return { date: '' };
  const plain = plainSigns(written)
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/\s+/g, ' ')
    .toLowerCase()
    .replace(CLOCK_FIRST, '$1$3 $2');
  for (const clock of CLOCKS) {
    const match = clock.exec(plain);
    if (!match) continue;
    const [, date, hours, minutes, seconds, half, sign, zoneHours = 0, zoneMinutes = 0] = match;
    const hour = half ? (Number(hours) % 12) + (half[0] === 'p' ? 12 : 0) : Number(hours);
    if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(zoneHours) > 14) break;
    const zoneMin = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
    // Seconds may pass 60: notebooks count S from the minute of P.
    const second = Number(seconds?.replace(',', '.') ?? 0);
    const secondOfDay = (hour * 60 + Number(minutes) - zoneMin) * 60 + second;
    return { date, secondOfDay, hasSeconds: seconds !== undefined };
  }
  return { date: plain };
}

function instantCell(needsClock: boolean): CellType<TimeUs> {
  return {
    units: Object.fromEntries([...IDLE_UNITS, 'hhmmss', 'yyyymmdd'].map((unit) => [unit, 0])),
    isTime: true,
    parser(context) {
      const withColons = clockMender(context);
      const allDates = (): string[] =>
        (context.cells?.() ?? []).map((cell) => splitTime(withColons(cell)).date);
      const parseDay = dayParser(context, allDates);
      let last: { date: string; midnightUs: TimeUs | null } | undefined;
      const midnightOf = (date: string): TimeUs | null => {
        if (last?.date !== date) last = { date, midnightUs: midnight(parseDay(date)) };
        return last.midnightUs;
      };
      const parse = (written: string): TimeUs => {
        const { date, secondOfDay, hasSeconds } = ISO.test(written)
          ? splitIso(written)
          : splitTime(withColons(written));
        const midnightUs = midnightOf(date);
        if (midnightUs === null && SERIAL_DAYS.test(written)) {
          const days =
            Number(written.replace(',', '.')) -
            (context.serialDayOf1970 ?? SERIAL_DAY_OF_1970[1900]);
          const timeUs = 1000 * Math.round(days * MS_PER_DAY);
          context.warn?.(problems.serialTime(written, formatIso(timeUs)));
          return timeUs;
        }
        if (midnightUs === null && /^[1-9]\d{4} ?$/.test(date))
          throw new InputError(problems.serialDate(date.trim()));
        if (midnightUs === null || (needsClock && secondOfDay === undefined)) {
          throw new InputError(problems.notTime(written));
        }
        if (needsClock && !hasSeconds) context.warn?.(problems.noSeconds(written));
        return addSeconds(midnightUs, secondOfDay ?? 0);
      };
      const { zoneMin } = context;
      if (zoneMin === undefined) return parse;
      return (written) => {
        if (OWN_ZONE.test(written)) return parse(written);
        if (zoneMin === null) throw new InputError(problems.localTime);
        return addSeconds(parse(written), -60 * zoneMin);
      };
    },
  };
}

/** 803 is 00:08:03 where the column is HHMMSS, as its other cells show. Alone it might be 08:03. */
function clockMender({ cells, warn }: CellContext): (written: string) => string {
  let isHhmmss: boolean | undefined;
  return (written) => {
    const [, date, digits, decimals = ''] = BARE_CLOCK.exec(written) ?? [];
    if (!date) return written;
    isHhmmss ??= (cells?.() ?? []).some((cell) => (BARE_CLOCK.exec(cell)?.[2].length ?? 0) > 4);
    const isShort = digits.length < 6;
    if (isShort && (!isHhmmss || Number(digits.slice(-2)) > 59)) return written;
    const clock = digits.padStart(6, '0').replace(/(..)(..)(..)/, '$1:$2:$3') + decimals;
    if (isShort) warn?.(problems.bareClock(digits + decimals, clock));
    return `${date} ${clock}`;
  };
}

/** Nearly every cell of a large table is of this form, and needs no searching. */
function splitIso(written: string): Parts {
  const minutes = twoDigits(written, 11) * 60 + twoDigits(written, 14);
  const secondOfDay = minutes * 60 + parseFloat(written.slice(17));
  return { date: written.slice(0, 10), secondOfDay, hasSeconds: true };
}

function twoDigits(written: string, at: number): number {
  return 10 * (written.charCodeAt(at) - ZERO) + written.charCodeAt(at + 1) - ZERO;
}

function midnight(day: Day | null): TimeUs | null {
  return (
    day &&
    fromCalendar({ year: day.year, month: day.month, day: day.day, hour: 0, minute: 0, second: 0 })
  );
}

/** A date with a time of day: UTC, unless it names its zone. */
export const timeCell = instantCell(true);
/** As `timeCell`, but a date alone stands for its midnight. */
export const dateCell = instantCell(false);
/** As `dateCell`, and infinite for an epoch that is still open. */
export const endCell: CellType<TimeUs> = {
  ...dateCell,
  parser(context) {
    const parse = dateCell.parser(context);
    return (written) => (STILL_OPEN.test(written) ? Infinity : parse(written));
  },
};

const DATE = ['date', 'fecha', 'day', 'dia', 'yyyymmdd'];
const YEAR = ['year', 'año', 'anio', 'yr', 'yyyy', 'yy', 'aaaa', 'aa'];
const MONTH = ['month', 'mes', 'mo', 'mon', 'mm'];
const DAY = ['day', 'dia', 'dy', 'dd'];
const DAY_OF_YEAR = ['day of year', 'doy', 'jday', 'julian day', 'día juliano', 'día del año'];
const HOUR = ['hour', 'hora', 'hr', 'hh', 'h'];
const MINUTE = ['minute', 'minuto', 'minutos', 'min', 'mn', 'mi', 'mm', 'm'];
const HOUR_MINUTE = ['hrmn', 'hhmm', 'hrmm', 'hhmn'];
const SECOND = ['second', 'seconds', 'segundo', 'segundos', 'sec', 'seg', 'ss', 's'];

function withColon(hourMinute: string): string {
  return hourMinute.includes(':')
    ? hourMinute
    : hourMinute
        .replace(' ', '0')
        .padStart(4, '0')
        .replace(/^(..)(..)$/, '$1:$2');
}

function hasDate(clock: string): boolean {
  return /\d[-/]\w+[-/]\d/.test(clock);
}

/** One of several times in a row, which may share a column of dates. */
export function namedTimeColumn(names: readonly string[]): Column<TimeUs> {
  const join = ([clock, date]: string[]): string =>
    !/\d/.test(clock) || hasDate(clock) ? clock : `${date} ${clock}`;
  return required(timeCell, names, [{ parts: [names, DATE], needed: 2, join, sharesLast: true }]);
}

/** A time in one column, or spread over date and time, or year to seconds. */
export function timeColumn(ownNames: readonly string[]): Column<TimeUs> {
  const names = [
    ...ownNames,
    'time',
    'datetime',
    'timestamp',
    'date time',
    'fecha hora',
    'fecha y hora',
    'hora',
    'tiempo',
    'hhmmss',
  ];
  const spread = (parts: string[][], join: Spread['join']): Spread => ({
    parts,
    needed: parts.length,
    join: (cells) => (cells.some(Boolean) ? join(cells) : ''),
  });
  return required(
    timeCell,
    [...names, 'date', 'fecha', 'utc'],
    [
      spread(
        [HOUR, MINUTE, SECOND, YEAR, MONTH, DAY],
        (cells) => `${cells.slice(3).join('-')} ${cells.slice(0, 3).join(':')}`,
      ),
      spread(
        [HOUR_MINUTE, SECOND, YEAR, MONTH, DAY],
        ([clock, seconds, ...date]) => `${date.join('-')} ${withColon(clock)}:${seconds}`,
      ),
      spread(
        [HOUR, MINUTE, SECOND, YEAR, DAY_OF_YEAR],
        ([h, m, s, y, d]) => `${y}-${d.padStart(3, '0')} ${h}:${m}:${s}`,
      ),
      spread([YEAR, MONTH, DAY, names], ([y, m, d, clock]) =>
        hasDate(clock) ? clock : `${y}-${m}-${d} ${clock}`,
      ),
      spread([YEAR, DAY_OF_YEAR, names], ([y, d, clock]) =>
        hasDate(clock) ? clock : `${y}-${d.padStart(3, '0')} ${clock}`,
      ),
      spread(
        [DATE, HOUR_MINUTE, SECOND],
        ([date, clock, seconds]) => `${date} ${withColon(clock)}:${seconds}`,
      ),
      spread([DATE, HOUR, MINUTE, SECOND], ([date, ...clock]) => `${date} ${clock.join(':')}`),
      spread([DATE, names, SECOND], ([date, clock, seconds]) => `${date} ${clock}:${seconds}`),
      spread([DATE, names], ([date, clock]) => (hasDate(clock) ? clock : `${date} ${clock}`)),
    ],
  );
}
