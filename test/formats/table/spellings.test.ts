import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readModelJson } from '#formats/models/model-json';
import { readTableFile } from '#formats/table/kinds/table-file';
import { readEnvelope } from '#studies/paper/formats/envelope-table';
import { sourceOf } from '#test/made-up-cards';

const read = (content: string | Uint8Array) => readTableFile(sourceOf(content), {});
const TIME_US = Date.UTC(1985, 8, 21, 20, 52, 4, 500) * 1000;

describe('events', () => {
  const HEADER = 'event,origin_time,latitude,longitude,depth_km,magnitude\n';
  const ROW = '7,1985-09-21T20:52:04.5Z,18.5,-102.25,20.5,2.1\n';
  const spread = (titles: string, cells: string) =>
    `event,${titles},lat,lon,depth,mag\n7,${cells},18.5,-102.25,20.5,2.1\n`;

  test.each([
    ...[
      'N°,Fecha_Hora,Lat,Lon,Z (km),M',
      '#,Origin Time (UTC),Latitude [deg],Longitude [deg],Depth [km],Magnitude',
      'Núm. de evento,Tiempo de origen (T.U.),Latitud N,Longitud E,Profundidad focal (km),Magnitud',
      'ID del evento,Fecha y hora de origen,Latitud,Longitud,Profundidad en km,Magnitud',
      'eventName,eventTime,epicentreLatitude,epicentreLongitude,focalDepthKm,mag',
    ].map((header) => `${header}\n${ROW}`),
    ...[
      'id,ISO 8601,deg,deg,km,Mw',
      ',aaaa-mm-dd hh:mm:ss,º,º,Km,',
      'text,time,decimal degrees,degrees_east,km b.s.l.,1',
      '-,-,-,-,-,-',
    ].map((units) => `${HEADER}${units}\n${ROW}`),
    `${HEADER}${ROW}\nTotal,,,,20.5,\nFuente: red local, 1985\n`,
    spread('yy,mm,dd,hh,mm,ss', '1985,9,21,20,52,4.5'),
    spread('hh,mm,ss,dd,mm,aaaa', '20,52,4.5,21,9,1985'),
    spread('date,hrmn,sec', '850921,2052,4.5'),
    spread('year,jday,time', '1985,264,20:52:04.5'),
    spread('Fecha,Hora,Fecha UTC,Hora UTC', '1985-09-21,14:52:04.5,1985-09-21,20:52:04.5'),
  ])('every spelling gives the same: %j', async (content) => {
    expect((await read(content)).events).toMatchObject([
      {
        id: '7',
        origin: { timeUs: TIME_US, latitude: 18.5, longitude: -102.25, depthKm: 20.5 },
        magnitudes: { M: 2.1 },
      },
    ]);
  });

  test('a header or a row of units may settle the order of day and month', async () => {
    const monthOf = async (content: string) =>
      new Date((await read(content)).events[0].origin.timeUs / 1000).getUTCMonth() + 1;
    const [titles, cells] = ['date,time', '03/04/1985,20:52:04'];
    expect(await monthOf(spread('date (mm/dd/yyyy),time', cells))).toBe(3);
    expect(await monthOf(spread(titles, cells).replace('\n', '\n,dd/mm/aaaa,hh:mm:ss\n'))).toBe(4);
  });

  test("a spreadsheet's count of days is read, and the reading is shown", async () => {
    const { events, warnings } = await read(spread('time', '31311.86949652778'));
    expect(events[0].origin.timeUs).toBe(TIME_US);
    expect(warnings[0].text.en).toContain('1985-09-21T20:52:04.5');
  });

  test.each([
    [`${HEADER},,,,m,\n${ROW}`, /"km \/ m" of "depth_km"/],
    [`${HEADER},local,,,km,\n${ROW}`, /unit "local"/],
    [HEADER.replace('depth_km', 'depth (km asl)') + ROW, /unit "kmasl"/],
    [HEADER.replace('depth_km', 'depth error') + ROW, /column for depth_km/],
    [
      HEADER.replace('origin_time', 'hora local') + ROW.replace('Z', ''),
      /"hora local", the times are local/,
    ],
  ])('%j is refused with its cause', (content, message) =>
    expect(read(content)).rejects.toThrow(message),
  );
});

describe('stations', () => {
  const CLEAN = 'Estación,lat,lon,elevation_m\n007,17.5,-93.25,1250\nPÑ2,17.25,-93.5,850\n';
  const headed = (header: string) => CLEAN.replace(/.*/, header);

  test.each([
    ['Spanish words', headed('Código de estación,Lat,Lon,Altitud (m s. n. m.)')],
    ['English words', headed('Station name,Station lat,Station lon,Elevation above sea level (m)')],
    ['a formula for its zeros', CLEAN.replace('007', '="007"')],
    ['an apostrophe for them', CLEAN.replace('007', "'007")],
    ['DOS', iconv.encode(CLEAN, 'cp850')],
    ['Mac Roman', iconv.encode(CLEAN, 'macroman')],
  ])('read the same with %s', async (_, content) => {
    expect((await read(content)).stations).toEqual([
      { code: '007', latitude: 17.5, longitude: -93.25, elevationM: 1250 },
      { code: 'PÑ2', latitude: 17.25, longitude: -93.5, elevationM: 850 },
    ]);
  });
});

test.each([
  'evento,estación,tipo de onda,hora de arribo,código de peso\n1,A,Onda P,1985-09-21 20:52:04.5,0\n1,A,S-wave,1985-09-21 20:52:06.5,2\n1,B,P,1985-09-21 20:52:05,1\n',
  'event,station,P,P weight,S,S weight\n1,A,1985-09-21 20:52:04.5,0,1985-09-21 20:52:06.5,2\n1,B,1985-09-21 20:52:05,1,,\n',
  'Evento;Estación;Fecha;Llegada de P;Peso P;Hora S;Peso S\n1;A;21/09/1985;20:52:04,5;0;20:52:06,5;2\n1;B;21/09/1985;20:52:05;1;-;\n',
])('picks, a row each or P and S side by side: %j', async (content) => {
  expect((await read(content)).events[0].readings).toEqual([
    { station: 'A', phase: 'P', timeUs: TIME_US, weightCode: 0 },
    { station: 'A', phase: 'S', timeUs: TIME_US + 2e6, weightCode: 2 },
    { station: 'B', phase: 'P', timeUs: TIME_US + 5e5, weightCode: 1 },
  ]);
});

test.each([
  'Profundidad del techo (km),Velocidad de onda P (km/s),Velocidad de onda S (km/s)',
  'Top of layer,P-wave velocity,S-wave velocity',
  'top_km,vp_km_s,vs_km_s\nkm,km s-1,km/s',
  'top_km,vp_km_s,vs_km_s\nkm,s,s',
])('layers under %j', async (header) => {
  expect((await read(`${header}\n0,5.5,3.125\n`)).models).toEqual([
    { layers: [{ topKm: 0, vpKmS: 5.5, vsKmS: 3.125 }] },
  ]);
});

test('Sp/S is an amplitude ratio in any wording, and S/Sp is not', async () => {
  const ratioUnder = async (title: string) =>
    (await read(`estación,Δ (km),H (km),Tiempo S-Sp (s),${title}\nCUA,9.7,125,3.9,0.21\n`))
      .spReadings[0].amplitudeRatio;
  expect(await ratioUnder('Relación de amplitudes')).toBe(0.21);
  expect(await ratioUnder('Cociente Sp/S')).toBe(0.21);
  expect(await ratioUnder('Cociente S/Sp')).toBeNull();
});

test('Sp readings under a code in another case are of the same station', async () => {
  const rows = ['pñ2', 'PÑ2', 'PÑ2'].map((code) => `${code},9.7,125,3.9\n`).join('');
  const { spReadings } = await read(`station,distance,depth,S-Sp\n${rows}`);
  expect(spReadings.map(({ station }) => station)).toEqual(['PÑ2', 'PÑ2', 'PÑ2']);
});

test('an envelope with Spanish titles and a row of totals', async () => {
  const content =
    'Hora,Envolvente superior (mm),Envolvente inferior (mm)\n1985-09-21 20:52:04.5,2,-1\nTotal,2,-1\n';
  expect(await readEnvelope(sourceOf(content))).toEqual([
    { timeUs: TIME_US, upperMm: 2, lowerMm: -1 },
  ]);
});

test.each([
  '{"ORIGIN": {"Latitude": "17.5 N", "Longitude": "100.25 W"}, "azimuth_deg": "20", "x_km": [0, 5], "y_km": [0, 5], "z_km": [0, "12,5"], "regions": [{"name": "a", "vp_km_s": "6,125", "vs_km_s": 3.5, "fixed": "sí"}], "cells": [0]}',
  "{'origen': {'latitud': 17.5, 'longitud': -100.25}, 'azimuthDeg': 20, 'xKm': [0, 5], 'yKm': [0, 5], 'zKm': [0, 12.5], 'regiones': [{'nombre': “a”, 'vpKmS': 6.125, 'vsKmS': 3.5, 'fijo': True}], 'celdas': [0]}",
])('a typed block model: %s', (content) => {
  expect(readModelJson(sourceOf(content)).blocks).toEqual({
    origin: { latitude: 17.5, longitude: -100.25 },
    azimuthDeg: 20,
    xKm: [0, 5],
    yKm: [0, 5],
    zKm: [0, 12.5],
    regions: [{ name: 'a', vpKmS: 6.125, vsKmS: 3.5, fixed: true }],
    cells: [0],
  });
});
