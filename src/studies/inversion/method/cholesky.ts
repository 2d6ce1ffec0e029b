/**
 * Symmetric matrices are kept as their lower triangle, row after row, in one flat array: half the
 * memory, and every inner loop runs over neighbouring numbers.
 */
export function rowStart(row: number): number {
  return (row * (row + 1)) >>> 1;
}

export function symmetricMatrix(size: number): Float64Array {
  return new Float64Array(rowStart(size));
}

export function symmetricIndex(row: number, column: number): number {
  return row >= column ? rowStart(row) + column : rowStart(column) + row;
}

/** The rows and columns at these rising indices. */
export function submatrix(matrix: Float64Array, indices: readonly number[]): Float64Array {
  const part = symmetricMatrix(indices.length);
  for (let row = 0, at = 0; row < indices.length; row++) {
    const start = rowStart(indices[row]);
    for (let column = 0; column <= row; column++) part[at++] = matrix[start + indices[column]];
  }
  return part;
}

export function dot(
  left: Float64Array,
  leftFrom: number,
  right: Float64Array,
  rightFrom: number,
  count: number,
): number {
  let total = 0;
  for (let index = 0; index < count; index++) {
    total += left[leftFrom + index] * right[rightFrom + index];
  }
  return total;
}

/** A = L Lᵀ, for a symmetric positive definite A. */
export class Cholesky {
  private constructor(
    private readonly lower: Float64Array,
    readonly size: number,
  ) {}

  /** Overwrites the matrix with its factor. Null if it is not positive definite. */
  static factor(matrix: Float64Array, size: number): Cholesky | null {
    for (let row = 0; row < size; row++) {
      const start = rowStart(row);
      for (let column = 0; column < row; column++) {
        const other = rowStart(column);
        matrix[start + column] =
          (matrix[start + column] - dot(matrix, start, matrix, other, column)) /
          matrix[other + column];
      }
      const pivot = matrix[start + row] - dot(matrix, start, matrix, start, row);
      if (!(pivot > 0)) return null;
      matrix[start + row] = Math.sqrt(pivot);
    }
    return new Cholesky(matrix, size);
  }

  /** Overwrites b with L⁻¹ b. */
  forward(values: Float64Array): void {
    const { lower, size } = this;
    for (let row = 0; row < size; row++) {
      const start = rowStart(row);
      values[row] = (values[row] - dot(lower, start, values, 0, row)) / lower[start + row];
    }
  }

  /** A⁻¹ b. */
  solve(rightSide: Float64Array): Float64Array {
    const { lower, size } = this;
    const values = rightSide.slice();
    this.forward(values);
    for (let row = size - 1; row >= 0; row--) {
      const start = rowStart(row);
      const solved = (values[row] /= lower[start + row]);
      for (let column = 0; column < row; column++) values[column] -= lower[start + column] * solved;
    }
    return values;
  }

  /** A⁻¹ = L⁻ᵀ L⁻¹. */
  inverse(): Float64Array {
    const { lower, size } = this;
    // Column c of L⁻¹ is zero above row c, so only its tail is solved for and kept.
    const tails = Array.from({ length: size }, (_, column) => {
      const tail = new Float64Array(size - column);
      for (let row = column; row < size; row++) {
        const known = dot(lower, rowStart(row) + column, tail, 0, row - column);
        tail[row - column] = (Number(row === column) - known) / lower[rowStart(row) + row];
      }
      return tail;
    });
    const inverse = symmetricMatrix(size);
    for (let row = 0, at = 0; row < size; row++) {
      for (let column = 0; column <= row; column++) {
        inverse[at++] = dot(tails[row], 0, tails[column], row - column, size - row);
      }
    }
    return inverse;
  }
}
