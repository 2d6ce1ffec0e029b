import { z } from 'zod';

export const MM_PER_INCH = 25.4;

/** A place on the scan as an image viewer shows it: from the top left corner, y down. */
export const pixelSchema = z.object({ x: z.number(), y: z.number() });
export type Pixel = z.infer<typeof pixelSchema>;

export function difference(to: Pixel, from: Pixel): Pixel {
  return { x: to.x - from.x, y: to.y - from.y };
}

export function dot(one: Pixel, other: Pixel): number {
  return one.x * other.x + one.y * other.y;
}

export function distancePx(one: Pixel, other: Pixel): number {
  return Math.hypot(one.x - other.x, one.y - other.y);
}

export function scaled({ x, y }: Pixel, factor: number): Pixel {
  return { x: x * factor, y: y * factor };
}
