import { describe, expect, test } from 'vitest';
import { parseIso } from '#core/time';
import { readBulletin } from '#formats/bulletin/read';
import { recogniseBulletin } from '#formats/bulletin/recognise';

// Every file here is made up, and typed from the formats' column tables.

function read(lines: string[], encoding: BufferEncoding = 'utf8', end = '\n') {
  const text = lines.map((line) => line + end).join('');
  return readBulletin(
    { name: 'made-up', bytes: Buffer.from(text, encoding) },
    recogniseBulletin(lines.join('\n')),
  );
}
const typed = (line: string, type: string) => line.padEnd(79) + type;

describe('Nordic', () => {
  const file = [
    typed(' 1982  328 2359 58.5 LE 17.360 -93.228  5.0F TES  3 0.2 3.1CTES 2.9LTES', '1'),
    typed(' A comment that nobody reads', '3'),
    ' PÑ2  SZ IPg  1 D 2359 59.75  120',
    ' PÑ2  SN ES   9   0000 01.50',
    ' OSC  SZ EPn      2359102.50',
    ' OSC  SZ IPg      24 0 43.10',
    ' OSC  SZ  IAML    24 0 50.00        10.90.232',
    '',
  ];

  test('cuts fields by column, and carries times past midnight', () => {
    const [event] = read(file).events;
    expect(event).toMatchObject({
      id: '19820328235958',
      holds: { depthKm: 5 },
      magnitudes: { Mc: 3.1, ML: 2.9 },
      extra: { type: 'explosion', nordic_lines: file[1] },
    });
    const at = (clock: string) => parseIso(`1982-03-29T${clock}Z`);
    expect(event.readings).toMatchObject([
      { station: 'PÑ2', phase: 'P', weightCode: 1, polarity: 'down', onset: 'impulsive' },
      { phase: 'coda', timeUs: at('00:01:59.75') },
      { phase: 'S', timeUs: at('00:00:01.5'), isClockUntrusted: true },
      { phase: 'P', timeUs: at('00:00:42.5'), extra: { phase_name: 'Pn' } },
      { phase: 'P', timeUs: at('00:00:43.1'), isExcluded: true },
      { phase: 'amplitude', amplitude: { value: 21.8, unit: 'nm', periodS: 0.232 } },
    ]);
  });

  test.each([
    ['latin1', '\r\n'],
    ['utf16le', '\r\n'],
    ['utf8', '\r'],
  ] as const)('reads the same in %s', (encoding, end) => {
    expect(read(file, encoding, end).events).toEqual(read(file).events);
  });

  test('loses only the faulty line, and says where it is', () => {
    const { events, warnings } = read(file.map((line) => line.replace('01.50', '0l.50')));
    expect(events[0].readings).toHaveLength(5);
    expect(warnings[0]).toMatchObject({ code: 'card-skipped', place: { line: 4, column: 23 } });
  });

  test('parts events at a new header even with no blank line, and keeps their ids apart', () => {
    const { events } = read([...file.slice(0, -1), ...file]);
    expect(events.map(({ id }) => id)).toEqual(['19820328235958', '19820328235958-2']);
  });
});

describe('HYPOINVERSE', () => {
  test('reads an archive of before 2000, with its shadows', () => {
    const [event] = read([
      '8509190713499917S3000 70E1500 123431 12 95  4  15',
      '$1',
      'ABC IPU1V85 919 713 5210        5555ES 2'.padEnd(71) + '  45',
      '$ 6',
      'DEF XPD7V85 919 713 6120        6000   0',
      '                                                                     777',
    ]).events;
    expect(event).toMatchObject({
      id: '777',
      origin: {
        timeUs: parseIso('1985-09-19T07:13:49.99Z'),
        latitude: -17.5,
        longitude: 70.25,
        depthKm: 12.34,
        gapDeg: 95,
      },
      magnitudes: { ML: 3.1 },
    });
    const seconds = event.readings.map(
      ({ timeUs }) => (timeUs - parseIso('1985-09-19T07:13Z')) / 1e6,
    );
    expect(seconds).toEqual([52.1, 55.55, 97.1, 61.2]);
    expect(event.readings.map(({ weightCode }) => weightCode)).toEqual([1, 2, 0, 4]);
  });

  test('keeps the readings under a header that has no origin', () => {
    const [event] = read([
      '202001020304',
      'B921 PB  HHZ IP 02020 1 2 3 4 9.32        0.00   0',
      '',
    ]).events;
    expect(event.origin).toBeUndefined();
    expect(event.readings).toMatchObject([
      { channel: 'PB.B921..HHZ', timeUs: parseIso('2020-01-02T03:04:09.32Z') },
    ]);
  });
});

test('hypoDD weights become the nearest code, and keep their own value', () => {
  const [event] = read([
    '# 1984 4 24 21 20 60.0 37.28 238.34 6.3 NaN 0 0 0.04 16484',
    'NCCCO 1.73 -1.0 P',
    'NCCSC\t3.07\t0.1\tS',
    'NCCMH 2.92 0 P',
  ]).events;
  expect(event.origin).toMatchObject({
    timeUs: parseIso('1984-04-24T21:21Z'),
    longitude: -121.66,
    erhKm: null,
  });
  expect(event.magnitudes).toBeUndefined();
  expect(event.readings.map(({ weightCode, extra }) => [weightCode, extra?.hypodd_weight])).toEqual(
    [
      [0, '-1'],
      [3, '0.1'],
      [4, undefined],
    ],
  );
});

describe('QuakeML', () => {
  const pick = (id: string, station: string) =>
    `<pick publicID="${id}"><time><value>2020-01-01T06:00:05.25+06:00</value></time><waveformID networkCode="MX" stationCode="${station}"/><polarity>negative</polarity><phaseHint>P</phaseHint></pick>`;
  const origin = (id: string, depthM: number, rest = '') =>
    `<origin publicID="${id}"><time><value>2020-01-01T00:00:00Z</value></time><latitude><value>17</value></latitude><longitude><value>-93</value></longitude><depth><value>${depthM}</value></depth>${rest}</origin>`;
  const event = [
    '<event publicID="smi:a/query?eventid=us7&amp;format=xml"><preferredOriginID>second</preferredOriginID>',
    origin('first', 1000),
    origin(
      'second',
      12_500,
      '<arrival><pickID>p</pickID><phase>Sg</phase><timeWeight>0.5</timeWeight></arrival>',
    ),
    pick('p', 'P&#209;2') + pick('q', 'OSC'),
    '</event>',
  ];
  const opening = '<q:quakeml xmlns:q="x"><eventParameters><!-- <event> -->';

  test('takes the preferred origin, with the phases and weights of its arrivals', () => {
    const { events, warnings } = read([opening, ...event, '</eventParameters></q:quakeml>']);
    expect(events).toMatchObject([{ id: 'us7', origin: { depthKm: 12.5 } }]);
    expect(events[0].readings).toMatchObject([
      {
        station: 'PÑ2',
        phase: 'S',
        weightCode: 2,
        polarity: 'down',
        timeUs: parseIso('2020-01-01T00:00:05.25Z'),
      },
      { station: 'OSC', phase: 'P', isExcluded: true },
    ]);
    expect(warnings.map(({ code }) => code)).toEqual(['other-origins']);
  });

  test('yields the whole events of a truncated file, and says where it broke', () => {
    const { events, warnings } = read([opening, ...event, ...event.slice(0, 3)]);
    expect(events).toHaveLength(1);
    expect(warnings.slice(0, 2)).toMatchObject([
      { code: 'card-skipped', place: { line: 7 } },
      { code: 'bulletin-cut' },
    ]);
  });

  test('refuses a document type, whose entities could grow without bound', () => {
    expect(() => read(['<!DOCTYPE q [<!ENTITY a "b">]>', opening, ...event])).toThrow('DOCTYPE');
  });
});
