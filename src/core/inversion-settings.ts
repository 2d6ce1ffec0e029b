import { z } from 'zod';
import { locationSettingsSchema, type LocationSettings } from './location-settings';

/** Where a run that is left to converge gives up. */
export const MAX_AUTOMATIC_ITERATIONS = 30;
export const MAX_ITERATIONS = 200;
export const USUAL_SMOOTHING = 1;

/** What an event must meet to shape the model. */
export const qualityGateSchema = z.object({
  maxRmsS: z.number().positive().default(0.25),
  maxErhKm: z.number().positive().default(10),
  maxErzKm: z.number().positive().default(5),
  /** The widest azimuthal gap, and the fewest readings in use. Absent, there is no limit. */
  maxGapDeg: z.number().positive().max(360).optional(),
  minReadings: z.number().int().positive().optional(),
});
export type QualityGate = z.infer<typeof qualityGateSchema>;
export const DEFAULT_QUALITY_GATE: QualityGate = qualityGateSchema.parse({});

/** The limits in symbols, which serve both languages. */
export function describeGate(gate: QualityGate): string {
  const { maxRmsS, maxErhKm, maxErzKm, maxGapDeg, minReadings } = gate;
  return [
    `RMS ≤ ${maxRmsS} s, ERH < ${maxErhKm} km, ERZ < ${maxErzKm} km`,
    ...(maxGapDeg ? [`GAP ≤ ${maxGapDeg}°`] : []),
    ...(minReadings ? [`N ≥ ${minReadings}`] : []),
  ].join(', ');
}

const regionsSchema = z.array(z.number().int().min(0)).default([]);

export const inversionSettingsSchema = locationSettingsSchema
  .pick({
    useElevation: true,
    sWeight: true,
    shallowestKm: true,
    ignoredSources: true,
  })
  .extend({
    /** VELEST's are the inverse variances of readings whose error doubles with each code. */
    weightScheme: z.enum(['hypo71', 'velest']).default('velest'),
    /** At most this many. Null runs until the misfit stops falling. */
    iterations: z.number().int().min(0).max(MAX_ITERATIONS).nullable().default(null),
    /** θ² on velocities, in s² per (km/s)², as VELEST's `vthet`. Null takes it from the misfit. */
    damping: z.number().min(0).nullable().default(null),
    /** θ on slownesses, in (km/s)², for weights that are inverse variances. It replaces `damping`. */
    slownessDamping: z.number().positive().optional(),
    /** How strongly neighbouring blocks are tied. At 0 each is damped by itself; absent is the usual. */
    smoothing: z.number().min(0).max(1000).optional(),
    solveCorrections: z.boolean().default(true),
    /** Its P correction is held at zero. Null holds the mean of the corrections at zero. */
    referenceStation: z.string().min(1).nullable().default(null),
    /** Off, no layer may be slower than the one above it. */
    allowSlowLayers: z.boolean().default(true),
    /** Allows for the Earth's curvature, which begins to matter beyond about 100 km. */
    flattenEarth: z.boolean().default(false),
    qualityGate: qualityGateSchema.nullable().default(DEFAULT_QUALITY_GATE),
    /** Regions, counted from 0, that keep their starting velocity. */
    fixedVp: regionsSchema,
    fixedVs: regionsSchema,
  });
export type InversionSettings = z.infer<typeof inversionSettingsSchema>;

/**
 * How events are located during an inversion. Weights that follow distance, azimuth or residual
 * are left out: they would change from one model to the next, and misfits could not be compared.
 */
export function locationSettingsOf(settings: InversionSettings): LocationSettings {
  // Compiling a parser would take longer than all that it parses.
  return locationSettingsSchema.parse(settings, { jitless: true });
}

/** The defaults, but weighing and placing readings as a campaign's locations do. */
export function settingsLike(location: LocationSettings): InversionSettings {
  return inversionSettingsSchema.parse(location);
}

/** For the tests of a finished run; each takes those that bear on it. */
export const studySettingsSchema = z.object({
  /** The standard deviation of what is added to every made-up time. */
  noiseS: z.number().min(0).max(5).default(0.2),
  seed: z.number().int().default(1),
  /** How much faster and slower a checkerboard's squares are, and how many cells wide. */
  contrastPercent: z.number().positive().max(20).default(5),
  squareCells: z.number().int().min(1).default(2),
  /** How many starting models to try, and how far from the run's own. */
  startCount: z.number().int().min(2).max(200).default(20),
  spreadPercent: z.number().positive().max(30).default(10),
});
export type StudySettings = z.infer<typeof studySettingsSchema>;
