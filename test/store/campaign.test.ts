import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { createFolder, openFolder } from '#commands/schema';
import { verbatim } from '#core/text';
import { Campaign } from '#store/campaign';
import { collection } from '#store/collection';
import { DATABASE_NAME, MIGRATIONS, openDatabase, readPragma } from '#store/format';
import { keepOriginal, originalPath } from '#store/originals';
import { keyedBy, recalls, tiedTo } from '#store/references';
import { digest, isOutdated, stampOf } from '#store/stamps';
import { scratchFolder, scratchSession } from '#test/scratch';

const notes = collection('notes');
const label = verbatim('edit');
const put = (campaign, id, value, mergeKey?) =>
  campaign.change(label, (edit) => edit.put(notes, { id, value }), mergeKey);

test('undo and redo pass through every state, in order, across a restart', () => {
  const edits = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.option(fc.nat(3))), {
    maxLength: 4,
  });
  const property = fc.property(fc.array(edits, { maxLength: 6 }), (actions) => {
    const folder = scratchFolder();
    let campaign = createFolder(folder);
    const states = [[]];
    for (const action of actions) {
      const { revision } = campaign;
      campaign.change(label, (edit) => {
        for (const [id, value] of action) {
          if (value === null) edit.remove(notes, id);
          else edit.put(notes, { id, value });
        }
      });
      if (campaign.revision > revision) states.push(campaign.all(notes));
    }
    campaign.close();
    campaign = openFolder(folder);
    for (const state of [...states].reverse()) {
      expect(campaign.all(notes)).toEqual(state);
      campaign.step('undo');
    }
    for (const state of states) {
      expect(campaign.all(notes)).toEqual(state);
      campaign.step('redo');
    }
    campaign.close();
  });
  fc.assert(property, { seed: 1982, numRuns: 25 });
});

test('an action that fails half way leaves nothing', () => {
  const { campaign } = scratchSession();
  const failing = (edit) => {
    edit.put(notes, { id: 'a' });
    throw new Error('stop');
  };
  expect(() => campaign.change(label, failing)).toThrow('stop');
  expect(campaign.count(notes)).toBe(0);
  expect(campaign.nextInHistory('undo')).toBeNull();
});

test('the steps of one drag are undone together', () => {
  const { campaign } = scratchSession();
  put(campaign, 'a', 0);
  for (const value of [1, 2, 3]) put(campaign, 'a', value, 'drag');
  campaign.step('undo');
  expect(campaign.get(notes, 'a').value).toBe(0);
});

test('a number is not given again after its record is deleted or undone, or after a restart', () => {
  const folder = scratchFolder();
  let campaign = createFolder(folder);
  put(campaign, campaign.nextId(notes), 0);
  campaign.change(label, (edit) => edit.remove(notes, '1'));
  put(campaign, campaign.nextId(notes), 0);
  campaign.step('undo');
  campaign.close();
  campaign = openFolder(folder);
  expect(campaign.nextId(notes)).toBe('3');
  campaign.close();
});

test('a stamp sees values, and neither the order of fields nor the last digits', () => {
  const stamp = stampOf({ given: { a: 0.1 + 0.2, b: [1, null], c: undefined } });
  expect(isOutdated(stamp, stampOf({ given: { b: [1, null], a: 0.3 } }))).toBe(false);
  expect(isOutdated(stamp, stampOf({ given: { b: [1, null], a: 0.3000001 } }))).toBe(true);
  expect(digest(1_700_000_000_000_001)).not.toBe(digest(1_700_000_000_000_002));
});

test('declared references follow a rename and a deletion, and undo and redo restore them', () => {
  const pages = collection('pages', { references: [keyedBy(notes, 'id')] });
  const pins = collection('pins', {
    references: [tiedTo(notes, 'on', null), recalls(notes, 'first')],
  });
  const schema = { collections: [notes, pages, pins], consequences: [], stamped: [], upgrades: {} };
  const campaign = Campaign.create(scratchFolder(), schema);
  onTestFinished(() => campaign.close());
  const state = () => [campaign.ids(notes), campaign.ids(pages), campaign.all(pins)];
  const steps = [
    [
      (edit) => {
        for (const id of ['a', 'b']) for (const held of [notes, pages]) edit.put(held, { id });
        edit.put(pages, { id: 'of nothing' });
        edit.put(pins, { id: '1', on: 'a', first: 'a' });
      },
      [['a', 'b'], ['a', 'b'], [{ id: '1', on: 'a', first: 'a' }]],
    ],
    [
      (edit) => edit.rename(notes, 'a', 'c'),
      [['c', 'b'], ['c', 'b'], [{ id: '1', on: 'c', first: 'c' }]],
    ],
    [(edit) => edit.remove(notes, 'c'), [['b'], ['b'], [{ id: '1', on: null, first: 'c' }]]],
  ];
  for (const [work, expected] of steps) {
    campaign.change(label, work);
    expect(state()).toEqual(expected);
  }
  for (const [direction, at] of [
    ['undo', 1],
    ['undo', 0],
    ['redo', 1],
    ['redo', 2],
  ]) {
    campaign.step(direction);
    expect(state()).toEqual(steps[at][1]);
  }
});

test('work that another connection overtakes between reading and writing is done again', async () => {
  const { campaign } = scratchSession();
  const other = openFolder(campaign.folder);
  onTestFinished(() => other.close());
  put(campaign, 'a', 0);
  let tries = 0;
  await campaign.atomically(() => {
    const { value } = campaign.get(notes, 'a');
    if (tries++ === 0) put(other, 'a', 10);
    put(campaign, 'a', value + 1);
  });
  expect(other.get(notes, 'a').value).toBe(11);
});

test('an older format migrates after a backup, and a newer one is refused untouched', () => {
  const folder = scratchFolder();
  createFolder(folder).close();
  const newer = openDatabase(folder, [
    ...MIGRATIONS,
    (database) => database.exec('CREATE TABLE later (x)'),
  ]);
  expect(readPragma(newer, 'user_version')).toBe(MIGRATIONS.length + 1);
  newer.close();
  expect(readdirSync(folder).filter((name) => name.endsWith('.backup'))).toHaveLength(1);
  const before = readFileSync(join(folder, DATABASE_NAME));
  expect(() => openFolder(folder)).toThrow(/newer Sootline/);
  expect(readFileSync(join(folder, DATABASE_NAME)).equals(before)).toBe(true);
});

test('a file that is no campaign is refused', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, DATABASE_NAME), 'station,latitude\n'.repeat(100));
  expect(() => openFolder(folder)).toThrow(/cannot be read/);
});

test('a fault of the database is told as a message', () => {
  const { campaign } = scratchSession();
  campaign.database.exec('PRAGMA query_only = ON');
  expect(() => put(campaign, 'a', 1)).toThrow(/Nothing was saved/);
});

test('an original is kept byte for byte under its SHA-256', async () => {
  const { campaign } = scratchSession();
  const { id } = await keepOriginal(campaign, 'abc.txt', Buffer.from('abc'));
  // The first test vector of FIPS 180-2.
  expect(id).toBe('ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad');
  expect(readFileSync(originalPath(campaign, id), 'utf8')).toBe('abc');
});
