import { z } from 'zod';
import { bandSchema } from '#campaign/event-records/method/band';

export const MAX_DELAY_S = 4;

export const windowSchema = z
  .object({ fromS: z.number().min(-15).max(15), toS: z.number().min(-15).max(15) })
  .refine(({ fromS, toS }) => fromS < toS, 'the window must end after it starts');

const phaseLength = z.number().min(0.02).max(15);
/** The shortest and the longest of the phase method's sliding windows. */
const phaseLengthsSchema = z
  .object({ fromS: phaseLength, toS: phaseLength })
  .refine(({ fromS, toS }) => fromS <= toS, 'the shortest window must come first');
export type PhaseLengths = z.infer<typeof phaseLengthsSchema>;

/** How one record is measured. What is null is chosen from the record's dominant period. */
export const splitSettingsSchema = z.object({
  band: bandSchema.nullable().default(null),
  filterOrder: z.number().int().min(1).max(8).default(2),
  isZeroPhase: z.boolean().default(false),
  maxDelayS: z.number().positive().max(MAX_DELAY_S).nullable().default(null),
  /** Seconds after the S pick. */
  window: windowSchema.nullable().default(null),
  /** Absent and not null when automatic, so that results stamped without it stay current. */
  phaseLengths: phaseLengthsSchema.optional(),
});
export type SplitSettings = z.infer<typeof splitSettingsSchema>;

export const DEFAULT_SPLIT_SETTINGS = splitSettingsSchema.parse({});
