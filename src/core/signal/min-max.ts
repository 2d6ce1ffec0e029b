/** The least and greatest value in each column of a plot; NaN where it has no sample. */
export type MinMax = Readonly<{ min: Float32Array; max: Float32Array }>;

type Level = Readonly<{ min: ArrayLike<number>; max: ArrayLike<number> }>;

/** Each level sums up this many entries of the one below. */
const FAN = 16;

/** Finds the extremes of any stretch of a long trace in a few dozen steps, for drawing it. */
export class MinMaxPyramid {
  private readonly levels: Level[];

  constructor(samples: ArrayLike<number>) {
    this.levels = [{ min: samples, max: samples }];
    for (let top = this.levels[0]; top.min.length > FAN; this.levels.push(top)) top = coarser(top);
  }

  /** Splits the positions from `from` up to `to`, whole or not, into columns. No peak is lost. */
  columns(from: number, to: number, count: number): MinMax {
    const out = { min: new Float32Array(count), max: new Float32Array(count) };
    const { length } = this.levels[0].min;
    const edge = (column: number): number =>
      Math.min(length, Math.max(0, Math.ceil(from + ((to - from) * column) / count)));
    for (let column = 0; column < count; column++)
      this.fill(out, column, edge(column), edge(column + 1));
    return out;
  }

  private fill(out: MinMax, column: number, first: number, end: number): void {
    let least = Infinity;
    let most = -Infinity;
    for (let level = 0; first < end; level++) {
      const { min, max } = this.levels[level];
      const isTop = level === this.levels.length - 1;
      while (first < end && (isTop || first % FAN !== 0 || end % FAN !== 0)) {
        const index = isTop || first % FAN !== 0 ? first++ : --end;
        if (min[index] < least) least = min[index];
        if (max[index] > most) most = max[index];
      }
      first /= FAN;
      end /= FAN;
    }
    out.min[column] = least <= most ? least : NaN;
    out.max[column] = least <= most ? most : NaN;
  }
}

function coarser(below: Level): Level {
  const count = Math.floor(below.min.length / FAN);
  const [min, max] = [new Float32Array(count), new Float32Array(count)];
  for (let entry = 0; entry < count; entry++) {
    let least = Infinity;
    let most = -Infinity;
    for (let index = entry * FAN; index < (entry + 1) * FAN; index++) {
      if (below.min[index] < least) least = below.min[index];
      if (below.max[index] > most) most = below.max[index];
    }
    min[entry] = least;
    max[entry] = most;
  }
  return { min, max };
}
