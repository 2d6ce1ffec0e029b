import type { Problem } from '#core/problem';
import { toCalendar, US_PER_S, type TimeUs } from '#core/time';
import { codesOf, sampleTimeUs, type Samples, type Trace } from '#core/trace';
import { dayOfYear, viewOf } from '../fields';
import { ownPaper, SAMPLE_STATES, sampleStates, type SampleState } from '../mask';
import { problems } from '../messages';
import { fitCodes, lossesOf, type WrittenBytes } from '../written';
import { CRC_OFFSET, recordCrc } from './crc32c';
import { ENCODING, nominalRateHz, V3_HEADER_BYTES } from './header';
import { paperBlockette, paperExtraHeaders, V2_MASK_FLAGS } from './paper-note';
import { encodeSteim2, fitsSteim2 } from './steim';

export type MiniseedOptions = Readonly<{ version?: 2 | 3; recordBytes?: 256 | 512 | 4096 }>;

type Packed = Readonly<{ sampleCount: number; dataBytes: number }>;
/** Samples up to `end` that are all in one state, and so may share a record. */
type Part = Readonly<{ end: number; state: SampleState }>;
/** Makes the record that starts at one sample. */
type RecordMaker = (
  first: number,
  part: Part,
  sequence: number,
) => { bytes: Uint8Array; sampleCount: number };

const V2_CODE_WIDTHS = { network: 2, station: 5, location: 2, channel: 3 };
/** What is not printable ASCII, and before the channel an underscore, which would end a code. */
const NOT_IN_SOURCE_ID = /[^ -~]|_(?=.*\.)/g;
const MAX_INT16 = 32_767;

/** Without loss: Steim-2 for integers whose steps fit it, and otherwise the samples as they are. */
export function writeMiniseed(
  traces: readonly Trace[],
  { version = 2, recordBytes = 4096 }: MiniseedOptions = {},
): WrittenBytes {
  const records: Uint8Array[] = [];
  const warnings: Problem[] = [];
  for (const trace of traces) {
    const make = (version === 2 ? version2 : version3)(trace, recordBytes, warnings);
    let first = 0;
    for (const part of partsOf(trace))
      while (first < part.end) {
        const { bytes, sampleCount } = make(first, part, records.length + 1);
        records.push(bytes);
        first += sampleCount;
      }
    const maskedCount = ownPaper(trace)?.unsure.length;
    if (maskedCount) warnings.push(problems.maskInFlags(trace.id, maskedCount));
  }
  return { bytes: Buffer.concat(records), warnings };
}

function partsOf(trace: Trace): Part[] {
  const paper = trace.details?.paper;
  if (!paper) return [{ end: trace.samples.length, state: 'sure' }];
  const parts: Part[] = [];
  sampleStates(trace, paper).forEach((state, at, states) => {
    if (state !== states[at + 1]) parts.push({ end: at + 1, state: SAMPLE_STATES[state] });
  });
  return parts;
}

function version2(trace: Trace, recordBytes: number, warnings: Problem[]): RecordMaker {
  const { samples, samplingRateHz } = trace;
  const encoding = encodingOf(samples);
  const codes = fitCodes(trace.id, V2_CODE_WIDTHS);
  const [factor, multiplier] = rateFactors(samplingRateHz);
  const errorHz = (rateHz: number): number => Math.abs(rateHz - samplingRateHz);
  const nominalHz = nominalRateHz(factor, multiplier);
  const needsActualRate = errorHz(Math.fround(samplingRateHz)) < errorHz(nominalHz);
  const storedHz = needsActualRate ? Math.fround(samplingRateHz) : nominalHz;
  warnings.push(...lossesOf(trace, 'miniSEED 2', codes, storedHz));
  const paper = trace.details?.paper;
  const note = paper && paperBlockette(paper.highestHz);
  const noteAt = needsActualRate ? 76 : 64;
  const dataOffset = 64 * Math.ceil((noteAt + (note?.length ?? 0)) / 64);
  const names = codes.station + codes.location + codes.channel + codes.network;
  return (first, { end, state }, sequence) => {
    const bytes = Buffer.alloc(recordBytes);
    const view = viewOf(bytes);
    const { sampleCount } = pack(
      samples.subarray(0, end),
      first,
      encoding,
      bytes.subarray(dataOffset),
      false,
    );
    const startUs = sampleTimeUs(trace, first);
    const tickUs = Math.round(startUs / 100) * 100;
    bytes.write(`${String(sequence % 1e6).padStart(6, '0')}D ${names}`, 'latin1');
    view.setUint16(28, putTime(view, 20, tickUs, false) / 100);
    view.setUint16(30, sampleCount);
    view.setInt16(32, factor);
    view.setInt16(34, multiplier);
    bytes[38] = (trace.details?.isTimeDoubtful ? 0x80 : 0) | V2_MASK_FLAGS[state];
    bytes[39] = 2 + Number(needsActualRate) + (note ? 1 : 0);
    view.setUint16(44, dataOffset);
    view.setUint16(46, 48);
    putBlockette(view, 48, 1000, 56);
    bytes.set([encoding, 1, Math.log2(recordBytes)], 52);
    putBlockette(view, 56, 1001, needsActualRate || note ? 64 : 0);
    view.setInt8(61, startUs - tickUs);
    if (needsActualRate) {
      putBlockette(view, 64, 100, note ? noteAt : 0);
      view.setFloat32(68, samplingRateHz);
    }
    note?.copy(bytes, noteAt);
    return { bytes, sampleCount };
  };
}

function version3(trace: Trace, recordBytes: number, warnings: Problem[]): RecordMaker {
  const { samples, samplingRateHz } = trace;
  const encoding = encodingOf(samples);
  const codes = codesOf(trace.id.replace(NOT_IN_SOURCE_ID, '-').replace(/([^.]{16})[^.]+/g, '$1'));
  warnings.push(...lossesOf(trace, 'miniSEED 3', codes, samplingRateHz));
  const name = `FDSN:${codes.network}_${codes.station}_${codes.location}_${channelParts(codes.channel)}`;
  const paper = trace.details?.paper;
  return (first, { end, state }) => {
    const extra = paper ? paperExtraHeaders({ state, highestHz: paper.highestHz }) : '';
    const dataOffset = V3_HEADER_BYTES + name.length + extra.length;
    const whole = Buffer.alloc(recordBytes);
    const packed = pack(
      samples.subarray(0, end),
      first,
      encoding,
      whole.subarray(dataOffset),
      true,
    );
    const bytes = whole.subarray(0, dataOffset + packed.dataBytes);
    const view = viewOf(bytes);
    bytes.write('MS\x03', 'latin1');
    bytes[3] = trace.details?.isTimeDoubtful ? 0x02 : 0;
    view.setUint32(4, putTime(view, 8, sampleTimeUs(trace, first), true) * 1000, true);
    bytes[15] = encoding;
    view.setFloat64(16, samplingRateHz, true);
    view.setUint32(24, packed.sampleCount, true);
    bytes.set([1, name.length], 32);
    view.setUint16(34, extra.length, true);
    view.setUint32(36, packed.dataBytes, true);
    bytes.write(name + extra, V3_HEADER_BYTES, 'latin1');
    view.setUint32(CRC_OFFSET, recordCrc(bytes), true);
    return { bytes, sampleCount: packed.sampleCount };
  };
}

/** Band, source and subsource. A code that is not SEED's three letters is all subsource. */
function channelParts(channel: string): string {
  if (channel.includes('_')) return channel;
  return channel.length === 3 ? [...channel].join('_') : `__${channel}`;
}

function encodingOf(samples: Samples): number {
  if (samples instanceof Int32Array) return fitsSteim2(samples) ? ENCODING.steim2 : ENCODING.int32;
  return samples instanceof Float32Array ? ENCODING.float32 : ENCODING.float64;
}

function pack(
  samples: Samples,
  first: number,
  encoding: number,
  into: Uint8Array,
  isLittle: boolean,
): Packed {
  const view = viewOf(into);
  if (samples instanceof Int32Array && encoding === ENCODING.steim2)
    return encodeSteim2(samples, first, view);
  const width = samples.BYTES_PER_ELEMENT;
  const sampleCount = Math.min(samples.length - first, Math.floor(into.length / width));
  const put =
    samples instanceof Int32Array ? 'setInt32' : width === 4 ? 'setFloat32' : 'setFloat64';
  for (let index = 0; index < sampleCount; index++)
    view[put](index * width, samples[first + index], isLittle);
  return { sampleCount, dataBytes: sampleCount * width };
}

/** Writes year, day of the year, hour, minute and second; gives the microseconds left over. */
function putTime(view: DataView, at: number, timeUs: TimeUs, isLittle: boolean): number {
  const calendar = toCalendar(timeUs);
  view.setUint16(at, calendar.year, isLittle);
  view.setUint16(at + 2, dayOfYear(calendar), isLittle);
  [calendar.hour, calendar.minute, Math.floor(calendar.second)].forEach((value, index) =>
    view.setUint8(at + 4 + index, value),
  );
  return Math.round((calendar.second % 1) * US_PER_S);
}

function putBlockette(view: DataView, at: number, type: number, next: number): void {
  view.setUint16(at, type);
  view.setUint16(at + 2, next);
}

/** The nearest ratio of two 16-bit numbers, by continued fractions. */
function rateFactors(rateHz: number): [number, number] {
  if (rateHz > MAX_INT16) return [Math.round(rateHz / 1000), 1000];
  if (rateHz < 1 / MAX_INT16) return [-Math.round(1 / rateHz / 3600), -3600];
  let [above, below, aboveBefore, belowBefore] = [1, 0, 0, 1];
  for (let rest = rateHz; above / below !== rateHz; rest = 1 / (rest % 1)) {
    const whole = Math.floor(rest);
    const next = [whole * above + aboveBefore, whole * below + belowBefore];
    if (!next.every((term) => term <= MAX_INT16)) break;
    [aboveBefore, belowBefore, above, below] = [above, below, next[0], next[1]];
  }
  return [above, below === 1 ? 1 : -below];
}
