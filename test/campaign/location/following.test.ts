import { expect, test } from 'vitest';
import { packEvents, unpackEvent } from '#campaign/location/method/event-pack';
import { followModel } from '#campaign/location/method/following';
import { separationKm } from '#campaign/location/method/minima';
import { PHASES, READING_SOURCES } from '#core/reading';
import { LAYERS, smallCampaign, TRUTH } from './campaign';

test('a pack gives back every field that locating reads', () => {
  const readings = PHASES.flatMap((phase, at) =>
    [undefined, ...READING_SOURCES].map((source, kind) => ({
      station: `Ñ${kind}`,
      phase,
      timeUs: -1e15 + at,
      weightCode: (at + kind) % 5,
      isExcluded: at % 2 === 0,
      isClockUntrusted: kind % 2 === 0,
      source,
    })),
  );
  const events = [
    { readings: readings.slice(3) },
    { readings: [] },
    { readings, holds: { depthKm: 3 } },
  ];
  const pack = structuredClone(packEvents(events));
  expect(events.map((_, index) => unpackEvent(pack, index))).toEqual(events);
});

test('events that were located in a wrong model follow the true one to their true place', async () => {
  const { run } = smallCampaign();
  await run('models.save', {
    id: '1',
    name: 'Fast',
    layers: [{ topKm: 0, vpKmS: 6.6, vsKmS: 3.6 }],
  });
  await run('events.hold', { id: '2', holds: { depthKm: 3 } });
  await run('location.relocate');
  const [setup, { total, events }] = [await run('location.setup'), await run('location.sample')];
  expect([total, events.map(({ id }) => id)]).toEqual([2, ['1', '2']]);
  expect(followModel(setup, events).medianShiftKm).toBeLessThan(0.01);

  const [free, held] = followModel({ ...setup, model: { layers: LAYERS } }, events).events;
  expect(separationKm(free.start, TRUTH)).toBeGreaterThan(1);
  expect(separationKm(free, TRUTH)).toBeLessThan(0.02);
  expect(held.depthKm).toBe(3);
  expect(followModel({ ...setup, stations: [] }, events)).toEqual({
    events: [],
    rmsS: null,
    medianShiftKm: null,
  });
  expect((await run('location.sample', { most: 1 })).events).toHaveLength(1);
});
