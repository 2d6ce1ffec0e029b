// PNG (Third Edition), W3C, sections 5 and 11; zlib and deflate are RFC 1950 and 1951.

/** Rows from the top, of red, green, blue and opacity. */
export type Raster = Readonly<{ width: number; height: number; rgba: Uint8ClampedArray }>;
export type Deflate = (bytes: Uint8Array) => Uint8Array;

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const HEADER_END = 33;
const MOST_STORED_BYTES = 0xffff;
const M_PER_INCH = 0.0254;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

const word = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);

function joined(parts: readonly ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(parts.reduce((total, { length }) => total + length, 0));
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  return bytes;
}

function chunk(name: string, content: ArrayLike<number>): Uint8Array {
  const body = joined([[...name].map((letter) => letter.charCodeAt(0)), content]);
  const crc = body.reduce((sum, byte) => CRC_TABLE[(sum ^ byte) & 255] ^ (sum >>> 8), -1);
  return joined([word(content.length), body, word(~crc)]);
}

/** A zlib stream that compresses nothing, for where there is no zlib. */
function stored(bytes: Uint8Array): Uint8Array {
  const parts: ArrayLike<number>[] = [[0x78, 0x01]];
  for (let at = 0; at < bytes.length; at += MOST_STORED_BYTES) {
    const block = bytes.subarray(at, at + MOST_STORED_BYTES);
    const [low, high] = [block.length & 255, block.length >> 8];
    parts.push([Number(at + block.length === bytes.length), low, high, ~low, ~high], block);
  }
  let [sum, sumOfSums] = [1, 0];
  for (const byte of bytes) sumOfSums = (sumOfSums + (sum = (sum + byte) % 65521)) % 65521;
  return joined([...parts, word((sumOfSums << 16) | sum)]);
}

export function pngOf({ width, height, rgba }: Raster, deflate: Deflate = stored): Uint8Array {
  const rowBytes = 4 * width;
  const rows = new Uint8Array((rowBytes + 1) * height);
  for (let row = 0; row < height; row++)
    rows.set(rgba.subarray(row * rowBytes, (row + 1) * rowBytes), row * (rowBytes + 1) + 1);
  return joined([
    SIGNATURE,
    chunk('IHDR', [...word(width), ...word(height), 8, 6, 0, 0, 0]),
    chunk('IDAT', deflate(rows)),
    chunk('IEND', []),
  ]);
}

/** A PNG that says its resolution, from which a publisher reads its width on the page. */
export function withDpi(png: Uint8Array, dpi: number): Uint8Array<ArrayBuffer> {
  const dotsPerM = word(Math.round(dpi / M_PER_INCH));
  const tag = chunk('pHYs', [...dotsPerM, ...dotsPerM, 1]);
  return joined([png.subarray(0, HEADER_END), tag, png.subarray(HEADER_END)]);
}

export function base64Of(bytes: Uint8Array | Uint8ClampedArray): string {
  let signs = '';
  for (let at = 0; at < bytes.length; at += 0x2000)
    signs += String.fromCharCode(...bytes.subarray(at, at + 0x2000));
  return btoa(signs);
}
