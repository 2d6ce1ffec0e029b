import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { userProject } from '#test/user-project';

// The built library, whose threads start from the file beside it.
const library = createRequire(import.meta.url)('sootline');

async function imported() {
  const { folder } = userProject();
  const campaign = await library.openCampaign(join(folder, 'c'), { create: true, threads: 1 });
  onTestFinished(campaign.close);
  const files = ['stations', 'model', 'picks'].map((name) => join(folder, `${name}.csv`));
  await campaign.run('import.apply', { files });
  return { ...campaign, folder: join(folder, 'c') };
}

test('the package exports one function', () => {
  expect(Object.keys(library)).toEqual(['openCampaign']);
});

test("a command's change is one step of undo, also after closing", async () => {
  const { run, close, folder } = await imported();
  const before = await run('events.list');
  await run('location.relocate');
  expect(await run('events.list')).not.toEqual(before);
  await close();
  const again = await library.openCampaign(folder, { threads: 1 });
  onTestFinished(again.close);
  await again.run('campaign.undo');
  expect(await again.run('events.list')).toStrictEqual(JSON.parse(JSON.stringify(before)));
  expect([again.notices, await again.run('backups.list', { folder })]).toMatchObject([[], [{}]]);
});

test('mistakes are refused by name, and change nothing', async () => {
  const { run } = await imported();
  const before = await run('campaign.current');
  const source = { modelId: '1', runId: '1' };
  for (const [name, input, message] of [
    ['location.relocat', {}, 'Did you mean "location.relocate"?'],
    ['constructor', {}, 'There is no command "constructor". `sootline'],
    ['events.get', { ID: '1' }, 'no field "ID". Did you mean "id"?'],
    [
      'events.hold',
      { id: '1', holds: { depth_km: 3 } },
      '"holds.depth_km". Did you mean "depthKm"?',
    ],
    ['eventTypes.put', { types: [{ id: 'a', description: '', x: 1 }] }, 'no field "types.0.x"'],
    ['blocks.suggestGrid', { source }, 'no field "source.runId"'],
    ['blocks.create', { recipe: { kind: 'copy', count: 3 } }, 'no field "recipe.count"'],
    ['events.hold', { id: '1', holds: { depthKm: NaN } }, '"holds.depthKm" is not valid'],
    ['events.list', null, '"input" is not valid'],
    ['import.apply', { files: ['nowhere.csv'] }, 'nowhere.csv: There is no such file'],
  ]) {
    await expect(run(name, input)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining(message),
    });
  }
  await run('campaign.describe', { name: undefined });
  expect(await run('campaign.current')).toMatchObject({ name: before.name, counts: before.counts });
  await run('zones.save', { name: 'All', filter: {} });
  const [zone] = await run('zones.list');
  expect(await run('zones.save', zone, { ignoreUnknown: true })).toBe(zone.id);
});

test('a job reports progress, and changes nothing if it is cancelled or closed', async () => {
  const { run, close, folder } = await imported();
  const job = new AbortController();
  const control = { signal: job.signal, onProgress: () => job.abort(new Error('enough')) };
  await expect(run('inversions.run', {}, control)).rejects.toThrow('enough');
  const cutShort = expect(run('location.relocate')).rejects.toThrow(/was closed/);
  await close();
  await cutShort;
  await expect(run('events.list')).rejects.toThrow(/was closed/);
  const again = await library.openCampaign(folder, { threads: 1 });
  onTestFinished(again.close);
  expect((await again.run('campaign.current')).undo.en).toMatch(/^Import/);
});

test('a folder with no campaign is refused, and stays as it was', async () => {
  const { folder } = userProject();
  await expect(library.openCampaign(join(folder, 'c'))).rejects.toThrow(/campaign/);
  await expect(library.openCampaign(undefined)).rejects.toThrow(/No folder/);
  const noThreads = library.openCampaign(join(folder, 'c'), { create: true, threads: 0 });
  await expect(noThreads).rejects.toThrow(/threads/);
  expect(readdirSync(folder)).not.toContain('c');
});

test('a script typed on the command line, which forgets to close, ends and leaves no mark', () => {
  const { folder, node } = userProject();
  const code = `
    import { openCampaign } from 'sootline';
    const campaign = await openCampaign('c', { create: true });
    console.log((await campaign.run('import.apply', { files: ['stations.csv'] }))[0].status);`;
  expect(node(['--input-type=module', '-e', code])).toMatchObject({
    stdout: 'imported\n',
    stderr: '',
    status: 0,
  });
  expect(readdirSync(join(folder, 'c')).filter((name) => name.startsWith('.open'))).toEqual([]);
});
