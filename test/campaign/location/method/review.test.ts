import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareOrigins, shiftBetween } from '#campaign/location/method/compare';
import { onLowerHemisphere } from '#campaign/location/method/focal-sphere';
import { localMagnitude, STANDARD_LOCAL_SCALE } from '#campaign/location/method/local-magnitude';
import { wadatiDiagram } from '#campaign/location/method/wadati';
import { bareOrigin } from '#core/origin';
import { Network } from '#core/station';

const ORIGIN_US = -1e14;
const pairsAt = (travelTimesS, vpVs) =>
  travelTimesS.flatMap((timeS, index) => [
    {
      station: `S${index}`,
      phase: 'P',
      weightCode: 0,
      timeUs: ORIGIN_US + Math.round(1e6 * timeS),
    },
    {
      station: `S${index}`,
      phase: 'S',
      weightCode: 0,
      timeUs: ORIGIN_US + Math.round(1e6 * timeS * vpVs),
    },
  ]);

test('the Wadati line gives back any Vp/Vs and the origin time', () => {
  const recovers = fc.property(fc.double({ min: 1.4, max: 2.4, noNaN: true }), (vpVs) => {
    const { fit } = wadatiDiagram(pairsAt([2, 3.5, 5, 9], vpVs));
    expect(fit.vpVs).toBeCloseTo(vpVs, 5);
    expect(Math.abs(fit.originUs - ORIGIN_US)).toBeLessThan(20);
  });
  fc.assert(recovers, { seed: 1933 });
});

test('a late S is flagged alone, and leaves the fit once it is switched off', () => {
  const readings = pairsAt([2, 3, 4, 6, 9], 1.75);
  readings[9].timeUs += 1_500_000;
  expect(wadatiDiagram(readings).points.map(({ isOffLine }) => isOffLine)).toEqual([
    false,
    false,
    false,
    false,
    true,
  ]);
  readings[9].isExcluded = true;
  expect(wadatiDiagram(readings).fit.vpVs).toBeCloseTo(1.75, 5);
});

test('one trusted clock gives no Wadati line', () => {
  const readings = pairsAt([2, 5], 1.75);
  readings[0].isClockUntrusted = true;
  expect(wadatiDiagram(readings)).toMatchObject({ points: [{ station: 'S1' }], fit: null });
});

test('the focal sphere keeps area, and sends upward rays to the antipode', () => {
  // A cap of 60° is half of a hemisphere, so it fills half of the disc.
  expect(onLowerHemisphere(90, 60).east ** 2).toBeCloseTo(0.5, 12);
  expect(onLowerHemisphere(0, 90).north).toBeCloseTo(1, 12);
  expect(onLowerHemisphere(90, 120).east).toBeCloseTo(-Math.SQRT1_2, 12);
});

test("Richter's anchor: 1 mm on a Wood-Anderson of gain 2080, at 100 km, is ML 3", () => {
  const network = new Network([{ code: 'A', latitude: 0, longitude: 0, elevationM: 0 }]);
  const source = { latitude: 0, longitude: 0, depthKm: 100, timeUs: 0 };
  const reading = (unit) => ({
    station: 'A',
    phase: 'amplitude',
    timeUs: 0,
    weightCode: 0,
    amplitude: { value: 2e6 / 2080, unit },
  });
  const magnitudeOf = (unit) =>
    localMagnitude([reading(unit)], source, network, STANDARD_LOCAL_SCALE);
  expect(magnitudeOf('nm')).toMatchObject({ magnitude: expect.closeTo(3, 2), deviation: null });
  expect(magnitudeOf('mm')).toBeNull();
});

test('a shift across the date line goes the short way, and an unknown error stays unknown', () => {
  const from = bareOrigin({ latitude: 0, longitude: 179.95, depthKm: 5, timeUs: 0 });
  const to = { ...from, longitude: -179.95, depthKm: 3, timeUs: 250_000, rmsS: 0.1 };
  // A tenth of a degree of the equator is 11.132 km.
  expect(shiftBetween(from, to)).toMatchObject({
    distanceKm: expect.closeTo(11.132, 3),
    azimuthDeg: expect.closeTo(90, 6),
    depthKm: -2,
    timeS: 0.25,
    rmsS: null,
  });
  expect(shiftBetween(from, from).azimuthDeg).toBeNull();
});

test('two sets are compared by the mean and deviation of the change in each error that both have', () => {
  const set = (...errorsKm) =>
    errorsKm.map(([erhKm, erzKm], at) => ({
      ...bareOrigin({ latitude: 18, longitude: -102, depthKm: 20, timeUs: 0 }),
      ...{ eventId: String(at), erhKm, erzKm },
    }));
  const { changes } = compareOrigins(
    set([4, 2], [5, null], [6, null]),
    set([3, 1.5], [3, 1], [3, 1]),
  );
  expect(changes).toEqual({
    erhKm: { count: 3, mean: -2, deviation: 1 },
    erzKm: { count: 1, mean: -0.5, deviation: null },
    rmsS: null,
  });
});
