import { expect, test } from 'vitest';
import { durationMagnitude } from '#campaign/location/method/duration-magnitude';
import { separationKm } from '#campaign/location/method/minima';
import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
import { distanceKm } from '#core/geodesy';
import { DURATION_SCALES } from '#core/location-settings';
import { Random } from '#core/random';
import { Network } from '#core/station';
import { addSeconds } from '#core/time';
import {
  hypocentreNear,
  locatorFor,
  madeUpNetwork,
  madeUpReadings,
  ORIGIN_US,
} from '#test/made-up-events';

const CENTRE = { latitude: -8.3, longitude: 115.3 };
const LAYERS = PRESET_MODELS.elChichon.layers;
const HALF_SPACE = [{ topKm: 0, vpKmS: 6, vsKmS: 3.5 }];
const stations = madeUpNetwork(new Random(1), CENTRE, { count: 8, highestM: 2000 });
const locator = locatorFor(stations, LAYERS);
const truth = hypocentreNear(CENTRE, 2, 3, 9);
const readings = madeUpReadings(locator, truth);
const shifted = (list, station, seconds, more = {}) =>
  list.map((each) =>
    each.station === station
      ? { ...each, timeUs: addSeconds(each.timeUs, seconds), ...more }
      : each,
  );

test('a recorder with a wrong clock counts by its S−P alone', () => {
  const { origin, arrivals } = locator.locate({
    readings: shifted(readings, 'S2', 7200, { isClockUntrusted: true }),
  });
  expect(separationKm(origin, truth)).toBeLessThan(0.01);
  expect(arrivals.filter(({ station }) => station === 'S2').map(({ phase }) => phase)).toEqual([
    'S-P',
  ]);
});

test('with no clock trusted the hypocentre is right and the time is flagged', () => {
  const drifting = stations.reduce(
    (list, { code }, index) => shifted(list, code, index - 3, { isClockUntrusted: true }),
    readings,
  );
  const { origin } = locator.locate({ readings: drifting });
  expect(separationKm(origin, truth)).toBeLessThan(0.01);
  expect(origin).toMatchObject({ caveats: ['time-unreliable'], timeErrorS: null });
});

test('a reading of weight 4 is listed with its residual and not used', () => {
  const { origin, arrivals } = locator.locate({
    readings: shifted(readings, 'S1', 2, { weightCode: 4 }),
  });
  expect(origin.phases).toBe(14);
  expect(arrivals[2].weight).toBe(0);
  expect(arrivals[2].residualS).toBeCloseTo(2, 2);
});

test('a station delay is added to the computed time, and scaled for S', () => {
  const delayed = stations.map((each) => (each.code === 'S3' ? { ...each, pDelayS: 0.3 } : each));
  const late = readings.map((each) =>
    each.station === 'S3'
      ? { ...each, timeUs: addSeconds(each.timeUs, each.phase === 'P' ? 0.3 : 0.3 * Math.sqrt(3)) }
      : each,
  );
  expect(locatorFor(delayed, LAYERS).locate({ readings: late }).origin.rmsS).toBeLessThan(0.001);
});

test('a station that moved is taken where it stood on the day', () => {
  const epochs = [
    { ...stations[0], latitude: -9, toUs: ORIGIN_US - 1e9 },
    { ...stations[0], fromUs: ORIGIN_US - 1e9 },
    ...stations.slice(1),
  ];
  expect(locatorFor(epochs, LAYERS).locate({ readings }).origin.rmsS).toBeLessThan(0.001);
});

test('depth, epicentre and time can each be held, and a held value has no error', () => {
  const atDepth = locator.locate({ readings, holds: { depthKm: 15 } });
  expect(atDepth.origin).toMatchObject({ depthKm: 15, erzKm: null, caveats: ['depth-held'] });
  expect(Math.min(...atDepth.depthCurve.rmsS)).toBeLessThan(atDepth.origin.rmsS / 3);
  const epicentre = { latitude: truth.latitude, longitude: truth.longitude };
  const { origin } = locator.locate({
    readings: readings.slice(0, 2),
    holds: { epicentre, timeUs: ORIGIN_US },
  });
  expect(origin).toMatchObject({ ...epicentre, timeUs: ORIGIN_US, erhKm: null, timeErrorS: null });
  expect(origin.depthKm).toBeCloseTo(9, 1);
});

test('an exact fit of three or four readings does not read as a perfect location', () => {
  const pAt = (...codes) =>
    readings.filter(({ phase, station }) => phase === 'P' && codes.includes(station));
  const four = locator.locate({ readings: pAt('S0', 'S2', 'S4', 'S6') }).origin;
  expect(four.rmsS).toBeLessThan(0.001);
  expect(four.erhKm).toBeGreaterThan(0.3);
  expect(four.caveats).toContain('few-readings');
  const three = locator.locate({ readings: pAt('S0', 'S3', 'S6') }).origin;
  expect(three.erzKm).toBeNull();
  expect(three.erhKm).toBeGreaterThan(0.3);
  expect(three.caveats).toEqual(expect.arrayContaining(['depth-held', 'depth-unresolved']));
});

test('stations in one line leave a mirror image, which is said', () => {
  const line = [-20, -9, 0, 8, 21].map((km, index) => ({
    code: `L${index}`,
    ...hypocentreNear(CENTRE, km, 0.01 * (index % 2), 0),
    elevationM: 0,
  }));
  const lineLocator = locatorFor(line, HALF_SPACE, { pickErrorS: 0.05 });
  const { origin } = lineLocator.locate({
    readings: madeUpReadings(lineLocator, hypocentreNear(CENTRE, 3, 15, 8)),
  });
  expect(origin.caveats).toContain('second-minimum');
});

test('an event may lie above sea level, but never above the ground', () => {
  const volcano = stations.map((each, index) => ({ ...each, elevationM: 2000 + 100 * index }));
  const high = locatorFor(volcano, HALF_SPACE);
  const depthFound = (depthKm) =>
    high.locate({ readings: madeUpReadings(high, { ...truth, depthKm }) }).origin.depthKm;
  expect(depthFound(-1.2)).toBeCloseTo(-1.2, 1);
  expect(depthFound(-6)).toBeGreaterThanOrEqual(-2.7);
});

test.each(['huber', 'jeffreys'])(
  'the %s loss withstands a blunder that plain least squares does not',
  (robustLoss) => {
    const spoilt = readings.map((each, index) =>
      index === 5 ? { ...each, timeUs: addSeconds(each.timeUs, 3) } : each,
    );
    expect(separationKm(locator.locate({ readings: spoilt }).origin, truth)).toBeGreaterThan(1);
    expect(
      separationKm(
        locatorFor(stations, LAYERS, { robustLoss }).locate({ readings: spoilt }).origin,
        truth,
      ),
    ).toBeLessThan(0.2);
  },
);

test('an unknown station, and a reading on the wrong day, are named and left out', () => {
  const odd = [...shifted(readings, 'S1', 86_400), { ...readings[0], station: 'XYZ' }];
  const { origin, warnings } = locator.locate({ readings: odd });
  expect(separationKm(origin, truth)).toBeLessThan(0.01);
  expect(warnings.map(({ text }) => text.en).join()).toMatch(
    /S1 lies 1440 minutes.*XYZ is not in the list/,
  );
});

test('too few readings are refused with the cause', () => {
  const few = [...readings.slice(0, 4), { ...readings[4], station: 'XYZ' }];
  expect(() => locator.locate({ readings: few })).toThrow(
    /Too few readings: 4 usable, at 2 stations.*XYZ/,
  );
  expect(() => locator.locate({ readings: [] })).toThrow(/Too few readings/);
});

test('duration magnitude follows its formula, from the epicentre or from S−P', () => {
  const at = (phase, seconds) => ({
    station: 'S0',
    phase,
    weightCode: 0,
    timeUs: addSeconds(ORIGIN_US, seconds),
  });
  const coda = [at('P', 0), at('S', 5), at('coda', 100)];
  const network = new Network(stations);
  expect(durationMagnitude(coda, network, DURATION_SCALES.hypo71, truth)).toBeCloseTo(
    3.13 + 0.0035 * distanceKm(truth, stations[0]),
    9,
  );
  expect(durationMagnitude(coda, network, DURATION_SCALES.elChichon)).toBeCloseTo(
    3.21 + 0.00046 * 41,
    9,
  );
  expect(durationMagnitude(readings, network, DURATION_SCALES.hypo71, truth)).toBeNull();
});
