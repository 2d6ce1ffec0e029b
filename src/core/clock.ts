import { z } from 'zod';
import { addSeconds, secondsBetween, type TimeUs } from './time';

// A recorder's clock is checked against a radio signal. Its error is the clock less UTC, so fast is
// positive, and is taken to grow evenly from one check to the next.

/** A check as a sheet's log has it. */
export const sheetCheckSchema = z.object({
  /** By the recorder's clock. */
  timeUs: z.number().int(),
  errorS: z.number().min(-86_400).max(86_400),
});
export type SheetCheck = z.infer<typeof sheetCheckSchema>;

/** A check as a cassette's card has it. */
export const cassetteCheckSchema = z.object({
  /** By the radio. */
  timeUs: z.number().int(),
  /** Null if the clock was not read before it was reset. */
  errorS: z.number().nullable(),
  /** The error after the clock was reset at this visit; null if it was left running. */
  resetToS: z.number().nullable(),
});
export type CassetteCheck = z.infer<typeof cassetteCheckSchema>;

type Check = Omit<CassetteCheck, 'resetToS'> & Partial<CassetteCheck>;

/** The time between two checks, dated as they are. */
export type ClockRun = Readonly<{
  fromUs: TimeUs;
  toUs: TimeUs;
  fromErrorS: number;
  toErrorS: number;
}>;

export function clockRuns(checks: readonly Check[]): ClockRun[] {
  const sorted = checks
    .filter(({ errorS, resetToS }) => (resetToS ?? errorS) !== null)
    .sort((one, other) => one.timeUs - other.timeUs);
  return sorted.slice(1).flatMap(({ timeUs: toUs, errorS: toErrorS }, index) => {
    const { timeUs: fromUs, errorS, resetToS } = sorted[index];
    if (toErrorS === null || toUs === fromUs) return [];
    return [{ fromUs, toUs, fromErrorS: (resetToS ?? errorS)!, toErrorS }];
  });
}

/**
 * What to add to a time read from a cassette's clock. Null outside the checks, and for a time that
 * the clock showed twice because it was set back: over weeks, nothing is extrapolated or guessed.
 */
export function clockCorrectionS(checks: readonly CassetteCheck[], clockUs: TimeUs): number | null {
  const onClock = clockRuns(checks).map((run) => ({
    ...run,
    fromUs: addSeconds(run.fromUs, run.fromErrorS),
    toUs: addSeconds(run.toUs, run.toErrorS),
  }));
  const errors = errorsAt(onClock, clockUs);
  const isOne = errors.length > 0 && errors.every((errorS) => Math.abs(errorS - errors[0]) < 1e-6);
  return isOne ? Math.round(-1e6 * errors[0]) / 1e6 + 0 : null;
}

/** A sheet lasts a day or two, so before and after its checks the error stays level. */
export function utcOfClock(clockUs: TimeUs, checks: readonly SheetCheck[] = []): TimeUs {
  return addSeconds(clockUs, -levelledErrorS(checks, clockUs));
}

function levelledErrorS(checks: readonly SheetCheck[], timeUs: TimeUs): number {
  if (checks.length === 0) return 0;
  const sorted = [...checks].sort((one, other) => one.timeUs - other.timeUs);
  const nearest = timeUs <= sorted[0].timeUs ? sorted[0] : sorted[sorted.length - 1];
  return errorsAt(clockRuns(sorted), timeUs).at(-1) ?? nearest.errorS;
}

/** By each run that holds the time. */
function errorsAt(runs: readonly ClockRun[], timeUs: TimeUs): number[] {
  return runs.flatMap(({ fromUs, toUs, fromErrorS, toErrorS }) => {
    const share = secondsBetween(fromUs, timeUs) / secondsBetween(fromUs, toUs);
    return share >= 0 && share <= 1 ? [fromErrorS + share * (toErrorS - fromErrorS)] : [];
  });
}
