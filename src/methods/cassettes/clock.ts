import { z } from 'zod';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';

/** The recorder's clock set against a radio signal. Errors are the clock less UTC: fast is positive. */
export const clockCheckSchema = z.object({
  /** By the radio. */
  timeUs: z.number().int(),
  /** Null if the clock was not read before it was reset. */
  errorS: z.number().nullable(),
  /** The error after the clock was reset at this visit; null if it was left running. */
  resetToS: z.number().nullable(),
});
export type ClockCheck = z.infer<typeof clockCheckSchema>;

/** A time between two checks, in which the error is taken to grow evenly. */
export type ClockRun = Readonly<{
  fromUs: TimeUs;
  toUs: TimeUs;
  fromErrorS: number;
  toErrorS: number;
}>;

export function clockRuns(checks: readonly ClockCheck[]): ClockRun[] {
  const sorted = checks
    .filter(({ errorS, resetToS }) => errorS !== null || resetToS !== null)
    .sort((one, other) => one.timeUs - other.timeUs);
  return sorted.slice(1).flatMap(({ timeUs: toUs, errorS: toErrorS }, index) => {
    const { timeUs: fromUs, errorS, resetToS } = sorted[index];
    if (toErrorS === null || toUs === fromUs) return [];
    return [{ fromUs, toUs, fromErrorS: (resetToS ?? errorS)!, toErrorS }];
  });
}

/**
 * What to add to a time read from the recorder's clock. Null outside the checks, and for a time
 * that the clock showed twice because it was set back: nothing is extrapolated or guessed.
 */
export function clockCorrectionS(checks: readonly ClockCheck[], clockUs: TimeUs): number | null {
  const errors = clockRuns(checks).flatMap(({ fromUs, toUs, fromErrorS, toErrorS }) => {
    const [firstUs, lastUs] = [addSeconds(fromUs, fromErrorS), addSeconds(toUs, toErrorS)];
    const share = secondsBetween(firstUs, clockUs) / secondsBetween(firstUs, lastUs);
    return share >= 0 && share <= 1 ? [fromErrorS + share * (toErrorS - fromErrorS)] : [];
  });
  const isOne = errors.length > 0 && errors.every((errorS) => Math.abs(errorS - errors[0]) < 1e-6);
  return isOne ? Math.round(-1e6 * errors[0]) / 1e6 + 0 : null;
}
