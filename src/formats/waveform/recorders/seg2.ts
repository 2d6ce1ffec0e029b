/** SEG-2: Pullan (1990), Geophysics 55, 1260-1271, doi:10.1190/1.1442942. */
import { addSeconds, type TimeUs } from '#core/time';
import { traceId, type Samples, type Trace } from '#core/trace';
import { fullYear } from '../../text/options';
import { checkedTime, decimal, latin1, viewOf } from '../fields';
import type { Findings } from '../findings';
import { problems as shared } from '../messages';
import { readWords, WORDS, type Word } from '../words';
import { problems } from './messages';

type Keywords = ReadonlyMap<string, string>;

const [FILE_MARK, TRACE_MARK] = [0x3a55, 0x4422];
const FIXED_BYTES = 32;
const PACKED_FORMAT = 3;
const FORMATS: Readonly<Record<number, Word | undefined>> = {
  1: WORDS.int16,
  2: WORDS.int32,
  4: WORDS.float32,
  5: WORDS.float64,
};
const MONTHS = 'JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC'.split(' ');

export function isSeg2(head: Uint8Array): boolean {
  if (head.length < FIXED_BYTES) return false;
  const [view, isLittle] = [viewOf(head), head[0] === 0x55];
  const [mark, revision, pointerBytes, count] = [0, 2, 4, 6].map((at) =>
    view.getUint16(at, isLittle),
  );
  return mark === FILE_MARK && revision < 10 && count > 0 && 4 * count <= pointerBytes;
}

export function readSeg2(bytes: Uint8Array, findings: Findings): Trace[] {
  const [view, isLittle] = [viewOf(bytes), bytes[0] === 0x55];
  const declared = view.getUint16(6, isLittle);
  const pointers = readWords(bytes.subarray(FIXED_BYTES), WORDS.int32, isLittle, declared);
  const keywordsIn = (from: number, to: number): [string, string][] =>
    readKeywords(bytes.subarray(from, to), isLittle, String.fromCharCode(bytes[9]));
  const general = new Map(keywordsIn(FIXED_BYTES + view.getUint16(4, isLittle), pointers[0]));
  const startUs = startOf(general);
  if (startUs === null) findings.warn(shared.noAbsoluteTime);
  const traces: Trace[] = [];
  const ids = new Set<string>();
  // Pointers may all name the same bytes, which would be read over and over.
  let unread = bytes.length;
  for (const [index, at] of pointers.entries()) {
    if (at < 0 || at + FIXED_BYTES > bytes.length || unread <= 0) continue;
    if (view.getUint16(at, isLittle) !== TRACE_MARK) continue;
    const dataAt = at + view.getUint16(at + 2, isLittle);
    const [count, format] = [view.getUint32(at + 8, isLittle), bytes[at + 12]];
    const own = new Map(keywordsIn(at + FIXED_BYTES, dataAt));
    const named = idOf(own, general, index);
    const id = ids.has(named) ? traceId({ station: `T${index + 1}` }) : named;
    ids.add(id);
    const word = FORMATS[format];
    if (!word && format !== PACKED_FORMAT) {
      findings.warn(shared.unknownEncoding(id, String(format)));
      unread -= dataAt - at;
      continue;
    }
    // A count beyond the trace's own block would run on into the next trace.
    const data = bytes.subarray(dataAt, dataAt + (view.getUint32(at + 4, isLittle) || Infinity));
    const samples = word ? readWords(data, word, isLittle, count) : unpack(data, isLittle, count);
    unread -= dataAt - at + samples.length * (word?.bytes ?? 2.5);
    if (samples.length < count) findings.warn(shared.cutShort(id, samples.length, count));
    const delayS = decimal(own.get('DELAY'));
    if (delayS) findings.warnOnce(problems.delayNotApplied(delayS));
    const scale = own.get('DESCALING_FACTOR');
    traces.push({
      id,
      startUs: startUs ?? 0,
      samplingRateHz: 1 / decimal(own.get('SAMPLE_INTERVAL')?.replace(',', '.')),
      samples,
      details: {
        isTimeDoubtful: startUs === null || undefined,
        remarks: scale ? `DESCALING_FACTOR ${scale}` : undefined,
      },
    });
  }
  if (traces.length < declared) findings.warn(shared.missingChannels(traces.length, declared));
  return traces;
}

/** Each string has its length, a keyword, a value and a terminator. */
function readKeywords(block: Uint8Array, isLittle: boolean, end: string): [string, string][] {
  const view = viewOf(block);
  const found: [string, string][] = [];
  for (let at = 0; at + 2 < block.length;) {
    const length = view.getUint16(at, isLittle);
    if (length < 2) break;
    const [words] = latin1(block, at + 2, length - 2).split(end, 1);
    const [keyword, ...value] = words.trim().split(/\s+/);
    found.push([keyword.toUpperCase(), value.join(' ')]);
    at += length;
  }
  return found;
}

/** The standard knows only channel numbers. Vibration monitors add a station and a direction. */
function idOf(own: Keywords, general: Keywords, index: number): string {
  const number = own.get('CHANNEL_NUMBER') || String(index + 1);
  const channel = own.get('REGISTRATION_DIRECTION');
  const station = own.get('STATION_CODE') || general.get('STATION_NAME');
  return traceId(station && channel ? { station, channel } : { station: number, channel });
}

/** UTC where the file gives it beside its local time. */
function startOf(keywords: Keywords): TimeUs | null {
  const zone = keywords.has('ACQUISITION_TIME_UTC') ? '_UTC' : '';
  const field = (name: string): string => keywords.get(`ACQUISITION_${name}${zone}`) ?? '';
  const date = field('DATE').match(/\d+|[a-z]+/gi) ?? [];
  const clock = /^(\d+)\D(\d+)(?:\D(\d+(?:\.\d+)?))? ?([AP]M)?/i.exec(field('TIME'));
  if (date.length !== 3 || !clock) return null;
  // Day, month, year is the standard's order; ISO's and "Mar 7 2018" are plain too.
  if (date[0].length === 4 && /\d/.test(date[0])) date.reverse();
  else if (/\D/.test(date[0])) date.unshift(...date.splice(1, 1));
  const [day, month, year] = date;
  const [, hour, minute, second = '0', half] = clock;
  const timeUs = checkedTime({
    year: year.length <= 2 ? fullYear(Number(year)) : Number(year),
    month: Number(month) || 1 + MONTHS.indexOf(month.slice(0, 3).toUpperCase()),
    day: Number(day),
    hour: half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour),
    minute: Number(minute),
    second: Number(second),
  });
  const fractionS = (decimal(field('TIME_MICROSECONDS')) || 0) / 1e6;
  return timeUs === null ? null : addSeconds(timeUs, fractionS);
}

/** SEG-D's 20 bits: a word of four exponents, then four mantissas in one's complement. */
function unpack(data: Uint8Array, isLittle: boolean, count: number): Samples {
  const view = viewOf(data);
  const samples = new Int32Array(Math.min(count, 4 * Math.floor(data.length / 10)));
  for (let index = 0; index < samples.length; index++) {
    const [group, place] = [10 * (index >> 2), index & 3];
    const exponent = (view.getUint16(group, isLittle) >> (4 * place)) & 15;
    const mantissa = view.getInt16(group + 2 + 2 * place, isLittle);
    samples[index] = (mantissa < 0 ? mantissa + 1 : mantissa) << exponent;
  }
  return samples;
}
