import { expect, test } from 'vitest';
import { Random } from '#core/random';
import { fitLine, mean, quantile, sampleDeviation } from '#core/statistics';

test("the first of Anscombe's quartet gives its published line", () => {
  const fit = fitLine(
    [10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5],
    [8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68],
  );
  expect(fit.slope).toBeCloseTo(0.5, 3);
  expect(fit.intercept).toBeCloseTo(3, 2);
  expect(fit.slopeError).toBeCloseTo(0.118, 3);
  expect(fit.correlation).toBeCloseTo(0.816, 3);
});

test('seeded noise has the mean, deviation and tail of a Gaussian', () => {
  const random = new Random(7);
  const draws = Array.from({ length: 50_000 }, () => random.normal(3, 2));
  expect(mean(draws)).toBeCloseTo(3, 1);
  expect(sampleDeviation(draws)).toBeCloseTo(2, 1);
  expect(quantile(draws, 0.975)).toBeCloseTo(3 + 2 * 1.96, 1);
});
