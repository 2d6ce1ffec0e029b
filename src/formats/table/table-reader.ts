import { InputError } from '#core/problem';
import { decodeText } from '../text/decode';
import type { ReadOptions } from '../text/options';
import type { Source } from '../text/source';
import type { Columns, Row, Table } from './column';
import { matchHeader } from './header';
import { problems } from './messages';
import { readRows, type Fit } from './rows';
import type { Sheet } from './sheet';
import { textSheet } from './text-sheet';
import { isWorkbook } from './workbook-signs';

/** A file, or one of the sheets that `openSheets` found in it. */
export type TableSource = Source | Sheet;

/** The rows of a table, and the name to give in messages about them. */
export type TableRows<Fields extends Columns> = Readonly<{ file: string; rows: Row<Fields>[] }>;

export async function openSheets(source: Source, options: ReadOptions = {}): Promise<Sheet[]> {
  if (isWorkbook(source.bytes)) return (await import('./workbook')).workbookSheets(source);
  return [textSheet(source.name, decodeText(source, options.warn))];
}

/** Reads the first sheet that has the table's columns, however it was typed or saved. */
export async function readTable<Fields extends Columns>(
  source: TableSource,
  table: Table<Fields>,
  options: ReadOptions = {},
): Promise<TableRows<Fields>> {
  const sheets = 'bytes' in source ? await openSheets(source, options) : [source];
  return readSheets(source.name, sheets, table, options);
}

export function readSheets<Fields extends Columns>(
  file: string,
  sheets: readonly Sheet[],
  table: Table<Fields>,
  options: ReadOptions,
): TableRows<Fields> {
  const fits = sheets.flatMap((sheet) => bestFit(sheet, table) ?? []);
  const fit = fits.find(({ header }) => header.missing.length === 0);
  if (fit) {
    const rows = readRows(fit, table, options);
    return { file: fit.sheet.name, rows: rows as Row<Fields>[] };
  }
  const [nearest] = fits.sort((a, b) => b.header.matches.length - a.header.matches.length);
  if (!nearest) {
    const { missing } = matchHeader([], table);
    throw new InputError(problems.noHeader(table.title, missing), { file });
  }
  const { sheet, candidate, header } = nearest;
  const found = problems.missingColumns(table.title, header.missing, header.cells);
  throw new InputError(found, { file: sheet.name, line: candidate.line });
}

/** The first line with every needed column, or else the line that comes nearest. */
export function bestFit(sheet: Sheet, table: Table): Fit | undefined {
  let best: Fit | undefined;
  for (const candidate of sheet.candidates) {
    const header = matchHeader(candidate.cells, table);
    if (header.missing.length === 0) return { sheet, candidate, header };
    if (header.matches.length > (best?.header.matches.length ?? 0))
      best = { sheet, candidate, header };
  }
  return best;
}
