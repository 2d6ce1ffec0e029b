import { open } from 'node:fs/promises';
import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createInflate } from 'node:zlib';

const SIGNATURE_BYTES = 8;
/** A chunk's length and type come before its data, and its CRC after. */
const [HEAD_BYTES, CRC_BYTES] = [8, 4];
const PIECE_BYTES = 1 << 20;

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
export async function pngFault(path: string): Promise<string | null> {
  const nowhere = new Writable({ write: (_, __, done) => done() });
  try {
    await pipeline(compressedPixels(path), createInflate({ chunkSize: PIECE_BYTES }), nowhere);
    return null;
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw error;
    return (error as Error).message;
  }
}
