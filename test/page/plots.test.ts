import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verbatim } from '#core/text';
import { extentOf, histogram } from '#figures/plot-content';
import { sequential } from '#figures/scales';
import { linearTicks, logTicks, numberTicks, timeTicks } from '#figures/ticks';

const us = (iso: string) => Date.parse(`${iso}Z`) * 1000;
const labels = (from: string, to: string) =>
  timeTicks(us(from), us(to), 4).map(({ label }) => label);

test('time ticks fall on round UTC times, and name the day at midnight', () => {
  expect(labels('1950-03-28T22:30', '1950-03-29T01:30')).toEqual(['23:00', '1950-03-29', '01:00']);
  expect(labels('1981-11-15T00:00', '1982-08-01T00:00')).toEqual(['1982-01', '1982-04', '1982-07']);
});

test('time ticks stay inside the axis and do not crowd it', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -2e9, max: 2e9 }),
      fc.integer({ min: 0, max: 95 }),
      (fromS, power) => {
        const [fromUs, toUs] = [fromS * 1e6, (fromS + 10 ** (power / 10)) * 1e6];
        const ticks = timeTicks(fromUs, toUs, 6);
        expect(ticks.length).toBeGreaterThan(0);
        expect(ticks.length).toBeLessThanOrEqual(7);
        expect(ticks.every(({ value }) => value >= fromUs && value <= toUs)).toBe(true);
      },
    ),
    { seed: 1 },
  );
});

test('ticks are round even where the ends of the axis are not', () => {
  expect(linearTicks(0.3314, 1.1088, 4)).toEqual([0.4, 0.6, 0.8, 1]);
  expect(linearTicks(-0.14, 21.14, 5)).toEqual([0, 5, 10, 15, 20]);
  expect(linearTicks(0, 2.1, 10, { integer: true })).toEqual([0, 1, 2]);
  expect(linearTicks(0, 360, 10, { step: 90 })).toEqual([0, 90, 180, 270, 360]);
});

test('log ticks thin out as the decades grow', () => {
  expect(logTicks(0.15, 12, 8)).toEqual([0.2, 0.5, 1, 2, 5, 10]);
  expect(logTicks(1e8, 1e14, 3)).toEqual([1e8, 1e10, 1e12, 1e14]);
});

test('a value on the edge of a bin counts in the bin that starts there', () => {
  const bars = histogram([0.3, 0.39, 0.29, -0.1, NaN], 0.1);
  expect(bars.map(({ x, y }) => `${x.toFixed(2)}: ${y}`)).toEqual([
    '-0.05: 1',
    '0.25: 1',
    '0.35: 2',
  ]);
});

test('axes make room for error bars, but not for what a log axis cannot show', () => {
  const label = verbatim('');
  const series = [
    {
      label,
      kind: 'scatter' as const,
      points: [
        { x: 1, y: 2, xError: 3, yError: 3 },
        { x: 1, y: 1 },
      ],
    },
  ];
  const content = { x: { label }, y: { label, scale: 'log' as const }, series };
  expect([extentOf(content, 'x'), extentOf(content, 'y')]).toEqual([
    [-2, 4],
    [1, 5],
  ]);
});

test('the sequential scale keeps its order in grey', () => {
  const luminances = Array.from({ length: 21 }, (_, step) => {
    const [red, green, blue] = sequential(step / 20)
      .match(/\d+/g)!
      .map((value) => (Number(value) / 255) ** 2.2);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  });
  expect(luminances).toEqual([...luminances].sort((a, b) => b - a));
});

test('the labels of an axis are all plain, or all powers of ten', () => {
  const labels = (...range) => numberTicks({ scale: 'log' }, ...range, 4).map(({ label }) => label);
  expect(labels(1e4, 1e7)).toEqual(['10⁴', '10⁵', '10⁶', '10⁷']);
  expect(labels(1e-5, 1e-2)).toEqual(['10⁻⁵', '10⁻⁴', '10⁻³', '10⁻²']);
  expect(labels(0.1, 100)).toEqual(['0.1', '1', '10', '100']);
});
