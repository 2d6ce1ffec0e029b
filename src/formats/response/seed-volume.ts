import { latin1 } from '../waveform/fields';

const VOLUME_HEADER = /^\d{6}V[ *]\s?0(?:05|08|10|11|12)/;
/** The blockette that opens a volume: type, length, version, and the records' size as a power of 2. */
const IDENTIFIER = /0(?:05|08|10)[ \d]{4}[ \d]\d\.\d([ \d]\d)/;
const RECORD_HEADER_BYTES = 8;
const BLOCKETTE_HEADER = /^(0\d\d)( *\d+ *)$/;
const BLOCKETTE_HEADER_BYTES = 7;
const USUAL_POWER = 12;

/** A blockette without its type and length, or the byte at which there should have been one. */
export type Packed = Readonly<{ type: number; body: string; offset: number }>;
export const DAMAGE = -1;

export function isSeedVolume(head: Uint8Array): boolean {
  return VOLUME_HEADER.test(latin1(head, 0, 12));
}

/** The blockettes of a volume's dictionaries and stations, which run on from record to record. */
export function* packedBlockettes(bytes: Uint8Array): Generator<Packed> {
  const power = Number(IDENTIFIER.exec(latin1(bytes, 0, 4096))?.[1]);
  const recordBytes = 2 ** (power >= 8 && power <= 16 ? power : USUAL_POWER);
  const bodyBytes = recordBytes - RECORD_HEADER_BYTES;
  const records: { offset: number; isContinued: boolean }[] = [];
  for (let offset = 0; offset < bytes.length; offset += recordBytes) {
    const header = latin1(bytes, offset, RECORD_HEADER_BYTES);
    if (/^.{6}[DRQM]/s.test(header)) break;
    if (!/^.{6}[VT]/s.test(header)) records.push({ offset, isContinued: header[7] === '*' });
  }
  const content = records
    .map(({ offset }) => latin1(bytes, offset + RECORD_HEADER_BYTES, bodyBytes))
    .join('');
  const filled = /[^\s\0]/g;
  for (let found = filled.exec(content); found; found = filled.exec(content)) {
    const at = found.index;
    let record = Math.floor(at / bodyBytes);
    const offset = records[record].offset + RECORD_HEADER_BYTES + (at % bodyBytes);
    const header = BLOCKETTE_HEADER.exec(content.slice(at, at + BLOCKETTE_HEADER_BYTES));
    const end = at + Number(header?.[2]);
    if (header && end >= at + BLOCKETTE_HEADER_BYTES && end <= content.length) {
      const body = content.slice(at + BLOCKETTE_HEADER_BYTES, end);
      yield { type: Number(header[1]), body, offset };
      filled.lastIndex = end;
    } else {
      yield { type: DAMAGE, body: '', offset };
      do record++;
      while (records[record]?.isContinued);
      filled.lastIndex = record * bodyBytes;
    }
  }
}
