import { SOURCE_SIZE } from './sums';

/** Overwrites the lower triangle of a 4 × 4 matrix with L, where L Lᵀ is the matrix. False if there is none. */
export function factor(lower: StaticArray<f64>): bool {
  for (let row = 0; row < SOURCE_SIZE; row++) {
    const own = row * SOURCE_SIZE;
    for (let column = 0; column <= row; column++) {
      const other = column * SOURCE_SIZE;
      let left = lower[own + column];
      for (let at = 0; at < column; at++) left -= lower[own + at] * lower[other + at];
      if (column === row && !(left > 0)) return false;
      lower[own + column] = column === row ? sqrt(left) : left / lower[other + column];
    }
  }
  return true;
}

/** Overwrites the four numbers b that begin at `at` with L⁻¹ b. */
export function whiten(lower: StaticArray<f64>, values: StaticArray<f64>, at: i32): void {
  const a = values[at] / lower[0];
  const b = (values[at + 1] - lower[4] * a) / lower[5];
  const c = (values[at + 2] - lower[8] * a - lower[9] * b) / lower[10];
  values[at] = a;
  values[at + 1] = b;
  values[at + 2] = c;
  values[at + 3] = (values[at + 3] - lower[12] * a - lower[13] * b - lower[14] * c) / lower[15];
}
