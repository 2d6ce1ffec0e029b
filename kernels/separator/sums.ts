/** East, north, down and origin time. */
export const SOURCE_SIZE = 4;

/** Symmetric matrices are kept as their lower triangle, row after row. */
export function rowStart(row: i32): i32 {
  return (row * (row + 1)) >>> 1;
}

/** The first or the second half of a column's four numbers. */
function pairOf(values: StaticArray<f64>, column: i32, half: i32): v128 {
  return v128.load(changetype<usize>(values) + column * 32 + half * 16);
}

/** One reading: its derivatives by the hypocentre, then by those unknowns that it depends on. */
export class Reading {
  readonly bySource: StaticArray<f64> = new StaticArray<f64>(SOURCE_SIZE);
  readonly columns: StaticArray<i32>;
  readonly values: StaticArray<f64>;
  length: i32 = 0;
  weight: f64 = 0;
  residualS: f64 = 0;
  isShear: bool = false;
  /** That of its station and wave, counted among the corrections alone. */
  correction: i32 = 0;

  constructor(size: i32) {
    this.columns = new StaticArray<i32>(size);
    this.values = new StaticArray<f64>(size);
  }

  /** At most once a column. */
  @inline append(column: i32, value: f64): void {
    this.columns[this.length] = column;
    this.values[this.length++] = value;
  }
}

/** With M the derivatives by the model and H those by the hypocentre. */
export class Sums {
  /** MᵀWM over all events so far, less what their hypocentres take. */
  readonly matrix: StaticArray<f64>;
  /** HᵀWM of the event at hand, four numbers an unknown. */
  readonly coupling: StaticArray<f64>;
  /** The lower triangle of its HᵀWH, in rows of four. */
  readonly source: StaticArray<f64> = new StaticArray<f64>(SOURCE_SIZE * SOURCE_SIZE);

  constructor(size: i32) {
    this.matrix = new StaticArray<f64>(rowStart(size));
    this.coupling = new StaticArray<f64>(size * SOURCE_SIZE);
  }

  // prettier-ignore
  add(reading: Reading): void {
    const matrix = this.matrix, coupling = this.coupling, source = this.source;
    const columns = reading.columns, values = reading.values, bySource = reading.bySource;
    const east = bySource[0], north = bySource[1], down = bySource[2], time = bySource[3];
    const weight = reading.weight;
    for (let entry = 0; entry < reading.length; entry++) {
      const column = columns[entry];
      const weighted = weight * values[entry];
      const start = rowStart(column);
      for (let earlier = 0; earlier <= entry; earlier++) {
        const other = columns[earlier];
        const at = other <= column ? start + other : rowStart(other) + column;
        matrix[at] += weighted * values[earlier];
      }
      const own = column * SOURCE_SIZE;
      coupling[own] += weighted * east;
      coupling[own + 1] += weighted * north;
      coupling[own + 2] += weighted * down;
      coupling[own + 3] += weighted * time;
    }
    for (let axis = 0; axis < SOURCE_SIZE; axis++) {
      const weighted = weight * bySource[axis];
      for (let other = 0; other <= axis; other++)
        source[axis * SOURCE_SIZE + other] += weighted * bySource[other];
    }
  }

  /** Takes AᵀB off the matrix, in the first `count` of the rising `columns`. */
  subtract(a: StaticArray<f64>, b: StaticArray<f64>, columns: StaticArray<i32>, count: i32): void {
    const matrix = this.matrix;
    for (let entry = 0; entry < count; entry++) {
      const own = columns[entry];
      const level = pairOf(a, own, 0), rest = pairOf(a, own, 1); // prettier-ignore
      const start = rowStart(own);
      for (let earlier = 0; earlier <= entry; earlier++) {
        const other = columns[earlier];
        const products = f64x2.add(
          f64x2.mul(level, pairOf(b, other, 0)),
          f64x2.mul(rest, pairOf(b, other, 1)),
        );
        const at = start + other;
        matrix[at] -= f64x2.extract_lane(products, 0) + f64x2.extract_lane(products, 1);
      }
    }
  }

  forgetEvent(): void {
    memory.fill(changetype<usize>(this.coupling), 0, this.coupling.length * sizeof<f64>());
    this.source.fill(0);
  }
}
