import Papa from 'papaparse';
import type { Text } from '#core/text';

export type GridColumn = Readonly<{
  label: Text;
  unit?: string;
  width?: number;
  numeric?: boolean;
}>;

/** Row and column count from 0. */
export type CellPlace = Readonly<{ row: number; column: number }>;
export type CellError = CellPlace & Readonly<{ text: Text }>;

/**
 * The cells of pasted text. Spreadsheets use tabs. Anything else is split only if `mayBeRows`,
 * since a copied column of "17 21.5 N" must stay one column.
 */
export function readBlock(pasted: string, mayBeRows: boolean): string[][] {
  const lines = pasted.split(/\r\n?|\n/);
  while (lines.at(-1)?.trim() === '') lines.pop();
  if (pasted.includes('\t')) return splitAt(lines, '\t');
  if (!mayBeRows) return lines.map((line) => [line.trim()]);
  const filled = lines.map((line) => line.trim()).filter(Boolean);
  if (filled.every((line) => line.includes(';'))) return splitAt(filled, ';');
  if (filled.every(hasSeparatingComma)) return splitAt(filled, ',');
  return filled.map((line) => line.match(SPACED_CELL) ?? []);
}

// A word, except that a date keeps its time, and degrees their minutes and hemisphere.
const SPACED_CELL = /\d+[-/]\d+[-/]\d+ +\d+:\S+|\d{1,3}°? [0-5]?\d[.,]\d+'? ?[NSEWO](?!\S)|\S+/g;

// A decimal comma stands between digits, in a number that has no other mark.
function hasSeparatingComma(line: string): boolean {
  return /\D,|,\D|[.,]\d+,|,\d+\./.test(line);
}

function splitAt(lines: string[], delimiter: string): string[][] {
  const { data } = Papa.parse<string[]>(lines.join('\n'), { delimiter, newline: '\n' });
  return data.map((cells) => cells.map((cell) => cell.trim()));
}

/** New rows, with the block written from that cell on. Rows are added as needed. */
export function writeBlock(
  rows: readonly string[][],
  block: readonly string[][],
  at: CellPlace,
  columnCount: number,
): string[][] {
  return Array.from({ length: Math.max(rows.length, at.row + block.length) }, (_, row) => {
    const cells = block[row - at.row];
    if (!cells && rows[row]) return rows[row];
    return Array.from(
      { length: columnCount },
      (_, column) => cells?.[column - at.column] ?? rows[row]?.[column] ?? '',
    );
  });
}
