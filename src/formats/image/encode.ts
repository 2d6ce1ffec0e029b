import { MM_PER_INCH } from '#core/pixel';
import { withVips } from './vips';

/** By libvips' own spelling. A scan's grain does not pack, so trying harder only takes longer. */
const WRITERS = {
  png: '.png[compression=1]',
  tif: '.tif[compression=deflate,level=1,resunit=inch]',
  jpg: '.jpg[Q=95]',
};
export type WrittenFormat = keyof typeof WRITERS;

type Shape = Readonly<{ widthPx: number; heightPx: number; dpi: number | null }>;

export function encodeGrey(
  pixels: Uint8Array,
  shape: Shape,
  format: WrittenFormat,
): Promise<Uint8Array> {
  return encoded(pixels, shape, WRITERS[format]);
}

/** As a scanner would save it. */
export function encodeGreyJpeg(pixels: Uint8Array, shape: Shape): Promise<Uint8Array> {
  return encoded(pixels, shape, '.jpg[Q=85]');
}

function encoded(
  pixels: Uint8Array,
  { widthPx, heightPx, dpi }: Shape,
  writer: string,
): Promise<Uint8Array> {
  return withVips((vips, own) => {
    const bare = own(vips.Image.newFromMemory(pixels, widthPx, heightPx, 1, vips.BandFormat.uchar));
    // 72 is what programs write when they know nothing.
    const perMm = (dpi ?? 72) / MM_PER_INCH;
    return own(bare.copy({ xres: perMm, yres: perMm, interpretation: 'b-w' })).writeToBuffer(
      writer,
    );
  });
}
