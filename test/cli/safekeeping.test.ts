import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { events } from '#campaign/collections';
import { openFolder } from '#commands/schema';
import { listBackups, outdated } from '#store/backups';
import { databaseFaults } from '#store/soundness';
import { contentsOf } from '#test/campaign-contents';
import { CLI_FILE, sootline, sootlineJson } from '#test/cli';
import { startServer } from '#test/launch';
import { scratchFolder } from '#test/scratch';
import { writeTables } from '#test/small-project';

const isPosix = process.platform !== 'win32';

function importedCampaign() {
  const root = scratchFolder();
  const folder = join(root, 'Campaña del Chichón');
  sootlineJson(['import', folder, ...Object.values(writeTables(root, 0, 40))]);
  return { root, folder, more: writeTables(root, 40, 300).picks };
}

const sizesOf = (folder) =>
  Object.fromEntries(Object.entries(contentsOf(folder)).map(([name, list]) => [name, list.length]));

describe.skipIf(!isPosix)('a process that is killed', () => {
  const served = (command) => async (folder) => {
    const { address, server } = await startServer(join(folder, '../home'), CLI_FILE, [folder]);
    const done = fetch(`${address}api/${command}`, { method: 'POST' })
      .then((answer) => answer.text())
      .catch(() => {});
    return { child: server, done };
  };
  const JOBS = {
    async 'an import'(folder, more) {
      const child = spawn(process.execPath, [CLI_FILE, 'import', folder, more], {
        stdio: 'ignore',
      });
      return { child, done: once(child, 'exit') };
    },
    'a relocation': served('location.relocate'),
    'an inversion': served('inversions.run'),
  };

  test.each(Object.keys(JOBS))(
    'during %s leaves it whole or absent',
    async (job) => {
      const { root, folder, more } = importedCampaign();
      let copies = 0;
      const killedAt = async (moment) => {
        const copy = join(root, `copy ${copies++}`);
        cpSync(folder, copy, { recursive: true });
        const { child, done } = await JOBS[job](copy, more);
        const [exit, startMs] = [once(child, 'exit'), Date.now()];
        let isDone = false;
        void done.then(() => (isDone = true));
        while (!isDone && !moment(Date.now() - startMs, copy)) await pause(0);
        const tookMs = Date.now() - startMs;
        child.kill('SIGKILL');
        await exit;
        const told = sootline(['status', copy]);
        expect(told.status).toBe(0);
        expect(databaseFaults(join(copy, 'campaign.sootline'))).toEqual([]);
        expect(readdirSync(join(copy, 'originals')).join()).not.toMatch(/partial/);
        return { sizes: sizesOf(copy), tookMs, told: told.stderr };
      };
      const [before, whole] = [sizesOf(folder), await killedAt(() => false)];
      expect(whole.sizes).not.toEqual(before);
      const inItsTransaction = (_, copy) => existsSync(join(copy, 'campaign.sootline-journal'));
      const onTheWay = [0.2, 0.5, 0.8, 0.95].map((share) => (ms) => ms > share * whole.tookMs);
      const messages = [];
      for (const moment of [...onTheWay, inItsTransaction, inItsTransaction]) {
        const { sizes, told } = await killedAt(moment);
        expect([before, whole.sizes]).toContainEqual(sizes);
        messages.push(told);
      }
      expect(messages.join()).toMatch(/was stopped while this campaign was open/);
    },
    300_000,
  );
});

test.skipIf(!isPosix)('a disk that fills refuses the action, and keeps the rest', () => {
  const { folder, more } = importedCampaign();
  const before = contentsOf(folder);
  // A limit on the size of files stands in for the disk; 1 block stops the original, 500 the save.
  for (const blocks of [1, 500]) {
    const script = `ulimit -f ${blocks}; exec "$@"`;
    const run = spawnSync(
      'sh',
      ['-c', script, 'sh', process.execPath, CLI_FILE, 'import', folder, more],
      { encoding: 'utf8' },
    );
    expect([run.status, run.stderr]).toEqual([
      1,
      expect.stringMatching(/Nothing was saved.*free space/),
    ]);
    expect(run.stderr).not.toMatch(/^\s+at /m);
    expect(contentsOf(folder)).toEqual(before);
  }
  expect(sootlineJson(['check', folder]).isSound).toBe(true);
});

test.skipIf(!isPosix)(
  'a read-only campaign can be read, and says that it cannot be changed',
  () => {
    const { root, folder, more } = importedCampaign();
    spawnSync('chmod', ['-R', 'a-w,a+rX', folder]);
    chmodSync(root, 0o755);
    // Root may write anywhere, so the program is loaded and then runs as nobody.
    const asUser = `require('@photostructure/sqlite'); const code = require('node:fs').readFileSync(process.argv[1], 'utf8').replace(/^#!.*/, '');
    if (process.getuid() === 0) { process.setgid(65534); process.setuid(65534); }
    new Function('require', '__dirname', code)(require('node:module').createRequire(process.argv[1]), require('node:path').dirname(process.argv[1]));`;
    const run = (...given) =>
      spawnSync(process.execPath, ['-e', `process.execArgv = []; ${asUser}`, CLI_FILE, ...given], {
        encoding: 'utf8',
      });
    try {
      const status = run('status', folder, '--json');
      expect([JSON.parse(status.stdout).events, status.stderr]).toEqual([
        40,
        expect.stringMatching(/read-only/),
      ]);
      const refused = run('import', folder, more);
      expect([refused.status, refused.stderr]).toEqual([
        1,
        expect.stringMatching(/Nothing was saved/),
      ]);
    } finally {
      spawnSync('chmod', ['-R', 'u+w', folder]);
    }
    expect(sizesOf(folder).events).toBe(40);
  },
);

test('opened twice, each is told, and sees what the other saves', () => {
  const { folder, more } = importedCampaign();
  const first = openFolder(folder);
  const { revision } = first;
  expect(sootline(['import', folder, more]).stderr).toMatch(/also open in another Sootline/);
  expect([first.revision > revision, first.count(events)]).toEqual([true, 300]);
  expect(sootline(['restore', folder]).stderr).toMatch(/Close it there/);
  first.close();
  expect(sootline(['status', folder]).stderr).toBe('');
});

test('damage is found, never backed up, and undone by a restore in a moved folder', () => {
  const { root, folder: first } = importedCampaign();
  const before = contentsOf(first);
  const { name } = sootlineJson(['backup', first]);
  const folder = join(root, 'memoria USB');
  renameSync(first, folder);
  const file = join(folder, 'campaign.sootline');
  const bytes = readFileSync(file);

  // One digit of one pick: SQLite alone would never notice.
  writeFileSync(
    file,
    bytes.toString('latin1').replaceAll('"weightCode":0', '"weightCode":3'),
    'latin1',
  );
  const check = sootline(['check', folder]);
  expect([check.status, check.stderr]).toEqual([
    1,
    expect.stringMatching(/records? fails? (its|their) checksum.*Restore a backup/),
  ]);
  expect(sootline(['backup', folder]).status).toBe(1);

  writeFileSync(file, bytes.subarray(0, bytes.length / 2));
  expect(sootline(['status', folder])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Restore a backup/),
  });
  expect(sootline(['restore', folder, '../campaign.sootline']).stderr).toMatch(/no sound backup/);
  expect(sootlineJson(['restore', folder]).name).toBe(name);
  expect(contentsOf(folder)).toEqual(before);
  expect(listBackups(folder)).toHaveLength(1);
  expect(readdirSync(join(folder, 'backups')).join()).toMatch(/\.damaged/);

  writeFileSync(join(folder, 'originals', before.originals[0].id), 'altered');
  expect(sootline(['check', folder]).stderr).toMatch(/stations-0.csv: .*missing or altered/);
});

test('five recent backups are kept, and the last of each of seven days', () => {
  const everySixHours = Array.from({ length: 40 }, (_, index) => ({
    name: index,
    timeUs: (Date.UTC(2020, 0, 20, 23) - index * 6 * 3600e3) * 1000,
  }));
  const dropped = outdated(everySixHours);
  const kept = everySixHours.filter((one) => !dropped.includes(one)).map(({ name }) => name);
  expect(kept).toEqual([0, 1, 2, 3, 4, 8, 12, 16, 20, 24]);
});
