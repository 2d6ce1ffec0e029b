import { US_PER_S, type TimeUs } from '#core/time';
import type { CatalogueEvent } from './catalogue-event';

export const HOUR_US = 3600 * US_PER_S;
export const DAY_US = 24 * HOUR_US;
export const COUNT_STEPS_US = [HOUR_US, 6 * HOUR_US, DAY_US, 7 * DAY_US, 30 * DAY_US, 365 * DAY_US];
const MOST_COUNT_STEPS = 60;

/** The measured moment, or else that of the magnitude taken as Mw: log10 M0 = 1.5 Mw + 9.1. */
export function momentNm({ values, magnitude }: CatalogueEvent): number | null {
  return values?.moment_nm ?? (magnitude === null ? null : 10 ** (1.5 * magnitude + 9.1));
}

/** The running total after each event that has a size. The events are in order of time. */
export function accumulate(
  events: readonly CatalogueEvent[],
  sizeOf: (event: CatalogueEvent) => number | null,
): { timeUs: TimeUs; total: number }[] {
  const totals = [];
  let total = 0;
  for (const event of events) {
    const size = sizeOf(event);
    if (size !== null) totals.push({ timeUs: event.timeUs, total: (total += size) });
  }
  return totals;
}

/** The shortest customary step that parts the span into few enough counts to read. */
export function countStepUs(spanUs: number): number {
  return (
    COUNT_STEPS_US.find((stepUs) => spanUs / stepUs <= MOST_COUNT_STEPS) ?? COUNT_STEPS_US.at(-1)!
  );
}
