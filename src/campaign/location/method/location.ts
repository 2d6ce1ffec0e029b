import type { Origin } from '#core/origin';
import type { Problem } from '#core/problem';

/** One observed time, set against the computed one. */
export type Arrival = Readonly<{
  /** Index into the event's readings; for S−P, that of the S. */
  reading: number;
  station: string;
  phase: 'P' | 'S' | 'S-P';
  /** Observed minus computed. */
  residualS: number;
  /** Computed, with delays; for S−P, the difference. */
  travelTimeS: number;
  /** As applied, scaled to a mean of 1 over those in use; 0 for one that is only listed. */
  weight: number;
  distanceKm: number;
  azimuthDeg: number;
  /** From straight down: over 90 for a ray that leaves upward. */
  takeoffDeg: number;
}>;

/** The best RMS that each depth allows, with epicentre and origin time free. */
export type DepthCurve = Readonly<{ depthKm: number[]; rmsS: number[] }>;

export type Location = Readonly<{
  origin: Origin;
  arrivals: Arrival[];
  depthCurve: DepthCurve;
  /** Readings that could not be used, and why. */
  warnings: Problem[];
}>;

/** What is kept of a location. The rest is many times as large, and soon found again. */
export type FoundOrigin = Pick<Location, 'origin' | 'warnings'>;
