import { describe, expect, test } from 'vitest';
import { events } from '#campaign/collections';
import { putReadings, readingsOf } from '#campaign/events';
import { mergeEvents } from '#campaign/import/merge-events';
import { isRejected, keptOrigins } from '#campaign/status';
import { bareOrigin } from '#core/origin';
import { verbatim } from '#core/text';
import { readQuakeMl } from '#formats/quakeml/read';
import { writeQuakeMl } from '#formats/quakeml/write';
import { exactReadings, smallCampaign, TRUTH } from './campaign';

const SET_UP = verbatim('Set up');
const statuses = async (run) => (await run('events.list')).map(({ status }) => status);
const refusal = (code) => ({ problem: { code } });

describe('status', () => {
  test('is automatic until a person says otherwise, and outlasts a relocation', async () => {
    const { campaign, run } = smallCampaign();
    await run('location.relocate');
    expect(await statuses(run)).toEqual(['automatic', 'automatic', 'automatic']);
    await run('events.setStatus', { ids: ['1'], status: 'confirmed' });
    await run('events.setStatus', { ids: ['2', '3'], status: 'rejected' });
    expect(await run('location.relocate')).toMatchObject({ located: 1, failures: [] });
    expect(await statuses(run)).toEqual(['confirmed', 'rejected', 'rejected']);
    expect(keptOrigins(campaign).map(({ eventId }) => eventId)).toEqual(['1']);
  });

  test("is not mistaken for a column of the user's own", () => {
    const { campaign } = smallCampaign();
    campaign.change(SET_UP, (edit) =>
      edit.put(events, { ...campaign.get(events, '1'), extra: { status: 'rejected' } }),
    );
    expect(isRejected(campaign, '1')).toBe(false);
  });

  test('is given to none if one of the events is missing', async () => {
    const { run } = smallCampaign();
    await expect(
      run('events.setStatus', { ids: ['1', '9'], status: 'rejected' }),
    ).rejects.toThrow();
    expect(await statuses(run)).not.toContain('rejected');
  });
});

describe('QuakeML', () => {
  const read = (content) =>
    readQuakeMl({ name: 'events.xml', bytes: new TextEncoder().encode(content) }).events;

  test.each([
    ['<evaluationMode>automatic</evaluationMode>', '', 'automatic'],
    ['<evaluationMode>manual</evaluationMode>', '', 'confirmed'],
    ['<evaluationStatus>final</evaluationStatus>', '', 'confirmed'],
    ['<evaluationStatus>reviewed</evaluationStatus>', '', 'confirmed'],
    ['<evaluationStatus>rejected</evaluationStatus>', '', 'rejected'],
    ['<evaluationMode>manual</evaluationMode>', '<type>not existing</type>', 'rejected'],
    ['', '', undefined],
  ])("of another program's %s%s is %s", (evaluation, type, status) => {
    const values = { time: '2020-01-01T00:00:00Z', latitude: 1, longitude: 2, depth: 3000 };
    const place = Object.entries(values).map(
      ([tag, value]) => `<${tag}><value>${value}</value></${tag}>`,
    );
    const [event] = read(
      `<quakeml><eventParameters><event publicID="smi:x/1">${type}<origin>${place.join('')}${evaluation}</origin></event></eventParameters></quakeml>`,
    );
    expect([event.status, event.extra]).toEqual([status, undefined]);
  });

  test('gives back each status, with an origin or without', () => {
    const given = [undefined, 'automatic', 'confirmed', 'rejected'].flatMap((status) =>
      [bareOrigin(TRUTH), undefined].map((origin) => ({ status, origin })),
    );
    const { content } = writeQuakeMl(
      given.map((one, at) => ({ ...one, id: `e${at}`, readings: exactReadings() })),
    );
    expect(read(content).map(({ status }) => status)).toEqual(given.map(({ status }) => status));
  });

  test('brings a verdict to a campaign, and takes none back', async () => {
    const { campaign, run } = smallCampaign();
    await run('events.setStatus', { ids: ['1', '2'], status: 'confirmed' });
    const given = Object.entries({ 1: 'automatic', 2: 'rejected' }).map(([id, status]) => ({
      id,
      status,
      readings: readingsOf(campaign, id),
    }));
    const notes = campaign.change(SET_UP, (edit) => mergeEvents(edit, given, { id: 'file' }));
    expect(await statuses(run)).toEqual(['confirmed', 'rejected', 'automatic']);
    expect(notes).toMatchObject([{ code: 'new-status' }]);
  });
});

describe('merging and splitting', () => {
  test('halves of one earthquake join at its true place, where a hand pick beats an automatic one', async () => {
    const { campaign, run } = smallCampaign();
    const all = exactReadings();
    const wrong = { ...all[6], timeUs: all[6].timeUs + 9e5, source: 'automatic' };
    campaign.change(SET_UP, (edit) => {
      putReadings(edit, '1', [...all.slice(0, 6), wrong]);
      putReadings(edit, '2', all.slice(6));
    });
    await run('events.describe', { id: '2', note: 'Felt' });
    await run('events.setStatus', { ids: ['1'], status: 'confirmed' });
    expect(await run('events.merge', { ids: ['1', '2'] })).toMatchObject({ droppedCount: 1 });
    const merged = await run('events.get', { id: '1' });
    expect(merged).toMatchObject({ readings: all, note: 'Felt', formerIds: ['2'] });
    expect(merged.origin.depthKm).toBeCloseTo(TRUTH.depthKm, 1);
    expect(await statuses(run)).toEqual(['automatic', 'automatic']);
  });

  test('two earthquakes in one event part, each to its own time', async () => {
    const { campaign, run } = smallCampaign();
    const [first, second] = [exactReadings(), exactReadings(TRUTH.timeUs + 7e6)];
    campaign.change(SET_UP, (edit) =>
      putReadings(edit, '1', [...first, ...second.map((one) => ({ ...one, isExcluded: true }))]),
    );
    const indices = second.map((_, at) => first.length + at);
    const { id } = await run('events.split', { id: '1', indices });
    const offsetS = async (id) =>
      ((await run('events.get', { id })).origin.timeUs - TRUTH.timeUs) / 1e6;
    expect(await offsetS('1')).toBeCloseTo(0, 2);
    expect(await offsetS(id)).toBeCloseTo(7, 2);
  });

  test.each([
    ['events.merge', { ids: ['1', '2'] }, 'events-far-apart'],
    ['events.merge', { ids: ['1', '1'] }, 'merge-one'],
    ['events.split', { id: '3', indices: [0, 1] }, 'split-all'],
    ['events.split', { id: '3', indices: [2] }, 'no-such-reading'],
  ])('%s refuses %j', async (name, input, code) => {
    await expect(smallCampaign().run(name, input)).rejects.toMatchObject(refusal(code));
  });
});
