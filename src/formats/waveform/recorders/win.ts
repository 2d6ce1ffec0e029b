/** WIN (Urabe 1994, Earthquake Research Institute) and NIED's WIN32: a block for each second. */
import type { TimeUs } from '#core/time';
import { traceId, type Trace } from '#core/trace';
import { fullYear } from '../../text/options';
import { checkedTime, viewOf } from '../fields';
import type { Findings } from '../findings';
import { problems } from './messages';
import { bcd, eachPacket } from './packets';
import { Runs } from './runs';

type Second = Readonly<{ startUs: TimeUs; from: number; to: number }>;
type Dialect = Readonly<{
  fileHeaderBytes: number;
  /** WIN32 puts the codes of an organisation and a network before each channel's number. */
  prefixBytes: number;
  secondAt(bytes: Uint8Array, view: DataView, offset: number): Second | null;
}>;

const CHANNEL_HEADER_BYTES = 8;
const MOST_RATE_HZ = 0xfff;
const CONVINCING_BYTES = 64;
const MANY_CHANNELS = 100;
const MOST_SECOND_BYTES = 2 ** 24;

const DIALECTS: readonly Dialect[] = [
  {
    fileHeaderBytes: 0,
    prefixBytes: 0,
    secondAt(bytes, view, offset) {
      if (bytes[offset] !== 0 || offset + 10 > bytes.length) return null;
      const startUs = timeAt(bytes, offset + 5, fullYear(bcd(bytes, offset + 4, 2), 1981));
      const to = offset + view.getUint32(offset);
      return startUs === null ? null : { startUs, from: offset + 10, to };
    },
  },
  {
    fileHeaderBytes: 4,
    prefixBytes: 2,
    secondAt(bytes, view, offset) {
      // The block's span, in tenths of a second.
      if (offset + 16 > bytes.length || view.getUint32(offset + 8) !== 10) return null;
      const startUs = timeAt(bytes, offset + 2, bcd(bytes, offset, 4));
      const from = offset + 16;
      return startUs === null ? null : { startUs, from, to: from + view.getUint32(offset + 12) };
    },
  },
];

export function isWin(head: Uint8Array): boolean {
  return dialectOf(head) !== undefined;
}

export function readWin(bytes: Uint8Array, findings: Findings): Trace[] {
  const dialect = dialectOf(bytes) ?? DIALECTS[0];
  const view = viewOf(bytes);
  const runs = new Runs();
  const samples = new Int32Array(MOST_RATE_HZ);
  const ids = new Map<number, string>();
  // Blocks that prove false may overlap, so the search through damage is bounded.
  let channelsLeft = bytes.length;
  const take = (offset: number): number => {
    const second = channelsLeft > 0 ? dialect.secondAt(bytes, view, offset) : null;
    if (!second || second.to > bytes.length) return 0;
    const { starts, end } = channelsIn(view, second, dialect);
    channelsLeft -= starts.length;
    if (end !== second.to) return 0;
    for (const at of starts) {
      const key = dialect.prefixBytes > 0 ? view.getUint32(at - 2) : view.getUint16(at);
      if (!ids.has(key)) ids.set(key, idOf(key, dialect));
      const samplingRateHz = decodeChannel(view, at, samples);
      runs.add({ id: ids.get(key)!, samplingRateHz }, second.startUs, samples, samplingRateHz);
    }
    return end - offset;
  };
  eachPacket(bytes, findings, take, { first: dialect.fileHeaderBytes });
  if (ids.size > 0) findings.warn(problems.winNumbers);
  return runs.traces();
}

/** There is no signature: the first second's channels must fill it, as far as the bytes go. */
function dialectOf(bytes: Uint8Array): Dialect | undefined {
  const view = viewOf(bytes);
  return DIALECTS.find((dialect) => {
    const second = dialect.secondAt(bytes, view, dialect.fileHeaderBytes);
    if (!second || second.to > MOST_SECOND_BYTES) return false;
    const { starts, end } = channelsIn(view, second, dialect);
    const isBeyondHead =
      second.to > bytes.length &&
      starts.filter((at) => shapeAt(view, at).count % 10 === 0).length > MANY_CHANNELS &&
      end + 10 > bytes.length;
    // Small numbers can pass for one short second, but not for two.
    const isBorneOut =
      end >= CONVINCING_BYTES ||
      end === bytes.length ||
      dialect.secondAt(bytes, view, end) !== null;
    return starts.length > 0 && ((end === second.to && isBorneOut) || isBeyondHead);
  });
}

function timeAt(bytes: Uint8Array, offset: number, year: number): TimeUs | null {
  const field = (at: number): number => bcd(bytes, offset + at, 2);
  const [month, day, hour, minute, second] = [field(0), field(1), field(2), field(3), field(4)];
  return second <= 60 ? checkedTime({ year, month, day, hour, minute, second }) : null;
}

/** Where each channel's number lies, up to the first that makes no sense, and where the last ends. */
function channelsIn(
  view: DataView,
  { from, to }: Second,
  { prefixBytes }: Dialect,
): { starts: number[]; end: number } {
  const starts: number[] = [];
  let end = from;
  while (end + prefixBytes + CHANNEL_HEADER_BYTES <= Math.min(to, view.byteLength)) {
    const at = end + prefixBytes;
    const { width, count } = shapeAt(view, at);
    if (width > 4 || count === 0) break;
    starts.push(at);
    end = at + CHANNEL_HEADER_BYTES + (width === 0 ? count >> 1 : width * (count - 1));
  }
  return { starts, end };
}

/** A difference takes `width` bytes; 0 stands for half a byte. */
function shapeAt(view: DataView, at: number): { width: number; count: number } {
  const field = view.getUint16(at + 2);
  return { width: field >> 12, count: field & MOST_RATE_HZ };
}

/** Gives the number of samples, which is also the rate. */
function decodeChannel(view: DataView, at: number, out: Int32Array): number {
  const { width, count } = shapeAt(view, at);
  const first = at + CHANNEL_HEADER_BYTES;
  const drop = 32 - 8 * width;
  let sample = (out[0] = view.getInt32(at + 4));
  for (let index = 1; index < count; index++) {
    // The four bytes that end with the difference; its sign comes from shifting up and down.
    const difference =
      width === 0
        ? (view.getUint8(first + ((index - 1) >> 1)) << (index % 2 === 1 ? 24 : 28)) >> 28
        : (view.getInt32(first + index * width - 4) << drop) >> drop;
    out[index] = sample = (sample + difference) | 0;
  }
  return count;
}

/** The channel's code keeps neighbouring numbers apart once they are given one station. */
function idOf(key: number, { prefixBytes }: Dialect): string {
  const digits = key.toString(16).toUpperCase().padStart(8, '0');
  const network = prefixBytes > 0 ? digits.slice(0, 4) : '';
  return traceId({ network, station: digits.slice(4), channel: String((key & 15) % 10) });
}
