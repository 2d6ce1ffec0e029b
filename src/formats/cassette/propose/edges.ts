/** Where samples begin and end: the words that cost less as samples than as a header. */
import { wordAt } from '../words';
import type { Reading } from './fields';
import { entropyBits, maskOf, range, signalBits, type Series } from './smoothness';
import { spread } from './windows';

/** In each block, `words` of samples start at this byte. */
export type Extent = Readonly<{ start: number; words: number }>;

const TRIED_BLOCKS = 60;
const WARM_UP_FRAMES = 40;
const MOST_FILE_HEADER_BYTES = 16_384;
const RUN_BYTES = 6;
/** A dump more often ends with a whole frame than not. */
const WHOLE_FRAME_BITS = 20;

/** What each byte of a block costs as a header's: nothing if it stays, or counts, from block to block. */
export function headerBits(dump: Uint8Array, blockBytes: number): Float64Array {
  const blocks = Math.min(200, Math.floor(dump.length / blockBytes));
  return new Float64Array(blockBytes).map((_, place) => {
    let [changed, uneven] = [0, 0];
    for (let block = 2, at = place + 2 * blockBytes; block < blocks; block++, at += blockBytes) {
      const step = dump[at] - dump[at - blockBytes];
      if (step !== 0) changed++;
      if (step !== dump[at - blockBytes] - dump[at - 2 * blockBytes]) uneven++;
    }
    const share = Math.min(changed, uneven) / (blocks - 2);
    return Math.min(8, entropyBits(share) + 8 * share);
  });
}

/** What a byte costs in a file's header, which is mostly padding and text. */
export function fileHeaderBits(dump: Uint8Array, at: number): number {
  const runs = [
    dump.subarray(at, at + RUN_BYTES),
    dump.subarray(Math.max(0, at - RUN_BYTES + 1), at + 1),
  ];
  if (runs.some((run) => run.length === RUN_BYTES && run.every((byte) => byte === dump[at])))
    return 0.1;
  return runs.some((run) => run.every((byte) => byte >= 32 && byte < 127)) ? 5 : 8;
}

/** The cost of each word from one index to another, read in that direction, after a warm-up. */
function costsAlong(
  dump: Uint8Array,
  origin: number,
  { packing, field, channelCount }: Reading,
  channels: readonly Series[],
  [from, to]: readonly [number, number],
  add: (index: number, bits: number) => void,
): void {
  const step = to > from ? channelCount : -channelCount;
  const valueMask = maskOf(field.valueShift, field.valueBits);
  for (let first = from; Math.abs(first - from) < channelCount; first += Math.sign(step)) {
    const { changes, isSteady } = channels.at(first % channelCount)!;
    const words = new Int32Array(Math.max(0, Math.floor((to - first) / step) + 1)).map((_, at) =>
      wordAt(dump, first + at * step, packing, origin),
    );
    const bits = new Float64Array(words.length);
    if (!isSteady) signalBits(words, words.length, field, bits);
    for (let at = 2; at < words.length; at++) {
      if (isSteady && words[at] - words[at - 1] !== words[at - 1] - words[at - 2])
        bits[at] = packing.wordBits + 6;
      let flips = isSteady ? 0 : (words[at] ^ words[at - 1]) & ~valueMask;
      for (; flips !== 0; flips &= flips - 1)
        bits[at] -= Math.log2(changes[31 - Math.clz32(flips & -flips)] + 1e-3);
      add(first + at * step, Math.min(bits[at], packing.wordBits + 6));
    }
  }
}

/** `origins` are the bytes of a first word in each block, about a quarter into its samples. */
export function extentInBlock(
  dump: Uint8Array,
  origins: readonly number[],
  asHeader: Float64Array,
  reading: Reading,
  channels: readonly Series[],
): Extent {
  const { packing, channelCount } = reading;
  const [blockBytes, wordBytes] = [asHeader.length, packing.wordBits / 8];
  const most = Math.floor(blockBytes / wordBytes);
  const [middle, reach] = [most >> 2, Math.floor(0.75 * most)];
  const warmUp = Math.min(middle, WARM_UP_FRAMES * channelCount);
  const inside = origins.filter((at) => at > 0.6 * blockBytes && at + blockBytes < dump.length);
  const tried = spread(inside, Math.min(TRIED_BLOCKS, Math.max(12, 60_000 / most)) | 0);
  // Word i is kept at i + zero.
  const zero = reach - middle;
  const gains = new Float64Array(2 * reach + 1).map((_, at) => {
    const halves = range(0, 2 * wordBytes - 1).map((half) =>
      Math.floor((at - zero) * wordBytes + half / 2),
    );
    return halves.reduce(
      (all, byte) => all + asHeader.at((origins[0] + byte) % blockBytes)! / 2,
      0,
    );
  });
  for (const origin of tried)
    for (const way of [1, -1])
      costsAlong(
        dump,
        origin,
        reading,
        channels,
        [middle - way * warmUp, middle + way * reach],
        (index, bits) => {
          if (way > 0 ? index >= middle : index < middle)
            gains[index + zero] -= bits / tried.length;
        },
      );
  const sums = new Float64Array(gains.length + 1);
  gains.forEach((gain, at) => (sums[at + 1] = sums[at] + gain));
  // For each start, the best end that leaves whole frames and fits in a block.
  const ends = Array<number>(channelCount).fill(-1);
  let best = { first: zero, end: zero, gain: -Infinity };
  for (let first = 0, end = reach + 1; first <= reach; first++) {
    for (; end <= Math.min(gains.length, first + most); end++)
      if (!(sums[end] <= sums[ends[end % channelCount]])) ends[end % channelCount] = end;
    const own = ends[first % channelCount];
    const isOnByte = Number.isInteger((first - zero) * wordBytes);
    if (isOnByte && sums[own] - sums[first] > best.gain)
      best = { first, end: own, gain: sums[own] - sums[first] };
  }
  return { start: origins[0] + (best.first - zero) * wordBytes, words: best.end - best.first };
}

/** The first byte of samples in a dump without blocks. The reading's words count from its phase. */
export function firstSampleByte(
  dump: Uint8Array,
  sizeBytes: number,
  reading: Reading,
  channels: readonly Series[],
): number {
  const { packing, phase, channelCount } = reading;
  const wordBytes = packing.wordBits / 8;
  const last = Math.floor(Math.min(MOST_FILE_HEADER_BYTES, dump.length / 2) / wordBytes);
  const bits = new Float64Array(last + 1);
  const from = Math.min(last + WARM_UP_FRAMES * channelCount, Math.floor(1.9 * last));
  costsAlong(dump, phase, reading, channels, [from, 0], (index, cost) => (bits[index] = cost));
  let [best, gain] = [{ start: phase, gain: -Infinity }, 0];
  for (let index = last; index >= 0; index--) {
    const start = phase + index * wordBytes;
    const asHeader = wordBytes * fileHeaderBits(dump, Math.floor(start));
    // Padding is smooth too, but samples that are all the same are rarer.
    gain += asHeader - Math.max(1, bits[index]);
    const isWhole = (sizeBytes - start) % (wordBytes * channelCount) < 1;
    const own = gain + (isWhole ? WHOLE_FRAME_BITS : 0);
    if (Number.isInteger(start) && own > best.gain) best = { start, gain: own };
  }
  return best.start;
}
