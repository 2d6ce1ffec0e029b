/** REF TEK 130 Recording Format Specification 3.4.5 (2012), section 4: packets of 1024 bytes. */
import { formatIso, type TimeUs } from '#core/time';
import { orientationOf, traceId, type Site, type Trace } from '#core/trace';
import { fullYear } from '../../text/options';
import { checkedSite, decimal, latin1, paddedText, viewOf } from '../fields';
import type { Findings } from '../findings';
import { fieldNames, problems as shared, recordFaults } from '../messages';
import { decodeSteim, SPARE_SAMPLES } from '../miniseed/steim';
import { locationOfInput, usualOrientation } from './inputs';
import { problems } from './messages';
import { bcd, eachPacket, ordinalTime } from './packets';
import { Runs, type Channel } from './runs';

type Packet = Readonly<{ offset: number; type: string; startUs: TimeUs }>;
type Encoding = Readonly<{ wordBytes?: 2 | 4; level?: 1 | 2; hasOverscale?: boolean }>;

const PACKET_BYTES = 1024;
const [WORDS_OFFSET, FRAMES_OFFSET] = [24, 64];
const MOST_SAMPLES = 1561;
const INPUTS_IN_HEADER = 16;
const TYPES = new Set(['AD', 'CD', 'DS', 'DT', 'EH', 'ET', 'FD', 'OM', 'SC', 'SH']);
const ENCODINGS: Readonly<Record<number, Encoding | undefined>> = {
  0x16: { wordBytes: 2 },
  0x32: { wordBytes: 4 },
  0x33: { wordBytes: 4, hasOverscale: true },
  0xc0: { level: 1 },
  0xc1: { level: 1, hasOverscale: true },
  0xc2: { level: 2 },
  0xc3: { level: 2, hasOverscale: true },
};
/** The three bits under the sign. They repeat it, unless the sample is marked as overscale. */
const OVERSCALE_BITS = 0x70000000;
const POSITION = /^([NS]) ?(\d\d)(\d\d\.\d+)([EW])(\d{3})(\d\d\.\d+)([+-]\d+)/;

export function isReftek(head: Uint8Array): boolean {
  return packetAt(head, 0) !== null || packetAt(head, PACKET_BYTES) !== null;
}

export function readReftek(bytes: Uint8Array, findings: Findings): Trace[] {
  const packets: Packet[] = [];
  eachPacket(bytes, findings, (offset) => {
    const packet = packetAt(bytes, offset);
    // Uncompressed samples have no check, so a packet that lost bytes is known by the next one's place.
    if (!packet || isCutByNext(bytes, offset)) return 0;
    packets.push(packet);
    return PACKET_BYTES;
  });
  if (packets.every(({ type }) => type !== 'DT')) throw findings.firstRefusal(problems.onlyStatus);
  const view = viewOf(bytes);
  const streamOf = (offset: number, isUpperInputs: boolean): string =>
    `${view.getUint16(offset + 4)} ${bytes[offset + 18]} ${isUpperInputs}`;
  // A stream's latest header describes its data. Where that is lost, the first that follows does.
  const headers = new Map<string, { offset: number; channels: Channel[] }>();
  const isHeader = ({ type }: Packet): boolean => type === 'EH' || type === 'ET';
  const note = ({ offset }: Packet): unknown =>
    headers.set(streamOf(offset, (bytes[offset + 22] & 4) > 0), { offset, channels: [] });
  packets.filter(isHeader).reverse().forEach(note);

  const runs = new Runs();
  const samples = new Int32Array(MOST_SAMPLES + SPARE_SAMPLES);
  for (const packet of packets) {
    if (isHeader(packet)) note(packet);
    if (packet.type !== 'DT') continue;
    const input = bcd(bytes, packet.offset + 19, 2);
    const header = headers.get(streamOf(packet.offset, input >= INPUTS_IN_HEADER));
    if (!header || Number.isNaN(input)) {
      findings.warnOnce(
        shared.badField('Reftek 130', header ? fieldNames.channel : fieldNames.rate),
      );
      continue;
    }
    const channel = (header.channels[input] ??= channelOf(
      bytes.subarray(header.offset),
      input,
      findings,
    ));
    const count = decodePacket(bytes, packet, channel.id, samples, findings);
    if (count > 0) runs.add(channel, packet.startUs, samples, count);
  }
  return runs.traces();
}

function packetAt(bytes: Uint8Array, offset: number): Packet | null {
  if (offset + PACKET_BYTES > bytes.length || bytes[offset] < 0x41 || bytes[offset] > 0x53)
    return null;
  const type = String.fromCharCode(bytes[offset], bytes[offset + 1]);
  // The count of bytes in use, which no text can pass for.
  if (!TYPES.has(type) || !(bcd(bytes, offset + 12, 4) <= PACKET_BYTES)) return null;
  const field = (firstHalf: number, digits: number): number =>
    bcd(bytes, offset + 6, digits, firstHalf);
  const clock = [field(3, 2), field(5, 2), field(7, 5) / 1000];
  const startUs = ordinalTime(fullYear(bcd(bytes, offset + 3, 2)), field(0, 3), clock);
  return startUs === null ? null : { offset, type, startUs };
}

function isCutByNext(bytes: Uint8Array, offset: number): boolean {
  const end = offset + PACKET_BYTES;
  if (end === bytes.length || packetAt(bytes, end)) return false;
  for (let at = offset + 1; at < end; at++) if (packetAt(bytes, at)) return true;
  return false;
}

function channelOf(header: Uint8Array, input: number, findings: Findings): Channel {
  const code = paddedText(header, 464 + 4 * (input % INPUTS_IN_HEADER), 4);
  const streamName = paddedText(header, 64, 16);
  const stream = /^\w\w$/.test(streamName) ? streamName : `S${bcd(header, 18, 2) + 1}`;
  const serial = viewOf(header).getUint16(4).toString(16).toUpperCase();
  const id = traceId({
    station: paddedText(header, 60, 4) + paddedText(header, 59, 1) || serial,
    location: locationOfInput(input),
    channel: code || `${stream}${input % 3}`,
  });
  if (!code) findings.warnOnce(problems.usualWiring);
  else if (!orientationOf({ id })) findings.warnOnce(problems.noDirections);
  const details = {
    orientation: code ? undefined : usualOrientation(input),
    site: siteOf(latin1(header, 918, 26)),
    isTimeDoubtful: latin1(header, 58, 1) === '?' || undefined,
  };
  if (details.isTimeDoubtful) findings.warnOnce(problems.freeClock);
  return { id, samplingRateHz: decimal(paddedText(header, 88, 4)), details };
}

function siteOf(position: string): Site | undefined {
  const match = POSITION.exec(position);
  if (!match) return undefined;
  const angle = (at: number): number =>
    ('SW'.includes(match[at]) ? -1 : 1) * (Number(match[at + 1]) + Number(match[at + 2]) / 60);
  return checkedSite(angle(1), angle(4), Number(match[7]));
}

/** Gives the number of samples, or 0 with a warning. */
function decodePacket(
  bytes: Uint8Array,
  { offset, startUs }: Packet,
  id: string,
  samples: Int32Array,
  findings: Findings,
): number {
  const [count, format] = [bcd(bytes, offset + 20, 4), bytes[offset + 23]];
  const encoding = ENCODINGS[format];
  if (!encoding) findings.warnOnce(shared.unknownEncoding(id, format.toString(16).toUpperCase()));
  else if (!(count <= MOST_SAMPLES)) findings.warn(shared.badField(id, fieldNames.count));
  else if (count > 0) {
    const fault = unpack(viewOf(bytes.subarray(offset)), encoding, samples, count);
    if (fault) findings.warn(shared.lostRecord(id, formatIso(startUs), count, offset, fault));
    else if (encoding.hasOverscale && clearOverscale(samples, count))
      findings.warnOnce(problems.overscale(id));
    return fault ? 0 : count;
  }
  return 0;
}

function unpack(
  view: DataView,
  { wordBytes = 4, level }: Encoding,
  out: Int32Array,
  count: number,
) {
  if (level) {
    if (!decodeSteim(view, FRAMES_OFFSET, PACKET_BYTES, { level, isLittle: false }, out, count))
      return recordFaults.tooFewSamples;
    return out[count - 1] === view.getInt32(FRAMES_OFFSET + 8) ? null : recordFaults.lastSample;
  }
  if (WORDS_OFFSET + count * wordBytes > PACKET_BYTES) return recordFaults.tooFewSamples;
  for (let index = 0, at = WORDS_OFFSET; index < count; index++, at += wordBytes)
    out[index] = wordBytes === 2 ? view.getInt16(at) : view.getInt32(at);
  return null;
}

/** Whether any sample bore the mark. */
function clearOverscale(samples: Int32Array, count: number): boolean {
  let marks = 0;
  for (let index = 0; index < count; index++) {
    const mark = (samples[index] ^ (samples[index] >> 31)) & OVERSCALE_BITS;
    samples[index] ^= mark;
    marks |= mark;
  }
  return marks !== 0;
}
