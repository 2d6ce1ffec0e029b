import { expect } from 'vitest';

/** A function of time in seconds, sampled from zero. */
export function sampled(count: number, rateHz: number, valueAt: (timeS: number) => number) {
  return Float64Array.from({ length: count }, (_, index) => valueAt(index / rateHz));
}

export function expectClose(
  found: ArrayLike<number>,
  expected: ArrayLike<number>,
  tolerance: number,
) {
  expect(found.length).toBe(expected.length);
  const errors = Array.from(found, (value, index) => Math.abs(value - expected[index]));
  expect(errors.reduce((most, error) => Math.max(most, error), 0)).toBeLessThanOrEqual(tolerance);
}
