/** Steim's compression of first differences: SEED 2.4 manual, appendix B. */

export const FRAME_BYTES = 64;
export const MOST_PER_FRAME = 15 * 7;
/** A record's last word may hold up to six differences more than its samples need. */
export const SPARE_SAMPLES = 7;

export type SteimLayout = Readonly<{ level: 1 | 2; isLittle: boolean }>;

/** Differences in a Steim-2 word, by 4 × its code + its top two bits; 0 where that is not valid. */
const STEIM2_COUNTS = [0, 0, 0, 0, 4, 4, 4, 4, 0, 1, 2, 3, 5, 6, 7, 0];
const STEIM1_COUNTS = [0, 0, 0, 0, 4, 4, 4, 4, 2, 2, 2, 2, 1, 1, 1, 1];
/** Bits in each difference, by how many share the word. */
const STEIM2_BITS = [0, 30, 15, 10, 8, 6, 5, 4];
const STEIM1_BITS = [0, 32, 16, 0, 8, 0, 0, 0];

/**
 * Decodes the frames from `from` up to `to` into `out`, which must have `SPARE_SAMPLES` to spare.
 * False if they end, or hold an invalid word, before `count` samples.
 */
export function decodeSteim(
  view: DataView,
  from: number,
  to: number,
  { level, isLittle }: SteimLayout,
  out: Int32Array,
  count: number,
): boolean {
  const counts = level === 1 ? STEIM1_COUNTS : STEIM2_COUNTS;
  const widths = level === 1 ? STEIM1_BITS : STEIM2_BITS;
  let sample = view.getInt32(from + 4, isLittle);
  let filled = 0;
  for (let frame = from; frame + FRAME_BYTES <= to; frame += FRAME_BYTES) {
    const codes = view.getInt32(frame, isLittle);
    for (let index = frame === from ? 3 : 1; index < 16; index++) {
      const code = (codes >>> (30 - 2 * index)) & 3;
      if (code === 0) continue;
      // Little-endian writers swap each difference, not the word, where those are whole bytes.
      let word = view.getInt32(frame + 4 * index, isLittle && code !== 1);
      if (isLittle && level === 1 && code === 2) word = (word << 16) | (word >>> 16);
      const differences = counts[4 * code + (word >>> 30)];
      if (differences === 0) return false;
      const bits = widths[differences];
      const drop = 32 - bits;
      word <<= 32 - bits * differences;
      // The first difference refers to the record before; the first sample is given outright.
      if (filled === 0) sample = (sample - (word >> drop)) | 0;
      // Always seven, since a loop of varying length defeats branch prediction. A spent word is
      // zero, so the spare samples repeat the last, and the next word writes over them.
      const shift = bits === 32 ? 0 : 1 << bits;
      out[filled] = sample = (sample + (word >> drop)) | 0;
      out[filled + 1] = sample = (sample + ((word = Math.imul(word, shift)) >> drop)) | 0;
      out[filled + 2] = sample = (sample + ((word = Math.imul(word, shift)) >> drop)) | 0;
      out[filled + 3] = sample = (sample + ((word = Math.imul(word, shift)) >> drop)) | 0;
      out[filled + 4] = sample = (sample + ((word = Math.imul(word, shift)) >> drop)) | 0;
      out[filled + 5] = sample = (sample + ((word = Math.imul(word, shift)) >> drop)) | 0;
      out[filled + 6] = sample = (sample + (Math.imul(word, shift) >> drop)) | 0;
      filled += differences;
      if (filled >= count) return true;
    }
  }
  out[0] = sample;
  return count === 1;
}

export function fitsSteim2(samples: Int32Array): boolean {
  for (let index = 1; index < samples.length; index++)
    if (!fits(samples[index] - samples[index - 1], 30)) return false;
  return true;
}

/** The code and top bits that mark a Steim-2 word, by how many differences it holds. */
const CODES = [0, 2, 2, 2, 1, 3, 3, 3];
const TOP_BITS = [0, 1, 2, 3, 0, 0, 1, 2];

/** Fills zeroed `frames`, big-endian, with the samples from `first` on; `fitsSteim2` must hold. */
export function encodeSteim2(
  samples: Int32Array,
  first: number,
  frames: DataView,
): { sampleCount: number; dataBytes: number } {
  const difference = (index: number): number => (index ? samples[index] - samples[index - 1] : 0);
  let next = first;
  let frame = 0;
  for (; frame + FRAME_BYTES <= frames.byteLength && next < samples.length; frame += FRAME_BYTES) {
    let codes = 0;
    for (let index = frame === 0 ? 3 : 1; index < 16 && next < samples.length; index++) {
      let count = 1;
      for (let widest = magnitude(difference(next)); count < 7; count++) {
        if (next + count === samples.length) break;
        widest |= magnitude(difference(next + count));
        if (!fits(widest, STEIM2_BITS[count + 1])) break;
      }
      const bits = STEIM2_BITS[count];
      let word = 0;
      for (const end = next + count; next < end; next++)
        word = (word << bits) | (difference(next) & ((1 << bits) - 1));
      frames.setInt32(frame + 4 * index, word | (TOP_BITS[count] << 30));
      codes |= CODES[count] << (30 - 2 * index);
    }
    frames.setInt32(frame, codes);
  }
  frames.setInt32(4, samples[first]);
  frames.setInt32(8, samples[next - 1]);
  return { sampleCount: next - first, dataBytes: frame };
}

/** A number that is not negative and needs as many bits in two's complement. */
function magnitude(value: number): number {
  return value < 0 ? ~value : value;
}

function fits(value: number, bits: number): boolean {
  return value >= -(1 << (bits - 1)) && value < 1 << (bits - 1);
}
