import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { distanceKm } from '#core/geodesy';
import { Random } from '#core/random';
import { formatIso } from '#core/time';
import { sootline, sootlineJson } from '#test/cli';
import { hypocentreNear, locatorFor, madeUpNetwork, madeUpReadings } from '#test/made-up-events';
import { hasReferenceData, referencePath } from '#test/reference-data';
import { scratchFolder } from '#test/scratch';

const CENTRE = { latitude: 0.05, longitude: 179.95 };

function madeUpTables({ vpKmS = 6 } = {}) {
  const random = new Random(5);
  const stations = madeUpNetwork(random, CENTRE, { highestM: 900 });
  const locator = locatorFor(stations, [{ topKm: 0, vpKmS: 6, vsKmS: 3.4 }]);
  const truths = Array.from({ length: 3 }, (_, index) =>
    hypocentreNear(CENTRE, index % 7, -3, 4 + (index % 11)),
  );
  const picks = truths.flatMap((truth, index) =>
    madeUpReadings(locator, truth, () => random.normal(0, 0.005)).map(
      (each) => `00${index},${each.station},${each.phase},${formatIso(each.timeUs)},0`,
    ),
  );
  const tables = {
    stations: [
      'station,latitude,longitude,elevation_m',
      ...stations.map((each) => Object.values(each).join()),
    ],
    picks: [
      'event,station,phase,time,weight',
      ...picks,
      picks[0].replace('S0', 'LOST'),
      picks[0].replace('000,', 'lone,'),
    ],
    model: ['top_km,vp_km_s,vs_km_s', `0,${vpKmS},3.4`],
  };
  const folder = scratchFolder();
  const flags = Object.entries(tables).flatMap(([name, lines]) => {
    writeFileSync(join(folder, `${name}.csv`), `${lines.join('\n')}\n`);
    return [`--${name}`, join(folder, `${name}.csv`)];
  });
  return { flags, truths, folder };
}

test('an unknown station and an event with too few readings are named, and the rest locate', () => {
  const { flags, truths } = madeUpTables();
  const { stdout, stderr } = sootline(['locate', ...flags, '--json']);
  const { events, failed } = JSON.parse(stdout);
  expect(events.map(({ event }) => event)).toEqual(['000', '001', '002']);
  events.forEach((event, index) => expect(distanceKm(event, truths[index])).toBeLessThan(0.05));
  expect(failed).toEqual([{ event: 'lone', reason: expect.stringMatching(/Too few readings/) }]);
  expect(stderr).toMatch(/Station LOST/);
});

test('a long deck gives one thread and two the same, and a doubt names an event far into it', () => {
  const stations = [
    'AAA 17 0.00N 93 0.00W',
    'BBB 1710.00N 93 0.00W',
    'CCC 17 5.00N 9310.00W',
    'DDD 17 5.00N 9250.00W',
  ];
  const event = (index) => [
    ...stations.map((card, at) => {
      const seconds = (12 + 0.3 * at + (index % 9) * 0.01 * (at % 2)).toFixed(2);
      return `${card.slice(0, 3)} IPU0 ${index === 700 ? 99 : 10}04040101${seconds}`.padEnd(80);
    }),
    `${' '.repeat(17)}1105.00`,
  ];
  const events = Array.from({ length: 1500 }, (_, index) => event(index)).flat();
  const cards = [
    ...stations.map((card) => `  ${card}   0`),
    '',
    '  6.000  0.000',
    '',
    '   5. 100. 200. 1.73',
    ...events,
  ];
  const deck = join(scratchFolder(), 'long.inp');
  writeFileSync(deck, `${cards.join('\n')}\n`);
  const [one, two] = ['1', '2'].map((threads) =>
    sootline(['locate', deck, '--json', '--first-year', '2000', '--threads', threads]),
  );
  expect(JSON.parse(one.stdout).events.map(({ event }) => Number(event))).toEqual(
    Array.from({ length: 1500 }, (_, index) => index + 1),
  );
  expect(one.stderr).toMatch(/\b701\b/);
  expect(two).toEqual(one);
});

test('--out writes the format that its extension names', () => {
  const { flags, folder } = madeUpTables();
  for (const [name, start] of [
    ['out.csv', /^\ufeff?event,origin_time/],
    ['out.pun', /^ DATE/],
    ['out.json', /^\{"events"/],
  ]) {
    sootline(['locate', ...flags, '--out', join(folder, name)]);
    expect(readFileSync(join(folder, name), 'utf8')).toMatch(start);
  }
});

test('--out does not overwrite an input', () => {
  const { flags } = madeUpTables();
  const picks = flags[flags.indexOf('--picks') + 1];
  const before = readFileSync(picks, 'utf8');
  expect(sootline(['locate', ...flags, '--out', picks]).status).toBe(1);
  expect(readFileSync(picks, 'utf8')).toBe(before);
});

test('bad input exits 1 with its place, and bad usage exits 2', () => {
  const { flags } = madeUpTables({ vpKmS: 0 });
  const zero = sootline(['locate', ...flags]);
  expect(zero).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/model.csv, line 2.*velocity Vp of 0/),
  });
  for (const usage of [
    [],
    flags.slice(0, 4),
    [...flags, '--pick-error-s', '-1'],
    [...flags, '--out', 'x.doc'],
  ]) {
    expect(sootline(['locate', ...usage]).status).toBe(2);
  }
});

describe.skipIf(!hasReferenceData)('against HYPO71, on the reference data', () => {
  const path = (...parts) => referencePath('locate', ...parts);
  const rows = (...parts) =>
    Papa.parse(readFileSync(path(...parts), 'utf8'), {
      header: true,
      dynamicTyping: true,
      skipEmptyLines: true,
    }).data;
  const agrees = (event, row) =>
    distanceKm(event, row) <= 0.25 &&
    Math.abs(event.depthKm - row.depth_km) <= 0.5 &&
    Math.abs(new Date(event.originTime) - row.origin_time) <= 50;

  describe.each([
    ['calaveras', { erh: 0, erz: 47, quality: 1 }],
    ['whataroa', { erh: 15, erz: 24, quality: 3 }],
  ])('%s', (set, differing) => {
    const tables = [
      '--stations',
      path(set, 'stations.csv'),
      '--picks',
      path(set, 'picks.csv'),
      '--model',
      path(set, 'layers.csv'),
      '--ignore-elevation',
    ];
    test.each([
      ['tables', tables],
      ['deck', [path(set, 'hypo71.inp')]],
    ])(
      'from its %s. Known limit: errors differ for few readings, and near an interface',
      (_, given) => {
        const { events } = sootlineJson(['locate', ...given]);
        const [theirs, best] = [rows(set, 'hypo71-solutions.csv'), rows(set, 'least-squares.csv')];
        const count = (holds) =>
          events.filter((event, index) => holds(event, theirs[index])).length;
        const worstExcessS = Math.max(...events.map(({ rmsS }, index) => rmsS - best[index].rms_s));
        const hasOtherErh = (event, row) => Math.abs(event.erhKm - row.erh_km) > 0.15;
        expect(events).toHaveLength(theirs.length);
        expect(count(agrees)).toBeGreaterThanOrEqual(0.9 * events.length);
        expect({
          erh: count(hasOtherErh),
          erz: count((event, row) => !(Math.abs(event.erzKm - row.erz_km) <= 0.15)),
          quality: count((event, row) => event.quality !== row.quality),
        }).toEqual(differing);
        // With fewer than eight readings ours lean on a usual error, and HYPO71's do not.
        const wellRead = count((event, row) => event.phases >= 8 && hasOtherErh(event, row));
        expect(wellRead).toBeLessThanOrEqual(0.1 * events.length);
        expect(worstExcessS).toBeLessThan(0.005);
      },
    );
  });

  test('Corinth, with distance, azimuth and residual weighting', () => {
    const [event] = sootlineJson(['locate', path('corinth', 'hypo71.inp')]).events;
    const card = {
      origin_time: new Date('2010-01-18T17:04:06.39Z'),
      latitude: 38 + 24.81 / 60,
      longitude: 21 + 54.66 / 60,
      depth_km: 7.63,
    };
    expect(agrees(event, card)).toBe(true);
    expect(event).toMatchObject({ phases: 29, quality: 'B', rmsS: expect.closeTo(0.07, 2) });
  });

  test('Guatemala, without elevations as HYPO71 and with them as published', () => {
    const depthKm = (...flags) =>
      sootlineJson(['locate', path('guatemala', 'original', 'HYPO71.INP'), ...flags]).events[0]
        .depthKm;
    expect(depthKm()).toBeCloseTo(2.75, 1);
    expect(depthKm('--use-elevation')).toBeCloseTo(0.63, 1);
  });

  test('each rule of the cards gives the true origin, but S−P alone gives no time, and a held depth stays', () => {
    const { events } = sootlineJson(['locate', path('card-rules', 'hypo71.inp')]);
    const missed = rows('card-rules', 'truth.csv').filter(
      (row, index) => !agrees(events[index], row),
    );
    expect(missed.map(({ event }) => event)).toEqual([
      's-minus-p-all-stations',
      'fixed-depth-15km',
    ]);
    expect(events[2]).toMatchObject({
      depthKm: expect.closeTo(9, 1),
      caveats: ['time-unreliable'],
    });
    expect(events[8].depthKm).toBe(15);
    expect(events[9].magnitude).toBeCloseTo(2.56, 2);
  });
});
