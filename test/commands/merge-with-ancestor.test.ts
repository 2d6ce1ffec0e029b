import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { about, events, preferredOrigins, stations } from '#campaign/collections';
import { readingsOf } from '#campaign/events';
import { verbatim } from '#core/text';
import { connect, DATABASE_NAME } from '#store/format';
import { HISTORY_LENGTH } from '#store/history';
import { eventTypes, zones } from '#studies/catalogue/collections';
import { codaResults } from '#studies/coda/collections';
import { spReadings } from '#studies/crust/collections';
import { datings, envelopes } from '#studies/paper/collections';
import { scratchFolder } from '#test/scratch';
import { openCopy, openPack } from '#test/worked-campaign';

function person(open) {
  const { campaign, call, session } = open;
  onTestFinished(() => session.close());
  const change = (work) => campaign.change(verbatim('Change'), work);
  const from = (other) => ({ source: { folder: other.campaign.folder } });
  return {
    ...open,
    change,
    put: (collection, value) => change((edit) => edit.put(collection, value)),
    pick: (id, at) => readingsOf(campaign, id)[at],
    weigh: (id, index, weightCode) => call('events.editReading', { id, index, weightCode }),
    preview: (other) => call('exchange.previewMerge', from(other)),
    merge: (other, choices = {}) => call('exchange.merge', { ...from(other), ...choices }),
    copy: () => person(openCopy(campaign.folder, join(scratchFolder(), 'copy'))),
  };
}

const unpacked = async (name) => person(await openPack(name, join(scratchFolder(), name)));

/** Two copies of a small campaign, and two of its events that have many readings. */
async function colleagues() {
  const ours = await unpacked('format-2');
  const [one, two] = ours.campaign.all(events).filter(({ readingCount }) => readingCount > 7);
  return { ours, theirs: ours.copy(), one: one.id, two: two.id };
}

const idsOf = ({ conflicts }) => conflicts.map(({ id }) => id);
const NOTHING = { added: [], extended: 0, changed: [], removed: [], renamed: [], conflicts: [] };

test('edits to different picks are both kept, and the event is located with both', async () => {
  const { ours, theirs, one } = await colleagues();
  await ours.weigh(one, 0, 3);
  await theirs.weigh(one, 1, 4);
  const both = ours.copy();
  await both.weigh(one, 1, 4);
  expect(idsOf(await ours.merge(theirs))).toEqual([]);
  expect(readingsOf(ours.campaign, one)).toEqual(readingsOf(both.campaign, one));
  expect(ours.campaign.get(preferredOrigins, one)).toEqual(
    both.campaign.get(preferredOrigins, one),
  );

  expect(idsOf(await theirs.merge(ours))).toEqual([]);
  await theirs.weigh(one, 0, 2);
  await ours.weigh(one, 1, 3);
  for (const [to, from] of [
    [ours, theirs],
    [theirs, ours],
  ]) {
    expect(idsOf(await to.merge(from))).toEqual([]);
    expect([0, 1].map((at) => to.pick(one, at).weightCode)).toEqual([2, 3]);
  }
  expect(await ours.preview(theirs)).toMatchObject(NOTHING);
});

test('two relocations that agree are no conflict', async () => {
  const { ours, theirs } = await colleagues();
  for (const { call } of [ours, theirs]) await call('location.relocate');
  expect(idsOf(await ours.merge(theirs))).toEqual([]);
});

test('a clash is one pick, in the words of both languages, and is asked of each person once', async () => {
  const { ours, theirs, one } = await colleagues();
  for (const at of [0, 1]) await Promise.all([ours.weigh(one, at, 3), theirs.weigh(one, at, 4)]);
  const { conflicts } = await ours.preview(theirs);
  const { station, phase } = ours.pick(one, 0);
  expect(conflicts).toHaveLength(2);
  expect(conflicts[0]).toMatchObject({
    title: { es: `Lecturas del evento ${one}: ${station} ${phase}` },
    rows: [{ label: { en: 'Weight', es: 'Peso' }, ours: { en: '3' }, theirs: { en: '4' } }],
  });
  const weights = () => [0, 1].map((at) => ours.pick(one, at).weightCode);
  await ours.merge(theirs, { takeTheirs: [`Readings of event: ${one}`] });
  expect(weights()).toEqual([4, 4]);
  await ours.call('campaign.undo');
  await ours.merge(theirs, { takeTheirs: [conflicts[1].id] });
  expect(weights()).toEqual([3, 4]);
  expect(idsOf(await ours.preview(theirs))).toEqual([]);
  expect(idsOf(await theirs.preview(ours))).toEqual([conflicts[0].id]);
});

test('a deletion is taken and is not undone, even after the undo history has rolled over', async () => {
  const { ours, theirs, one, two } = await colleagues();
  await ours.call('events.remove', { ids: [one] });
  await theirs.call('events.remove', { ids: [two] });
  await theirs.call('location.relocate');
  await theirs.campaign.atomically(() =>
    theirs.change(() => {
      for (let count = 0; count <= HISTORY_LENGTH; count++)
        theirs.put(eventTypes, { id: 'VT', description: String(count) });
    }),
  );
  const { removed, conflicts } = await ours.merge(theirs);
  expect(conflicts).toEqual([]);
  expect(removed).toContainEqual({ title: { en: 'Events', es: 'Eventos' }, count: 1 });
  expect([one, two].filter((id) => ours.campaign.has(events, id))).toEqual([]);
  await theirs.merge(ours);
  expect(theirs.campaign.ids(events)).toEqual(ours.campaign.ids(events));
});

test('deleting what the other worked on is asked about, and either answer is whole', async () => {
  const { ours, theirs, one } = await colleagues();
  await ours.weigh(one, 0, 3);
  await theirs.call('events.remove', { ids: [one] });
  const before = await ours.call('events.get', { id: one });
  const [third, fourth] = [ours.copy(), theirs.copy()];
  expect((await ours.merge(theirs)).conflicts).toMatchObject([
    { id: `Event: ${one}`, deletedBy: 'theirs' },
  ]);
  expect(await ours.call('events.get', { id: one })).toEqual(before);
  await fourth.merge(third, { takeTheirs: 'all' });
  expect((await fourth.call('events.get', { id: one })).origin).toEqual(before.origin);
  expect(readingsOf(fourth.campaign, one)).toEqual(readingsOf(ours.campaign, one));
  await third.merge(theirs, { takeTheirs: 'all' });
  expect(third.campaign.has(events, one)).toBe(false);
});

test('what was undone unseen is no change, and what was undone after it was shared is one', async () => {
  const { ours, theirs, one, two } = await colleagues();
  await ours.weigh(one, 0, 3);
  await ours.call('campaign.undo');
  await theirs.weigh(one, 0, 4);
  await theirs.call('events.remove', { ids: [two] });
  expect(idsOf(await ours.merge(theirs))).toEqual([]);
  expect([ours.pick(one, 0).weightCode, ours.campaign.has(events, two)]).toEqual([4, false]);
  await theirs.call('campaign.undo');
  expect(await theirs.preview(ours)).toMatchObject({ removed: [], conflicts: [] });
  expect(idsOf(await ours.merge(theirs))).toEqual([]);
  expect(readingsOf(ours.campaign, two)).toEqual(readingsOf(theirs.campaign, two));
  expect(ours.campaign.has(events, two)).toBe(true);
});

test('their renames are taken, with our edits under the old names', async () => {
  const { ours, theirs, one } = await colleagues();
  const zone = { id: ours.campaign.nextId(zones), name: 'Zone 9', filter: {} };
  ours.put(zones, zone);
  await theirs.merge(ours);
  const { station } = ours.pick(one, 0);
  await ours.weigh(one, 0, 3);
  ours.put(stations, { ...ours.campaign.get(stations, station), elevationM: 12 });
  await theirs.call('stations.rename', { code: station, to: 'NEW' });
  await theirs.call('events.rename', { id: one, to: 'main' });
  theirs.put(zones, { ...zone, name: 'Summit' });
  expect(await ours.merge(theirs)).toMatchObject({ added: [], removed: [], conflicts: [] });
  expect(ours.pick('main', 0)).toMatchObject({ station: 'NEW', weightCode: 3 });
  expect(ours.campaign.get(stations, 'NEW').elevationM).toBe(12);
  expect(ours.campaign.all(zones)).toEqual(theirs.campaign.all(zones));
  expect(idsOf(await theirs.merge(ours))).toEqual([]);
  expect(readingsOf(theirs.campaign, 'main')).toEqual(readingsOf(ours.campaign, 'main'));
});

test('zones and Sp rows that only share a name can both be kept', async () => {
  const { ours, theirs } = await colleagues();
  [ours, theirs].forEach((side, at) => {
    side.put(zones, { id: '90', name: 'Zone 9', filter: { maxDepthKm: 5 + at } });
    side.put(spReadings, {
      id: '900',
      event: '#1',
      station: 'X',
      interface: 'moho',
      sMinusSpS: 3 + at,
    });
  });
  const { conflicts } = await ours.merge(theirs, { keepBoth: 'all' });
  expect(conflicts.map(({ canKeepBoth }) => canKeepBoth)).toEqual([true, true]);
  expect(idsOf(await theirs.merge(ours))).toEqual([]);
  for (const { campaign } of [ours, theirs]) {
    const last = (collection, describe) => campaign.all(collection).slice(-2).map(describe).sort();
    expect(last(zones, ({ name, filter }) => `${filter.maxDepthKm} ${name}`)).toEqual([
      '5 Zone 9',
      '6 Zone 9 (2)',
    ]);
    expect(last(spReadings, (row) => `${row.sMinusSpS} ${row.event}`)).toEqual([
      '3 #1',
      '4 #1 (2)',
    ]);
  }
});

test('all seven differences of a station are listed', async () => {
  const { ours, theirs } = await colleagues();
  const [station] = ours.campaign.all(stations);
  const fields = [
    'latitude',
    'longitude',
    'elevationM',
    'pDelayS',
    'sDelayS',
    'weight',
    'magnitudeCorrection',
  ];
  [ours, theirs].forEach((side, at) =>
    side.put(stations, { ...station, ...Object.fromEntries(fields.map((one) => [one, 2 + at])) }),
  );
  const [{ rows, others }] = (await ours.preview(theirs)).conflicts;
  expect([rows.length, others, rows[2].label.es]).toEqual([7, 0, 'Elevación (m)']);
});

test('their note, event types and coda results are taken, or else asked about', async () => {
  const { ours, theirs } = await colleagues();
  const [result] = ours.campaign.all(codaResults);
  const work = (side, minSnr) => {
    side.put(about, {
      ...side.campaign.get(about, 'about'),
      name: `Copy ${minSnr}`,
      note: `Note ${minSnr}`,
    });
    side.put(eventTypes, { id: 'LP', description: `Type ${minSnr}` });
    side.put(codaResults, { ...result, settings: { ...result.settings, minSnr } });
  };
  const { name } = ours.campaign.get(about, 'about');
  work(theirs, 5);
  expect(idsOf(await ours.merge(theirs))).toEqual([]);
  expect(ours.campaign.get(about, 'about')).toMatchObject({ name, note: 'Note 5' });
  expect(ours.campaign.get(codaResults, result.id).settings.minSnr).toBe(5);
  work(ours, 6);
  work(theirs, 7);
  expect(idsOf(await ours.preview(theirs)).sort()).toEqual([
    'Campaign note',
    `Coda Q of event: ${result.id}`,
    'Event type: LP',
  ]);
});

test('an envelope keeps its place on a sheet that the other has dated anew', async () => {
  const { ours, theirs } = await colleagues();
  const [envelope] = ours.campaign.all(envelopes);
  const { anchor } = theirs.campaign.get(datings, envelope.sheetId);
  ours.put(envelopes, { ...envelope, id: '50', eventId: null, originUs: envelope.originUs + 1 });
  await theirs.call('sheets.redate', { id: envelope.sheetId, timeUs: anchor.timeUs + 60e6 });
  const unmerged = ours.copy();
  await ours.merge(theirs);
  await theirs.merge(unmerged);
  for (const { campaign } of [ours, theirs])
    expect(campaign.get(envelopes, '50').markUs).toBe(envelope.markUs + 60e6);
});

test('copies of a released campaign that differ have no ancestor, and every difference is asked', async () => {
  const [ours, theirs] = [await unpacked('format-1'), await unpacked('format-1-history')];
  expect(await ours.merge(theirs)).toMatchObject({ hasAncestor: false, removed: [], changed: [] });
  expect(await ours.preview(await unpacked('format-1'))).toMatchObject({
    ...NOTHING,
    hasAncestor: true,
  });
});

test('a folder whose writer was killed gives what was last saved', async () => {
  const { ours, theirs, one } = await colleagues();
  await theirs.weigh(one, 0, 3);
  const folder = join(scratchFolder(), 'killed');
  const writer = connect(join(theirs.campaign.folder, DATABASE_NAME));
  // With so small a cache, the unfinished change reaches the file.
  writer.exec("PRAGMA cache_size = 1; BEGIN; UPDATE records SET body = body || ' '");
  cpSync(theirs.campaign.folder, folder, { recursive: true });
  writer.close();
  await ours.merge({ campaign: { folder } });
  expect(ours.pick(one, 0).weightCode).toBe(3);
});
