import type { Problem } from '#core/problem';
import type { Text } from '#core/text';
import { formatIso } from '#core/time';
import { latin1, viewOf } from '../fields';
import type { Findings } from '../findings';
import { problems, recordFaults } from '../messages';
import { CRC_OFFSET, recordCrc } from './crc32c';
import { capacityOf } from './encodings';
import {
  HeaderParser,
  MAX_RECORD_BYTES,
  MAX_UNSTATED_BYTES,
  V2_HEADER_BYTES,
  type RecordHeader,
} from './header';

/** A full SEED volume's control headers, and the blank records that pad one. */
const NOT_DATA = /^(?:\d{6}[VAST][ *]|[\d ]{6} {10}|\s+$)/;
/** After this much, a failed record is skipped whole: searching inside each would take too long. */
const MAX_REJECTED_BYTES = 10 * MAX_RECORD_BYTES;

export function lostRecord(record: RecordHeader, fault: Text, fileOffset = 0): Problem {
  const { id, startUs, sampleCount, offset } = record;
  return problems.lostRecord(id, formatIso(startUs), sampleCount, fileOffset + offset, fault);
}

/** Finds the records in a file, whole or piece by piece, and reports what lies between them. */
export class RecordScanner {
  private skipping: { from: number; isLoss: boolean } | null = null;
  private rejectedBytes = 0;
  private readonly unreadable = new Set<string>();

  constructor(
    private readonly findings: Findings,
    private readonly take: (record: RecordHeader, fileOffset: number) => void,
  ) {}

  /** Gives how many bytes it used; the next piece starts there and can hold the longest record. */
  scan(bytes: Uint8Array, fileOffset = 0, isLast = true): number {
    const parser = new HeaderParser(bytes);
    const end = isLast ? bytes.length : bytes.length - MAX_UNSTATED_BYTES - V2_HEADER_BYTES;
    let offset = 0;
    while (offset < end) {
      const record = parser.at(offset);
      if (!record) {
        this.skipping ??= {
          from: fileOffset + offset,
          isLoss: !NOT_DATA.test(latin1(bytes, offset, 16)),
        };
        offset++;
        continue;
      }
      if (!isLast && offset + record.length > bytes.length) break;
      this.endSkipping(fileOffset + offset);
      offset += this.consider(record, bytes, fileOffset);
    }
    if (isLast) this.endSkipping(fileOffset + bytes.length);
    return offset;
  }

  /** Gives how far to move on. A faulty record may hide the start of a sound one. */
  private consider(record: RecordHeader, bytes: Uint8Array, fileOffset: number): number {
    const fault = faultOf(record, bytes);
    if (fault) {
      this.findings.warn(lostRecord(record, fault, fileOffset));
      this.skipping = { from: fileOffset + record.offset, isLoss: false };
      this.rejectedBytes += record.length;
      return this.rejectedBytes > MAX_REJECTED_BYTES ? record.length : 1;
    }
    if (capacityOf(record) === null) this.warnOfEncoding(record);
    else if (record.sampleCount > 0) this.take(record, fileOffset);
    return record.length;
  }

  private warnOfEncoding({ id, encoding, sampleCount }: RecordHeader): void {
    if (sampleCount === 0 || this.unreadable.has(id)) return;
    this.unreadable.add(id);
    this.findings.warn(problems.unknownEncoding(id, String(encoding)));
  }

  private endSkipping(fileOffset: number): void {
    if (this.skipping?.isLoss) {
      const { from } = this.skipping;
      this.findings.warn(problems.skippedBytes(from, fileOffset - from));
    }
    this.skipping = null;
  }
}

function faultOf(record: RecordHeader, bytes: Uint8Array): Text | null {
  const { offset, length, version, sampleCount } = record;
  if (offset + length > bytes.length) return recordFaults.cutShort;
  if (version === 3) {
    const whole = bytes.subarray(offset, offset + length);
    if (recordCrc(whole) !== viewOf(whole).getUint32(CRC_OFFSET, true))
      return recordFaults.checksum;
  }
  return sampleCount > (capacityOf(record) ?? Infinity) ? recordFaults.tooFewSamples : null;
}
