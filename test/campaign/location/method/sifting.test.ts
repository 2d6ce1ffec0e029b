import { expect, test } from 'vitest';
import { arrivalsOf, bestPicks } from '#campaign/event-records/method/arrivals';
import { arrivalNotes } from '#campaign/event-records/method/plan';
import { localMagnitude, STANDARD_LOCAL_SCALE } from '#campaign/location/method/local-magnitude';
import { wadatiDiagram } from '#campaign/location/method/wadati';
import { Network } from '#core/station';
import { locatorFor } from '#test/made-up-events';
import { madeUpStudy, TRUE_LAYERS } from '#test/made-up-inversion';

const { stations, events } = madeUpStudy({ count: 1 });
const [{ readings }] = events;
const locator = locatorFor(stations, TRUE_LAYERS);
const s = readings.find(({ phase }) => phase === 'S');
const p = readings.find(({ phase, station }) => phase === 'P' && station === s.station);
const moved = (reading, byS, more = {}) => ({
  ...reading,
  timeUs: reading.timeUs + byS * 1e6,
  ...more,
});
const without = (...gone) => readings.filter((one) => !gone.includes(one));
const codesOf = (problems) => problems.map(({ code }) => code);

function expectAs(given, clean, codes) {
  const [found, wanted] = [given, clean].map((list) => locator.locate({ readings: list }));
  expect(codesOf(found.warnings)).toEqual(codes);
  for (const field of ['depthKm', 'latitude', 'longitude', 'erhKm', 'rmsS'])
    expect(found.origin[field], field).toBeCloseTo(wanted.origin[field], 3);
  expect(found.origin.durationMagnitude).toEqual(wanted.origin.durationMagnitude);
}

test.each([
  ['later', moved(p, 1.5)],
  ['earlier', moved(p, -1.5)],
  ['in lower case', moved(p, 1.5, { station: p.station.toLowerCase() })],
])('a second P, %s, is named, and neither moves the event', (_, second) => {
  expectAs([...readings, second], without(p), ['repeated-reading']);
  expectAs([second, ...readings], without(p), ['repeated-reading']);
});

test('of two readings that differ, the better weight counts', () => {
  expectAs([moved(p, -1.5, { weightCode: 3 }), ...readings], readings, ['repeated-reading']);
  expectAs([moved(p, -1.5, { weightCode: 4 }), ...readings], readings, []);
});

test('readings pasted twice weigh as one, and do not shrink the errors', () => {
  const twice = [...readings, p, { ...s }];
  expectAs(twice, readings, ['repeated-reading', 'repeated-reading']);
  const three = readings.filter(({ phase }) => phase === 'P').slice(0, 3);
  const { caveats } = locator.locate({ readings: [...three, ...three] }).origin;
  expect(caveats).toContain('depth-unresolved');
});

test.each([false, true])('S before P is named and left out (clock in doubt: %s)', (isOff) => {
  const early = moved(s, 0, { timeUs: p.timeUs - 1e6, isClockUntrusted: isOff });
  expectAs([...without(s), early], without(p, s), ['s-before-p']);
});

test('an S−P pairs readings whatever the case of their station', () => {
  const doubted = { ...s, isClockUntrusted: true };
  const lower = { ...p, station: p.station.toLowerCase() };
  expectAs([...without(p, s), lower, doubted], [...without(s), doubted], []);
});

test('the Wadati diagram leaves out what the locator does', () => {
  const { points } = wadatiDiagram([...readings, moved(s, 2)]);
  expect(points.filter(({ isUsed }) => !isUsed).map(({ station }) => station)).toEqual([s.station]);
});

test('a coda that ends before S, or at two times, gives no magnitude', () => {
  const end = moved(s, 30, { phase: 'coda', station: s.station.toLowerCase() });
  expect(locator.locate({ readings: [...readings, end] }).origin.durationMagnitude).not.toBeNull();
  expectAs([...readings, moved(end, -30.1)], readings, ['coda-before-arrival']);
  expectAs([...readings, end, moved(end, 40)], readings, ['repeated-reading']);
});

test('of two S readings the earlier places a window, with a note', () => {
  const arrivalsWith = (second) =>
    arrivalsOf(p.timeUs - 5e6, bestPicks([second, p, s]), 30, { vpVs: 1.7, sSlownessSPerKm: 0.3 });
  const arrivals = arrivalsWith(moved(s, 4));
  expect([arrivals.sUs, codesOf(arrivalNotes(arrivals))]).toEqual([s.timeUs, ['repeated-reading']]);
  expect(arrivalNotes(arrivalsWith(moved(s, 4, { isExcluded: true })))).toEqual([]);
});

test("a dead channel's amplitude is named, and not averaged into ML", () => {
  const { origin } = locator.locate({ readings });
  const magnitudeOf = (...values) =>
    localMagnitude(
      values.map((value) => ({ ...s, phase: 'amplitude', amplitude: { value, unit: 'nm' } })),
      origin,
      new Network(stations),
      STANDARD_LOCAL_SCALE,
    );
  const found = magnitudeOf(2436, 9.6);
  expect(found.magnitude).toBe(magnitudeOf(2436).magnitude);
  expect(codesOf(found.warnings)).toEqual(['dead-channel']);
  expect(magnitudeOf(4000, 1000).magnitude).toBeCloseTo(magnitudeOf(2000).magnitude, 9);
});
