import { describe, expect, test } from 'vitest';
import { attempt } from '#core/problem';
import { readingSchema } from '#core/reading';
import { stationSchema } from '#core/station';
import { formatIso } from '#core/time';
import { readAnyEvents, readAnyModel } from '#formats/any-file';
import { readBulletin } from '#formats/bulletin/read';
import { recogniseBulletin } from '#formats/bulletin/recognise';
import { decodeHead } from '#formats/text/decode';
import { sourceOf } from '#test/made-up-cards';
import { EXCHANGE_FILES as FILES } from '#test/made-up-exchange';
import { mutations } from '#test/mutations';

function read(content) {
  const source = sourceOf(content);
  return readBulletin(source, recogniseBulletin(decodeHead(source.bytes)), { vpVs: 1.8 });
}
const placed = ({ id, origin }) => [
  id,
  formatIso(origin.timeUs),
  origin.latitude,
  origin.longitude,
  origin.depthKm,
];
const timed = ({ station, phase, timeUs }) => `${station} ${phase} ${formatIso(timeUs)}`;
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test("hypoDD's events have times without their leading zeros, and zero for what is not known", () => {
  const { events } = read(FILES['hypodd-events']);
  expect(events.map(placed)).toEqual([
    ['101', '1995-01-24T02:19:58.710Z', 17.1832, -99.2415, 9.8],
    ['102', '1995-11-26T14:27:45.550Z', 17.1738, -99.2432, 9.95],
    ['103', '1996-05-27T00:43:09.070Z', 17.1778, -99.2412, 9.05],
  ]);
  expect(events[0]).toMatchObject({
    magnitudes: { M: 1.4 },
    origin: { erhKm: 0.15, erzKm: 0.51, rmsS: 0.02 },
  });
  expect([events[2].magnitudes, events[2].origin.erhKm]).toEqual([undefined, null]);
});

test("hypoDD's results, before and after relocating, keep their relative errors apart", () => {
  const relocated = FILES['hypodd-results'];
  for (const content of [relocated, relocated.replace(/( +\S+){6}( +\d)$/gm, '$2')]) {
    const { events } = read(content);
    expect(events.map(placed)).toEqual([
      ['101', '1995-01-24T02:19:58.740Z', 17.178642, -99.244507, 9.251],
      ['102', '1995-11-26T14:27:45.570Z', 17.174565, -99.241699, 9.227],
    ]);
    expect(events[1]).toMatchObject({
      origin: { erzKm: null },
      extra: { ez_m: '22.8', cluster: '2' },
    });
  }
});

test("HYPOINVERSE's readable summary", () => {
  const { events } = read(FILES['hypoinverse-summary']);
  expect(events.map(placed)).toEqual([
    ['1', '2016-03-14T00:00:07.250Z', 17.2124, -99.2169, 8.5],
    ['77', '2016-03-14T10:01:49.500Z', 17.3359, -99.1948, 16.25],
  ]);
  expect(events.map(({ magnitudes }) => magnitudes)).toEqual([{ ML: 1.25 }, { Mc: 2.1 }]);
  expect(events[0].origin).toMatchObject({
    phases: 15,
    gapDeg: 97,
    nearestKm: 5.4,
    rmsS: 0.13,
    erhKm: 0.2,
    erzKm: 0.7,
    quality: 'B',
  });
});

test("HYPOINVERSE's summary in HYPO71's style takes hemispheres from letters or a heading", () => {
  const line =
    '20160314 0833  7.75 17 12.00  99 45.00  12.45 D 2.90 18  99  1.2 0.06  0.1  0.3 B         55\n';
  const [event] = read(line).events;
  expect(placed(event)).toEqual(['55', '2016-03-14T08:33:07.750Z', 17.2, -99.75, 12.45]);
  expect(event).toMatchObject({
    magnitudes: { Mc: 2.9 },
    origin: { phases: 18, gapDeg: 99, rmsS: 0.06, erzKm: 0.3, quality: 'B' },
  });
  for (const content of [
    line.replace('17 12.00  99 45', '17S12.00  99E45'),
    ` DATE ORIGIN LAT S LONG E DEPTH\n${line}`,
  ])
    expect(read(content).events[0].origin).toMatchObject({ latitude: -17.2, longitude: 99.75 });
});

test("HYPOINVERSE's model needs a Vp/Vs, and a table of two columns stays a table", async () => {
  const content = FILES['hypoinverse-model'];
  expect((await readAnyModel(sourceOf(content), { vpVs: 2 })).layers).toEqual([
    { topKm: 0, vpKmS: 4.5, vsKmS: 2.25 },
    { topKm: 4, vpKmS: 6, vsKmS: 3 },
    { topKm: 32.5, vpKmS: 7.9, vsKmS: 3.95 },
  ]);
  await expect(readAnyModel(sourceOf(content))).rejects.toMatchObject({
    problem: { code: 'no-vs' },
  });
  expect(codes(read(content.replace('CRUST', 'Vs')))).toEqual(['crh-shear-model']);
  expect(() => read(content.replace('32.50', ' 3.50'))).toThrow('line 4');
  for (const table of ['vp depth_m\n4.5 0\n6.0 400\n', 'depth vp\n0.0 4.5\n4.0 6.0\n'])
    expect(recogniseBulletin(table)).toBeNull();
});

test("NonLinLoc's phases: blank lines part events, and a huge error is no weight", () => {
  const { events } = read(FILES['nonlinloc-picks']);
  expect(events.map(({ readings }) => readings.map(timed))).toEqual([
    [
      'ALFA P 2024-09-24T13:27:12.400Z',
      'ALFA coda 2024-09-24T13:27:42.400Z',
      'ALFA S 2024-09-24T13:27:14.930Z',
      'BRAV P 2024-09-24T13:27:13.820Z',
    ],
    ['CHAR P 2025-01-01T00:00:01.500Z'],
  ]);
  expect(events[0].readings[0]).toMatchObject({
    onset: 'impulsive',
    polarity: 'up',
    uncertaintyS: 0.05,
    weightCode: 0,
    channel: '.ALFA..HHZ',
  });
  expect(events[1].readings[0].weightCode).toBe(4);
  expect(read(`PUBLIC_ID smi:local/abc\n${FILES['nonlinloc-picks']}`).events[0].id).toBe('abc');
});

test("NonLinLoc's results, and those that are rejected, cut or not on the globe", () => {
  const content = FILES['nonlinloc-results'];
  const [event, second] = read(`${content}\n${content}`).events;
  expect(placed(event)).toEqual(['1', '2024-09-24T13:27:09.195670Z', 17.157659, -99.636781, 11.5]);
  expect(event.origin).toMatchObject({
    rmsS: 0.04,
    gapDeg: 156.3,
    nearestKm: 18.7,
    erhKm: 1.7,
    erzKm: 1.5,
  });
  expect([event.magnitudes, second.id]).toEqual([{ Mc: 1.8 }, '2']);
  expect(event.readings.filter(({ isExcluded }) => isExcluded).map(({ phase }) => phase)).toEqual([
    'S',
  ]);
  expect(codes(read(content.replace('LOCATED', 'REJECTED')))).toEqual(['nonlinloc-status']);
  expect(codes(read(content.replace('END_NLLOC', '')))).toEqual(['bulletin-cut']);
  const onGrid = read(content.replace(/SIMPLE.*/, 'NONE'));
  expect([onGrid.events[0].origin, codes(onGrid)]).toEqual([undefined, ['nonlinloc-no-transform']]);
});

test("REAL's stations have longitude first and heights in km, unless these cannot be", () => {
  const content = FILES['real-stations'];
  const { stations, warnings } = read(content);
  expect([stations.length, warnings]).toEqual([3, []]);
  expect(stations[0]).toEqual({ code: 'ALFA', latitude: 17.05, longitude: -99.5, elevationM: 850 });
  const inMetres = read(content.replace(/(\d)\.(\d{3})$/gm, (_, km, m) => String(Number(km + m))));
  expect([inMetres.stations, codes(inMetres)]).toEqual([stations, ['real-heights']]);
});

test("SeisComP's lengths are in km, and its events gather their origins and picks", () => {
  const found = read(FILES.seiscomp);
  const [event] = found.events;
  expect(found.events.map(placed)).toEqual([['e1', '2018-02-01T02:00:01.000Z', 4.8, -75.3, 12]]);
  expect(event).toMatchObject({
    origin: { erhKm: 1.5, erzKm: 2.5 },
    magnitudes: { Mw: 3.4, ML: 3.1 },
  });
  expect(event.readings.map((one) => `${timed(one)} ${one.weightCode}`)).toEqual([
    'ALFA P 2018-02-01T02:00:06.670Z 0',
    'ALFA S 2018-02-01T02:00:10.500Z 4',
  ]);
  expect(codes(found)).toEqual(['seiscomp-loose-picks', 'other-origins']);
  const unclaimed = read(FILES.seiscomp.replace(/<event .*/, ''));
  expect(unclaimed.events.map(({ id }) => id)).toEqual(['o0', 'o1']);
});

test('ISF gives the prime origin with its magnitudes, and phases that pass midnight', () => {
  const { events } = read(FILES.isf);
  expect(events.map(placed)).toEqual([['700001', '1987-12-31T23:59:48.700Z', 17.09, -99.31, 21]]);
  expect(events[0]).toMatchObject({
    magnitudes: { ML: 4.2, M: 4 },
    origin: { rmsS: 0.85, erhKm: 3.7, phases: 12, gapDeg: 121, caveats: ['depth-held'] },
    readings: [
      { polarity: 'up', onset: 'impulsive' },
      { isExcluded: true },
      { amplitude: { value: 241, unit: 'nm', periodS: 0.4 } },
    ],
  });
  expect(events[0].readings.map(timed)).toEqual([
    'ALFA P 1987-12-31T23:59:56.250Z',
    'ALFA S 1988-01-01T00:00:02.500Z',
    'ALFA amplitude 1988-01-01T00:00:04.000Z',
  ]);
  expect(read(FILES.isf.replace(' (#PRIME)\n', '')).events[0].origin.depthKm).toBe(33);
  const page = `<!DOCTYPE HTML><html><pre>\n${FILES.isf.replace('700001', '<a href="x">700001</a>')}</pre>`;
  expect(read(page).events).toEqual(events);
});

test("ZMAP's decimal year refines whole seconds, and does not move an event into the next year", () => {
  const { events } = read(FILES.zmap);
  expect(events.map(placed)).toEqual([
    ['1', '2012-04-04T14:21:42.300Z', 17.818, -99.689, 1],
    ['2', '2012-12-31T23:10:05.250Z', 17.822, -99.684, 21.5],
  ]);
  expect(events.map(({ magnitudes }) => magnitudes)).toEqual([{ M: 4.4 }, undefined]);
  expect(placed(read('-99.5 17.5 2.013e+03 12 31 2.5 8 23 10\n').events[0])[1]).toBe(
    '2013-12-31T23:10:00.000Z',
  );
});

test('ZMAP as a spreadsheet saves it', () => {
  const { events } = read(FILES.zmap);
  const commas = FILES.zmap.replaceAll('\t', ',');
  const semicolons = FILES.zmap.replaceAll('\t', ';').replaceAll('.', ',');
  for (const content of [commas, semicolons, commas.replace(/[^,\n]+/g, '"$&"')])
    expect(read(content).events).toEqual(events);
  expect(codes(read(FILES.zmap.replace('-99.689000', '#REF!')))).toEqual(['card-skipped']);
});

test('a faulty line is named, and the others are read', () => {
  const { events, warnings } = read(FILES['hypodd-events'].replace('19951126', '19951326'));
  expect(events.map(({ id }) => id)).toEqual(['101', '103']);
  expect(warnings).toMatchObject([{ code: 'card-skipped', place: { line: 2 } }]);
});

describe.each(Object.entries(FILES))('%s', (kind, content) => {
  const values = (written) => JSON.stringify({ ...read(written), warnings: [] }).toUpperCase();

  test('is the same in other encodings, line ends and letter case', () => {
    expect(recogniseBulletin(content)).toBe(kind);
    const variants = [
      content.replaceAll('\n', '\r\n'),
      content.replaceAll('\n', '\r'),
      Buffer.from(`\ufeff${content}`, 'utf16le'),
      `\ufeff${content}`,
      // XML's names have one case.
      ...(kind === 'seiscomp' ? [] : [content.toUpperCase(), content.toLowerCase()]),
    ];
    for (const variant of variants) expect(values(variant)).toBe(values(content));
  });

  test('gives sound values or a refusal when it is damaged', () => {
    for (const bytes of mutations(Buffer.from(content), 120, 15)) {
      const { value } = attempt(() => readBulletin(sourceOf(bytes), kind, { vpVs: 1.8 }));
      for (const station of value?.stations ?? []) stationSchema.parse(station);
      for (const { origin, readings } of value?.events ?? []) {
        if (origin) expect(origin.timeUs + origin.latitude + origin.depthKm).not.toBeNaN();
        for (const reading of readings) readingSchema.parse(reading);
      }
    }
  });
});

test.each([
  [
    'CMTSOLUTION',
    ' PDE 2003 01 02 03 04 05.00 17.0 -99.0 10.0 6.0 6.8 MADE UP\nevent name: 1\ntime shift: 5.7\n',
    'read_events',
  ],
  ['GSE2.0 BULLETIN', 'BEGIN GSE2.0\nDATA_TYPE BULLETIN GSE2.0\nEVENT 1\n', 'read_events'],
  ['XML-SEED', '<?xml version="1.0"?>\n<xseed version="1.1"></xseed>', 'read_inventory'],
  ['NonLinLoc GTSRCE', 'GTSRCE ALFA LATLON 17.05 -99.5 0 0.85\n', 'station,latitude'],
  ['hypoDD dt.ct', '#   101   102\nALFA 1.234 1.250 1.0 P\n', 'ph2dt'],
])('%s is named, with a way to convert it', async (name, content, remedy) => {
  await expect(readAnyEvents(sourceOf(content))).rejects.toThrow(
    new RegExp(`format is ${name}.*${remedy}`),
  );
});
