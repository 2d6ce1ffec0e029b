import { dot, type Pixel } from '#core/pixel';

/** Two perpendicular unit vectors on the scan. `u` is measured along the lines, `v` across. */
export type Axes = Readonly<{ along: Pixel; across: Pixel }>;
export type Place = Readonly<{ u: number; v: number }>;

export function pixelOn({ along, across }: Axes, u: number, v: number): Pixel {
  return { x: u * along.x + v * across.x, y: u * along.y + v * across.y };
}

export function placeOf({ along, across }: Axes, pixel: Pixel): Place {
  return { u: dot(pixel, along), v: dot(pixel, across) };
}

/** Turned until `along` has that slope in the old axes. */
export function turned(axes: Axes, slope: number): Axes {
  const [cosine, sine] = [1 / Math.hypot(1, slope), slope / Math.hypot(1, slope)];
  return { along: pixelOn(axes, cosine, sine), across: pixelOn(axes, -sine, cosine) };
}

export const IMAGE_AXES: Axes = { along: { x: 1, y: 0 }, across: { x: 0, y: 1 } };
export const QUARTER_TURN_AXES: Axes = { along: { x: 0, y: 1 }, across: { x: -1, y: 0 } };
