import type { Pixel } from '#figures/map/frame';
import { FONT_PX, type Lettering, type Path, type Pen, type Style } from '#figures/pen';

type Pdf = PDFKit.PDFDocument;

/** PDFKit reads hexadecimal colours, but not CSS's rgb(). */
function paint(colour: string): PDFKit.Mixins.ColorValue {
  const channels = /^rgb\((\d+), (\d+), (\d+)\)$/.exec(colour);
  return channels ? [Number(channels[1]), Number(channels[2]), Number(channels[3])] : colour;
}

export class PdfPen implements Pen {
  constructor(private readonly pdf: Pdf) {}

  shape(
    { fill, stroke, widthPx = 1, dashPx, opacity = 1 }: Style,
    trace: (path: Path) => void,
  ): void {
    const { pdf } = this;
    // PDF allows no change of state inside a path, so the state comes first.
    pdf.save().opacity(opacity).lineWidth(widthPx).lineJoin('round');
    if (dashPx) pdf.dash(dashPx[0], { space: dashPx[1] });
    if (fill) pdf.fillColor(paint(fill));
    if (stroke) pdf.strokeColor(paint(stroke));
    let isEmpty = true;
    trace({
      moveTo: (x, y) => void ((isEmpty = false), pdf.moveTo(x, y)),
      lineTo: (x, y) => void pdf.lineTo(x, y),
      closePath: () => void (isEmpty || pdf.closePath()),
      rect: (x, y, width, height) => void ((isEmpty = false), pdf.rect(x, y, width, height)),
      circle: (x, y, radiusPx) => void ((isEmpty = false), pdf.circle(x, y, radiusPx)),
    });
    if (!isEmpty) pdf[fill && stroke ? 'fillAndStroke' : fill ? 'fill' : 'stroke']();
    pdf.restore();
  }

  write(words: string, at: Pixel, { colour, align = 'start', halo, isBold }: Lettering): void {
    const { pdf } = this;
    pdf.font(isBold ? 'bold' : 'plain').fontSize(FONT_PX);
    const x = at.x - pdf.widthOfString(words) * { start: 0, center: 0.5, end: 1 }[align];
    const y = at.y + 0.35 * FONT_PX;
    const options = { lineBreak: false, baseline: 'alphabetic' } as const;
    pdf.save().lineWidth(3).lineJoin('round');
    if (halo)
      pdf.strokeColor(paint(halo)).text(words, x, y, { ...options, stroke: true, fill: false });
    pdf.restore();
    pdf.fillColor(paint(colour)).text(words, x, y, options);
  }
}
