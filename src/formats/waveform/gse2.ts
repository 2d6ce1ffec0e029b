import { traceId, type Orientation, type Site, type Trace } from '#core/trace';
import { splitLines } from '../text/decode';
import { checkedSite, checkedTime, columns, decimal, isWithin } from './fields';
import type { Findings } from './findings';
import { fieldNames, problems } from './messages';
import { samplesOf } from './words';

/** The samples up to the first line that could not be read, if there is one. */
type Decoded = Readonly<{ values: number[]; badLine?: number }>;

/** CM6 has no blanks, so a keyword with one after it is never data. */
const WID2 = /^WID2 +\d{4}[/-]/;
const END_OF_DATA = /^(?:CHK2\s+-?\d|WID2 +\d{4}[/-]|STOP\s*$)/;
const CM6_ALPHABET = '+-0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const CM6_VALUES = Int8Array.from({ length: 128 }, (_, code) =>
  CM6_ALPHABET.indexOf(String.fromCharCode(code)),
);
const [CM6_MORE, CM6_MINUS] = [32, 16];
const CHECKSUM_MODULUS = 1e8;

export function isGse2(head: string): boolean {
  return head.split('\n').some((line) => WID2.test(line));
}

export function readGse2(content: string, findings: Findings): Trace[] {
  const lines = splitLines(content);
  const starts = lines.flatMap((line, index) => (WID2.test(line) ? [index] : []));
  return starts.flatMap((start, index) =>
    readSection(lines.slice(start, starts[index + 1]), start + 1, findings),
  );
}

function readSection(lines: readonly string[], firstLine: number, findings: Findings): Trace[] {
  const [header] = lines;
  const dataStart = lines.findIndex((line) => line.trim() === 'DAT2') + 1;
  const station = lines.slice(0, dataStart).find((line) => line.startsWith('STA2')) ?? '';
  const id = traceId({
    network: columns(station, 6, 14),
    station: columns(header, 30, 34),
    channel: columns(header, 36, 38),
  });
  const number = (first: number, last: number): number => decimal(columns(header, first, last));
  const [year, month, day] = [number(6, 9), number(11, 12), number(14, 15)];
  const [hour, minute, second] = [number(17, 18), number(20, 21), number(23, 28)];
  const startUs = checkedTime({ year, month, day, hour, minute, second });
  const count = number(49, 56);
  const encoding = columns(header, 45, 47).toUpperCase();
  const decode = { CM6: decodeCm6, INT: decodeIntegers }[encoding];
  const samplingRateHz = number(58, 68);
  if (startUs === null || !(count >= 0) || !(samplingRateHz > 0) || !decode) {
    const field =
      startUs === null ? fieldNames.time : count >= 0 ? fieldNames.rate : fieldNames.count;
    findings.warn(
      decode ? problems.badField(id, field) : problems.unknownEncoding(id, encoding),
      firstLine,
    );
    return [];
  }
  const rest = dataStart > 0 ? lines.slice(dataStart) : [];
  const end = endOfData(rest);
  const { values, badLine } = decode(rest.slice(0, end), count);
  if (badLine !== undefined)
    findings.warn(problems.badSample(id, rest[badLine]), firstLine + dataStart + badLine);
  if (values.length < count) findings.warn(problems.cutShort(id, values.length, count), firstLine);
  else if (Math.abs(decimal(rest[end]?.slice(4))) !== checksum(values))
    findings.warn(problems.wrongChecksum(id), firstLine + dataStart + end);
  const details = {
    site: siteOf(station),
    orientation: orientationOf(number(96, 100), number(102, 105)),
  };
  return [{ id, startUs, samplingRateHz, samples: samplesOf(values), details }];
}

function endOfData(lines: readonly string[]): number {
  const end = lines.findIndex((line) => END_OF_DATA.test(line));
  return end < 0 ? lines.length : end;
}

function decodeIntegers(lines: readonly string[], count: number): Decoded {
  const values: number[] = [];
  for (let line = 0; line < lines.length; line++) {
    for (const token of lines[line].match(/\S+/g) ?? []) {
      if (values.length >= count) return { values };
      const value = decimal(token);
      if (Number.isNaN(value)) return { values, badLine: line };
      values.push(value);
    }
  }
  return { values };
}

/** Second differences, each in as many 6-bit characters as it needs. */
function decodeCm6(lines: readonly string[], count: number): Decoded {
  const values: number[] = [];
  let [magnitude, sign, slope, sample] = [0, 0, 0, 0];
  for (let line = 0; line < lines.length; line++) {
    const characters = lines[line].replace(/\s/g, '');
    for (let index = 0; index < characters.length && values.length < count; index++) {
      const bits = CM6_VALUES[characters.charCodeAt(index)] ?? -1;
      if (bits < 0) return { values, badLine: line };
      magnitude = sign === 0 ? bits & 15 : magnitude * 32 + (bits & 31);
      sign ||= bits & CM6_MINUS ? -1 : 1;
      if (bits & CM6_MORE) continue;
      slope = (slope + sign * magnitude) | 0;
      sample = (sample + slope) | 0;
      values.push(sample);
      sign = 0;
    }
  }
  return { values };
}

function checksum(values: readonly number[]): number {
  let total = 0;
  for (const value of values) total = (total + (value % CHECKSUM_MODULUS)) % CHECKSUM_MODULUS;
  return Math.abs(total);
}

function siteOf(line: string): Site | undefined {
  const elevationKm = decimal(line.slice(48).trim().split(/\s+/)[0]);
  const elevationM = elevationKm === -0.999 ? NaN : Math.round(elevationKm * 1000);
  return checkedSite(decimal(columns(line, 16, 24)), decimal(columns(line, 26, 35)), elevationM);
}

/** A vertical has azimuth -1. Both at zero is what a writer leaves when it does not know. */
function orientationOf(azimuthDeg: number, fromUpDeg: number): Orientation | undefined {
  if (azimuthDeg === -1 && fromUpDeg === 0) return { azimuthDeg: 0, dipDeg: -90 };
  if (!isWithin(azimuthDeg, 0, 360) || !(fromUpDeg > 0)) return undefined;
  return { azimuthDeg: azimuthDeg % 360, dipDeg: fromUpDeg - 90 };
}
