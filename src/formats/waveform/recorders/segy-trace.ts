/** The header of 240 bytes before each trace: SEG-Y revision 1 (2002), table 3. Offsets count from 0. */
import type { TimeUs } from '#core/time';
import { traceId, type Samples, type Trace } from '#core/trace';
import { fullYear } from '../../text/options';
import { viewOf } from '../fields';
import type { Findings } from '../findings';
import { problems as shared } from '../messages';
import { readWords, type Word } from '../words';
import { problems } from './messages';
import { ordinalTime } from './packets';

export const TRACE_HEADER_BYTES = 240;
const MOST_TRACES = 20_000;
const LOCAL_TIME = 1;
/** By the trace's identification code: vertical, cross-line and in-line, then the same rotated. */
const COMPONENTS: Readonly<Record<number, string | undefined>> = {
  12: 'Z',
  13: '2',
  14: '1',
  15: 'Z',
  16: 'T',
  17: 'R',
};

/** The numbers of a header, in its byte order. */
export class Fields {
  private readonly view: DataView;

  constructor(
    readonly bytes: Uint8Array,
    readonly isLittle: boolean,
  ) {
    this.view = viewOf(bytes);
  }

  short(offset: number): number {
    return this.view.getInt16(offset, this.isLittle);
  }

  unsigned(offset: number): number {
    return this.view.getUint16(offset, this.isLittle);
  }

  long(offset: number): number {
    return this.view.getInt32(offset, this.isLittle);
  }

  /** The trace's header at that offset, if it is whole. */
  traceAt(offset: number): Fields | null {
    const isWhole = offset + TRACE_HEADER_BYTES <= this.bytes.length;
    return isWhole ? new Fields(this.bytes.subarray(offset), this.isLittle) : null;
  }
}

/** What the file says of all its traces. A trace's own count and interval come first, unless fixed. */
export type Reel = Readonly<{
  first: number;
  headerBytes: number;
  word: Word;
  count: number;
  intervalUs: number;
  isFixedLength: boolean;
}>;

export function startOf(header: Fields): TimeUs | null {
  const [year, day, ...clock] = [156, 158, 160, 162, 164].map((at) => header.short(at));
  return year < 0 ? null : ordinalTime(year < 100 ? fullYear(year) : year, day, clock);
}

export function readTraces(file: Fields, reel: Reel, findings: Findings): Trace[] {
  const found: { header: Fields; samples: Samples; count: number }[] = [];
  let offset = reel.first;
  for (let header; (header = file.traceAt(offset));) {
    const count = (reel.isFixedLength && reel.count) || header.unsigned(114) || reel.count;
    if (count === 0) break;
    if (found.length === MOST_TRACES) throw findings.refusal(problems.tooManyTraces(MOST_TRACES));
    const data = header.bytes.subarray(reel.headerBytes);
    found.push({ header, count, samples: readWords(data, reel.word, file.isLittle, count) });
    offset += reel.headerBytes + count * reel.word.bytes;
  }
  if (offset < file.bytes.length)
    findings.warn(shared.skippedBytes(offset, file.bytes.length - offset));
  // A receiver's number names its station, unless two traces would then be one channel at one time.
  const places = found.map(({ header }) => `${header.long(12)} ${startOf(header)}`);
  const isNumbered =
    new Set(places).size === found.length && found.every(({ header }) => header.long(12) > 0);
  return found.map(({ header, samples, count }, index) => {
    const station = String(isNumbered ? header.long(12) : index + 1);
    const id = traceId({ station, channel: COMPONENTS[header.short(28)] });
    if (samples.length < count) findings.warn(shared.cutShort(id, samples.length, count));
    const delayS = header.short(108) / 1000;
    const startUs = startOf(header);
    if (startUs === null) findings.warnOnce(shared.noAbsoluteTime);
    else if (delayS !== 0) findings.warnOnce(problems.delayNotApplied(delayS));
    if (startUs !== null && header.short(166) === LOCAL_TIME) findings.warnOnce(problems.localTime);
    const samplingRateHz = 1e6 / (header.unsigned(116) || reel.intervalUs);
    const details = { isTimeDoubtful: startUs === null || undefined };
    return { id, startUs: startUs ?? 0, samplingRateHz, samples, details };
  });
}
