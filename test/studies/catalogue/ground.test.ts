import { readFileSync, rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Relief, unpackGrid } from '#core/elevation';
import { originalPath } from '#store/originals';
import { sheets } from '#studies/paper/collections';
import { exampleSession } from '#test/examples';
import { hillM, madeUpHgt } from '#test/made-up-dem';

const STATIONS = 'station,latitude,longitude\nAAA,17.34,-93.25\nBBB,17.38,-93.21\n';
const dem = (name) => readFileSync(`test/data/dem/${name}.tif`);

test('a GeoTIFF becomes relief and no sheet, comes back once deleted, and is mended if lost', async () => {
  const { run, bring, session } = await exampleSession();
  await bring('stations.csv', STATIONS);
  expect(await bring('hill.tif', dem('utm-15n'))).toMatchObject({
    status: 'imported',
    warnings: [],
  });
  expect(session.campaign.count(sheets)).toBe(0);
  const [{ id }] = (await run('maps.ground')).tiles;
  await run('relief.remove', { id });
  expect((await run('maps.ground')).tiles).toEqual([]);
  expect((await bring('hill.tif', dem('utm-15n'))).status).toBe('imported');
  rmSync(originalPath(session.campaign, id));
  await expect(run('relief.grid', { id })).rejects.toThrow(/hill.tif.*Drop the file again/);
  await bring('hill.tif', dem('utm-15n'));
  const relief = new Relief([unpackGrid((await run('relief.grid', { id })).content)]);
  expect(relief.heightAt({ latitude: 17.36, longitude: -93.23 })).toBeCloseTo(hillM(0, 0), -1);
});

test('a tile off the map is pointed out, unless it adjoins one on it', async () => {
  const { bring } = await exampleSession();
  await bring('stations.csv', STATIONS);
  const codes = async (name, heightM) =>
    (
      await bring(
        name,
        madeUpHgt(() => heightM),
      )
    ).warnings.map(({ code }) => code);
  expect(await codes('N17W095.hgt', 1)).toEqual(['dem-off-the-map']);
  expect(await codes('N17W094.hgt', 2)).toEqual([]);
  expect(await codes('N16W094.hgt', 3)).toEqual([]);
  const { warnings } = await bring('chile.tif', dem('utm-19s'));
  expect(warnings[0].text.en).toMatch(/off the map: 6\d\d\d km.*17\.36°N, 93\.23°W/);
});

test("the report's map has the relief and the user's places, while they are shown", async () => {
  const { run, bring } = await exampleSession();
  await bring('stations.csv', STATIONS);
  await bring('hill.tif', dem('int16-lzw'));
  await run('maps.configure', {
    places: [{ name: 'Cerro <b>', latitude: 17.36, longitude: -93.23 }],
  });
  const html = async () => (await run('report.file', { format: 'html' })).content;
  expect(await html()).toMatch(/<image [^]*>Cerro &#60;b&#62;</);
  const ids = (await run('maps.ground')).tiles.map(({ id }) => id);
  await run('relief.show', { ids, isShown: false });
  expect(await html()).not.toContain('<image');
});
