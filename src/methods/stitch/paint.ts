import { median } from '#core/statistics';
import type { GreyImage } from '../digitize/ink';
import { inverse, movedBox, type Box } from '../paper/affine';
import type { Placed } from './arrange';
import { boxOf, greyAt } from './piece';

const PAPER_SAMPLES = 10_000;

/**
 * The pieces within a box of whole pixels of the first. Each pixel comes from the one piece that it
 * lies deepest in: a blend would double any line that is a little off, and edges carry shadows.
 */
export function paint(placed: readonly Placed[], { left, top, right, bottom }: Box): GreyImage {
  const [widthPx, heightPx] = [right - left + 1, bottom - top + 1];
  const greys = new Uint8ClampedArray(widthPx * heightPx).fill(paperGrey(placed[0].piece));
  const depths = new Float32Array(widthPx);
  const layers = placed.map((one) => ({
    ...one,
    back: inverse(one.move),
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
  }
  return { widthPx, heightPx, pixels: new Uint8Array(greys.buffer) };
}

/** For corners that no piece covers, where black or white would make an edge like a line. */
function paperGrey({ pixels }: GreyImage): number {
  const step = pixels.length / (PAPER_SAMPLES + Math.SQRT2);
  return median(Array.from({ length: PAPER_SAMPLES }, (_, at) => pixels[Math.floor(at * step)]));
}
