import { z } from 'zod';
import { READING_SOURCES } from './reading';

/** Mc = a + b log10(duration in s) + c (epicentral distance in km). */
export const DURATION_SCALES = {
  hypo71: { a: -0.87, b: 2, c: 0.0035 },
  elChichon: { a: -1.59, b: 2.4, c: 0.00046 },
} as const;

export const locationSettingsSchema = z.object({
  /** Off, every sensor stands at sea level, as in HYPO71. */
  useElevation: z.boolean().default(true),
  useDelays: z.boolean().default(true),
  /** Standard deviation of a weight-0 reading. Null takes it from the residuals. */
  pickErrorS: z.number().positive().nullable().default(null),
  /** Codes 0 to 3 weigh 1, 3/4, 1/2, 1/4 in HYPO71, and 1, 1/4, 1/16, 1/64 in VELEST. */
  weightScheme: z.enum(['hypo71', 'velest']).default('hypo71'),
  sWeight: z.number().min(0).default(1),
  /** Weight falls in a line from 1 at `nearKm` to 0 at `farKm`. */
  distanceWeighting: z
    .object({ nearKm: z.number().min(0), farKm: z.number().min(0) })
    .nullable()
    .default(null),
  azimuthWeighting: z.boolean().default(false),
  robustLoss: z.enum(['none', 'huber', 'jeffreys']).default('none'),
  /** Jeffreys' weights apply while the RMS is at least this: HYPO71's TEST 1. */
  jeffreysFromRmsS: z.number().min(0).default(0.1),
  /** The shallowest depth allowed. Null takes the ground from the stations near the event. */
  shallowestKm: z.number().nullable().default(null),
  /** Readings of these kinds are listed but not used, as when paper is compared with digital. */
  ignoredSources: z.array(z.enum(READING_SOURCES)).default([]),
  durationScale: z
    .object({ a: z.number(), b: z.number(), c: z.number() })
    .default(DURATION_SCALES.hypo71),
});
export type LocationSettings = z.infer<typeof locationSettingsSchema>;

export const DEFAULT_LOCATION_SETTINGS: LocationSettings = locationSettingsSchema.parse({});
