import type { FocalMechanism } from '#core/double-couple';
import type { SeismicEvent } from '#core/event';
import type { Origin } from '#core/origin';
import { roundTo } from '#core/statistics';
import { formatIso, roundTime, toCalendar, type TimeUs } from '#core/time';
import type { Span } from '../bulletin/fields';
import { losses } from '../bulletin/messages';
import { eventTimeUs, figure, lineOf, loseAppraisal, magnitudesOf } from '../bulletin/writing';
import { CardWriter, twoDigits } from '../hypo71/card-writer';
import type { Written } from '../text/source';
import { escapeId, ID_COMMENT } from './id-comment';
import {
  ERRORS,
  EVENT_KINDS,
  FINE_HEADER,
  HEADER,
  KEPT_LINES,
  LINE_WIDTH,
  MAGNITUDE_COLUMNS,
  type Layout,
} from './layouts';
import { addPhaseLines } from './write-phases';

const SCALE_LETTERS = { Mw: 'W', ML: 'L', Mc: 'C', M: ' ' };
/** SEISAN wants the agency filled, and a campaign has none. */
const AGENCY = 'SOO';
const PROGRAM = 'SOOTLIN';

export function writeNordic(events: readonly SeismicEvent[], layout: Layout): Written {
  const cards = new CardWriter();
  for (const event of events) {
    const timeUs = eventTimeUs(event);
    if (timeUs === undefined) {
      cards.lose(losses.untimed);
      continue;
    }
    const add = (line: string, type: string): void => cards.add(line.padEnd(LINE_WIDTH - 1), type);
    const { id, origin, extra, mechanism } = event;
    const headerUs = roundTime(timeUs, 1);
    for (const line of headerLines(cards, event, headerUs)) add(line, '1');
    if (origin) {
      add(errorLine(origin), 'E');
      add(fineLine(cards, origin), 'H');
    }
    if (mechanism) add(mechanismLine(mechanism), 'F');
    // A mechanism that an earlier export wrote gives way to the new one.
    const kept = keptLines(extra?.[KEPT_LINES]).filter(
      (line) => !(mechanism && line.endsWith('F') && line.includes(PROGRAM)),
    );
    for (const line of kept) cards.add(line);
    const stamp = formatIso(timeUs, 6).replace(/\D/g, '').slice(0, 14);
    const idLine = kept.find((line) => line.endsWith('I'));
    if (!idLine) add(lineOf([[2, 11], 'ACTION:NEW'], [[58, 74], `ID:${stamp}`]), 'I');
    const comment = ID_COMMENT + escapeId(id);
    if (comment.length >= LINE_WIDTH) cards.lose(losses.longIds);
    else if (id !== (idLine?.slice(60, 74) ?? stamp)) add(comment, '3');
    cards.add(layout.titles);
    addPhaseLines(cards, event.readings, layout, headerUs);
    cards.add('');
    loseAppraisal(cards, event, [KEPT_LINES, ...(kindOf(event) ? ['type'] : [])]);
  }
  return cards.finish();
}

/** The cell may have been through a spreadsheet, which takes off its first blank. */
function keptLines(cell = ''): string[] {
  return cell
    .split('\n')
    .map((line) => (line.length === LINE_WIDTH - 1 ? ` ${line}` : line))
    .filter((line) => line.length === LINE_WIDTH && /[^ 4]$/.test(line));
}

function kindOf({ extra }: SeismicEvent): string | undefined {
  return Object.entries(EVENT_KINDS).find(([, name]) => name === extra?.type?.toLowerCase())?.[0];
}

function dateFields(timeUs: TimeUs): [Span, string | null][] {
  const { year, month, day, hour, minute } = toCalendar(timeUs);
  return [
    figure(HEADER.year, year, 0),
    figure(HEADER.month, month, 0),
    figure(HEADER.day, day, 0),
    [HEADER.hour, twoDigits(hour)],
    [HEADER.minute, twoDigits(minute)],
  ];
}

/** A fourth magnitude goes on a second line with the same time and agency. */
function headerLines(cards: CardWriter, event: SeismicEvent, timeUs: TimeUs): string[] {
  const { origin, readings, holds = {} } = event;
  const opening = [
    ...dateFields(timeUs),
    figure(HEADER.second, toCalendar(timeUs).second, 1),
    [HEADER.distance, 'L'],
    [HEADER.kind, kindOf(event)],
    [HEADER.agency, AGENCY],
  ] as const;
  const magnitudes = magnitudesOf(event).map(([scale, value], index) => {
    const from = MAGNITUDE_COLUMNS[index % MAGNITUDE_COLUMNS.length];
    // A second decimal is legal, since the field is read with its own point.
    const written = figure([from, from + 3], value, roundTo(value, 1) === value ? 1 : 2);
    return [written, [[from + 4, from + 7], SCALE_LETTERS[scale] + AGENCY]] as const;
  });
  // A flag holds the value on the line, so it is right only where the origin has the held value.
  const held = {
    depthFlag: holds.depthKm !== undefined && holds.depthKm === origin?.depthKm,
    epicentreFlag:
      holds.epicentre !== undefined &&
      Math.abs(holds.epicentre.latitude - (origin?.latitude ?? NaN)) < 1e-6,
    timeFlag: holds.timeUs !== undefined && holds.timeUs === origin?.timeUs,
  };
  const flags = (Object.keys(held) as (keyof typeof held)[]).filter((flag) => held[flag]);
  if (flags.length < Object.keys(holds).length) cards.lose(losses.holds);
  const first = lineOf(
    ...opening,
    ...flags.map((flag) => [HEADER[flag], 'F'] as const),
    figure(HEADER.latitude, origin?.latitude, 3),
    figure(HEADER.longitude, origin?.longitude, 3),
    figure(HEADER.depth, origin?.depthKm, 1),
    figure(HEADER.stations, new Set(readings.map(({ station }) => station)).size || null, 0),
    figure(HEADER.rms, origin?.rmsS, 1),
    ...magnitudes.slice(0, MAGNITUDE_COLUMNS.length).flat(),
  );
  const rest = magnitudes.slice(MAGNITUDE_COLUMNS.length).flat();
  return rest.length > 0 ? [first, lineOf(...opening, ...rest)] : [first];
}

function errorLine({ gapDeg, timeErrorS, erhKm, erzKm, covarianceKm2 }: Origin): string {
  const alongKm = (axis: number): number | null =>
    covarianceKm2 ? Math.sqrt(covarianceKm2[axis][axis]) : erhKm && erhKm / Math.SQRT2;
  return lineOf(
    [[2, 5], 'GAP='],
    figure(ERRORS.gap, gapDeg, 0),
    figure(ERRORS.time, timeErrorS, 2),
    figure(ERRORS.north, alongKm(1), 2),
    figure(ERRORS.east, alongKm(0), 2),
    figure(ERRORS.depth, erzKm, 2),
  );
}

function mechanismLine(found: FocalMechanism): string {
  return lineOf(
    figure([1, 10], found.strikeDeg, 1),
    figure([11, 20], found.dipDeg, 1),
    figure([21, 30], found.rakeDeg, 1),
    figure([46, 50], found.misfit, 2),
    figure([51, 55], found.distribution, 2),
    figure([61, 62], found.wrongPolarities, 0),
    [[67, 69], AGENCY],
    [[71, 77], PROGRAM],
    [[78, 78], found.quality],
  );
}

function fineLine(cards: CardWriter, origin: Origin): string {
  const timeUs = roundTime(origin.timeUs, 3);
  const { latitude, longitude, depthKm, rmsS } = origin;
  const isExact =
    timeUs === origin.timeUs &&
    [latitude, longitude].every((degrees) => roundTo(degrees, 5) === degrees) &&
    roundTo(depthKm, 3) === depthKm;
  if (!isExact) cards.lose(losses.roundedOrigins);
  return lineOf(
    ...dateFields(timeUs),
    figure(FINE_HEADER.second, toCalendar(timeUs).second, 3),
    figure(FINE_HEADER.latitude, latitude, 5),
    figure(FINE_HEADER.longitude, longitude, 5),
    figure(FINE_HEADER.depth, depthKm, 3),
    figure(FINE_HEADER.rms, rmsS, 3),
  );
}
