import { US_PER_S, type TimeUs } from '#core/time';
import { traceId, type Site, type Trace } from '#core/trace';
import { splitLines } from '../text/decode';
import { checkedSite, checkedTime, decimal, isWithin } from './fields';
import type { Findings } from './findings';
import { fieldNames, problems } from './messages';

/** The lines of each field whose label starts with those words, continuations included. */
type Header = (label: string) => string[];

const TITLE = /^[ \t]*ARCHIVO EST[AÁ]NDAR DE ACELERACI[OÓ]N/im;
const DATA_TITLE = /^\s*DATOS DE ACELERACI[OÓ]N/i;
const RULER = /^\s*-{3,}\+/;
const MONTHS = 'ENE FEB MAR ABR MAY JUN JUL AGO SEP OCT NOV DIC'.split(' ');
const MOST_CHANNELS = 12;
const S_PER_DAY = 86_400;

export function isAsa(head: string): boolean {
  return TITLE.test(head);
}

/** The Archivo Estándar de Aceleración 2.0 of Mexico's strong-motion networks. */
export function readAsa(content: string, findings: Findings): Trace[] {
  const lines = splitLines(content);
  const title = lines.findIndex((line) => DATA_TITLE.test(line));
  if (title < 0) throw findings.refusal(problems.noSamples);
  const header = headerOf(lines.slice(0, title));
  const station = header('CLAVE DE LA ESTACION')[0] ?? '';
  const directions = perChannel(header, 'ORIENTACION');
  const count = decimal(header('NUMERO DE CANALES')[0]) || directions.length;
  if (!Number.isInteger(count) || !isWithin(count, 1, MOST_CHANNELS))
    throw findings.refusal(problems.badField(station, fieldNames.channels));
  const width = Number(/F(\d\d?)\./i.exec(header('FORMATO DATOS')[0] ?? '')?.[1]) || 10;
  const table = readTable(lines, firstRow(lines, title), count, width, station, findings);
  const startUs = startOf(header, station, findings);
  const details = {
    site: siteOf(header),
    unit: unitOf(header('UNIDADES DE LOS DATOS')[0] ?? ''),
    isTimeDoubtful: startUs === null || undefined,
    remarks: remarksOf(lines.slice(0, title)),
  };
  return table.map((values, index) => {
    const number = (label: string): number => decimal(perChannel(header, label)[index]);
    const channel = directions[index]?.split(';')[0].replace(/[\s+]/g, '') || `C${index + 1}`;
    const id = traceId({ station, channel });
    const declared = number('NUM TOTAL DE MUESTRAS');
    if (values.length < declared) findings.warn(problems.cutShort(id, values.length, declared));
    if (values.length > declared) findings.warn(problems.extraSamples(id, values.length, declared));
    const samplingRateHz = rateOf(
      number('VEL DE MUESTREO'),
      number('INTERVALO DE MUESTREO'),
      number('FACTOR DE DECIMACION'),
    );
    return {
      id,
      startUs: startUs ?? 0,
      samplingRateHz,
      samples: new Float64Array(values),
      details,
    };
  });
}

function headerOf(lines: readonly string[]): Header {
  const fields: { label: string; values: string[] }[] = [];
  for (const line of lines) {
    const colon = line[39] === ':' ? 39 : line.indexOf(':');
    if (colon < 0) continue;
    const letters = line.slice(0, colon).normalize('NFD').replace(/\p{M}/gu, '');
    const label = letters
      .toUpperCase()
      .replace(/[^A-Z\d]+/g, ' ')
      .trim();
    if (label) fields.push({ label, values: [] });
    fields.at(-1)?.values.push(line.slice(colon + 1).trim());
  }
  return (start) =>
    fields.filter(({ label }) => label.startsWith(start)).flatMap(({ values }) => values);
}

function perChannel(header: Header, label: string): string[] {
  return header(label).flatMap((value) => (value ? value.replace(/^\/|\/$/g, '').split('/') : []));
}

/** The interval is rounded in print, so it rules only where the data were decimated. */
function rateOf(rateHz: number, intervalS: number, decimation: number): number {
  const isDecimated = decimation > 1 && Math.abs((rateHz * intervalS) / decimation - 1) < 0.05;
  return isDecimated ? rateHz / decimation : rateHz || 1 / intervalS;
}

function firstRow(lines: readonly string[], title: number): number {
  const rulers = lines
    .slice(title, title + 12)
    .flatMap((line, index) => (RULER.test(line) ? [index] : []));
  return title + (rulers[1] ?? 4) + 1;
}

/** A value that cannot be read becomes NaN, and so a gap: the rows after it keep their times. */
function readTable(
  lines: readonly string[],
  first: number,
  count: number,
  width: number,
  station: string,
  findings: Findings,
): number[][] {
  const table = Array.from({ length: count }, (): number[] => []);
  for (let index = first; index < lines.length; index++) {
    const line = lines[index];
    if (line.trim() === '' || RULER.test(line)) continue;
    const words = line.trim().split(/\s+/);
    const cells =
      words.length === count
        ? words
        : table.map((_, at) => line.slice(at * width, (at + 1) * width));
    const row = cells.map(decimal);
    if (row.some((value, at) => Number.isNaN(value) && cells[at].trim() !== ''))
      findings.warn(problems.badSample(station, line.trim()), index + 1);
    row.forEach((value, channel) => table[channel].push(value));
  }
  for (const values of table) while (Number.isNaN(values.at(-1))) values.pop();
  return table;
}

/** The first sample has no date of its own: it takes the day that puts it nearest the event. */
function startOf(header: Header, station: string, findings: Findings): TimeUs | null {
  const [clock = '', date = ''] = ['HORA DE LA PRIMERA', 'FECHA DEL SISMO'].map(
    (label) => header(label)[0],
  );
  if (!/\d/.test(clock) || !/\d/.test(date)) {
    findings.warn(problems.noAbsoluteTime);
    return null;
  }
  const [firstS, midnightUs] = [secondOfDay(clock), midnightOf(date)];
  if (firstS === null || midnightUs === null)
    throw findings.refusal(problems.badField(station, fieldNames.time));
  const eventS = secondOfDay(header('HORA EPICENTRO')[0] ?? '') ?? firstS;
  const days = Math.round((eventS - firstS) / S_PER_DAY);
  return midnightUs + Math.round((days * S_PER_DAY + firstS) * US_PER_S);
}

function secondOfDay(written: string): number | null {
  const match = /^(\d\d?): ?(\d\d?)(?:: ?(\d\d?(?:[.,]\d*)?))?(?![\d:])/.exec(written);
  if (!match) return null;
  const [hour, minute, second] = match.slice(1).map((part = '0') => Number(part.replace(',', '.')));
  return hour < 24 && minute < 60 && second < 61 ? 3600 * hour + 60 * minute + second : null;
}

/** 1989/03/10, or with the day first as in Mexico: 10/03/1989, 10 de marzo de 1989. */
function midnightOf(written: string): TimeUs | null {
  const words =
    written
      .toUpperCase()
      .replace(/\bDEL?\b/g, ' ')
      .match(/\d+|[A-Z]+/g) ?? [];
  const parts = words
    .slice(0, 3)
    .map((word) => Number(word) || MONTHS.indexOf(word.slice(0, 3).replace('SET', 'SEP')) + 1);
  const [year, month, day] = parts[0] > 31 ? parts : parts.reverse();
  const fullYear = isWithin(year, 60, 99) ? 1900 + year : year;
  return checkedTime({ year: fullYear, month, day, hour: 0, minute: 0, second: 0 });
}

function siteOf(header: Header): Site | undefined {
  const written = header('COORDENADAS DE LA ESTACION').join(' ').slice(0, 200);
  const degrees = (pattern: RegExp): number => {
    const [, value, side = ''] = pattern.exec(written) ?? [];
    return /[SWO]/i.test(side) ? -decimal(value) : decimal(value);
  };
  return checkedSite(
    degrees(/([\d.]+)\s*LAT\w*\.?\s*([NS])/i),
    degrees(/([\d.]+)\s*LON\w*\.?\s*([EWO])/i),
    decimal(header('ALTITUD')[0]),
  );
}

function unitOf(written: string): string {
  return /^$|gal|cm\/s/i.test(written) ? 'cm/s/s' : written;
}

/** The notes on quality and the comments, which may say that the record is unreliable. */
function remarksOf(lines: readonly string[]): string | undefined {
  const first = lines.findIndex((line) => /^CALIDAD DEL/i.test(line));
  const notes =
    first < 0
      ? []
      : lines
          .slice(first)
          .map((line) => line.replace(/^(?:CALIDAD DEL \w+|COMENTARIOS) *:|^=+/i, '').trim());
  return notes.filter(Boolean).join('\n') || undefined;
}
