import { inverse, moved, movedBox, type Affine, type Box } from '#core/affine';
import { chunked } from '#core/lists';
import { clamp, median } from '#core/statistics';
import type { GreyImage } from '../lines/ink';
import type { Placed } from './arrange';
import { boxOf, greyAt } from './piece';

const RIM_STRETCH_PX = 128;

type Layer = Placed & Readonly<{ back: Affine; reach: Box; rim: ReturnType<typeof rimOf> }>;

/**
 * The pieces within a box of whole pixels of the first. Each pixel comes from the one piece that it
 * lies deepest in: a blend would double any line that is a little off, and edges carry shadows.
 */
export function paint(placed: readonly Placed[], { left, top, right, bottom }: Box): GreyImage {
  const [widthPx, heightPx] = [right - left + 1, bottom - top + 1];
  const greys = new Uint8ClampedArray(widthPx * heightPx);
  const depths = new Float32Array(widthPx);
  const layers = placed.map((one) => ({
    ...one,
    back: inverse(one.move),
    rim: rimOf(one.piece),
    reach: movedBox(one.move, boxOf(one.piece)),
  }));
  for (let y = top; y <= bottom; y++) {
    depths.fill(0);
    for (const { piece, tone, back, reach } of layers) {
      if (y < reach.top || y > reach.bottom) continue;
      const [a, b, c, d, e, f] = back;
      const { right: lastU, bottom: lastV } = boxOf(piece);
      const lastX = Math.min(right, reach.right);
      for (let x = Math.max(left, Math.ceil(reach.left)); x <= lastX; x++) {
        const u = a * x + c * y + e;
        const v = b * x + d * y + f;
        if (u < 0 || v < 0 || u > lastU || v > lastV) continue;
        const depth = (1 + Math.min(u, lastU - u)) * (1 + Math.min(v, lastV - v));
        if (depth <= depths[x - left]) continue;
        depths[x - left] = depth;
        greys[(y - top) * widthPx + x - left] = tone.gain * greyAt(piece, u, v) + tone.offset;
      }
    }
    for (let at = 0; at < widthPx; at++) {
      if (depths[at] === 0) greys[(y - top) * widthPx + at] = greyBeyond(layers, left + at, y);
    }
  }
  return { widthPx, heightPx, pixels: new Uint8Array(greys.buffer) };
}

/** For each side of a piece, the usual grey of its outermost pixels, stretch by stretch. */
function rimOf({ pixels, widthPx, heightPx }: GreyImage): Record<keyof Box, number[]> {
  const side = (first: number, step: number, length: number): number[] =>
    chunked(
      Array.from({ length }, (_, at) => pixels[first + at * step]),
      RIM_STRETCH_PX,
    ).map(median);
  return {
    left: side(0, widthPx, heightPx),
    top: side(0, 1, widthPx),
    right: side(widthPx - 1, widthPx, heightPx),
    bottom: side(pixels.length - widthPx, 1, widthPx),
  };
}

/**
 * Where no piece reaches, the nearest one's rim goes on. One grey for all would turn a sliver of
 * the scanner's lid into a line.
 */
function greyBeyond(layers: readonly Layer[], x: number, y: number): number {
  let [grey, leastPx] = [0, Infinity];
  for (const { piece, tone, back, rim } of layers) {
    const own = moved(back, { x, y });
    const u = clamp(own.x, 0, piece.widthPx - 1);
    const v = clamp(own.y, 0, piece.heightPx - 1);
    const awayPx = Math.abs(own.x - u) + Math.abs(own.y - v);
    if (awayPx >= leastPx) continue;
    const side = own.y === v ? (u > 0 ? rim.right : rim.left) : v > 0 ? rim.bottom : rim.top;
    grey = tone.gain * side[Math.floor((own.y === v ? v : u) / RIM_STRETCH_PX)] + tone.offset;
    leastPx = awayPx;
  }
  return grey;
}
