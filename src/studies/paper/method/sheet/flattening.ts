import { z } from 'zod';
import { difference, dot, pixelSchema, type Pixel } from '#core/pixel';
import type { InkField } from '../lines/ink';

const MOST_SEAMS = 16;

/** A straight joint through `at`. All that lies towards `beyond` is out of place by `shift`. */
const seamSchema = z.object({ at: pixelSchema, beyond: pixelSchema, shift: pixelSchema });
export type Seam = z.infer<typeof seamSchema>;

/** A photograph is larger by 1 + `growth` · (pixel − `centre`), where the paper was nearer. */
const keystoneSchema = z.object({ centre: pixelSchema, growth: pixelSchema });
export type Keystone = z.infer<typeof keystoneSchema>;

/** How a scan differs from the flat, whole paper. Seams are in order along it. */
export const flatteningSchema = z.object({
  seams: z.array(seamSchema).max(MOST_SEAMS),
  keystone: keystoneSchema.optional(),
});
export type Flattening = z.infer<typeof flatteningSchema>;

export const FLAT: Flattening = { seams: [] };

export function isFlat({ seams, keystone }: Flattening): boolean {
  return seams.length === 0 && !keystone;
}

export function toFlat({ seams, keystone }: Flattening, onScan: Pixel): Pixel {
  let pixel = onScan;
  for (let at = seams.length - 1; at >= 0; at--) pixel = acrossSeam(seams[at], pixel, -1);
  return keystone ? projected(keystone, pixel, 1) : pixel;
}

export function toScan({ seams, keystone }: Flattening, flat: Pixel): Pixel {
  let pixel = keystone ? projected(keystone, flat, -1) : flat;
  for (const seam of seams) pixel = acrossSeam(seam, pixel, 1);
  return pixel;
}

/** The ink as the flat paper holds it. */
export function flattened(ink: InkField, flattening: Flattening): InkField {
  if (isFlat(flattening)) return ink;
  const at = (flatX: number, flatY: number): number => {
    const { x, y } = toScan(flattening, { x: flatX, y: flatY });
    return ink.at(x, y);
  };
  return {
    isLineDrawing: ink.isLineDrawing,
    corners: ink.corners.map((corner) => toFlat(flattening, corner)),
    holds: (pixel) => ink.holds(toScan(flattening, pixel)),
    at,
    readAlong({ x, y }, step, cells) {
      for (let cell = 0; cell < cells.length; cell++)
        cells[cell] = at(x + cell * step.x, y + cell * step.y);
    },
  };
}

function acrossSeam({ at, beyond, shift }: Seam, pixel: Pixel, sign: number): Pixel {
  if (dot(difference(pixel, at), beyond) < 0) return pixel;
  return { x: pixel.x + sign * shift.x, y: pixel.y + sign * shift.y };
}

/** A projective map that leaves its centre as it is. The opposite sign is its inverse. */
function projected({ centre, growth }: Keystone, pixel: Pixel, sign: number): Pixel {
  const offset = difference(pixel, centre);
  const size = 1 + sign * dot(offset, growth);
  return { x: centre.x + offset.x / size, y: centre.y + offset.y / size };
}
