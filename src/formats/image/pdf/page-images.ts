import { chained, UNMOVED, type Affine } from '#core/affine';
import { InputError } from '#core/problem';
import { QUICK_SHRINK, STRICT_JPEG } from '../image-pages';
import { problems } from '../messages';
import type { Library } from '../vips';
import type { Pdfium } from './pdfium';

const [IMAGE_OBJECT, FORM_OBJECT] = [3, 5];
const INDEXED_COLOURS = 10;
/** These say nothing of a picture, so the length of what they unpack is all there is to check. */
const PLAIN_FILTER = /^($|Fl|LZW|RunLength|RL|ASCII|A85|AHx)/;

export type PageImage = Readonly<{
  object: number;
  widthPx: number;
  heightPx: number;
  /** From its unit square into the form that holds it, and from there on to the page. */
  own: Affine;
  parent: Affine;
}>;

/** A page's images. Its text and drawings are hidden: a scanner's stamp is no part of a record. */
export function imagesOn(pdfium: Pdfium, page: number): PageImage[] {
  const { api } = pdfium;
  const visit = (object: number, parent: Affine): PageImage[] => {
    const type = api.FPDFPageObj_GetType(object);
    if (type !== IMAGE_OBJECT && type !== FORM_OBJECT) {
      api.FPDFPageObj_SetIsActive(object, false);
      return [];
    }
    const [a, b, c, d, e, f] = pdfium.exchange(new Float32Array(6), (at) =>
      api.FPDFPageObj_GetMatrix(object, at),
    );
    const own: Affine = [a, b, c, d, e, f];
    if (type === FORM_OBJECT) {
      return Array.from({ length: api.FPDFFormObj_CountObjects(object) }, (_, at) =>
        visit(api.FPDFFormObj_GetObject(object, at), chained(own, parent)),
      ).flat();
    }
    const [widthPx, heightPx] = pdfium.exchange(new Uint32Array(2), (at) =>
      api.FPDFImageObj_GetImagePixelSize(object, at, at + 4),
    );
    return [{ object, widthPx, heightPx, own, parent }];
  };
  return Array.from({ length: api.FPDFPage_CountObjects(page) }, (_, at) =>
    visit(api.FPDFPage_GetObject(page, at), UNMOVED),
  ).flat();
}

/** No bits, for an image that cannot be decoded. */
export function depthOf(
  pdfium: Pdfium,
  page: number,
  { object }: PageImage,
): { bitsPerPixel: number; isColour: boolean } {
  const [, , , , bitsPerPixel, colours] = pdfium.exchange(new Uint32Array(7), (at) =>
    pdfium.api.FPDFImageObj_GetImageMetadata(object, page, at),
  );
  const isIndexed = colours === INDEXED_COLOURS && bitsPerPixel > 1;
  return { bitsPerPixel, isColour: bitsPerPixel > 8 || isIndexed };
}

/** PDFium draws what it can of a damaged image, and says nothing of the rest. */
export function requireWhole(pdfium: Pdfium, vips: Library, page: number, image: PageImage): void {
  const { api } = pdfium;
  const { object, widthPx, heightPx } = image;
  const last = api.FPDFImageObj_GetImageFilterCount(object) - 1;
  const name = pdfium.fetch((...to) => api.FPDFImageObj_GetImageFilter(object, last, ...to));
  const filter = String.fromCharCode(...name.subarray(0, -1));
  if (filter.startsWith('DCT')) {
    const jpeg = pdfium.fetch((...to) => api.FPDFImageObj_GetImageDataDecoded(object, ...to));
    const small = vips.Image.jpegloadBuffer(jpeg, { ...STRICT_JPEG, shrink: QUICK_SHRINK });
    try {
      small.avg();
    } finally {
      small.delete();
    }
  } else if (PLAIN_FILTER.test(filter)) {
    const { bitsPerPixel } = depthOf(pdfium, page, image);
    // PDFium reports 2 and 4 bits as 8, so such an image is known by its very length.
    const rowsAt = (bits: number): number =>
      api.FPDFImageObj_GetImageDataDecoded(object, 0, 0) / Math.ceil((widthPx * bits) / 8);
    const rows = bitsPerPixel > 0 ? rowsAt(bitsPerPixel) : 0;
    if (rows < heightPx && ![2, 4].some((bits) => rowsAt(bits) === heightPx))
      throw new InputError(problems.fewerPixels(widthPx, heightPx, rows / heightPx));
  } else {
    const bitmap = api.FPDFImageObj_GetBitmap(object);
    if (!bitmap) throw new InputError(problems.damaged(filter));
    api.FPDFBitmap_Destroy(bitmap);
  }
}
