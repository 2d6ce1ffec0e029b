import { MM_PER_INCH } from '#core/pixel';
import { mean, sum } from '#core/statistics';
import { bestOf } from '../geometry/series';
import type { GreyImage } from '../lines/ink';

/** Narrow enough that a tilted line keeps its row from one band to the next. */
const BAND_MM = 0.8;
const STROKE_MM = 0.2;
/** Of the power that the lines have well inside the image. */
const LEAST_POWER = 0.3;

/** Whether the lines run off either end of a scan, as on a piece that lacks a cut edge. */
export function hasOpenEnd({ pixels, widthPx, heightPx }: GreyImage, dpi: number): boolean {
  const [bandPx, strokePx] = [BAND_MM, STROKE_MM].map((mm) => Math.ceil((mm * dpi) / MM_PER_INCH));
  const ways = [
    { lengthPx: widthPx, depthPx: heightPx, along: 1, across: widthPx },
    { lengthPx: heightPx, depthPx: widthPx, along: widthPx, across: 1 },
  ].map(({ lengthPx, depthPx, along, across }) => {
    const edgesAt = (firstPx: number): number[] =>
      Array.from({ length: depthPx - strokePx }, (_, row) => {
        let rise = 0;
        for (let step = 0, at = row * across + firstPx * along; step < bandPx; step++, at += along)
          rise += pixels[at + strokePx * across] - pixels[at];
        return rise;
      });
    // Lines go on into the next band, and grain does not.
    const powerAt = (share: number): number => {
      const firstPx = Math.round(share * (lengthPx - 2 * bandPx));
      const next = edgesAt(firstPx + bandPx);
      return sum(edgesAt(firstPx).map((edge, row) => edge * next[row])) / depthPx;
    };
    return { inside: mean([0.31, 0.47, 0.66].map(powerAt)), ends: [0, 1].map(powerAt) };
  });
  const { inside, ends } = bestOf(ways, (way) => way.inside);
  return inside > 0 && ends.some((power) => power > LEAST_POWER * inside);
}
