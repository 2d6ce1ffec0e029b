import { expect, test } from 'vitest';
import { pointAtOffset } from '#core/geodesy';
import { Random } from '#core/random';
import { extent } from '#core/statistics';
import { accumulate, momentNm } from '#studies/catalogue/method/history';
import { smoothedMap } from '#studies/catalogue/method/smoothed-map';
import { madeUpCatalogue } from '#test/made-up-catalogue';

const MIDDLE = { latitude: -18, longitude: 179.95 };
const at = (eastKm: number, northKm = 0) => pointAtOffset(MIDDLE, { eastKm, northKm });

function valueAt(map, place) {
  const [column, row] = map.nodeOf(place);
  return map.values[column + map.columns * row];
}

test('between two samples the map is the logistic curve that Gaussian weights make', () => {
  const map = smoothedMap(
    [
      { ...at(-10), value: 0 },
      { ...at(10), value: 1 },
    ],
    10,
  );
  for (const eastKm of [-15, -5, 0, 5, 15]) {
    expect(valueAt(map, at(eastKm))).toBeCloseTo(1 / (1 + Math.exp(-eastKm / 5)), 1);
  }
});

test('it is blank beyond twice the smoothing from every sample', () => {
  const map = smoothedMap(
    [
      { ...at(-50), value: 3 },
      { ...at(50), value: 7 },
    ],
    10,
  );
  const values = [at(-32), at(-28), at(0), at(50, 18), at(50, 22)].map((place) =>
    valueAt(map, place),
  );
  expect(values).toEqual([expect.closeTo(3, 9), NaN, NaN, expect.closeTo(7, 9), NaN]);
});

test('it gives back a plane within dense samples, and never leaves their range', () => {
  const random = new Random(3);
  const samples = Array.from({ length: 20_000 }, () => {
    const [eastKm, northKm] = [random.uniform(-50, 50), random.uniform(-50, 50)];
    return { ...at(eastKm, northKm), value: eastKm + 2 * northKm };
  });
  const map = smoothedMap(samples, 4);
  expect(Math.abs(valueAt(map, at(20, -30)) + 40)).toBeLessThan(1.5);
  expect(extent(map.values).every((value) => Math.abs(value) <= 150)).toBe(true);
});

test('moment adds up from what was measured, or else from the magnitude', () => {
  const [base] = madeUpCatalogue(1, 1);
  const events = [
    { ...base, magnitude: 6 },
    { ...base, magnitude: null },
    { ...base, values: { moment_nm: 1e18 } },
  ];
  // Mw 6 is 1.259e18 N·m.
  expect(accumulate(events, momentNm).map(({ total }) => (total / 1e18).toFixed(3))).toEqual([
    '1.259',
    '2.259',
  ]);
});
