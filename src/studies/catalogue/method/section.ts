import { z } from 'zod';
import {
  azimuthDeg,
  centroid,
  lengthKm,
  offsetBetween,
  pointAtOffset,
  pointToward,
  RAD_PER_DEG,
  SurfacePoint,
  type Epicentre,
  type Position,
} from '#core/geodesy';
import { extent } from '#core/statistics';
import { epicentreSchema } from './filter';

export const MAX_SECTION_KM = 3000;

/** A box on the map: from `start` along the azimuth, with half its width to either side. */
export const swathSchema = z.object({
  start: epicentreSchema,
  azimuthDeg: z.number().min(-360).max(360),
  lengthKm: z.number().positive().max(MAX_SECTION_KM),
  widthKm: z.number().positive().max(MAX_SECTION_KM),
});
export type Swath = z.infer<typeof swathSchema>;

const sectionPointSchema = z.object({ alongKm: z.number(), depthKm: z.number() });
export type SectionPoint = z.infer<typeof sectionPointSchema>;

/** The middle of the seismic zone as the user sees it, and its thickness at right angles. */
export const drawnLineSchema = z.object({
  from: sectionPointSchema,
  to: sectionPointSchema,
  thicknessKm: z.number().min(0),
});
export type DrawnLine = z.infer<typeof drawnLineSchema>;

export const sectionSchema = swathSchema.extend({
  id: z.string(),
  name: z.string().trim().min(1).max(120),
  drawn: drawnLineSchema.optional(),
});
export type Section = z.infer<typeof sectionSchema>;

/** Rounding must not lose an event that lies on the edge. */
const EDGE_KM = 1e-6;
const MARGIN_KM = 2;

export type Projection<Event> = Readonly<{ events: Event[]; alongKm: number[]; depthKm: number[] }>;

/** The events within the swath, and where each lies in its plane. */
export function projectOnto<Event extends Position>(
  swath: Swath,
  events: readonly Event[],
): Projection<Event> {
  const start = new SurfacePoint(swath.start);
  const [east, north] = unitVector(swath.azimuthDeg);
  const inside: Projection<Event> = { events: [], alongKm: [], depthKm: [] };
  for (const event of events) {
    const { eastKm, northKm } = start.offsetTo(new SurfacePoint(event));
    const alongKm = eastKm * east + northKm * north;
    if (alongKm < -EDGE_KM || alongKm > swath.lengthKm + EDGE_KM) continue;
    if (Math.abs(eastKm * north - northKm * east) > swath.widthKm / 2 + EDGE_KM) continue;
    inside.events.push(event);
    inside.alongKm.push(alongKm);
    inside.depthKm.push(event.depthKm);
  }
  return inside;
}

/** Cheaper than projecting the events that pass afresh. */
export function narrowProjection<Event>(
  { events, alongKm, depthKm }: Projection<Event>,
  passes: (event: Event) => boolean,
): Projection<Event> {
  const kept = { events: events.slice(), alongKm: alongKm.slice(), depthKm: depthKm.slice() };
  let count = 0;
  for (let index = 0; index < events.length; index++) {
    if (!passes(events[index])) continue;
    kept.events[count] = events[index];
    kept.alongKm[count] = alongKm[index];
    kept.depthKm[count++] = depthKm[index];
  }
  for (const list of Object.values(kept)) list.length = count;
  return kept;
}

/** The place so far along the swath, and so far to the right of its middle. */
export function placeInSwath(swath: Swath, alongKm: number, rightKm = 0): Epicentre {
  const [east, north] = unitVector(swath.azimuthDeg);
  return pointAtOffset(swath.start, {
    eastKm: alongKm * east + rightKm * north,
    northKm: alongKm * north - rightKm * east,
  });
}

export function swathCorners(swath: Swath): Epicentre[] {
  const halfKm = swath.widthKm / 2;
  return [
    placeInSwath(swath, 0, -halfKm),
    placeInSwath(swath, 0, halfKm),
    placeInSwath(swath, swath.lengthKm, halfKm),
    placeInSwath(swath, swath.lengthKm, -halfKm),
  ];
}

export function swathBetween(start: Epicentre, end: Epicentre, widthKm: number): Swath {
  const offset = offsetBetween(start, end);
  return { start, azimuthDeg: azimuthDeg(offset), lengthKm: lengthKm(offset), widthKm };
}

/** The swath through the middle of the places, along that azimuth, that holds them all. */
export function swathThrough(places: readonly Epicentre[], bearingDeg: number): Swath {
  const middle = centroid(places);
  const offsets = places.map((place) => offsetBetween(middle, place));
  const [east, north] = unitVector(bearingDeg);
  const [firstKm, lastKm] = extent(offsets.map((one) => one.eastKm * east + one.northKm * north));
  return {
    start: pointToward(middle, bearingDeg, firstKm - MARGIN_KM),
    azimuthDeg: bearingDeg,
    lengthKm: lastKm - firstKm + 2 * MARGIN_KM,
    widthKm: 2 * (extent(offsets.map(lengthKm))[1] + MARGIN_KM),
  };
}

function unitVector(bearingDeg: number): [east: number, north: number] {
  return [Math.sin(bearingDeg * RAD_PER_DEG), Math.cos(bearingDeg * RAD_PER_DEG)];
}
