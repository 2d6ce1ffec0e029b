import { addSeconds, fromCalendar, type TimeUs } from '#core/time';
import { traceId, type Orientation, type Samples, type Trace } from '#core/trace';
import { splitLines } from '../text/decode';
import { checkedSite, decimal, isWithin, latin1, viewOf } from './fields';
import type { Findings } from './findings';
import { paperDetails } from './mask';
import { fieldNames, problems } from './messages';
import {
  CODE_BYTES,
  CODE_OFFSETS,
  FLOAT,
  HEADER_BYTES,
  INTEGER,
  NUMBER_COUNT,
  rateOfDelta,
  TIME_SERIES,
  UNSET,
} from './sac-header';
import { paperInHeader } from './sac-paper';
import { readWords, WORDS } from './words';

type Header = Readonly<{ numbers: number[]; words: string; exactDeltaS?: number }>;

const FOOTER_BYTES = 22 * 8;
const NUMBER_LINES = 22;
const HEADER_LINES = 30;
const GENERAL_XY = 4;
/** By IDEP. SAC's own programs take these in nanometres, but many writers do not. */
const UNITS: Readonly<Record<number, string>> = {
  6: 'displacement',
  7: 'velocity',
  8: 'acceleration',
  50: 'V',
};

export function isBinarySac(head: Uint8Array): boolean {
  return isLittleEndian(head) !== null;
}

export function isTextSac(head: string): boolean {
  return textHeader(head.split('\n', HEADER_LINES)) !== null;
}

export function readBinarySac(bytes: Uint8Array, findings: Findings): Trace[] {
  const isLittle = isLittleEndian(bytes) === true;
  const view = viewOf(bytes);
  const numbers = Array.from({ length: NUMBER_COUNT }, (_, index) =>
    (index < INTEGER.NZYEAR ? WORDS.float32 : WORDS.int32).read(view, 4 * index, isLittle),
  );
  const count = Math.max(0, numbers[INTEGER.NPTS]);
  const samples = readWords(bytes.subarray(HEADER_BYTES), WORDS.float32, isLittle, count);
  const words = latin1(bytes, 4 * NUMBER_COUNT, HEADER_BYTES - 4 * NUMBER_COUNT);
  let end = HEADER_BYTES + 4 * count;
  let header: Header = { numbers, words };
  if (numbers[INTEGER.NVHDR] === 7 && bytes.length >= end + FOOTER_BYTES) {
    header = withFooter(header, view.getFloat64(end, isLittle), view.getFloat64(end + 8, isLittle));
    end += FOOTER_BYTES;
  }
  const trace = traceOf(header, samples, findings);
  if (bytes.length > end) findings.warn(problems.skippedBytes(end, bytes.length - end));
  return [trace];
}

export function readTextSac(content: string, findings: Findings): Trace[] {
  const lines = splitLines(content);
  let header = textHeader(lines);
  if (!header) throw findings.refusal(problems.unknownFormat);
  const values: number[] = [];
  for (let index = HEADER_LINES; index < lines.length; index++) {
    const row = numbersIn(lines[index]);
    if (row.some(Number.isNaN)) {
      findings.warn(problems.badSample(idOf(header), lines[index].trim()), index + 1);
      break;
    }
    for (const value of row) values.push(value);
  }
  const count = Math.max(0, header.numbers[INTEGER.NPTS]);
  const hasFooter = header.numbers[INTEGER.NVHDR] === 7 && values.length > count + 1;
  if (hasFooter) header = withFooter(header, values[count], values[count + 1]);
  return [traceOf(header, new Float32Array(hasFooter ? values.slice(0, count) : values), findings)];
}

function isLittleEndian(bytes: Uint8Array): boolean | null {
  if (bytes.length < HEADER_BYTES) return null;
  const view = viewOf(bytes);
  const fits = (isLittle: boolean): boolean => {
    const at = (index: number): number => view.getInt32(4 * index, isLittle);
    const isIn = (index: number, most: number): boolean =>
      at(index) === UNSET || isWithin(at(index), 0, most);
    const hasCodes = isIn(INTEGER.LEVEN, 1) && isIn(INTEGER.IFTYPE, 51);
    return isWithin(at(INTEGER.NVHDR), 6, 7) && hasCodes && isIn(INTEGER.NZYEAR + 1, 366);
  };
  return [true, false].find(fits) ?? null;
}

/** Fields that fill their width touch, so a sign also starts a number. */
function numbersIn(line: string): number[] {
  const tokens = line.replace(/(?<=[\d.])-/g, ' -').match(/\S+/g) ?? [];
  return tokens.map(decimal);
}

function textHeader(lines: readonly string[]): Header | null {
  if (lines.length < HEADER_LINES) return null;
  const numbers = lines.slice(0, NUMBER_LINES).flatMap(numbersIn);
  if (numbers.length !== NUMBER_COUNT || !isWithin(numbers[INTEGER.NVHDR], 6, 7)) return null;
  const words = lines.slice(NUMBER_LINES, HEADER_LINES).map((line) => line.padEnd(24).slice(0, 24));
  return { numbers, words: words.join('') };
}

/** Version 7 repeats DELTA and B in 64 bits. A program that knows only 6 leaves them stale. */
function withFooter(header: Header, deltaS: number, beginS: number): Header {
  const agrees = (exact: number, index: number): boolean =>
    Math.abs(exact - header.numbers[index]) <= 1e-6 * Math.abs(header.numbers[index]);
  const numbers = [...header.numbers];
  if (agrees(beginS, FLOAT.B)) numbers[FLOAT.B] = beginS;
  const isFiner = agrees(deltaS, FLOAT.DELTA) && deltaS !== Math.fround(deltaS);
  return { ...header, numbers, exactDeltaS: isFiner ? deltaS : undefined };
}

function idOf({ words }: Header): string {
  const codes = Object.entries(CODE_OFFSETS).map(([part, offset]) => {
    const code = words.slice(offset, offset + CODE_BYTES).split('\0')[0];
    return [part, code.trim().startsWith(String(UNSET)) ? '' : code];
  });
  return traceId(Object.fromEntries(codes));
}

function traceOf(header: Header, samples: Samples, findings: Findings): Trace {
  const { numbers, exactDeltaS } = header;
  const id = idOf(header);
  if (
    ![TIME_SERIES, GENERAL_XY, UNSET].includes(numbers[INTEGER.IFTYPE]) ||
    !numbers[INTEGER.LEVEN]
  )
    throw findings.refusal(problems.notEvenlySampled);
  const count = numbers[INTEGER.NPTS];
  if (samples.length < count) findings.warn(problems.cutShort(id, samples.length, count));
  if (samples.length > count) findings.warn(problems.extraSamples(id, samples.length, count));
  const referenceUs = referenceTime(numbers);
  if (referenceUs === null) findings.warn(problems.noAbsoluteTime);
  else if (Number.isNaN(referenceUs))
    throw findings.refusal(problems.badField(id, fieldNames.time));
  // A 32-bit float shows its noise past the seventh digit.
  const [latitude, longitude, elevationM] = [FLOAT.STLA, FLOAT.STLO, FLOAT.STEL].map((index) =>
    Number(numbers[index].toPrecision(7)),
  );
  return {
    id,
    startUs: addSeconds(referenceUs ?? 0, numbers[FLOAT.B] === UNSET ? 0 : numbers[FLOAT.B]),
    samplingRateHz: exactDeltaS ? 1 / exactDeltaS : rateOfDelta(numbers[FLOAT.DELTA]),
    samples,
    details: {
      site: checkedSite(latitude, longitude, elevationM),
      orientation: orientationIn(numbers, id),
      unit: UNITS[numbers[INTEGER.IDEP]],
      isTimeDoubtful: referenceUs === null || undefined,
      ...paperDetails([paperInHeader(numbers, header.words, referenceUs ?? 0)]),
    },
  };
}

/** Null where it is not set, and NaN where it cannot be. */
function referenceTime(numbers: readonly number[]): TimeUs | null {
  const fields = numbers.slice(INTEGER.NZYEAR, INTEGER.NZYEAR + 6);
  const [written, day, hour, minute, second, ms] = fields;
  if (fields.slice(0, 5).includes(UNSET) || (written === 0 && day === 0)) return null;
  const limits = [2200, 366, 24, 60, 60];
  if (limits.some((most, index) => !isWithin(fields[index], 0, most))) return NaN;
  const year = written < 100 ? 1900 + written : written;
  const fractionS = ms === UNSET ? 0 : ms / 1000;
  return fromCalendar({ year, month: 1, day, hour, minute, second: second + fractionS });
}

/** Converters leave both angles at zero, which would stand a horizontal channel on end. */
function orientationIn(numbers: readonly number[], id: string): Orientation | undefined {
  const [azimuthDeg, fromUpDeg] = [numbers[FLOAT.CMPAZ], numbers[FLOAT.CMPINC]];
  if (!isWithin(azimuthDeg, -360, 360) || !isWithin(fromUpDeg, 0, 180)) return undefined;
  const isNamedVertical = /[ZV]$/i.test(id);
  if (isNamedVertical ? fromUpDeg === 90 : fromUpDeg === 0) return undefined;
  return { azimuthDeg: (azimuthDeg + 360) % 360, dipDeg: fromUpDeg - 90 };
}
