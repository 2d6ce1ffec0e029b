import { MM_PER_INCH } from '#methods/paper/pixel';
import { STRIP_ROWS } from './pyramid-files';
import { credibleDpi, type PageHeader, type ScanPages } from './scan-page';
import type { ImageFormat } from './signature';
import { eachStrip, type Image, type Library, type Own } from './vips';

type PlainFormat = Exclude<ImageFormat, 'PDF'>;

/** libjpeg only warns of corrupt data, and fills the rest with grey. */
export const STRICT_JPEG = { access: 'sequential', fail_on: 'warning' };
/** A JPEG is read through soonest at an eighth of its size. */
export const QUICK_SHRINK = 8;

/** The pages of a PNG, a JPEG or a TIFF. */
export function imagePages(vips: Library, own: Own, format: PlainFormat, path: string): ScanPages {
  const load = (page: number, shrink = 1): Image => own(loadPage(vips, format, path, page, shrink));
  const first = load(1);
  return {
    count: format === 'TIFF' ? (fieldOf(first, 'n-pages') ?? 1) : 1,
    open(page) {
      const header = headerOf(page === 1 ? first : load(page));
      if (page > 1 && isReducedCopy(header, headerOf(load(page - 1)))) return null;
      return {
        header,
        // `pngFault` does it sooner.
        verify: () => void (format === 'PNG' || load(page, QUICK_SHRINK).avg()),
        read(take) {
          const image = eightBit(() => load(page), header.channels, own);
          eachStrip(vips, image, STRIP_ROWS, take);
        },
      };
    },
  };
}

/** By bare path and named loader, as `newFromFile` would read brackets in a name as options. */
function loadPage(
  vips: Library,
  format: PlainFormat,
  path: string,
  page: number,
  shrink: number,
): Image {
  const source = vips.Source.newFromFile(path);
  const options = { access: 'sequential', fail_on: 'error' };
  try {
    if (format === 'PNG') return vips.Image.pngloadSource(source, options);
    if (format === 'TIFF') return vips.Image.tiffloadSource(source, { ...options, page: page - 1 });
    return vips.Image.jpegloadSource(source, { ...STRICT_JPEG, shrink });
  } finally {
    source.delete();
  }
}

function fieldOf(image: Image, name: string): number | null {
  return image.getTypeof(name) ? image.getInt(name) : null;
}

function headerOf(image: Image): PageHeader {
  return {
    widthPx: image.width,
    heightPx: image.height,
    channels: image.bands < 3 ? 1 : 3,
    bitsPerSample: fieldOf(image, 'bits-per-sample') ?? 8,
    dpi: credibleDpi(image.xres * MM_PER_INCH, image.yres * MM_PER_INCH),
  };
}

/** A TIFF may follow a page with a thumbnail of it, or with ever smaller halves. */
function isReducedCopy(page: PageHeader, before: PageHeader): boolean {
  const factor = page.widthPx / before.widthPx;
  const isSameShape = Math.abs(page.heightPx - factor * before.heightPx) <= 2;
  return isSameShape && page.widthPx <= Math.ceil(before.widthPx / 2);
}

function eightBit(load: () => Image, channels: number, own: Own): Image {
  const colours = (): Image => {
    const stored = load();
    const isOtherSpace = ['cmyk', 'lab', 'labq', 'labs'].includes(String(stored.interpretation));
    const image = isOtherSpace ? own(stored.colourspace('srgb')) : stored;
    return image.bands > channels ? own(image.extractBand(0, { n: channels })) : image;
  };
  const image = colours();
  if (image.format === 'uchar') return image;
  // Scanners put 10, 12 or 14 bits in 16, so the brightest pixel tells how many are in use.
  const fullScale = 2 ** Math.ceil(Math.log2(Math.max(colours().max(), 1)));
  return own(image.linear(256 / fullScale, 0, { uchar: true }));
}
