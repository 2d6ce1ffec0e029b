import { z } from 'zod';
import { pixelSchema, type Pixel } from '#core/pixel';
import { flatteningSchema } from './flattening';

const MOST_LINES = 2000;
const MOST_POINTS_A_LINE = 2000;

const markKindSchema = z.enum(['step', 'speck', 'gap', 'burst']);
export type MarkKind = z.infer<typeof markKindSchema>;

const markSchema = pixelSchema.extend({
  /** By the recorder's clock. The pixel is where the mark begins, on the baseline. */
  timeUs: z.number().int(),
  /** How long the pen stays aside. */
  lengthS: z.number().min(0).max(60),
  /** False where the mark is hidden, and its place comes from those before and after it. */
  isSeen: z.boolean(),
});
export type TimeMark = z.infer<typeof markSchema>;

const lineSchema = z.object({
  /** From where the line begins to where it ends, joined by straight pieces. */
  baseline: z.array(pixelSchema).min(2).max(MOST_POINTS_A_LINE),
  marks: z.array(markSchema).max(MOST_POINTS_A_LINE),
});

/** A dated sheet, in the scan's pixels. Any baseline point or mark may be moved by hand. */
export const layoutSchema = z.object({
  /** Of a photograph, or of halves joined out of line. Axes and lengths are then the flat paper's. */
  flattening: flatteningSchema.optional(),
  /** Unit vectors of the paper: towards later time, and towards positive deflection. */
  along: pixelSchema,
  up: pixelSchema,
  /** The usual distance from one minute mark to the next. */
  minutePx: z.number().positive(),
  strokeWidthPx: z.number().positive(),
  lineSpacingPx: z.number().positive(),
  /** Where the cut edge lies, measured along `along`. */
  cutPx: z.number(),
  /** One turn of the drum. */
  turnPx: z.number().positive(),
  /** How far a time mark lifts the pen; negative if it drops it, and 0 for a gap or a burst. */
  markHeightPx: z.number(),
  /** A step, unless it is stated. During a gap or a burst the ground's motion is not drawn. */
  markKind: markKindSchema.optional(),
  /** Where the pen also steps aside at each whole second: how far, and for how long. */
  ticks: z.object({ heightPx: z.number(), lengthS: z.number().min(0).max(1) }).optional(),
  /** One for each turn, in order of time. */
  lines: z.array(lineSchema).min(1).max(MOST_LINES),
});
export type SheetLayout = z.infer<typeof layoutSchema>;

/** The same sheet, where every pixel's x and y are both greater by `byPx`. */
export function shiftedOnScan(layout: SheetLayout, byPx: number): SheetLayout {
  const { flattening, along, cutPx, lines } = layout;
  const shifted = <Point extends Pixel>(point: Point): Point => ({
    ...point,
    x: point.x + byPx,
    y: point.y + byPx,
  });
  const keystone = flattening?.keystone;
  return {
    ...layout,
    ...(flattening && {
      flattening: {
        seams: flattening.seams.map((seam) => ({ ...seam, at: shifted(seam.at) })),
        ...(keystone && { keystone: { ...keystone, centre: shifted(keystone.centre) } }),
      },
    }),
    cutPx: cutPx + byPx * (along.x + along.y),
    lines: lines.map(({ baseline, marks }) => ({
      baseline: baseline.map(shifted),
      marks: marks.map(shifted),
    })),
  };
}
