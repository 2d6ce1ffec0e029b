import { blurred, type Ribbon } from '../ribbon';

/** In stroke widths. A wider crest belongs to a stroke that runs the other way, or to a blot. */
const WIDEST_CREST = 2.2;
/** The least ink of a slow stroke, and of the fastest on clean paper. */
const [SLOW_INK, FAST_INK] = [0.35, 0.07];
/** Deviations of the blurred grain that a faint stroke must stand out by. */
const ABOVE_GRAIN = 1.8;

/** Where strokes lie. A crest is 1 along the middle of a clear stroke, and 0 beside it. */
export type Strokes = Readonly<{
  smooth: Float32Array;
  levelCrest: Float32Array;
  steepCrest: Float32Array;
  /** Less ink than this is bare paper, under a slow pen and under a fast one. */
  slowInk: number;
  fastInk: number;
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
  return { smooth, levelCrest, steepCrest, slowInk, fastInk };
}

/** Finds the peaks of the columns, or of the rows, that rise clearly above the dips on both sides. */
class CrestFinder {
  private readonly cut: Float32Array;

  constructor(
    private readonly ink: Float32Array,
    private readonly crests: Float32Array,
    private readonly stride: number,
    length: number,
    private readonly widest: number,
    private readonly clearRise: number,
  ) {
    this.cut = new Float32Array(length);
  }

  mark(start: number): void {
    const { cut, ink, stride } = this;
    for (let at = 0; at < cut.length; at++) cut[at] = ink[start + at * stride];
    const leastRise = this.clearRise / 2;
    let [before, peak, after] = [0, 0, 0];
    for (let at = 1; at < cut.length; at++) {
      const value = cut[at];
      const hasRisen = cut[peak] - cut[before] > leastRise;
      if (hasRisen && cut[peak] - cut[after] > leastRise && value - cut[after] > leastRise) {
        this.markPeak(start, before, peak, after);
        before = after;
        peak = after = at;
      } else if (!hasRisen && value < cut[before]) before = peak = after = at;
      else if (value > cut[peak]) peak = after = at;
      else if (value < cut[after]) after = at;
    }
    this.markPeak(start, before, peak, after);
  }

  private markPeak(start: number, before: number, peak: number, after: number): void {
    const { cut, crests, stride } = this;
    const rise = cut[peak] - Math.max(0, cut[before], cut[after]);
    const strength = Math.min(1, (2 * rise) / this.clearRise - 1);
    if (strength <= 0) return;
    const half = cut[peak] - rise / 2;
    let [first, last] = [peak, peak];
    while (cut[first - 1] > half) first--;
    while (cut[last + 1] > half) last++;
    const from = first - (cut[first] - half) / (cut[first] - cut[first - 1]);
    const to = last + (cut[last] - half) / (cut[last] - cut[last + 1]);
    if (to - from > this.widest) return;
    // Two cells share it, so that a path gains little by passing a stroke twice.
    const middle = (from + to) / 2;
    const cell = Math.floor(middle);
    crests[start + cell * stride] = strength * Math.min(1, 1.6 * (cell + 1 - middle));
    crests[start + (cell + 1) * stride] = strength * Math.min(1, 1.6 * (middle - cell));
  }
}
