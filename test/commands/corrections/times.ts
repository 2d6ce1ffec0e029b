import { describe, expect, test } from 'vitest';
import { readingsOf } from '#campaign/events';
import { reviseEvent } from '#campaign/location/relocation';
import { verbatim } from '#core/text';
import { datings, sheets } from '#studies/paper/collections';
import { open, worked } from './open';

const DAY_US = 86_400e6;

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
