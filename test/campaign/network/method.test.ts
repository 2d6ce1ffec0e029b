import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { neighboursMotions } from '#campaign/network/method/first-motions';
import { jointWadati } from '#campaign/network/method/joint-wadati';
import { findLevels } from '#campaign/network/method/levels';
import { inPeriods, periodSchema } from '#campaign/network/method/periods';
import { thinned } from '#core/lists';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { Random } from '#core/random';
import { mean } from '#core/statistics';
import { parseIso } from '#core/time';
import { proposedSteps, realNetwork, withClockError } from '#test/clock-faults';
import { hypocentreNear, locatorFor, madeUpNetwork, madeUpReadings } from '#test/made-up-events';
import { hasReferenceData } from '#test/reference-data';

const DAY_US = 86_400e6;
const period = (fields) =>
  periodSchema.parse({ station: 'A', fromUs: null, toUs: null, ...fields });

describe.skipIf(!hasReferenceData)('Hengill', () => {
  test('gives no step as it is, and half a second on JA25 for 11 weeks is found', async () => {
    const { setup, events } = await realNetwork(['inversion', 'hengill']);
    expect(proposedSteps(setup, events)).toEqual([]);

    const fromUs = parseIso('2019-02-01T00:00:00Z');
    const fault = { station: 'JA25', fromUs, toUs: fromUs + 77 * DAY_US, errorS: 0.5 };
    const faulty = withClockError(events, fault);
    const [found, ...others] = proposedSteps(setup, faulty);
    expect(others).toEqual([]);
    expect(found).toMatchObject({ period: { station: 'JA25' }, mayBePath: false });
    const missesS = faulty.flatMap(({ readings }, at) =>
      inPeriods(readings, [found.period]).map(
        ({ timeUs }, index) => Math.abs(timeUs - events[at].readings[index].timeUs) / 1e6,
      ),
    );
    expect(Math.max(...missesS)).toBeLessThan(0.03);
  });
});

/** Sixty events a day apart, under six stations, with picks good to 0.04 s. */
function madeUpCatalogue(seed: number, eastKmOf = (_day: number, km: number) => km) {
  const [random, centre] = [new Random(seed), { latitude: 17, longitude: -93 }];
  const stations = madeUpNetwork(random, centre, { count: 6 });
  const layers = [{ topKm: 0, vpKmS: 6, vsKmS: 3.5 }];
  const locator = locatorFor(stations, layers);
  const events = Array.from({ length: 60 }, (_, day) => {
    const [eastKm, northKm] = [eastKmOf(day, random.uniform(-2, 2)), random.uniform(-2, 2)];
    const truth = {
      ...hypocentreNear(centre, eastKm, northKm, random.uniform(6, 10)),
      timeUs: day * DAY_US,
    };
    return { id: `${day}`, readings: madeUpReadings(locator, truth, () => random.normal(0, 0.04)) };
  });
  return { setup: { stations, model: { layers }, settings: DEFAULT_LOCATION_SETTINGS }, events };
}
const fault = (station, fromDay, toDay, errorS) => ({
  station,
  fromUs: (fromDay - 0.5) * DAY_US,
  toUs: (toDay - 0.5) * DAY_US,
  errorS,
});

test.each([0.4, -1, 10])(
  'an error of %s s in a small network is laid on its own station',
  (errorS) => {
    const { setup, events } = madeUpCatalogue(1);
    const steps = proposedSteps(setup, withClockError(events, fault('S2', 20, 35, errorS)));
    expect(steps).toMatchObject([{ period: { station: 'S2' }, eventCount: 15 }]);
    expect(Math.abs(steps[0].period.shiftS + errorS)).toBeLessThan(0.06);
    expect(Math.round(steps[0].beforeUs / DAY_US)).toBe(19);
  },
);

test('two clocks are told apart, though one is wrong for most of the time', () => {
  const { setup, events } = madeUpCatalogue(2);
  const faulty = [fault('S0', 0, 38, 1), fault('S3', 45, 60, -0.5)].reduce(withClockError, events);
  const steps = proposedSteps(setup, faulty);
  expect(steps.map(({ period: one }) => [one.station, Math.round(10 * one.shiftS)])).toEqual([
    ['S0', -10],
    ['S3', 5],
  ]);
});

test('a steady delay and a few blunders are no step', () => {
  const { setup, events } = madeUpCatalogue(3);
  const faults = [fault('S1', 0, 60, 0.4), fault('S4', 10, 13, 1), fault('S5', 30, 31, 3)];
  expect(proposedSteps(setup, faults.reduce(withClockError, events))).toEqual([]);
});

test('a step that comes with a swarm elsewhere says that it may be the ground', () => {
  const { setup, events } = madeUpCatalogue(4, (day, km) => (day < 40 ? km - 5 : km + 9));
  const steps = proposedSteps(setup, withClockError(events, fault('S2', 40, 60, 0.5)));
  expect(steps).toMatchObject([{ period: { station: 'S2' }, mayBePath: true }]);
});

test('levels are cut where they change, and not at a blunder', () => {
  const values = [...Array(20).fill(0), ...Array(8).fill(1), ...Array(20).fill(0)];
  values[5] = 50;
  expect(findLevels(values, Array(48).fill(0.1))).toEqual([
    { from: 0, to: 20, value: 0 },
    { from: 20, to: 28, value: 1 },
    { from: 28, to: 48, value: 0 },
  ]);
});

test('the edge of a period never parts a P from its S, and its opposite undoes it', () => {
  const readings = [
    { station: 'a', phase: 'P', timeUs: 10e6, weightCode: 0, polarity: 'up' },
    { station: 'A', phase: 'S', timeUs: 14e6, weightCode: 0 },
    { station: 'B', phase: 'P', timeUs: 11e6, weightCode: 0, polarity: 'up' },
  ];
  const holds = fc.property(
    fc.integer({ min: 0, max: 20e6 }),
    fc.integer({ min: -5, max: 5 }),
    (toUs, shiftS) => {
      const own = period({ toUs, shiftS, isReversed: true });
      const [p, s, other] = inPeriods(readings, [own]);
      const isIn = toUs >= 10e6;
      expect([p.timeUs, p.polarity]).toEqual(isIn ? [10e6 + shiftS * 1e6, 'down'] : [10e6, 'up']);
      expect(s.timeUs - p.timeUs).toBe(4e6);
      expect(other).toBe(readings[2]);
      expect(inPeriods(readings, [own, { ...own, shiftS: -shiftS }])).toEqual(readings);
    },
  );
  fc.assert(holds, { seed: 17 });
});

test('neighbours on the focal sphere foretell the first motions of a double couple', () => {
  const random = new Random(5);
  const motions = Array.from({ length: 120 }, (_, at) => {
    const [azimuthDeg, takeoffDeg] = [random.uniform(0, 360), random.uniform(20, 160)];
    // A thrust that dips 45°: the radiation is cos² i − sin² i sin² φ.
    const [i, phi] = [takeoffDeg, azimuthDeg].map((deg) => (deg * Math.PI) / 180);
    const polarity = Math.cos(i) ** 2 > (Math.sin(i) * Math.sin(phi)) ** 2 ? 'up' : 'down';
    return { station: `S${at}`, azimuthDeg, takeoffDeg, polarity };
  });
  const verdicts = neighboursMotions(motions).flatMap((one, at) =>
    one ? Number(one === motions[at].polarity) : [],
  );
  expect(verdicts.length).toBeGreaterThan(60);
  expect(mean(verdicts)).toBeGreaterThan(0.95);
  expect(neighboursMotions([motions[0], motions[0]])).toEqual([null, null]);
});

test('the joint Wadati line gives Vp/Vs without origins, and leaves out a wrong S', () => {
  const { events } = madeUpCatalogue(6);
  events[7].readings[1].timeUs += 2e6;
  const { vpVs, vpVsError, points, eventCount } = jointWadati(events);
  expect(Math.abs(vpVs - 6 / 3.5)).toBeLessThan(3 * vpVsError + 0.005);
  expect(vpVsError).toBeLessThan(0.01);
  expect(eventCount).toBe(60);
  expect(points.filter(({ isOffLine }) => isOffLine)).toContainEqual(
    expect.objectContaining({ eventId: '7', station: 'S0' }),
  );
  expect(points.filter(({ isOffLine }) => isOffLine).length).toBeLessThan(5);
  expect(jointWadati([{ id: '1', readings: events[0].readings.slice(0, 4) }])).toBeNull();
});

test('a thinned list keeps both of two things that alternate', () => {
  const kept = thinned(
    Array.from({ length: 2000 }, (_, at) => at % 2),
    1000,
  );
  expect(kept.length).toBeGreaterThan(990);
  expect(mean(kept)).toBeCloseTo(0.5, 1);
  expect(thinned([1, 2, 3], 3)).toEqual([1, 2, 3]);
});
