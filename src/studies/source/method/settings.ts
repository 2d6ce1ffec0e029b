import { z } from 'zod';
import { bandSchema } from '#campaign/event-records/method/band';

export const COMPONENT_MODES = ['combined', 'horizontal', 'single'] as const;
/** An event's stations together, with site terms across events or without; or each spectrum alone. */
export const FITTINGS = ['sites', 'event', 'alone'] as const;
export type Fitting = (typeof FITTINGS)[number];
export const MAX_WINDOW_S = 600;
const MAX_T_STAR_S = 1;

/** Q(f) = Q0 fⁿ along the paths to one station. */
export const attenuationSchema = z.object({
  q0: z.number().positive(),
  exponent: z.number().min(-1).max(2),
});
export type Attenuation = z.infer<typeof attenuationSchema>;

export const constantsSchema = z.object({
  vsKmS: z.number().min(0.1).max(8).default(3.2),
  densityKgM3: z.number().min(100).max(20_000).default(2800),
  /** Of the rock under the stations; null where it is that of the source. */
  stationVsKmS: z.number().min(0.05).max(8).nullable().default(null),
  stationDensityKgM3: z.number().min(100).max(20_000).nullable().default(null),
  radiation: z.number().positive().max(2).default(0.62),
  freeSurface: z.number().positive().max(4).default(2),
  /** IASPEI's Mw = (log10 M0 − 9.1) / 1.5 in N·m, or the older (2/3) log10 M0 − 10.7 in dyne·cm. */
  magnitudeRule: z.enum(['iaspei', 'older']).default('iaspei'),
});
export type Constants = z.infer<typeof constantsSchema>;

export const PRESETS = {
  standard: constantsSchema.parse({}),
  older: constantsSchema.parse({ radiation: 0.84, magnitudeRule: 'older' }),
};

export const sourceSettingsSchema = constantsSchema.extend({
  windowS: z.number().min(0.1).max(MAX_WINDOW_S).default(5),
  /** Null takes 1 s, or less where that is over half of S − P or a fifth of the window. */
  beforeS: z.number().min(0).max(MAX_WINDOW_S).nullable().default(null),
  /** Null takes what the window and the sampling rate allow. */
  band: bandSchema.nullable().default(null),
  components: z.enum(COMPONENT_MODES).default('combined'),
  distance: z.enum(['hypocentral', 'epicentral']).default('hypocentral'),
  /** Holds t* (κ, where Q corrects the path) at this value; null fits it. */
  fixedTStarS: z.number().min(0).max(2).nullable().default(null),
  /** Limits on the fitted t*. */
  maxTStarS: z.number().positive().max(2).nullable().default(null),
  // These have no default, which would change the stamp of every result that lacks them.
  minTStarS: z.number().min(0).max(2).optional(),
  /** Absent, `fittingOf` chooses. */
  fitting: z.enum(FITTINGS).optional(),
});
export type SourceSettings = z.infer<typeof sourceSettingsSchema>;

export const DEFAULT_SOURCE_SETTINGS = sourceSettingsSchema.parse({});

/** The S window of one record, in place of that of the settings. */
export const ownWindowSchema = z.object({
  beforeS: z.number().min(0).max(MAX_WINDOW_S),
  windowS: z.number().min(0.1).max(MAX_WINDOW_S),
});
export type OwnWindow = z.infer<typeof ownWindowSchema>;

/** Holding or capping t* is another way to settle its trade-off with the corner, and needs no other record. */
export function fittingOf({ fitting, fixedTStarS, maxTStarS }: SourceSettings): Fitting {
  return fitting ?? (fixedTStarS === null && maxTStarS === null ? 'sites' : 'alone');
}

export function tStarLimits(settings: SourceSettings): [leastS: number, mostS: number] {
  const { fixedTStarS, minTStarS = 0, maxTStarS } = settings;
  if (fixedTStarS !== null) return [fixedTStarS, fixedTStarS];
  return [minTStarS, Math.max(minTStarS, maxTStarS ?? MAX_T_STAR_S)];
}
