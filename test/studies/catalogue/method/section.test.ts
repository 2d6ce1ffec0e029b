import fc from 'fast-check';
import geodesic from 'geographiclib-geodesic';
import { describe, expect, test } from 'vitest';
import { Random } from '#core/random';
import { fitLine } from '#core/statistics';
import { fitDip } from '#studies/catalogue/method/dip';
import { drawnDipDeg } from '#studies/catalogue/method/drawn-line';
import { insideTest, selectEvents } from '#studies/catalogue/method/filter';
import { projectOnto } from '#studies/catalogue/method/section';
import { madeUpCatalogue, madeUpSlab } from '#test/made-up-catalogue';

describe('the fitted dip', () => {
  test('of a slab with 8% stray shallow events is within 1°, where least squares is not', () => {
    const dips = fc.double({ min: 5, max: 70, noNaN: true });
    const recovered = fc.property(fc.nat(), dips, (seed, dipDeg) => {
      const { alongKm, depthKm } = madeUpSlab(seed, { count: 500, dipDeg, deviationKm: 2.5 });
      const fit = fitDip(alongKm, depthKm).value;
      expect(Math.abs(fit.dipDeg - dipDeg)).toBeLessThan(1);
      expect(Math.abs(fit.thicknessKm / (2.5 * Math.sqrt(12)) - 1)).toBeLessThan(0.15);
    });
    fc.assert(recovered, { seed: 1985, numRuns: 40 });
    const { alongKm, depthKm } = madeUpSlab(1, { count: 2000, dipDeg: 30, deviationKm: 2.5 });
    expect(Math.atan(fitLine(alongKm, depthKm).slope) * (180 / Math.PI)).toBeLessThan(29);
  });

  test('is negative against the azimuth, and a uniform layer has its own thickness', () => {
    const random = new Random(4);
    const alongKm = Array.from({ length: 3000 }, () => random.uniform(0, 100));
    const depthKm = alongKm.map((km) => 110 - km + random.uniform(-4, 4) * Math.SQRT2);
    const { dipDeg, thicknessKm } = fitDip(alongKm, depthKm).value;
    expect(dipDeg).toBeCloseTo(-45, 0);
    expect(thicknessKm).toBeCloseTo(8, 0);
  });

  test('of a vertical fault is 90°, with a narrow interval', () => {
    const random = new Random(9);
    const depthKm = Array.from({ length: 300 }, () => random.uniform(2, 18));
    const { dipDeg, dipRangeDeg } = fitDip(
      depthKm.map(() => random.normal(10, 0.3)),
      depthKm,
    ).value;
    expect(Math.abs(dipDeg)).toBeGreaterThan(89);
    expect(dipRangeDeg[1] - dipRangeDeg[0]).toBeLessThan(2);
  });

  test('lies in its bootstrap interval about 95% of the time', () => {
    const hits = Array.from({ length: 60 }, (_, seed) => {
      const { alongKm, depthKm } = madeUpSlab(seed, { count: 120, dipDeg: 25, deviationKm: 2 });
      const [low, high] = fitDip(alongKm, depthKm).value.dipRangeDeg;
      return low < 25 && 25 < high;
    }).filter(Boolean).length;
    expect(hits).toBeGreaterThanOrEqual(52);
  });

  test('is refused for few events or a round cloud, and flagged for a held depth', () => {
    const random = new Random(2);
    const cloud = () => Array.from({ length: 400 }, () => random.normal(20, 3));
    expect(fitDip([1, 2, 3], [1, 2, 3]).problem.code).toBe('few-in-section');
    expect(fitDip(cloud(), cloud()).problem.code).toBe('no-direction');
    expect(fitDip(Array(9).fill(3), Array(9).fill(5)).problem.code).toBe('no-direction');
    expect(fitDip(cloud(), Array(400).fill(5)).value.caveats[0].code).toBe('one-depth');
  });
});

test('a drawn line dips the same way whichever end came first', () => {
  const [from, to] = [
    { alongKm: 0, depthKm: 10 },
    { alongKm: 20, depthKm: 30 },
  ];
  expect(drawnDipDeg({ from, to, thicknessKm: 1 })).toBeCloseTo(45);
  expect(drawnDipDeg({ from: to, to: from, thicknessKm: 1 })).toBeCloseTo(45);
  expect(drawnDipDeg({ from, to: from, thicknessKm: 1 })).toBeNull();
});

test('a section takes half its width to either side, across the date line', () => {
  const start = { latitude: -20, longitude: 179.8 };
  const at = (alongKm: number, rightKm: number) => {
    const { WGS84 } = geodesic.Geodesic;
    const foot = WGS84.Direct(start.latitude, start.longitude, 80, 1000 * alongKm);
    const { lat2, lon2 } = WGS84.Direct(foot.lat2, foot.lon2, foot.azi2 + 90, 1000 * rightKm);
    return { latitude: lat2, longitude: lon2, depthKm: 10 };
  };
  const places = [at(60, 9.9), at(99, -9.9), at(60, 10.1), at(-1, 0), at(101, 0)];
  const { alongKm } = projectOnto({ start, azimuthDeg: 80, lengthKm: 100, widthKm: 20 }, places);
  expect(alongKm).toEqual([expect.closeTo(60, 2), expect.closeTo(99, 2)]);
});

describe('a filter', () => {
  const corners = (...pairs: number[][]) =>
    pairs.map(([longitude, latitude]) => ({ longitude, latitude }));

  test('has a polygon that may be concave and cross the date line', () => {
    const isInside = insideTest(corners([178, 0], [-178, 0], [-178, 4], [180, 1], [178, 4]));
    const tried = corners([179.9, 0.5], [-178.2, 3], [180, 3], [0, 0.5], [177, 1]);
    expect(tried.map(isInside)).toEqual([true, true, false, false, false]);
  });

  test('keeps its limits, and drops an event that lacks what is limited', () => {
    const [base] = madeUpCatalogue(1, 1);
    const events = [
      { ...base, id: 'a', magnitude: 2, quality: 'B', type: 'tremor', depthKm: 10 },
      { ...base, id: 'b', magnitude: null, quality: null, type: null, depthKm: 20 },
      { ...base, id: 'c', magnitude: 3, quality: 'C', type: 'A', timeUs: base.timeUs + 1 },
    ] as const;
    const ids = (filter) =>
      selectEvents(events, filter)
        .map(({ id }) => id)
        .join('');
    expect(ids({})).toBe('abc');
    expect(ids({ minMagnitude: 2 })).toBe('ac');
    expect(ids({ maxMagnitude: 2 })).toBe('a');
    expect(ids({ worstQuality: 'B' })).toBe('a');
    expect(ids({ types: [null, 'A'] })).toBe('bc');
    expect(ids({ toUs: base.timeUs, minDepthKm: 20 })).toBe('b');
  });
});
