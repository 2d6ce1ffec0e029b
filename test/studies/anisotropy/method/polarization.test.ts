import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mediumOf } from '#campaign/travel-time/method/medium-of';
import { pointAtOffset } from '#core/geodesy';
import { Random } from '#core/random';
import { studentTest } from '#core/student-t';
import { attributesOf, sphereRadius } from '#studies/anisotropy/method/attributes';
import { axialGapDeg, axialMean, roseCounts } from '#studies/anisotropy/method/axial';
import {
  fitBackus,
  mainHeadWaves,
  velocityClasses,
  type Passage,
} from '#studies/anisotropy/method/azimuthal-velocity';
import {
  angleFromCrackNormalDeg,
  checkRecord,
  sRayAt,
} from '#studies/anisotropy/method/record-checks';
import { publishedRows } from '#test/published';

const RAD = Math.PI / 180;
const near = (values: Record<string, number>) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, expect.closeTo(value, 4)]),
  );

/** Whole cycles of north, east and up as functions of phase. */
function motionOf(at: (phase: number) => number[]) {
  const [north, east, up] = [0, 1, 2].map((axis) =>
    Float64Array.from({ length: 48 }, (_, index) => at((2 * Math.PI * (index - 24)) / 48)[axis]),
  );
  return { north, east, up };
}

test('a line in any direction has that direction, and every linearity at 1', () => {
  const isLinear = fc.property(
    fc.integer({ min: 1, max: 359 }),
    fc.integer({ min: -80, max: 80 }),
    (azimuthDeg, inclinationDeg) => {
      const level = Math.cos(inclinationDeg * RAD);
      const axis = [
        level * Math.cos(azimuthDeg * RAD),
        level * Math.sin(azimuthDeg * RAD),
        Math.sin(inclinationDeg * RAD),
      ];
      const found = attributesOf(
        motionOf((phase) => axis.map((part) => 3 * part * Math.cos(phase))),
        azimuthDeg - 30,
      );
      expect(found).toMatchObject(
        near({
          azimuthDeg,
          inclinationDeg,
          incidenceDeg: 90 - Math.abs(inclinationDeg),
          rectilinearity: 1,
          linearity: 1,
          planarity: 1,
          globalPolarization: 1,
          correlationLinearity: 1,
          planesInclinationDeg: Math.abs(inclinationDeg),
          fastLinearity: 0.75 * level ** 2,
          slowLinearity: 0.25 * level ** 2,
          amplitude: 3 / Math.SQRT2,
        }),
      );
      expect(axialGapDeg(found.planesAzimuthDeg, azimuthDeg)).toBeCloseTo(0, 4);
    },
  );
  fc.assert(isLinear, {
    seed: 1988,
    numRuns: 100,
    examples: [
      [90, 40],
      [180, -25],
    ],
  });
});

test('a circle, a sphere and an ellipsoid with axes 4, 2 and 1 have their closed forms', () => {
  const shape = (a: number, b: number, c: number) =>
    attributesOf(
      motionOf((phase) => [a * Math.cos(phase), b * Math.sin(phase), c * Math.cos(2 * phase)]),
      0,
    );
  expect(shape(1, 1, 0)).toMatchObject(
    near({
      rectilinearity: 0.5,
      linearity: 0,
      planarity: 1,
      globalPolarization: 0.5,
      correlationLinearity: 0,
    }),
  );
  expect(shape(1, 1, 1)).toMatchObject(
    near({ rectilinearity: 0, planarity: 0, globalPolarization: 0, ellipticity31: 1 }),
  );
  expect(shape(4, 2, 1)).toMatchObject(
    near({
      rectilinearity: 27 / 32,
      linearity: 0.5,
      planarity: 0.9,
      ellipticity21: 0.5,
      ellipticity31: 0.25,
      ellipticity32: 0.5,
      globalPolarization: Math.sqrt(3 / 7),
      fastLinearity: 12 / 21,
      slowLinearity: 0,
      correlationLinearity: (12 / 20) * (15 / 17) * (3 / 5),
    }),
  );
});

test('the full sphere runs from 0 below, through 1 at the horizon, to √3 above', () => {
  expect([-90, -30, 0, 30, 90].map(sphereRadius)).toEqual(
    [0, 1 / Math.sqrt(3), 1, Math.SQRT2, Math.sqrt(3)].map((value) => expect.closeTo(value)),
  );
});

test.each([1, -1])(
  'P of polarity %i gives its back-azimuth; S its signal to noise, and the gains',
  (polarity) => {
    const series = (p: number, level: number) =>
      Float64Array.from({ length: 600 }, (_, index) => {
        const wave = Math.sin((2 * Math.PI * index) / 13);
        return wave * (index < 200 ? polarity * p : index < 400 ? level : 4 * level);
      });
    // From the south-west the ground moves north-east and up together.
    const motion = {
      startS: -4,
      samplingRateHz: 100,
      north: series(Math.cos(50 * RAD), 3),
      east: series(Math.sin(50 * RAD), 2),
      up: series(2, 0),
    };
    expect(checkRecord(motion, -3.5, 0.13)).toMatchObject({
      ...near({ pBackAzimuthDeg: 230, snr: 16, gainImbalance: 0.2 }),
      snrClass: 'A',
    });
  },
);

test("the traced ray bends toward the vertical under a slow layer, by Snell's law", () => {
  const layers = [
    { topKm: 0, vpKmS: 3.5, vsKmS: 2 },
    { topKm: 2, vpKmS: 7, vsKmS: 4 },
  ];
  const [above, below] = [Math.asin(Math.sin(50 * RAD) / 2), 50 * RAD];
  const receiver = { latitude: 17, longitude: -100, depthKm: 0 };
  const eastKm = 2 * Math.tan(above) + 10 * Math.tan(below);
  const ray = sRayAt(
    mediumOf({ layers }),
    { ...pointAtOffset(receiver, { eastKm, northKm: 0 }), depthKm: 12 },
    receiver,
  );
  expect(ray.incidenceDeg).toBeCloseTo(above / RAD, 1);
  expect(ray.lengthKm).toBeCloseTo(2 / Math.cos(above) + 10 / Math.cos(below), 1);
  expect([angleFromCrackNormalDeg(130, 30, 40), angleFromCrackNormalDeg(220, 30, 40)]).toEqual([
    expect.closeTo(60),
    expect.closeTo(90),
  ]);
});

test('directions of 89° and −89° average to 90°, and crossed ones to nothing', () => {
  expect(axialMean([89, -89])).toMatchObject({
    meanDeg: expect.closeTo(90),
    spreadDeg: expect.closeTo(1, 2),
  });
  expect(axialMean([10, 100])).toBeNull();
  expect(roseCounts([5, 185, -1, 45])).toEqual([2, 0, 1, 0, 0, 0, 0, 0, 1]);
});

test('in Guerrero only the step from 1990 to 1991 is significant, with t = 4.05', () => {
  const years = publishedRows('resources/examples/guerrero-anisotropy/yearly-delays.csv').map(
    (row) => ({
      year: row.year,
      count: row.count,
      mean: row.delay_s,
      deviation: row.delay_sd_s,
    }),
  );
  const steps = years
    .slice(1)
    .map((year, index) => ({ year: year.year, ...studentTest(years[index], year)! }));
  expect(steps.filter(({ p }) => p < 0.05)).toMatchObject([
    { year: 1991, t: expect.closeTo(4.05, 2), p: expect.closeTo(0.001, 3) },
  ]);
});

test("Backus's fit finds a known fast direction, and refuses bunched azimuths", () => {
  const at = (azimuthDeg: number) => ({
    azimuthDeg,
    velocityKmS: Math.sqrt(64 + 3 * Math.cos(2 * (azimuthDeg - 70) * RAD)),
  });
  const fit = fitBackus(Array.from({ length: 15 }, (_, index) => at(23 * index)))!;
  expect(fit.coefficients).toEqual(
    [64, 3 * Math.cos(140 * RAD), 3 * Math.sin(140 * RAD), 0, 0].map((value) =>
      expect.closeTo(value, 6),
    ),
  );
  expect(fit).toMatchObject({ fastDeg: 70, anisotropyPercent: expect.closeTo(4.69, 2) });
  expect(fitBackus(Array.from({ length: 15 }, (_, index) => at(2 * index)))).toBeNull();
  expect(fitBackus(Array.from({ length: 40 }, (_, index) => at(3 * index)))).toBeNull();
  expect(fit.p).toBeLessThan(1e-6);
});

test('in rock without anisotropy, one Backus fit in twenty is significant at 95%', () => {
  const random = new Random(65);
  const chances = Array.from(
    { length: 400 },
    () =>
      fitBackus(
        Array.from({ length: 12 }, (_, index) => ({
          azimuthDeg: 15 * index,
          velocityKmS: random.normal(8, 0.1),
        })),
      )!.p,
  );
  expect(chances.filter((p) => p < 0.05).length / 400).toBeCloseTo(0.05, 1.3);
  expect(chances.filter((p) => p < 0.5).length / 400).toBeCloseTo(0.5, 1);
});

test('only the head waves of the commonest refractor are fitted', () => {
  const passages = [null, null, null, 6.1, 8, 8.001].map((kmS) => ({
    headWaveKmS: kmS,
    refractorKmS: kmS,
  }));
  expect(mainHeadWaves(passages as Passage[])).toEqual(passages.slice(4));
});

test('a sector has the apparent velocity of its head waves', () => {
  const passages = [100, 140, 170].flatMap((km) =>
    [
      [10, 8.2],
      [100, 7.8],
    ].map(([backAzimuthDeg, kmS]) => ({
      backAzimuthDeg,
      epicentralKm: km,
      hypocentralKm: km,
      travelS: 5 + km / kmS,
      residualS: 0,
    })),
  );
  expect(velocityClasses(passages, 'backAzimuthDeg')).toMatchObject([
    { from: 0, to: 30, apparentKmS: expect.closeTo(8.2) },
    { from: 90, to: 120, apparentKmS: expect.closeTo(7.8) },
  ]);
});
