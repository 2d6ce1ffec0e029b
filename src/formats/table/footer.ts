import type { Header } from './header';
import type { RawRow } from './sheet';

const TOTAL = /^(grand )?(total|totals|totales|sum|suma|average|promedio):?$/i;
const END = /^(stop|end|fin|eof)$/i;
const ADDRESS = /^(https?:\/\/|www\.|doi:|©)|^[\w.-]+@[\w-]+\./i;
const FIGURE = /^[+−-]?[\d.]/;

export function isTotal({ cells }: RawRow): boolean {
  return cells.some((cell) => TOTAL.test(cell));
}

/**
 * Where the totals and notes below a table begin. Once one line is surely a note, those after it
 * need only hold no value.
 */
export function footerStart(rows: readonly RawRow[], header: Header, openLine?: number): number {
  const valued = header.matches.flatMap(({ column, indexes }) =>
    column.cell.isVerbatim ? [] : indexes,
  );
  let start = rows.length;
  for (let index = rows.length - 1; index > 0; index--) {
    const row = rows[index];
    if (isTotal(row) || isNote(row, header, row.line === openLine)) start = index;
    else if (row.fault || valued.some((at) => FIGURE.test(row.cells[at] ?? ''))) break;
  }
  return start;
}

function isNote({ cells, fault }: RawRow, header: Header, mayBeCut: boolean): boolean {
  const [first = '', ...rest] = cells;
  const count = (pattern: RegExp): number => first.match(pattern)?.length ?? 0;
  if (END.test(first) || ADDRESS.test(first)) return !rest.some((cell) => FIGURE.test(cell));
  if (count(/\p{L}/gu) <= count(/\d/g)) return false;
  // A row that does not line up with the header is one cell here.
  if (fault) return count(/\d[.,]\d/g) < 2 && !mayBeCut;
  // A sentence, with one figure at most after it, such as a year.
  if (/:\s/.test(first) || count(/\S+/g) > 4)
    return rest.filter((cell) => FIGURE.test(cell)).length <= 1;
  // A few words alone may also be the name of an event that is not located yet.
  const isUnderName = header.matches.some(
    ({ column, indexes }) => column.cell.isVerbatim && indexes[0] === 0,
  );
  if (mayBeCut || rest.some(Boolean)) return false;
  return !isUnderName || (cells.length === 1 && /\s/.test(first));
}
