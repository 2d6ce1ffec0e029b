import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { bareOrigin } from '#core/origin';
import { formatIso } from '#core/time';
import { modelOfBlocks } from '#core/velocity-model';
import { readAnyEvents, readAnyModel, readAnyPicks, readAnyStations } from '#formats/any-file';
import { recogniseInversionFile } from '#formats/inversion-files';
import { writeModelJson } from '#formats/models/model-json';
import { readControl } from '#formats/velest/control';
import { readMod } from '#formats/velest/model';
import { writeCnv, writeControl, writeMod, writeSta } from '#formats/velest/write';
import { writeCells } from '#studies/inversion/formats/cell-table';
import { writeVtk } from '#studies/inversion/formats/vtk';
import { steppedBlocks } from '#test/made-up-blocks';
import { madeUpStudy, TRUE_LAYERS } from '#test/made-up-inversion';
import { hasReferenceData, referencePath } from '#test/reference-data';

const source = (...lines) => ({ name: 'given', bytes: new TextEncoder().encode(lines.join('\n')) });
const picksOf = ({ readings }) =>
  readings.map(
    (one) => `${one.station} ${one.phase}${one.weightCode} ${formatIso(one.timeUs).slice(11, 22)}`,
  );
const HEADER = '870908 2359 61.50 16.9390S 100.1350E  123.98   2.40';

describe.skipIf(!hasReferenceData).each(['hengill', 'italy-2016'])('%s', (set) => {
  const file = (name) => ({ name, bytes: readFileSync(referencePath('inversion', set, name)) });

  test('VELEST’s files hold what the tables beside them do', async () => {
    expect(await readAnyStations(file('stations.sta'))).toEqual(
      await readAnyStations(file('stations.csv')),
    );
    expect(await readAnyModel(file('start.mod'))).toEqual(
      await readAnyModel(file('start-layers.csv')),
    );
    const events = await readAnyPicks(file('picks.cnv'));
    expect(events.map(picksOf)).toEqual((await readAnyPicks(file('picks.csv'))).map(picksOf));
    const listed = await readAnyEvents(file('start-events.csv'));
    expect(events.map(({ origin }) => origin)).toEqual(listed.map(({ origin }) => origin));
    expect(recogniseInversionFile(file('velest.cmn').bytes)).toBe('control');
  });
});

test('a .cnv event carries seconds past the minute, and may have six-column stations', async () => {
  const [narrow, wide] = await readAnyPicks(
    source(
      HEADER,
      'PPO P0  4.78PPO s7   798',
      '',
      HEADER,
      'PAPAYOP1 14.78FLO   S2 20.00',
      '',
      '9999',
    ),
  );
  expect(narrow.origin).toMatchObject({ latitude: -16.939, longitude: 100.135, depthKm: 123.98 });
  expect(formatIso(narrow.origin.timeUs)).toBe('1987-09-09T00:00:01.500Z');
  expect(picksOf(narrow)).toEqual(['PPO P0 00:00:06.28', 'PPO S4 00:00:09.48']);
  expect(picksOf(wide)).toEqual(['PAPAYO P1 00:00:16.28', 'FLO S2 00:00:21.50']);
  await expect(readAnyPicks(source(HEADER, 'PPO P0  4.78PPO S1  7.9'))).rejects.toThrow(
    /line 2, column 13.*truncated/,
  );
});

test('the first line of a .sta file sets its columns', async () => {
  const format = '(a4,f7.4,a1,1x,f8.4,a1,1x,i4,1x,i1,1x,i3,2(1x,f5.2))';
  expect(
    await readAnyStations(source(format, 'PPO 17.3000N 101.0400W 1250 1   1 -0.12  0.30', '')),
  ).toEqual([
    {
      code: 'PPO',
      latitude: 17.3,
      longitude: -101.04,
      elevationM: 1250,
      pDelayS: -0.12,
      sDelayS: 0.3,
    },
  ]);
  await expect(readAnyStations(source(format, 'PPO 17.3000  101.0400W 1250'))).rejects.toThrow(
    /line 2.*N or S/,
  );
});

test('a .mod file may have other tops for S, its count anywhere, and held layers', () => {
  const p = [
    'Title',
    '          2',
    ' 5.00       -1.00  999.000   P-VELOCITY MODEL',
    ' 6.00       10.00    1.000',
  ];
  expect(
    readMod(source(...p, '  2', ' 2.90       -1.00    1.000', ' 3.30        4.00    1.000')),
  ).toMatchObject({
    layers: [
      { topKm: -1, vpKmS: 5, vsKmS: 2.9 },
      { topKm: 4, vpKmS: 5, vsKmS: 3.3 },
      { topKm: 10, vpKmS: 6, vsKmS: 3.3 },
    ],
    fixedVp: [0, 1],
    fixedVs: [],
  });
  expect(readMod(source(...p), { vpVs: 2 }).layers[1].vsKmS).toBe(3);
  expect(() => readMod(source(...p))).toThrow(/no Vs/);
  expect(() => readMod(source(...p, ' 7.00       20.00    1.000'))).toThrow(
    /line 5.*number of layers/,
  );
});

test('written files read back, with long station names shortened alike in each', async () => {
  const study = madeUpStudy({ count: 3 });
  const long = (code) => `LONG${code}`;
  const content = {
    stations: study.stations.map((station) => ({ ...station, code: long(station.code) })),
    corrections: [{ station: long('S1'), pS: 0.25, sS: -0.5 }],
    layers: TRUE_LAYERS,
    settings: { ...DEFAULT_LOCATION_SETTINGS, sWeight: 0.5 },
    events: study.events.map(({ id, truth, readings }) => ({
      id,
      origin: bareOrigin(truth),
      readings: readings.map((one) => ({ ...one, station: long(one.station) })),
    })),
  };
  const stations = await readAnyStations(source(writeSta(content).content));
  expect(stations[1]).toMatchObject({ code: 'LON1', pDelayS: 0.25, sDelayS: -0.5 });
  const written = writeCnv(content);
  expect(written.warnings[0].text.en).toContain('LONGS1 → LON1');
  const [, event] = await readAnyPicks(source(written.content));
  event.readings.forEach(({ station, timeUs }, at) => {
    expect(station).toBe(stations[at >> 1].code);
    expect(Math.abs(timeUs - study.events[1].readings[at].timeUs)).toBeLessThanOrEqual(5000);
  });
  expect((await readAnyModel(source(writeMod(content).content))).layers).toEqual(TRUE_LAYERS);
  const { parameters, settings } = readControl(source(writeControl(content).content));
  expect(parameters).toMatchObject({ neqs: 3, olon: expect.closeTo(100, 0) });
  expect(settings.sWeight).toBe(0.5);
});

test('origin lines: touching coordinates, a missing S, and a wrong count', async () => {
  const warnings = [];
  const lines = ['87 9 8 427 21.00 16.939-100.135 23.98 3', 'PPO 0 25.78 2 28.98', 'NUX 1 63.09'];
  const [event] = await readAnyPicks(source(...lines), {
    warn: (found) => warnings.push(found.code),
  });
  expect(event.origin).toMatchObject({ latitude: 16.939, longitude: -100.135, depthKm: 23.98 });
  expect(formatIso(event.origin.timeUs)).toBe('1987-09-08T04:27:21.000Z');
  expect(picksOf(event)).toEqual([
    'PPO P0 04:27:25.78',
    'PPO S2 04:27:28.98',
    'NUX P1 04:28:03.09',
  ]);
  expect(warnings).toEqual(['origin-line-count']);
  await expect(readAnyPicks(source(...lines, 'TET 0 31.29 2'))).rejects.toThrow(/line 4/);
});

describe('block models', () => {
  const blocks = steppedBlocks();

  test('read back from JSON, alone or within a result', async () => {
    const model = { ...modelOfBlocks(blocks), corrections: [{ station: 'A', pS: 0.1, sS: 0 }] };
    expect(await readAnyModel(source(writeModelJson(model)))).toEqual(model);
    const result = { model: blocks, corrections: [{ station: 'A', pS: 0.1, sS: null }] };
    expect(await readAnyModel(source(JSON.stringify(result)))).toEqual(model);
  });

  test.each([
    [{ cells: blocks.cells.with(5, 7) }, /Cell 5 names region 7/],
    [{ cells: [0] }, /has 16 cells, but "cells" lists 1/],
    [{ zKm: [0, 4, 4, 9, 12] }, /zKm do not rise/],
    [{ xKm: [...Array(300).keys()] }, /the limit is 50000, and 200 along an axis/],
    [{ yKm: blocks.yKm.map((km) => 1000 * km) }, /km, not metres/],
    [{ azimuthDeg: undefined }, /azimuthDeg/],
  ])('a faulty one is refused: %#', async (change, message) => {
    await expect(readAnyModel(source(JSON.stringify({ ...blocks, ...change })))).rejects.toThrow(
      message,
    );
  });

  test('CSV and VTK leave a velocity without rays unknown', () => {
    const solved = { ...blocks, regions: blocks.regions.map((one, at) => ({ ...one, pRays: at })) };
    const rows = writeCells(solved)
      .trim()
      .split(/\r?\n/)
      .map((line) => line.split(','));
    const column = rows[0].indexOf('vp_km_s');
    expect(rows.slice(1, 5).map((row) => row[column])).toEqual(['6', '6', '', '']);
    const bytes = Buffer.from(writeVtk(solved));
    const from = bytes.indexOf('default\n', bytes.indexOf('vp_km_s')) + 8;
    // From the bottom level up.
    expect([0, 12, 15].map((cell) => bytes.readFloatBE(from + 4 * cell))).toEqual([7, 6, NaN]);
  });
});
