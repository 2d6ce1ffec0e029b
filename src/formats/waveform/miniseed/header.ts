import { US_PER_S, type TimeUs } from '#core/time';
import { traceId } from '#core/trace';
import { isWithin, latin1 } from '../fields';
import type { PaperNote } from '../mask';
import { noteInBlockette, noteInJson, OPAQUE_BLOCKETTE } from './paper-note';

/** A record's header, of either version. Offsets are into the bytes that were parsed. */
export type RecordHeader = Readonly<{
  version: 2 | 3;
  offset: number;
  length: number;
  id: string;
  startUs: TimeUs;
  /** Zero for a log. */
  samplingRateHz: number;
  sampleCount: number;
  /** Null where a record has no blockette 1000. */
  encoding: number | null;
  isLittleEndian: boolean;
  dataOffset: number;
  isTimeDoubtful: boolean;
  paper?: PaperNote;
}>;

export const ENCODING = { text: 0, int32: 3, float32: 4, float64: 5, steim1: 10, steim2: 11 };
export const V2_HEADER_BYTES = 48;
export const V3_HEADER_BYTES = 40;
export const MAX_RECORD_BYTES = 10 * 2 ** 20;
/** How far the next header is looked for when a record does not give its length. */
export const MAX_UNSTATED_BYTES = 2 ** 16;

const MIN_RECORD_BYTES = 64;
const QUALITY_CODES = [...'DRQM'].map((letter) => letter.charCodeAt(0));
const CORRECTION_APPLIED = 0x02;
const V2_TIME_QUESTIONABLE = 0x80;
const V3_TIME_QUESTIONABLE = 0x02;
const US_PER_TICK = 100;
const BLANK = 0x20;

type Blockettes = {
  encoding: number | null;
  wordOrder?: number;
  length?: number;
  microseconds: number;
  rateHz?: number;
  paper?: PaperNote;
};

/** The SEED rule: a positive number multiplies, a negative one divides. */
export function nominalRateHz(factor: number, multiplier: number): number {
  const [above, below] = factor < 0 ? [1, -factor] : [factor, 1];
  return multiplier < 0 ? above / (below * -multiplier) : (above * (multiplier || 1)) / below;
}

export function isSteim(encoding: number | null): boolean {
  return encoding === null || encoding === ENCODING.steim1 || encoding === ENCODING.steim2;
}

/** Parses record headers (SEED 2.4 manual, chapter 8; FDSN miniSEED 3) in a run of bytes. */
export class HeaderParser {
  private readonly view: DataView;
  private named = { offset: -1, id: '' };

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Null if no record starts there. The record may run past the end of the bytes. */
  at(offset: number): RecordHeader | null {
    if (this.startsVersion2(offset)) return this.version2(offset);
    return this.startsVersion3(offset) ? this.version3(offset) : null;
  }

  private startsVersion2(offset: number): boolean {
    const { bytes } = this;
    if (offset + V2_HEADER_BYTES > bytes.length) return false;
    if ((bytes[offset + 7] & ~BLANK) !== 0 || !QUALITY_CODES.includes(bytes[offset + 6]))
      return false;
    for (let index = offset; index < offset + 6; index++)
      if ((bytes[index] & ~BLANK) !== 0 && !isWithin(bytes[index], 0x30, 0x39)) return false;
    return this.isTime(offset + 20, false) || this.isTime(offset + 20, true);
  }

  private startsVersion3(offset: number): boolean {
    const { bytes } = this;
    return (
      offset + V3_HEADER_BYTES <= bytes.length &&
      bytes[offset] === 0x4d &&
      bytes[offset + 1] === 0x53 &&
      bytes[offset + 2] === 3 &&
      this.isTime(offset + 8, true, 1700, 2250)
    );
  }

  private isTime(at: number, isLittle: boolean, firstYear = 1900, lastYear = 2100): boolean {
    const { bytes, view } = this;
    return (
      isWithin(view.getUint16(at, isLittle), firstYear, lastYear) &&
      isWithin(view.getUint16(at + 2, isLittle), 1, 366) &&
      bytes[at + 4] < 24 &&
      bytes[at + 5] < 60 &&
      bytes[at + 6] <= 60
    );
  }

  private wholeSecondUs(at: number, isLittle: boolean): TimeUs {
    const { bytes, view } = this;
    const year = view.getUint16(at, isLittle);
    const day = view.getUint16(at + 2, isLittle);
    return Date.UTC(year, 0, day, bytes[at + 4], bytes[at + 5], bytes[at + 6]) * 1000;
  }

  private version2(offset: number): RecordHeader {
    const { bytes, view } = this;
    const isLittle = this.isLittleHeader(offset);
    const found = this.blockettes(offset, isLittle);
    const isCorrected = (bytes[offset + 36] & CORRECTION_APPLIED) !== 0;
    const ticks =
      view.getUint16(offset + 28, isLittle) +
      (isCorrected ? 0 : view.getInt32(offset + 40, isLittle));
    return {
      version: 2,
      offset,
      length: this.lengthOf(offset, found.length),
      id: this.idOf(offset),
      startUs: this.wholeSecondUs(offset + 20, isLittle) + ticks * US_PER_TICK + found.microseconds,
      samplingRateHz:
        found.rateHz ??
        nominalRateHz(view.getInt16(offset + 32, isLittle), view.getInt16(offset + 34, isLittle)),
      sampleCount: view.getUint16(offset + 30, isLittle),
      encoding: found.encoding,
      isLittleEndian: found.wordOrder === 0 || (found.wordOrder !== 1 && isLittle),
      dataOffset: offset + view.getUint16(offset + 44, isLittle),
      isTimeDoubtful: (bytes[offset + 38] & V2_TIME_QUESTIONABLE) !== 0,
      paper: found.paper,
    };
  }

  /** Three days of 2056 read well either way; the first blockette's place then decides. */
  private isLittleHeader(offset: number): boolean {
    if (!this.isTime(offset + 20, false)) return true;
    const firstBlockette = this.view.getUint16(offset + 46, true);
    return firstBlockette === V2_HEADER_BYTES && this.isTime(offset + 20, true);
  }

  private blockettes(offset: number, isLittle: boolean): Blockettes {
    const { bytes, view } = this;
    const found: Blockettes = { encoding: null, microseconds: 0 };
    let least = V2_HEADER_BYTES;
    let next = view.getUint16(offset + 46, isLittle);
    for (let left = 255; left > 0 && next >= least; left--) {
      const at = offset + next;
      if (at + 8 > bytes.length || next + 8 > (found.length ?? Infinity)) break;
      const type = view.getUint16(at, isLittle);
      if (type === 1000) {
        found.encoding = bytes[at + 4];
        found.wordOrder = bytes[at + 5];
        if (isWithin(bytes[at + 6], 6, 23)) found.length = 1 << bytes[at + 6];
      } else if (type === 1001) found.microseconds = view.getInt8(at + 5);
      else if (type === 100) {
        const rateHz = view.getFloat32(at + 4, isLittle);
        if (rateHz > 0 && rateHz < Infinity) found.rateHz = rateHz;
      } else if (type === OPAQUE_BLOCKETTE)
        found.paper ??= noteInBlockette(bytes.subarray(at), isLittle, bytes[offset + 38]);
      least = next + 4;
      next = view.getUint16(at + 2, isLittle);
    }
    return found;
  }

  /** A header inside the stated length ends the record, or a damaged length would hide others. */
  private lengthOf(offset: number, stated: number | undefined): number {
    const most = stated ?? MAX_UNSTATED_BYTES;
    for (let length = MIN_RECORD_BYTES; length < most; length *= 2) {
      if (this.startsVersion2(offset + length)) return length;
      if (stated === undefined && offset + length >= this.bytes.length) return length;
    }
    return stated ?? 4096;
  }

  /** Neighbouring records mostly share their codes, and making strings is the slow part. */
  private idOf(offset: number): string {
    const { view, named } = this;
    let isSame = named.offset >= 0;
    for (let at = 8; isSame && at < 20; at += 4)
      isSame = view.getInt32(offset + at) === view.getInt32(named.offset + at);
    if (isSame) return named.id;
    const codes = latin1(this.bytes, offset + 8, 12).replaceAll('\0', ' ');
    const id = traceId({
      station: codes.slice(0, 5),
      location: codes.slice(5, 7),
      channel: codes.slice(7, 10),
      network: codes.slice(10),
    });
    this.named = { offset, id };
    return id;
  }

  private version3(offset: number): RecordHeader | null {
    const { bytes, view } = this;
    const nameLength = bytes[offset + 33];
    const headerLength = V3_HEADER_BYTES + nameLength + view.getUint16(offset + 34, true);
    const length = headerLength + view.getUint32(offset + 36, true);
    const rate = view.getFloat64(offset + 16, true);
    if (length > MAX_RECORD_BYTES || !Number.isFinite(rate)) return null;
    const extraAt = offset + V3_HEADER_BYTES + nameLength;
    const nanoseconds = view.getUint32(offset + 4, true);
    return {
      version: 3,
      offset,
      length,
      id: idOfSource(latin1(bytes, offset + V3_HEADER_BYTES, nameLength)),
      startUs: this.wholeSecondUs(offset + 8, true) + Math.round((nanoseconds * US_PER_S) / 1e9),
      samplingRateHz: rate < 0 ? -1 / rate : rate,
      sampleCount: view.getUint32(offset + 24, true),
      encoding: bytes[offset + 15],
      isLittleEndian: !isSteim(bytes[offset + 15]),
      dataOffset: offset + headerLength,
      isTimeDoubtful: (bytes[offset + 3] & V3_TIME_QUESTIONABLE) !== 0,
      paper:
        extraAt < offset + headerLength
          ? noteInJson(bytes.subarray(extraAt, offset + headerLength))
          : undefined,
    };
  }
}

/** An identifier that is not an FDSN one stands as the station. */
function idOfSource(source: string): string {
  const parts = /^X?FDSN:(.*)$/s.exec(source)?.[1].split('_') ?? [];
  if (parts.length < 4) return traceId({ station: source });
  const [network, station, location, ...channel] = parts;
  const isShort = channel.every((code) => code.length <= 1) || channel[0] + channel[1] === '';
  return traceId({ network, station, location, channel: channel.join(isShort ? '' : '_') });
}
