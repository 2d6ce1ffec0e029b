import { expect, test } from 'vitest';
import { readSpReadings } from '#formats/table/kinds/sp-readings';
import { crustChapter } from '#studies/crust/chapter';
import { isResultsTable } from '#studies/crust/formats/results-table';
import { DEFAULT_CRUST_SETTINGS as usual } from '#studies/crust/method/model';
import { stationCrust } from '#studies/crust/method/station-crust';
import { chapterOf } from '#test/chapter';
import { exampleSession } from '#test/examples';
import { madeUpSpReadings } from '#test/made-up-sp';

test('the printed stations of Tehuantepec, without VEN, give Qs of 75.7 and 131.4', async () => {
  const { run, session } = await exampleSession('tehuantepec-1986');
  const means = async () => {
    const { qsEqual, qsDouble } = (await run('crust.results')).imported.means;
    return [qsEqual.count, qsEqual.mean.toFixed(1), qsDouble.mean.toFixed(1)];
  };
  expect(await means()).toEqual([7, '75.7', '131.4']);
  const report = JSON.stringify(await chapterOf(crustChapter, session));
  expect(report).toMatch(/without VEN.*"75\.7".*"131\.4"/);
  await run('crust.editStation', { station: 'ven', isLeftOut: false });
  expect(await means()).toEqual([8, '82.5', '143.8']);
});

test('held at 35 km, CUA gives Qs of 84 and 150, and keeps its depth, also under a new code', async () => {
  const { run } = await exampleSession('tehuantepec-1986');
  const figures = async () => {
    const [{ mohoKm, qsEqual, qsDouble }] = (await run('crust.results')).computed.rows;
    return [mohoKm.toFixed(1), Math.round(qsEqual), Math.round(qsDouble)];
  };
  expect(await figures()).toEqual(['36.9', 87, 156]);
  await run('crust.editStation', { station: 'CUA', held: { mohoKm: 35 } });
  await run('stations.rename', { code: 'CUA', to: 'CUB' });
  expect(await figures()).toEqual(['36.9', 84, 150]);
  // In the paper's two layers, within a tenth of its 70 and 110.
  await run('crust.editStation', { station: 'CUB', held: { mohoKm: 35, conradKm: 18 } });
  const [, qsEqual, qsDouble] = await figures();
  expect(Math.max(Math.abs(qsEqual / 70 - 1), Math.abs(qsDouble / 110 - 1))).toBeLessThan(0.1);
  const upsideDown = { station: 'CUB', held: { mohoKm: 20, conradKm: 25 } };
  await expect(run('crust.editStation', upsideDown)).rejects.toThrow('above the Moho');
  await run('crust.editStation', { station: 'CUB', held: null });
  expect(await figures()).toEqual(['36.9', 87, 156]);
});

test('a held depth gives the true Qs where the times give no Moho, and drops events above it', () => {
  const sound = madeUpSpReadings(7, 8, { mohoKm: 35, qs: 90, qpPerQs: 1 });
  const readings = [{ ...sound[0], distanceKm: 3, depthKm: 30 }, ...sound]
    .filter(({ amplitudeRatio }) => Number.isFinite(amplitudeRatio))
    .map((one) => ({ ...one, sMinusSpS: 0.1 }));
  const { moho, qsEqual, fits } = stationCrust('STA', readings, usual, {
    mohoKm: 35,
    conradKm: null,
  });
  expect(moho.estimate.problem.code).toBe('minimum-at-edge');
  expect(qsEqual.value.qs).toBeCloseTo(90, 1);
  expect(fits[0].problem.code).toBe('above-held-moho');
});

test('the export imports for comparison, and a station given twice is refused', async () => {
  const { run, bring } = await exampleSession('tehuantepec-1986');
  await run('crust.removeImported');
  const exported = await run('crust.export', { table: 'stations' });
  expect((await bring('ours.csv', exported.content)).warnings).toEqual([]);
  expect((await run('crust.results')).imported.rows).toMatchObject([
    { station: 'CUA', mohoKm: expect.closeTo(36.9, 1), conradKm: null, qsDouble: 156 },
  ]);
  const { refusal } = await bring('twice.csv', 'Estación;Moho (km)\nAAA;30,5\naaa;31\n');
  expect(refusal).toMatchObject({ code: 'repeated-station', place: { line: 3 } });
  expect(isResultsTable('station,latitude,longitude,moho_km\nA,17,-95,35\n')).toBe(false);
});

test('an azimuth runs from the epicentre to the station, and a back-azimuth the other way', async () => {
  const read = async (title: string) => {
    const table = `station,distance_km,depth_km,s_minus_sp_s,${title}\nA,20,100,4,200\n`;
    return (await readSpReadings({ name: 'a.csv', bytes: Buffer.from(table) }))[0].backAzimuthDeg;
  };
  const titles = ['azimuth_deg', 'Acimut (°)', 'back_azimuth_deg', 'Acimut inverso'];
  expect(await Promise.all(titles.map(read))).toEqual([20, 20, 200, 200]);
});
