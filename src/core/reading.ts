import { z } from 'zod';

/**
 * `coda` is where the coda ends; `amplitude` is where a peak was measured. `other` is any further
 * phase of an imported bulletin, kept to be exported again.
 */
export const PICKED_PHASES = ['P', 'S', 'Sp', 'coda', 'amplitude'] as const;
export const PHASES = [...PICKED_PHASES, 'other'] as const;
export type Phase = (typeof PHASES)[number];
export type PickedPhase = Exclude<Phase, 'other'>;

export const READING_SOURCES = ['paper', 'digital', 'automatic'] as const;
export type ReadingSource = (typeof READING_SOURCES)[number];

export const UNUSED_WEIGHT_CODE = 4;

/** A pick: one time read at one station. */
export const readingSchema = z.object({
  station: z.string().min(1),
  phase: z.enum(PHASES),
  timeUs: z.number().int(),
  /** HYPO71's code: 0 is best, and 4 is listed but not used. */
  weightCode: z.number().int().min(0).max(UNUSED_WEIGHT_CODE),
  /** Switched off in review, which keeps its code. */
  isExcluded: z.boolean().optional(),
  /** On P or S, it makes the station's pair count as S−P alone. */
  isClockUntrusted: z.boolean().optional(),
  onset: z.enum(['impulsive', 'emergent']).optional(),
  polarity: z.enum(['up', 'down']).optional(),
  /** Peak to peak: `mm` on paper, `nm` of ground motion through a Wood-Anderson filter. */
  amplitude: z
    .object({
      value: z.number().positive(),
      unit: z.enum(['mm', 'nm', 'counts']),
      periodS: z.number().positive().optional(),
    })
    .optional(),
  uncertaintyS: z.number().positive().optional(),
  /** Absent for a reading that was typed or imported. */
  source: z.enum(READING_SOURCES).optional(),
  /** Made automatically on a record that was traced from paper. */
  isPaper: z.boolean().optional(),
  /** NET.STA.LOC.CHA of the record that it was read on. */
  channel: z.string().optional(),
  extra: z.record(z.string(), z.string()).optional(),
});
export type Reading = z.infer<typeof readingSchema> & {
  /** An amplitude whose record or response has changed since it was measured. It is not used. */
  isStale?: boolean;
};
