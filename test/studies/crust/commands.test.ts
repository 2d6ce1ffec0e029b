import { expect, test } from 'vitest';
import { distanceKm } from '#core/geodesy';
import { formatIso, parseIso } from '#core/time';
import { writeWorkbook } from '#formats/table/workbook-writer';
import { conversionPoints } from '#studies/crust/method/review';
import { exampleSession } from '#test/examples';

const START_US = parseIso('2020-01-01T00:00:00Z');
/** Straight below a station, with Vp 6.5 km/s and Vp/Vs √3. */
const DELAY_S_PER_KM = (Math.sqrt(3) - 1) / 6.5;

/** Four events straight below a station 1 km high, over a Moho 30 km below sea level. */
async function pickedCampaign() {
  const opened = await exampleSession();
  const ids = [1, 2, 3, 4];
  const at = (id: number, seconds: number) =>
    formatIso(START_US + Math.round((3600 * id + seconds) * 1e6));
  const picks = ids.flatMap((id) => [
    `${id},TOP,Sp,${at(id, 30 - 31 * DELAY_S_PER_KM)},6`,
    `${id},TOP,S,${at(id, 30)},10`,
  ]);
  await opened.bring('stations.csv', 'station,latitude,longitude,elevation_m\nTOP,17,-95,1000\n');
  await opened.bring(
    'events.csv',
    `event,origin_time,latitude,longitude,depth_km\n${ids.map((id) => `${id},${at(id, 0)},17,-95,${100 + id}\n`).join('')}`,
  );
  await opened.bring(
    'picks.csv',
    `event,station,phase,time,amplitude\n${[...picks, `1,LOW,Sp,${at(1, 25)},`].join('\n')}\n`,
  );
  return { ...opened, at };
}

test('picks of Sp and S give the Moho below sea level, and an Sp alone is explained', async () => {
  const { run } = await pickedCampaign();
  const {
    stations: [station],
    unusable,
  } = await run('crust.results');
  expect(station.moho.estimate.value).toMatchObject({ depthKm: expect.closeTo(30, 3), count: 4 });
  expect(station.readings[0]).toMatchObject({ amplitudeRatio: 0.6, isFromPicks: true });
  expect(unusable).toMatchObject([
    { event: '1', station: 'LOW', problem: { code: 'sp-without-s' } },
  ]);
});

test('the predicted Sp falls on the pick, and the Conrad after it', async () => {
  const { run, at } = await pickedCampaign();
  const [moho, conrad] = await run('crust.predictSp', { eventId: '2' });
  // The prediction has a two-layer crust, whose mean slowness is within 1% of the one layer's.
  expect(Math.abs(moho.timeUs - parseIso(at(2, 30 - 31 * DELAY_S_PER_KM)))).toBeLessThan(50_000);
  expect(conrad.timeUs).toBeGreaterThan(moho.timeUs);
});

test('a reading of picks can be switched off but not retimed, and a zone keeps to its events', async () => {
  const { run } = await pickedCampaign();
  const stationNow = async (input = {}) => (await run('crust.results', input)).stations[0];
  const { id } = (await stationNow()).readings[0];
  await run('crust.editReading', { id, isExcluded: true });
  expect((await stationNow()).moho.estimate.value.count).toBe(3);
  await expect(run('crust.editReading', { id, sMinusSpS: 1 })).rejects.toThrow('made of picks');
  const zoneId = await run('zones.save', { name: 'Deep', filter: { minDepthKm: 103 } });
  expect((await stationNow({ zoneId })).moho.estimate.problem.code).toBe('few-sp-readings');
});

test('the Tehuantepec example gives 36.9 km, with conversions between CUA and its events', async () => {
  const { run } = await exampleSession('tehuantepec-1986');
  const [station] = (await run('crust.results')).stations;
  expect(station.moho.estimate.value.depthKm).toBeCloseTo(36.9, 1);
  const cua = { latitude: 17.083, longitude: -94.873 };
  const points = conversionPoints(cua, station);
  expect(points).toHaveLength(22);
  const [point, epicentre] = [
    points.find(({ event }) => event === '2'),
    { latitude: 16.43, longitude: -94.56 },
  ];
  expect(distanceKm(cua, point) + distanceKm(point, epicentre)).toBeCloseTo(
    distanceKm(cua, epicentre),
    2,
  );
  await expect(run('crust.configure', { mantleVpKmS: 6.8 })).rejects.toThrow('Vp must rise');
});

test('a workbook in Spanish imports, and a corrected reading replaces the earlier one', async () => {
  const { run, bring } = await exampleSession();
  const columns = [
    'Evento',
    'Estación',
    'Interfaz',
    'Distancia (km)',
    'Profundidad (km)',
    'S-Sp (s)',
  ];
  const book = (delayS: number) =>
    writeWorkbook([{ name: 'Sp', columns, rows: [[7, 'PÑ2', 'Moho', 10, 120, delayS]] }]);
  await bring('first.xlsx', await book(4.5));
  expect((await bring('second.xlsx', await book(4.25))).warnings).toMatchObject([
    { code: 'sp-replaced' },
  ]);
  expect((await run('crust.results')).stations).toMatchObject([
    { station: 'PÑ2', readings: [{ event: '7', sMinusSpS: 4.25 }] },
  ]);
});

test("the Conrad's Sp joins the Moho's, and each is corrected and judged on its own", async () => {
  const { run, at } = await pickedCampaign();
  // Without a model the events keep their origins.
  const put = (km, more = {}) => {
    const timeUs = parseIso(at(2, 30 - km * DELAY_S_PER_KM));
    const picks = [{ station: 'TOP', phase: 'Sp', timeUs, weightCode: 0 }];
    return run('picks.put', { eventId: '2', picks, ...more }).then(() => picks[0]);
  };
  const own = async () =>
    (await run('crust.results')).stations[0].readings.filter(({ event }) => event === '2');
  const shown = async () =>
    (await own())
      .map((one) => [one.interface, Math.round(one.sMinusSpS / DELAY_S_PER_KM), one.isExcluded])
      .sort();

  await put(16);
  const conrad = await put(15);
  const moho = await put(32);
  expect(await shown()).toEqual([
    ['conrad', 15, false],
    ['moho', 32, false],
  ]);

  const { id } = (await own()).find((one) => one.interface === 'conrad');
  await run('crust.editReading', { id, isExcluded: true });
  await run('picks.remove', { eventId: '2', pick: moho });
  await put(31);
  expect(await shown()).toEqual([
    ['conrad', 15, true],
    ['moho', 31, false],
  ]);

  await put(25, { movedFromUs: conrad.timeUs });
  expect(await shown()).toEqual([
    ['conrad', 25, true],
    ['moho', 31, false],
  ]);
});
