import { InputError, type Place, type Problem } from '#core/problem';
import type { ReadOptions } from '../text/options';
import { fold } from './column';
import { removeFormulaGuard } from './csv-writer';
import type { Header, Match } from './header';
import { problems } from './messages';
import { GROUPED_OR_DECIMAL } from './number-cells';
import { MAX_CELL_LENGTH, type Candidate, type RawRow, type Sheet } from './sheet';
import { isUnitsRow, statedUnit } from './units';

/** What people write for a value that they do not have. */
export const GAP = /^(n\/?a|n\/?d|s\/d|nan|null|none|[-–—?.]+)$/i;
const TOTAL = /^(grand )?(total|totals|totales|sum|suma|average|promedio):?$/i;

/** Turns the rows under a header into values, under the keys of the table's columns. */
export function readRows(
  sheet: Sheet,
  candidate: Candidate,
  header: Header,
  options: ReadOptions,
): object[] {
  const at = (line: number): Place => ({ file: sheet.name, line });
  const rows = candidate.rowsBelow().filter((row) => isData(row, header));
  for (const { line, problem } of dropFooter(rows)) {
    options.warn?.({ ...problem, place: at(line) });
  }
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
  const fields = header.matches.map((match) => {
    checkSingle(match, header, at(line));
    const stated = statedUnit(match, header, unitCells, at(line));
    const dateOrder = options.dateOrder ?? stated.dateOrder;
    return fieldReader(match, header, rows, { ...options, dateOrder, warn: warnOnce }, stated.unit);
  });
  const readExtra = extraReader(header);
  for (const row of rows) {
    line = row.line;
    try {
      checkShape(row, header, rows, sheet, warnOnce);
      const value: Record<string, unknown> = { line };
      for (const { key, read } of fields) value[key] = read(row.cells);
      const extra = readExtra(row.cells);
      if (extra) value.extra = extra;
      values.push(value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const found = { ...error.problem, place: at(line) };
      if (!options.skipBadRows || found.code === 'ambiguous-date') throw new InputError(found);
      options.warn?.(problems.skipped(found));
    }
  }
  if (values.length === 0) throw new InputError(problems.noRows, at(candidate.line));
  return values;
}

/** Not an empty row, nor the header again, as where files were joined. */
function isData({ cells, fault }: RawRow, header: Header): boolean {
  const isHeader = (cell: string, index: number): boolean =>
    cell.length === header.cells[index]?.length &&
    cell.toLowerCase() === header.cells[index].toLowerCase();
  return fault !== undefined || (cells.some(Boolean) && !cells.every(isHeader));
}

/** Takes off the rows of totals and the notes that stand below a table. */
function dropFooter(rows: RawRow[]): { line: number; problem: Problem }[] {
  const dropped: { line: number; problem: Problem }[] = [];
  while (rows.length > 1) {
    const { cells, line } = rows[rows.length - 1];
    const isTotal = cells.some((cell) => TOTAL.test(cell));
    if (!isTotal && !isNote(cells)) break;
    dropped.unshift({ line, problem: isTotal ? problems.totalRow : problems.noteRow });
    rows.pop();
  }
  return dropped;
}

/** A sentence that begins in the first column, with one figure at most after it, such as a year. */
function isNote([first = '', ...rest]: string[]): boolean {
  const count = (pattern: RegExp): number => first.match(pattern)?.length ?? 0;
  const isSentence = (/:\s/.test(first) || count(/\S+/g) > 4) && count(/\p{L}/gu) > count(/\d/g);
  return isSentence && rest.filter((cell) => /^[+−-]?[\d.]/.test(cell)).length <= 1;
}

function checkSingle({ indexes }: Match, { cells, matches }: Header, place: Place): void {
  const title = cells[indexes[0]];
  const isUsed = (index: number): boolean => matches.some((one) => one.indexes.includes(index));
  if (cells.some((cell, index) => fold(cell) === fold(title) && fold(cell) && !isUsed(index))) {
    throw new InputError(problems.doubledColumn(title), place);
  }
}

function fieldReader(
  { key, column, indexes, join }: Match,
  header: Header,
  rows: RawRow[],
  options: ReadOptions,
  unit: string,
): { key: string; read(cells: string[]): unknown } {
  const title = header.cells[indexes[0]];
  const textOf = (cells: string[]): string =>
    join ? join(indexes.map((index) => cells[index] ?? '')) : (cells[indexes[0]] ?? '');
  let mark: '.' | ',' | null | undefined;
  const parse = column.cell.parser({
    ...options,
    unit,
    cells: () => rows.map(({ cells }) => textOf(cells).slice(0, MAX_CELL_LENGTH)),
    decimalMark: () => (mark === undefined ? (mark = decimalMark(rows, header, indexes[0])) : mark),
  });
  const mayBeGap = column.need !== 'value' && !column.cell.isVerbatim;
  const read = (cells: string[]): unknown => {
    const written = textOf(cells);
    if (written === '' && column.need === 'value') throw new InputError(problems.emptyCell(title));
    if (written === '' || (mayBeGap && GAP.test(written))) return undefined;
    try {
      if (written.length > MAX_CELL_LENGTH)
        throw new InputError(problems.longCell(MAX_CELL_LENGTH));
      return parse(written);
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(problems.inColumn(title, error.problem))
        : error;
    }
  };
  return { key, read };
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
