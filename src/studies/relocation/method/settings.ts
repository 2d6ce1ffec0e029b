import { z } from 'zod';

export const relocationSettingsSchema = z.object({
  neighbours: z.number().int().min(1).max(100).default(15),
  maxSeparationKm: z.number().positive().max(500).default(15),
  /** The differential times that two events must share to be linked. */
  leastLinks: z.number().int().min(4).max(50).default(8),
  useWaveforms: z.boolean().default(true),
  /** Lowered for a sensor that does not carry it. */
  lowHz: z.number().min(0.1).max(500).default(2),
  highHz: z.number().min(0.5).max(2000).default(15),
  leastCoefficient: z.number().min(0.3).max(0.99).default(0.7),
});
export type RelocationSettings = z.infer<typeof relocationSettingsSchema>;

export const DEFAULT_RELOCATION_SETTINGS: RelocationSettings = relocationSettingsSchema.parse({});
