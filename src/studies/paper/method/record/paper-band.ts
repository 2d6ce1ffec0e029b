import type { SheetLayout } from '../sheet/layout';

/** A scan parts two strokes only if a pixel of paper shows between them. */
const FINEST_STROKE_PX = 2;

/**
 * The highest frequency that a sheet carries. A swing up and the swing back lie half a period
 * apart, and merge once that is less than a stroke's width: f = v / 2w, for a paper speed v.
 * The recorder's own high cut, where it is known, may be lower still.
 */
export function highestPaperHz(
  { minutePx, strokeWidthPx }: Pick<SheetLayout, 'minutePx' | 'strokeWidthPx'>,
  highCutHz = Infinity,
): number {
  const mergingHz = minutePx / 60 / (2 * Math.max(strokeWidthPx, FINEST_STROKE_PX));
  return Number(Math.min(mergingHz, highCutHz).toPrecision(3));
}
