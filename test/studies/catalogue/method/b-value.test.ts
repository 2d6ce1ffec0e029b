import { expect, test } from 'vitest';
import { mean, rootMeanSquare } from '#core/statistics';
import { estimateB } from '#studies/catalogue/method/b-value';
import { binMagnitudes } from '#studies/catalogue/method/magnitude-bins';
import { madeUpMagnitudes } from '#test/made-up-catalogue';

const bOf = (magnitudes: number[], completeness?: number) =>
  estimateB(binMagnitudes(magnitudes), completeness);
const repeated = (counts: Record<number, number>) =>
  Object.entries(counts).flatMap(([magnitude, count]) => Array(count).fill(Number(magnitude)));
const GRADUAL = { halfWay: 1.5, width: 0.2, shape: 'normal' } as const;

test('b and its error follow the formulas, worked by hand', () => {
  // Mean 2.07; b = 0.434294 / (2.07 − 1.95). Squares sum to 0.61, so the mean is ± 0.0078496.
  const { b, bError, a, count } = bOf(repeated({ 1.9: 7, 2: 50, 2.1: 30, 2.2: 20 }), 2).value;
  expect(b).toBeCloseTo(3.61912, 4);
  expect(bError).toBeCloseTo(2.302585 * 3.61912 ** 2 * 0.0078496, 4);
  expect([count, a]).toEqual([100, expect.closeTo(2 + 2 * 3.61912, 3)]);
});

test.each([
  ['normal', 0.8],
  ['normal', 1.3],
  ['logistic', 1],
  ['ramp', 1],
] as const)('under a gradual %s limit, b = %f comes out within 0.07', (shape, b) => {
  const errors = Array.from({ length: 8 }, (_, seed) => {
    const magnitudes = madeUpMagnitudes(seed, 10_000, b, { ...GRADUAL, shape });
    return bOf(magnitudes).value.b - b;
  });
  expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.07);
  // The half-bin term of the formula alone leaves b low by 0.75% at b = 1.3.
  expect(Math.abs(mean(errors)) / b).toBeLessThan(0.025);
});

test('the stated error is the scatter from one catalogue to the next', () => {
  const scores = Array.from({ length: 60 }, (_, seed) => {
    const { b, bError } = bOf(madeUpMagnitudes(seed, 1000, 1, GRADUAL)).value;
    return (b - 1) / bError;
  });
  expect(rootMeanSquare(scores)).toBeGreaterThan(0.75);
  expect(rootMeanSquare(scores)).toBeLessThan(1.35);
});

test('a sharp cut is its own Mc, in tenths or in halves', () => {
  const sharp = (halfWay: number) =>
    madeUpMagnitudes(3, 3000, 1, { ...GRADUAL, halfWay, width: 0 });
  expect(bOf(sharp(1.95)).value.completeness).toBe(2);
  const bins = binMagnitudes(sharp(2.75).map((magnitude) => Math.round(2 * magnitude) / 2));
  expect([bins.step, estimateB(bins).value.completeness]).toEqual([0.5, 3]);
});

test('codes for an unknown magnitude do not move b', () => {
  const magnitudes = madeUpMagnitudes(5, 2000, 1, GRADUAL);
  const coded = [...magnitudes, ...repeated({ 0: 3000 }), -9.9];
  expect(bOf(coded).value.b).toBe(bOf(magnitudes).value.b);
});

test('too few events, or one magnitude for all, give no b', () => {
  expect(bOf([]).problem.code).toBe('few-magnitudes');
  expect(bOf(madeUpMagnitudes(1, 49, 1, GRADUAL)).problem.code).toBe('few-magnitudes');
  expect(bOf(madeUpMagnitudes(1, 500, 1, GRADUAL), 3.5).problem.code).toBe('few-complete');
  expect(bOf(repeated({ 2.3: 200 })).problem.code).toBe('narrow-magnitudes');
});

test('counts that are no straight line are flagged', () => {
  const level = Array.from({ length: 900 }, (_, index) => 1 + (index % 30) / 10);
  expect(bOf(level, 1).value.caveats.map(({ code }) => code)).toEqual(['not-gutenberg-richter']);
  expect(bOf(madeUpMagnitudes(2, 3000, 1, GRADUAL)).value.caveats).toEqual([]);
});

const truncated = (magnitudes: number[], max: number, completeness?: number) =>
  estimateB(
    binMagnitudes(
      magnitudes.filter((magnitude) => magnitude <= max),
      max,
    ),
    completeness,
  );

test('under an upper limit, counts that follow the law exactly give its b and a', () => {
  // Each bin holds 0.8 of the last: the whole law has a mean of 4 bins, and 3125 events.
  const exact = repeated({ 2: 625, 2.1: 500, 2.2: 400, 2.3: 320, 2.4: 256 });
  const { b, a, caveats } = truncated(exact, 2.4, 2).value;
  expect(b).toBeCloseTo(Math.LOG10E / 0.45, 6);
  expect([10 ** (a - 2 * b), caveats]).toEqual([expect.closeTo(3125, 3), []]);
  expect(truncated(exact, 20, 2).value.b).toBeCloseTo(bOf(exact, 2).value.b, 6);
  expect(truncated(repeated({ 2: 30, 2.1: 40, 2.2: 50 }), 2.2, 2).problem.code).toBe(
    'counts-do-not-fall',
  );
});

test.each([
  ['in tenths', 0],
  ['finer than their bins', 0.0999],
])('an upper limit on magnitudes %s biases neither b nor its error', (_, spread) => {
  const fits = Array.from({ length: 30 }, (_, seed) => {
    const magnitudes = madeUpMagnitudes(seed, 4000, 1, GRADUAL).map(
      (magnitude, at) => Math.round(10 * magnitude) / 10 + spread * (((at * 0.618) % 1) - 0.5),
    );
    return truncated(magnitudes, 3).value;
  });
  const scores = fits.map(({ b, bError }) => (b - 1) / bError);
  expect(Math.abs(mean(fits.map(({ b }) => b)) - 1)).toBeLessThan(0.04);
  expect(rootMeanSquare(scores)).toBeGreaterThan(0.7);
  expect(rootMeanSquare(scores)).toBeLessThan(1.4);
});
