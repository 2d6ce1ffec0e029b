import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { contentsOf } from '#test/campaign-contents';
import { builtDemo } from '#test/built-demo';
import { CLI_FILE } from '#test/cli';
import { scratchFolder } from '#test/scratch';
import { writeTables } from '#test/small-project';
import { findOnPath } from '../../build/run.mjs';

const WINDOWS_NODE = resolve(process.env.SOOTLINE_WINDOWS_NODE ?? '../shared/tools/windows-node');
const CACHE = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
// The tool would install whatever it lacks, which is not for a test to do.
const hasWindowsNode = [
  findOnPath('wine'),
  WINDOWS_NODE,
  process.env.SOOTLINE_WINDOWS_NODE ?? join(CACHE, 'windows-node-22/node/node.exe'),
].every((path) => path && existsSync(path));

/** A folder with a space and an ñ, and a Node that works in it. */
function fieldLaptop(program, leading = [], spell = (path) => path) {
  const scratch = realpathSync(scratchFolder());
  const [root, log] = [join(scratch, 'Campaña del año'), join(scratch, 'moves.jsonl')];
  mkdirSync(root);
  const env = { ...process.env, SOOTLINE_HOME: spell(join(root, 'home')), SOOTLINE_MOVES_LOG: log };
  const run = (parameters) => {
    const ended = spawnSync(program, [...leading, ...parameters], { cwd: root, env });
    expect(ended.status, `${parameters.join(' ')}: ${ended.stderr}`).toBe(0);
    return JSON.parse(ended.stdout.toString());
  };
  return {
    root,
    sootline: (...parameters) => run([spell(CLI_FILE), ...parameters, '--json']),
    script: (body) =>
      run([
        '-e',
        `const { openCampaign } = require(${JSON.stringify(spell(resolve('dist/index.cjs')))});
         (async () => { ${body} })().then((result) => console.log(JSON.stringify(result)))`,
      ]),
    moves: () => readFileSync(log, 'utf8').trim().split('\n').map(JSON.parse),
  };
}

function keepAndShare({ root, sootline }) {
  const tables = (from, to) =>
    Object.values(writeTables(root, from, to)).map((path) => path.slice(root.length + 1));
  sootline('import', 'mía', ...tables(0, 4));
  const first = contentsOf(join(root, 'mía'));
  const { name } = sootline('backup', 'mía');
  sootline('pack', 'mía', 'año 1.sootpack');
  mkdirSync(join(root, 'de Muñoz'));
  expect(sootline('unpack', 'año 1.sootpack', 'de Muñoz').events).toBe(4);
  sootline('import', 'de Muñoz', ...tables(4, 7));
  sootline('merge', 'mía', 'de Muñoz');
  expect(contentsOf(join(root, 'mía')).events).toHaveLength(7);
  sootline('restore', 'mía', name);
  expect(contentsOf(join(root, 'mía'))).toEqual(first);
  expect(sootline('check', 'mía').isSound).toBe(true);
  expect(readdirSync(root, { recursive: true }).join()).not.toMatch(/partial|\.open-/);
}

describe.runIf(process.platform === 'linux')(
  'nothing is open when it is renamed or removed',
  () => {
    const watched = () =>
      fieldLaptop(process.execPath, ['--import', resolve('test/support/windows-rules.mjs')]);
    const faultsOf = (laptop) => laptop.moves().flatMap(({ faults }) => faults);
    const renamed = (laptop) => laptop.moves().flatMap(({ paths }) => paths[1] ?? []);

    test('the watch itself sees an open campaign being moved', () => {
      const laptop = watched();
      laptop.script(`const campaign = await openCampaign('a', { create: true });
      require('fs').renameSync('a', 'b');
      return campaign.close().then(() => null);`);
      expect(faultsOf(laptop)).toEqual([`${laptop.root}/a/campaign.sootline is open`]);
    });

    test('in keeping and sharing a campaign', () => {
      const laptop = watched();
      keepAndShare(laptop);
      // A worker renames this one, so the watch reaches threads.
      expect(renamed(laptop)).toContain(join(laptop.root, 'de Muñoz'));
      expect(faultsOf(laptop)).toEqual([]);
    });

    test('in copying the demo, making an example, and merging a pack', () => {
      builtDemo();
      const laptop = watched();
      laptop.script(`const campaign = await openCampaign('a', { create: true });
      const { file } = await campaign.run('exchange.pack', { parent: process.cwd() });
      await campaign.run('exchange.merge', { source: { file } });
      await campaign.run('examples.open', { id: 'tehuantepec-1986' });
      await campaign.run('campaign.openDemo');
      await campaign.run('sheets.prepare', { id: '1' });
      return campaign.close().then(() => null);`);
      expect(renamed(laptop)).toContain(join(laptop.root, 'home/demo'));
      expect(faultsOf(laptop)).toEqual([]);
    });
  },
);

describe.runIf(hasWindowsNode)("Windows' own Node, under Wine", () => {
  const windows = () => fieldLaptop(WINDOWS_NODE, [], (path) => `Z:${path.replaceAll('/', '\\')}`);

  test('imports, backs up, packs, unpacks, merges, restores and checks', () => {
    keepAndShare(windows());
  }, 600_000);

  test('takes a path in another letter case for the same campaign', () => {
    const found = windows().script(`const campaign = await openCampaign('Año', { create: true });
      const folder = require('path').resolve('Año');
      await campaign.run('campaign.open', { folder });
      await campaign.run('campaign.open', { folder: folder.toUpperCase() + '\\\\CAMPAIGN.SOOTLINE' });
      const recent = await campaign.run('campaign.recent');
      const restore = [${JSON.stringify(`Z:${CLI_FILE}`)}, 'restore', folder.toLowerCase()];
      const refusal = require('child_process').spawnSync(process.execPath, restore).stderr + '';
      return campaign.close().then(() => ({ recent, refusal }));`);
    expect(found.recent).toHaveLength(1);
    expect(found.refusal).toMatch(/is open in another Sootline/);
  });
});
