import fc from 'fast-check';
import geographiclib from 'geographiclib-geodesic';
import { expect, test } from 'vitest';
import {
  azimuthDeg,
  centroid,
  lengthKm,
  offsetBetween,
  pointAtOffset,
  wrapLongitude,
} from '#core/geodesy';

const between = (min, max) => fc.double({ min, max, noNaN: true });
const paths = [between(-80, 80), between(-180, 180), between(0, 360), between(0.1, 500)] as const;

test("distance and azimuth agree with GeographicLib's geodesic out to 500 km", () => {
  const agrees = fc.property(...paths, (latitude, longitude, azimuth, km) => {
    const end = geographiclib.Geodesic.WGS84.Direct(latitude, longitude, azimuth, km * 1000);
    const to = { latitude: end.lat2, longitude: end.lon2 };
    const offset = offsetBetween({ latitude, longitude }, to);
    expect(Math.abs(lengthKm(offset) - km)).toBeLessThan(0.002);
    expect(Math.abs(wrapLongitude(azimuthDeg(offset) - azimuth))).toBeLessThan(0.001);
    expect(
      lengthKm(offsetBetween(pointAtOffset({ latitude, longitude }, offset), to)),
    ).toBeLessThan(1e-5);
  });
  fc.assert(agrees, { seed: 84, numRuns: 500 });
});

test('the centre of a network across the date line lies on it', () => {
  const centre = centroid([
    { latitude: 1, longitude: 179 },
    { latitude: -1, longitude: -179 },
  ]);
  expect(Math.abs(centre.longitude)).toBeCloseTo(180, 9);
  expect(centre.latitude).toBeCloseTo(0, 9);
});
