import { z } from 'zod';
import { layerSchema } from './layers';

/** Seconds added to the times computed in one model, on top of the station's own delays. */
export const stationCorrectionSchema = z.object({
  station: z.string(),
  pS: z.number(),
  sS: z.number(),
});
export type StationCorrection = z.infer<typeof stationCorrectionSchema>;

export const velocityModelSchema = z.object({
  layers: z.array(layerSchema),
  corrections: z.array(stationCorrectionSchema).optional(),
});
export type VelocityModel = z.infer<typeof velocityModelSchema>;
