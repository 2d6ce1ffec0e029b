import { PassThrough } from 'node:stream';

export type WorkbookSheet = Readonly<{
  name: string;
  columns: readonly string[];
  rows: readonly (readonly (string | number | null)[])[];
}>;

const WIDTH_SAMPLE_ROWS = 50;
const [LEAST_WIDTH, MOST_WIDTH] = [9, 28];

/** A spreadsheet reads _x0041_ as "A" (ECMA-376, ST_Xstring), which also carries what XML cannot. */
function escaped(cell: string): string {
  return cell.replace(
    /_(?=x[\da-f]{4}(?:_|[^\P{Cc}\t\n]))|[^\P{Cc}\t\n]|[\ufffe\uffff]/giu,
    (mark) => `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
}

/** An .xlsx file. Text is stored as text, so a cell that begins with "=" is never run. */
export async function writeWorkbook(sheets: readonly WorkbookSheet[]): Promise<Uint8Array> {
  const { default: excel } = await import('exceljs');
  const chunks: Buffer[] = [];
  const stream = new PassThrough().on('data', (chunk: Buffer) => chunks.push(chunk));
  // Row by row: a whole workbook in memory takes a kilobyte a cell.
  const workbook = new excel.stream.xlsx.WorkbookWriter({ stream, useSharedStrings: true });
  for (const { name, columns, rows } of sheets) {
    const sheet = workbook.addWorksheet(name, { views: [{ state: 'frozen', ySplit: 1 }] });
    const sample = [columns, ...rows.slice(0, WIDTH_SAMPLE_ROWS)];
    sheet.columns = columns.map((header, column) => {
      const longest = Math.max(...sample.map((row) => String(row[column] ?? '').length));
      return {
        header: escaped(header),
        width: Math.min(MOST_WIDTH, Math.max(LEAST_WIDTH, longest + 2)),
      };
    });
    for (const row of rows)
      sheet.addRow(row.map((cell) => (typeof cell === 'string' ? escaped(cell) : cell))).commit();
    sheet.commit();
  }
  await workbook.commit();
  return Buffer.concat(chunks);
}
