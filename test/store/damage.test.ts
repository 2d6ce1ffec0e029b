import {
  createWriteStream,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { describe, expect, test } from 'vitest';
import yazl from 'yazl';
import { cataloguePlan } from '#campaign/import/catalogue-plan';
import { EXPORT_IDS } from '#campaign/tables/export';
import { createFolder, openFolder, SCHEMA } from '#commands/schema';
import { attempt } from '#core/problem';
import { verbatim } from '#core/text';
import { listBackups, makeBackup, restoreBackup } from '#store/backups';
import { connect, DATABASE_NAME, readPragma } from '#store/format';
import { hashFile, originalPath } from '#store/originals';
import { readPack, writePack } from '#store/pack';
import { checkCampaign } from '#store/soundness';
import { scratchFolder } from '#test/scratch';
import { writeTables } from '#test/small-project';
import { openIn } from '#test/worked-campaign';

async function imported() {
  const [root, folder] = [scratchFolder(), join(scratchFolder(), 'campaign')];
  createFolder(folder).close();
  const tables = writeTables(root, 0, 3);
  const use = async (work) => {
    const open = openIn(folder);
    try {
      return await work(open);
    } finally {
      await open.session.close();
    }
  };
  const run = (name, input = {}) => use(({ call }) => call(name, input));
  const bring = (...paths) =>
    use(({ session, call }) =>
      call('import.apply', { files: paths.map((path) => session.inbox.add(path)) }),
    );
  await bring(...Object.values(tables));
  const file = join(folder, DATABASE_NAME);
  const alter = (table) => {
    const database = connect(file);
    database.exec(
      `UPDATE ${table} SET body = replace(body, '"timeUs":3', '"timeUs":4') WHERE collection = 'readings' AND id = '1'`,
    );
    database.close();
  };
  const faults = async () =>
    (await checkCampaign(folder, SCHEMA, () => {})).map(({ code }) => code);
  return { root, folder, file, tables, run, bring, alter, faults };
}

test('a pick with one digit changed is neither exported, located nor saved again as sound', async () => {
  const { run, alter, faults } = await imported();
  alter('records');
  const asked = [
    ['export.text', { format: EXPORT_IDS.find((id) => /picks/.test(id)) }],
    ['location.relocate'],
    ['events.editReading', { id: '1', index: 0, weightCode: 2 }],
  ];
  for (const [name, input] of asked)
    await expect(run(name, input)).rejects.toThrow(/1 record fails its checksum.*Restore a backup/);
  expect(await faults()).toEqual(['damaged-campaign']);
});

test('a damaged undo history is found, is not stepped into, and can be forgotten', async () => {
  const { run, alter, faults } = await imported();
  await run('events.editReading', { id: '1', index: 0, weightCode: 2 });
  alter('changes');
  expect(await faults()).toEqual(['damaged-history']);
  await expect(run('campaign.undo')).rejects.toThrow(/undo history is damaged/);
  await run('campaign.forgetHistory');
  expect(await faults()).toEqual([]);
});

test.each([rmSync, (path) => writeFileSync(path, 'altered')])(
  'a spoilt original stops a pack, until its file is imported again (%#)',
  async (spoil) => {
    const { root, folder, tables, bring, faults } = await imported();
    spoil(originalPath({ folder }, await hashFile(tables.model)));
    await expect(writePack(folder, join(root, 'a.sootpack'))).rejects.toThrow(
      /model-0.csv.*Import the same file again/,
    );
    expect(readdirSync(root).join()).not.toMatch(/sootpack/);
    expect(await bring(tables.model, tables.picks)).toMatchObject([
      { status: 'imported' },
      { status: 'repeated' },
    ]);
    expect(await faults()).toEqual([]);
    await writePack(folder, join(root, 'a.sootpack'));
  },
);

test.each([
  ['deleted', rmSync],
  ['emptied', (file) => truncateSync(file)],
  ['cut by 100 bytes', (file) => truncateSync(file, statSync(file).size - 100)],
])('a store that is %s is no new campaign and no pack, and is restored', async (_, spoil) => {
  const { root, folder, file, run } = await imported();
  makeBackup(folder);
  spoil(file);
  expect(attempt(() => openFolder(folder)).problem.code).toBe('damaged-campaign');
  expect(() => createFolder(folder)).toThrow(/already holds/);
  await expect(writePack(folder, join(root, 'a.sootpack'))).rejects.toThrow(/Restore a backup/);
  restoreBackup(folder);
  expect((await run('campaign.status')).events).toBe(3);
});

test('a second restore goes to the same backup, and what the first replaced is never pruned', async () => {
  const { folder, run } = await imported();
  const { name } = makeBackup(folder);
  await run('events.remove', { ids: ['1'] });
  expect([restoreBackup(folder).name, restoreBackup(folder).name]).toEqual([name, name]);
  for (let count = 0; count < 7; count++) makeBackup(folder);
  restoreBackup(folder, listBackups(folder).findLast(({ isReplaced }) => isReplaced).name);
  expect((await run('campaign.status')).events).toBe(2);
});

test('a cut backup is not listed, and half-written files are cleared', async () => {
  const { root, folder, run } = await imported();
  const { name } = makeBackup(folder);
  const cut = readFileSync(join(folder, 'backups', name)).subarray(0, 9000);
  const left = ['backups/a.partial', 'originals/b.partial'].map((path) => join(folder, path));
  left.push(join(root, 'a.sootpack.999999999.partial'));
  for (const path of [...left, join(folder, 'backups/2999-01-01T00-00-00.000Z.backup')])
    writeFileSync(path, cut);
  expect(listBackups(folder)).toMatchObject([{ name }]);
  await run('campaign.status');
  await writePack(folder, join(root, 'a.sootpack'));
  expect(left.filter(existsSync)).toEqual([]);
});

test('the store asks the disk for a full flush', async () => {
  const database = connect((await imported()).file);
  expect(['synchronous', 'fullfsync'].map((name) => readPragma(database, name))).toEqual([3, 1]);
  database.close();
});

test("an event's id, type and note are held to what a file can give back", async () => {
  const { run } = await imported();
  for (const [name, input] of [
    ['events.create', { id: 'two\nlines', timeUs: 0 }],
    ['events.rename', { id: '1', to: 'two\nlines' }],
    ['events.describe', { id: '1', type: 'x'.repeat(61) }],
    ['events.describe', { id: '1', note: 'x'.repeat(10_001) }],
  ])
    await expect(run(name, input)).rejects.toThrow(/may have up to/);
  const file = {
    format: verbatim('Any'),
    warnings: [],
    events: [{ id: 'two\nlines', readings: [] }],
  };
  expect(() => cataloguePlan(file)).toThrow(/on one line/);
});

describe('a file that swells is refused before it is read', () => {
  async function zipOf(name, content) {
    const [zip, path] = [new yazl.ZipFile(), join(scratchFolder(), 'archive')];
    zip.addBuffer(content, name);
    zip.end();
    await pipeline(zip.outputStream, createWriteStream(path));
    return path;
  }
  function declaring(bytes, sizeBytes) {
    bytes.writeUInt32LE(sizeBytes, bytes.lastIndexOf('PK\x01\x02') + 24);
    return bytes;
  }

  test('a pack', async () => {
    const path = await zipOf(DATABASE_NAME, Buffer.alloc(1e5));
    writeFileSync(path, declaring(readFileSync(path), 1e9));
    await expect(readPack({ name: 'a', path }, scratchFolder())).rejects.toThrow(/over 100 times/);
  });
});
