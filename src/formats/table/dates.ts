import { InputError } from '#core/problem';
import { isCalendarDay } from '#core/time';
import { DEFAULT_FIRST_YEAR, fullYear, type DateOrder } from '../text/options';
import type { CellContext } from './column';
import { problems } from './messages';

export type Day = Readonly<{ year: number; month: number; day: number }>;

const MONTHS = [
  'january enero janeiro janvier gennaio',
  'february febrero fevereiro fevrier febbraio',
  'march marzo marco mars',
  'april abril avril aprile',
  'may mayo maio maggio',
  'june junio junho juin giugno',
  'july julio julho juillet luglio',
  'august agosto aout',
  'september septiembre setiembre setembro septembre settembre',
  'october octubre outubro octobre ottobre oktober',
  'november noviembre novembro novembre',
  'december diciembre dezembro decembre dicembre dezember',
].map((names) => names.split(' '));
const ROMAN_MONTHS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');
const FILLER =
  /^(de|del|of|at|a|las?|st|nd|rd|th|t|(mon|tue|wed|thu|fri|sat|sun|lun|martes|mie|jue|vie|sab|dom)[a-z]*)$/;

/** Times in microseconds stay exact between these years. */
const YEAR_RANGE = [1700, 2250] as const;

function tokens(written: string): string[] {
  const compact = /^(\d{4}|\d\d)(\d\d)(\d\d)t?$/.exec(written.trim());
  if (compact) return compact.slice(1);
  return (written.match(/\d+|[a-z]+/g) ?? []).filter((token) => !FILLER.test(token));
}

function monthNumber(word: string): number {
  if (ROMAN_MONTHS.includes(word)) return ROMAN_MONTHS.indexOf(word) + 1;
  if (word.length < 3) return 0;
  return MONTHS.findIndex((names) => names.some((name) => name.startsWith(word))) + 1;
}

/** The orders in which three numbers could be a date, when nothing else is known. */
function possibleOrders(written: string): DateOrder[] {
  const parts = tokens(written);
  if (parts.length !== 3 || parts[0].length === 4 || /[a-z]/.test(parts.join(''))) return [];
  const [first, second] = parts.map(Number);
  if (first > 31 || /^\d{6}t?$/.test(written.trim())) return ['ymd'];
  if (first > 12) return ['dmy'];
  return second > 12 ? ['mdy'] : ['dmy', 'mdy'];
}

/**
 * A parser of the dates of one column, given in lower case without accents. It gives null for what
 * is no date. `allDates` is asked only if the order of day and month is in doubt.
 */
export function dayParser(
  { dateOrder, firstYear = DEFAULT_FIRST_YEAR, warn }: CellContext,
  allDates: () => string[],
): (written: string) => Day | null {
  let shown: Set<DateOrder> | undefined;
  const orderOf = (written: string, [first, second]: string[]): DateOrder => {
    if (dateOrder) return dateOrder;
    shown ??= new Set(
      [written, ...new Set(allDates())]
        .map(possibleOrders)
        .filter(({ length }) => length === 1)
        .flat(),
    );
    if (shown.has('ymd')) return 'ymd';
    if (shown.size === 1) return [...shown][0];
    if (shown.size === 0 && Number(first) === Number(second)) return 'dmy';
    throw new InputError(problems.ambiguousDate(written.trim()));
  };
  const arrange = (written: string, parts: string[]): string[] => {
    const [first, second, third] = parts;
    if (first.length === 4) return parts;
    if (monthNumber(first)) return [third, first, second];
    if (monthNumber(second)) {
      const isYearFirst = third.length <= 2 && (Number(first) > 31 || dateOrder === 'ymd');
      return isYearFirst ? parts : [third, second, first];
    }
    const orders = { ymd: parts, dmy: [third, second, first], mdy: [third, first, second] };
    return orders[orderOf(written, parts)];
  };
  return (written) => {
    const parts = tokens(written);
    if (parts.length === 2) return dayOfYear(parts);
    if (parts.length !== 3) return null;
    const [yearText, monthText, dayText] = arrange(written, parts);
    const isShort = yearText.length <= 2;
    const year = isShort ? fullYear(Number(yearText), firstYear) : Number(yearText);
    const [month, day] = [monthNumber(monthText) || Number(monthText), Number(dayText)];
    if (!isKnownYear(year) || !isCalendarDay(year, month, day)) return null;
    if (isShort) warn?.(problems.shortYear(written.trim(), `${year}-${month}-${day}`, firstYear));
    return { year, month, day };
  };
}

/** 1986-194, as recorders write it. The day overflows January, which `fromCalendar` allows. */
function dayOfYear([yearText, dayText]: string[]): Day | null {
  const [year, day] = [Number(yearText), Number(dayText)];
  const days = isCalendarDay(year, 2, 29) ? 366 : 365;
  const isValid = isKnownYear(year) && dayText.length === 3 && day >= 1 && day <= days;
  return isValid ? { year, month: 1, day } : null;
}

function isKnownYear(year: number): boolean {
  return year >= YEAR_RANGE[0] && year <= YEAR_RANGE[1];
}
