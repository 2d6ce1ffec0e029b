/** In the unit of ink. The width of a fainter stroke is not the pen's. */
const STRONG_RISE = 0.35;

/** Finds the peaks of the columns, or of the rows, that rise clearly above the dips on both sides. */
export class CrestFinder {
  /** Of each strong crest that was marked, in cells. */
  readonly widths: number[] = [];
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
    if (rise > STRONG_RISE) this.widths.push(to - from);
    // Two cells share it, so that a path gains little by passing a stroke twice.
    const middle = (from + to) / 2;
    const cell = Math.floor(middle);
    crests[start + cell * stride] = strength * Math.min(1, 1.6 * (cell + 1 - middle));
    crests[start + (cell + 1) * stride] = strength * Math.min(1, 1.6 * (middle - cell));
  }
}
