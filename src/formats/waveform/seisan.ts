import { traceId, type Trace } from '#core/trace';
import { checkedSite, checkedTime, columns, decimal, latin1, viewOf } from './fields';
import type { Findings } from './findings';
import { fieldNames, problems } from './messages';
import { readWords, WORDS } from './words';

/** How a Fortran compiler wrapped each record in its length. */
type Framing = Readonly<{ start: number; markerBytes: 1 | 4 | 8; isLittle: boolean }>;

const LINE_BYTES = 80;
const CHANNEL_HEADER_BYTES = 1040;
const OLD_PC_MARK = 0x4b;
const FRAMINGS: readonly Framing[] = [
  { start: 1, markerBytes: 1, isLittle: true },
  { start: 0, markerBytes: 8, isLittle: true },
  { start: 0, markerBytes: 8, isLittle: false },
  { start: 0, markerBytes: 4, isLittle: true },
  { start: 0, markerBytes: 4, isLittle: false },
];

export function isSeisan(head: Uint8Array): boolean {
  return framingOf(head) !== undefined;
}

export function readSeisan(bytes: Uint8Array, findings: Findings): Trace[] {
  const framing = framingOf(bytes);
  if (!framing) throw findings.refusal(problems.unknownFormat);
  const content = unwrap(bytes, framing);
  const declared = decimal(columns(latin1(content, 0, LINE_BYTES), 31, 33));
  if (!Number.isInteger(declared) || declared < 0)
    throw findings.refusal(problems.badField('SEISAN', fieldNames.channels));
  const traces: Trace[] = [];
  let offset = LINE_BYTES * (2 + Math.max(10, Math.ceil(declared / 3)));
  let channels = 0;
  for (; channels < declared && offset + CHANNEL_HEADER_BYTES <= content.length; channels++) {
    const header = latin1(content, offset, CHANNEL_HEADER_BYTES).replaceAll('\0', ' ');
    const count = decimal(columns(header, 44, 50));
    if (!Number.isInteger(count) || count < 0) break;
    const word = header[76] === '4' ? WORDS.int32 : WORDS.int16;
    offset += CHANNEL_HEADER_BYTES;
    const samples = readWords(content.subarray(offset), word, framing.isLittle, count);
    offset += count * word.bytes;
    const channel = channelOf(header, findings);
    if (!channel) continue;
    if (samples.length < count) findings.warn(problems.cutShort(channel.id, samples.length, count));
    traces.push({ ...channel, samples });
  }
  if (channels < declared) findings.warn(problems.missingChannels(channels, declared));
  else if (content.length - offset > CHANNEL_HEADER_BYTES)
    findings.warn(problems.skippedBytes(offset, content.length - offset));
  return traces;
}

function markerAt(view: DataView, offset: number, { markerBytes, isLittle }: Framing): number {
  if (offset + markerBytes > view.byteLength) return NaN;
  if (markerBytes === 1) return view.getUint8(offset);
  if (markerBytes === 4) return view.getUint32(offset, isLittle);
  return Number(view.getBigUint64(offset, isLittle));
}

function framingOf(bytes: Uint8Array): Framing | undefined {
  const view = viewOf(bytes);
  return FRAMINGS.find((framing) => {
    const { start, markerBytes } = framing;
    if (start === 1 && bytes[0] !== OLD_PC_MARK) return false;
    const second = start + 2 * markerBytes + LINE_BYTES;
    const markers = [start, second - markerBytes, second];
    return markers.every((offset) => markerAt(view, offset, framing) === LINE_BYTES);
  });
}

/** The records' contents, joined, up to the first whose two lengths disagree. */
function unwrap(bytes: Uint8Array, framing: Framing): Uint8Array {
  const view = viewOf(bytes);
  const content = new Uint8Array(bytes.length);
  let filled = 0;
  for (let offset = framing.start; ;) {
    const length = markerAt(view, offset, framing);
    const from = offset + framing.markerBytes;
    const closing = markerAt(view, from + length, framing);
    const isCutShort = Number.isNaN(closing);
    if (Number.isNaN(length) || (closing !== length && !isCutShort)) break;
    const record = bytes.subarray(from, from + length);
    content.set(record, filled);
    filled += record.length;
    offset = from + length + framing.markerBytes;
  }
  return content.subarray(0, filled);
}

function channelOf(header: string, findings: Findings): Omit<Trace, 'samples'> | null {
  const number = (first: number, last: number): number => decimal(columns(header, first, last));
  const clock = (first: number, last: number): number =>
    decimal(columns(header, first, last) || '0');
  const id = traceId({
    network: header[16] + header[19],
    station: header.slice(0, 5),
    location: header[7] + header[12],
    channel: header[5] + header[6] + header[8],
  });
  const startUs = checkedTime({
    year: 1900 + number(10, 12),
    month: number(18, 19),
    day: number(21, 22),
    hour: clock(24, 25),
    minute: clock(27, 28),
    second: clock(30, 35),
  });
  if (startUs === null) {
    findings.warn(problems.badField(id, fieldNames.time));
    return null;
  }
  if (header[75] === 'G') findings.warn(problems.gainNotApplied(id, number(148, 159)));
  const details = {
    site: checkedSite(number(52, 59), number(61, 69), number(71, 75)),
    isTimeDoubtful: header[28] === 'E' || undefined,
  };
  return { id, startUs, samplingRateHz: number(37, 43), details };
}
