import { RAD_PER_DEG } from '#core/geodesy';
import { bestOf, wholeNumbers } from '../geometry/series';
import type { GreyImage } from '../lines/ink';

export const MOST_TILT_DEG = 8;
const CUTS = 64;
/** Multiples of the golden ratio spread evenly, and keep step with no marks. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Clockwise from x, for lines that run about across or about down the image. */
export function lineAngleRad({ pixels, widthPx, heightPx }: GreyImage): number {
  const across = sharpestSlope(widthPx, heightPx, (x, y) => pixels[y * widthPx + x]);
  const down = sharpestSlope(heightPx, widthPx, (y, x) => pixels[y * widthPx + x]);
  return across.coherence >= down.coherence
    ? Math.atan(across.slope)
    : Math.PI / 2 - Math.atan(down.slope);
}

/** Cuts across the lines add up best when they are shifted by the lines' slope. */
function sharpestSlope(
  lengthPx: number,
  depthPx: number,
  greyAt: (along: number, across: number) => number,
): { slope: number; coherence: number } {
  let power = Number.MIN_VALUE;
  const cuts = wholeNumbers(1, CUTS).map((count) => {
    const along = Math.floor(((count * GOLDEN) % 1) * lengthPx);
    const edges = new Float32Array(Math.max(0, depthPx - 3));
    for (let at = 0; at < edges.length; at++) {
      edges[at] = greyAt(along, at + 3) - greyAt(along, at);
      power += edges[at] ** 2;
    }
    return { share: along / lengthPx - 0.5, edges };
  });
  const mostRisePx = Math.ceil(lengthPx * Math.tan(MOST_TILT_DEG * RAD_PER_DEG));
  const sums = new Float32Array(depthPx + mostRisePx + 2);
  const tried = wholeNumbers(-mostRisePx, mostRisePx).map((risePx) => {
    sums.fill(0);
    for (const { share, edges } of cuts) {
      const first = Math.round(mostRisePx / 2 - share * risePx);
      for (let at = 0; at < edges.length; at++) sums[first + at] += edges[at];
    }
    let summedPower = 0;
    for (let at = 0; at < sums.length; at++) summedPower += sums[at] * sums[at];
    return { slope: risePx / lengthPx, coherence: summedPower / power };
  });
  return bestOf(tried, ({ coherence }) => coherence);
}
