import { US_PER_S, type TimeUs } from '#core/time';
import type { Findings } from '../waveform/findings';
import { blockOffsets } from './framing';
import type { Block, Layout } from './layout';
import { problems } from './messages';
import { StampReader } from './stamp';
import { valueOfWord, wordAt } from './words';

type Stamps = Readonly<{
  bytes: number;
  resolutionS: number;
  read(header: Uint8Array, isTrial: boolean): TimeUs | null;
}>;

const MOST_BLOCKS = 200_000;

/** The blocks of a binary dump. A last block that is cut short gives its whole frames. */
export function readBinaryBlocks(
  dump: Uint8Array,
  layout: Layout,
  year: number | null,
  findings: Findings,
): { blocks: Block[]; resolutionS: number | null } {
  const { fileHeaderBytes, blockHeaderBytes, blockTrailerBytes, channels, wordBits } = layout;
  const blockBytes = layout.blockBytes ?? dump.length - fileHeaderBytes;
  const framesIn = (bytes: number): number => Math.floor((8 * bytes) / wordBits / channels.length);
  const dataBytes = blockBytes - blockHeaderBytes - blockTrailerBytes;
  const frames = framesIn(dataBytes);
  const stamps = stampsOf(layout, year);
  if (frames < 1 || dump.length <= fileHeaderBytes) throw findings.refusal(problems.noRoom);
  if (stamps && layout.stampOffsetBytes + stamps.bytes > blockBytes)
    throw findings.refusal(problems.stampOutside);
  if (dump.length / blockBytes > MOST_BLOCKS)
    throw findings.refusal(problems.tooManyBlocks(MOST_BLOCKS));
  const valueOf = valueReader(layout, findings);
  const spareBytes = dataBytes - Math.ceil((frames * channels.length * wordBits) / 8);
  if (spareBytes > 0) findings.warn(problems.spareBytes(spareBytes));
  const blocks: Block[] = [];
  const stampAt = (at: number, isTrial = true): TimeUs | null => {
    const from = at + layout.stampOffsetBytes;
    return stamps?.read(dump.subarray(from, from + stamps.bytes), isTrial) ?? null;
  };
  for (const at of blockOffsets([fileHeaderBytes, dump.length], blockBytes, stampAt, findings)) {
    const data = dump.subarray(at + blockHeaderBytes, at + blockHeaderBytes + dataBytes);
    const isWhole = data.length === dataBytes;
    const count = isWhole ? frames : layout.isInterleaved ? framesIn(data.length) : 0;
    if (!isWhole) findings.warn(problems.cutShort(at, frames - count));
    if (count === 0) break;
    const [channelStep, frameStep] = layout.isInterleaved ? [1, channels.length] : [frames, 1];
    const columns = channels.map((_, channel) =>
      new Float64Array(count).map((_, frame) =>
        valueOf(wordAt(data, channel * channelStep + frame * frameStep, layout)),
      ),
    );
    blocks.push({ at, columns, startUs: stampAt(at, false) });
  }
  return { blocks, resolutionS: stamps?.resolutionS ?? null };
}

function valueReader(layout: Layout, findings: Findings): (word: number) => number {
  const { wordBits, valueBits, valueShift, gainBits, gainShift, gainFactors } = layout;
  const isOverlap = gainShift < valueShift + valueBits && valueShift < gainShift + gainBits;
  const isGainMisplaced = gainBits > 0 && (isOverlap || gainShift + gainBits > wordBits);
  if (valueShift + valueBits > wordBits || isGainMisplaced)
    throw findings.refusal(problems.bitsOutside(wordBits));
  if (gainBits > 0 && gainFactors.length !== 2 ** gainBits)
    throw findings.refusal(problems.gainFactors(gainBits));
  return valueOfWord(layout);
}

function stampsOf(
  { stampCoding, stampPattern, isBigEndian }: Layout,
  year: number | null,
): Stamps | null {
  if (stampCoding === 'none') return null;
  if (stampCoding === 'seconds') {
    const read = (field: Uint8Array): TimeUs | null =>
      field.length < 4
        ? null
        : new DataView(field.buffer, field.byteOffset).getUint32(0, !isBigEndian) * US_PER_S;
    return { bytes: 4, resolutionS: 1, read };
  }
  const pattern = stampPattern.trim();
  const isBcd = stampCoding === 'bcd';
  // Half-bytes hold only digits, so spaces and punctuation are just for the eye.
  const digits = isBcd ? pattern.replace(/[^YMDhmsf?]/g, '') : pattern;
  const reader = new StampReader(digits, year);
  return {
    bytes: Math.ceil(digits.length / (isBcd ? 2 : 1)),
    resolutionS: reader.resolutionS,
    read(field, isTrial) {
      const words = isBcd
        ? [...field].map((byte) => byte.toString(16).padStart(2, '0')).join('')
        : String.fromCharCode(...field);
      return reader.find(words.slice(0, digits.length), isTrial)?.timeUs ?? null;
    },
  };
}
