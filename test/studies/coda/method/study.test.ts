import { expect, test } from 'vitest';
import { codaQuality } from '#campaign/coda-decay/method/fit';
import { compareGroups, groupsOf } from '#campaign/event-records/method/groups';
import { pathBetween } from '#campaign/event-records/method/plan';
import { distanceKm, pointAtOffset } from '#core/geodesy';
import { extent } from '#core/statistics';
import { meanOfGroups } from '#studies/coda/method/groups';
import { pathValue, sampledOutline } from '#studies/coda/method/study';
import { publishedRows } from '#test/published';

const ROWS = publishedRows('test/data/published/el-chichon-coda-q.csv');
const MEMBERS = ROWS.filter((row) => row.window_s === 12).map((row) => ({
  eventId: String(row.event),
  station: row.station,
  timeUs: new Date(row.date).getTime() * 1000,
  value: row.q_over_f,
}));

test('El Chichón at 12 s: events 1 and 5 give 40.57 ± 17.39, and events 4 and 8 give 41.16 ± 8.43', () => {
  const zones = [
    { name: 'one', eventIds: ['1', '5'] },
    { name: 'other', eventIds: ['4', '8'] },
  ];
  const groups = groupsOf(MEMBERS, { by: 'zone', zones });
  const misses = groups
    .flatMap(({ mean, deviation }) => [mean, deviation!])
    .map((value, at) => value - [40.57, 17.39, 41.16, 8.43][at]);
  expect(Math.max(...misses.map(Math.abs))).toBeLessThan(0.01);
  expect(compareGroups(groups)).toMatchObject([
    { freedom: 2, t: expect.closeTo(-0.0435, 3), p: expect.closeTo(0.969, 2) },
  ]);
});

test('the printed means of the three groups give the headline, 40.75', () => {
  const groups = [
    [40.51, 4],
    [40.57, 2],
    [41.16, 2],
  ].map(([mean, count]) => ({ plain: { mean, count } }));
  expect(meanOfGroups(groups, { averaging: 'ab' })).toBeCloseTo(40.75, 2);
});

test('every published quality follows from its correlation', () => {
  expect(ROWS.map(({ correlation }) => codaQuality(correlation))).toEqual(
    ROWS.map(({ quality }) => quality),
  );
});

test('paths group by station, by year, and about a date', () => {
  const counts = (grouping) =>
    groupsOf(MEMBERS, grouping).map(({ name, count }) => `${name}: ${count}`);
  expect(counts({ by: 'station' })).toEqual(['CH6: 2', 'CH7: 1', 'PÑ2: 5', 'TPÑ: 1']);
  expect(counts({ by: 'year' })).toEqual(['1982: 1', '1984: 1', '1986: 4', '1987: 2', '1988: 1']);
  expect(counts({ by: 'date', atUs: Date.UTC(1987, 0, 1) * 1000 })).toEqual([
    '< 1987-01-01: 6',
    '≥ 1987-01-01: 3',
  ]);
});

test('a path takes its channels of quality A and B, and paper counts only for Q/f', () => {
  const fit = (frequencyHz, qOverF, quality) => ({
    frequencyHz,
    qOverF,
    quality,
    windowS: 12,
    toS: 20,
    isCut: false,
  });
  const choice = { quantity: 'q', frequencyHz: 3, isWholeOnly: false };
  expect(
    pathValue(
      { fits: [fit(3, 20, 'A'), fit(3, 60, 'B'), fit(3, 900, 'C'), fit(6, 5, 'A')] },
      12,
      choice,
    ),
  ).toMatchObject({ value: expect.closeTo(90), quality: 'B' });
  const paper = { fits: [fit(null, 45, 'A')] };
  expect([
    pathValue(paper, 12, choice),
    pathValue(paper, 12, { ...choice, quantity: 'qOverF' })?.value,
  ]).toEqual([null, expect.closeTo(45)]);
});

test('the sampled outline is an ellipse about source and station, and a circle over a source straight below', () => {
  const receiver = { latitude: 17, longitude: -93, depthKm: 0 };
  const source = { ...pointAtOffset(receiver, { eastKm: 12, northKm: 16 }), depthKm: 0 };
  const sums = sampledOutline(pathBetween(source, receiver), 20).map(
    (point) => distanceKm(point, source) + distanceKm(point, receiver),
  );
  expect(extent(sums)).toEqual([expect.closeTo(70, 1), expect.closeTo(70, 1)]);
  const below = pathBetween({ ...receiver, depthKm: 42 }, receiver);
  expect(extent(sampledOutline(below, 20).map((point) => distanceKm(point, receiver)))).toEqual([
    expect.closeTo(28, 1),
    expect.closeTo(28, 1),
  ]);
  expect(sampledOutline(below, 11)).toEqual([]);
});
