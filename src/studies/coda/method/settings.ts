import { z } from 'zod';
import { USUAL_WINDOWS_S } from '#campaign/coda-decay/method/fit';
import { CODA_METHODS } from '#campaign/coda-decay/method/models';
import {
  DEFAULT_START_FACTOR,
  MAX_START_FACTOR,
  windowOptions,
} from '#campaign/coda-decay/method/window';
import { bandSchema, octaveAround } from '#campaign/event-records/method/band';

export const MAX_BANDS = 24;
export const MAX_WINDOWS = 6;
export const MAX_WINDOW_S = 600;

/** How the codas are measured. Envelopes on paper take all but the bands and the noise. */
export const codaSettingsSchema = z.object({
  method: z.enum(CODA_METHODS).default('sato'),
  bands: z
    .array(bandSchema)
    .min(1)
    .max(MAX_BANDS)
    .default([1.5, 3, 6, 12, 24].map((hz) => octaveAround(hz))),
  windowsS: z
    .array(z.number().positive().max(MAX_WINDOW_S))
    .min(1)
    .max(MAX_WINDOWS)
    .default([...USUAL_WINDOWS_S]),
  startFactor: z.number().min(1).max(MAX_START_FACTOR).default(DEFAULT_START_FACTOR),
  ...windowOptions,
  /** The window ends where the coda sinks to this multiple of the noise. */
  minSnr: z.number().min(0).default(2),
});
export type CodaSettings = z.infer<typeof codaSettingsSchema>;

/** Which fits enter a mean: all that are sound, or only those of quality A and B. */
export const AVERAGINGS = ['all', 'ab'] as const;
export type Averaging = (typeof AVERAGINGS)[number];
export const DEFAULT_AVERAGING: Averaging = 'all';

export const DEFAULT_CODA_SETTINGS = codaSettingsSchema.parse({});
