import { createWriteStream, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { expect, test } from 'vitest';
import yazl from 'yazl';
import { sootline, sootlineJson } from '#test/cli';
import { scratchFolder } from '#test/scratch';
import { contentsOf } from '#test/campaign-contents';
import { writeTables } from '#test/small-project';

function packed(from = 0, to = 10) {
  const root = scratchFolder();
  const [folder, pack] = [join(root, 'campaña'), join(root, 'año 1.sootpack')];
  sootlineJson(['import', folder, ...Object.values(writeTables(root, from, to))]);
  sootlineJson(['pack', folder, pack]);
  return { root, folder, pack };
}

test('a pack unpacks to the same campaign, and nothing is overwritten', () => {
  const { root, folder, pack } = packed();
  const copy = join(root, 'new/copy');
  expect(sootlineJson(['unpack', pack, copy]).events).toBe(10);
  expect(contentsOf(copy)).toEqual(contentsOf(folder));
  expect(sootlineJson(['check', copy]).isSound).toBe(true);
  expect(sootline(['unpack', pack, folder]).stderr).toMatch(/already there/);
  expect(sootline(['pack', folder, pack]).stderr).toMatch(/already there/);
});

test('a truncated or altered pack is refused, and leaves no folder', () => {
  const { root, pack } = packed();
  const bytes = readFileSync(pack);
  const altered = Buffer.from(bytes).fill(7, 2000, 2010);
  for (const content of [bytes.subarray(0, -300), altered, 'station,latitude']) {
    writeFileSync(pack, content);
    const { status, stderr } = sootline(['unpack', pack, join(root, 'copy')]);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/año 1.sootpack: .*not a whole Sootline pack/),
    ]);
    expect(readdirSync(root).join()).not.toMatch(/copy/);
  }
});

test('only records and originals leave an archive', async () => {
  const { root, folder } = packed();
  const zipped = async (stray) => {
    const [zip, file] = [new yazl.ZipFile(), join(root, 'own.zip')];
    zip.addFile(join(folder, 'campaign.sootline'), 'campaña/campaign.sootline');
    zip.addBuffer(Buffer.from('stray'), 'XX/stray.txt');
    zip.end();
    await pipeline(zip.outputStream, createWriteStream(file));
    writeFileSync(file, readFileSync(file, 'latin1').replaceAll('XX/', stray), 'latin1');
    return file;
  };
  expect(sootline(['unpack', await zipped('../'), join(root, 'copy')]).status).toBe(1);
  expect(existsSync(join(root, 'stray.txt'))).toBe(false);
  sootlineJson(['unpack', await zipped('ok/'), join(root, 'copy')]);
  expect(readdirSync(join(root, 'copy')).sort()).toEqual(['campaign.sootline', 'originals']);
});

test('a merge adds the events that we lack under free numbers, and a second adds nothing', () => {
  const [ours, theirs] = [packed(0, 10), packed(6, 15)];
  const before = contentsOf(ours.folder);
  const preview = sootlineJson(['merge', ours.folder, theirs.pack, '--dry-run']);
  expect(contentsOf(ours.folder)).toEqual(before);
  expect(preview.added).toContainEqual({ kind: 'Events', count: 5, renumbered: 5 });
  expect(sootlineJson(['merge', ours.folder, theirs.pack])).toEqual(preview);
  const timesOf = (folder) => contentsOf(folder).readings.map(({ readings }) => readings);
  expect(timesOf(ours.folder)).toEqual(timesOf(packed(0, 15).folder));
  expect(sootlineJson(['check', ours.folder]).isSound).toBe(true);
  expect(sootlineJson(['merge', ours.folder, theirs.folder]).added).toEqual([]);
});

test('a merge of a copy says what it removes, and keeps both namesakes if asked', () => {
  const { root, folder, pack } = packed(0, 3);
  const copy = join(root, 'copy');
  sootlineJson(['unpack', pack, copy]);
  const run = (where, name, input) => sootlineJson(['run', where, name, JSON.stringify(input)]);
  run(copy, 'events.remove', { ids: ['2'] });
  run(copy, 'zones.save', { name: 'Zone 1', filter: { maxDepthKm: 5 } });
  run(folder, 'zones.save', { name: 'Zone 1', filter: { maxDepthKm: 9 } });
  const { stdout } = sootline(['merge', folder, copy, '--keep-both']);
  expect(stdout).toMatch(
    /removed[^]*Events +1[^]*Zone 1 \(both kept\) +Greatest depth \(km\) +9 +5/,
  );
  expect(run(folder, 'zones.list', {}).map(({ name }) => name)).toEqual(['Zone 1', 'Zone 1 (2)']);
});
