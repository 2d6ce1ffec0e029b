import type { Layout } from '../layout';
import { wordAt } from '../words';
import { describeBlocks } from './blocks';
import { bestDealing } from './dealing';
import { extentInBlock, fileHeaderBits, firstSampleByte, headerBits, type Extent } from './edges';
import { channelCountOf, likelyReadings, refineReading, withGain, type Reading } from './fields';
import { channelNames } from './names';
import { blockSizes, oddestPlace } from './period';
import type { Proposal } from './proposal';
import { withoutSlips } from './slips';
import { maskOf, meanCost, range, ranked, Series } from './smoothness';
import { Windows } from './windows';

/** A size of block that is tried, or null for none, with the bytes from which its windows count. */
type Period = Readonly<{
  asHeader: Float64Array | null;
  origins: number[];
  windows: Windows;
  readings: Reading[];
}>;
type Draft = Readonly<{ period: Period; reading: Reading; extent: Extent }>;

type Scored = Draft & Readonly<{ bits: number }>;

const STUDIED_BYTES = 600_000;
const SCORED_BYTES = 100_000;
const [QUICK_BYTES, CLOSE_BYTES] = [6000, 16_000];
const LEAST_BYTES = 1000;
const [READINGS_TRIED, DRAFTS_REFINED] = [4, 3];
/** Of the eight bits of a byte. Random bytes save none. */
const LEAST_SAVED_BITS = 0.3;
/** So many readings are tried that one may save this much in all by chance. */
const CHANCE_BITS = 2000;
/** Without headers, fewer blocks cannot be told from the triggers of one channel. */
const LEAST_BARE_BLOCKS = 8;
const NOISY_BITS = 5;
const STAMP_BONUS_BITS = 0.1;

export function proposeBinary(whole: Uint8Array, inUse: Layout): Proposal[] {
  if (whole.length < LEAST_BYTES) return [];
  const studied = whole.subarray(0, STUDIED_BYTES);
  const sizes = blockSizes(studied);
  const dump = sizes.length > 0 ? withoutSlips(studied, sizes[0]) : studied;
  const sizeBytes = whole.length - studied.length + dump.length;
  const mostBits = 8 - Math.max(LEAST_SAVED_BITS, CHANCE_BITS / dump.length);
  const scored = (period: Period, reading: Reading): Scored[] => {
    const draft = draftOf(dump, sizeBytes, period, reading);
    return draft ? [{ ...draft, bits: bitsPerByte(dump, sizeBytes, draft) }] : [];
  };
  const best = (drafts: Scored[], most: number): Scored[] =>
    ranked(drafts, ({ bits }) => bits).slice(0, most);
  const periods = [null, ...sizes].map((blockBytes) => periodOf(dump, blockBytes));
  const counted = (period: Period, reading: Omit<Reading, 'channelCount'>): Scored[] => {
    const channelCount = channelCountOf(
      period.windows,
      reading.packing,
      reading.field,
      reading.phase,
    );
    return scored(period, { ...reading, channelCount });
  };
  const rough = periods.flatMap((period) =>
    period.readings.slice(0, READINGS_TRIED).flatMap((reading) => counted(period, reading)),
  );
  const [likeliest] = best(rough, 1);
  const ranged = leavesBitsOver(likeliest) ? rangedReadings(likeliest.period) : [];
  const regained = periods.flatMap((period) =>
    ranged.flatMap((reading) =>
      period.readings.flatMap(({ packing, phase }) => {
        const isAlike =
          packing.wordBits === reading.packing.wordBits &&
          packing.isBigEndian === reading.packing.isBigEndian;
        const isTried =
          period === likeliest.period ? phase === reading.phase : reading === ranged[0];
        return isAlike && isTried ? counted(period, { ...reading, phase }) : [];
      }),
    ),
  );
  const refined = best([...rough, ...regained], DRAFTS_REFINED).flatMap((draft) =>
    scored(draft.period, refineReading(windowsOf(dump, draft), draft.reading)),
  );
  const finished = refined.flatMap((draft) => {
    const found = draft.bits < mostBits && finish(dump, sizeBytes, draft, inUse);
    return found ? { found, bits: draft.bits - (found.isRateFound ? STAMP_BONUS_BITS : 0) } : [];
  });
  return ranked(finished, ({ bits }) => bits).map(({ found }) => found);
}

/** Samples that change range all the time look like noise, until their gain is applied. */
function leavesBitsOver({ period, reading, bits }: Scored): boolean {
  const { packing, channelCount, phase, field } = reading;
  const mask = maskOf(field.valueShift, field.valueBits);
  const isOdd = (one: Series): boolean => !one.isSignal(field) || one.otherBits(mask) > 0.5;
  return bits > NOISY_BITS || period.windows.channels(packing, channelCount, phase).some(isOdd);
}

/** The best of all readings that are wide enough for a gain code, each with its own best code. */
function rangedReadings({ readings, windows }: Period): Reading[] {
  const tried = readings
    .filter(({ packing }) => packing.wordBits > 8)
    .map((reading) => {
      const { packing, channelCount, phase } = reading;
      const channels = windows.channels(packing, channelCount, phase);
      const field = withGain(channels, reading.field, 2);
      return { ...reading, field, bits: meanCost(channels, field) / packing.wordBits };
    });
  return ranked(tried, ({ bits }) => bits).slice(0, READINGS_TRIED);
}

function periodOf(dump: Uint8Array, blockBytes: number | null): Period {
  if (blockBytes === null) {
    const windows = new Windows(dump, [0], dump.length - 4, QUICK_BYTES);
    return { asHeader: null, origins: [0], windows, readings: likelyReadings(windows) };
  }
  // The half of a block that lies farthest from its header.
  const origins = startsOf(
    dump,
    (oddestPlace(dump, blockBytes) + (blockBytes >> 2)) % blockBytes,
    blockBytes,
  );
  const windows = new Windows(dump, origins.slice(1), blockBytes >> 1, QUICK_BYTES);
  return {
    asHeader: headerBits(dump, blockBytes),
    origins,
    windows,
    readings: likelyReadings(windows),
  };
}

/** The same byte of each block that is whole from there. */
function startsOf(dump: Uint8Array, first: number, blockBytes: number): number[] {
  return range(0, Math.floor((dump.length - first) / blockBytes) - 1).map(
    (at) => first + at * blockBytes,
  );
}

function dataBytesOf({ extent, reading }: Draft): number {
  return Math.ceil((extent.words * reading.packing.wordBits) / 8);
}

function draftOf(
  dump: Uint8Array,
  sizeBytes: number,
  period: Period,
  reading: Reading,
): Draft | null {
  const { packing, phase, channelCount } = reading;
  const { asHeader, origins, windows } = period;
  const channels = windows.channels(packing, channelCount, phase);
  if (!asHeader) {
    const start = firstSampleByte(dump, sizeBytes, reading, channels);
    return {
      period,
      reading,
      extent: { start, words: Math.floor((8 * (dump.length - start)) / packing.wordBits) },
    };
  }
  const { start, words } = extentInBlock(
    dump,
    origins.map((at) => at + phase),
    asHeader,
    reading,
    channels,
  );
  const draft = {
    period,
    reading,
    extent: { start: (start + asHeader.length) % asHeader.length, words },
  };
  const share = dataBytesOf(draft) / asHeader.length;
  return share > 0.4 && share < 1 ? draft : null;
}

function windowsOf(dump: Uint8Array, draft: Draft): Windows {
  const { period, extent } = draft;
  const origins = period.asHeader
    ? startsOf(dump, extent.start, period.asHeader.length).slice(1)
    : [extent.start];
  return new Windows(dump, origins, dataBytesOf(draft), CLOSE_BYTES);
}

/** The words of the dump's first part, block after block, from the byte at `start`. */
function wordsOf(
  dump: Uint8Array,
  { period, reading, extent }: Draft,
  start = extent.start,
): Int32Array {
  const { packing } = reading;
  const end = Math.min(dump.length, SCORED_BYTES);
  const words = new Int32Array(end);
  let count = 0;
  for (let origin = start; origin < end; origin += period.asHeader?.length ?? Infinity) {
    const own = Math.min(extent.words, Math.floor((8 * (end - origin)) / packing.wordBits));
    for (let index = 0; index < own; index++) words[count++] = wordAt(dump, index, packing, origin);
  }
  return words.subarray(0, count);
}

/** Every draft describes the same bytes: as samples, as headers, or as they come. */
function bitsPerByte(dump: Uint8Array, sizeBytes: number, draft: Draft): number {
  const { period, reading, extent } = draft;
  const { packing, field, channelCount } = reading;
  const [end, dataBytes] = [Math.min(dump.length, SCORED_BYTES), dataBytesOf(draft)];
  const words = wordsOf(dump, draft);
  const channels = range(0, channelCount - 1).map(
    (channel) =>
      new Series(
        words.filter((_, at) => at % channelCount === channel),
        packing.wordBits,
      ),
  );
  let bits = meanCost(channels, field) * words.length;
  for (let at = 0; at < extent.start; at++) bits += fileHeaderBits(dump, at);
  const { asHeader } = period;
  if (asHeader)
    for (let at = extent.start; at < end; at++)
      if ((at - extent.start) % asHeader.length >= dataBytes)
        bits += asHeader[at % asHeader.length];
  // Of readings that give the same samples, one that ends with the dump and has no spare low bits.
  const leftBytes =
    (sizeBytes - extent.start) % (asHeader?.length ?? (channelCount * packing.wordBits) / 8);
  const isCut = leftBytes >= 1 && (!asHeader || leftBytes < dataBytes);
  return bits / end + (isCut ? 0.001 : 0) + 1e-5 * field.valueShift;
}

function finish(dump: Uint8Array, sizeBytes: number, draft: Draft, inUse: Layout): Proposal | null {
  const { period, reading, extent } = draft;
  const { packing, field, channelCount } = reading;
  const isSignal = windowsOf(dump, draft)
    .channels(packing, channelCount)
    .map((one) => one.isSignal(field));
  if (!isSignal.includes(true)) return null;
  const plain: Layout = {
    ...inUse,
    ...packing,
    ...field,
    kind: 'binary',
    channels: channelNames(isSignal, inUse.channels),
    isInterleaved: true,
    fileHeaderBytes: extent.start,
    blockBytes: null,
    blockHeaderBytes: 0,
    blockTrailerBytes: 0,
    stampCoding: 'none',
    stampOffsetBytes: 0,
    stampPattern: inUse.stampPattern || 'YYDDDhhmmssff',
  };
  const inTurn = (count: number): Partial<Layout> =>
    count > 1
      ? { isInterleaved: false, channels: channelNames(Array(count).fill(true), inUse.channels) }
      : {};
  if (!period.asHeader) {
    const allWords = Math.floor((8 * (sizeBytes - extent.start)) / packing.wordBits);
    const isBlock = (size: number): boolean =>
      allWords % size === 0 && allWords >= LEAST_BARE_BLOCKS * size;
    const sizes = channelCount > 1 ? [] : range(32, 16_384).filter(isBlock);
    const { count, size } = bestDealing(wordsOf(dump, draft), sizes, field);
    const blockBytes = count > 1 ? Math.ceil((size * packing.wordBits) / 8) : null;
    return { layout: { ...plain, ...inTurn(count), blockBytes }, isRateFound: false };
  }
  const blockBytes = period.asHeader.length;
  const later = wordsOf(dump, draft, extent.start + blockBytes);
  const { count } = bestDealing(later, channelCount > 1 ? [] : [extent.words], field);
  return describeBlocks(dump, sizeBytes, extent, { ...plain, ...inTurn(count), blockBytes });
}
