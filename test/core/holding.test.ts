import { expect, test } from 'vitest';
import { archiveChart } from '#core/holding';

const HOUR_US = 3600e6;
const ALWAYS = { fromUs: null, toUs: null };
const hours = (from, to) => ({ fromUs: from * HOUR_US, toUs: to * HOUR_US });
const held = (station, span, more = {}) => ({
  ...{ medium: 'paper', id: '', name: '', station, span, state: 'dated' },
  ...more,
});

const HOLDINGS = [
  held('B', hours(6, 30), { state: 'read' }),
  held('b', hours(30.1, 48)),
  held('B', hours(40, 48)),
  held('B', hours(72, 90)),
  held('A', hours(10, 10.01), { medium: 'digital', isTrigger: true }),
  held('A', hours(50, 50.01), { medium: 'digital', isTrigger: true }),
  held(null, hours(0, 24)),
  held('C', null),
];

test('a lost day is a gap, but not a change of sheet nor the time between triggers', () => {
  const { days, shelves } = archiveChart(HOLDINGS, ALWAYS);
  expect(days).toEqual(hours(0, 96));
  expect(shelves).toMatchObject([
    { station: 'A', gaps: [], coverage: null },
    { station: 'B', gaps: [hours(48, 72)], readCount: 1 },
    { station: null, gaps: [], coverage: 0.25 },
  ]);
  // The overlap counts once.
  expect(shelves[1].coverage).toBeCloseTo((24 + 17.9 + 18) / 96, 9);
});

test('a period narrows the chart to its days', () => {
  const { days, shelves } = archiveChart(HOLDINGS, hours(72, 96 - 1e-6));
  expect(days).toEqual(hours(72, 96));
  expect(shelves).toMatchObject([{ station: 'B', coverage: 0.75 }]);
  expect(archiveChart(HOLDINGS, hours(200, 300))).toBeNull();
});
