/** Kinemetrics document 302550, "KMI EVT Format" (2011): a header, then a frame for each 0.1 s. */
import { formatIso, US_PER_S } from '#core/time';
import { orientationOf, traceId, type Trace } from '#core/trace';
import { checkedSite, isWithin, latin1, paddedText, viewOf } from '../fields';
import type { Findings } from '../findings';
import { problems as shared } from '../messages';
import { locationOfInput } from './inputs';
import { packetFaults, problems } from './messages';
import { eachPacket } from './packets';
import { Runs, type Channel } from './runs';

type Header = Readonly<{
  /** Without its tag. */
  bytes: Uint8Array;
  isLittle: boolean;
  inputs: number;
  /** How far the fields after the inputs' peaks lie beyond their place in a header of 12 inputs. */
  shift: number;
}>;

const SYNC = 0x4b;
const [TAG_BYTES, FRAME_BYTES] = [16, 32];
const [HEADER_TYPE, FRAME_TYPE] = [1, 2];
const INPUTS_BY_HEADER_BYTES: Readonly<Record<number, number | undefined>> = { 2040: 12, 2736: 18 };
const [PEAK_BYTES, INPUT_BYTES] = [36, 76];
const COMPRESSED = 0x20;
const EPOCH_S = Date.UTC(1980, 0) / 1000;

export function isEvt(head: Uint8Array): boolean {
  return headerOf(head) !== null;
}

export function readEvt(bytes: Uint8Array, findings: Findings): Trace[] {
  const header = headerOf(bytes);
  if (!header) throw findings.refusal(shared.unknownFormat);
  const { isLittle, shift } = header;
  const view = viewOf(bytes);
  const station = stationOf(header);
  const first = TAG_BYTES + header.bytes.length;
  // Some converters write no sums.
  const isChecked = [0, first].some((offset) => hasRightSum(bytes, view, offset, isLittle));
  if (!isChecked) findings.warn(shared.wrongChecksum(station));
  const runs = new Runs();
  const samples = new Int32Array(2 ** 15);
  let current = { key: NaN, channels: [] as Channel[] };
  let scansFound = 0;

  const take = (offset: number): number => {
    const frame = offset + TAG_BYTES;
    if (bytes[offset] !== SYNC || frame + FRAME_BYTES > bytes.length) return 0;
    const isFrame =
      view.getUint32(offset + 4, isLittle) === FRAME_TYPE &&
      view.getUint16(offset + 8, isLittle) === FRAME_BYTES;
    const dataBytes = view.getUint16(offset + 10, isLittle);
    const length = TAG_BYTES + FRAME_BYTES + dataBytes;
    if (!isFrame || offset + length > bytes.length) return 0;
    const inUse = view.getUint16(frame + 10, isLittle) | (bytes[frame + 18] << 16);
    const rateHz = view.getUint16(frame + 12, isLittle) & 0xfff;
    const status = bytes[frame + 14];
    const width = status >> 6 === 0 ? 3 : 1 + (status >> 6);
    const startUs =
      (EPOCH_S + view.getUint32(frame + 6, isLittle)) * US_PER_S +
      1000 * view.getUint16(frame + 16, isLittle);
    if (isChecked && !hasRightSum(bytes, view, offset, isLittle)) {
      const [time, count] = [formatIso(startUs), Math.floor(dataBytes / width)];
      findings.warn(shared.lostRecord(station, time, count, offset, packetFaults.checksum));
      return length;
    }
    if (status & COMPRESSED) {
      findings.warnOnce(shared.unknownEncoding(station, 'Altus compressed'));
      return length;
    }
    const key = inUse * 2 ** 12 + rateHz;
    if (key !== current.key)
      current = { key, channels: channelsOf(header, inUse, rateHz, findings) };
    const scanBytes = width * current.channels.length;
    const scans = dataBytes / scanBytes;
    if (!Number.isInteger(scans)) return 0;
    // Four bytes are read for each sample, and the spare ones, which come before it, dropped.
    const drop = 32 - 8 * width;
    let start = frame + FRAME_BYTES + width - 4;
    for (const channel of current.channels) {
      for (let scan = 0, at = start; scan < scans; scan++, at += scanBytes)
        samples[scan] = (isLittle ? view.getInt32(at, true) : view.getInt32(at) << drop) >> drop;
      runs.add(channel, startUs, samples, scans);
      start += width;
    }
    scansFound += scans;
    return length;
  };

  eachPacket(bytes, findings, take, { first });
  const declared = viewOf(header.bytes).getUint32(0x240 + shift, isLittle);
  if (scansFound > 0 && scansFound < declared)
    findings.warn(shared.cutShort(station, scansFound, declared));
  if (viewOf(header.bytes).getInt16(0x2b0 + shift) !== 0) findings.warn(problems.localTime);
  return runs.traces();
}

function headerOf(file: Uint8Array): Header | null {
  if (file[0] !== SYNC || file[1] > 1 || latin1(file, TAG_BYTES, 3) !== 'KMI') return null;
  const [view, isLittle] = [viewOf(file), file[1] === 0];
  const length = view.getUint16(8, isLittle);
  const inputs = INPUTS_BY_HEADER_BYTES[length];
  if (!inputs || view.getUint32(4, isLittle) !== HEADER_TYPE || TAG_BYTES + length > file.length)
    return null;
  const bytes = file.subarray(TAG_BYTES, TAG_BYTES + length);
  return { bytes, isLittle, inputs, shift: (inputs - 12) * PEAK_BYTES };
}

/** A tag holds the sum of the bytes that it announces. */
function hasRightSum(bytes: Uint8Array, view: DataView, tag: number, isLittle: boolean): boolean {
  const from = tag + TAG_BYTES;
  if (from > bytes.length) return false;
  const to = from + view.getUint16(tag + 8, isLittle) + view.getUint16(tag + 10, isLittle);
  let total = 0;
  for (let at = from; at < to && at < bytes.length; at++) total += bytes[at];
  return (total & 0xffff) === view.getUint16(tag + 14, isLittle);
}

function stationOf({ bytes, isLittle, shift }: Header): string {
  const serial = viewOf(bytes).getUint16(0x24c + shift, isLittle);
  return paddedText(bytes, 0x250 + shift, 5) || String(serial);
}

function channelsOf(
  header: Header,
  inUse: number,
  samplingRateHz: number,
  findings: Findings,
): Channel[] {
  const { bytes, isLittle, shift } = header;
  const view = viewOf(bytes);
  const short = (offset: number): number => view.getInt16(offset + shift, isLittle);
  const float = (offset: number): number =>
    Number(view.getFloat32(offset + shift, isLittle).toFixed(5));
  const inputs = Array.from({ length: header.inputs }, (_, input) => input)
    .filter((input) => inUse & (1 << input))
    .map((input) => {
      const at = 0x2c8 + input * INPUT_BYTES;
      const [altitudeDeg, azimuthDeg] = [short(at + 14), short(at + 16)];
      return { input, name: paddedText(bytes, at + shift, 5), altitudeDeg, azimuthDeg };
    });
  // Directions that were never filled in are all zero.
  const hasDirections = inputs.some(({ altitudeDeg }) => Math.abs(altitudeDeg) === 90);
  const isNamedApart =
    new Set(inputs.map(({ input, name }) => locationOfInput(input) + name)).size === inputs.length;
  const station = stationOf(header);
  return inputs.map(({ input, name, altitudeDeg, azimuthDeg }) => {
    const channel = (isNamedApart && name) || String(input % 3);
    const id = traceId({ station, location: locationOfInput(input), channel });
    const details = {
      orientation:
        hasDirections && isWithin(altitudeDeg, -90, 90)
          ? { azimuthDeg: ((azimuthDeg % 360) + 360) % 360, dipDeg: 0 - altitudeDeg }
          : undefined,
      site: checkedSite(float(0x278), float(0x27c), short(0x276)),
      // The clock ran from a cold start, or was set by hand.
      isTimeDoubtful: bytes[0x38] < 2 || undefined,
    };
    if (details.isTimeDoubtful) findings.warnOnce(problems.freeClock);
    if (!orientationOf({ id, details })) findings.warnOnce(problems.noDirections);
    return { id, samplingRateHz, details };
  });
}
