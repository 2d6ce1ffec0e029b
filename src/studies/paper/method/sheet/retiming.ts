import type { Pixel } from '#core/pixel';
import { holds } from '#core/spans';
import { roundTime, US_PER_S, type TimeUs } from '#core/time';
import type { SheetMap } from './sheet-map';

const US_PER_HOUR = 3600 * US_PER_S;
const US_PER_DAY = 24 * US_PER_HOUR;
/** A check at the change of sheets is about as near to one day's as to the next's. */
const CLEARLY_NEARER_US = 3 * US_PER_HOUR;

/** Where a time of the sheet lies; null on a line that is no longer dated. */
export function timeAtRest(map: SheetMap, pixel: Pixel): TimeUs | null {
  const pen = map.penAt(pixel);
  const isOnLine =
    pen && Math.abs(pen.deflectionMm) * map.pixelsPerMm <= map.layout.lineSpacingPx / 2;
  return isOnLine ? pen.timeUs : null;
}

export function wholeDaysUs(before: SheetMap, after: SheetMap): number {
  return Math.round((after.span.fromUs - before.span.fromUs) / US_PER_DAY) * US_PER_DAY;
}

/** Times that fit the new date better than the old were right all along. */
export function wasMisdated(timeUs: TimeUs, aroundUs: TimeUs, byUs: number): boolean {
  return Math.abs(timeUs - aroundUs - byUs) - Math.abs(timeUs - aroundUs) > CLEARLY_NEARER_US;
}

type Marked = Readonly<{
  markUs: TimeUs | null;
  originUs: TimeUs | null;
  eventId: string | null;
  followsEvent?: boolean;
}>;

/** An envelope's mark is a place on the paper. A line that is no longer dated keeps its times. */
export function retimed<Envelope extends Marked>(
  envelope: Envelope,
  before: SheetMap,
  map: SheetMap,
  daysUs = wholeDaysUs(before, map),
): Envelope {
  const { markUs, originUs, followsEvent, eventId } = envelope;
  const nowUs =
    markUs !== null && holds(before.span, markUs) ? timeAtRest(map, before.pixelAt(markUs)) : null;
  if (markUs === null || nowUs === null) return envelope;
  const isTyped = originUs !== null && (!followsEvent || eventId === null);
  return {
    ...envelope,
    markUs: markUs + roundTime(nowUs - markUs, 2),
    originUs: isTyped && wasMisdated(originUs, markUs, daysUs) ? originUs + daysUs : originUs,
  };
}
