import { z } from 'zod';
import { sheetCheckSchema } from '#core/clock';
import { MM_PER_INCH } from '#core/pixel';
import { NO_ARC, stylusSchema } from './stylus';

/** What is known of the recorder and the scanner. */
export const recordingSchema = z.object({
  /** Null if unknown: the minute marks and the nominal speed then give the scale. */
  dpi: z.number().min(10).max(20_000).nullable(),
  paperSpeedMmPerMin: z.number().min(0.1).max(6000),
  stylus: stylusSchema,
  clockChecks: z.array(sheetCheckSchema).max(100).optional(),
});
export type Recording = z.infer<typeof recordingSchema>;

export const DEFAULT_RECORDING: Recording = { dpi: null, paperSpeedMmPerMin: 60, stylus: NO_ARC };

/** How long a minute should be on the scan, if both figures are known. */
export function nominalMinutePx(dpi?: number | null, speedMmPerMin?: number): number | undefined {
  return dpi && speedMmPerMin ? (dpi / MM_PER_INCH) * speedMmPerMin : undefined;
}

/** How a scan is shown. None of it changes a measurement. */
export const displaySchema = z.object({
  /** Clockwise, before mirroring. */
  turnDeg: z.number().min(-360).max(360),
  isMirrored: z.boolean(),
  isInverted: z.boolean(),
  /** Factors: 1 leaves the scan as it is. */
  contrast: z.number().min(0.25).max(8),
  brightness: z.number().min(0.25).max(8),
});
export type Display = z.infer<typeof displaySchema>;

export const PLAIN_DISPLAY: Display = {
  turnDeg: 0,
  isMirrored: false,
  isInverted: false,
  contrast: 1,
  brightness: 1,
};
