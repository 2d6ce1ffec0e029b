import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { preferredOrigins } from '#campaign/collections';
import { locatingReadings, putReadings, readingsOf } from '#campaign/events';
import { bareOrigin } from '#core/origin';
import { verbatim } from '#core/text';
import { putGivenOrigin } from '#test/given-origin';
import { open, worked } from './open';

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

  test("but envelopes follow the coda's windows at once, and the averaging touches no fit", async () => {
    const { call, stale } = open();
    await call('coda.setAveraging', { averaging: 'ab' });
    expect(Object.keys(await stale())).toEqual(['attenuations', 'spectra']);

    const settings = await call('coda.settings');
    const [before] = await call('envelopes.list');
    await call('coda.configure', { settings: { ...settings, windowsS: [9], startDelayS: 3 } });
    const [after] = await call('envelopes.list');
    expect(after).toMatchObject({
      isStale: false,
      estimates: [{ method: 'sato', windowS: 9 }, { windowS: 9 }],
    });
    expect(after.estimates[0].toS).toBeCloseTo(before.estimates[0].toS, 6);
    expect(after.estimates[0].fromS).toBeGreaterThan(before.estimates[0].fromS + 1.9);

    await call('coda.configure', { settings: { ...settings, startDelayS: 0, spreading: 1 } });
    expect(await call('envelopes.list')).toEqual([before]);
    expect(await stale()).not.toHaveProperty('codas');
    expect((await call('coda.records')).averaging).toBe('ab');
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

test.each(['coda', 'source', 'splitting'])(
  '%s refuses to measure while a file is missing, and keeps what it had',
  async (method) => {
    const { campaign, call, everything } = open();
    const [eventId] = worked.recorded;
    const [{ sensor }] = (await call(`${method}.records`)).rows.filter(
      (one) => one.eventId === eventId,
    );
    const before = everything();
    rmSync(join(campaign.folder, 'originals'), { recursive: true });
    const remedy = /Import the same file again/;
    await expect(call(`${method}.measure`, { eventIds: [eventId] })).rejects.toThrow(remedy);
    await expect(call(`${method}.record`, { eventId, sensor })).rejects.toThrow(remedy);
    expect(everything()).toBe(before);
  },
);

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
