import type { Reading } from '#core/reading';
import { secondsBetween, type TimeUs } from '#core/time';
import { pickKey } from './same-pick';

/** `timeUs` is the origin time, or that of the first reading of an event that has no origin. */
export type Sighting = Readonly<{ timeUs: TimeUs; readings: readonly Reading[] }>;

const SAME_ONSET_S = 1;
const SAME_ORIGIN_S = 3;
/** No two sightings of one earthquake are further apart, however badly either is located. */
export const FARTHEST_APART_S = 60;

/**
 * Whether two events are one. Picks decide where they have two or more of a kind in common, since
 * a poor location moves the origin time by seconds, and two shocks may come within a second or two.
 */
export function isOneEarthquake(one: Sighting, other: Sighting): boolean {
  const apartS = Math.abs(secondsBetween(one.timeUs, other.timeUs));
  if (apartS > FARTHEST_APART_S) return false;
  const times = new Map(onsetsOf(one).map((pick) => [pickKey(pick), pick.timeUs]));
  const common = onsetsOf(other).filter((pick) => times.has(pickKey(pick)));
  const shared = common.filter(
    (pick) => Math.abs(secondsBetween(times.get(pickKey(pick))!, pick.timeUs)) <= SAME_ONSET_S,
  );
  if (common.length >= 2) return 2 * shared.length >= common.length;
  return shared.length > 0 || apartS <= SAME_ORIGIN_S;
}

/**
 * Whether a template's match is only the waves of a known event. It may have laid its P on their S,
 * so here any phase counts.
 */
export function isEchoOf(match: Sighting, known: Sighting): boolean {
  if (Math.abs(secondsBetween(match.timeUs, known.timeUs)) <= SAME_ORIGIN_S) return true;
  const onsets = onsetsOf(known);
  const shared = match.readings.filter(({ station, timeUs }) =>
    onsets.some(
      (pick) =>
        pick.station === station &&
        Math.abs(secondsBetween(pick.timeUs, timeUs)) <= SAME_ONSET_S / 2,
    ),
  );
  return 2 * shared.length >= match.readings.length || isOneEarthquake(match, known);
}

function onsetsOf({ readings }: Sighting): Reading[] {
  return readings.filter(({ phase }) => phase === 'P' || phase === 'S');
}
