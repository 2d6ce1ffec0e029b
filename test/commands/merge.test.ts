import { expect, test } from 'vitest';
import { events, models, preferredOrigins, stations } from '#campaign/collections';
import { putReadings, readingsOf } from '#campaign/events';
import { isStale } from '#campaign/result-kind';
import { STATION_CODES } from '#campaign/station-references';
import { SCHEMA } from '#commands/schema';
import { Random } from '#core/random';
import { verbatim } from '#core/text';
import { collection } from '#store/collection';
import { applyMerge, planMerge } from '#store/merge/plan';
import { demoSession } from '#test/demo';
import { scratchSession } from '#test/scratch';

const change = (campaign, work) => campaign.change(verbatim('Change'), work);
const merge = (ours, theirs, takeTheirs = []) => {
  const plan = planMerge(ours, theirs, takeTheirs);
  change(ours, (edit) => applyMerge(edit, plan));
  return plan;
};
const pick = (station, seconds, phase = 'P') => ({
  station,
  phase,
  timeUs: seconds * 1e6,
  weightCode: 0,
});

test('every collection is in the schema, and every reference names one', () => {
  const modules = import.meta.glob(
    ['../../src/**/collections.ts', '../../src/store/originals.ts'],
    { eager: true },
  );
  const declared = Object.values(modules)
    .flatMap(Object.values)
    .filter((value) => value?.idOf);
  const namesOf = (collections) => collections.map(({ name }) => name).sort();
  expect(namesOf(SCHEMA.collections)).toEqual(namesOf(declared));
  const targets = declared.flatMap(({ references }) => references.map(({ target }) => target));
  expect(namesOf([...declared, STATION_CODES])).toEqual(expect.arrayContaining(namesOf(targets)));
});

test('the demo, merged where all its numbers are taken, still names the same things', async () => {
  const [{ campaign: theirs }, { campaign: ours }] = [await demoSession(), scratchSession()];
  const count = theirs.count(events);
  change(ours, (edit) => {
    for (const id of theirs.ids(events)) putReadings(edit, id, [pick('OWN', 1000 * Number(id))]);
    edit.put(models, { id: '1', name: 'Ours', layers: [{ topKm: 0, vpKmS: 6, vsKmS: 3.5 }] });
  });
  expect(merge(ours, theirs).conflicts).toEqual([]);
  expect(ours.count(events)).toBe(2 * count);

  // Each record is described by what its ids lead to, and by whether it is fresh.
  const describe = (campaign, name) => {
    const stamped = SCHEMA.stamped.find(({ collection }) => collection.name === name);
    return campaign.all(SCHEMA.collections.find((one) => one.name === name)).map((record) => {
      // An inversion rests on all events, and there are now more.
      const found = stamped && name !== 'inversionRuns' ? [isStale(campaign, stamped, record)] : [];
      JSON.stringify(record, (field, value) => {
        if (field === 'eventId' && value) found.push(readingsOf(campaign, value)[0]);
        if (field === 'modelId' && value) found.push(campaign.get(models, value).name);

        return value;
      });
      return found;
    });
  };
  for (const name of theirs.collections()) {
    const expected = describe(theirs, name);
    expect(describe(ours, name).slice(-expected.length), name).toEqual(expected);
  }
  expect(ours.all(preferredOrigins).every(({ eventId }) => Number(eventId) > count)).toBe(true);
  expect(planMerge(ours, theirs, 'all')).toMatchObject({ added: [], conflicts: [], extended: 0 });
});

test('readings are joined, and only what both have differently is a conflict', () => {
  const [{ campaign: ours }, { campaign: theirs }] = [scratchSession(), scratchSession()];
  const station = { code: 'A', latitude: 17, longitude: -93, elevationM: 0 };
  change(ours, (edit) => {
    edit.put(stations, station);
    putReadings(edit, '1', [pick('A', 10), pick('B', 11)]);
  });
  change(theirs, (edit) => {
    edit.put(stations, { ...station, elevationM: 800 });
    putReadings(edit, '1', [pick('A', 10.2), pick('C', 9)]);
  });
  const { conflicts } = merge(ours, theirs, ['Station: A']);
  expect(
    conflicts.map(({ id, differences }) => [id, ...differences.map(({ field }) => field)]),
  ).toEqual([
    ['Station: A', 'elevationM'],
    ['Readings of event: 1, A P', 'A P timeUs'],
  ]);
  expect(ours.get(stations, 'A').elevationM).toBe(800);
  expect(readingsOf(ours, '1')).toEqual([pick('A', 10), pick('B', 11), pick('C', 9)]);
  expect(ours.get(events, '1')).toMatchObject({ readingCount: 3, firstReadingUs: 9e6 });
  merge(ours, theirs, 'all');
  expect(readingsOf(ours, '1')).toEqual([pick('A', 10.2), pick('B', 11), pick('C', 9)]);
});

test.each([1, 2, 3])(
  'three people who keep to their own picks never clash, and lose nothing (%i)',
  (seed) => {
    const random = new Random(seed);
    const below = (count) => Math.floor(random.uniform() * count);
    const people = [0, 1, 2].map(() => scratchSession().campaign);
    change(people[0], (edit) => putReadings(edit, '1', [pick('FIRST', 1)]));
    for (const other of people.slice(1)) merge(other, people[0]);
    const ownPicks = (campaign, owner) =>
      readingsOf(campaign, '1').filter(({ station }) => station.startsWith(`S${owner}`));
    const meant = people.map(() => []);
    const exchange = (to, from) => expect(merge(people[to], people[from]).conflicts).toEqual([]);
    const canUndo = people.map(() => false);
    for (let step = 0; step < 70; step++) {
      const [who, kind] = [below(3), below(6)];
      const campaign = people[who];
      const { revision } = campaign;
      if (kind < 2) exchange(who, (who + 1 + below(2)) % 3);
      else if (kind === 2 && canUndo[who]) campaign.step('undo');
      else {
        const station = `S${who}${below(3)}`;
        const others = readingsOf(campaign, '1').filter((one) => one.station !== station);
        const list = kind === 3 ? others : [...others, pick(station, 2 + below(3))];
        change(campaign, (edit) => putReadings(edit, '1', list));
      }
      canUndo[who] = kind > 2 && campaign.revision !== revision;
      meant[who] = ownPicks(campaign, who);
    }
    for (const [to, from] of ['01', '02', '10', '20']) exchange(to, from);
    const sorted = (list) => list.map(({ station, timeUs }) => `${station} ${timeUs}`).sort();
    for (const campaign of people)
      expect(sorted(readingsOf(campaign, '1'))).toEqual(
        sorted([pick('FIRST', 1), ...meant.flat()]),
      );
  },
);

test('records of a kind that is not known stop the merge', () => {
  const [{ campaign: ours }, { campaign: theirs }] = [scratchSession(), scratchSession()];
  change(theirs, (edit) => edit.put(collection('tiltmeters'), { id: '1' }));
  expect(() => planMerge(ours, theirs, [])).toThrow(/tiltmeters.*Update Sootline/);
});
