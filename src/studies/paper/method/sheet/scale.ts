import { MM_PER_INCH } from '#core/pixel';
import type { Problem } from '#core/problem';
import { problems } from '../messages';
import type { Recording } from './sheet';

/** Drums wander by about 1%. A scale further off than this is a wrong figure. */
const SCALE_TOLERANCE = 0.04;

/** The resolution is trusted only while the minute marks bear it out. */
export function scaleOf(
  minutePx: number,
  { dpi, paperSpeedMmPerMin }: Recording,
): { pixelsPerMm: number; warnings: Problem[] } {
  const pixelsPerMm = minutePx / paperSpeedMmPerMin;
  const measuredDpi = pixelsPerMm * MM_PER_INCH;
  if (dpi === null) return { pixelsPerMm, warnings: [problems.dpiFromMarks(measuredDpi)] };
  const isBorneOut = Math.abs(measuredDpi / dpi - 1) <= SCALE_TOLERANCE;
  if (isBorneOut) return { pixelsPerMm: dpi / MM_PER_INCH, warnings: [] };
  return { pixelsPerMm, warnings: [problems.dpiDisagrees(dpi, measuredDpi, paperSpeedMmPerMin)] };
}
