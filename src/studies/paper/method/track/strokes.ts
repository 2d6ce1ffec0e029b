import { boxMean } from '../geometry/series';
import { CrestFinder } from './crests';
import { blurred, type Ribbon } from './ribbon';

/** In stroke widths. A wider crest belongs to a stroke that runs the other way, or to a blot. */
const WIDEST_CREST = 2.2;
/** The least ink of a slow stroke, and of the fastest on clean paper. */
const [SLOW_INK, FAST_INK] = [0.35, 0.07];
/** Deviations of the blurred grain that a faint stroke must stand out by. */
const ABOVE_GRAIN = 1.8;

/** In stroke widths: how far above and below a cell a stroke that is lost in grain is averaged. */
const DRAWN_OUT = 3;
/** The share of the fastest stroke's least ink that shows in such a mean. */
const DRAWN_OUT_INK = 0.45;

/** Where strokes lie. A crest is 1 along the middle of a clear stroke, and 0 beside it. */
export type Strokes = Readonly<{
  smooth: Float32Array;
  levelCrest: Float32Array;
  steepCrest: Float32Array;
  /** As `steepCrest`, with the strokes that only a fast pen can have left. */
  fastCrest: Float32Array;
  /** Less ink than this is bare paper, under a slow pen and under a fast one. */
  slowInk: number;
  fastInk: number;
  /** Of the strong crests, both ways, in cells. */
  widths: number[];
}>;

export function faintestInk(noise: number): number {
  return Math.max(FAST_INK, ABOVE_GRAIN * noise);
}

export function findStrokes(ribbon: Ribbon): Strokes {
  const { columns, rows, strokeWidth, noise } = ribbon;
  const smooth = blurred(ribbon, 1);
  const fastInk = faintestInk(noise);
  const slowInk = Math.max(SLOW_INK, fastInk);
  const widest = WIDEST_CREST * strokeWidth + 1;
  const [levelCrest, steepCrest] = [0, 1].map(() => new Float32Array(smooth.length));
  const down = new CrestFinder(smooth, levelCrest, 1, rows, widest, 0.6 * slowInk);
  for (let column = 0; column < columns; column++) down.mark(column * rows);
  const across = new CrestFinder(smooth, steepCrest, rows, columns, widest, fastInk);
  for (let row = 0; row < rows; row++) across.mark(row);
  const widths = down.widths.concat(across.widths);
  return { smooth, levelCrest, steepCrest, fastCrest: steepCrest, slowInk, fastInk, widths };
}

/** The fastest strokes sink into the grain, and show only in their mean along themselves. */
export function withFaintStrokes(ribbon: Ribbon, strokes: Strokes): Strokes {
  const { columns, rows, strokeWidth } = ribbon;
  const { smooth, steepCrest, fastInk } = strokes;
  const radius = Math.ceil((DRAWN_OUT * strokeWidth) / 2);
  // A bright line that crosses counts for little.
  const means = boxMean(
    smooth.map((ink) => Math.min(ink, 2 * fastInk)),
    radius,
  );
  // It must go on both above and below, or it would outgrow its tip.
  const along = new Float32Array(means.length);
  for (let cell = radius; cell < means.length - radius; cell++) {
    along[cell] = Math.min(means[cell - radius], means[cell + radius]);
  }
  const fastCrest = new Float32Array(means.length);
  const widest = WIDEST_CREST * strokeWidth + 1;
  const across = new CrestFinder(along, fastCrest, rows, columns, widest, DRAWN_OUT_INK * fastInk);
  for (let row = 0; row < rows; row++) across.mark(row);
  for (let cell = rows; cell < fastCrest.length - rows; cell++) {
    const clear = steepCrest[cell - rows] + steepCrest[cell] + steepCrest[cell + rows];
    // The mean would also bridge a true gap between two strokes.
    const isBare = smooth[cell - 1] + smooth[cell] + smooth[cell + 1] < 0.75 * fastInk;
    if (clear > 0.9 || isBare) fastCrest[cell] = steepCrest[cell];
  }
  return { ...strokes, fastCrest };
}
