import { centroid, offsetBetween, RAD_PER_DEG, type Epicentre } from '#core/geodesy';

/** The azimuth, from 0 to 180, across the direction in which the epicentres spread the most. */
export function acrossStrikeDeg(epicentres: readonly Epicentre[]): number {
  const centre = centroid(epicentres);
  let [product, excess] = [0, 0];
  for (const epicentre of epicentres) {
    const { eastKm, northKm } = offsetBetween(centre, epicentre);
    product += eastKm * northKm;
    excess += northKm ** 2 - eastKm ** 2;
  }
  return Math.round(Math.atan2(2 * product, excess) / 2 / RAD_PER_DEG + 90);
}
