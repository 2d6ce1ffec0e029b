import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cataloguePlan } from '#campaign/import/catalogue-plan';
import { importCommands } from '#campaign/import/index';
import { runCommand } from '#campaign/command';
import { bestMagnitude } from '#core/event';
import { formatIso } from '#core/time';
import { readAnyStations } from '#formats/any-file';
import { readBulletin } from '#formats/bulletin/read';
import { recogniseBulletin } from '#formats/bulletin/recognise';
import { readCardFile } from '#formats/hypo71/card-file';
import { recogniseCards } from '#formats/hypo71/recognise';
import { readTableFile } from '#formats/table/kinds/table-file';
import { sootline } from '#test/cli';
import { DECK, sourceOf } from '#test/made-up-cards';
import { scratchFolder, scratchSession } from '#test/scratch';

const pathOf = (name: string) => join('test/data/ordinary', name);
const file = (name: string) => readFileSync(pathOf(name), 'utf8');

/** What an import finds, with each warning as "code" or "code:line". */
async function read(content: string, choices = {}) {
  const [source, bulletin, cards] = [
    sourceOf(content),
    recogniseBulletin(content),
    recogniseCards(content),
  ];
  const found = bulletin
    ? readBulletin(source, bulletin, choices)
    : cards
      ? readCardFile(source, cards, choices)
      : await readTableFile(source, choices);
  const events = found.events ?? [];
  return {
    ...found,
    said: cataloguePlan(found).warnings.map(
      ({ code, place }) => code + (place?.line ? `:${place.line}` : ''),
    ),
    times: events.map(({ origin }) => origin && formatIso(origin.timeUs, 2).slice(0, -1)),
    magnitudes: events.map(({ magnitudes }) => magnitudes),
  };
}

/** One made-up event, with these columns before its position. */
const event = (titles: string, ...rows: string[]) =>
  `${titles},lat,lon,depth\n${rows.map((row) => `${row},17.5,-99.5,12\n`).join('')}`;
const AT = '2023-05-02T01:10:05.00';
const sized = (titles: string, ...rows: string[]) =>
  event(`time,${titles}`, ...rows.map((row) => `${AT},${row}`));

describe('magnitudes', () => {
  test.each([
    [
      'events-magnitud-ml.csv',
      [
        { ML: 3.6, Mw: 3.4 },
        { ML: 2.4, Mw: 2.3 },
        { ML: 4.1, Mw: 4.5 },
      ],
      [],
    ],
    ['events-mb.csv', [{ M: 4.6 }, { M: 2.9 }, { M: 5.1 }], []],
    ['magnitude-with-scale.csv', [{ ML: 2.7 }, { Mw: 4.8 }, { ML: 3.3 }], []],
    ['ssn-no-calculable.csv', [{ M: 3.6 }, undefined, { M: 3.4 }], []],
    ['isc-catalogue.csv', [{ M: 5.5 }, { M: 5 }], ['note-row:7']],
  ])('%s', async (name, magnitudes, said) =>
    expect(await read(file(name))).toMatchObject({ magnitudes, said }),
  );

  test.each([
    ['Magnitude (Mw)', '4.5', { Mw: 4.5 }],
    ['mag_ML', '4.5', { ML: 4.5 }],
    ['Magnitud local', '4.5', { ML: 4.5 }],
    ['Magnitudo Md', '4.5', { Mc: 4.5 }],
    ['Magnitud de momento', '4.5', { Mw: 4.5 }],
    ['Mag. Ms', '4.5', { M: 4.5 }],
    ['mb,Ms', ',4.5', { M: 4.5 }],
    ['mb,Mw', '4.1,4.5', { Mw: 4.5 }],
    ['mag', 'Mw 4.5', { Mw: 4.5 }],
    ['mag', '"4,5 (mb)"', { M: 4.5 }],
    ['mag', 'M4.5', { M: 4.5 }],
    ['mag', 'sin dato', undefined],
    ['mag', '-9.9', undefined],
    ['mag', '-0.9', { M: -0.9 }],
    ['mag', '9.0', { M: 9 }],
    ['ms', '250', undefined],
  ])('under %s, %s', async (titles, cells, magnitudes) =>
    expect((await read(sized(titles, cells))).magnitudes).toEqual([magnitudes]),
  );

  test("the ISC's further magnitudes keep their scales, and stray cells are still refused", async () => {
    const { events } = await read(file('isc-catalogue.csv').replace('MS    ', 'MW    '));
    expect(bestMagnitude(events[0].magnitudes)).toBe(5.7);
    await expect(read(file('isc-catalogue.csv').replace(', 5.7', ''))).rejects.toThrow(/14 cells/);
    await expect(read(sized('mag', 'large'))).rejects.toThrow(/not a number/);
  });
});

describe('times', () => {
  test.each([
    [
      'igp-hours-without-zeros.csv',
      ['2024-03-05T15:40:34.00', '2024-03-06T09:30:24.00', '2024-03-07T00:08:03.00'],
    ],
    ['hora-utc-6.csv', [AT, '2023-05-02T10:00:15.00']],
    [
      'listing-with-est-column.txt',
      ['2015-03-21T11:39:04.80', '2015-03-21T13:43:29.00', '2015-03-22T01:48:10.70'],
    ],
    ['summary-hour-apart.hyp', ['2012-03-14T09:15:22.41']],
  ])('%s', async (name, times) => expect((await read(file(name))).times).toEqual(times));

  test.each([
    ['Time (UTC+05:30)', '2023-05-02 06:40:05'],
    ['origin_time_GMT-5', '2023-05-01 20:10:05'],
    ['Fecha local,Hora local (UTC−4)', '2023-05-01,21:10:05'],
    ['Fecha (UTC-3),Hora', '2023-05-01,22:10:05'],
    ['Hora (UTC-6)', '2023-05-01 20:10:05-05:00'],
    ['Fecha local,Hora local,Fecha UTC,Hora UTC', '2023-05-01,19:10:05,2023-05-02,01:10:05'],
    ['local_time,time', '2023-05-01 19:10:05,2023-05-02 01:10:05'],
    ['Data,Ora', '2 maggio 2023,01:10:05'],
    ["Date,Heure d'origine", '2 mai 2023,01:10:05'],
    ['Jahr,Monat,Tag,Uhrzeit', '2023,5,2,01:10:05'],
    ['year,jday,hour,min,sec', '2023,122,1,10,5'],
    ['yyyymmdd,hhmmss', '20230502,11005'],
  ])('under %s, %s', async (titles, cells) =>
    expect((await read(event(titles, cells))).times).toEqual([AT]),
  );

  test.each([
    file('hora-local.csv'),
    event('fecha,hora_utc_6', '2023-05-01,19:10:05'),
    event('Time (CST)', '2023-05-01 19:10:05'),
    event('Fecha,Hora (hora local)', '2023-05-01,19:10:05'),
  ])('local time needs its offset: %j', async (content) => {
    await expect(read(content, { skipBadRows: true })).rejects.toThrow(/local time.*UTC-6/);
    expect((await read(content, { utcOffsetH: -6 })).times[0]).toBe(AT);
  });

  test('the offset moves no other time, and what may be local is pointed out', async () => {
    expect((await read(event('time', AT), { utcOffsetH: -6 })).times).toEqual([AT]);
    expect((await read(`Sismos en hora local\n${event('time', AT)}`)).said).toEqual([
      'local-time-noted:1',
    ]);
    const shared = event('Fecha,Hora local,Hora UTC', '2023-05-01,19:10:05,01:10:05');
    expect((await read(shared)).said).toEqual(['shared-date:1']);
    await expect(read(shared.replace('Fecha', 'Fecha local'))).rejects.toThrow(/not a date/);
  });

  test('a date of five digits is refused with its cause', () =>
    expect(read(event('date,time', '45047,19:10:05'))).rejects.toThrow(/"45047".*count of days/));

  test('four digits alone may be HHMM, and are refused', () =>
    expect(read(event('date,time', '20230502,1540', '20230502,803'))).rejects.toThrow(
      /not a date/,
    ));

  test('a summary card that leaves its columns gives no false RMS, nor a false minute', async () => {
    const { events, said } = await read(file('summary-hour-apart.hyp'));
    expect(events[0].origin).toMatchObject({
      latitude: 17.205,
      depthKm: 12.5,
      rmsS: null,
      nearestKm: null,
    });
    expect(said).toContain('loose-summary:1');
    await expect(read(file('summary-hour-apart.hyp').replace('1522', '7522'))).rejects.toThrow(
      /line 1.*not a time of day/,
    );
  });
});

test.each([
  'Data;Hora;Latitude;Longitude;Profundidade (km);Magnitude',
  'Data;Ora (UTC);Latitudine;Longitudine;Profondità (km);Magnitudo',
  'Datum;Zeit;Breite;Länge;Tiefe [km];Magnitude',
  'Date;Heure;Latitude;Longitude;Profondeur;Magnitude',
  'Tarih;Saat;Enlem(N);Boylam(E);Derinlik(km);Büyüklük',
  'Tanggal;Waktu (UTC);Lintang;Bujur;Kedalaman (km);Magnitudo',
])('events under %s', async (header) =>
  expect(await read(`${header}\n2023-05-02;01:10:05;17,5;99,5;12;3,1\n`)).toMatchObject({
    events: [{ origin: { latitude: 17.5, longitude: 99.5, depthKm: 12 }, magnitudes: { M: 3.1 } }],
    times: [AT],
    said: [],
  }),
);

describe('notes and other lines that are not used', () => {
  test('notes-ending-in-an-address.csv, also as a spreadsheet saves it', async () => {
    const content = file('notes-ending-in-an-address.csv');
    for (const form of [content, content.replace(/^".*"$/gm, '$&,,,,,,,,,')]) {
      const { events, said } = await read(form);
      expect([events.length, said]).toEqual([3, ['note-row:9', 'note-row:10', 'note-row:11']]);
    }
  });

  test.each([
    [event('event,time', `1,${AT}`) + 'Datos preliminares\nRSN\n', 1, ['note-row:3', 'note-row:4']],
    [event('event,time', `1,${AT}`) + 'second one,,,,\n', 2, []],
    [event('place,time', `A,${AT}`) + `Mayo\nB,${AT},17,-99,5\n`, 2, ['empty-events:3']],
    [
      `time lat lon depth\n${AT} 17.5 -99.5 12\nRevisado por la red en mayo de 2023\n`,
      1,
      ['note-row:3'],
    ],
    [`17.1,-99.2,850\n${event('time', AT)}`, 1, ['above-header:1']],
    [sized('size,place', '3.1,Uno'), 1, ['unused-columns:1']],
  ])('%j', async (content, count, warnings) => {
    const { events, said } = await read(content);
    expect([events.length, said]).toEqual([count, warnings]);
  });
});

describe('stations', () => {
  const us = (day: string) => Date.parse(day) * 1000;

  test('fdsn-stations.txt', async () => {
    const { stations, said } = await read(file('fdsn-stations.txt'));
    expect(stations.map(({ code, fromUs, toUs }) => [code, fromUs, toUs])).toEqual([
      ['ALFA', us('2015-01-01'), undefined],
      ['BRAV', us('2016-03-01'), undefined],
    ]);
    expect(said).toEqual([]);
  });

  test('FDSN text of channels gives an epoch for each site', async () => {
    const rows = [
      ['XX|ALFA||EHZ|17.05|-99.5|850|0', '2010-01-01', '2012-01-01'],
      ['XX|ALFA||HNZ|17.05|-99.5|850|0', '2010-01-01', '2014-01-01'],
      ['XX|ALFA|10|HHZ|17.05|-99.5|750|100', '2011-01-01', '2013-01-01'],
      ['XX|ALFA||HHZ|17.05|-99.5|850|0', '2014-01-01', '2016-01-01'],
      ['XX|ALFA||HHZ|17.06|-99.5|900|0', '2016-01-01', ''],
    ].map(
      ([site, from, to]) =>
        `${site}|0|-90|Made up, 1" coil|1e8|1|M/S|100|${from}T00:00:00.0000|${to}\n`,
    );
    const { stations, said } = await read(
      '#Network | Station | Location | Channel | Latitude | Longitude | Elevation | Depth | Azimuth | Dip | SensorDescription | Scale | ScaleFreq | ScaleUnits | SampleRate | StartTime | EndTime\n' +
        rows.join(''),
    );
    expect(stations.map(({ elevationM, fromUs, toUs }) => [elevationM, fromUs, toUs])).toEqual([
      [850, us('2010-01-01'), us('2016-01-01')],
      [900, us('2016-01-01'), undefined],
    ]);
    expect(said).toContain('channels-apart:4');
  });

  test.each(['31 Dec 2599 23:59:59', '31/12/9999', '29991231', 'vigente'])(
    'an end of %s is open',
    async (end) => {
      const { stations } = await read(`sta,lat,lon,end\nA,17,-99,${end}\n`);
      expect(stations).toEqual([{ code: 'A', latitude: 17, longitude: -99, elevationM: null }]);
    },
  );

  test('a code that two networks use is pointed out', async () =>
    expect((await read(file('fdsn-stations.txt').replace('XX|BRAV', 'YY|ALFA'))).said).toEqual([
      'shared-code:3',
    ]));

  test('a count of stations does not make a list of them, nor a depth a catalogue', async () => {
    expect((await read(event('time,est', `${AT},21`))).times).toEqual([AT]);
    expect((await read(event('date,est', '2023-05-02,ALFA'))).stations).toHaveLength(1);
  });

  test('STATION0-height-one-column-right.HYP, and the same slip in a deck', async () => {
    const { stations, said } = await read(file('STATION0-height-one-column-right.HYP'));
    expect(stations.map(({ elevationM, pDelayS }) => [elevationM, pDelayS])).toEqual(
      [850, 1554, 1109, 2450].map((heightM) => [heightM, undefined]),
    );
    expect(said).toEqual([
      'station0-tests:1',
      'spilt-height:4',
      'spilt-height:5',
      'spilt-height:6',
    ]);
    const slipped = DECK.replace(/^( {2}.{21}).*/m, '$1 1109 0.25');
    expect((await read(slipped)).stations[0]).toMatchObject({ elevationM: 1109, pDelayS: 0.25 });
  });
});

describe('readings', () => {
  const codesOf = ({ events }) => events[0].readings.map(({ weightCode }) => weightCode);

  test('percent-weights.xml, and weights about a mean of 1', async () => {
    const content = file('percent-weights.xml');
    const found = await read(content);
    expect([codesOf(found), found.said]).toEqual([[0, 1, 2, 3, 4], ['weights-in-per-cent:4']]);
    const scaled = await read(
      content.replace(/(?<=<timeWeight>)\d+/g, (cent) => `${Number(cent) / 50}`),
    );
    expect([codesOf(scaled), scaled.said]).toEqual([[0, 0, 0, 2, 4], []]);
  });

  test('phase-in-other-origin.xml', async () => {
    const { readings } = (await read(file('phase-in-other-origin.xml'))).events[0];
    expect(readings.map(({ phase, isExcluded }) => isExcluded ?? phase)).toEqual(['P', 'P', 'S']);
  });

  test('amplitude-without-phase-name.nor; one of long period is not for ML', async () => {
    const amplitudesOf = async (content: string) =>
      (await read(content)).events[0].readings.flatMap(({ phase, amplitude }) =>
        phase === 'amplitude' ? amplitude : [],
      );
    const content = file('amplitude-without-phase-name.nor');
    expect(await amplitudesOf(content)).toEqual([
      { value: 2401, unit: 'nm', periodS: 0.3 },
      { value: 61, unit: 'nm', periodS: 0.2 },
    ]);
    expect(await amplitudesOf(content.replace('0.30', '20.0'))).toHaveLength(1);
  });
});

describe('what is implausible', () => {
  const sites = (...rows: string[]) =>
    `station,lat,lon,elevation,p_delay_s\nA,17,-99,850,0\nB,17.2,-99.1,40,0\nC,17.1,-99.3,7,0\n${rows.join('\n')}\n`;
  const picks = (...rows: string[]) =>
    `event,station,phase,time,weight\n${rows.map((row) => `1,A,${row}\n`).join('')}`;

  test.each([
    [file('stations-quakemigrate.csv'), ['low-heights']],
    [file('layers-repeated-top.csv'), ['repeated-top:4']],
    [sites('D,17.1,99.2,5,0'), ['station-astray']],
    [sites('D,0,0,5,0'), ['station-astray']],
    [sites('D,35,-106,5,0'), []],
    [sites('D,17,-99,5,9'), ['long-delay']],
    [sized('rms', '400'), ['large-rms']],
    [sized('ml,mw', '4.1,0.0'), ['zero-magnitude']],
    [
      '  ALFA0403.00N 7430.00W 850\n\n  5.5       0.0\n  6.5       0.0      N\n\n15.0 1100.2200. 1.74\n',
      ['repeated-top:4'],
    ],
    [sized('mag', '10'), ['huge-magnitude']],
    [event('time', AT, AT, AT) + `${AT},-17.5,-99.5,12\n`, ['event-astray']],
    [event('time', AT, AT, AT).replaceAll(',12', ',-8'), ['all-aloft']],
    [event('time', '2203-05-02 01:10:05'), ['odd-date']],
    [event('time', '1904-01-01 01:10:05'), ['odd-date']],
    [picks(`P,${AT},0`, 'S,2023-05-03 01:10:09,0'), ['scattered-readings']],
    [picks(`P,${AT},4`, `S,${AT},4`, `Sp,${AT},4`), ['all-unused']],
    [picks(`P,${AT},1.0`, `S,${AT},0.0`), ['weights-as-shares:2']],
    ['top,vp,vs\n0,6,5.5\n', ['low-vp-vs']],
  ])('%j', async (content, said) => expect((await read(content)).said).toEqual(said));

  test('is said where a command reads the file itself', async () => {
    const said = [];
    await readAnyStations(sourceOf(file('stations-quakemigrate.csv')), {
      warn: (one) => said.push(one),
    });
    expect(said).toMatchObject([{ code: 'low-heights', place: { file: 'given.txt' } }]);
  });

  test('events that mirror the stations are pointed out in the preview', async () => {
    const [session, folder] = [scratchSession(), scratchFolder()];
    const files = [sites(), event('time', AT).replace('-99', '99')].map((content, index) => {
      writeFileSync(join(folder, `${index}`), content);
      return session.inbox.add(join(folder, `${index}`));
    });
    const [, { warnings }] = await runCommand(importCommands['import.preview'], { files }, session);
    expect(warnings).toMatchObject([{ code: 'network-mirrored' }]);
  });
});

test('the terminal names the flag for local time, and takes it', () => {
  const command = ['catalogue', pathOf('hora-local.csv'), '--min-magnitude', '3', '--json'];
  expect(sootline(command).stderr).toMatch(/line 2: Under "Hora Local".*--utc-offset-h -6/);
  const { stdout, stderr } = sootline([...command, '--utc-offset-h', '-6']);
  expect([JSON.parse(stdout).count, stderr]).toEqual([1, expect.stringContaining('read as UTC-6')]);
});
