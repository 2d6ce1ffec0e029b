import { utcOfClock } from '#core/clock';
import type { Phase } from '#core/reading';
import { holds, type TimeSpan } from '#core/spans';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import type { Dating } from '#studies/paper/collections';
import type { SheetEvent } from '#studies/paper/dating/dating';

/** How long a coda is taken to last where the sheet does not show it. */
const USUAL_CODA_S = 30;
/** A P this near an earthquake's onset is that earthquake's. */
const SAME_ONSET_S = 20;
const LATEST_PICK_S = 400;

/** An event of the campaign, or a stretch where the sheet seems to hold one, from P for as long as it shows. */
export type Quake = TimeSpan & Readonly<{ event: SheetEvent | null; sUs: TimeUs | null }>;

export function padded({ fromUs, toUs }: TimeSpan, beforeS: number, afterS: number): TimeSpan {
  return { fromUs: addSeconds(fromUs, -beforeS), toUs: addSeconds(toUs, afterS) };
}

/** In order of time. A proposal that an event accounts for only tells how long that event lasts. */
export function quakesOf(
  { earthquakes, recording }: Dating,
  events: readonly SheetEvent[],
): Quake[] {
  const utcOf = (clockUs: TimeUs): TimeUs => utcOfClock(clockUs, recording.clockChecks);
  const proposals = earthquakes.map(({ fromUs, toUs }) => ({
    fromUs: utcOf(fromUs),
    toUs: utcOf(toUs),
  }));
  const unclaimed = new Set(proposals);
  const known = events.map((event) => {
    const picked = (phase: Phase): TimeUs | undefined =>
      event.readings.find((one) => one.phase === phase)?.timeUs;
    const fromUs = picked('P') ?? event.predicted?.pUs ?? event.readings[0]?.timeUs ?? event.timeUs;
    const sUs = picked('S') ?? event.predicted?.sUs ?? null;
    const seen = proposals.find((span) =>
      [fromUs, sUs ?? fromUs].some((us) => holds(padded(span, SAME_ONSET_S, 0), us)),
    );
    if (seen) unclaimed.delete(seen);
    const usualUs = addSeconds(sUs ?? fromUs, USUAL_CODA_S);
    const toUs = Math.min(picked('coda') ?? Infinity, Math.max(seen?.toUs ?? usualUs, usualUs));
    return { event, fromUs, sUs, toUs };
  });
  const proposed = [...unclaimed].map((span) => ({ ...span, event: null, sUs: null }));
  return [...known, ...proposed].sort((one, other) => one.fromUs - other.fromUs);
}

/** The earthquake that a new pick belongs to. With none, it begins an event. */
export function quakeOfPick(
  quakes: readonly Quake[],
  focus: Quake | null,
  phase: Phase,
  timeUs: TimeUs,
): Quake | undefined {
  const fits = (quake: Quake): boolean =>
    phase === 'P'
      ? Math.abs(secondsBetween(quake.fromUs, timeUs)) < SAME_ONSET_S
      : holds(padded(quake, 2, LATEST_PICK_S), timeUs);
  return focus && fits(focus) ? focus : quakes.filter(fits).at(-1);
}
