import { closeSync, openSync, readSync } from 'node:fs';
import { InputError } from '#core/problem';
import { roundTo } from '#core/statistics';
import { MM_PER_INCH } from '#methods/paper/pixel';
import { problems } from './messages';
import { pngFault } from './png-check';
import { greyOf, type RasterShape } from './pyramid';
import { appendToPyramid, STRIP_ROWS } from './pyramid-files';
import { imageFormatOf, type ImageFormat } from './signature';
import { eachStrip, vipsReason, withVips, type Image, type Library } from './vips';

/** A whole 600 × 343 mm sheet at 1200 dpi has 459 million pixels. */
export const MAX_MEGAPIXELS = 600;
const MAX_SIDE_PX = 65_500;
/** Programs write 72 or 96 when they know nothing, and no scan so coarse can be read. */
const LEAST_CREDIBLE_DPI = 100;

export type ScanFile = Readonly<{ name: string; path: string }>;

export type ScanHeader = RasterShape &
  Readonly<{
    format: ImageFormat;
    bitsPerSample: number;
    /** Across and down; null where the file does not say. */
    dpi: readonly [number, number] | null;
    /** Only the first page of a TIFF is read. */
    pages: number;
  }>;

type Own = (image: Image) => Image;
type OpenScan = Readonly<{
  vips: Library;
  header: ScanHeader;
  own: Own;
  open(shrink?: number): Image;
}>;

/** Reads every row, since only that shows that none is missing. */
export async function inspectScan(file: ScanFile): Promise<ScanHeader> {
  const found = await withScan(file, ({ header, open }) => {
    if (header.format !== 'PNG') open(8).avg();
    return header;
  });
  const fault = found.format === 'PNG' ? await pngFault(file.path) : null;
  if (fault !== null) throw new InputError(problems.damaged(fault), { file: file.name });
  return found;
}

/** Writes all levels into an existing folder, in memory that does not grow with the scan. */
export function unpackScan(file: ScanFile, folder: string): Promise<void> {
  return withScan(file, (scan) =>
    eachStrip(scan.vips, eightBit(scan), STRIP_ROWS, (pixels, topPx) =>
      appendToPyramid(folder, scan.header, pixels, topPx),
    ),
  );
}

/** The whole scan in memory as 8-bit grey, in rows from the top. */
export function decodeGreyScan(file: ScanFile): Promise<ScanHeader & { pixels: Uint8Array }> {
  return withScan(file, (scan) => {
    const { widthPx, heightPx, channels } = scan.header;
    const pixels = new Uint8Array(widthPx * heightPx);
    // In strips, since libvips never gives back the memory that it has once taken.
    eachStrip(scan.vips, eightBit(scan), STRIP_ROWS, (strip, topPx) =>
      pixels.set(greyOf(strip, channels), topPx * widthPx),
    );
    return { ...scan.header, pixels };
  });
}

export function encodeGreyJpeg(
  pixels: Uint8Array,
  { widthPx, heightPx, dpi }: Readonly<{ widthPx: number; heightPx: number; dpi: number }>,
): Promise<Uint8Array> {
  return withVips((vips, own) => {
    const bare = own(vips.Image.newFromMemory(pixels, widthPx, heightPx, 1, vips.BandFormat.uchar));
    const [xres, yres] = [dpi / MM_PER_INCH, dpi / MM_PER_INCH];
    return own(bare.copy({ xres, yres, interpretation: 'b-w' })).jpegsaveBuffer({ Q: 85 });
  });
}

function withScan<Result>(file: ScanFile, work: (scan: OpenScan) => Result): Promise<Result> {
  const place = { file: file.name };
  const format = imageFormatOf(firstBytes(file.path));
  if (!format) throw new InputError(problems.notAnImage, place);
  return withVips((vips, own) => {
    const open = (shrink = 1): Image => own(load(vips, format, file.path, shrink));
    try {
      const header = headerOf(open(), format);
      const { widthPx, heightPx } = header;
      if (widthPx * heightPx > MAX_MEGAPIXELS * 1e6 || Math.max(widthPx, heightPx) > MAX_SIDE_PX) {
        const size = `${widthPx} × ${heightPx}`;
        throw new InputError(problems.tooLarge(size, MAX_MEGAPIXELS, MAX_SIDE_PX), place);
      }
      return work({ vips, header, own, open });
    } catch (error) {
      const reason = vipsReason(error)?.replaceAll(file.path, file.name);
      if (reason === undefined) throw error;
      throw new InputError(
        /memory/i.test(reason) ? problems.outOfMemory : problems.damaged(reason),
        place,
      );
    }
  });
}

/** By bare path and named loader, as `newFromFile` would read brackets in a name as options. */
function load(vips: Library, format: ImageFormat, path: string, shrink: number): Image {
  const source = vips.Source.newFromFile(path);
  const options = { access: 'sequential', fail_on: 'error' };
  try {
    if (format === 'PNG') return vips.Image.pngloadSource(source, options);
    if (format === 'TIFF') return vips.Image.tiffloadSource(source, options);
    // libjpeg only warns of corrupt data, and fills the rest with grey.
    return vips.Image.jpegloadSource(source, { ...options, fail_on: 'warning', shrink });
  } finally {
    source.delete();
  }
}

function headerOf(image: Image, format: ImageFormat): ScanHeader {
  const [across, down] = [image.xres, image.yres].map((perMm) => roundTo(perMm * MM_PER_INCH, 1));
  const field = (name: string): number | null =>
    image.getTypeof(name) ? image.getInt(name) : null;
  return {
    format,
    widthPx: image.width,
    heightPx: image.height,
    channels: image.bands < 3 ? 1 : 3,
    bitsPerSample: field('bits-per-sample') ?? 8,
    dpi: Math.min(across, down) >= LEAST_CREDIBLE_DPI ? [across, down] : null,
    pages: field('n-pages') ?? 1,
  };
}

function eightBit({ header, own, open }: OpenScan): Image {
  const colours = (): Image => {
    const stored = open();
    const isOtherSpace = ['cmyk', 'lab', 'labq', 'labs'].includes(String(stored.interpretation));
    const image = isOtherSpace ? own(stored.colourspace('srgb')) : stored;
    return image.bands > header.channels
      ? own(image.extractBand(0, { n: header.channels }))
      : image;
  };
  const image = colours();
  if (image.format === 'uchar') return image;
  // Scanners put 10, 12 or 14 bits in 16, so the brightest pixel tells how many are in use.
  const fullScale = 2 ** Math.ceil(Math.log2(Math.max(colours().max(), 1)));
  return own(image.linear(256 / fullScale, 0, { uchar: true }));
}

function firstBytes(path: string): Uint8Array {
  const head = new Uint8Array(8);
  const file = openSync(path, 'r');
  try {
    readSync(file, head);
  } finally {
    closeSync(file);
  }
  return head;
}
