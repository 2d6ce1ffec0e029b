import { expect, test } from 'vitest';
import { studentTest, summariseGroup, twoSidedP } from '#core/student-t';

test("Student's sleep data, taken as two groups, give the textbook t", () => {
  const first = summariseGroup([0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2]);
  const second = summariseGroup([1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4]);
  const { t, freedom, p } = studentTest(first, second);
  expect(t).toBeCloseTo(-1.8608, 4);
  expect(freedom).toBe(18);
  expect(p).toBeCloseTo(0.07919, 5);
});

test('one degree of freedom has the tails of a Cauchy distribution', () => {
  for (const t of [0.3, 1, 12.706])
    expect(twoSidedP(t, 1)).toBeCloseTo(1 - (2 * Math.atan(t)) / Math.PI, 6);
});

test('a lone value, or groups without spread, give no test', () => {
  expect(summariseGroup([])).toBeNull();
  expect(studentTest(summariseGroup([1]), summariseGroup([2, 3]))).toBeNull();
  expect(studentTest(summariseGroup([1, 1]), summariseGroup([2, 2]))).toBeNull();
});
