import { distanceKm, type Position } from '#core/geodesy';
import type { EventFit, Trial } from './event-fit';

/** Flat layers mean nothing beyond this. */
export const FARTHEST_KM = 1500;

export type Minimum = Trial & Readonly<{ isConverged: boolean }>;

/** P times alone can fit a plane wave, whose source would run off without end. */
export function isInRange({ observations }: EventFit, { position }: Trial): boolean {
  return distanceKm(position, observations.legs[0].receiver) < FARTHEST_KM;
}

export function separationKm(a: Position, b: Position): number {
  return Math.hypot(distanceKm(a, b), a.depthKm - b.depthKm);
}

export function isWithin(a: Position, b: Position, km: number): boolean {
  return Math.abs(a.depthKm - b.depthKm) <= km && separationKm(a, b) <= km;
}

/** Best first, leaving out any that lies near a better one. */
export function distinctMinima(minima: Minimum[], apartKm: number): Minimum[] {
  if (minima.length < 2) return minima;
  const kept: Minimum[] = [];
  for (const minimum of minima.sort((a, b) => a.misfit - b.misfit)) {
    if (kept.every(({ position }) => !isWithin(position, minimum.position, apartKm)))
      kept.push(minimum);
  }
  return kept;
}
