/** SEG-Y without the file's headers: PASSCAL's one trace of integers, and Seismic Unix's floats. */
import { orientationOf, traceId, type Trace } from '#core/trace';
import { isWithin, paddedText } from '../fields';
import type { Findings } from '../findings';
import { problems as shared } from '../messages';
import { readWords, WORDS } from '../words';
import { locationOfInput, usualOrientation } from './inputs';
import { problems } from './messages';
import { Fields, readTraces, startOf, TRACE_HEADER_BYTES } from './segy-trace';

/** These send the reader on to the fields of four bytes. */
const [LONG_COUNT, LONG_INTERVAL] = [32_767, 1];
/** Of the first 180 bytes of the header, few are ever filled in. */
const LEAST_ZEROS = 105;
const TRIED_SAMPLES = 2000;

export function isBareSegy(head: Uint8Array): boolean {
  return headerOf(head) !== undefined;
}

export function readBareSegy(bytes: Uint8Array, findings: Findings): Trace[] {
  const header = headerOf(bytes);
  if (!header) throw findings.refusal(shared.unknownFormat);
  if (isPasscal(header)) return [readPasscal(header, findings)];
  const reel = { first: 0, headerBytes: TRACE_HEADER_BYTES, word: WORDS.float32 };
  return readTraces(header, { ...reel, count: 0, intervalUs: 0, isFixedLength: false }, findings);
}

function headerOf(bytes: Uint8Array): Fields | undefined {
  if (bytes.length <= TRACE_HEADER_BYTES) return undefined;
  if (bytes.subarray(0, 180).filter((byte) => byte === 0).length < LEAST_ZEROS) return undefined;
  const orders = [false, true]
    .map((isLittle) => new Fields(bytes, isLittle))
    .filter((one) => one.unsigned(116) > 0 && countOf(one) > 0 && isWithin(one.short(28), -1, 40));
  return (
    orders.find((one) => startOf(one) !== null && (one.short(156) > 100 || isFilledBy(one))) ??
    orders.find((one) => one.short(156) < 100 && isFollowedInStep(one) && holdsFloats(one))
  );
}

function isFilledBy(header: Fields): boolean {
  return [2, 4].includes((header.bytes.length - TRACE_HEADER_BYTES) / countOf(header));
}

/** Whether the file ends with the first trace, or another like it follows. */
function isFollowedInStep(header: Fields): boolean {
  const end = TRACE_HEADER_BYTES + 4 * header.unsigned(114);
  if (end === TRACE_HEADER_BYTES) return false;
  return end === header.bytes.length || header.traceAt(end)?.long(114) === header.long(114);
}

function countOf(header: Fields): number {
  const short = header.unsigned(114);
  return short === 0 || short >= LONG_COUNT ? header.long(228) || short : short;
}

function isPasscal(header: Fields): boolean {
  const form = header.short(204);
  if (startOf(header) === null || !isWithin(form, 0, 1)) return false;
  const isOneShortTrace = header.bytes.length === TRACE_HEADER_BYTES + 2 * countOf(header);
  return (form === 0 && isOneShortTrace) || !holdsFloats(header);
}

/** Counts, read as floats, are absurdly small or no numbers at all. */
function holdsFloats(header: Fields): boolean {
  const data = header.bytes.subarray(TRACE_HEADER_BYTES);
  const count = Math.min(TRIED_SAMPLES, header.unsigned(114));
  const values = readWords(data, WORDS.float32, header.isLittle, count);
  const odd = values.filter((value) => value !== 0 && !isWithin(Math.abs(value), 1e-30, 1e30));
  const isSilent = values.every((value) => value === 0);
  return isSilent ? header.short(204) !== 1 : odd.length < values.length / 10;
}

function readPasscal(header: Fields, findings: Findings): Trace {
  const { bytes, isLittle } = header;
  const code = paddedText(bytes, 194, 4);
  const input = Math.max(0, header.long(12) - 1);
  const isNamed = /[a-z]/i.test(code);
  const id = traceId({
    station: paddedText(bytes, 180, 6) || header.unsigned(224).toString(),
    location: locationOfInput(input),
    channel: isNamed ? code : String(input % 3),
  });
  if (!isNamed) findings.warn(problems.usualWiring);
  else if (!orientationOf({ id })) findings.warn(problems.noDirections);
  const [word, count] = [header.short(204) === 1 ? WORDS.int32 : WORDS.int16, countOf(header)];
  const samples = readWords(bytes.subarray(TRACE_HEADER_BYTES), word, isLittle, count);
  const end = TRACE_HEADER_BYTES + count * word.bytes;
  if (samples.length < count) findings.warn(shared.cutShort(id, samples.length, count));
  else if (bytes.subarray(end).some(Boolean))
    findings.warn(shared.skippedBytes(end, bytes.length - end));
  const shortUs = header.unsigned(116);
  return {
    id,
    startUs: startOf(header)! + 1000 * header.short(206),
    samplingRateHz: 1e6 / (shortUs === LONG_INTERVAL ? header.long(200) : shortUs),
    samples,
    details: { orientation: isNamed ? undefined : usualOrientation(input) },
  };
}
