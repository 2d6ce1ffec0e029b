import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatIso, fromCalendar, parseDayStamp, parseIso, toCalendar } from '#core/time';

test('the billionth second fell on 9 September 2001', () => {
  expect(parseIso('2001-09-09T01:46:40Z')).toBe(1e15);
});

test('times before and after 1970 survive text and calendar to the microsecond', () => {
  const survives = fc.property(fc.integer({ min: -2.5e15, max: 2.5e15 }), (timeUs) => {
    expect(parseIso(formatIso(timeUs))).toBe(timeUs);
    expect(fromCalendar(toCalendar(timeUs))).toBe(timeUs);
  });
  fc.assert(survives, { seed: 1970, numRuns: 500 });
});

test('rounding carries into the next year', () => {
  expect(formatIso(parseIso('1949-12-31T23:59:59.996Z'), 2)).toBe('1950-01-01T00:00:00.00Z');
});

test('a day that does not exist is refused', () => {
  expect(parseIso('1982-02-29T00:00:00Z')).toBeNull();
});

test('YYDDDHHMM is read as instrument logs write it', () => {
  expect(parseDayStamp('852662031')).toBe(parseIso('1985-09-23T20:31'));
  expect(['853662031', '850002031', '852662431'].map(parseDayStamp)).toEqual([null, null, null]);
});
