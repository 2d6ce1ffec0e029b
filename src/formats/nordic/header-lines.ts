import type { Magnitudes, SeismicEvent } from '#core/event';
import { bareOrigin, type Origin } from '#core/origin';
import { roundTo } from '#core/statistics';
import type { TimeUs } from '#core/time';
import { checkedTime, LIMITS, optionalField, signedLongitude, type Span } from '../bulletin/fields';
import { problems } from '../bulletin/messages';
import { addMagnitude } from '../bulletin/readings';
import type { CardReader } from '../hypo71/card';
import { fullYear } from '../text/options';
import { ERRORS, EVENT_KINDS, FINE_HEADER, HEADER, MAGNITUDE_COLUMNS } from './layouts';

/** SEISAN writes this for an error that it could not compute. */
const UNKNOWN_ERROR = 999.9;

export type Header = Readonly<{ timeUs: TimeUs; event: SeismicEvent }>;

/** A type 1 line. Without a position it only dates the event's readings. */
export function readHeader(cards: CardReader): Header {
  const timeUs = timeOf(cards, HEADER.second);
  const origin = originOf(cards, timeUs, HEADER);
  const isFixed = (flag: Span): boolean => cards.text(...flag) === 'F';
  const holds = origin && {
    depthKm: isFixed(HEADER.depthFlag) ? origin.depthKm : undefined,
    epicentre: isFixed(HEADER.epicentreFlag)
      ? { latitude: origin.latitude, longitude: origin.longitude }
      : undefined,
    timeUs: isFixed(HEADER.timeFlag) ? timeUs : undefined,
  };
  const type = EVENT_KINDS[cards.text(...HEADER.kind) as keyof typeof EVENT_KINDS];
  const magnitudes: Magnitudes = {};
  cards.salvage(() => addMagnitudes(cards, magnitudes));
  const extra: Record<string, string> = type ? { type } : {};
  return { timeUs, event: { id: '', readings: [], origin, holds, magnitudes, extra } };
}

export function addMagnitudes(cards: CardReader, magnitudes: Magnitudes): void {
  for (const from of MAGNITUDE_COLUMNS) {
    const value = optionalField(cards, [from, from + 3], 'magnitude', LIMITS.magnitude);
    if (value !== null) addMagnitude(magnitudes, cards.text(from + 4), value);
  }
}

/** A type H line: the same origin with more digits. What is held follows it. */
export function refineOrigin(cards: CardReader, event: SeismicEvent): void {
  const fine = originOf(cards, timeOf(cards, FINE_HEADER.second), FINE_HEADER);
  if (!fine) return;
  const { timeUs, latitude, longitude, depthKm } = fine;
  const rmsS = fine.rmsS ?? event.origin?.rmsS ?? null;
  event.origin = { ...(event.origin ?? fine), timeUs, latitude, longitude, depthKm, rmsS };
  const { holds = {} } = event;
  if (holds.depthKm !== undefined) holds.depthKm = depthKm;
  if (holds.epicentre) holds.epicentre = { latitude, longitude };
  if (holds.timeUs !== undefined) holds.timeUs = timeUs;
}

/** A type E line. */
export function withErrors(cards: CardReader, origin: Origin): Origin {
  const errorAt = (span: Span): number | null => {
    const value = optionalField(cards, span, 'error', LIMITS.error);
    return value === UNKNOWN_ERROR ? null : value;
  };
  const [northKm, eastKm] = [errorAt(ERRORS.north), errorAt(ERRORS.east)];
  return {
    ...origin,
    gapDeg: optionalField(cards, ERRORS.gap, 'gap', LIMITS.gap),
    timeErrorS: errorAt(ERRORS.time) || null,
    erhKm: (northKm !== null && eastKm !== null && roundTo(Math.hypot(northKm, eastKm), 2)) || null,
    // Zero stands for a depth that was held.
    erzKm: errorAt(ERRORS.depth) || null,
  };
}

function timeOf(cards: CardReader, seconds: Span): TimeUs {
  const [year, month, day, hour, minute] = (
    ['year', 'month', 'day', 'hour', 'minute'] as const
  ).map((name) => cards.number(HEADER[name][0], HEADER[name][1]));
  const second = optionalField(cards, seconds, 'time', [0, 100]) ?? 0;
  const wholeYear = year < 100 ? fullYear(year, cards.firstYear) : year;
  const timeUs = checkedTime({ year: wholeYear, month, day, hour, minute, second });
  return timeUs ?? cards.fail(problems.badValue('date', cards.text(2, seconds[1])), 2);
}

function originOf(
  cards: CardReader,
  timeUs: TimeUs,
  spans: Record<'latitude' | 'longitude' | 'depth' | 'rms', Span>,
): Origin | undefined {
  const [latitude, longitude, depthKm] = (['latitude', 'longitude', 'depth'] as const).map((name) =>
    optionalField(cards, spans[name], name, LIMITS[name]),
  );
  if (latitude === null && longitude === null) return undefined;
  if (latitude === null || longitude === null || depthKm === null) {
    cards.warn(problems.partialOrigin);
    return undefined;
  }
  const rmsS = optionalField(cards, spans.rms, 'RMS', LIMITS.error);
  return {
    ...bareOrigin({ timeUs, latitude, longitude: signedLongitude(longitude), depthKm }),
    rmsS,
  };
}
