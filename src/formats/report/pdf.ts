import { buffer } from 'node:stream/consumers';
import { colours, look, t } from '#figures/look';
import type { Geography } from '#figures/map/geography';
import {
  said,
  type Block,
  type FigureBlock,
  type ReportDocument,
  type Words,
} from '#figures/report/document';
import { drawPicture, FIGURE_WIDTH_PX, PICTURE_GAP_PX, pictureSize } from '#figures/report/picture';
import { captioner, CONTENTS } from './numbering';
import { PdfPen } from './pdf-pen';
import { MARGIN_PT, PdfSheet, type Type } from './pdf-sheet';
import { drawTable } from './pdf-table';
import { newPdf, type PdfTools } from './pdf-tools';

const BODY: Type = { sizePt: 9.5 };
const small = (): Type => ({ sizePt: 8.5, colour: colours().muted });
const LABEL_SHARE = 0.36;

export function writePdfReport(
  report: ReportDocument,
  geography: Geography,
  tools: PdfTools,
): Promise<Uint8Array> {
  const pdf = newPdf(tools, report.title, {
    size: 'A4',
    margin: MARGIN_PT,
    bufferPages: true,
    lang: look().language,
  });
  const sheet = new PdfSheet(pdf);
  const captionOf = captioner();
  const drawAll = (blocks: Block[]): void =>
    blocks.forEach((block, index) => {
      if (block.kind === 'heading') sheet.makeRoom(40 + roomFor(sheet, blocks[index + 1]));
      drawBlock(sheet, block, captionOf, geography);
    });

  sheet.write(report.title, { sizePt: 22, isBold: true }, 2);
  sheet.write(said(report.subtitle), { ...BODY, colour: colours().muted }, 14);
  drawAll(report.opening);
  const titles = report.chapters.map(({ title }, index) => `${index + 1}. ${t(title)}`);
  drawAll([{ kind: 'facts', facts: [[CONTENTS, titles.join('\n')]] }]);
  report.chapters.forEach(({ blocks }, index) => {
    sheet.y += 14;
    sheet.makeRoom(50 + roomFor(sheet, blocks[0]));
    pdf.outline.addItem(titles[index]);
    sheet.write(titles[index], { sizePt: 14, isBold: true }, 1);
    sheet.fill(colours().accent, 1.2);
    sheet.y += 10;
    drawAll(blocks);
  });
  numberPages(sheet);
  pdf.end();
  return buffer(pdf);
}

/** What must fit under a title for the title to stay on its page. */
function roomFor(sheet: PdfSheet, block?: Block): number {
  return block?.kind === 'figure'
    ? (pictureSize(block).height * sheet.widthPt) / FIGURE_WIDTH_PX + 34
    : 90;
}

function drawBlock(
  sheet: PdfSheet,
  block: Block,
  captionOf: ReturnType<typeof captioner>,
  geography: Geography,
): void {
  if (block.kind === 'facts') return drawFacts(sheet, block.facts);
  if (block.kind === 'figure' || block.kind === 'table') {
    sheet.makeRoom(roomFor(sheet, block));
    if (block.kind === 'figure') drawFigure(sheet, block, geography);
    if (block.caption) sheet.write(captionOf(block), small(), 4);
    if (block.kind === 'table') drawTable(sheet, block);
    sheet.y += 12;
  } else if (block.kind === 'heading') {
    sheet.y += 4;
    sheet.write(said(block.words), { sizePt: 11, isBold: true }, 5);
  } else {
    const colour = block.kind === 'warning' ? colours().accent : undefined;
    sheet.write(said(block.words), { ...BODY, colour }, 8);
  }
}

function drawFacts(sheet: PdfSheet, facts: [Words, Words][]): void {
  const labelPt = LABEL_SHARE * sheet.widthPt;
  const [valuePt, type] = [sheet.widthPt - labelPt, { sizePt: 8.5 }];
  for (const [label, value] of facts.map((fact) => fact.map(said))) {
    const labelHeightPt = sheet.heightOf(label, small(), labelPt - 8);
    sheet.makeRoom(Math.max(labelHeightPt, sheet.heightOf(value, type, valuePt)));
    sheet.set(small()).text(label, MARGIN_PT, sheet.y, { width: labelPt - 8, lineGap: 1.5 });
    const { page } = sheet.pdf;
    sheet.set(type).text(value, MARGIN_PT + labelPt, sheet.y, { width: valuePt, lineGap: 1.5 });
    sheet.y = Math.max(sheet.pdf.y, page === sheet.pdf.page ? sheet.y + labelHeightPt : 0) + 1;
  }
  sheet.y += 9;
}

function drawFigure(sheet: PdfSheet, figure: FigureBlock, geography: Geography): void {
  const [{ pdf }, size] = [sheet, pictureSize(figure)];
  const scale = sheet.widthPt / FIGURE_WIDTH_PX;
  figure.pictures.forEach((picture, index) => {
    pdf.save().translate(MARGIN_PT + index * (size.width + PICTURE_GAP_PX) * scale, sheet.y);
    pdf
      .scale(scale)
      .rect(-0.5, -0.5, size.width + 1, size.height + 1)
      .clip();
    drawPicture(new PdfPen(pdf), size, picture, geography);
    pdf.restore();
  });
  sheet.y += size.height * scale + 5;
}

function numberPages(sheet: PdfSheet): void {
  const { pdf } = sheet;
  const { count } = pdf.bufferedPageRange();
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page);
    const words = `${page + 1} / ${count}`;
    const x = (pdf.page.width - sheet.set(small()).widthOfString(words)) / 2;
    pdf.text(words, x, pdf.page.height - 32, { lineBreak: false });
  }
}
