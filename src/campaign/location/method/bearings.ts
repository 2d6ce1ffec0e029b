import { columns } from '#core/columns';
import { azimuthDeg, lengthKm, SurfacePoint, type Epicentre } from '#core/geodesy';
import type { Observations } from './observations';

export type Bearing = Readonly<{ distanceKm: number; azimuthDeg: number }>;

/** Where each row's station lies, seen from an epicentre. */
export function bearingsFrom(epicentre: Epicentre, { legs, rows }: Observations): Bearing[] {
  const from = new SurfacePoint(epicentre);
  return rows.map(({ leg }) => {
    const offset = from.offsetTo(SurfacePoint.of(legs[leg].receiver));
    return { distanceKm: lengthKm(offset), azimuthDeg: azimuthDeg(offset) };
  });
}

export type Weighed = Readonly<{ observations: Observations; weights: ArrayLike<number> }>;

/** The widest gap between the stations in use, and the distance to the nearest. */
export function coverageAt(
  epicentre: Epicentre,
  { observations: { legs, rows }, weights }: Weighed,
): { gapDeg: number; nearestKm: number } {
  const from = new SurfacePoint(epicentre);
  const azimuthsDeg: number[] = [];
  let nearestKm = Infinity;
  let last: Epicentre | undefined;
  for (let row = 0; row < rows.length; row++) {
    const { receiver } = legs[rows[row].leg];
    // An S mostly follows its P.
    if (!(weights[row] > 0) || receiver === last) continue;
    last = receiver;
    const offset = from.offsetTo(SurfacePoint.of(receiver));
    azimuthsDeg.push(azimuthDeg(offset));
    nearestKm = Math.min(nearestKm, lengthKm(offset));
  }
  return { gapDeg: largestGap(azimuthsDeg).widthDeg, nearestKm };
}

/** The widest angle that holds none of the azimuths, and the azimuth where it begins. */
export function largestGap(azimuthsDeg: readonly number[]): { widthDeg: number; fromDeg: number } {
  const [sorted] = columns(1, azimuthsDeg.length);
  sorted.set(azimuthsDeg);
  sorted.sort();
  const lastDeg = sorted[sorted.length - 1];
  let gap = { widthDeg: sorted[0] + 360 - lastDeg, fromDeg: lastDeg };
  for (let index = 1; index < sorted.length; index++) {
    const widthDeg = sorted[index] - sorted[index - 1];
    if (widthDeg > gap.widthDeg) gap = { widthDeg, fromDeg: sorted[index - 1] };
  }
  return gap;
}
