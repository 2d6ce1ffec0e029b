/** SEG-Y revisions 0 to 2: 3200 bytes of text, 400 of numbers, and the traces. */
import type { Trace } from '#core/trace';
import { isWithin } from '../fields';
import type { Findings } from '../findings';
import { problems } from '../messages';
import { WORDS, type Word } from '../words';
import { Fields, readTraces, TRACE_HEADER_BYTES } from './segy-trace';

const [TEXT_BYTES, REEL_BYTES] = [3200, 3600];
/** By the sign and exponent: ±16^(exponent − 64), over the 24 bits of the fraction. */
const IBM_SCALES = Float64Array.from(
  { length: 256 },
  (_, top) => (top < 128 ? 1 : -1) * 16 ** ((top % 128) - 70),
);
const IBM_FLOAT: Word = {
  bytes: 4,
  array: Float32Array,
  read(view, at, isLittle) {
    const bits = view.getInt32(at, isLittle);
    return IBM_SCALES[bits >>> 24] * (bits & 0xffffff);
  },
};
const FORMATS: Readonly<Record<number, Word | undefined>> = {
  1: IBM_FLOAT,
  2: WORDS.int32,
  3: WORDS.int16,
  5: WORDS.float32,
  6: WORDS.float64,
  7: WORDS.int24,
  8: { bytes: 1, array: Int32Array, read: (view, at) => view.getInt8(at) },
  11: WORDS.uint16,
};

export function isSegy(head: Uint8Array): boolean {
  return reelOf(head) !== undefined;
}

export function readSegy(bytes: Uint8Array, findings: Findings): Trace[] {
  const file = reelOf(bytes);
  if (!file) throw findings.refusal(problems.unknownFormat);
  const format = file.short(3224);
  const word = FORMATS[format];
  if (!word) throw findings.refusal(problems.unknownEncoding('SEG-Y', String(format)));
  // Before revision 1 these bytes were free. Its number is two bytes, or one word, in either order.
  const revision = bytes[3500] || bytes[3501];
  const moreTexts = revision === 1 || revision === 2 ? file.short(3504) : 0;
  const moreHeaders = revision === 2 ? file.long(3506) : 0;
  if (moreTexts < 0 || moreHeaders < 0)
    throw findings.refusal(problems.unknownEncoding('SEG-Y', 'variable headers'));
  const longCount = revision === 2 ? Math.max(0, file.long(3268)) : 0;
  const reel = {
    first: REEL_BYTES + moreTexts * TEXT_BYTES,
    headerBytes: (1 + moreHeaders) * TRACE_HEADER_BYTES,
    word,
    count: longCount || file.unsigned(3220),
    intervalUs: file.unsigned(3216),
    isFixedLength: revision > 0 && file.short(3502) === 1,
  };
  return readTraces(file, reel, findings);
}

/** There is no signature: the text must be text or empty, and the numbers must make sense. */
function reelOf(bytes: Uint8Array): Fields | undefined {
  if (bytes.length < REEL_BYTES) return undefined;
  const isControl = (byte: number): boolean => byte === 0xff || (byte > 0 && byte < 32);
  if (bytes.subarray(0, TEXT_BYTES).filter(isControl).length > TEXT_BYTES / 16) return undefined;
  return [false, true]
    .map((isLittle) => new Fields(bytes, isLittle))
    .find((file) => {
      const trace = file.traceAt(REEL_BYTES);
      const has = (offset: number, own: number): boolean =>
        file.unsigned(offset) > 0 || !!trace?.unsigned(own);
      const unassigned = bytes.subarray(3300, 3500).filter((byte) => byte === 0).length;
      const isConfirmed = unassigned > 150 || trace?.unsigned(114) === file.unsigned(3220);
      return isWithin(file.short(3224), 1, 16) && has(3216, 116) && has(3220, 114) && isConfirmed;
    });
}
