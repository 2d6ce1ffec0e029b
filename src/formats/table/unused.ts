import type { Problem } from '#core/problem';
import type { Table } from './column';
import type { Header } from './header';
import { problems } from './messages';
import type { RawRow, Sheet } from './sheet';
import { saysUtc, speaksOfLocalTime, zoneInTitle } from './zones';

type Remark = Readonly<{ line: number; problem: Problem }>;

const NUMBER = /^[+−-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?( ?[a-z]{1,4})?$/i;
const LEAST_NUMBERS_IN_ROW = 3;
const HINTED_NAMES = 4;

function isNumber(written: string): boolean {
  return written.length < 40 && NUMBER.test(written);
}

/** The columns that hold mostly numbers, and that nothing reads. */
export function unusedColumns(table: Table, header: Header, rows: readonly RawRow[]): Problem[] {
  const used = new Set(header.matches.flatMap(({ indexes }) => indexes));
  const titles = header.cells.flatMap((title, index) => {
    if (used.has(index)) return [];
    const filled = rows
      .map(({ cells }) => cells[index] ?? '')
      .filter((cell) => /[^-?.]/.test(cell));
    const isNumeric = filled.filter(isNumber).length > filled.length / 2;
    return isNumeric && !table.readsOther?.(title, filled) ? title || `#${index + 1}` : [];
  });
  if (titles.length === 0) return [];
  const lacking = Object.entries(table.columns)
    .filter(([key]) => !header.matches.some((match) => match.key === key))
    .map(([, { names }]) => names[0]);
  return [problems.unusedColumns(titles, lacking.slice(0, HINTED_NAMES))];
}

/** Lines above the header that are no title: they hold as many numbers as words. */
export function unusedOpening({ opening }: Sheet, headerLine: number): Remark[] {
  const lines = opening.filter(({ line, written }) => {
    if (line >= headerLine || /^\s*#/.test(written)) return false;
    const words = written.split(/[\s,;|"]+/).filter(Boolean);
    const numbers = words.filter(isNumber).length;
    return numbers >= LEAST_NUMBERS_IN_ROW && 2 * numbers >= words.length;
  });
  if (lines.length === 0) return [];
  return [{ line: lines[0].line, problem: problems.aboveHeader(lines.length, headerLine) }];
}

/** Signs that a time which names no zone, or its date, is not UTC after all. */
export function zoneDoubts(
  { opening }: Sheet,
  header: Header,
  headerLine: number,
  rows: readonly RawRow[],
  footer: readonly RawRow[],
): Remark[] {
  const time = header.matches.find(({ column }) => column.cell.isTime && column.need !== 'nothing');
  if (!time || time.zone !== undefined) return [];
  const titles = time.indexes.map((index) => header.cells[index]);
  if (titles.some(saysUtc)) {
    const isShared = titles.length === 2 && !saysUtc(titles[0]) && header.cells.some(zoneInTitle);
    return isShared ? [{ line: headerLine, problem: problems.sharedDate(titles[0]) }] : [];
  }
  if (time.indexes.some((index) => /:\d\d[\d.]*(z|[+-]\d[\d:]+)$/i.test(rows[0].cells[index])))
    return [];
  const said = [
    ...opening.filter(({ line }) => line < headerLine),
    ...footer.map(({ line, cells }) => ({ line, written: cells.join(' ') })),
  ].find(({ written }) => speaksOfLocalTime(written));
  return said ? [{ line: said.line, problem: problems.localTimeNoted(titles.at(-1)!) }] : [];
}
