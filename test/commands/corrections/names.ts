import { describe, expect, test } from 'vitest';
import { originId, origins, preferredOrigins } from '#campaign/collections';
import { records } from '#campaign/records/collections';
import { loadSensor } from '#campaign/records/load-sensor';
import { sensorOf } from '#campaign/records/shelf';
import { verbatim } from '#core/text';
import { parseIso } from '#core/time';
import { open, worked } from './open';

describe('a station that is renamed', () => {
  test('takes its readings, corrections, sheets, records and results, which stay current', async () => {
    const { call, stale, everything } = open();
    await call('inversions.adopt', { id: '1', name: 'Adopted' });
    await call('results.refresh', { skip: ['inversions'] });
    const origins = async () => (await call('events.list')).map(({ origin }) => origin);
    const before = await origins();
    for (const code of new Set([worked.sheet.station, worked.trigger.station])) {
      await call('stations.rename', { code, to: `N${code.length}${code[0]}` });
      // Only the originals keep it, and the station's own note of its former codes.
      expect(
        everything()
          .replace(/"(storedId":|formerCodes":\[)"[^"]*"/g, '')
          .match(new RegExp(`.{20}[".]${code}[".].{20}`, 'g')),
      ).toBeNull();
    }
    expect(await stale()).toEqual({});
    await call('location.relocate');
    expect(await origins()).toEqual(before);
    await expect(call('stations.rename', { code: 'CH1', to: 'ch3' })).rejects.toThrow(/already/);
  });

  test('is the same station to a colleague who has not renamed it', async () => {
    const [ours, theirs] = [open(), open()];
    await ours.call('stations.rename', { code: worked.sheet.station, to: 'NEW' });
    for (const [one, other] of [
      [ours, theirs],
      [theirs, ours],
    ]) {
      const source = { folder: other.campaign.folder };
      expect(await one.call('exchange.previewMerge', { source })).toMatchObject({
        added: [],
        changed: [],
        removed: [],
        extended: 0,
        conflicts: [],
      });
    }
  });

  test('to a code that a colleague uses is named in their merge, and left as it was', async () => {
    const [ours, theirs] = [open(), open()];
    const [one, other] = (await ours.call('stations.list')).map(({ code }) => code);
    await ours.call('stations.rename', { code: one, to: 'NEW' });
    await theirs.call('stations.rename', { code: other, to: 'NEW' });
    const source = { folder: theirs.campaign.folder };
    expect(await ours.call('exchange.previewMerge', { source })).toMatchObject({
      extended: 0,
      changed: [],
      conflicts: [],
      renamed: [],
      notRenamed: [{ from: other, to: 'NEW' }],
    });
  });

  test('keeps its mends', async () => {
    const { campaign, call } = open();
    const { id, station } = worked.trigger;
    expect(await call('records.despike', { ids: [id] })).toBeGreaterThan(0);
    const samples = async () =>
      (await loadSensor(sensorOf(campaign, [campaign.get(records, id)]).request)).traces.map(
        (trace) => trace.samples,
      );
    const before = await samples();
    await call('stations.rename', { code: station, to: 'NEW' });
    expect(await samples()).toEqual(before);
  });

  test('in the grid does the same, and one undo brings all back', async () => {
    const { call, stale, everything, pick } = open();
    const before = everything();
    const { rows } = await call('stations.grid');
    const { station } = worked.sheet;
    await call('stations.saveGrid', {
      rows: rows.map((row) => row.with(0, row[0].replace(station, 'NEW'))),
    });
    expect(pick(worked.paperEvent, 'NEW')).toBeDefined();
    expect(await stale()).toEqual({});
    await call('campaign.undo');
    expect(everything()).toBe(before);
  });
});

describe('an event', () => {
  test('that is renamed keeps its origins, envelope and results, all current', async () => {
    const { call, stale } = open();
    const [eventId] = worked.recorded;
    const before = await call('events.get', { id: eventId });
    await call('events.rename', { id: eventId, to: 'main/shock' });
    await call('events.rename', { id: worked.paperEvent, to: 'on paper' });
    const { origin, magnitudes, arrivals } = before;
    expect(await call('events.get', { id: 'main/shock' })).toMatchObject({
      origin: { ...origin, eventId: 'main/shock' },
      magnitudes,
      arrivals,
      areArrivalsRecomputed: false,
    });
    expect(await call('source.event', { eventId: 'main/shock' })).not.toBeNull();
    expect(await call('envelopes.list')).toMatchObject([{ eventId: 'on paper' }]);
    expect(await stale()).toEqual({});
    await expect(call('events.rename', { id: '1', to: 'on paper' })).rejects.toThrow(/already/);
  });

  test('that is deleted leaves its id, envelope and draft to no other', async () => {
    const { call } = open();
    const { id } = await call('events.create', { timeUs: 0 });
    await call('readings.saveGrid', { id, rows: [['ARL', 'P', 'soon']] });
    await call('envelopes.tie', { id: '1', eventId: id });
    await call('events.remove', { ids: [id] });
    expect((await call('events.create', { timeUs: 0 })).id).not.toBe(id);
    await call('events.create', { id, timeUs: 0 });
    expect((await call('readings.grid', { id })).rows).toEqual([]);
    expect(await call('envelopes.list')).toMatchObject([{ eventId: null }]);
  });

  test('that is deleted comes back from its file, and the others keep their edits', async () => {
    const { call, bring, pick, movePick } = open();
    const table =
      'event,station,phase,time\nA,ARL,P,2001-01-01T00:00:01Z\nB,ARL,P,2001-01-02T00:00:01Z';
    await bring('picks.csv', table);
    await movePick('B', 'ARL', 'P', 1);
    await call('events.rename', { id: 'B', to: 'C' });
    expect((await bring('picks.csv', table)).status).toBe('repeated');
    await call('events.remove', { ids: ['A'] });
    expect((await bring('picks.csv', table)).status).toBe('imported');
    const times = ['A', 'B', 'C'].map((id) => pick(id, 'ARL')?.timeUs);
    expect(times).toEqual([
      parseIso('2001-01-01T00:00:01Z'),
      undefined,
      parseIso('2001-01-02T00:00:02Z'),
    ]);
  });

  test('no longer says that there is no model once there is one', async () => {
    const { call, stale } = open();
    const [model] = (await call('models.list')).models;
    await call('models.remove', { id: model.id });
    expect((await call('events.locate', { id: '1' })).failure.code).toBe('no-model');
    expect((await call('events.get', { id: '1' })).failure.code).toBe('no-model');
    await call('models.save', { name: 'Again', layers: model.layers });
    expect((await call('events.get', { id: '1' })).failure).toBeNull();
    expect((await call('events.list')).filter(({ failure }) => failure)).toEqual([]);
    expect((await stale()).origins).toBeUndefined();
  });
});

test('a grid that is saved keeps what was added or changed since it was read', async () => {
  const { call, bring, pick, movePick } = open();
  const { rows } = await call('stations.grid');
  await bring(
    'stations.csv',
    'station,latitude,longitude,elevation_m\nLATE,17,-93,5\nARL,17.1,-93.1,7',
  );
  await call('stations.saveGrid', { rows: rows.slice(0, -1).with(1, rows[1].with(3, '99')) });
  const saved = await call('stations.list');
  expect(saved.map(({ code }) => code)).toEqual([
    ...rows.slice(0, -1).map(([code]) => code),
    'LATE',
  ]);
  expect(saved.slice(0, 2).map(({ elevationM }) => elevationM)).toEqual([7, 99]);

  const { rows: base } = await call('readings.grid', { id: '1' });
  await movePick('1', base[0][0], 'P', 0.5);
  const { timeUs } = pick('1', base[0][0]);
  await call('readings.grid', { id: '1' });
  await call('readings.saveGrid', { id: '1', base, rows: base.with(0, base[0].with(3, '3')) });
  expect(pick('1', base[0][0])).toMatchObject({ timeUs, weightCode: 3 });
});

test('an event whose preferred origin alone is deleted, as in a merge, falls back on another', async () => {
  const { campaign, call } = open();
  const before = campaign.get(preferredOrigins, '1');
  await call('location.relocate', { events: ['1', '2'] });
  campaign.change(verbatim('Merge'), (edit) =>
    edit.remove(origins, originId(campaign.get(preferredOrigins, '1'))),
  );
  expect(campaign.get(preferredOrigins, '1')).toEqual(before);
});
