import { groupBy } from '#core/lists';
import { US_PER_S } from '#core/time';
import { isSameRate, traceId, type Trace, type TraceDetails } from '#core/trace';
import { checkedSite, isWithin, paddedText, viewOf } from './fields';
import type { Findings } from './findings';
import { fieldNames, problems } from './messages';
import { readWords, WORDS, type Word } from './words';

/** A tag's structure and the data after it, of which a cut file may hold only a part. */
type Part = Readonly<{ type: number; fields: Uint8Array; view: DataView; data: Uint8Array }>;
type Channel = Readonly<{ id: string; details: TraceDetails }>;
type Block = Readonly<{
  part: Part;
  word: Word;
  startS: number;
  rateHz: number;
  channels: number;
  runLength: number;
  sweeps: number;
}>;

const TAG_BYTES = 12;
const TYPE = { station: 5, multiplexed: 6, trace: 7, clock: 30 };
const LEAST_BYTES: Readonly<Record<number, number>> = { 5: 76, 6: 32, 7: 64, 30: 24 };
const LONG_NAME_BYTES = 32;
const NO_NUMBER = -32767;
const NO_TIME = -2147472000;
/** Blocks are stamped by the computer's coarse clock, so only a larger step can be a gap. */
const STAMP_TOLERANCE_S = 0.5;

const SAMPLE_TYPES: Readonly<Record<string, Word | undefined>> = {
  i: WORDS.int16,
  q: WORDS.int16,
  s: WORDS.int16,
  r: WORDS.int16,
  u: WORDS.uint16,
  l: WORDS.int32,
  2: WORDS.int32,
  f: WORDS.float32,
  d: WORDS.float64,
};

export function isSuds(head: Uint8Array): boolean {
  if (!isTag(head, 0)) return false;
  const view = viewOf(head);
  const next = TAG_BYTES + view.getInt32(4, true) + view.getInt32(8, true);
  return next + TAG_BYTES > head.length || isTag(head, next);
}

export function readSuds(bytes: Uint8Array, findings: Findings): Trace[] {
  const parts = groupBy(partsOf(bytes, findings), ({ type }) => type);
  const stations = (parts.get(TYPE.station) ?? []).map(channelOf);
  const detailsById = new Map(stations.map(({ id, details }) => [id, details]));
  const single = (parts.get(TYPE.trace) ?? []).flatMap((part) => traceOf(part, findings));
  const blocks = (parts.get(TYPE.multiplexed) ?? []).flatMap((part) => blockOf(part, findings));
  const clock = parts.get(TYPE.clock)?.at(-1);
  return [
    ...single.map((trace) => ({ ...trace, details: detailsById.get(trace.id) })),
    ...unbroken(blocks).flatMap((run) => demultiplex(run, stations, clock)),
  ];
}

function isTag(bytes: Uint8Array, offset: number): boolean {
  if (bytes[offset] !== 0x53 || bytes[offset + 1] !== 0x36) return false;
  if (offset + TAG_BYTES > bytes.length) return false;
  const view = viewOf(bytes.subarray(offset));
  return (
    isWithin(view.getInt16(2, true), 0, 400) &&
    isWithin(view.getInt32(4, true), 1, 10_000) &&
    view.getInt32(8, true) >= 0
  );
}

function partsOf(bytes: Uint8Array, findings: Findings): Part[] {
  const view = viewOf(bytes);
  const parts: Part[] = [];
  for (let offset = 0; offset < bytes.length;) {
    const from = offset;
    while (offset < bytes.length && !isTag(bytes, offset)) offset++;
    if (offset > from) findings.warn(problems.skippedBytes(from, offset - from));
    if (offset === bytes.length) break;
    const type = view.getInt16(offset + 2, true);
    const dataStart = offset + TAG_BYTES + view.getInt32(offset + 4, true);
    const end = dataStart + view.getInt32(offset + 8, true);
    const fields = bytes.subarray(offset + TAG_BYTES, dataStart);
    const isWhole = fields.length >= (LEAST_BYTES[type] ?? 0);
    if (isWhole)
      parts.push({ type, fields, view: viewOf(fields), data: bytes.subarray(dataStart, end) });
    // A trace that is cut short says so itself, with its name.
    if (!isWhole || (end > bytes.length && type !== TYPE.trace))
      findings.warn(problems.skippedBytes(offset, Math.min(end, bytes.length) - offset));
    offset = end;
  }
  return parts;
}

function idOf({ type, fields }: Part): string {
  const name = (offset: number, length: number): string =>
    paddedText(fields, offset, length).replace(/^_$/, '');
  const long = LEAST_BYTES[type];
  if (fields.length === long + LONG_NAME_BYTES && name(long + 8, 16) !== '')
    return traceId({
      network: name(long, 8),
      station: name(long + 8, 16),
      channel: name(long + 24, 8),
    });
  return traceId({ network: name(0, 4), station: name(4, 5), channel: name(9, 1) });
}

/** The angles in these structures are too often wrong to be used. */
function channelOf(part: Part): Channel {
  const { view } = part;
  const site = checkedSite(
    view.getFloat64(16, true),
    view.getFloat64(24, true),
    view.getFloat32(32, true),
  );
  return { id: idOf(part), details: { site } };
}

function correction(value: number | undefined): number {
  return value === undefined || value === NO_NUMBER || value === NO_TIME ? 0 : value;
}

function wordAt(part: Part, offset: number, id: string, findings: Findings): Word | undefined {
  const letter = String.fromCharCode(part.fields[offset]);
  if (!SAMPLE_TYPES[letter]) findings.warn(problems.unknownEncoding(id, JSON.stringify(letter)));
  return SAMPLE_TYPES[letter];
}

function traceOf(part: Part, findings: Findings): Trace[] {
  const { view, data } = part;
  const id = idOf(part);
  const word = wordAt(part, 22, id, findings);
  if (!word) return [];
  const count = view.getInt32(28, true);
  const samples = readWords(data, word, true, count < 0 ? Infinity : count);
  if (samples.length < count) findings.warn(problems.cutShort(id, samples.length, count));
  const beginS = view.getFloat64(12, true);
  if (beginS === NO_TIME) findings.warn(problems.noAbsoluteTime);
  const startS = correction(beginS) + correction(view.getFloat64(52, true));
  const samplingRateHz = view.getFloat32(32, true) + correction(view.getFloat32(60, true));
  return [{ id, startUs: Math.round(startS * US_PER_S), samplingRateHz, samples }];
}

function blockOf(part: Part, findings: Findings): Block[] {
  const { view, fields, data } = part;
  const network = traceId({ network: paddedText(fields, 0, 4) });
  const word = wordAt(part, 20, network, findings);
  if (!word) return [];
  const channels = view.getInt16(14, true);
  const runLength = Math.max(1, view.getInt32(28, true));
  const sweeps = Math.floor(data.length / word.bytes / channels / runLength) * runLength;
  if (channels < 1 || sweeps < 1) {
    findings.warn(problems.badField(network, fieldNames.count));
    return [];
  }
  const [startS, rateHz] = [view.getFloat64(4, true), view.getFloat32(16, true)];
  return [{ part, word, startS, rateHz, channels, runLength, sweeps }];
}

function unbroken(blocks: readonly Block[]): Block[][] {
  const runs: Block[][] = [];
  blocks.forEach((block, index) => {
    if (index > 0 && continues(block, blocks[index - 1])) runs[runs.length - 1].push(block);
    else runs.push([block]);
  });
  return runs;
}

function continues(block: Block, before: Block): boolean {
  const lengthS = before.sweeps / before.rateHz;
  const stepS = block.startS - before.startS;
  const isUnstamped = stepS === 0 || block.startS === NO_TIME;
  return (
    block.channels === before.channels &&
    block.word === before.word &&
    isSameRate(block.rateHz, before.rateHz) &&
    (isUnstamped || Math.abs(stepS - lengthS) <= Math.max(STAMP_TOLERANCE_S, lengthS / 2))
  );
}

/** The clock correction names the time-code channel, but holds for every channel. */
function demultiplex(run: readonly Block[], stations: readonly Channel[], clock?: Part): Trace[] {
  const [{ word, channels, startS, rateHz }] = run;
  const total = run.reduce((count, { sweeps }) => count + sweeps, 0);
  const startUs = Math.round((startS + correction(clock?.view.getFloat64(12, true))) * US_PER_S);
  const samplingRateHz = rateHz + correction(clock?.view.getFloat32(20, true));
  return Array.from({ length: channels }, (_, channel) => {
    const samples = new word.array(total);
    let filled = 0;
    for (const { part, runLength, sweeps } of run) {
      const view = viewOf(part.data);
      for (let sweep = 0; sweep < sweeps; sweep++) {
        const within = sweep % runLength;
        const index = (sweep - within) * channels + channel * runLength + within;
        samples[filled++] = word.read(view, index * word.bytes, true);
      }
    }
    const named = stations[channel] ?? { id: traceId({ station: `CH${channel}` }) };
    return { ...named, startUs, samplingRateHz, samples };
  });
}
