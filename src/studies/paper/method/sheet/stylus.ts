import { z } from 'zod';
import type { Pixel } from '#core/pixel';

/** The arm that carries the pen. */
export const stylusSchema = z.object({
  /** From pivot to tip. Null for a light beam or a rectilinear pen, which draw no arc. */
  lengthMm: z.number().min(10).max(5000).nullable(),
  /** With time running to the right, `right` draws a large swing later than its true time. */
  pivot: z.enum(['left', 'right']),
  /** `pivot` is the side on the image, however time runs on it. Sheets of 0.1.0 lack this. */
  isPivotOnImage: z.boolean().optional(),
  /** How far the pivot lies below the line at rest; negative above it. */
  pivotOffsetMm: z.number().min(-500).max(500),
});
export type Stylus = z.infer<typeof stylusSchema>;

export const NO_ARC: Stylus = { lengthMm: null, pivot: 'right', pivotOffsetMm: 0 };

/** The stylus as seen with time running to the right, on a scan where it runs `along`. */
export function stylusInTime({ isPivotOnImage, ...stylus }: Stylus, along: Pixel): Stylus {
  return isPivotOnImage ? pivotSeenAlong(stylus, along) : stylus;
}

/** The same stylus, with its pivot named by the side on the image. */
export function stylusOnImage(stylus: Stylus, along: Pixel): Stylus {
  return stylus.isPivotOnImage
    ? stylus
    : { ...pivotSeenAlong(stylus, along), isPivotOnImage: true };
}

/** Swaps its side where `along` runs to the left, as on a mirrored or upside-down scan. */
export function pivotSeenAlong(stylus: Stylus, along: Pixel): Stylus {
  if (along.x > -0.5) return stylus;
  return { ...stylus, pivot: stylus.pivot === 'left' ? 'right' : 'left' };
}

/**
 * How far towards later time the arc carries the tip at an upward deflection y:
 * s [√(L² − b²) − √(L² − (y + b)²)], with s = +1 for a pivot on the right and b its offset.
 * For b = 0 this is Grabrovec and Allegretti (1994). NaN beyond the arm's reach.
 */
export function arcShiftMm(deflectionMm: number, stylus: Stylus): number {
  const { lengthMm, pivot, pivotOffsetMm } = stylus;
  if (lengthMm === null) return 0;
  const atRestMm = Math.sqrt(lengthMm ** 2 - pivotOffsetMm ** 2);
  const deflectedMm = Math.sqrt(lengthMm ** 2 - (deflectionMm + pivotOffsetMm) ** 2);
  return (pivot === 'right' ? 1 : -1) * (atRestMm - deflectedMm);
}
