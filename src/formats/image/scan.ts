import { closeSync, openSync, readSync } from 'node:fs';
import { InputError, type Problem } from '#core/problem';
import { joinTexts } from '#core/text';
import { imagePages } from './image-pages';
import { problems, words } from './messages';
import { withPdf } from './pdf/pdf-pages';
import { pngFault } from './png-check';
import { greyOf } from './pyramid';
import { appendToPyramid } from './pyramid-files';
import type { ScanFile, ScanHeader, ScanPage, ScanPages } from './scan-page';
import { imageFormatOf, SIGNATURE_BYTES, type ImageFormat } from './signature';
import { vipsReason, withVips } from './vips';

export { encodeGreyJpeg } from './encode';
export type { ScanFile, ScanHeader };

/** A whole 600 × 343 mm sheet at 1200 dpi has 459 million pixels. */
export const MAX_MEGAPIXELS = 600;
const MAX_SIDE_PX = 65_500;
export const MAX_PAGES = 2000;

type OpenFile = ScanPages & Readonly<{ format: ImageFormat; file: ScanFile }>;
type UsePage<Result> = (header: ScanHeader, page: ScanPage) => Result;

/** The header of each page that holds a scan, or of the one that is asked for. Never empty. */
export function listScans(file: ScanFile): Promise<ScanHeader[]> {
  if (file.page !== undefined) return withScan(file, (header) => [header]);
  return withFile(file, (open) => onEachPage(open, (header) => header));
}

/**
 * As `listScans`, after reading every row, since only that shows that none is missing. `examine`
 * may add what it finds in a page's grey pixels.
 */
export async function inspectScans<Finding>(
  file: ScanFile,
  examine?: (header: ScanHeader, greyPixels: () => Uint8Array) => Finding,
): Promise<(ScanHeader & Partial<Finding>)[]> {
  const found = await withFile(file, (open) =>
    onEachPage(open, (header, page) => {
      let pixels: Uint8Array | undefined;
      const finding: Partial<Finding> =
        examine?.(header, () => (pixels ??= greyPixelsOf(page))) ?? {};
      if (!pixels) page.verify();
      return { ...header, ...finding };
    }),
  );
  const fault = found[0].format === 'PNG' ? await pngFault(file.path) : null;
  if (fault) throw new InputError(fault, { file: file.name });
  return found;
}

/** Writes all levels into an existing folder, in memory that does not grow with an image's size. */
export function unpackScan(file: ScanFile, folder: string): Promise<void> {
  return withScan(file, (header, page) =>
    page.read((pixels, topPx) => appendToPyramid(folder, header, pixels, topPx)),
  );
}

/** The whole scan in memory as 8-bit grey, in rows from the top. */
export function decodeGreyScan(file: ScanFile): Promise<ScanHeader & { pixels: Uint8Array }> {
  return withScan(file, (header, page) => ({ ...header, pixels: greyPixelsOf(page) }));
}

export function requireWithinLimits(widthPx: number, heightPx: number): void {
  if (widthPx * heightPx > MAX_MEGAPIXELS * 1e6 || Math.max(widthPx, heightPx) > MAX_SIDE_PX) {
    const size = `${widthPx} × ${heightPx}`;
    throw new InputError(problems.tooLarge(size, MAX_MEGAPIXELS, MAX_SIDE_PX));
  }
}

function greyPixelsOf({ header: { widthPx, heightPx, channels }, read }: ScanPage): Uint8Array {
  const pixels = new Uint8Array(widthPx * heightPx);
  // In strips, since libvips never gives back the memory that it has once taken.
  read((strip, topPx) => pixels.set(greyOf(strip, channels), topPx * widthPx));
  return pixels;
}

function withScan<Result>(file: ScanFile, use: UsePage<Result>): Promise<Result> {
  return withFile(file, (open) => {
    const { page } = file;
    if (page !== undefined && page > open.count)
      throw new InputError(problems.noSuchPage(page, open.count));
    for (let at = page ?? 1; at <= (page ?? open.count); at++) {
      const results = onPage(open, at, use);
      if (results.length > 0) return results[0];
    }
    throw new InputError(page && open.count > 1 ? problems.noScanOnPage(page) : problems.noImage);
  });
}

function onEachPage<Result>(open: OpenFile, use: UsePage<Result>): Result[] {
  const results = Array.from({ length: open.count }, (_, at) => onPage(open, at + 1, use)).flat();
  if (results.length === 0) throw new InputError(problems.noImage);
  return results;
}

/** Empty for a page that holds no scan. */
function onPage<Result>(open: OpenFile, page: number, use: UsePage<Result>): Result[] {
  try {
    const opened = open.open(page);
    if (!opened) return [];
    requireWithinLimits(opened.header.widthPx, opened.header.heightPx);
    return [use({ ...opened.header, format: open.format, page, pages: open.count }, opened)];
  } catch (error) {
    const found = problemOf(error, open.file);
    const text = open.count > 1 ? joinTexts([words.onPage(page), found.text]) : found.text;
    throw new InputError({ ...found, text });
  }
}

async function withFile<Result>(file: ScanFile, work: (open: OpenFile) => Result): Promise<Result> {
  const place = { file: file.name };
  const format = imageFormatOf(firstBytes(file.path));
  if (!format) throw new InputError(problems.notAnImage, place);
  try {
    const use = (pages: ScanPages): Result => {
      if (pages.count > MAX_PAGES) throw new InputError(problems.tooManyPages(MAX_PAGES));
      return work({ ...pages, format, file });
    };
    return await (format === 'PDF'
      ? withPdf(file.path, use)
      : withVips((vips, own) => use(imagePages(vips, own, format, file))));
  } catch (error) {
    const found = problemOf(error, file);
    // libpng does not say what it found.
    const isVague = format === 'PNG' && found.code === 'damaged-image';
    throw new InputError((isVague && (await pngFault(file.path))) || found, place);
  }
}

/** An error that is no fault of the file is thrown on. */
function problemOf(error: unknown, file: ScanFile): Problem {
  if (error instanceof InputError) return error.problem;
  const reason = vipsReason(error)?.replaceAll(file.path, file.name);
  if (reason === undefined) throw error;
  return /memory/i.test(reason) ? problems.outOfMemory : problems.damaged(reason);
}

function firstBytes(path: string): Uint8Array {
  const head = new Uint8Array(SIGNATURE_BYTES);
  const file = openSync(path, 'r');
  try {
    readSync(file, head);
  } finally {
    closeSync(file);
  }
  return head;
}
