import { buffer } from 'node:stream/consumers';
import { deflateSync } from 'node:zlib';
import { escapedMarkup, FONT_PX, SvgPen } from '#figures/pen';
import { replay, type Drawing } from '#figures/print/drawing';
import { mmPerPx, type Page } from '#figures/print/setup';
import { PdfPen } from '../report/pdf-pen';
import { newPdf, type PdfTools } from '../report/pdf-tools';
import { fontSubset } from './font-subset';

export type Sheet = Pick<Page, 'fontPt' | 'language'> &
  Readonly<{ title: string; drawing: Drawing }>;

/** A program that ignores the embedded font takes a narrower one, so nothing comes to overlap. */
const FAMILIES = 'Inter, Helvetica, Arial, sans-serif';

export function writeSvgFigure(sheet: Sheet, { plain, bold }: PdfTools): string {
  const { title, drawing } = sheet;
  const faceOf = (font: Buffer, isBold: boolean): string => {
    const words = drawing.marks.flatMap((mark) =>
      mark.kind === 'words' && Boolean(mark.lettering.isBold) === isBold ? mark.words : [],
    );
    if (words.length === 0) return '';
    const url = `data:font/ttf;base64,${fontSubset(font, words.join('')).toString('base64')}`;
    return `@font-face { font-family: Inter; font-weight: ${isBold ? 600 : 400}; src: url(${url}); }`;
  };
  const pen = new SvgPen(deflateSync);
  replay(pen, drawing);
  const style = `<style>${faceOf(plain, false)}${faceOf(bold, true)}</style>`;
  const head = `<title>${escapedMarkup(title)}</title>${style}`;
  return pen.document(drawing, FAMILIES, { mmPerPx: mmPerPx(sheet), head });
}

/** One page, of the figure's own size. */
export function writePdfFigure(sheet: Sheet, tools: PdfTools): Promise<Uint8Array> {
  const { title, drawing, fontPt, language } = sheet;
  const ptPerPx = fontPt / FONT_PX;
  const size = [drawing.width * ptPerPx, drawing.height * ptPerPx];
  const pdf = newPdf(tools, title, { size, margin: 0, lang: language });
  replay(new PdfPen(pdf.scale(ptPerPx)), drawing);
  pdf.end();
  return buffer(pdf);
}
