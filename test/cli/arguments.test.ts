import { expect, test } from 'vitest';
import { utcTime } from '#terminal/arguments';

test.each([
  '2020-01-01T00:00:06.25Z',
  '2020-01-01 00:00:06.250',
  '2020-01-01T00:00:06.250000+00:00',
  '2019-12-31T18:00:06.25-06:00',
  '2020-01-01T05:30:06.25+0530',
])('%s is the same instant', (written) => {
  expect(utcTime(written)).toBe(Date.UTC(2020, 0, 1, 0, 0, 6, 250) * 1000);
});
