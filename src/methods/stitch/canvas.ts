import { quantile } from '#core/statistics';
import type { GreyImage } from '../digitize/ink';
import { runsWhere } from '../digitize/series';
import { boxAround, cornersOf, moved, type Box } from '../paper/affine';
import type { Placed } from './arrange';
import { paint } from './paint';
import { boxOf } from './piece';

/** Of the first piece's side. A piece that is turned by a degree or two pokes out this far. */
const THIN_SHARE = 0.15;
/** Of the first piece's side. A longer stroke in a margin may be part of the record. */
const LONGEST_BLEMISH = 0.03;
/** A stroke stands out from the paper this far to both sides of it. */
const STROKE_REACHES_PX = [4, 12];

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
    beyondPx === 0 ||
    (beyondPx < THIN_SHARE * sidePx && !holdsRecord(paint(placed, margin), first));
  return {
    left: isBlank(-left, first.widthPx, { left, top, right: 0, bottom }) ? 0 : left,
    top: isBlank(-top, first.heightPx, { left, top, right, bottom: 0 }) ? 0 : top,
    right,
    bottom,
  };
}

/** A line that runs along the margin, or many that end in it. */
function holdsRecord(margin: GreyImage, first: GreyImage): boolean {
  const { widthPx, heightPx } = margin;
  const isWide = widthPx > heightPx;
  const least = strokeContrast(first) / 2;
  const [inColumn, inRow] = [new Uint32Array(widthPx), new Uint32Array(heightPx)];
  for (let at = 0; at < margin.pixels.length; at++) {
    if (Math.max(standsOut(margin, at, widthPx), standsOut(margin, at, 1)) < least) continue;
    inColumn[at % widthPx]++;
    inRow[Math.floor(at / widthPx)]++;
  }
  const [along, across] = isWide ? [inColumn, inRow] : [inRow, inColumn];
  const mostPx = LONGEST_BLEMISH * (isWide ? first.widthPx : first.heightPx);
  const runs = runsWhere(along.length, (at) => along[at] > 0, STROKE_REACHES_PX[0]);
  return runs.some(({ first, end }) => end - first > mostPx) || across.some((px) => px > mostPx);
}

function strokeContrast(image: GreyImage): number {
  const [contrasts, step] = [[] as number[], Math.ceil(image.pixels.length / 50_000)];
  for (let at = 0; at < image.pixels.length; at += step)
    contrasts.push(Math.max(standsOut(image, at, image.widthPx), standsOut(image, at, 1)));
  return quantile(contrasts, 0.99);
}

/** How much lighter or darker a pixel is than both its sides. The paper's edge is neither. */
function standsOut({ pixels }: GreyImage, at: number, step: number): number {
  let most = 0;
  for (const reachPx of STROKE_REACHES_PX) {
    const before = pixels[at] - (pixels[at - reachPx * step] ?? pixels[at]);
    const after = pixels[at] - (pixels[at + reachPx * step] ?? pixels[at]);
    if (before * after > 0) most = Math.max(most, Math.min(Math.abs(before), Math.abs(after)));
  }
  return most;
}
