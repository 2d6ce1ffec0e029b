import type { Pixel } from './pixel';

/** Takes (x, y) to (a x + c y + e, b x + d y + f), in the order in which PDF and SVG list them. */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export type Box = Readonly<{ left: number; top: number; right: number; bottom: number }>;

export const UNMOVED: Affine = [1, 0, 0, 1, 0, 0];

export function shift(x: number, y: number): Affine {
  return [1, 0, 0, 1, x, y];
}

export function scaling(across: number, down = across): Affine {
  return [across, 0, 0, down, 0, 0];
}

/** Clockwise on an image, whose y runs down. */
export function turning(angleRad: number): Affine {
  const [cosine, sine] = [Math.cos(angleRad), Math.sin(angleRad)];
  return [cosine, sine, -sine, cosine, 0, 0];
}

export function moved([a, b, c, d, e, f]: Affine, { x, y }: Pixel): Pixel {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** The steps, from the first to the last, as one. */
export function chained(...steps: readonly Affine[]): Affine {
  return steps.reduce(([a, b, c, d, e, f], next) => {
    const { x, y } = moved(next, { x: e, y: f });
    const [p, q, r, s] = next;
    return [p * a + r * b, q * a + s * b, p * c + r * d, q * c + s * d, x, y];
  });
}

export function inverse([a, b, c, d, e, f]: Affine): Affine {
  const area = a * d - b * c;
  return chained(shift(-e, -f), [d / area, -b / area, -c / area, a / area, 0, 0]);
}

export function cornersOf({ left, top, right, bottom }: Box): Pixel[] {
  return [top, bottom].flatMap((y) => [left, right].map((x) => ({ x, y })));
}

export function boxAround(points: readonly Pixel[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [left, right] = [Math.min(...xs), Math.max(...xs)];
  return { left, top: Math.min(...ys), right, bottom: Math.max(...ys) };
}

export function movedBox(affine: Affine, box: Box): Box {
  return boxAround(cornersOf(box).map((corner) => moved(affine, corner)));
}

/** Null if they do not meet. */
export function sharedBox(one: Box, other: Box): Box | null {
  const [left, top] = [Math.max(one.left, other.left), Math.max(one.top, other.top)];
  const [right, bottom] = [Math.min(one.right, other.right), Math.min(one.bottom, other.bottom)];
  return right > left && bottom > top ? { left, top, right, bottom } : null;
}
