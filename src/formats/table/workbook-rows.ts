import { InputError } from '#core/problem';
import { problems } from './messages';
import { MAX_COLUMNS, type RawRow } from './sheet';
import { cellText, type Book, type StoredCell } from './workbook-cells';
import type { Listener } from './workbook-parts';

/** Counted with the empty ones to the left of a row's last value. */
const MAX_CELLS = 20_000_000;
const CELL = /^([A-Z]{1,3})(\d+)$/;

/** Gathers the rows of a sheet that hold something. Only cells that are stored cost anything. */
export function rowGatherer(file: string, book: Book, rows: RawRow[]): Listener {
  let [line, column, filled, total] = [0, 0, 0, 0];
  let cells: string[] = [];
  let cell: StoredCell = { style: 0 };
  let isPhonetic = false;
  const keep = (written: string): void => {
    if (written === '') return;
    if (++filled > MAX_COLUMNS) throw new InputError(problems.tooWide(MAX_COLUMNS), { file, line });
    if (column <= MAX_COLUMNS) put(cells, column, written);
  };
  const put = (row: string[], at: number, written: string): void => {
    for (; row.length < at; total++) row.push('');
    if (total > MAX_CELLS) throw new InputError(problems.tooManyInSheet(MAX_CELLS), { file, line });
    row[at - 1] = written;
  };
  /** An event's id merged down over its picks holds for each of them. */
  const fillDown = (range: string): void => {
    const [first, last] = range.split(':').map(addressOf);
    if (!first || !last) return;
    let index = firstFrom(rows, first.line);
    const written = rows[index]?.line === first.line && rows[index].cells[first.column - 1];
    while (written && rows[++index]?.line <= last.line && !rows[index].cells[first.column - 1])
      put(rows[index].cells, first.column, written);
  };
  return {
    open(name, { r, t, s, ref }) {
      if (name === 'c') {
        column = addressOf(r)?.column ?? column + 1;
        cell = { type: t, style: Number(s ?? 0) };
      } else if (name === 'row') [line, column, filled, cells] = [Number(r) || line + 1, 0, 0, []];
      else if (name === 'rPh') isPhonetic = true;
      else if (name === 'mergeCell') fillDown(ref ?? '');
    },
    close(name, content) {
      if (name === 'v') cell.value = content;
      else if (name === 'c') keep(cellText(cell, book));
      else if (name === 'row' && cells.length > 0) rows.push({ line, cells });
      else if (name === 'f') cell.formula = content;
      else if (name === 't' && !isPhonetic) cell.value = (cell.value ?? '') + content;
      else if (name === 'rPh') isPhonetic = false;
    },
  };
}

function addressOf(written = ''): { column: number; line: number } | undefined {
  const [, letters, digits] = CELL.exec(written) ?? [];
  if (!letters) return undefined;
  let column = 0;
  for (const letter of letters) column = 26 * column + letter.charCodeAt(0) - 64;
  return { column, line: Number(digits) };
}

function firstFrom(rows: readonly RawRow[], line: number): number {
  let [low, high] = [0, rows.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle].line < line) low = middle + 1;
    else high = middle;
  }
  return low;
}
