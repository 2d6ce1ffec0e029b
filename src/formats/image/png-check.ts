import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createInflate } from 'node:zlib';
import type { Problem } from '#core/problem';
import { sum } from '#core/statistics';
import { problems } from './messages';

const SIGNATURE_BYTES = 8;
/** A chunk's length and type come before its data, and its CRC after. */
const [HEAD_BYTES, CRC_BYTES] = [8, 4];
const PIECE_BYTES = 1 << 20;
const SAMPLES_BY_COLOUR_TYPE: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** The first pixel of each pass of an interlaced image, and its steps across and down. */
const ADAM7_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** The compressed pixels, from every IDAT chunk up to the end of the file. */
async function* compressedPixels(path: string): AsyncGenerator<Buffer> {
  const file = await open(path, 'r');
  try {
    let [inData, toSkip, held] = [0, SIGNATURE_BYTES, Buffer.alloc(0)];
    for await (const piece of file.createReadStream({
      highWaterMark: PIECE_BYTES,
      autoClose: false,
    })) {
      held = Buffer.concat([held, piece]);
      const found: Buffer[] = [];
      while (held.length >= (inData + toSkip > 0 ? 1 : HEAD_BYTES)) {
        const taken = Math.min(held.length, inData || toSkip || HEAD_BYTES);
        if (inData > 0) {
          found.push(held.subarray(0, taken));
          inData -= taken;
        } else if (toSkip > 0) toSkip -= taken;
        else {
          const length = held.readUInt32BE(0);
          inData = held.toString('latin1', 4, 8) === 'IDAT' ? length : 0;
          toSkip = length - inData + CRC_BYTES;
        }
        held = held.subarray(taken);
      }
      yield Buffer.concat(found);
    }
  } finally {
    await file.close();
  }
}

/**
 * Why a PNG's pixels are not whole, or null. Their stream ends in a checksum, and Node's own
 * zlib gets to it several times sooner than the decoder would.
 */
export async function pngFault(path: string): Promise<Problem | null> {
  const inflate = createInflate({ chunkSize: PIECE_BYTES });
  let heldBytes = 0;
  const counter = new Writable({
    write({ length }: Buffer, _, done) {
      heldBytes += length;
      done();
    },
  });
  try {
    await pipeline(compressedPixels(path), inflate, counter);
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw error;
    return problems.damaged((error as Error).message);
  }
  const { widthPx, heightPx, bytes } = await declaredBy(path);
  return heldBytes < bytes ? problems.fewerPixels(widthPx, heightPx, heldBytes / bytes) : null;
}

/** The size in a PNG's header, and how many bytes its rows take, each led by one for its filter. */
async function declaredBy(
  path: string,
): Promise<{ widthPx: number; heightPx: number; bytes: number }> {
  const start = SIGNATURE_BYTES + HEAD_BYTES;
  const head = await buffer(createReadStream(path, { start, end: start + 12 }));
  const [widthPx, heightPx] = [head.readUInt32BE(0), head.readUInt32BE(4)];
  const [depth, colourType, , , isInterlaced] = head.subarray(8);
  const passes = (isInterlaced ? ADAM7_PASSES : [[0, 0, 1, 1]]).map(([x, y, across, down]) => {
    const rowBits = Math.ceil((widthPx - x) / across) * depth * SAMPLES_BY_COLOUR_TYPE[colourType];
    return rowBits > 0 ? Math.ceil((heightPx - y) / down) * (1 + Math.ceil(rowBits / 8)) : 0;
  });
  return { widthPx, heightPx, bytes: sum(passes) };
}
