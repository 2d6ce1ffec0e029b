import excel from 'exceljs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { SeismicEvent } from '#core/event';
import { bareOrigin } from '#core/origin';
import type { Problem } from '#core/problem';
import { PHASES } from '#core/reading';
import { readEvents, writeEvents } from '#formats/table/kinds/events';
import { readLayers } from '#formats/table/kinds/layers';
import { readPicks, writePicks } from '#formats/table/kinds/picks';
import { readStations, writeStations } from '#formats/table/kinds/stations';
import { readTableFile } from '#formats/table/kinds/table-file';
import { readEnvelope } from '#studies/paper/formats/envelope-table';
import { sourceOf } from '#test/made-up-cards';

const STATIONS = 'station,latitude,longitude,elevation_m\n';
const PICKS = 'event,station,phase,time,weight\n';
const us = (iso: string): number => Date.parse(iso) * 1000;

describe('stations', () => {
  test.each([
    `${STATIONS}PÑ2,17.35,-93.25,1524\n007,-8.5,115.5,0`,
    'sep=;\nRed local\n\nESTACIÓN;Latitud;Longitud;Altura (km)\nPÑ2;17,35;-93,25;1,524\n;;;\n007;-8,5;115,5;0\n',
    'sta\tlat\tlon\telev_ft\nPÑ2\t17 21 N\t93 15 W\t5000\n# moved\nsta\tlat\tlon\telev_ft\n007\t8 30 S\t115 30 E\t0\n',
    '| Code | Lat | Lon | Elevation |\n|---|---|---|---|\n| PÑ2 | 17.35 | -93.25 | 1,524 |\n| 007 | -8.5 | 115.5 | 0 m |\n',
    '# Station  Lat      Lon      Elev (m)\n  PÑ2      17.35 N  93.25 W  1524\n  007      8.5 S    115.5 E  0\n',
    'station,lat_deg,lat_min,ns,lon_deg,lon_min,ew,elevation\nPÑ2,17,21,N,93,15,W,1524\n007,8,30,S,115,30,E,0\n',
    'station,lat,lon (°W),elevation\n,deg,,km\nPÑ2,17.35,93.25,1.524\n007,-8.5,-115.5,0\n',
  ])('every spelling gives the same: %j', async (content) => {
    expect(await readStations(sourceOf(content))).toEqual([
      { code: 'PÑ2', latitude: 17.35, longitude: -93.25, elevationM: 1524 },
      { code: '007', latitude: -8.5, longitude: 115.5, elevationM: 0 },
    ]);
  });

  test.each([
    [`${STATIONS}A,1,2,3\nB,,2,3\n`, /line 3: The cell under "latitude" is empty/],
    [`${STATIONS}A,17,35,-93,25,3\n`, /line 2: The row has 6 cells/],
    [`${STATIONS}A,1,2,3\nB,1,2`, /line 3: .*truncated/],
    [`${STATIONS}A,1,2,3\nA,1,5,3\n`, /line 3: Station A is also on line 2/],
    [`${STATIONS}A,1,2,"1,234"\n`, /decimal comma or a thousands comma/],
    ['station,lat,lon,elevation (yd)\nA,1,2,3\n', /unit "yd"/],
    ['station,lat,lat,lon\nA,1,2,3\n', /Two columns/],
    ['station,lat\nA,1\n', /line 1: .*column for longitude/],
    [STATIONS, /no row/],
  ])('%j is refused with its cause', (content, message) =>
    expect(readStations(sourceOf(content))).rejects.toThrow(message),
  );

  test('a bad row can be left out, with a warning', async () => {
    const warnings: Problem[] = [];
    const options = { skipBadRows: true, warn: (found: Problem) => warnings.push(found) };
    expect(await readStations(sourceOf(`${STATIONS}A,x,2,3\nB,1,2,3\n`), options)).toHaveLength(1);
    expect(warnings).toMatchObject([{ code: 'row-skipped', place: { line: 2 } }]);
  });

  test('an export reads back unchanged', async () => {
    const number = (limit: number) =>
      fc.double({ min: -limit, max: limit, noNaN: true }).map((value) => value + 0);
    const words = fc.stringMatching(/^[=+@'#"a-cÑ0-9][,;"| a-c=-]{0,5}[a-c]$/);
    const station = fc.record(
      {
        code: words,
        latitude: number(90),
        longitude: number(180),
        elevationM: fc.option(number(9000)),
        pDelayS: number(2),
        fromUs: fc.integer({ min: -2e15, max: 2e15 }),
        extra: fc.record({ note: words }),
      },
      { requiredKeys: ['code', 'latitude', 'longitude', 'elevationM'] },
    );
    const lists = fc.uniqueArray(station, { minLength: 1, selector: ({ code }) => code });
    const property = fc.asyncProperty(lists, async (list) => {
      expect(await readStations(sourceOf(writeStations(list)))).toEqual(list);
    });
    await fc.assert(property, { seed: 7, numRuns: 30 });
  });
});

describe('picks', () => {
  const dated = (...dates: string[]) =>
    sourceOf(
      `evento;estación;fase;fecha;hora\n${dates.map((date) => `1;A;P;${date};10:00:01,5\n`).join('')}`,
    );
  const firstUs = async (...given: Parameters<typeof readPicks>) =>
    (await readPicks(...given))[0].readings[0].timeUs;

  test('day and month are settled by the column, or by the user, and never guessed', async () => {
    expect(await firstUs(dated('03/04/1982', '13/04/1982'))).toBe(us('1982-04-03T10:00:01.5Z'));
    expect(await firstUs(dated('03/04/1982', '04/13/1982'))).toBe(us('1982-03-04T10:00:01.5Z'));
    expect(await firstUs(dated('03/04/1982'), { dateOrder: 'dmy' })).toBe(
      us('1982-04-03T10:00:01.5Z'),
    );
    await expect(readPicks(dated('03/04/1982'))).rejects.toThrow(/line 2.*day or the month first/);
    await expect(readPicks(dated('13/04/1982', '04/13/1982'))).rejects.toThrow(/day or the month/);
  });

  test('a column that looks like weights, under another name, is not passed over in silence', async () => {
    const warningsOf = async (titles: string, cells: string) => {
      const codes: string[] = [];
      const table = `event,station,phase,time,${titles}\ne,A,P,1982-03-28T10:00:03Z,${cells}\n`;
      await readPicks(sourceOf(table), { warn: ({ code }) => codes.push(code) });
      return codes;
    };
    expect(await warningsOf('calidad', '2')).toEqual(['unread-weights']);
    expect(await warningsOf('calidad', 'good')).toEqual([]);
    expect(await warningsOf('calidad,peso', '2,1')).toEqual([]);
  });

  test('of Pn and Pg at one station, the later is switched off', async () => {
    const rows = 'e,A,Pg,1982-03-28T10:00:03Z,0\ne,A,Pn,1982-03-28T10:00:01Z,0\n';
    const [{ readings }] = await readPicks(sourceOf(PICKS + rows));
    expect(readings.map(({ isExcluded }) => isExcluded)).toEqual([true, undefined]);
  });

  test('ids saved as 1.0 are whole numbers, unless others have decimals', async () => {
    const idsOf = async (...ids: string[]) => {
      const rows = ids.map((id) => `${id},A,P,1982-03-28T10:00:03Z,0\n`).join('');
      return (await readPicks(sourceOf(PICKS + rows))).map(({ id }) => id);
    };
    expect(await idsOf('1.0', '2.0')).toEqual(['1', '2']);
    expect(await idsOf('1.0', '1.1')).toEqual(['1.0', '1.1']);
  });

  test('phase names, code 9 and durations', async () => {
    const rows =
      'e,A,iPg+,1982-03-28T10:00:00Z,9,40\ne,A,Sn,1982-03-28T10:00:02Z,,\ne,A,PmP,1982-03-28T10:00:03Z,0,\n';
    const [{ readings }] = await readPicks(sourceOf(PICKS.replace('\n', ',duration\n') + rows));
    expect(readings).toMatchObject([
      { phase: 'P', onset: 'impulsive', polarity: 'up', isClockUntrusted: true, weightCode: 0 },
      { phase: 'coda', timeUs: us('1982-03-28T10:00:40Z') },
      { phase: 'S', weightCode: 0 },
    ]);
    await expect(readPicks(sourceOf(`${PICKS}e,A,S-P,1982-03-28T10:00:00Z,0\n`))).rejects.toThrow(
      'not a phase',
    );
    await expect(readPicks(sourceOf(`${PICKS}e,A,P,1982-03-28T10:00:00Z,0.75\n`))).rejects.toThrow(
      'weight code',
    );
  });

  test('an export reads back unchanged', async () => {
    const reading = fc.record(
      {
        station: fc.constantFrom('NA', '007', 'PÑ2'),
        phase: fc.constantFrom(...PHASES),
        timeUs: fc.integer({ min: -2e15, max: 2e15 }),
        weightCode: fc.nat(4),
        isExcluded: fc.constant(true),
        isClockUntrusted: fc.constant(true),
        onset: fc.constantFrom('impulsive', 'emergent'),
        polarity: fc.constantFrom('up', 'down'),
        amplitude: fc.record({
          value: fc.constantFrom(1.234, 20),
          unit: fc.constantFrom('mm', 'nm', 'counts'),
          periodS: fc.constant(0.2),
        }),
        uncertaintyS: fc.constant(0.05),
        source: fc.constant('paper'),
        channel: fc.constant('MX.A..EHZ'),
      },
      { requiredKeys: ['station', 'phase', 'timeUs', 'weightCode'] },
    );
    const property = fc.asyncProperty(fc.array(reading, { minLength: 1 }), async (readings) => {
      const events = [{ id: '01', readings }];
      expect(await readPicks(sourceOf(writePicks(events)))).toEqual(events);
    });
    await fc.assert(property, { seed: 9, numRuns: 30 });
  });
});

test('events: depth in metres, a time in six columns, and an export that reads back', async () => {
  const [event] = await readEvents(
    sourceOf(
      'year,month,day,hour,min,sec,lat,lon,depth_m,mag\n1982,3,28,23,15,4.25,17,-93,2500,3.1\n',
    ),
  );
  expect(event).toMatchObject({
    id: '1',
    magnitudes: { M: 3.1 },
    origin: { depthKm: 2.5, timeUs: us('1982-03-28T23:15:04.25Z') },
  });
  const covarianceKm2 = [
    [1, 0.1, 0.2],
    [0.1, 2, -0.3],
    [0.2, -0.3, 3],
  ];
  const events: SeismicEvent[] = [
    {
      ...event,
      holds: { depthKm: 2.5 },
      origin: {
        ...bareOrigin(event.origin!),
        rmsS: 0.1,
        quality: 'B',
        caveats: ['depth-held', 'at-ground'],
        covarianceKm2,
      },
    },
    { id: 'unlocated', readings: [] },
  ];
  expect(await readEvents(sourceOf(writeEvents(events)))).toEqual(events);
});

test('layers take Vs from a ratio, and a fault names its line', async () => {
  const layers = [{ topKm: 0, vpKmS: 5.25, vsKmS: 3 }];
  expect(await readLayers(sourceOf('techo;Vp (m/s);Vp/Vs\n0;5250;1,75\n'))).toEqual(layers);
  expect(await readLayers(sourceOf('top vp\n0 5.25\n'), { vpVs: 1.75 })).toEqual(layers);
  await expect(readLayers(sourceOf('top,vp\n0,5\n'))).rejects.toThrow('no Vs');
  await expect(readLayers(sourceOf('top,vp,vs\n0,5,3\n\n4,0,3\n'))).rejects.toThrow(
    /line 4: Layer 2 has a velocity Vp of 0/,
  );
});

test('an envelope in centimetres comes in millimetres, in order of time', async () => {
  const rows = await readEnvelope(
    sourceOf('time,upper_cm,lower_cm\n1982-03-28 10:00:02,1,-1\n1982-03-28 10:00:01,2,-1.5\n'),
  );
  expect(rows[0]).toEqual({ timeUs: us('1982-03-28T10:00:01Z'), upperMm: 20, lowerMm: -15 });
});

test('a workbook gives each of its tables, with real dates and padded names', async () => {
  const book = new excel.Workbook();
  book.addWorksheet('Notes').addRow(['Made up']);
  const stations = book.addWorksheet('Red');
  stations.addRows([
    ['Estación', 'Lat', 'Lon', 'Elev'],
    [7, 17.35, -93.25, 1.234],
  ]);
  stations.getCell('A2').numFmt = '000';
  book.addWorksheet('Lecturas').addRows([
    ['event', 'station', 'phase', 'date', 'time'],
    [1, '007', 'P', new Date('1982-03-04Z'), new Date('1899-12-30T23:15:04.250Z')],
  ]);
  expect(
    await readTableFile(sourceOf(new Uint8Array(await book.xlsx.writeBuffer())), {}),
  ).toMatchObject({
    stations: [{ code: '007', elevationM: 1.234 }],
    events: [{ id: '1', readings: [{ timeUs: us('1982-03-04T23:15:04.250Z') }] }],
  });
});

test('a catalogue without depths is refused, not taken for stations', async () => {
  const content = 'id,time,lat,lon,mag\n1,1982-03-28 10:00:00,17,-93,2\n';
  await expect(readTableFile(sourceOf(content), {})).rejects.toThrow('column for depth_km');
});

test('Vp/Vs typed under Vs is pointed out, and slow sediments are not', async () => {
  const lines: number[] = [];
  const table = 'top_km,vp_km_s,vs_km_s\n0,2,0.5\n2,6,1.73\n20,7,4\n';
  await readLayers(sourceOf(table), { warn: ({ place }) => lines.push(place.line) });
  expect(lines).toEqual([3]);
});
