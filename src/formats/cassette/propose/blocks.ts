/** From the place of the samples in a block to the layout's headers, trailer and stamp. */
import { median } from '#core/statistics';
import { US_PER_S } from '#core/time';
import type { Layout } from '../layout';
import type { Extent } from './edges';
import { range, ranked } from './smoothness';
import { findStamp, timingOf, type Timing } from './stamps';

export type Framing = Pick<
  Layout,
  'fileHeaderBytes' | 'blockBytes' | 'blockHeaderBytes' | 'blockTrailerBytes'
>;
/** `at` counts from the end of the samples of the block before. */
type Stamp = Timing &
  Readonly<{ at: number } & Pick<Layout, 'stampCoding' | 'stampPattern' | 'isBigEndian'>>;

const TRIED_BLOCKS = 80;
const MOST_HEAD_BYTES = 1024;

/** The whole layout of the blocks, with the rate if their stamps give it. */
export function describeBlocks(
  dump: Uint8Array,
  sizeBytes: number,
  { start, words }: Extent,
  layout: Layout & { blockBytes: number },
): { layout: Layout; isRateFound: boolean } {
  const { blockBytes, wordBits } = layout;
  const gapBytes = blockBytes - Math.ceil((words * wordBits) / 8);
  const first = start % blockBytes;
  const starts = range(0, Math.floor((dump.length - first) / blockBytes) - 1).map(
    (at) => first + at * blockBytes,
  );
  // The first gap may be part of the file's header.
  const gaps = starts.slice(1, 1 + TRIED_BLOCKS).map((at) => dump.subarray(at - gapBytes, at));

  // What follows the last samples is a trailer, unless the dump was cut short.
  const leftBytes = (sizeBytes - first + gapBytes) % blockBytes;
  const stampFrom = (from: number): Stamp | undefined => {
    const found = stampIn(
      gaps.map((gap) => gap.subarray(from)),
      words / layout.channels.length,
      layout,
    );
    return found && { ...found, at: from + found.at };
  };
  const [inHeader, anywhere] = [stampFrom(leftBytes), leftBytes > 0 ? stampFrom(0) : undefined];
  // A trailer's constant digits could pass for a year.
  const stamp = anywhere && anywhere.score > (inHeader?.score ?? 0) + 1 ? anywhere : inHeader;
  const room = Math.min(
    gapBytes,
    first + (first < gapBytes - (stamp?.at ?? gapBytes) ? blockBytes : 0),
  );
  const isWhole = leftBytes <= (stamp?.at ?? gapBytes);
  const blockTrailerBytes = isWhole ? leftBytes : gapBytes - room;
  const blockHeaderBytes = gapBytes - blockTrailerBytes;
  const heads = starts.map((at) => at - blockHeaderBytes).filter((at) => at >= 0);
  const framing = {
    fileHeaderBytes: firstBlock(dump, heads, blockBytes, [blockHeaderBytes, blockTrailerBytes]),
    blockHeaderBytes,
    blockTrailerBytes,
  };
  if (!stamp) return { layout: { ...layout, ...framing }, isRateFound: false };
  const { stampCoding, stampPattern, isBigEndian, rateHz } = stamp;
  return {
    layout: {
      ...layout,
      ...framing,
      stampCoding,
      stampPattern,
      isBigEndian,
      stampOffsetBytes: stamp.at - blockTrailerBytes,
      samplingRateHz: rateHz ?? layout.samplingRateHz,
    },
    isRateFound: rateHz !== null,
  };
}

/** The first whose header and trailer are like the next one's, where the later ones agree. */
function firstBlock(
  dump: Uint8Array,
  heads: readonly number[],
  blockBytes: number,
  [headerBytes, trailerBytes]: readonly [number, number],
): number {
  const places = [
    ...range(0, headerBytes - 1),
    ...range(blockBytes - trailerBytes, blockBytes - 1),
  ];
  const later = heads.slice(heads.length >> 1, -1).slice(0, TRIED_BLOCKS);
  const repeats = (at: number): boolean => dump[at] === dump[at + blockBytes];
  const fixed = places.filter(
    (place) => later.filter((at) => repeats(at + place)).length > 0.8 * later.length,
  );
  // Zeros would also match a file header's padding.
  const telling = fixed.filter((place) => dump[later[0] + place] !== 0);
  const tested = telling.length > 0 ? telling : fixed;
  const isBlock = (at: number): boolean =>
    tested.filter((place) => repeats(at + place)).length >= 0.6 * tested.length &&
    new Set(dump.subarray(at + headerBytes, at + blockBytes - trailerBytes)).size > 2;
  return heads.find(isBlock) ?? heads[0];
}

function stampIn(gaps: readonly Uint8Array[], frames: number, layout: Layout): Stamp | undefined {
  const { isBigEndian, wordBits, stampPattern } = layout;
  const counts = gaps.map(() => frames);
  const heads = gaps.map((gap) => Buffer.from(gap.subarray(0, MOST_HEAD_BYTES)));
  const bcd = findStamp(
    heads.map((head) => head.toString('hex')),
    counts,
    (at) => at % 2 === 0,
  );
  const letters = findStamp(
    heads.map((head) => head.toString('latin1')),
    counts,
  );
  const found: Stamp[] = [];
  if (letters)
    found.push({ ...letters, isBigEndian, stampCoding: 'text', stampPattern: letters.pattern });
  if (bcd) {
    // The pattern starts on a byte, and half-bytes that are no digits are passed over.
    const pattern = '?'.repeat(bcd.at % 2) + bcd.pattern.replace(/[^YMDhmsf]/g, '?');
    found.push({ ...bcd, at: bcd.at >> 1, isBigEndian, stampCoding: 'bcd', stampPattern: pattern });
  }
  // Seconds share the samples' byte order, which words of one byte leave open.
  for (const order of wordBits === 8 ? [true, false] : [isBigEndian])
    for (const at of range(0, (heads[0]?.length ?? 0) - 4)) {
      const seconds = heads.map((head) => (order ? head.readUint32BE(at) : head.readUint32LE(at)));
      const changing = median(
        seconds.map((one, block) =>
          Math.log10(1 + 9 * Math.abs(one - (seconds[block - 1] ?? one))),
        ),
      );
      const timing = timingOf(
        seconds.map((one) => one * US_PER_S),
        counts,
        1,
        changing,
      );
      // A count of blocks beside a constant rises as well, but from nothing.
      const isCounter =
        seconds[0] % 65_536 < 1000 && seconds.every((one, block) => one === seconds[0] + block);
      if (timing && !isCounter && seconds[0] > 1e8)
        found.push({ ...timing, at, isBigEndian: order, stampCoding: 'seconds', stampPattern });
    }
  return ranked(found, ({ score }) => -score).at(0);
}
