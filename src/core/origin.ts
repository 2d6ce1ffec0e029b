import { z } from 'zod';
import type { Position } from './geodesy';
import type { TimeUs } from './time';

export type Hypocentre = Position & Readonly<{ timeUs: TimeUs }>;

export type Quality = 'A' | 'B' | 'C' | 'D';

/** What the analyst fixes instead of solving for it. */
export const holdsSchema = z.object({
  depthKm: z.number().optional(),
  epicentre: z
    .object({ latitude: z.number().min(-90).max(90), longitude: z.number().min(-180).max(180) })
    .optional(),
  timeUs: z.number().int().optional(),
});
export type Holds = z.infer<typeof holdsSchema>;

/** Reasons to read a solution with care. */
export type Caveat =
  | 'depth-held'
  | 'epicentre-held'
  | 'time-held'
  | 'time-unreliable'
  | 'depth-unresolved'
  | 'second-minimum'
  | 'at-ground'
  | 'few-readings'
  | 'not-converged';

/** A hypocentre and how well it is known. What was not or cannot be estimated is null. */
export type Origin = Hypocentre &
  Readonly<{
    /** HYPO71's weighted RMS. */
    rmsS: number | null;
    /** One standard error each. */
    erhKm: number | null;
    erzKm: number | null;
    timeErrorS: number | null;
    /** 3 × 3: east, north, down. A held coordinate has zeros. */
    covarianceKm2: number[][] | null;
    /** How many residuals the covariance's reading error rests on, if it was not stated. */
    errorFreedom?: number | null;
    gapDeg: number | null;
    nearestKm: number | null;
    /** How many readings had some weight. */
    phases: number | null;
    quality: Quality | null;
    durationMagnitude: number | null;
    caveats: Caveat[];
  }>;

/** An origin that comes with no estimates of error, as from a table of events. */
export function bareOrigin({ timeUs, latitude, longitude, depthKm }: Hypocentre): Origin {
  return {
    timeUs,
    latitude,
    longitude,
    depthKm,
    rmsS: null,
    erhKm: null,
    erzKm: null,
    timeErrorS: null,
    covarianceKm2: null,
    gapDeg: null,
    nearestKm: null,
    phases: null,
    quality: null,
    durationMagnitude: null,
    caveats: [],
  };
}
