import { z } from 'zod';
import type { Epicentre } from '#core/geodesy';
import { extent } from '#core/statistics';
import type { CatalogueEvent } from './catalogue-event';

export const MAX_CORNERS = 1000;

export const epicentreSchema = z.object({
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180),
});

/** Every limit is inclusive. An event that lacks a magnitude or quality fails a limit on it. */
export const filterSchema = z
  .object({
    fromUs: z.number(),
    toUs: z.number(),
    minDepthKm: z.number(),
    maxDepthKm: z.number(),
    minMagnitude: z.number(),
    maxMagnitude: z.number(),
    worstQuality: z.enum(['A', 'B', 'C', 'D']),
    /** Null stands for events that have no type. */
    types: z.array(z.string().nullable()),
    polygon: z.array(epicentreSchema).min(3).max(MAX_CORNERS),
  })
  .partial();
export type Filter = z.infer<typeof filterSchema>;

/** A saved selection. It holds limits, not events, so it follows a relocation. */
export type Zone = { id: string; name: string; filter: Filter };

export function selectEvents<Event extends CatalogueEvent>(
  events: readonly Event[],
  filter: Filter,
): Event[] {
  return events.filter(filterTest(filter));
}

export function filterTest(filter: Filter): (event: CatalogueEvent) => boolean {
  const { fromUs = -Infinity, toUs = Infinity } = filter;
  const { minDepthKm = -Infinity, maxDepthKm = Infinity } = filter;
  const { minMagnitude = -Infinity, maxMagnitude = Infinity } = filter;
  const { worstQuality, types } = filter;
  const needsMagnitude = minMagnitude > -Infinity || maxMagnitude < Infinity;
  const isInside = filter.polygon && insideTest(filter.polygon);
  return (event) => {
    const { timeUs, depthKm, magnitude, quality } = event;
    if (timeUs < fromUs || timeUs > toUs) return false;
    if (depthKm < minDepthKm || depthKm > maxDepthKm) return false;
    if (magnitude === null ? needsMagnitude : magnitude < minMagnitude || magnitude > maxMagnitude)
      return false;
    if (worstQuality && (quality === null || quality > worstQuality)) return false;
    if (types && !types.includes(event.type)) return false;
    return !isInside || isInside(event);
  };
}

/**
 * The even-odd rule, with edges straight in longitude and latitude, each taken the short way
 * round. A point on an edge that two polygons share belongs to just one of them.
 */
export function insideTest(polygon: readonly Epicentre[]): (place: Epicentre) => boolean {
  let last = polygon[0].longitude;
  const xs = polygon.map(({ longitude }) => (last = nearest(longitude, last)));
  const ys = polygon.map(({ latitude }) => latitude);
  const [west, east] = extent(xs);
  const [south, north] = extent(ys);
  return ({ latitude: y, longitude }) => {
    const x = nearest(longitude, (west + east) / 2);
    if (x < west || x > east || y < south || y > north) return false;
    let isInside = false;
    for (let to = 0, from = xs.length - 1; to < xs.length; from = to++) {
      if (ys[to] > y === ys[from] > y) continue;
      const crossing = xs[to] + ((xs[from] - xs[to]) * (y - ys[to])) / (ys[from] - ys[to]);
      if (x < crossing) isInside = !isInside;
    }
    return isInside;
  };
}

/** The same meridian, written within 180° of another. */
function nearest(longitude: number, to: number): number {
  return longitude - 360 * Math.round((longitude - to) / 360);
}

/** The upper limit on magnitude of events that passed all these filters. */
export function maxMagnitudeOf(...filters: Filter[]): number | undefined {
  const limits = filters.flatMap(({ maxMagnitude }) => maxMagnitude ?? []);
  return limits.length > 0 ? Math.min(...limits) : undefined;
}
