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

/** The widest angle that holds none of the azimuths, and the azimuth where it begins. */
export function largestGap(azimuthsDeg: readonly number[]): { widthDeg: number; fromDeg: number } {
  const sorted = Float64Array.from(azimuthsDeg).sort();
  const lastDeg = sorted[sorted.length - 1];
  let gap = { widthDeg: sorted[0] + 360 - lastDeg, fromDeg: lastDeg };
  for (let index = 1; index < sorted.length; index++) {
    const widthDeg = sorted[index] - sorted[index - 1];
    if (widthDeg > gap.widthDeg) gap = { widthDeg, fromDeg: sorted[index - 1] };
  }
  return gap;
}
