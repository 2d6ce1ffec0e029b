import { deflateSync } from 'node:zlib';
import type { Pixel } from '#figures/map/frame';
import {
  BASELINE_PX,
  FONT_PX,
  HALO_PX,
  PRINT_PIXEL_RATIO,
  type Box,
  type Lettering,
  type Path,
  type Pen,
  type Raster,
  type Style,
} from '#figures/pen';
import { pngOf } from '#figures/png';

type Pdf = PDFKit.PDFDocument;

/** PDFKit reads names and plain hexadecimal colours, but not rgb() nor an opacity within a colour. */
function paint(colour: string, opacity = 1): [PDFKit.Mixins.ColorValue, number] {
  if (colour === 'transparent') return ['white', 0];
  if (/^#\w{8}$/.test(colour))
    return [colour.slice(0, 7), (opacity * parseInt(colour.slice(7), 16)) / 255];
  if (!colour.startsWith('rgb')) return [colour, opacity];
  const [red, green, blue, alpha = 1] = (colour.match(/[\d.]+/g) ?? []).map(Number);
  return [[red, green, blue], (opacity * alpha) / (colour.endsWith('%)') ? 100 : 1)];
}

export class PdfPen implements Pen {
  readonly pixelRatio = PRINT_PIXEL_RATIO;

  constructor(private readonly pdf: Pdf) {}

  shape(
    { fill, stroke, widthPx = 1, dashPx, opacity = 1 }: Style,
    trace: (path: Path) => void,
  ): void {
    const { pdf } = this;
    if (!fill && !stroke) return;
    // PDF allows no change of state inside a path, so the state comes first.
    pdf.save().lineWidth(widthPx).lineJoin('round');
    if (dashPx?.length) pdf.dash(dashPx[0], { space: dashPx[1] });
    if (fill) pdf.fillColor(...paint(fill, opacity));
    if (stroke) pdf.strokeColor(...paint(stroke, opacity));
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

  write(words: string, at: Pixel, lettering: Lettering): void {
    const { pdf } = this;
    const { colour, align = 'start', halo, isBold, isTurned } = lettering;
    pdf.font(isBold ? 'bold' : 'plain').fontSize(FONT_PX);
    const x = at.x - pdf.widthOfString(words) * { start: 0, center: 0.5, end: 1 }[align];
    const y = at.y + BASELINE_PX;
    const options = { lineBreak: false, baseline: 'alphabetic' } as const;
    pdf.save();
    if (isTurned) pdf.rotate(-90, { origin: [at.x, at.y] });
    if (halo) {
      pdf.save().lineWidth(HALO_PX).lineJoin('round');
      pdf.strokeColor(...paint(halo)).text(words, x, y, { ...options, stroke: true, fill: false });
      pdf.restore();
    }
    pdf.fillColor(...paint(colour)).text(words, x, y, options);
    pdf.restore();
  }

  image(raster: Raster, { x, y, width, height }: Box): void {
    this.pdf.image(Buffer.from(pngOf(raster, deflateSync)), x, y, { width, height });
  }

  clipped({ x, y, width, height }: Box, draw: () => void): void {
    this.pdf.save().rect(x, y, width, height).clip();
    draw();
    this.pdf.restore();
  }

  within(box: Box, draw: () => void): void {
    this.clipped(box, () => {
      this.pdf.translate(box.x, box.y);
      draw();
    });
  }
}
