import { addSeconds, type TimeUs } from '#core/time';
import { checkedTime, isWithin } from '../fields';
import type { Findings } from '../findings';
import { problems } from '../messages';

/**
 * Offers each offset to `take`, which gives the length of the packet there, or 0 if there is none.
 * What lies between packets is reported, unless it is the zeros or ones of unwritten memory.
 */
export function eachPacket(
  bytes: Uint8Array,
  findings: Findings,
  take: (offset: number) => number,
  { first = 0, step = 1 } = {},
): void {
  let end = first;
  const reportUpTo = (offset: number): void => {
    if (offset > end && bytes.subarray(end, offset).some((byte) => byte !== 0 && byte !== 0xff))
      findings.warn(problems.skippedBytes(end, offset - end));
  };
  for (let offset = first; offset < bytes.length;) {
    const length = take(offset);
    if (length > 0) {
      reportUpTo(offset);
      end = offset + length;
    }
    offset += length || step;
  }
  reportUpTo(bytes.length);
}

/** Binary-coded decimal, from a half-byte counted from `offset`. NaN unless each is a digit. */
export function bcd(bytes: Uint8Array, offset: number, digits: number, firstHalf = 0): number {
  let value = 0;
  for (let half = firstHalf; half < firstHalf + digits; half++) {
    const digit = (bytes[offset + (half >> 1)] >> (half % 2 === 0 ? 4 : 0)) & 15;
    value = digit > 9 ? NaN : 10 * value + digit;
  }
  return value;
}

/** A time by the day of the year; null if there is no such time. */
export function ordinalTime(
  year: number,
  day: number,
  [hour, minute, second]: readonly number[],
): TimeUs | null {
  if (!isWithin(day, 1, 366) || !isWithin(second, 0, 61)) return null;
  const onFirstDayUs = checkedTime({ year, month: 1, day: 1, hour, minute, second });
  return onFirstDayUs === null ? null : addSeconds(onFirstDayUs, (day - 1) * 86_400);
}
