import { expect, test } from 'vitest';
import { roseTable } from '#studies/anisotropy/figures/rose-table';

test("a rose's table has the mean, spread and counts that its picture shows", () => {
  const splits = [30, 50].map((fastDeg) => ({ answer: { fastDeg }, isStale: fastDeg === 30 }));
  const { rows } = roseTable(['station'], [{ name: ['ARL'], splits }]);
  // √(−2 ln cos 20°) / 2 is 10.10°.
  expect(rows[1]).toEqual(['ARL', 20, 1, expect.closeTo(40), expect.closeTo(10.1, 1), 2, 1]);
});
