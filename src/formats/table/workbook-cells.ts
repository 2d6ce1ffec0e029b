// What a workbook stores in a cell (ECMA-376, part 1, section 18), as the text that a user would type.

/** What a number's format says of it: that it is a date or a time, or how many digits it shows. */
export type Look = 'date' | number;

export type Book = Readonly<{ strings: string[]; looks: Look[]; serialDayOf1970: number }>;
export type StoredCell = { type?: string; style: number; value?: string; formula?: string };

/** A spreadsheet counts days from 1900, or, as on old Macs, from 1904. */
export const SERIAL_DAY_OF_1970 = { 1900: 25_569, 1904: 24_107 };
const MS_PER_DAY = 86_400_000;
/** A time of day alone is kept as a moment on one of the first days. */
const FIRST_REAL_DAY = 3;
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
];
const LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi;
const MAX_FORMAT_LENGTH = 255;

export function lookOf(formatId: number, code?: string): Look {
  if (code === undefined)
    return BUILT_IN_DATES.some(([from, to]) => formatId >= from && formatId <= to) ? 'date' : 0;
  const shown = code.slice(0, MAX_FORMAT_LENGTH).replace(LITERALS, '');
  if (/^0+$/.test(shown)) return shown.length;
  return /[ymdhs]/i.test(shown) && !/general|standard/i.test(shown) ? 'date' : 0;
}

/** _x000A_ stands for a character that XML cannot carry. */
export function unescaped(written: string): string {
  return written.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

export function cellText({ type = 'n', style, value, formula }: StoredCell, book: Book): string {
  // A formula that was never calculated has no result, which is not the same as an empty cell.
  if (!value) return formula !== undefined && type !== 'str' ? `=${formula}` : '';
  if (type === 's') return book.strings[Number(value)] ?? '#REF!';
  if (type === 'b') return String(value === '1' || value === 'true');
  if (type === 'd') return value.replace(/^1899-12-3.T|T00:00:00(\.0+)?Z?$/, '');
  if (type !== 'n') return unescaped(value).trim();
  const [number, look] = [Number(value), book.looks[style] ?? 0];
  if (look === 'date') return dateText(number, book);
  // Station 007 is often the number 7, shown with the format 000.
  if (Number.isInteger(number) && number >= 0) return String(number).padStart(look, '0');
  // A fourth decimal keeps a true number from being taken for thousands.
  return Number.isNaN(number) ? value : String(number).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
}

function dateText(days: number, { serialDayOf1970 }: Book): string {
  const date = new Date(Math.round((days - serialDayOf1970) * MS_PER_DAY));
  if (Number.isNaN(date.getTime())) return '#VALUE!';
  const iso = date.toISOString();
  return days >= 0 && days < FIRST_REAL_DAY ? iso.slice(11, 23) : iso.replace('T00:00:00.000Z', '');
}
