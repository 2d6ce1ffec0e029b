import { InputError } from '#core/problem';
import { clamp } from '#core/statistics';
import { verbatim } from '#core/text';
import { CanvasPen } from '#figures/pen';
import { base64Of, withDpi } from '#figures/png';
import { replay, type Drawing } from '#figures/print/drawing';
import { MM_PER_INCH, mmPerPx, type Page } from '#figures/print/setup';
import { waitFor } from '../../api/activity';
import { fetchBytes } from '../../api/client';
import { problems } from '../../messages/figures';
import { appearance, colours, t } from '../../state/index';
import { saveAs } from '../../ui/save';
import { asPrinted, drawGround, record } from './record';
import { movedLimits, type ShownFigure } from './shown-figures';

export type Format = 'png' | 'svg' | 'pdf';
type Printing = Pick<Page, 'fontPt' | 'language' | 'dpi'>;

/** 300 dpi across a page of 200 mm. */
const PRINT_WIDTH_PX = 2400;
/** A pixel of a screen is a 96th of an inch, at which text of 11 px is of 8.25 pt. */
const SCREEN = { dpi: 96, fontPt: 8.25 };
const MOST_MEGAPIXELS = 120;

async function pngOfDrawing(drawing: Drawing, page: Printing): Promise<Uint8Array<ArrayBuffer>> {
  const dotsPerPx = (mmPerPx(page) / MM_PER_INCH) * page.dpi;
  const [columns, rows] = [drawing.width, drawing.height].map((px) => Math.round(px * dotsPerPx));
  if (columns * rows > MOST_MEGAPIXELS * 1e6)
    throw new InputError(problems.tooManyDots(MOST_MEGAPIXELS));
  const canvas = new OffscreenCanvas(columns, rows);
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.scale(columns / drawing.width, rows / drawing.height);
  replay(new CanvasPen(context, colours().font), drawing);
  return withDpi(new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer()), page.dpi);
}

export async function saveDrawing(
  drawing: Drawing,
  page: Printing,
  title: string,
  format: Format,
): Promise<void> {
  const { fontPt, language } = page;
  const packed = (): Parameters<typeof fetchBytes<'figures.file'>>[1]['drawing'] => ({
    ...drawing,
    marks: drawing.marks.map((mark) =>
      mark.kind === 'image'
        ? { ...mark, raster: { ...mark.raster, rgba: base64Of(mark.raster.rgba) } }
        : mark,
    ),
  });
  const bytes = await (format === 'png'
    ? waitFor(pngOfDrawing(drawing, page))
    : fetchBytes('figures.file', { format, title, fontPt, language, drawing: packed() }));
  saveAs(new Blob([bytes]), verbatim(title), format);
}

/** At its size on screen, with nothing asked. */
export function saveAsShown(figure: ShownFigure, format: Format): Promise<void> {
  const { clientWidth: width, clientHeight: height } = figure.element();
  const { language } = appearance;
  const ratio = clamp(Math.ceil(PRINT_WIDTH_PX / width), 3, 6);
  const drawing = asPrinted({ language, ground: 'white' }, () => {
    const [artwork, limits] = [figure.artwork(), movedLimits(figure)];
    return record(3, (pen) => {
      drawGround(pen, { width, height });
      artwork?.draw(pen, { width, height }, { hidden: [], limits });
      return { width, height };
    });
  });
  const page = { fontPt: SCREEN.fontPt, language, dpi: ratio * SCREEN.dpi };
  return saveDrawing(drawing, page, t(figure.title()), format);
}
