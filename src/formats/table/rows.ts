import { InputError, type Place, type Problem } from '#core/problem';
import type { ReadOptions } from '../text/options';
import { fold } from './column';
import { removeFormulaGuard } from './csv-writer';
import type { Header, Match } from './header';
import { problems } from './messages';
import { GROUPED_OR_DECIMAL } from './number-cells';
import type { Candidate, RawRow, Sheet } from './sheet';

const GAP = /^(n\/?a|n\/?d|s\/d|nan|null|none|[-–—?.]+)$/i;
const TOTAL = /^(grand )?(total|totals|totales|sum|suma):?$/i;

/** Turns the rows under a header into values, under the keys of the table's columns. */
export function readRows(
  sheet: Sheet,
  candidate: Candidate,
  header: Header,
  options: ReadOptions,
): object[] {
  const at = (line: number): Place => ({ file: sheet.name, line });
  const rows = candidate.rowsBelow().filter((row) => isData(row, header));
  if (rows.at(-1)?.cells.some((cell) => TOTAL.test(cell)) && rows.length > 1) {
    options.warn?.({ ...problems.totalRow, place: at(rows.pop()!.line) });
  }
  const unitCells = rows.length > 0 && isUnitsRow(rows[0], header) ? rows.shift()!.cells : [];
  if (rows.length === 0) throw new InputError(problems.noRows, at(candidate.line));

  let line = candidate.line;
  const said = new Set<string>();
  const warnOnce = (found: Problem): void => {
    if (!said.has(found.code)) options.warn?.({ ...found, place: at(line) });
    said.add(found.code);
  };
  const values: object[] = [];
  const fields = header.matches.map((match) => {
    const unit = checkedUnit(match, header, unitCells, at(line));
    return fieldReader(match, header, rows, { ...options, warn: warnOnce }, unit);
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

function isUnitsRow({ cells }: RawRow, { matches }: Header): boolean {
  const measured = matches.filter(({ column }) => column.cell.units);
  const written = measured.map(({ indexes }) => cells[indexes[0]] ?? '');
  const isUnit = (cell: string, index: number): boolean =>
    cell !== '' && measured[index].column.cell.units!.includes(fold(cell));
  if (written.some((cell) => /\d/.test(cell))) return false;
  // Units leave the first column, a name, empty; and unlike data they hold no digit.
  const isUnlabelled = cells[0] === '' && !cells.some((cell) => /\d/.test(cell));
  return isUnlabelled || written.some(isUnit) || cells.some((cell) => /^[([°]/.test(cell));
}

/** The column's unit. One that is unknown or given two ways, or a doubled column, is refused. */
function checkedUnit(
  { column, indexes, unit }: Match,
  header: Header,
  unitCells: string[],
  place: Place,
): string {
  const title = header.cells[indexes[0]];
  if (header.cells.filter((cell) => fold(cell) === fold(title)).length > 1) {
    throw new InputError(problems.doubledColumn(title), place);
  }
  const { units } = column.cell;
  if (!units) return '';
  const given = [...new Set([unit, fold(unitCells[indexes[0]] ?? '')])].filter(Boolean);
  if (given.length > 1 || given.some((name) => !units.includes(name))) {
    throw new InputError(problems.unknownUnit(title, given.join(' / '), column.names[0]), place);
  }
  return given[0] ?? '';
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
    cells: () => rows.map(({ cells }) => textOf(cells)),
    decimalMark: () => (mark === undefined ? (mark = decimalMark(rows, header, indexes[0])) : mark),
  });
  const mayBeGap = column.need !== 'value' && !column.cell.isVerbatim;
  const read = (cells: string[]): unknown => {
    const written = textOf(cells);
    if (written === '' && column.need === 'value') throw new InputError(problems.emptyCell(title));
    if (written === '' || (mayBeGap && GAP.test(written))) return undefined;
    try {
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
      const mark = /^[+−-]?[\d.,]*([.,])\d+$/.exec(cells[index] ?? '')?.[1];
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
