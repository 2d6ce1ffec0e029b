const [CLEAR, END, FIRST_FREE] = [256, 257, 258];
const [LEAST_BITS, MOST_BITS] = [9, 12];

/**
 * TIFF 6.0's LZW, up to `mostBytes`. Every string of the table is a stretch of what has been
 * written, so the table holds only where each starts and how long it is.
 */
export function unpackLzw(packed: Uint8Array, mostBytes: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(mostBytes);
  const [starts, lengths] = [new Uint32Array(1 << MOST_BITS), new Uint32Array(1 << MOST_BITS)];
  let [written, free, bits, lastLength] = [0, FIRST_FREE, LEAST_BITS, 0];
  for (let bit = 0; bit + bits <= 8 * packed.length && written < mostBytes;) {
    const at = Math.floor(bit / 8);
    const window = (packed[at] << 16) | (packed[at + 1] << 8) | packed[at + 2];
    const code = (window >> (24 - bits - (bit % 8))) & ((1 << bits) - 1);
    bit += bits;
    if (code === END) break;
    if (code === CLEAR) {
      [free, bits, lastLength] = [FIRST_FREE, LEAST_BITS, 0];
      continue;
    }
    if (lastLength > 0 && free < starts.length) {
      starts[free] = written - lastLength;
      lengths[free++] = lastLength + 1;
      if (free + 1 >= 1 << bits && bits < MOST_BITS) bits++;
    }
    if (code >= free) throw new Error('LZW code');
    lastLength = code < CLEAR ? 1 : Math.min(lengths[code], mostBytes - written);
    if (code < CLEAR) bytes[written] = code;
    else
      for (let step = 0; step < lastLength; step++)
        bytes[written + step] = bytes[starts[code] + step];
    written += lastLength;
  }
  return bytes.slice(0, written);
}
