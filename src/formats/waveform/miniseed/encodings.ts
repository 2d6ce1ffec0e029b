import { WORDS, type SampleArray, type Word } from '../words';
import { ENCODING, isSteim, V2_HEADER_BYTES, type RecordHeader } from './header';
import { FRAME_BYTES, MOST_PER_FRAME } from './steim';

function gainRanged(array: SampleArray, value: (word: number) => number): Word {
  return { bytes: 2, array, read: (view, at, isLittle) => value(view.getUint16(at, isLittle)) };
}

const CDSN_GAINS = [1, 4, 16, 128];

/** The encodings of fixed width, by their code in blockette 1000 (SEED manual, appendix D). */
const FIXED_WIDTH: Readonly<Record<number, Word | undefined>> = {
  [ENCODING.text]: { bytes: 1, array: Int32Array, read: (view, at) => view.getUint8(at) },
  1: WORDS.int16,
  2: WORDS.int24,
  [ENCODING.int32]: WORDS.int32,
  [ENCODING.float32]: WORDS.float32,
  [ENCODING.float64]: WORDS.float64,
  // GEOSCOPE: 24 bits, then 12 bits with an exponent of 3 or 4.
  12: WORDS.int24,
  13: gainRanged(Float32Array, (word) => ((word & 0xfff) - 2048) / 2 ** ((word >> 12) & 7)),
  14: gainRanged(Float32Array, (word) => ((word & 0xfff) - 2048) / 2 ** (word >> 12)),
  // CDSN, SRO and DWWSSN.
  16: gainRanged(Int32Array, (word) => ((word & 0x3fff) - 8191) * CDSN_GAINS[word >> 14]),
  30: gainRanged(Int32Array, (word) => ((word << 20) >> 20) * 2 ** (10 - (word >> 12))),
  32: WORDS.int16,
};

export function wordOf({ encoding }: RecordHeader): Word | undefined {
  return encoding === null ? undefined : FIXED_WIDTH[encoding];
}

/** The most samples that a record's bytes could hold; null for an encoding that is not known. */
export function capacityOf(record: RecordHeader): number | null {
  const { version, offset, length, dataOffset, encoding } = record;
  const hasData = version === 3 || dataOffset >= offset + V2_HEADER_BYTES;
  const dataBytes = hasData ? Math.max(0, offset + length - dataOffset) : 0;
  if (isSteim(encoding)) return Math.floor(dataBytes / FRAME_BYTES) * MOST_PER_FRAME;
  const word = wordOf(record);
  return word ? Math.floor(dataBytes / word.bytes) : null;
}
