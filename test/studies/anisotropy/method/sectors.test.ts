import { expect, test } from 'vitest';
import { pathBetween } from '#campaign/event-records/method/plan';
import { pointToward } from '#core/geodesy';
import { signalOf, straightIncidenceDeg } from '#studies/anisotropy/method/record-checks';
import {
  sectorsByIncidence,
  timeLine,
  velocityResidualKmS,
} from '#studies/anisotropy/method/sectors';

/** An even count of passages with that mean and sample deviation, from a sector and its opposite. */
function cell(
  count: number,
  mean: number,
  deviation: number,
  azimuthDeg: number,
  incidenceDeg: number,
) {
  return Array.from({ length: count }, (_, at) => ({
    backAzimuthDeg: azimuthDeg + (at % 3 ? 0 : 180),
    incidenceDeg,
    hypocentralKm: 40,
    travelS: 40 / (mean + (at % 2 ? 1 : -1) * deviation * Math.sqrt((count - 1) / count)),
  }));
}

test('39.8 km away and 17.4 km deep is a straight incidence of 66°', () => {
  const station = { latitude: 17, longitude: -100, depthKm: 0 };
  const source = { ...pointToward(station, 70, 39.8), depthKm: 17.4 };
  expect(Math.round(straightIncidenceDeg(pathBetween(source, station)))).toBe(66);
});

test('the printed sectors, 3.624 ± 0.141 (14) and 3.384 ± 0.083 (10), give t = 4.80', () => {
  const [steep, flat] = sectorsByIncidence(
    [
      ...cell(14, 3.624, 0.141, 10, 20),
      ...cell(10, 3.384, 0.083, 100, 39.9),
      ...cell(4, 3.9, 0.1, 10, 40),
      ...cell(2, 3.9, 0.1, 29, 90),
      ...cell(6, 5, 0.1, 10, 19.9),
    ],
    [20, 40, 90],
  );
  // The printed means are rounded to 0.001, which leaves t open by 0.02.
  expect(steep.tests).toMatchObject([{ one: '0–30°', other: '90–120°', freedom: 22 }]);
  expect(Math.abs(steep.tests[0].t - 4.8)).toBeLessThan(0.01);
  expect(flat).toMatchObject({ sectors: [{ name: '0–30°', count: 6 }], tests: [] });
});

test('an early arrival is a positive residual of velocity, and the line has the true slowness', () => {
  expect(velocityResidualKmS({ hypocentralKm: 36, travelS: 9, residualS: -1 })).toBeCloseTo(
    4 - 3.6,
  );
  const passages = [20, 30, 70].map((km) => ({ hypocentralKm: km, travelS: 1.5 + km / 4 }));
  expect(timeLine(passages)).toMatchObject({
    slope: expect.closeTo(0.25),
    intercept: expect.closeTo(1.5),
  });
});

test.each([
  [12.5, 'A', 100],
  [11.5, 'B', 100],
  [6.5, 'C', 100],
  [12.5, 'A', 75],
  [11.5, 'B', 75],
])(
  'a variance %f times that before S is class %s at %i samples a second',
  (ratio, snrClass, rateHz) => {
    // Only the 130 ms on each side may count, so all beyond is loud.
    const north = Float64Array.from({ length: 2 * rateHz }, (_, at) => {
      const timeS = at / rateHz - 1;
      const size = Math.abs(timeS) > 0.14 ? 50 : timeS < 0 ? 1 : Math.sqrt(ratio);
      return at % 2 ? size : -size;
    });
    const motion = { startS: -1, samplingRateHz: rateHz, north, east: north, up: null };
    expect(signalOf(motion)).toEqual({ snr: expect.closeTo(ratio, 6), snrClass });
  },
);
