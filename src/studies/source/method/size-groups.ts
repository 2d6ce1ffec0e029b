import { mean, median, sampleDeviation } from '#core/statistics';
import type { SourceSize } from './parameters';

/** One point of a scaling plot: an event's means, or one spectrum. */
export type SizePoint = SourceSize &
  Readonly<{
    eventId: string;
    /** The hypocentral distance over the epicentral, and so the ratio of the moments that they give. */
    slantRatio?: number | null;
  }>;

export type SizeGroup = Readonly<{
  count: number;
  eventCount: number;
  meanRadiusM: number;
  radiusDeviationM: number | null;
  medianStressDropMpa: number;
  percentUnder: number;
  /** A geometric mean, as that of moments is. */
  meanSlantRatio: number | null;
}>;

/** 2 bar, which parts the two zones of the Michoacán aftershocks. */
export const USUAL_LIMIT_MPA = 0.2;

/** `percentUnder` is the share whose stress drop is under the limit. */
export function sizeGroup(points: readonly SizePoint[], limitMpa: number): SizeGroup | null {
  if (points.length === 0) return null;
  const radiiM = points.map(({ radiusM }) => radiusM);
  const drops = points.map(({ stressDropMpa }) => stressDropMpa);
  const ratios = points.flatMap(({ slantRatio }) => slantRatio ?? []);
  return {
    count: points.length,
    eventCount: new Set(points.map(({ eventId }) => eventId)).size,
    meanRadiusM: mean(radiiM),
    radiusDeviationM: sampleDeviation(radiiM),
    medianStressDropMpa: median(drops),
    percentUnder: (100 * drops.filter((drop) => drop < limitMpa).length) / points.length,
    meanSlantRatio: ratios.length > 0 ? Math.exp(mean(ratios.map(Math.log))) : null,
  };
}

export type NamedEvents = Readonly<{ name: string; eventIds: readonly string[] }>;

/** The points of each zone that has any. An event may lie in several zones, or in none. */
export function byZone<Point extends SizePoint>(
  points: readonly Point[],
  zones: readonly NamedEvents[],
): { name: string; points: Point[] }[] {
  return zones
    .map(({ name, eventIds }) => {
      const inside = new Set(eventIds);
      return { name, points: points.filter(({ eventId }) => inside.has(eventId)) };
    })
    .filter((zone) => zone.points.length > 0);
}

/** First each zone, and then, with a null name, all the points. */
export function zoneGroups(
  points: readonly SizePoint[],
  zones: readonly NamedEvents[],
  limitMpa: number,
): (SizeGroup & { name: string | null })[] {
  return [...byZone(points, zones), { name: null, points }].flatMap(({ name, points: own }) => {
    const group = sizeGroup(own, limitMpa);
    return group ? [{ name, ...group }] : [];
  });
}
