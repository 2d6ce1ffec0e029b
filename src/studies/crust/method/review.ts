import { pointToward, type Epicentre, type Position } from '#core/geodesy';
import type { SpReading } from '#core/sp-reading';
import type { ReadingFit, StationCrust } from './station-crust';

/** A reading that is switched off has no fit. */
export type ReviewedReading = SpReading &
  Readonly<{
    id: string;
    isExcluded?: boolean;
    isFromPicks: boolean;
    isStale?: true;
    fit: ReadingFit | null;
  }>;
export type ReviewedStation = Omit<StationCrust, 'fits'> & { readings: ReviewedReading[] };

/** How many of the readings in use take their distance and depth from a stale origin. */
export function staleCountOf({ readings }: ReviewedStation): number {
  return readings.filter(({ isStale, fit }) => isStale && fit).length;
}

/** Its depth is that of the interface by this reading alone. */
export type ConversionPoint = Position &
  Pick<ReviewedReading, 'id' | 'event' | 'station' | 'interface'>;

/** Where the station's readings crossed their interfaces. Those of unknown bearing have no place. */
export function conversionPoints(
  site: Epicentre,
  { readings }: ReviewedStation,
): ConversionPoint[] {
  return readings.flatMap(({ id, event, station, interface: kind, backAzimuthDeg, fit }) => {
    if (backAzimuthDeg === undefined || !fit || fit.conversionOffsetKm === null) return [];
    const place = pointToward(site, backAzimuthDeg, fit.conversionOffsetKm);
    return { id, event, station, interface: kind, ...place, depthKm: fit.ownDepthKm! };
  });
}
