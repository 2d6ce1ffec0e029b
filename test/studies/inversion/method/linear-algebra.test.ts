import fc from 'fast-check';
import { inverse, Matrix, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { Random } from '#core/random';
import { Cholesky, symmetricIndex } from '#studies/inversion/method/cholesky';
import { constrainedInverse, solveConstrained } from '#studies/inversion/method/constraints';

function randomMatrix(random: Random, rows: number, columns: number): Matrix {
  return Matrix.rand(rows, columns, { random: () => random.normal() });
}

function factorOf(matrix: Matrix): Cholesky | null {
  const lower = matrix.to2DArray().flatMap((row, index) => row.slice(0, index + 1));
  return Cholesky.factor(Float64Array.from(lower), matrix.rows);
}

function expectSymmetric(packed: Float64Array, expected: Matrix, decimals: number): void {
  expected.to2DArray().forEach((values, row) => {
    values.forEach((value, column) => {
      expect(packed[symmetricIndex(row, column)]).toBeCloseTo(value, decimals);
    });
  });
}

test('solutions and inverses agree with those of an LU decomposition', () => {
  const agrees = fc.property(fc.integer(), fc.integer({ min: 1, max: 9 }), (seed, size) => {
    const random = new Random(seed);
    const design = randomMatrix(random, size + 5, size);
    const matrix = design.transpose().mmul(design);
    const rightSide = randomMatrix(random, size, 1);
    const factor = factorOf(matrix)!;
    const expected = solve(matrix, rightSide).to1DArray();
    factor.solve(Float64Array.from(rightSide.to1DArray())).forEach((value, index) => {
      expect(value).toBeCloseTo(expected[index], 8);
    });
    expectSymmetric(factor.inverse(), inverse(matrix), 8);
  });
  fc.assert(agrees, { seed: 1, numRuns: 30 });
});

test('a matrix that is not positive definite has no factor', () => {
  expect(Cholesky.factor(Float64Array.of(1, 2, 1), 2)).toBeNull();
});

test('order constraints pool the values that break them, as isotonic regression does', () => {
  const rising = [0, 1, 2, 3].map((above) => ({
    terms: [[above + 1, 1] as const, [above, -1] as const],
    bound: 0,
    isEquality: false,
  }));
  const solution = solveConstrained(
    factorOf(Matrix.eye(5))!,
    Float64Array.of(1, 5, 4, 0, 7),
    rising,
  );
  [1, 3, 3, 3, 7].forEach((value, index) => expect(solution![index]).toBeCloseTo(value, 10));
});

test('a zero mean turns the identity into the centring matrix', () => {
  const terms = [0, 1, 2, 3].map((column) => [column, 1] as const);
  const centring = Matrix.eye(4).sub(0.25);
  const found = constrainedInverse(factorOf(Matrix.eye(4))!, [
    { terms, bound: 0, isEquality: true },
  ]);
  expectSymmetric(found, centring, 12);
});
