import { MM_PER_INCH } from '#core/pixel';
import { STRIP_ROWS } from './pyramid-files';
import { credibleDpi, type PageHeader, type ScanFile, type ScanPages } from './scan-page';
import type { ImageFormat } from './signature';
import { eachStrip, type Image, type Library, type Own } from './vips';

type PlainFormat = Exclude<ImageFormat, 'PDF'>;

/** libjpeg only warns of corrupt data, and fills the rest with grey. */
export const STRICT_JPEG = { access: 'sequential', fail_on: 'warning' };
/** A JPEG is read through soonest at an eighth of its size. */
export const QUICK_SHRINK = 8;
/** Of the eight orientations of TIFF and Exif. */
const FIRST_ON_ITS_SIDE = 5;

/** The pages of a PNG, a JPEG or a TIFF. */
export function imagePages(
  vips: Library,
  own: Own,
  format: PlainFormat,
  file: ScanFile,
): ScanPages {
  // Each load of a TIFF goes through all its pages, so one that was made for a header is used.
  const unread = new Map<number, Image>();
  const peek = (page: number): Image => {
    if (!unread.has(page)) unread.set(page, own(loadPage(vips, format, file.path, page, 1)));
    return unread.get(page)!;
  };
  const load = (page: number): Image => {
    const image = peek(page);
    unread.delete(page);
    return image;
  };
  const headers: PageHeader[] = [];
  const headerAt = (page: number): PageHeader => (headers[page] ??= headerOf(peek(page), file));
  return {
    count: format === 'TIFF' ? (fieldOf(peek(1), 'n-pages') ?? 1) : 1,
    open(page) {
      const header = headerAt(page);
      if (page > 1 && isReducedCopy(header, headerAt(page - 1))) return null;
      return {
        header,
        verify() {
          // For a PNG, `pngFault` does it sooner.
          if (format === 'TIFF') load(page).avg();
          if (format === 'JPEG') own(loadPage(vips, format, file.path, page, QUICK_SHRINK)).avg();
        },
        read(take) {
          const stored = eightBit(() => load(page), header.channels, own);
          const shown = header.isTurned ? own(own(stored.copyMemory()).autorot()) : stored;
          eachStrip(vips, shown, STRIP_ROWS, take);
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

function headerOf(image: Image, { isAsStored }: ScanFile): PageHeader {
  const orientation = (!isAsStored && fieldOf(image, 'orientation')) || 1;
  const shown = (across: number, down: number): [number, number] =>
    orientation >= FIRST_ON_ITS_SIDE ? [down, across] : [across, down];
  const [widthPx, heightPx] = shown(image.width, image.height);
  return {
    widthPx,
    heightPx,
    channels: image.bands < 3 ? 1 : 3,
    bitsPerSample: fieldOf(image, 'bits-per-sample') ?? 8,
    dpi: credibleDpi(...shown(image.xres * MM_PER_INCH, image.yres * MM_PER_INCH)),
    ...(orientation > 1 && { isTurned: true }),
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
