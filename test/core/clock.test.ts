import { expect, test } from 'vitest';
import { clockCorrectionS, utcOfClock } from '#core/clock';

const DAY_US = 86_400e6;
/** It gains 2 s in ten days, is reset, and loses 1 s in the next ten. */
const CHECKS = [
  { timeUs: 20 * DAY_US, errorS: -1, resetToS: null },
  { timeUs: 0, errorS: null, resetToS: 0 },
  { timeUs: 10 * DAY_US, errorS: 2, resetToS: 0 },
];

test('the correction is linear between checks, and starts again at a reset', () => {
  expect(clockCorrectionS(CHECKS, 2.5 * DAY_US + 0.5e6)).toBe(-0.5);
  expect(clockCorrectionS(CHECKS, 15 * DAY_US - 0.5e6)).toBe(0.5);
});

test('there is none outside the checks, in a time shown twice, or before an unread reset', () => {
  for (const clockUs of [-1e6, 21 * DAY_US, 10 * DAY_US + 1e6])
    expect(clockCorrectionS(CHECKS, clockUs)).toBeNull();
  const unread = [CHECKS[0], CHECKS[1], { ...CHECKS[2], errorS: null }];
  expect(clockCorrectionS(unread, 5 * DAY_US)).toBeNull();
  expect(clockCorrectionS(unread, 15 * DAY_US - 0.5e6)).toBe(0.5);
});

const ON_SHEET = [
  { timeUs: DAY_US, errorS: 3 },
  { timeUs: 0, errorS: 1 },
];

test("a sheet's error is linear between its checks, and level outside them", () => {
  const errorsS = [-1, 0, 0.25, 1, 2].map(
    (days) => (days * DAY_US - utcOfClock(days * DAY_US, ON_SHEET)) / 1e6,
  );
  expect(errorsS).toEqual([1, 1, 1.5, 3, 3]);
  expect(utcOfClock(5e6, [ON_SHEET[0]])).toBe(2e6);
  expect(utcOfClock(5e6)).toBe(5e6);
});
