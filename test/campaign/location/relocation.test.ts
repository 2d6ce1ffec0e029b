import { expect, test } from 'vitest';
import { stations } from '#campaign/collections';
import { putReadings } from '#campaign/events';
import { reviseEvent } from '#campaign/location/relocation';
import { verbatim } from '#core/text';
import { PROGRAM_VERSION } from '#core/version';
import { exactReadings, LAYERS, smallCampaign, TRUTH } from './campaign';

const EDIT = verbatim('Edit');
const FASTER = { id: '1', name: 'Half-space', layers: [{ topKm: 0, vpKmS: 6.4, vsKmS: 3.7 }] };

test('a relocation finds the truth, keeps its method, and lists a failure with its cause', async () => {
  const { run } = smallCampaign();
  expect(await run('location.relocate')).toMatchObject({
    located: 2,
    failures: [{ eventId: '3' }],
  });
  const [first, , third] = await run('events.list');
  expect(first.origin.depthKm).toBeCloseTo(TRUTH.depthKm, 2);
  expect(first.origin.longitude).toBeCloseTo(TRUTH.longitude, 4);
  expect(third.origin).toBeNull();
  expect(third.failure.en).toMatch(/Too few readings.*NOPE/);
  expect(await run('origins.sets')).toMatchObject([
    { count: 2, method: { model: { layers: LAYERS }, programVersion: PROGRAM_VERSION } },
  ]);
});

test('a cancelled relocation writes nothing', async () => {
  const { run, campaign } = smallCampaign();
  const { revision } = campaign;
  const control = new AbortController();
  const report = ({ fraction }) => fraction === 1 && control.abort();
  await expect(run('location.relocate', {}, { signal: control.signal, report })).rejects.toThrow(
    /abort/i,
  );
  expect(campaign.revision).toBe(revision);
});

test('an event reviewed or deleted while the job runs stays as the user left it', async () => {
  const { run } = smallCampaign();
  const job = run('location.relocate');
  await run('events.editReading', { id: '1', index: 0, isExcluded: true });
  await run('events.remove', { ids: ['2'] });
  expect((await job).located).toBe(1);
  expect(await run('events.get', { id: '1' })).toMatchObject({
    origin: { phases: 11 },
    staleReasons: [],
  });
  expect(await run('origins.sets')).toMatchObject([{ count: 1 }, { count: 1 }]);
});

test('what changes travel times makes origins stale; a name or a note does not', async () => {
  const { run, campaign, staleIds } = smallCampaign();
  await run('location.relocate');
  await run('models.save', { id: '1', name: 'Renamed', layers: LAYERS });
  await run('events.describe', { id: '1', note: 'Felt', type: 'VT' });
  expect(await staleIds()).toEqual([]);

  const changes = {
    model: () => run('models.save', FASTER),
    settings: () => run('location.configure', { settings: { sWeight: 0.5 } }),
    data: () => campaign.change(EDIT, (edit) => edit.remove(stations, 'S0')),
  };
  for (const [reason, change] of Object.entries(changes)) {
    await change();
    expect(await staleIds()).toEqual(['1', '2']);
    expect((await run('events.get', { id: '1' })).staleReasons).toEqual([reason]);
    campaign.step('undo');
    expect(await staleIds()).toEqual([]);
  }
});

test('residuals follow the present readings, and "stale" relocates only what needs it', async () => {
  const { run, campaign, staleIds } = smallCampaign();
  await run('location.relocate');
  const late = exactReadings().slice(2);
  late[0].timeUs += 500_000;
  campaign.change(EDIT, (edit) => putReadings(edit, '1', late));
  const { arrivals, areArrivalsRecomputed } = await run('events.get', { id: '1' });
  expect(areArrivalsRecomputed).toBe(true);
  expect(arrivals.find(({ reading }) => reading === 0).residualS).toBeCloseTo(0.5, 2);
  expect((await run('location.relocate', { events: 'stale' })).located).toBe(1);
  expect(await staleIds()).toEqual([]);
});

test('switching a bad reading off relocates in the same undoable action', async () => {
  const { run, campaign } = smallCampaign();
  const readings = exactReadings();
  readings[3].timeUs += 1_000_000;
  campaign.change(EDIT, (edit) => reviseEvent(edit, '1', readings));
  const before = await run('events.get', { id: '1' });
  expect(before.origin.rmsS).toBeGreaterThan(0.1);

  await run('events.editReading', { id: '1', index: 3, isExcluded: true });
  const after = await run('events.get', { id: '1' });
  expect(after.origin.depthKm).toBeCloseTo(TRUTH.depthKm, 2);
  expect(after.arrivals.find(({ reading }) => reading === 3)).toMatchObject({
    weight: 0,
    residualS: expect.closeTo(1, 2),
  });
  expect(after.origins).toHaveLength(1);
  campaign.step('undo');
  expect(await run('events.get', { id: '1' })).toEqual(before);
});

test('readings that cannot be located are kept, and a later success clears the failure', async () => {
  const { run, campaign } = smallCampaign();
  campaign.change(EDIT, (edit) => reviseEvent(edit, 'new', exactReadings().slice(0, 2)));
  expect(await run('events.get', { id: 'new' })).toMatchObject({
    readingCount: 2,
    failure: { code: 'too-few-readings' },
  });
  expect(await run('origins.sets')).toEqual([]);
  campaign.change(EDIT, (edit) => reviseEvent(edit, 'new', exactReadings()));
  expect((await run('events.get', { id: 'new' })).failure).toBeNull();
});

test('a hold is obeyed, and an origin that disobeys it is stale', async () => {
  const { run } = smallCampaign();
  const { setId } = await run('location.relocate');
  await run('events.hold', { id: '1', holds: { depthKm: 3 } });
  expect(await run('events.get', { id: '1' })).toMatchObject({
    origin: { depthKm: 3, erzKm: null },
    staleReasons: [],
  });
  await run('origins.prefer', { setId, eventId: '1' });
  expect((await run('events.get', { id: '1' })).staleReasons).toEqual(['holds']);
  await expect(run('events.hold', { id: '3', holds: { depthKm: 3 } })).rejects.toThrow(/Too few/);
  expect((await run('events.get', { id: '3' })).holds).toBeUndefined();
});

test('sets are compared, and deleting one falls back on the other', async () => {
  const { run } = smallCampaign();
  const first = (await run('location.relocate')).setId;
  await run('models.save', FASTER);
  const second = (await run('location.relocate', { events: ['1'] })).setId;
  const { shifts, onlyInFirst } = await run('origins.compare', { first, second });
  expect([shifts.length, onlyInFirst]).toEqual([1, 1]);
  expect(shifts[0].rmsS).toBeGreaterThan(0.01);
  expect((await run('origins.compare', { first: second, second: null })).shifts[0].distanceKm).toBe(
    0,
  );
  await run('origins.removeSet', { setId: second });
  expect((await run('events.get', { id: '1' })).origin.setId).toBe(first);
  await run('origins.removeSet', { setId: first });
  expect((await run('events.get', { id: '1' })).origin).toBeNull();
});

test('a velocity of zero is refused by layer, and model names stay distinct', async () => {
  const { run } = smallCampaign();
  const layers = [...LAYERS, { topKm: 5, vpKmS: 0, vsKmS: 4 }];
  await expect(run('models.save', { ...FASTER, layers })).rejects.toThrow(/Layer 2 .* Vp of 0/);
  const copy = await run('models.save', { name: 'Half-space', layers: LAYERS });
  expect(await run('models.list')).toMatchObject({
    models: [{ layers: LAYERS }, { name: 'Half-space 2' }],
    currentId: copy.id,
  });
  await expect(run('models.save', { ...copy, name: 'Half-space' })).rejects.toThrow(
    /Another model/,
  );
});

test('ML follows the amplitudes and the distance term', async () => {
  const { run, campaign } = smallCampaign();
  const peak = {
    ...exactReadings()[1],
    phase: 'amplitude',
    amplitude: { value: 2000, unit: 'nm' },
  };
  campaign.change(EDIT, (edit) => reviseEvent(edit, '1', [...exactReadings(), peak]));
  const magnitude = async () => (await run('events.get', { id: '1' })).magnitudes.ML;
  // S0 is 10 km from the source: 3 + 1.11 + 0.0189 − 2.09.
  expect(await magnitude()).toBe(2.04);
  await run('location.setLocalScale', { a: 1, b: 0, c: -1 });
  expect(await magnitude()).toBe(3);
  campaign.change(EDIT, (edit) => reviseEvent(edit, '1', exactReadings()));
  expect(await magnitude()).toBeUndefined();
});
