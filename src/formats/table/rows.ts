import { InputError, type Place, type Problem } from '#core/problem';
import type { ReadOptions } from '../text/options';
import { fold, type CellContext, type Table } from './column';
import { removeFormulaGuard } from './csv-writer';
import { footerStart, isTotal } from './footer';
import type { Header, Match } from './header';
import { problems } from './messages';
import { GROUPED_OR_DECIMAL } from './number-cells';
import { MAX_CELL_LENGTH, type Candidate, type RawRow, type Sheet } from './sheet';
import { isUnitsRow, statedUnit } from './units';
import { unusedColumns, unusedOpening, zoneDoubts } from './unused';
import { zoneInTitle } from './zones';

/** What people write for a value that they do not have. */
export const GAP =
  /^(#?n[/.]?[adc]\.?|s[/.][dm]\.?|nan|null|none|[-–—?.*]+|unknown|desconocid[oa]|pendiente|pending|en revisi[oó]n|(no|not|non|n[aã]o|sin|sem|sans) (calcul|determin|dispon|avail|comput|da[td]|magnitud|valor|value|inform|aplica|applica)\p{L}*\.?)$/iu;
/** A fault of the whole column, which no row's absence would mend. */
const QUESTIONS = ['ambiguous-date', 'local-time'];
const MOST_KNOWN_CELLS = 2000;

/** A line of a sheet, taken as the header of a table. */
export type Fit = Readonly<{ sheet: Sheet; candidate: Candidate; header: Header }>;

type Field = Readonly<{ key: string; read(cells: string[]): unknown }>;

/** Turns the rows under a header into values, under the keys of the table's columns. */
export function readRows(
  { sheet, candidate, header }: Fit,
  table: Table,
  options: ReadOptions,
): object[] {
  const at = (line: number): Place => ({ file: sheet.name, line });
  const { fitRow } = table;
  const data = candidate.rowsBelow().filter((row) => isData(row, header));
  const rows = fitRow
    ? data.map((row) => ({ ...row, cells: fitRow(header.cells, row.cells) }))
    : data;
  const footer = rows.splice(footerStart(rows, header, sheet.openLine));
  for (const row of footer)
    options.warn?.({
      ...(isTotal(row) ? problems.totalRow : problems.noteRow),
      place: at(row.line),
    });
  const hasUnits = rows.length > 0 && isUnitsRow(rows[0].cells, header);
  const unitCells = hasUnits ? rows.shift()!.cells : [];
  if (rows.length === 0) throw new InputError(problems.noRows, at(candidate.line));

  let line = candidate.line;
  const said = new Set<string>();
  const warnOnce = (found: Problem): void => {
    if (!said.has(found.code)) options.warn?.({ ...found, place: at(line) });
    said.add(found.code);
  };
  const values: object[] = [];
  let firstFault: Problem | undefined;
  const fields = header.matches.map((match) => {
    checkSingle(match, header, at(line));
    const stated = statedUnit(match, header, unitCells, at(line));
    const dateOrder = options.dateOrder ?? stated.dateOrder;
    const { serialDayOf1970 } = sheet;
    const zoneMin = zoneMinOf(match, header, options, warnOnce);
    const context = { ...options, dateOrder, unit: stated.unit, zoneMin, serialDayOf1970 };
    return fieldReader(match, header, rows, { ...context, warn: warnOnce });
  });
  const readExtra = extraReader(header);
  rows.forEach((row) => {
    line = row.line;
    try {
      checkShape(row, header, rows, sheet, warnOnce);
      values.push(valueOfRow(row, fields, readExtra));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const found = { ...error.problem, place: at(line) };
      if (!options.skipBadRows || QUESTIONS.includes(found.code)) throw new InputError(found);
      firstFault ??= found;
      options.warn?.(problems.skipped(found));
    }
  });
  if (values.length === 0) throw new InputError(firstFault!);
  for (const found of unusedColumns(table, header, rows))
    options.warn?.({ ...found, place: at(candidate.line) });
  for (const { line, problem } of [
    ...unusedOpening(sheet, candidate.line),
    ...zoneDoubts(sheet, header, candidate.line, rows, footer),
  ])
    options.warn?.({ ...problem, place: at(line) });
  return values;
}

function valueOfRow(
  { line, cells }: RawRow,
  fields: readonly Field[],
  readExtra: (cells: string[]) => object | undefined,
): object {
  const value: Record<string, unknown> = { line };
  for (let at = 0; at < fields.length; at++) value[fields[at].key] = fields[at].read(cells);
  const extra = readExtra(cells);
  if (extra) value.extra = extra;
  return value;
}

function zoneMinOf(
  match: Match,
  header: Header,
  { utcOffsetH }: ReadOptions,
  warn: (found: Problem) => void,
): CellContext['zoneMin'] {
  if (match.zone !== 'local') return match.zone;
  if (utcOffsetH === undefined) return null;
  warn(problems.localTimeRead(zonedTitle(match, header), utcOffsetH));
  return Math.round(60 * utcOffsetH);
}

/** Of a local time's date and clock, the title that says so. */
function zonedTitle({ indexes }: Match, { cells }: Header): string {
  return indexes
    .map((index) => cells[index])
    .filter(zoneInTitle)
    .at(-1)!;
}

/** Not an empty row, nor the header again, as where files were joined. */
function isData({ cells, fault }: RawRow, header: Header): boolean {
  if (cells[0] && cells[0].length !== header.cells[0].length) return true;
  const isHeader = (cell: string, index: number): boolean =>
    cell.length === header.cells[index]?.length &&
    cell.toLowerCase() === header.cells[index].toLowerCase();
  return fault !== undefined || (cells.some(Boolean) && !cells.every(isHeader));
}

function checkSingle({ indexes }: Match, { cells, matches }: Header, place: Place): void {
  const title = cells[indexes[0]];
  const isUsed = (index: number): boolean => matches.some((one) => one.indexes.includes(index));
  if (cells.some((cell, index) => fold(cell) === fold(title) && fold(cell) && !isUsed(index))) {
    throw new InputError(problems.doubledColumn(title), place);
  }
}

function fieldReader(match: Match, header: Header, rows: RawRow[], context: CellContext): Field {
  const { key, column, indexes, join } = match;
  const title = header.cells[indexes[0]];
  const textOf = (cells: string[]): string =>
    join ? join(indexes.map((index) => cells[index] ?? '')) : (cells[indexes[0]] ?? '');
  let mark: '.' | ',' | null | undefined;
  const parse = column.cell.parser({
    ...context,
    cells: () => rows.map(({ cells }) => textOf(cells).slice(0, MAX_CELL_LENGTH)),
    decimalMark: () => (mark === undefined ? (mark = decimalMark(rows, header, indexes[0])) : mark),
  });
  const mayBeGap = column.need !== 'value' && !column.cell.isVerbatim;
  const valueOf = (written: string): unknown => {
    if (written === '' && column.need === 'value') throw new InputError(problems.emptyCell(title));
    if (written === '' || (mayBeGap && isGap(written))) return undefined;
    try {
      if (written.length > MAX_CELL_LENGTH)
        throw new InputError(problems.longCell(MAX_CELL_LENGTH));
      return parse(written);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const named = error.problem.code === 'local-time' ? zonedTitle(match, header) : title;
      throw new InputError(problems.inColumn(named, error.problem));
    }
  };
  if (column.cell.isTime) return { key, read: (cells) => valueOf(textOf(cells)) };
  // Names and codes come again and again. Rows share no list or object, which one might change.
  const known = new Map<string, unknown>();
  const read = (cells: string[]): unknown => {
    const written = textOf(cells);
    let value = known.get(written);
    if (value !== undefined) return value;
    if (known.size === MOST_KNOWN_CELLS) known.clear();
    value = valueOf(written);
    if (typeof value !== 'object') known.set(written, value);
    return value;
  };
  return { key, read };
}

/** A figure is spared the pattern, which is slow to compile. */
function isGap(written: string): boolean {
  return !/^-?\d/.test(written) && GAP.test(written);
}

/** The mark of the table's numbers, leaving aside those that are in doubt in one column. */
function decimalMark(rows: RawRow[], header: Header, doubted: number): '.' | ',' | null {
  const indexes = header.matches.flatMap((match) =>
    match.column.cell.isVerbatim ? [] : match.indexes,
  );
  const marks = new Set<string>();
  for (const { cells } of rows) {
    for (const index of indexes) {
      const mark = /^[+−-]?[\d.,]*([.,])\d+$/.exec(
        (cells[index] ?? '').slice(0, MAX_CELL_LENGTH),
      )?.[1];
      if (mark && !(index === doubted && GROUPED_OR_DECIMAL.test(cells[index]))) marks.add(mark);
    }
  }
  return marks.size === 1 ? ([...marks][0] as '.' | ',') : null;
}

function extraReader({ cells: titles, matches }: Header): (cells: string[]) => object | undefined {
  const used = new Set(matches.flatMap(({ indexes }) => indexes));
  const others = [...titles.entries()]
    .filter(([index]) => !used.has(index))
    .map(([index, title]) => ({
      index,
      name:
        title && titles.indexOf(title) === index
          ? removeFormulaGuard(title)
          : `${title || 'column'}_${index + 1}`,
    }));
  return (cells) => {
    if (others.length === 0) return undefined;
    const filled = others.filter(({ index }) => cells[index]);
    if (filled.length === 0) return undefined;
    return Object.fromEntries(
      filled.map(({ index, name }) => [name, removeFormulaGuard(cells[index])]),
    );
  };
}

/** Refuses a row with cells beyond the header, and a last row that was cut. */
function checkShape(
  row: RawRow,
  header: Header,
  rows: RawRow[],
  sheet: Sheet,
  warn: (found: Problem) => void,
): void {
  const { cells, fault, line } = row;
  if (fault) throw new InputError(fault);
  const width = header.cells.length;
  if (cells.length > width && cells.slice(width).some(Boolean)) {
    throw new InputError(problems.tooManyCells(cells.length, width));
  }
  if (line !== sheet.openLine) return;
  const earlier = rows.slice(-21, -1).map((other) => other.cells);
  if (cells.length < width && earlier.every(({ length }) => length > cells.length)) {
    throw new InputError(problems.truncated);
  }
  const last = cells.length - 1;
  if (earlier.length > 1 && earlier.every((other) => other[last]?.length > cells[last].length)) {
    warn(problems.maybeTruncated(cells[last]));
  }
}
