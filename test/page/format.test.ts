import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  formatCount,
  formatDuration,
  formatNumber,
  formatSignificant,
  formatTime,
} from '#figures/figures';
import { parseNumber } from '#page/state/parse-number';

test('what is unknown shows as a dash', () => {
  for (const format of [formatNumber, formatSignificant, formatCount, formatTime, formatDuration]) {
    expect([format(null), format(NaN)]).toEqual(['–', '–']);
  }
});

test('figures are written as a journal would print them', () => {
  expect([formatNumber(-0.004), formatNumber(-1.256)]).toEqual(['0.00', '−1.26']);
  expect([1e10, 1.204e14, 2.5e-6, 1234].map((value) => formatSignificant(value))).toEqual([
    '10¹⁰',
    '1.2×10¹⁴',
    '2.5×10⁻⁶',
    '1230',
  ]);
  expect(formatCount(15_400)).toBe('15\u202f400');
  expect(formatTime(-500_000, 1)).toBe('1969-12-31 23:59:59.5');
  expect([59.6, 3599, 3720].map(formatDuration)).toEqual(['1 min', '1 h 0 min', '1 h 2 min']);
});

test('any number reads the same with a decimal point or a comma', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(parseNumber(` ${value} `.replace('.', ','))).toBe(Number(String(value)));
    }),
    { seed: 1 },
  );
});

test.each(['', '1,234.5', '1,2,3', '5 km', '0x10', 'Infinity', '1e999', '1 500'])(
  '"%s" is not taken for a number',
  (typed) => {
    expect(parseNumber(typed)).toBeNull();
  },
);
