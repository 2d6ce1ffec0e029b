import { closeSync, openSync } from 'node:fs';
import { chained, inverse, movedBox, scaling, shift, type Box } from '#core/affine';
import { InputError } from '#core/problem';
import { problems } from '../messages';
import type { RasterShape } from '../pyramid';
import { STRIP_ROWS } from '../pyramid-files';
import { credibleDpi, type ScanPage, type ScanPages, type TakeStrip } from '../scan-page';
import { withVips, type Library } from '../vips';
import { gridOf, POINTS_PER_INCH, showing, snapped } from './page-grid';
import { depthOf, imagesOn, requireWhole } from './page-images';
import { Pdfium } from './pdfium';

const [GREY_BITMAP, BGR_BITMAP] = [1, 2];
const WHITE = 0xffffffff;
/** A large image is decoded from its top again for each band, so bands are few. */
const BAND_BYTES = 128e6;

/** The pages of a scanner's PDF, each as the pixels that were scanned. */
export async function withPdf<Result>(
  path: string,
  use: (pages: ScanPages) => Result,
): Promise<Result> {
  const pdfium = await Pdfium.start();
  const { api } = pdfium;
  const file = openSync(path, 'r');
  try {
    const load = pdfium.loaderOf(file);
    let [document, page] = [load(), 0];
    const open = (number: number, vips: Library): ScanPage | null => {
      // A document keeps every image that it has met.
      if (page) {
        api.FPDF_ClosePage(page);
        api.FPDF_CloseDocument(document);
        document = load();
      }
      page = api.FPDF_LoadPage(document, number - 1);
      if (!page) throw new InputError(problems.damagedPdf);
      return scanOn(pdfium, vips, page);
    };
    const count = api.FPDF_GetPageCount(document);
    return await withVips((vips) => use({ count, open: (number) => open(number, vips) }));
  } finally {
    closeSync(file);
  }
}

function scanOn(pdfium: Pdfium, vips: Library, page: number): ScanPage | null {
  const { api } = pdfium;
  const [left, top, right, bottom] = pdfium.exchange(new Float32Array(4), (at) =>
    api.FPDF_GetPageBoundingBox(page, at),
  );
  const toShown = showing({ left, top, right, bottom }, api.FPDFPage_GetRotation(page));
  const shown = movedBox(toShown, { left, top, right, bottom });
  const images = imagesOn(pdfium, page).map((image) => ({
    ...image,
    place: chained(image.own, image.parent, toShown),
  }));
  const grid = gridOf(images, shown);
  if (!grid) return null;
  const { widthPx, heightPx, toPixels } = grid;
  const depths = images.map((image) => depthOf(pdfium, page, image));
  const header = {
    widthPx,
    heightPx,
    channels: depths.some(({ isColour }) => isColour) ? 3 : 1,
    bitsPerSample: depths.every(({ bitsPerPixel }) => bitsPerPixel === 1) ? 1 : 8,
    dpi: credibleDpi(toPixels[0] * POINTS_PER_INCH, toPixels[3] * POINTS_PER_INCH),
  } as const;
  const verify = (): void => images.forEach((image) => requireWhole(pdfium, vips, page, image));
  const read = (take: TakeStrip): void => {
    verify();
    // The page is drawn on whole pixels, and each image is then moved to its exact place.
    const drawn = wholePixels(movedBox(toPixels, shown));
    const toDrawn = chained(
      toShown,
      scaling((drawn.right - drawn.left) / shown.right, (drawn.bottom - drawn.top) / shown.bottom),
      shift(drawn.left, drawn.top),
    );
    for (const { object, place, parent } of images) {
      const own = chained(snapped(chained(place, toPixels)), inverse(chained(parent, toDrawn)));
      pdfium.exchange(Float32Array.from(own), (at) => api.FPDFPageObj_SetMatrix(object, at));
    }
    drawInStrips(pdfium, page, drawn, header, take);
  };
  return { header, verify, read };
}

function wholePixels({ left, top, right, bottom }: Box): Box {
  const [x, y] = [Math.floor(left), Math.floor(top)];
  return { left: x, top: y, right: Math.ceil(right), bottom: Math.ceil(bottom) };
}

function drawInStrips(
  pdfium: Pdfium,
  page: number,
  { left, top, right, bottom }: Box,
  { widthPx, heightPx, channels }: RasterShape,
  take: TakeStrip,
): void {
  const { api } = pdfium;
  const rowBytes = widthPx * channels;
  const bandRows = Math.min(heightPx, STRIP_ROWS * Math.ceil(BAND_BYTES / rowBytes / STRIP_ROWS));
  const kind = channels === 1 ? GREY_BITMAP : BGR_BITMAP;
  const bitmap = api.FPDFBitmap_CreateEx(widthPx, bandRows, kind, 0, 0);
  if (!bitmap) throw new InputError(problems.outOfMemory);
  const [address, stride] = [api.FPDFBitmap_GetBuffer(bitmap), api.FPDFBitmap_GetStride(bitmap)];
  const strip = new Uint8Array(STRIP_ROWS * rowBytes);
  for (let topPx = 0; topPx < heightPx; topPx += STRIP_ROWS) {
    const inBand = topPx % bandRows;
    if (inBand === 0) {
      api.FPDFBitmap_FillRect(bitmap, 0, 0, widthPx, bandRows, WHITE);
      api.FPDF_RenderPageBitmap(bitmap, page, left, top - topPx, right - left, bottom - top, 0, 0);
    }
    const rows = Math.min(STRIP_ROWS, heightPx - topPx);
    for (let row = 0; row < rows; row++)
      strip.set(pdfium.bytesAt(address + (inBand + row) * stride, rowBytes), row * rowBytes);
    if (channels === 3) swapRedAndBlue(strip);
    take(strip.subarray(0, rows * rowBytes), topPx);
  }
  api.FPDFBitmap_Destroy(bitmap);
}

function swapRedAndBlue(pixels: Uint8Array): void {
  for (let at = 0; at < pixels.length; at += 3) {
    const blue = pixels[at];
    pixels[at] = pixels[at + 2];
    pixels[at + 2] = blue;
  }
}
