import type { Cell, CellValue, Worksheet } from 'exceljs';
import { InputError } from '#core/problem';
import type { Source } from '../text/source';
import { problems } from './messages';
import { MAX_COLUMNS, MAX_TITLE_ROWS, type RawRow, type Sheet } from './sheet';
import { checkWorkbookSize } from './workbook-size';

/** Spreadsheets keep a time of day as a moment on one of their first days, before this. */
const FIRST_REAL_DATE_MS = Date.UTC(1900, 0, 2);

const ZIP = [0x50, 0x4b, 3, 4];
const OLD_OFFICE = [0xd0, 0xcf, 0x11, 0xe0];

function beginsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, index) => bytes[index] === byte);
}

export function isWorkbook(bytes: Uint8Array): boolean {
  return beginsWith(bytes, ZIP) || beginsWith(bytes, OLD_OFFICE);
}

/** The visible sheets of an .xlsx file, with each cell as the text that a user would type. */
export async function workbookSheets({ name, bytes }: Source): Promise<Sheet[]> {
  if (beginsWith(bytes, OLD_OFFICE)) throw new InputError(problems.oldWorkbook, { file: name });
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  await checkWorkbookSize(name, buffer);
  const { default: excel } = await import('exceljs');
  const sheets = await new excel.Workbook().xlsx
    .load(buffer as never, { ignoreNodes: ['dataValidations'] })
    .then(
      ({ worksheets }) => worksheets.filter(({ state }) => !/hidden/i.test(state)),
      () => [],
    );
  if (sheets.length === 0) throw new InputError(problems.notWorkbook, { file: name });
  return sheets.map((sheet) =>
    toSheet(sheets.length > 1 ? `${name} [${sheet.name}]` : name, sheet),
  );
}

function toSheet(name: string, worksheet: Worksheet): Sheet {
  const rows: RawRow[] = [];
  worksheet.eachRow((row, line) => {
    if (row.actualCellCount > MAX_COLUMNS)
      throw new InputError(problems.tooWide(MAX_COLUMNS), { file: name, line });
    const length = Math.min(row.cellCount, MAX_COLUMNS);
    const cells = Array.from({ length }, (_, index) => cellText(row.getCell(index + 1)).trim());
    rows.push({ line, cells });
  });
  const isData = ({ cells }: RawRow): boolean => !/^#( |$)/.test(cells[0]);
  const candidates = rows
    .slice(0, MAX_TITLE_ROWS)
    .map((row, index) => ({ ...row, rowsBelow: () => rows.slice(index + 1).filter(isData) }));
  return { name, candidates };
}

function cellText({ value, numFmt }: Cell): string {
  // Station 007 is often the number 7, shown with the format 000.
  if (Number.isInteger(value) && Number(value) >= 0 && /^0+$/.test(numFmt)) {
    return String(value).padStart(numFmt.length, '0');
  }
  return valueText(value);
}

function valueText(value: CellValue): string {
  if (value === null || value === undefined) return '';
  // A fourth decimal keeps a true number from being taken for thousands.
  if (typeof value === 'number') return String(value).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, '$&0');
  if (typeof value !== 'object') return String(value);
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) return '#VALUE!';
    const iso = value.toISOString();
    if (value.getTime() < FIRST_REAL_DATE_MS) return iso.slice(11, 23);
    return iso.replace('T00:00:00.000Z', '');
  }
  if ('richText' in value) return value.richText.map(({ text }) => text).join('');
  if ('error' in value) return value.error;
  return valueText('hyperlink' in value ? value.text : (value.result as CellValue));
}
