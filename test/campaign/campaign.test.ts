import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Campaign } from '#campaign/campaign';
import { collection } from '#campaign/collection';
import { DATABASE_NAME, MIGRATIONS, openDatabase, readPragma } from '#campaign/format';
import { keepOriginal, originalPath } from '#campaign/originals';
import { verbatim } from '#core/text';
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
    let campaign = Campaign.create(folder);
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
    campaign = Campaign.open(folder);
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

test('a result is stale while its input differs, and fresh again after undo', () => {
  const { campaign } = scratchSession();
  put(campaign, 'a', 1);
  const [one, whole] = [campaign.stamp(notes, 'a'), campaign.stamp(notes)];
  put(campaign, 'b', 1);
  expect([one, whole].map(campaign.staleness())).toEqual([false, true]);
  put(campaign, 'a', 2);
  expect(campaign.staleness()(one)).toBe(true);
  campaign.step('undo');
  campaign.step('undo');
  expect([one, whole].map(campaign.staleness())).toEqual([false, false]);
});

test('an older format migrates after a backup, and a newer one is refused untouched', () => {
  const folder = scratchFolder();
  Campaign.create(folder).close();
  const newer = openDatabase(folder, [
    ...MIGRATIONS,
    (database) => database.exec('CREATE TABLE later (x)'),
  ]);
  expect(readPragma(newer, 'user_version')).toBe(MIGRATIONS.length + 1);
  newer.close();
  expect(readdirSync(folder).filter((name) => name.endsWith('.backup'))).toHaveLength(1);
  const before = readFileSync(join(folder, DATABASE_NAME));
  expect(() => Campaign.open(folder)).toThrow(/newer Sootline/);
  expect(readFileSync(join(folder, DATABASE_NAME)).equals(before)).toBe(true);
});

test('a file that is no campaign is refused', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, DATABASE_NAME), 'station,latitude\n'.repeat(100));
  expect(() => Campaign.open(folder)).toThrow(/cannot be read/);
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
