import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { runCommand } from '#campaign/command';
import { Session } from '#campaign/session';
import { folderNameFor } from '#commands/campaign/folders';
import { campaignCommands } from '#commands/campaign/index';
import { InlinePool } from '#jobs/pool';
import { scratchFolder } from '#test/scratch';

let home: string;
beforeEach(() => void vi.stubEnv('SOOTLINE_HOME', (home = scratchFolder())));

function launch() {
  const session = new Session(new InlinePool());
  onTestFinished(() => session.close());
  return (name, input = {}) => runCommand(campaignCommands[name], input, session);
}

test('a new campaign has its name, nothing to undo, and opens at the next launch', async () => {
  const made = await launch()('campaign.create', { parent: home, name: 'Chichón 1982/83' });
  expect(made).toMatchObject({
    name: 'Chichón 1982/83',
    folder: join(home, 'Chichón 1982-83'),
    undo: null,
  });
  expect(await launch()('campaign.resume')).toEqual(made);
});

test('after the user closes a campaign, the next launch opens none', async () => {
  const run = launch();
  await run('campaign.create', { name: 'A' });
  await run('campaign.close');
  expect(await launch()('campaign.resume')).toBeNull();
});

test('a last campaign that has gone is named, and marked among the recent', async () => {
  const run = launch();
  const { folder } = await run('campaign.create', { name: 'On a memory stick' });
  await run('campaign.create', { name: 'B' });
  await run('campaign.open', { folder });
  rmSync(folder, { recursive: true });
  await expect(launch()('campaign.resume')).rejects.toThrow(`${folder} holds no campaign`);
  expect(await run('campaign.recent')).toMatchObject([
    { name: 'On a memory stick', isMissing: true },
    { name: 'B', isMissing: false },
  ]);
});

test('a refusal leaves the open campaign open', async () => {
  const run = launch();
  await run('campaign.create', { name: 'A' });
  await expect(run('campaign.create', { name: 'A' })).rejects.toThrow('already holds');
  await expect(run('campaign.create')).rejects.toThrow('needs a name');
  await expect(run('campaign.open', { folder: 'A' })).rejects.toThrow('not the whole path');
  expect((await run('campaign.current')).name).toBe('A');
});

test('a copy opens by its pasted path, with its history', async () => {
  const run = launch();
  const { folder } = await run('campaign.create', { name: 'A' });
  await run('campaign.describe', { note: 'Drums changed at noon' });
  cpSync(folder, join(home, 'copia ñ'), { recursive: true });
  const copy = await run('campaign.open', {
    folder: ` "${join(home, 'copia ñ/campaign.sootline')}"`,
  });
  expect(copy.note).toBe('Drums changed at noon');
  expect(await run('campaign.undo')).toEqual(copy.undo);
  expect(await run('campaign.current')).toMatchObject({ note: '', redo: copy.undo });
  await run('campaign.redo');
  expect(await run('campaign.current')).toEqual(copy);
});

test('any name gives a folder directly inside its parent', () => {
  const names = fc.string({ unit: fc.constantFrom(...'./\\: a~\0'), minLength: 1 });
  const staysInside = fc.property(
    names,
    (name) => dirname(join(home, folderNameFor(name))) === home,
  );
  expect(fc.check(staysInside, { seed: 1982 }).counterexample).toBeNull();
});

test('preferences merge, and a spoilt field costs only itself', async () => {
  const run = launch();
  const file = join(home, 'preferences.json');
  writeFileSync(file, '\ufeff{"language": "es", "theme": "sepia", "view": {"a": 1}, "later": 7}');
  await run('preferences.set', { view: { b: 2 } });
  const expected = { language: 'es', theme: 'system', view: { a: 1, b: 2 }, later: 7 };
  expect(await run('preferences.get')).toMatchObject(expected);
  writeFileSync(file, '{"langu');
  expect(await run('preferences.get')).toEqual({
    language: null,
    theme: 'system',
    recent: [],
    view: {},
  });
});
