import { expect, test } from 'vitest';
import { modulus, phaseRad } from '#core/complex';
import { attempt } from '#core/problem';
import { evaluateResponse, responseAt } from '#core/response';
import { stationSchema } from '#core/station';
import { parseIso } from '#core/time';
import { readAnyStations } from '#formats/any-file';
import { readMetadata, readResponses } from '#formats/response/read';
import { sourceOf } from '#test/made-up-cards';
import {
  dataless,
  geophoneAt,
  GSE_CAL,
  seisanCal,
  SEISCOMP_INVENTORY,
  stationXml,
  XML_CHANNEL,
  xmlStation,
} from '#test/made-up-metadata';
import { mutations } from '#test/mutations';

const ALFA = { code: 'ALFA', latitude: 17.05, longitude: -99.5, elevationM: 850 };
const BRAV = { code: 'BRAV', latitude: 17.25, longitude: -99.9, elevationM: 120 };
const START_US = parseIso('2013-01-17T10:54:00Z');
const row = (width, ...values) => values.map((value) => String(value).padStart(width)).join('');
const CONSTANTS = seisanCal(' ', [row(8, '1.00', '.700', '200.', '20.', '.400E+05', '.359E+09')]);
const POLES = seisanCal('P', [
  ` ${row(5, 2, 3)}${row(11, '0.8000E+08', -4.39823, 4.48709, -4.39823, -4.48709, '0.')}`,
  row(11, '0.', '0.', '0.', '0.', '0.'),
]);

const read = (content, name?) => readMetadata(sourceOf(content, name));
const codes = ({ warnings }) => warnings.map(({ code }) => code);
/** The filter [¼, ½, ¼] at 200 Hz. */
const smoothing = (hz) => Math.cos((Math.PI * hz) / 200) ** 2;

function expectGeophone(response, filter = (_) => 1) {
  for (const hz of [0.1, 1, 10, 30]) {
    const value = evaluateResponse(response, hz, 'velocity');
    expect(modulus(value) / geophoneAt(hz).size / filter(hz)).toBeCloseTo(1, 3);
    expect(phaseRad(value)).toBeCloseTo(geophoneAt(hz).phaseRad, 3);
  }
}

test.each([256, 512, 4096])(
  'dataless SEED in records of %i bytes, with and without a dictionary',
  (size) => {
    const { format, stations, responses, warnings } = read(dataless(size));
    expect([format, stations, warnings]).toEqual(['dataless', [ALFA, BRAV], []]);
    expect(responses.map(({ id }) => id)).toEqual(['XX.ALFA.00.HHZ', 'XX.BRAV.00.HHZ']);
    for (const response of responses) {
      expectGeophone(response, smoothing);
      expect(response).toMatchObject({
        startUs: parseIso('2015-02-01T10:30:00Z'),
        endUs: null,
        sensor: 'Made-up geophone',
        samplingRateHz: 100,
        orientation: { dipDeg: -90 },
      });
    }
  },
);

test('damage in a volume loses its channel, by name, and no other', () => {
  const bytes = dataless();
  bytes.write('xxx', bytes.indexOf('0570051'));
  const found = read(bytes);
  expect(found.responses.map(({ id }) => id)).toEqual(['XX.BRAV.00.HHZ']);
  expect(codes(found)).toEqual(['damaged-volume', 'unusable-response']);
});

test.each([
  ['dataless SEED', dataless(), 1500],
  ['GSE2', Buffer.from(GSE_CAL), 300],
  ["SEISAN's constants", Buffer.from(CONSTANTS), 300],
  ["SEISAN's poles", Buffer.from(POLES), 300],
  ['SeisComP', Buffer.from(SEISCOMP_INVENTORY), 150],
])('damaged %s gives sound values or a refusal', (_, bytes, count) => {
  let kept = 0;
  for (const damaged of mutations(bytes, count, 15)) {
    const { value } = attempt(() => read(damaged));
    for (const station of value?.stations ?? []) stationSchema.parse(station);
    for (const { gain } of value?.responses ?? []) expect(Number.isFinite(gain)).toBe(true);
    expect(JSON.stringify(value ?? '').length).toBeLessThan(20_000);
    if (value) kept++;
  }
  expect(kept).toBeGreaterThan(0);
});

test('GSE2 responses, in the columns of GSE2.0 and of IMS1.0', () => {
  const later = GSE_CAL.replace(
    / {3}0.28E.*/,
    '  2.78521150E+00   1.000   100.00000 2013/01/17 10:54 2014/02/03 00:00',
  );
  for (const content of [GSE_CAL, later]) {
    const { responses, warnings } = read(content);
    expect([responses, warnings]).toMatchObject([[{ id: '.ALFA..HHZ', startUs: START_US }], []]);
    expectGeophone(responses[0], smoothing);
  }
  expect(read(later).responses[0].endUs).toBe(parseIso('2014-02-03T00:00:00Z'));
  expect(codes(read(GSE_CAL.replace('0.40000000E+06', '0.80000000E+06')))).toEqual([
    'sensitivity-differs',
  ]);
  // With no digitiser, only the first line has the size.
  expectGeophone(read(later.replace(/DIG2[^]*/, '')).responses[0]);
  expect(() => read(GSE_CAL.replace(/.*\nDIG2/, 'DIG2'))).toThrow('missing or is not a number');
});

test("SEISAN's constants, poles and table give one geophone", () => {
  const hz = [0.1, 1, 10, 30];
  const table = seisanCal('T', [
    row(8, '0.', '0.', '0.', '0.', '0.', '3.5904E8'),
    '',
    row(8, ...hz),
    row(
      8,
      ...hz.map((one) =>
        ((one * geophoneAt(one).size) / geophoneAt(1).size)
          .toFixed(7)
          .slice(one < 1 ? 1 : 0)
          .slice(0, 8),
      ),
    ),
    row(8, ...hz.map((one) => ((geophoneAt(one).phaseRad * 180) / Math.PI - 270).toFixed(3))),
  ]);
  for (const content of [CONSTANTS, POLES, table]) {
    const found = read(content);
    expect(found.responses).toMatchObject([{ id: '.ALFA..SHZ', startUs: START_US }]);
    expect(codes(found)).toEqual(content === table ? ['tabulated-response'] : []);
    expectGeophone(found.responses[0]);
  }
});

test("SEISAN's accelerometer is in volts for one g, and its filters are Butterworth's", () => {
  const constants = row(8, '0.', '0.', '9.81', '0.', '1000.', '0.', '20.', '4.', '.1', '-2.');
  const [response] = read(seisanCal(' ', [constants], 'A  Z')).responses;
  for (const hz of [0.05, 0.1, 2, 20, 40]) {
    const expected = 1000 / Math.hypot(1, (hz / 20) ** 4) / Math.hypot(1, (0.1 / hz) ** 2);
    expect(modulus(evaluateResponse(response, hz, 'acceleration')) / expected).toBeCloseTo(1, 6);
  }
});

test("a CAL file's name counts, and its response serves any location that has none", () => {
  const found = read(GSE_CAL, 'CAL/ALFA_HH_N.2013-01-17-1054_GSE');
  expect([found.responses[0].id, codes(found)]).toEqual([
    '.ALFA..HHN',
    ['response-named-otherwise'],
  ]);
  const sac = read('ZEROS 3\nPOLES 1\n-1 0\nCONSTANT 5\n', 'ALFA_HH_E.2013-01-17-1054_SAC');
  expect(sac.responses).toMatchObject([{ id: '.ALFA..HHE', startUs: START_US }]);
  const [cal, own] = [read(GSE_CAL).responses[0], read(dataless()).responses[0]];
  const timeUs = parseIso('2016-01-01T00:00:00Z');
  expect(responseAt([cal, own], 'XX.ALFA.10.HHZ', timeUs)).toBe(cal);
  expect(responseAt([cal, own], 'XX.ALFA.00.HHZ', timeUs)).toBe(own);
  expect(() => responseAt([own], 'XX.ALFA.10.HHZ', timeUs)).toThrow();
});

test.each([GSE_CAL, CONSTANTS, POLES])(
  'CAL file %# is the same in other encodings, line ends and case',
  (content) => {
    const values = (written) => JSON.stringify(read(written).responses).toUpperCase();
    for (const variant of [
      content.replaceAll('\n', '\r\n'),
      Buffer.from(`\ufeff${content}`, 'utf16le'),
      content.toLowerCase(),
    ])
      expect(values(variant)).toBe(values(content));
  },
);

test("SeisComP's inventory", () => {
  const { stations, responses, warnings } = read(SEISCOMP_INVENTORY);
  expect([stations, responses, warnings]).toMatchObject([[ALFA], [{ id: 'XX.ALFA.00.HHZ' }], []]);
  expectGeophone(responses[0], smoothing);
});

test('StationXML is a list of stations, with dates only for one that moved', async () => {
  const dates = (from, to) => `startDate="${from}-01-01T00:00:00Z" endDate="${to}-01-01T00:00:00Z"`;
  const source = sourceOf(
    stationXml(
      [
        xmlStation('ALFA', [17.05, -99.5, 850], dates(2010, 2015)),
        xmlStation('ALFA', [17.05, -99.5, 850], dates(2015, 2599)),
        xmlStation('BRAV', [17.25, -99.9, 120], dates(2012, 2599)),
        xmlStation('BRAV', [17.3, -99.9, 120], dates(2010, 2012)),
      ].join(''),
    ),
  );
  const [earlier, later] = [2010, 2012].map((year) => parseIso(`${year}-01-01T00:00:00Z`));
  expect(await readAnyStations(source)).toEqual([
    ALFA,
    { ...BRAV, latitude: 17.3, fromUs: earlier, toUs: later },
    { ...BRAV, fromUs: later },
  ]);
  expect(() => readResponses(source)).toThrow('level=response');
});

test('a station with no position, a buried one and a code of two networks are named', () => {
  const found = read(
    stationXml(
      xmlStation('ZERO', [0, 0, 0]) +
        xmlStation('ALFA', [17.05, -99.5, 850], '', XML_CHANNEL.replace('>0<', '>150<')) +
        `</Network><Network code="YY">${xmlStation('ALFA', [40, 10, 5])}`,
    ),
  );
  expect(found.stations).toEqual([ALFA]);
  expect(codes(found)).toEqual([
    'station-without-position',
    'buried-sensor',
    'station-in-two-networks',
    'sensitivity-only',
  ]);
});
