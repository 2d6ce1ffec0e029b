// Ordinary corrections, made as a user would: every result is then right, or is stale.
import { mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { originId, origins, preferredOrigins } from '#campaign/collections';
import { locatingReadings, putReadings, readingsOf } from '#campaign/events';
import { reviseEvent } from '#campaign/location/relocation';
import { records } from '#campaign/records/collections';
import { loadSensor } from '#campaign/records/load-sensor';
import { sensorOf } from '#campaign/records/shelf';
import { SCHEMA } from '#commands/schema';
import { bareOrigin } from '#core/origin';
import { verbatim } from '#core/text';
import { parseIso } from '#core/time';
import { datings, sheets } from '#studies/paper/collections';
import { readEnvelope } from '#studies/paper/formats/envelope-table';
import { putGivenOrigin } from '#test/given-origin';
import { scratchFolder } from '#test/scratch';
import { makeWorkedCampaign, openCopy } from '#test/worked-campaign';

const DAY_US = 86_400e6;
const shelf = mkdtempSync(join(tmpdir(), 'sootline-'));
let worked: Awaited<ReturnType<typeof makeWorkedCampaign>>;
beforeAll(async () => void (worked = await makeWorkedCampaign(join(shelf, 'worked'))), 120_000);
afterAll(() => rmSync(shelf, { recursive: true, force: true }));

function open() {
  const { session, campaign, call } = openCopy(worked.folder, join(scratchFolder(), 'copy'));
  onTestFinished(() => session.close());
  const pick = (eventId, station, phase = 'P') =>
    readingsOf(campaign, eventId).find((one) => one.station === station && one.phase === phase);
  const stale = async () =>
    Object.fromEntries((await call('results.stale')).map(({ kind, ids }) => [kind, ids]));
  const bring = async (name, content) => {
    const path = join(scratchFolder(), name);
    writeFileSync(path, content);
    return (await call('import.apply', { files: [session.inbox.add(path)] }))[0];
  };
  const movePick = (eventId, station, phase, byS) => {
    const old = pick(eventId, station, phase);
    return call('picks.put', { eventId, picks: [{ ...old, timeUs: old.timeUs + byS * 1e6 }] });
  };
  const redate = async (byUs, id = '1') => {
    const { anchor } = await call('sheets.dating', { id });
    await call('sheets.redate', { id, timeUs: anchor.timeUs + byUs });
  };
  const everything = () => JSON.stringify(SCHEMA.collections.map((one) => campaign.all(one)));
  return { campaign, call, pick, stale, bring, movePick, redate, everything };
}

test('exports and the report name stale and failed origins, and stale magnitudes', async () => {
  const { call, campaign, movePick } = open();
  const doubts = async (format) =>
    (await call('export.text', { format })).warnings
      .map(({ code }) => code)
      .filter((code) => /^(stale|failed)-/.test(code));
  expect(await doubts('quakeml')).toEqual([]);
  const [moved] = worked.recorded;
  const failed = (await call('events.list')).find(({ id }) => !worked.recorded.includes(id)).id;
  campaign.change(verbatim('Cut'), (edit) =>
    putReadings(edit, failed, readingsOf(campaign, failed).slice(0, 1)),
  );
  await call('results.refresh', { skip: ['inversions'] });
  for (const { station } of readingsOf(campaign, moved).filter(({ phase }) => phase === 'S'))
    await movePick(moved, station, 'S', 0.1);
  campaign.change(verbatim('Move'), (edit) =>
    putReadings(edit, moved, readingsOf(campaign, moved).slice(1)),
  );
  for (const format of ['events', 'quakeml', 'nordic', 'summary-cards', 'velest-events'])
    expect(await doubts(format)).toEqual(['stale-origins', 'failed-origins', 'stale-magnitudes']);
  for (const { content } of [
    await call('export.text', { format: 'events' }),
    await call('catalogue.export', { format: 'csv' }),
  ]) {
    const lines = content.split('\n');
    expect(lines[0]).toMatch(/,stale,location_failure$/);
    expect(lines.find((line) => line.startsWith(`${moved},`))).toMatch(/,origin [\w ]*mw/);
  }
  expect((await call('inversions.export', { id: '1', part: 'model' })).content).toMatch(
    /,s_rays,stale\n/,
  );
  expect((await call('inversions.export', { id: '1', part: 'cells' })).content).toMatch(
    /^.*,stale\n.*,yes\n/,
  );
  const vtk = (await call('inversions.export', { id: '1', part: 'vtk' })).content;
  expect(Buffer.from(vtk).toString().split('\n')[1]).toMatch(/; stale: yes$/);
  expect((await call('report.file', { format: 'html' })).content).toContain('>failed<');
});

test("a stale envelope's export says so, and is still read", async () => {
  const { call, movePick } = open();
  const [{ id, eventId }] = await call('envelopes.list');
  const exported = async () => (await call('envelopes.export', { id })).content;
  const read = (content) => readEnvelope({ name: 'a.csv', bytes: Buffer.from(content) });
  const fresh = await exported();
  expect(fresh).not.toContain('stale');
  await movePick(eventId, worked.sheet.station, 'P', 0.2);
  await call('location.relocate');
  const stale = await exported();
  expect(stale).toMatch(/^.*,stale\n.*,yes\n/);
  expect(await read(stale)).toEqual(await read(fresh));
});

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

describe('picks on a sheet', () => {
  test('follow it through a new name, a new station and a new date, and back', async () => {
    const { call, pick, redate } = open();
    const { timeUs } = pick(worked.paperEvent, worked.sheet.station);
    await call('sheets.edit', { id: '1', name: 'other.jpg', station: 'NEW' });
    await redate(60e6);
    expect(pick(worked.paperEvent, 'NEW')).toMatchObject({
      timeUs: timeUs + 60e6,
      extra: { sheet: 'other.jpg' },
    });
    for (const byUs of [-DAY_US, DAY_US, DAY_US]) await redate(byUs);
    expect(pick(worked.paperEvent, 'NEW').timeUs).toBe(timeUs + 60e6 + DAY_US);
    await redate(-DAY_US - 60e6);
    expect(pick(worked.paperEvent, 'NEW').timeUs).toBe(timeUs);
  });

  test('are not moved by another of the same name and station', async () => {
    const { campaign, pick, redate } = open();
    const { timeUs } = pick(worked.paperEvent, worked.sheet.station);
    campaign.change(verbatim('A twin'), (edit) => {
      edit.put(sheets, { ...worked.sheet, id: '2' });
      edit.put(datings, { ...campaign.get(datings, '1'), sheetId: '2' });
    });
    await redate(DAY_US, '2');
    expect(pick(worked.paperEvent, worked.sheet.station).timeUs).toBe(timeUs);
  });
});

describe('a sheet that is redated', () => {
  const qOverF = async (call) => (await call('envelopes.list'))[0].estimates[0]?.qOverF;

  test('by a day takes along its clock checks and a typed origin time', async () => {
    const { call, redate } = open();
    const [{ originUs }] = await call('envelopes.list');
    const clockChecks = [-1, 1].map((hours) => ({
      timeUs: originUs + hours * 3600e6,
      errorS: 0.5 + hours / 2,
    }));
    await call('sheets.edit', { id: '1', recording: { ...worked.sheet.recording, clockChecks } });
    await call('envelopes.edit', { id: '1', changes: { originUs } });
    const before = await qOverF(call);
    await redate(DAY_US);
    const [{ recording }] = await call('sheets.list');
    expect(recording.clockChecks.map(({ timeUs }) => timeUs - DAY_US)).toEqual(
      clockChecks.map(({ timeUs }) => timeUs),
    );
    expect(await call('envelopes.list')).toMatchObject([
      { isStale: false, originUs: originUs + DAY_US },
    ]);
    expect(await qOverF(call)).toBe(before);
  });

  test('away from its event leaves the envelope stale, and then without a fit', async () => {
    const { campaign, call, redate, stale } = open();
    const typed = readingsOf(campaign, worked.paperEvent).filter(({ onSheet }) => !onSheet);
    campaign.change(verbatim('Type'), (edit) => reviseEvent(edit, worked.paperEvent, typed));
    await call('coda.measure');
    expect((await stale()).envelopes).toBeUndefined();
    await redate(60e6);
    expect((await stale()).envelopes).toEqual(['1']);
    await redate(-60e6);
    expect((await stale()).envelopes).toBeUndefined();
    await redate(DAY_US);
    await call('coda.measure');
    expect(await qOverF(call)).toBeUndefined();
  });

  test('leaves what was measured on its tracing stale, until all is brought up to date', async () => {
    const { call, stale, pick } = open();
    const eventId = worked.paperEvent;
    const { timeUs } = pick(eventId, worked.sheet.station);
    await call('tracings.add', {
      sheetId: '1',
      eventId,
      fromUs: timeUs - 3e6,
      toUs: timeUs + 12e6,
    });
    await call('coda.measure');
    const { recording } = worked.sheet;
    await call('sheets.edit', {
      id: '1',
      recording: { ...recording, stylus: { ...recording.stylus, lengthMm: 140 } },
    });
    await call('coda.measure');
    expect(await stale()).toMatchObject({ tracings: ['1'], codas: [eventId] });
    await call('results.refresh', { skip: ['inversions'] });
    expect(await stale()).not.toHaveProperty('codas');
  });
});

describe('a cassette', () => {
  test('whose steps are taken back and redone corrects its picks once', async () => {
    const { call, pick } = open();
    const { eventId, station, clockCorrectionS } = worked.trigger;
    const { timeUs } = pick(eventId, station);
    await call('cassettes.split', { id: '1', isOn: false });
    await call('cassettes.split', { id: '1' });
    expect((timeUs - pick(eventId, station).timeUs) / 1e6).toBeCloseTo(clockCorrectionS, 5);
    await call('cassettes.correctClock', { id: '1' });
    expect(pick(eventId, station).timeUs).toBe(timeUs);
  });

  test("given a neighbour's station, and then its own, leaves the neighbour's picks", async () => {
    const { campaign, call } = open();
    const { eventId, station } = worked.trigger;
    const before = readingsOf(campaign, eventId);
    const neighbour = before.find((one) => one.station !== station).station;
    for (const code of [neighbour, station])
      await call('cassettes.editCard', { id: '1', card: { station: code } });
    expect(readingsOf(campaign, eventId)).toEqual(before);
  });

  test("keeps a trigger's own clock settings when its card is edited", async () => {
    const { call } = open();
    const own = { clockCorrectionS: 0.25, isClockUntrusted: true };
    await call('records.edit', { ids: [worked.trigger.id], ...own });
    await call('cassettes.editCard', { id: '1', card: { recorder: 'Another' } });
    expect((await call('records.get', { id: worked.trigger.id })).record).toMatchObject(own);
  });
});

test("imported picks follow their record's correction, and no other station's do", async () => {
  const { call, pick } = open();
  const [eventId] = worked.recorded;
  const [own, other] = (await call('records.ofEvent', { eventId })).sensors;
  const times = () => [own, other].map(({ station }) => pick(eventId, station).timeUs);
  const [ownUs, otherUs] = times();
  for (const clockCorrectionS of [0.5, 0.2])
    await call('records.edit', { ids: own.recordIds, clockCorrectionS });
  expect(times()).toEqual([ownUs + 0.2e6, otherUs]);
  await call('records.edit', { ids: own.recordIds, clockCorrectionS: null });
  expect(times()).toEqual([ownUs, otherUs]);
});

describe('ML', () => {
  async function putEachResponse(call, change) {
    for (const { station, index, id, startUs, endUs, constants } of (await call('responses.list'))
      .epochs) {
      if (!constants) continue;
      await call('responses.put', {
        channels: [id],
        startUs,
        endUs,
        replacing: { station, index },
        constants: { ...constants, ...change },
      });
    }
  }
  const mlOf = async (call) => (await call('events.get', { id: worked.recorded[0] })).magnitudes.ML;

  test('falls by two when the gain is found to be a hundred times more', async () => {
    const { call } = open();
    const before = await mlOf(call);
    await putEachResponse(call, { amplifierGain: 100 });
    expect(await mlOf(call)).toBeCloseTo(before - 2, 2);
  });

  test('is withdrawn with any other change of response, until it is measured again', async () => {
    const { call, stale } = open();
    await putEachResponse(call, { naturalPeriodS: 0.2 });
    expect(await mlOf(call)).toBeUndefined();
    expect((await stale()).amplitudes).toEqual(worked.recorded);
    await call('results.refresh', { skip: ['codas', 'attenuations', 'spectra', 'splitting'] });
    expect(await mlOf(call)).toBeTypeOf('number');
    expect((await stale()).amplitudes).toBeUndefined();
  });

  test('loses the amplitude of a channel that is flagged as clipped', async () => {
    const { campaign, call } = open();
    const [eventId] = worked.recorded;
    const { channel, onRecord } = readingsOf(campaign, eventId).find(({ measured }) => measured);
    await call('records.flagClipping', { id: onRecord.recordId, channel, isClipped: true });
    await call('picks.measureAll', { eventId });
    expect(readingsOf(campaign, eventId).filter((one) => one.channel === channel)).toEqual([]);
  });

  test('is measured without relocating, so an imported origin stays', async () => {
    const { campaign, call } = open();
    const [eventId] = worked.recorded;
    const typed = readingsOf(campaign, eventId).filter(({ measured }) => !measured);
    campaign.change(verbatim('Import'), (edit) => {
      putReadings(edit, eventId, typed);
      putGivenOrigin(edit, eventId, bareOrigin(campaign.get(preferredOrigins, eventId)));
    });
    expect((await call('picks.measureAll', { eventId })).stationCount).toBeGreaterThan(0);
    expect((await call('events.get', { id: eventId })).origin.setId).toBe('given');
  });
});

describe('a result goes stale', () => {
  test('with a second shock in its coda', async () => {
    const { campaign, call, stale } = open();
    const [eventId] = worked.recorded;
    const picks = locatingReadings(readingsOf(campaign, eventId)).map((one) => ({
      ...one,
      timeUs: one.timeUs + 14e6,
    }));
    await call('picks.put', { eventId: null, picks });
    expect((await stale()).codas).toEqual([eventId]);
  });

  test("with the coda's method, as far as the Mw in the catalogue; one job mends all", async () => {
    const { call, stale, everything } = open();
    const { settings } = await call('coda.records');
    await call('coda.configure', { settings: { ...settings, method: 'aki-chouet' } });
    const before = everything();
    expect(Object.keys(await stale())).toEqual(['codas', 'attenuations', 'spectra']);
    expect((await call('catalogue.events')).staleColumnIds).toContain('mw');
    await call('results.refresh');
    expect(await stale()).toEqual({});
    await call('campaign.undo');
    expect(everything()).toBe(before);
  });

  test("when an event's depth is held, if it is an inversion", async () => {
    const { call, stale } = open();
    await call('events.describe', { id: '1', note: 'Felt' });
    expect(await stale()).toEqual({});
    await call('events.hold', { id: '1', holds: { depthKm: 3 } });
    expect(await call('inversions.list')).toMatchObject([{ isStale: true }]);
  });

  test('when its event moves, if it is an envelope, and Measure refreshes it', async () => {
    const { call, stale, movePick } = open();
    await movePick(worked.paperEvent, worked.sheet.station, 'P', 0.2);
    expect((await stale()).envelopes).toEqual(['1']);
    await call('coda.measure');
    expect((await stale()).envelopes).toBeUndefined();
  });
});

test('what was measured while its file was missing is stale until the file is read', async () => {
  const { campaign, call, stale } = open();
  const [eventId] = worked.recorded;
  const [originals, aside] = ['originals', 'aside'].map((name) => join(campaign.folder, name));
  const before = await call('source.event', { eventId });
  renameSync(originals, aside);
  await call('source.measure', { eventIds: [eventId] });
  renameSync(aside, originals);
  expect((await stale()).spectra).toEqual([eventId]);
  await call('source.measure');
  expect((await stale()).spectra).toBeUndefined();
  expect((await call('source.event', { eventId })).mean).toEqual(before.mean);
});

test('a verdict on a splitting lapses with the measurement that was seen', async () => {
  const { call, movePick } = open();
  const [eventId] = worked.recorded;
  const row = async () =>
    (await call('splitting.records')).rows.find((one) => one.eventId === eventId && one.summary);
  const { sensor, station } = await row();
  await call('splitting.review', { eventId, sensor, review: { verdict: 'accepted' } });
  await call('splitting.measure', { eventIds: [eventId] });
  expect((await row()).summary.review.verdict).toBe('accepted');
  await movePick(eventId, station, 'S', 1.5);
  await call('splitting.measure', { eventIds: [eventId] });
  expect((await row()).summary.review.verdict).toBeNull();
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
