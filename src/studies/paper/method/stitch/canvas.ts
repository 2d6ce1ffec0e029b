import { boxAround, cornersOf, inverse, moved, type Box } from '#core/affine';
import type { Pixel } from '#core/pixel';
import { Random } from '#core/random';
import { quantile } from '#core/statistics';
import { runsWhere } from '../geometry/series';
import type { GreyImage } from '../lines/ink';
import type { Placed } from './arrange';
import { boxOf } from './piece';

/** Of the first piece's side. A piece that is turned by a degree or two pokes out this far. */
const THIN_SHARE = 0.15;
/** Of the first piece's side. A longer stroke in a margin may be part of the record. */
const LONGEST_BLEMISH = 0.03;
/** A stroke stands out from the paper this far to both sides of it. */
const STROKE_REACHES_PX = [4, 12];
const CONTRAST_SAMPLES = 20_000;

/**
 * What the stitched image shows, in the first piece's pixels. It begins where that piece does, so
 * that what was measured on it stays valid, unless some of the record would be lost by that.
 */
export function canvasOf(placed: readonly Placed[]): Box {
  const all = boxAround(
    placed.flatMap(({ piece, move }) => cornersOf(boxOf(piece)).map((one) => moved(move, one))),
  );
  const [left, top, right, bottom] = [all.left, all.top, all.right, all.bottom].map(Math.round);
  const { piece: first } = placed[0];
  const isBlank = (beyondPx: number, sidePx: number, margin: Box): boolean =>
    beyondPx < THIN_SHARE * sidePx && !holdsRecord(placed, margin);
  return {
    left: isBlank(-left, first.widthPx, { left, top, right: 0, bottom }) ? 0 : left,
    top: isBlank(-top, first.heightPx, { left, top, right, bottom: 0 }) ? 0 : top,
    right,
    bottom,
  };
}

/** A line that runs along the margin, or many that end in it. */
function holdsRecord(placed: readonly Placed[], { left, top, right, bottom }: Box): boolean {
  const [{ piece: first }, ...others] = placed;
  const least = strokeContrast(first) / 2;
  const [inColumn, inRow] = [new Uint32Array(right - left), new Uint32Array(bottom - top)];
  for (const { piece, move, tone } of others) {
    const back = inverse(move);
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        if (tone.gain * standsOut(piece, moved(back, { x, y })) < least) continue;
        inColumn[x - left]++;
        inRow[y - top]++;
      }
    }
  }
  const isWide = inColumn.length > inRow.length;
  const [along, across] = isWide ? [inColumn, inRow] : [inRow, inColumn];
  const mostPx = LONGEST_BLEMISH * (isWide ? first.widthPx : first.heightPx);
  const runs = runsWhere(along.length, (at) => along[at] > 0, STROKE_REACHES_PX[0]);
  return runs.some(({ first, end }) => end - first > mostPx) || across.some((px) => px > mostPx);
}

function strokeContrast(image: GreyImage): number {
  const random = new Random(1);
  const contrasts = Array.from({ length: CONTRAST_SAMPLES }, () =>
    standsOut(image, { x: random.uniform(0, image.widthPx), y: random.uniform(0, image.heightPx) }),
  );
  return quantile(contrasts, 0.99);
}

/** How much lighter or darker a pixel is than both its sides. The paper's edge is neither. */
function standsOut({ pixels, widthPx, heightPx }: GreyImage, { x, y }: Pixel): number {
  const at = Math.floor(y) * widthPx + Math.floor(x);
  const roomPx = Math.min(x, y, widthPx - 1 - x, heightPx - 1 - y);
  let most = 0;
  for (const reachPx of STROKE_REACHES_PX) {
    if (reachPx > roomPx) break;
    for (const step of [reachPx, reachPx * widthPx]) {
      const before = pixels[at] - pixels[at - step];
      const after = pixels[at] - pixels[at + step];
      if (before * after > 0) most = Math.max(most, Math.min(Math.abs(before), Math.abs(after)));
    }
  }
  return most;
}
