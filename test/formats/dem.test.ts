import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { coarsened, coarsenings, Relief } from '#core/elevation';
import { attemptAsync } from '#core/problem';
import { heightsOf } from '#formats/dem/heights';
import { isDem, readDem } from '#formats/dem/read';
import { hillM, madeUpHgt } from '#test/made-up-dem';
import { mutations } from '#test/mutations';
import { scratchFolder } from '#test/scratch';

const stored = (name) => `test/data/dem/${name}.tif`;
const fileAt = (path) => ({ name: basename(path), path, sizeBytes: statSync(path).size });
const refusalOf = async (file) => (await attemptAsync(() => readDem(file))).problem;

function written(name, bytes) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, bytes);
  return fileAt(path);
}

// Half a cell out of place would be 15 m out in height.
test.each([
  ['int16-lzw'],
  ['float-point-tiled'],
  ['big-endian-bigtiff'],
  ['scaled'],
  ['feet'],
  ['utm-15n'],
  ['utm-mexico'],
  ['web-mercator'],
  ['utm-19s', -36.86, -71.4],
  ['utm-date-line', -16.8, 179.999],
])(
  "GDAL's %s has the hill's heights within 3 m",
  async (name, latitude = 17.36, longitude = -93.23) => {
    const { grid, warnings } = await readDem(fileAt(stored(name)));
    const relief = new Relief([grid]);
    for (let east = -0.024; east < 0.024; east += 0.0037) {
      for (let north = -0.024; north < 0.024; north += 0.0037) {
        const heightM = relief.heightAt({
          latitude: latitude + north,
          longitude: longitude + east,
        });
        expect(Math.abs(heightM - hillM(east, north))).toBeLessThan(3);
      }
    }
    expect(relief.heightAt({ latitude: latitude + 0.04, longitude })).toBeNaN();
    expect(warnings).toEqual([]);
  },
);

test.each([
  ['lambert', 'dem-projection', /Mexico ITRF2008 \/ LCC.*EPSG:6372.*gdalwarp/],
  ['nad27', 'dem-projection', /NAD27/],
  ['hillshade', 'dem-is-a-picture', /picture/],
  ['unplaced', 'dem-unplaced', /\.tfw/],
  ['too-large', 'dem-too-large', /10812 × 10812.*50 million.*65%/],
  ['big-endian-differences', 'dem-damaged', /gdal_translate/],
])('%s is not taken for a scan, and is refused with the remedy', async (name, code, said) => {
  const file = fileAt(stored(name));
  expect(await isDem(file, readFileSync(file.path))).toBe(true);
  expect(await refusalOf(file)).toMatchObject({
    code,
    place: { file: file.name },
    text: { en: expect.stringMatching(said) },
  });
});

test('a GeoTIFF that is cut short is refused, and any other damage gives heights or a message', async () => {
  const bytes = readFileSync(stored('scaled'));
  expect((await refusalOf(written('a.tif', bytes.subarray(0, -200)))).code).toBe('dem-cut-short');
  for (const name of ['int16-lzw', 'utm-15n']) {
    for (const damaged of mutations(readFileSync(stored(name)), 60, 18)) {
      const { value, problem } = await attemptAsync(() => readDem(written('a.tif', damaged)));
      expect(problem?.code ?? value.format).toMatch(/^(dem-|GeoTIFF)/);
    }
  }
});

test('SRTM tiles lie where their names say, and meet without a step at any coarseness', async () => {
  const plane = (east, north) => 1200 * east + 2400 * north;
  const tiles = [
    written('s17e179.SRTMGL3.hgt', madeUpHgt(plane)),
    written(
      'S17W180.hgt',
      madeUpHgt((east, north) => plane(1 + east, north)),
    ),
  ];
  const grids = await Promise.all(tiles.map(async (file) => (await readDem(file)).grid));
  for (const [times, withinM] of [
    [0, 1e-6],
    [4, 2.5],
  ]) {
    const relief = new Relief(grids.map((grid) => coarsened(grid, times)));
    for (const east of [0, 0.3, 0.9999, 1, 1.0001, 1.003, 2]) {
      const heightM = relief.heightAt({ latitude: -16.75, longitude: 179 + east });
      expect(Math.abs(heightM - plane(east, 0.25))).toBeLessThan(withinM);
    }
  }
});

test('an SRTM tile that is renamed, cut short or zipped says so', async () => {
  const bytes = madeUpHgt(() => 5);
  expect((await refusalOf(written('volcano.hgt', bytes))).code).toBe('hgt-name');
  expect((await refusalOf(written('N17W094.hgt', bytes.subarray(2)))).code).toBe('hgt-size');
  expect((await refusalOf(written('N17W094.hgt.zip', 'PK'))).code).toBe('hgt-packed');
});

test('a void is no height, and a coarser tile fills it', async () => {
  const holed = madeUpHgt((east, north) =>
    Math.hypot(east - 0.5, north - 0.5) < 0.1 ? -32768 : 70,
  );
  const { grid, voidShare, lowestM } = await readDem(written('N10E020.hgt', holed));
  expect([voidShare, lowestM]).toEqual([expect.closeTo(Math.PI * 0.01, 3), 70]);
  const under = { ...grid, columns: 2, rows: 2, values: Int16Array.of(9, 9, 9, 9) };
  const across = (relief) =>
    [20.3995, 20.5].map((longitude) => relief.heightAt({ latitude: 10.5, longitude }));
  expect(across(new Relief([grid]))).toEqual([70, NaN]);
  expect(across(new Relief([under, grid]))).toEqual([70, 9]);
});

test('an undeclared −9999 is a void with a warning, and centimetres are refused', () => {
  const plain = { noData: null, scaleM: 1, offsetM: 0 };
  expect(heightsOf(Float32Array.of(-9999, NaN, 3.25, -40), 2, plain)).toMatchObject({
    lowestM: -40,
    voidShare: 0.5,
    warnings: [{ code: 'dem-undeclared-voids' }],
  });
  expect(() => heightsOf([500, 12_000, 25_000, 31_000], 2, plain)).toThrow(/no height/);
});

test('zeros are voids round a piece of highland, and the sea beside a shore', () => {
  const read = (...heightsM) => heightsOf(heightsM, 2, { noData: null, scaleM: 1, offsetM: 0 });
  expect(read(0, 0, 900, 1200)).toMatchObject({ lowestM: 900, voidShare: 0.5 });
  expect(read(0, 0, 4, 1200)).toMatchObject({ lowestM: 0, voidShare: 0, warnings: [] });
  expect(read(0, 0, 0, 0).voidShare).toBe(0);
});

test('tiles are thinned alike once they pass 64 million cells, and a small one is spared', () => {
  const srtm = 3601 ** 2;
  expect(coarsenings(Array(4).fill(srtm))).toEqual([0, 0, 0, 0]);
  expect(coarsenings([...Array(6).fill(srtm), 1e6])).toEqual([1, 1, 1, 1, 1, 1, 0]);
});
