import { expect, test } from 'vitest';
import { distanceKm } from '#core/geodesy';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { Random } from '#core/random';
import { addSeconds, parseIso, secondsBetween } from '#core/time';
import { InlinePool } from '#jobs/pool';
import { settleSheets } from '#studies/paper/drawer/settling';
import { readCoda } from '#studies/paper/method/drawer/codas';
import { minuteOfZero } from '#studies/paper/method/drawer/log-dating';
import { lookAgain } from '#studies/paper/method/drawer/second-look';
import { readInk } from '#studies/paper/method/drawer/sheet-onsets';
import { Ink } from '#studies/paper/method/lines/ink';
import { trueLayout } from '#studies/paper/method/made-up/true-layout';
import { SheetMap } from '#studies/paper/method/sheet/sheet-map';
import { drumSheet } from '#test/drum-sheets';
import { madeUpDrawer } from '#test/made-up-drawer';

const US_PER_MINUTE = 60e6;

test.each([
  ['two hour marks, and a log 3 minutes out', [12, 72], 3, [0, true]],
  ['one hour mark near the log', [12], -3, [0, true]],
  ['a long mark of a swing besides', [12, 14, 72], 2, [0, true]],
  ['two hour marks against a log 20 minutes out', [12, 72], 20, [0, true]],
  ['one long mark far from the log', [32], 2, [2, false]],
  ['no hour mark', [], -2, [-2, false]],
])('the minute comes from %s', (_, long, logOutMin, [outMin, isKnown]) => {
  const zero = parseIso('1986-07-12T22:48:00Z') / US_PER_MINUTE;
  const marks = Array.from({ length: 100 }, (_, minute) => ({
    minute,
    isSeen: true,
    isLong: long.includes(minute),
  }));
  const [fromUs, toUs] = [-0.5, 99.5].map(
    (minutes) => (zero + minutes + logOutMin) * US_PER_MINUTE,
  );
  expect(minuteOfZero(marks, { fromUs, toUs })).toEqual({ minute: zero + outMin, isKnown });
});

test('a shock that swings over other lines is picked on its own alone, and its stops are seen', () => {
  const stopMm = 7;
  const sheet = drumSheet(
    {
      paperSpeedMmPerMin: 60,
      lineLengthMm: 143,
      blemishCount: 0,
      addMotion: (samples) =>
        samples.forEach((mm, at) => (samples[at] = Math.max(-stopMm, Math.min(stopMm, mm)))),
    },
    { originS: 460, amplitudeMm: 18, frequencyHz: 5 },
  );
  const [ink, layout] = [new Ink(sheet), trueLayout(sheet.design)];
  const map = new SheetMap(layout, sheet.design);
  const { pUs, sUs } = sheet.event;
  const afterP = readInk(ink, layout, sheet.design)
    .onsets.filter(({ rise }) => rise > 0.6)
    .map(({ afterS }) => secondsBetween(pUs, addSeconds(map.marks[0].timeUs, afterS)));
  expect(afterP).toHaveLength(2);
  expect(Math.abs(afterP[0])).toBeLessThan(0.15);
  expect(Math.abs(afterP[1] - secondsBetween(pUs, sUs))).toBeLessThan(0.3);
  expect(readCoda(ink, map, sheet.design, sheet.event, false).isClipped).toBe(true);
});

/** The onsets that a drawer's sheets would give, with none of them drawn. */
const drawer = madeUpDrawer({ seed: 3, stationCount: 6, eventCount: 8, sheet: { lineCount: 12 } });
const setup = {
  stations: drawer.stations,
  model: { layers: [{ topKm: 0, vpKmS: 5.8, vsKmS: 3.35 }] },
  settings: DEFAULT_LOCATION_SETTINGS,
};
const random = new Random(7);
const read = drawer.sheets.map(({ design, arrivals, log }) => {
  const firstMarkUs = Math.ceil(design.startUs / US_PER_MINUTE) * US_PER_MINUTE;
  const onset = (timeUs, rise, isFromRest) => ({
    afterS: secondsBetween(firstMarkUs, timeUs) + random.normal(0, 0.04),
    ...{ rise, isFromRest, uncertaintyS: 0.06 },
  });
  const onsets = arrivals.flatMap(({ pUs, sUs }) => [onset(pUs, 2, true), onset(sUs, 1.3, false)]);
  const { station } = log;
  return {
    id: station,
    name: log.scan,
    station,
    component: 'Z',
    firstMarkUs,
    datedBy: 'hours',
    misgivings: [],
    fromS: 0,
    toS: 7100,
    onsets,
  };
});
const job = { pool: new InlinePool(), signal: new AbortController().signal, report() {} };
const later = (sheet, minutes, changes = {}) => ({
  ...sheet,
  firstMarkUs: sheet.firstMarkUs + minutes * US_PER_MINUTE,
  ...changes,
});
const changed = (changes) => read.map((sheet) => changes[sheet.id]?.(sheet) ?? sheet);
const named = (station) => (sheet) => ({ ...sheet, station });

test.each([
  ['nothing', {}, {}],
  ['an hour', { BRAV: (one) => later(one, 60) }, { BRAV: { byUs: -60 * US_PER_MINUTE } }],
  ['a day', { CHAR: (one) => later(one, -1440) }, { CHAR: { byUs: 1440 * US_PER_MINUTE } }],
  ['its station', { DELT: named('ECHO') }, { DELT: { station: 'DELT' } }],
  ['an unknown station', { DELT: named('XX') }, { DELT: { station: 'DELT' } }],
  [
    'two stations',
    { BRAV: named('CHAR'), CHAR: named('BRAV') },
    { BRAV: { station: 'BRAV' }, CHAR: { station: 'CHAR' } },
  ],
  [
    'having no row',
    { ECHO: (one) => later(one, -6000, { datedBy: 'nothing' }) },
    { ECHO: { byUs: 6000 * US_PER_MINUTE } },
  ],
])(
  'a log that is wrong by %s holds back just those sheets, with the remedy',
  async (_, changes, expected) => {
    const { verdicts, quakes } = await settleSheets(job, setup, changed(changes), []);
    expect([...verdicts.keys()].sort()).toEqual(Object.keys(expected));
    expect(Object.fromEntries(verdicts)).toMatchObject(expected);
    expect(quakes.map(({ origin }, at) => distanceKm(origin, drawer.events[at]) < 2)).toEqual(
      Array(8).fill(true),
    );
  },
);

test('earthquakes give the minute where hour marks do not, and say so if nothing else does', async () => {
  const outMin = [2, -1, 0, 1, -2, 0];
  for (const count of [2, 6]) {
    const given = read.map((one, at) =>
      at < count ? later(one, outMin[at], { datedBy: 'log' }) : one,
    );
    const { sheets, verdicts, adrift } = await settleSheets(job, setup, given, []);
    expect(sheets.map(({ firstMarkUs }) => firstMarkUs)).toEqual(
      read.map((one) => one.firstMarkUs),
    );
    expect([verdicts.size, adrift.size]).toEqual([0, count === 6 ? 6 : 0]);
  }
});

test('a shock that leaves only P at five stations is located all the same', () => {
  const sheets = read
    .slice(0, 5)
    .map((one) => ({ ...one, onsets: [{ ...one.onsets[0], rise: 5 }] }));
  const found = lookAgain(setup, sheets, []);
  expect(found.map(({ origin }) => distanceKm(origin, drawer.events[0]) < 2)).toEqual([true]);
});

test("a swarm's lesser shocks are found among chance onsets, and those alone give none", () => {
  const [source, chance] = [drawer.events[0], new Random(11)];
  const shiftsS = [0, 100, 200, 330, 470];
  const quakes = shiftsS.slice(0, 3).map((byS) => ({
    origin: { ...source, timeUs: addSeconds(source.timeUs, byS), phases: 12, rmsS: 0.05 },
    readings: [],
  }));
  const noise = read.map(() =>
    Array.from({ length: 50 }, () => ({
      ...{ afterS: chance.uniform(0, 800), rise: chance.uniform(0.45, 1.1) },
      ...{ isFromRest: false, uncertaintyS: 0.1 },
    })),
  );
  const foundWith = (count) => {
    const sheets = read.map((one, at) => {
      const shocks = shiftsS
        .slice(0, count)
        .flatMap((byS) =>
          one.onsets
            .slice(0, 2)
            .map((onset) => ({ ...onset, afterS: onset.afterS + byS, rise: 1, isFromRest: false })),
        );
      return { ...one, onsets: [...shocks, ...noise[at]].sort((a, b) => a.afterS - b.afterS) };
    });
    return lookAgain(setup, sheets, quakes).map(
      ({ origin }) => Math.round(secondsBetween(source.timeUs, origin.timeUs)) + 0,
    );
  };
  expect([foundWith(3), foundWith(5)]).toEqual([shiftsS.slice(0, 3), shiftsS]);
});
