/** A spreadsheet runs a cell that begins with one of these. Apostrophes may hide it. */
const FORMULA = /^'*[=+\-@\t\r]/;
const PLAIN_NUMBER = /^[+-]?\d+(\.\d+)?$/;
const NEEDS_QUOTES = /[",;|\t\r\n]|^[\s#]|\s$/;

/** Null, and a number that is not finite, give an empty cell. */
export function writeCsv(
  columns: readonly string[],
  rows: readonly (readonly (string | number | null)[])[],
): string {
  return [columns, ...rows].map((cells) => `${cells.map(writeCell).join(',')}\n`).join('');
}

/** Without the mark, Excel shows PÑ2 as PÃ‘2. Plain ASCII needs none. */
export function withByteOrderMark(table: string): string {
  return /[^\0-\x7f]/.test(table) ? `\ufeff${table}` : table;
}

/** Takes off the apostrophe with which `writeCsv` keeps text from being run. */
export function removeFormulaGuard(cell: string): string {
  return cell[0] === "'" && FORMULA.test(cell) ? cell.slice(1) : cell;
}

function writeCell(cell: string | number | null): string {
  if (typeof cell !== 'string') return Number.isFinite(cell) ? String(cell) : '';
  const guarded = FORMULA.test(cell) && !PLAIN_NUMBER.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}
