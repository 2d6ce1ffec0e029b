import type { SeismicEvent } from '#core/event';
import { bareOrigin } from '#core/origin';
import { problem, type Problem } from '#core/problem';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { text } from '#core/text';
import { addSeconds, type TimeUs } from '#core/time';
import { CardReader } from './hypo71/card';
import { quoted } from './table/messages';
import type { ReadOptions } from './text/options';
import type { Source } from './text/source';

export const ORIGIN_LINES_NAME = text(
  'Origin lines with readings',
  'Líneas de origen con lecturas',
);

const NUMBER = String.raw`-?\d*[.,]\d+`;
/** A minus sign may stand in for the blank before a number. */
const NEXT = String.raw`(?:\s+|(?=-))(${NUMBER})`;
const ORIGIN = new RegExp(String.raw`^( ??)((?:[ \d]\d){5})${NEXT.repeat(4)}(?:\s+(\d+))?\s*$`);
const STATION = new RegExp(String.raw`^\s*(\S+)\s+(\d)${NEXT}(?:\s+(\d)${NEXT})?\s*$`);

const problems = {
  notUnderstood: (written: string) =>
    problem(
      'origin-line',
      `${quoted(written)} is neither an origin (YYMMDDHHMM, seconds, latitude, longitude, depth, stations) nor, after one, a station (name, weight, P, weight, S). Correct the line.`,
      `${quoted(written)} no es un origen (AAMMDDHHMM, segundos, latitud, longitud, profundidad, estaciones) ni, tras uno, una estación (nombre, peso, P, peso, S). Corrija la línea.`,
    ),
  otherCount: (stated: number, found: number) =>
    problem(
      'origin-line-count',
      `This origin announces ${stated} stations, and ${found} follow. Check whether lines were lost.`,
      `Este origen anuncia ${stated} estaciones, y le siguen ${found}. Compruebe si se perdieron líneas.`,
    ),
};

export function isOriginLines(head: string): boolean {
  const lines = head
    .split('\n', 10)
    .map((line) => line.slice(0, 200))
    .filter((line) => line.trim());
  return lines.some((line, at) => ORIGIN.test(line) && STATION.test(lines[at + 1] ?? ''));
}

/** An origin line, then a line a station with seconds from the origin's minute. Events count from 1. */
export function readOriginLines(
  source: Source,
  options: ReadOptions = {},
): { events: SeismicEvent[]; warnings: Problem[] } {
  const cards = new CardReader(source, options);
  const found: (Opening & { stationCount: number })[] = [];
  while (cards.nextFilled()) {
    const last = found.at(-1);
    const opening = readOrigin(cards, String(found.length + 1));
    const station = STATION.exec(cards.card);
    if (opening) found.push({ ...opening, stationCount: 0 });
    else if (last && station) {
      last.event.readings.push(...readingsOf(station, last.minuteUs));
      last.stationCount++;
    } else cards.fail(problems.notUnderstood(cards.card.trim()));
  }
  const miscounts = found
    .filter(({ stated, stationCount }) => stated !== null && stated !== stationCount)
    .map(({ stated, stationCount, line }) => ({
      ...problems.otherCount(stated!, stationCount),
      place: cards.place(undefined, line),
    }));
  return { events: found.map(({ event }) => event), warnings: [...cards.warnings, ...miscounts] };
}

type Opening = Readonly<{
  event: SeismicEvent;
  minuteUs: TimeUs;
  stated: number | null;
  line: number;
}>;

const numberOf = (written: string): number => Number(written.replace(',', '.'));

function readOrigin(cards: CardReader, id: string): Opening | null {
  const match = ORIGIN.exec(cards.card);
  if (!match) return null;
  const from = match[1].length + 1;
  const [hour, minute] = [cards.number(from + 6, from + 7), cards.number(from + 8, from + 9)];
  const [second, latitude, longitude, depthKm] = match.slice(3, 7).map(numberOf);
  if (hour > 23 || minute > 59 || Math.abs(latitude) > 90 || Math.abs(longitude) > 180) return null;
  const minuteUs = addSeconds(cards.date(from), 60 * (60 * hour + minute));
  const origin = bareOrigin({ timeUs: addSeconds(minuteUs, second), latitude, longitude, depthKm });
  return {
    event: { id, origin, readings: [] },
    minuteUs,
    stated: match[7] ? Number(match[7]) : null,
    line: cards.line,
  };
}

function readingsOf([, station, pWeight, p, sWeight, s]: string[], minuteUs: TimeUs): Reading[] {
  const reading = (phase: 'P' | 'S', weight: string, seconds: string): Reading => ({
    station,
    phase,
    weightCode: Math.min(Number(weight), UNUSED_WEIGHT_CODE),
    timeUs: addSeconds(minuteUs, numberOf(seconds)),
  });
  // Fortran writes a missing S as zero.
  const hasS = s !== undefined && numberOf(s) !== 0;
  return [reading('P', pWeight, p), ...(hasS ? [reading('S', sWeight, s)] : [])];
}
