/** Güralp Compressed Format, by the GCF Reference (SWA-RFC-GCFR): blocks of 1024 bytes. */
import { formatIso, US_PER_S, type TimeUs } from '#core/time';
import { traceId, type Trace } from '#core/trace';
import { viewOf } from '../fields';
import type { Findings } from '../findings';
import { problems as shared } from '../messages';
import { packetFaults, problems } from './messages';
import { eachPacket } from './packets';
import { Runs } from './runs';

type Block = Readonly<{
  offset: number;
  /** Four letters for the unit, one for the component, and one for the tap. */
  stream: string;
  startUs: TimeUs;
  /** Zero in a block of status text. */
  samplingRateHz: number;
  count: number;
  differenceBytes: number;
}>;

const BLOCK_BYTES = 1024;
const HEADER_BYTES = 16;
const MOST_SAMPLES = 1004;
const EPOCH_S = Date.UTC(1989, 10, 17) / 1000;
/** Codes that stand for another rate, with the parts of a second in which a block's start is told. */
const RATE_CODES: Readonly<Record<number, readonly [rateHz: number, parts?: number] | undefined>> =
  {
    157: [0.1],
    161: [0.125],
    162: [0.2],
    164: [0.25],
    167: [0.5],
    171: [400, 8],
    174: [500, 2],
    175: [800, 16],
    176: [1000, 4],
    179: [2000, 8],
    181: [4000, 16],
    182: [625, 5],
    191: [1250, 5],
    193: [2500, 10],
    194: [5000, 20],
  };

/** GCF has no signature: a block must pass its check, or the first must be status text. */
export function isGcf(head: Uint8Array): boolean {
  const view = viewOf(head);
  const samples = new Int32Array(MOST_SAMPLES);
  const first = blockAt(view, 0);
  if (first?.samplingRateHz === 0 && isStatusText(head, first)) return true;
  let sound = 0;
  for (let offset = 0; offset < head.length; offset += BLOCK_BYTES) {
    const block = blockAt(view, offset);
    if (block?.samplingRateHz && decodeBlock(view, block, samples)) sound += offset === 0 ? 2 : 1;
  }
  return sound >= 2 || (sound === 1 && first !== null && head.length <= 2 * BLOCK_BYTES);
}

export function readGcf(bytes: Uint8Array, findings: Findings): Trace[] {
  const view = viewOf(bytes);
  const blocks: Block[] = [];
  const take = (offset: number): number => {
    const block = blockAt(view, offset);
    if (block?.samplingRateHz) blocks.push(block);
    return block ? BLOCK_BYTES : 0;
  };
  eachPacket(bytes, findings, take, { step: BLOCK_BYTES });
  if (blocks.length === 0) throw findings.firstRefusal(problems.onlyStatus);
  const ids = idsOf(new Set(blocks.map(({ stream }) => stream)));
  const runs = new Runs();
  const samples = new Int32Array(MOST_SAMPLES);
  for (const block of blocks) {
    const { offset, stream, startUs, samplingRateHz, count } = block;
    const id = ids.get(stream)!;
    if (decodeBlock(view, block, samples))
      runs.add({ id, samplingRateHz }, startUs, samples, count);
    else
      findings.warn(
        shared.lostRecord(id, formatIso(startUs), count, offset, packetFaults.lastSample),
      );
  }
  return runs.traces();
}

/** The tap becomes the location where it tells streams apart; an odd one is a second sensor's. */
function idsOf(streams: ReadonlySet<string>): Map<string, string> {
  const idOf = (stream: string): string => {
    const [name, tap] = [stream.slice(0, -1), stream.slice(-1)];
    const isOnlyTap = [...'0246'].filter((even) => streams.has(name + even)).join() === tap;
    const [station, component] = [name.slice(0, -1), name.slice(-1)];
    return traceId({ station, location: isOnlyTap ? '' : tap, channel: `HH${component}` });
  };
  return new Map([...streams].map((stream) => [stream, idOf(stream)]));
}

function blockAt(view: DataView, offset: number): Block | null {
  if (offset + HEADER_BYTES > view.byteLength) return null;
  const [streamId, date] = [view.getInt32(offset + 4), view.getUint32(offset + 8)];
  const [rateCode, format, words] = [13, 14, 15].map((at) => view.getUint8(offset + at));
  const [day, second, perWord] = [date >>> 17, date & 0x1ffff, format & 7];
  const [samplingRateHz, parts] = RATE_CODES[rateCode] ?? [rateCode];
  const length = HEADER_BYTES + 4 * words + (rateCode === 0 ? 0 : 8);
  const isSound =
    streamId >= 36 ** 2 &&
    second <= 86_401 &&
    words > 0 &&
    rateCode <= 250 &&
    (rateCode === 0 || [1, 2, 4].includes(perWord)) &&
    length <= Math.min(BLOCK_BYTES, view.byteLength - offset);
  if (!isSound) return null;
  const fractionS = parts ? ((format >> 4) + 2 * (format & 8)) / parts : 0;
  return {
    offset,
    stream: streamId.toString(36).toUpperCase(),
    startUs: (EPOCH_S + 86_400 * day + second) * US_PER_S + Math.round(fractionS * US_PER_S),
    samplingRateHz,
    count: words * perWord,
    differenceBytes: 4 / perWord,
  };
}

function isStatusText(bytes: Uint8Array, { stream, count, differenceBytes }: Block): boolean {
  const words = bytes.subarray(HEADER_BYTES, HEADER_BYTES + count);
  const isLetter = (byte: number): boolean => byte >= 9 && byte < 127;
  return stream.endsWith('00') && differenceBytes === 1 && words.every(isLetter);
}

/** The differences lie between the first sample and the last, which checks them. */
function decodeBlock(
  view: DataView,
  { offset, count, differenceBytes }: Block,
  out: Int32Array,
): boolean {
  let sample = view.getInt32(offset + HEADER_BYTES);
  let at = offset + HEADER_BYTES + 4;
  // Four bytes can always be read, since the last sample follows.
  const drop = 32 - 8 * differenceBytes;
  for (let index = 0; index < count; index++, at += differenceBytes)
    out[index] = sample = (sample + (view.getInt32(at) >> drop)) | 0;
  return sample === view.getInt32(at);
}
