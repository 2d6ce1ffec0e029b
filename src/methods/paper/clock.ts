import { z } from 'zod';
import { clamp } from '#core/statistics';
import { addSeconds, type TimeUs } from '#core/time';

/** The recorder's clock against a radio signal. */
export const clockCheckSchema = z.object({
  /** By the recorder's clock. */
  timeUs: z.number().int(),
  /** Clock less UTC: positive when the clock is fast. */
  errorS: z.number().min(-86_400).max(86_400),
});
export type ClockCheck = z.infer<typeof clockCheckSchema>;

/** The error runs straight from one check to the next, and stays level before and after them. */
export function utcOfClock(clockUs: TimeUs, checks: readonly ClockCheck[] = []): TimeUs {
  if (checks.length === 0) return clockUs;
  const sorted = [...checks].sort((one, other) => one.timeUs - other.timeUs);
  const after = sorted.find(({ timeUs }) => timeUs > clockUs) ?? sorted.at(-1)!;
  const before = sorted[Math.max(0, sorted.indexOf(after) - 1)];
  const part = clamp((clockUs - before.timeUs) / (after.timeUs - before.timeUs || 1), 0, 1);
  return addSeconds(clockUs, -(before.errorS + part * (after.errorS - before.errorS)));
}
