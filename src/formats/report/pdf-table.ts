import { sum } from '#core/statistics';
import { colours } from '#figures/look';
import { said, type TableBlock } from '#figures/report/document';
import { MARGIN_PT, type PdfSheet, type Type } from './pdf-sheet';

const BODY: Type = { sizePt: 7.5 };
const HEAD: Type = { sizePt: 7.5, isBold: true };
const PADDING_PT = 3;
const STRIPE = '#f7f4ee';
/** A longer cell is cut, so that one row cannot outgrow a page. */
const TALLEST_ROW_PT = 60;

/** The head is repeated on each page. */
export function drawTable(sheet: PdfSheet, { columns, ...table }: TableBlock): void {
  const head = columns.map(({ label }) => said(label));
  const rows = table.rows.map((row) => row.map((cell) => said(cell).replace(/\s+/g, ' ')));
  const widthsPt = columnWidths(sheet, head, rows);
  const heightOf = (cells: string[], type: Type): number => {
    const heights = cells.map((cell, column) => {
      const width = widthsPt[column] - 2 * PADDING_PT;
      const fits = sheet.set(type).widthOfString(cell) <= width;
      return fits ? sheet.pdf.currentLineHeight() : sheet.pdf.heightOfString(cell, { width });
    });
    return Math.min(Math.max(...heights), TALLEST_ROW_PT) + 3;
  };
  const drawRow = (cells: string[], type: Type, heightPt: number): void => {
    let x = MARGIN_PT;
    cells.forEach((cell, column) => {
      sheet.set(type).text(cell, x + PADDING_PT, sheet.y + 1.5, {
        width: widthsPt[column] - 2 * PADDING_PT,
        height: heightPt,
        ellipsis: true,
        align: columns[column].isFigure ? 'right' : 'left',
      });
      x += widthsPt[column];
    });
    sheet.y += heightPt;
  };
  const drawHead = (): void => {
    drawRow(head, HEAD, heightOf(head, HEAD));
    sheet.fill(colours().line, 0.6);
    sheet.y += 1;
  };
  drawHead();
  rows.forEach((cells, index) => {
    const heightPt = heightOf(cells, BODY);
    if (sheet.makeRoom(heightPt)) drawHead();
    if (index % 2 === 1) sheet.fill(STRIPE, heightPt);
    drawRow(cells, BODY, heightPt);
  });
}

/** Heads wrap at their spaces. Where the page is too narrow, the widest columns give way. */
function columnWidths(sheet: PdfSheet, head: string[], rows: string[][]): number[] {
  const wanted = head.map((label, column) => {
    const words = label.split(' ').map((word) => sheet.set(HEAD).widthOfString(word));
    const pdf = sheet.set(BODY);
    const cells = rows.map((row) => pdf.widthOfString(row[column]));
    return Math.max(...words, ...cells) + 2 * PADDING_PT + 1;
  });
  const sparePt = sheet.widthPt - sum(wanted);
  if (sparePt >= 0) return wanted.map((width) => width + sparePt / wanted.length);
  const capped = (mostPt: number): number[] => wanted.map((width) => Math.min(width, mostPt));
  let mostPt = sheet.widthPt;
  while (sum(capped(mostPt)) > sheet.widthPt) mostPt--;
  return capped(mostPt);
}
