import { localMagnitude, STANDARD_LOCAL_SCALE } from '#campaign/location/method/local-magnitude';
import { Locator, type LocatorSetup } from '#campaign/location/method/locator';
import { actions } from '#campaign/records/messages';
import {
  amplitudeWindows,
  isLasting,
  measureWindows,
  NEXT_EVENT_S,
  type Timetable,
} from '#campaign/records/amplitude-windows';
import type { Finding } from '#campaign/records/method/finding';
import { withGrids } from '#campaign/travel-time/time-grids';
import { chunked } from '#core/lists';
import type { Problem } from '#core/problem';
import { SpanIndex } from '#core/span-index';
import { roundTo } from '#core/statistics';
import { addSeconds } from '#core/time';
import type { Shelf } from '../archive';
import type { Job } from '../search';

const EVENTS_AT_A_TIME = 100;
const [BEFORE_S, AFTER_S] = [30, 180];

/** The events with the ML that a campaign would measure for them, and what keeps channels from giving any. */
export async function withMagnitudes(
  { pool, signal, report }: Job,
  shelf: Shelf,
  setup: LocatorSetup,
  found: readonly Finding[],
): Promise<{ found: Finding[]; warnings: Problem[] }> {
  const locator = new Locator(await withGrids(pool, setup, null, signal));
  const byTime = new SpanIndex(found, ({ origin }) => [origin.timeUs, origin.timeUs]);
  const timetableOf = ({ origin, readings }: Finding): Timetable => ({
    readings,
    predict: (station, wave) => locator.predictUs(origin, station, wave),
  });
  const measured: Finding[] = [];
  const warnings = new Map<string, Problem>();
  for (const some of chunked(found, EVENTS_AT_A_TIME)) {
    report({ fraction: measured.length / found.length, label: actions.measure });
    const windows = some.map((finding) => {
      const { timeUs } = finding.origin;
      const span = { fromUs: addSeconds(timeUs, -BEFORE_S), toUs: addSeconds(timeUs, AFTER_S) };
      const later = byTime.overlapping(timeUs + 1, addSeconds(timeUs, NEXT_EVENT_S));
      return amplitudeWindows(
        shelf.sensorsWithin(span),
        timetableOf(finding),
        later.map(timetableOf),
      );
    });
    (await measureWindows(pool, windows, { signal })).forEach((outcomes, at) => {
      const amplitudes = outcomes.flatMap(({ value }) => value ?? []);
      const local = localMagnitude(
        amplitudes,
        some[at].origin,
        locator.observer.network,
        STANDARD_LOCAL_SCALE,
      );
      measured.push(
        local ? { ...some[at], magnitudes: { ML: roundTo(local.magnitude, 2) } } : some[at],
      );
      for (const { problem } of outcomes)
        if (problem && isLasting(problem)) warnings.set(problem.text.en, problem);
    });
  }
  return { found: measured, warnings: [...warnings.values()] };
}
