import { deflateSync } from 'node:zlib';
import { withVips } from '#formats/image/vips';

export type Picture = { widthPx: number; heightPx: number; pixels: Uint8Array };
export type PdfImage = { widthPx: number; heightPx: number; entries: string; data: Uint8Array };
/** `content` draws its images as /I0, /I1 and so on, and `form` as /F. */
export type PdfPage = {
  size: number[];
  content: string;
  images?: PdfImage[];
  entries?: string;
  form?: string;
};

export const GREY = '/ColorSpace /DeviceGray /BitsPerComponent 8';

/** Written by hand from ISO 32000, so that the reader is not tested against itself. */
export function pdfOf(pages: PdfPage[]): Buffer {
  const objects: Buffer[] = [Buffer.from('<< /Type /Catalog /Pages 2 0 R >>'), Buffer.alloc(0)];
  const add = (...parts: (string | Uint8Array)[]) =>
    `${objects.push(Buffer.concat(parts.map((part) => Buffer.from(part))))} 0 R`;
  const stream = (entries: string, data: string | Uint8Array) =>
    add(`<< ${entries} /Length ${data.length} >>\nstream\n`, data, '\nendstream');
  const kids = pages.map(({ size, content, images = [], entries = '', form = '' }) => {
    const named = images.map(({ widthPx, heightPx, entries, data }, at) => {
      const image = `/Subtype /Image /Width ${widthPx} /Height ${heightPx} ${entries}`;
      return `/I${at} ${stream(image, data)}`;
    });
    const resources = (more = '') => `/Resources << /XObject << ${named.join(' ')} ${more} >> >>`;
    const inner = stream(`/Subtype /Form /BBox [0 0 9999 9999] ${resources()}`, form);
    const rest = `${resources(`/F ${inner}`)} /Contents ${stream('', content)} ${entries}`;
    return add(`<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${size.join(' ')}] ${rest} >>`);
  });
  objects[1] = Buffer.from(`<< /Type /Pages /Count ${kids.length} /Kids [${kids.join(' ')}] >>`);
  const parts = [Buffer.from('%PDF-1.5\n')];
  const length = () => parts.reduce((bytes, part) => bytes + part.length, 0);
  const offsets = objects.map((body, at) => {
    const offset = length();
    parts.push(Buffer.from(`${at + 1} 0 obj\n`), Buffer.from(body), Buffer.from('\nendobj\n'));
    return `${String(offset).padStart(10, '0')} 00000 n \n`;
  });
  const count = objects.length + 1;
  const table = `xref\n0 ${count}\n0000000000 65535 f \n${offsets.join('')}`;
  const trailer = `trailer\n<< /Size ${count} /Root 1 0 R >>\nstartxref\n${length()}\n%%EOF\n`;
  return Buffer.concat([...parts, Buffer.from(table + trailer)]);
}

/** Scanners give lengths in points to two decimals, which is not a whole number of pixels. */
export const pointsOf = (px: number, dpi: number) => Number(((72 * px) / dpi).toFixed(2));

/** One image that fills its page. */
export function pageOf(image: PdfImage, dpi: number, entries = ''): PdfPage {
  const size = [image.widthPx, image.heightPx].map((px) => pointsOf(px, dpi));
  return { size, content: `${size[0]} 0 0 ${size[1]} 0 0 cm /I0 Do`, images: [image], entries };
}

export function flateImage({ widthPx, heightPx, pixels }: Picture, kind = GREY): PdfImage {
  return { widthPx, heightPx, entries: `${kind} /Filter /FlateDecode`, data: deflateSync(pixels) };
}

export const TEXT_PAGE: PdfPage = { size: [595, 842], content: 'BT (Station OSC) Tj ET' };

/** A grey picture in the format that `suffix` names, as libvips spells it. */
export function imageFile({ widthPx, heightPx, pixels }: Picture, suffix: string, dpi = 300) {
  return withVips((vips, own) => {
    const bare = own(vips.Image.newFromMemory(pixels, widthPx, heightPx, 1, 'uchar'));
    const tagged = own(bare.copy({ xres: dpi / 25.4, yres: dpi / 25.4, interpretation: 'b-w' }));
    return Buffer.from(tagged.writeToBuffer(suffix));
  });
}

/** An uncompressed little-endian TIFF with a page for each picture. */
export function tiffOf(pictures: Picture[], dpi = 300): Buffer {
  const parts = [Buffer.from([0x49, 0x49, 42, 0, 8, 0, 0, 0])];
  let offset = 8;
  pictures.forEach(({ widthPx, heightPx, pixels }, page) => {
    const head = Buffer.alloc(2 + 9 * 12 + 4 + 8);
    const [ratio, start] = [offset + head.length - 8, offset + head.length];
    const [SHORT, LONG, RATIONAL] = [3, 4, 5];
    const tags = [
      [256, LONG, widthPx],
      [257, LONG, heightPx],
      [258, SHORT, 8],
      [262, SHORT, 1],
      [273, LONG, start],
      [278, LONG, heightPx],
      [279, LONG, pixels.length],
      [282, RATIONAL, ratio],
      [283, RATIONAL, ratio],
    ];
    offset = start + pixels.length;
    let at = head.writeUInt16LE(tags.length);
    for (const [tag, type, value] of tags) {
      at = head.writeUInt16LE(type, head.writeUInt16LE(tag, at));
      at = head.writeUInt32LE(value, head.writeUInt32LE(1, at));
    }
    for (const value of [page + 1 < pictures.length ? offset : 0, dpi, 1])
      at = head.writeUInt32LE(value, at);
    parts.push(head, Buffer.from(pixels));
  });
  return Buffer.concat(parts);
}
