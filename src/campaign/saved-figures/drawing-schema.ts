import { z } from 'zod';
import type { Drawing, Mark } from '#figures/print/drawing';

const MOST_SIDE_PX = 20_000;

const number = z.number();
const side = number.positive().max(MOST_SIDE_PX);
const colour = z.string().regex(/^(#[\da-f]{3,8}|rgba?\([\d\s,./%]+\)|[a-z]+)$/i);
const box = z.object({ x: number, y: number, width: number, height: number });
const raster = z
  .object({ width: side.int(), height: side.int(), rgba: z.base64() })
  .refine(({ width, height, rgba }) => Buffer.byteLength(rgba, 'base64') === 4 * width * height);

const mark = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('shape'),
    style: z.object({
      fill: colour.optional(),
      stroke: colour.optional(),
      widthPx: number.min(0).optional(),
      dashPx: z.array(number.positive()).optional(),
      opacity: number.optional(),
    }),
    steps: z.array(number),
  }),
  z.object({
    kind: z.literal('words'),
    words: z.string(),
    at: z.object({ x: number, y: number }),
    lettering: z.object({
      colour,
      align: z.enum(['start', 'center', 'end']).optional(),
      halo: colour.optional(),
      isBold: z.boolean().optional(),
      isTurned: z.boolean().optional(),
    }),
  }),
  z.object({ kind: z.literal('image'), raster, box }),
  z.object({ kind: z.literal('open'), box, movesOrigin: z.boolean() }),
  z.object({ kind: z.literal('close') }),
]);

/** A drawing as JSON, with the dots of its images in base64. */
export const drawingSchema = z.object({ width: side, height: side, marks: z.array(mark) });

export function drawingOf({ marks, ...size }: z.output<typeof drawingSchema>): Drawing {
  const unpacked = marks.map((one): Mark => {
    if (one.kind !== 'image') return one;
    const rgba = new Uint8ClampedArray(Buffer.from(one.raster.rgba, 'base64'));
    return { ...one, raster: { ...one.raster, rgba } };
  });
  return { ...size, marks: unpacked };
}
