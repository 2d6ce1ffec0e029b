import { expect, test } from 'vitest';
import { leadingSector } from '#studies/anisotropy/method/axial';
import { roseTable } from '#studies/anisotropy/figures/rose-table';

test("a rose's table has the mean, spread and counts that its picture shows", () => {
  const splits = [30, 50].map((fastDeg) => ({ answer: { fastDeg }, isStale: fastDeg === 30 }));
  const { rows } = roseTable(['station'], [{ name: ['ARL'], splits }]);
  // √(−2 ln cos 20°) / 2 is 10.10°.
  expect(rows[1]).toEqual([
    'ARL',
    20,
    1,
    expect.closeTo(40),
    expect.closeTo(10.1, 1),
    2,
    1,
    expect.toBeOneOf([20, 40]),
    0.5,
    expect.toBeOneOf([30, 50]),
  ]);
});

test('the leading sector is the fullest, and of two as full the nearer to the mean', () => {
  expect(leadingSector([41, 229, 57, 10, 100])).toEqual({
    fromDeg: 40,
    toDeg: 60,
    count: 3,
    share: 0.6,
    meanDeg: 49,
  });
  expect(leadingSector([5, 6, 62, 64, 85]).fromDeg).toBe(60);
  expect(leadingSector([])).toBeNull();
});
