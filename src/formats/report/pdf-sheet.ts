import { colours } from '#figures/look';

export const MARGIN_PT = 48;

export type Type = Readonly<{ sizePt: number; colour?: string; isBold?: boolean }>;

/** The PDF's current page, and how far down it has been filled. */
export class PdfSheet {
  y = MARGIN_PT;

  constructor(readonly pdf: PDFKit.PDFDocument) {}

  get widthPt(): number {
    return this.pdf.page.width - 2 * MARGIN_PT;
  }

  /** Turns the page unless that much fits on it. Gives whether it did. */
  makeRoom(heightPt: number): boolean {
    if (this.y + heightPt <= this.pdf.page.height - MARGIN_PT || this.y === MARGIN_PT) return false;
    this.pdf.addPage();
    this.y = MARGIN_PT;
    return true;
  }

  set({ sizePt, colour = colours().text, isBold }: Type): PDFKit.PDFDocument {
    return this.pdf
      .font(isBold ? 'bold' : 'plain')
      .fontSize(sizePt)
      .fillColor(colour);
  }

  heightOf(words: string, type: Type, width = this.widthPt): number {
    return this.set(type).heightOfString(words, { width, lineGap: 1.5 });
  }

  /** A paragraph, which may run on over pages. */
  write(words: string, type: Type, afterPt: number): void {
    this.makeRoom(Math.min(this.heightOf(words, type), 4 * type.sizePt));
    this.set(type).text(words, MARGIN_PT, this.y, { width: this.widthPt, lineGap: 1.5 });
    this.y = this.pdf.y + afterPt;
  }

  fill(colour: string, heightPt: number): void {
    this.pdf.rect(MARGIN_PT, this.y, this.widthPt, heightPt).fill(colour);
  }
}
