import { groupBy } from '#core/lists';
import type { Origin } from '#core/origin';
import { attempt, type Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import { extent } from '#core/statistics';
import type { Arrival } from '../../location/method/location';
import type { Locator } from '../../location/method/locator';
import type { LoosePick } from '../../records/method/picking/loose-pick';
import type { Wave } from '../../travel-time/method/medium';
import { problems } from './messages';
import { deviationS, WAVES } from './tolerance';

/** An event with more evidence than this is beyond doubt, and fit to be a template. */
export const CLEAR_SCORE = 30;

const [FEWEST_PICKS, FEWEST_STATIONS, FEWEST_PAIRS] = [6, 3, 2];
/** So many stations need no pairs, if the last has this many times the travel time of the first. */
const [MANY_STATIONS, LEAST_SPREAD] = [6, 1.6];
const OUTLIER_DEVIATIONS = 3;
const WORST_RMS_S = 1;
/** The least scores for weight codes 0, 1 and 2. */
const WEIGHT_STEPS = [0.7, 0.45, 0.25];
/** Fewer picks than this leave little to show a wrong one by. */
const FEW_PICKS = 8;

export type FoundEvent = Readonly<{
  origin: Origin;
  readings: Reading[];
  /** What each reading was made from. Its phase may be the other one. */
  picks: LoosePick[];
  /** The log of the odds that its picks are not there by chance. */
  score: number;
  doubts: Problem[];
}>;

export type Assigned = Readonly<{ pick: LoosePick; station: string; phase: Wave }>;

/** Locates picks, dropping the worst outlier until none is left. Null if too few are. */
export function locatedEvent(
  locator: Locator,
  assigned: readonly Assigned[],
  score: number,
): FoundEvent | null {
  const kept = [...assigned].sort((one, other) => one.pick.timeUs - other.pick.timeUs);
  while (kept.length >= FEWEST_PICKS) {
    const readings = kept.map(readingOf);
    const { value } = attempt(() => locator.locate({ readings }));
    if (!value) return null;
    const { origin, arrivals } = value;
    const misfits = arrivals.map(({ reading, residualS, travelTimeS }) => {
      const { phase, pick } = kept[reading];
      return (
        Math.abs(residualS) / Math.hypot(deviationS(phase, travelTimeS), pick.uncertaintyS ?? 0)
      );
    });
    const worst = Math.max(...misfits);
    if (worst > OUTLIER_DEVIATIONS || (origin.rmsS ?? 0) > WORST_RMS_S) {
      kept.splice(arrivals[misfits.indexOf(worst)].reading, 1);
      continue;
    }
    if (!isEnough(arrivals, kept)) return null;
    const doubts = kept.length < FEW_PICKS ? [problems.fewPicks(kept.length)] : [];
    return { origin, readings, picks: kept.map(({ pick }) => pick), score, doubts };
  }
  return null;
}

/** Of events that share an onset, as those of overlapping pieces may, the best. In order of time. */
export function withoutTwins(events: readonly FoundEvent[]): FoundEvent[] {
  const taken = new Set<string>();
  return [...events]
    .sort((one, other) => other.score - one.score)
    .filter(({ readings }) => {
      const keys = readings.map(({ station, timeUs }) => `${station} ${timeUs}`);
      if (keys.some((key) => taken.has(key))) return false;
      for (const key of keys) taken.add(key);
      return true;
    })
    .sort((one, other) => one.origin.timeUs - other.origin.timeUs);
}

/**
 * Onsets at nearly one time everywhere may be a distant earthquake or a fault of the telemetry, and
 * a few chance picks would give them a depth. So S must then show at half of the stations.
 */
function isEnough(arrivals: readonly Arrival[], assigned: readonly Assigned[]): boolean {
  const stations = [...groupBy(assigned, ({ station }) => station).values()];
  if (stations.length < FEWEST_STATIONS) return false;
  const pairs = stations.filter(({ length }) => length > 1);
  const [ofP, ofS] = WAVES.map((wave) =>
    arrivals.filter(({ phase }) => phase === wave).map(({ travelTimeS }) => travelTimeS),
  );
  const isSpreading = [ofP, ofS].map(extent).some(([first, last]) => last > LEAST_SPREAD * first);
  if (isSpreading)
    return (
      pairs.length >= FEWEST_PAIRS || (pairs.length > 0 ? stations : ofP).length >= MANY_STATIONS
    );
  const withTrueS = pairs.filter(([, { pick }]) => pick.phase === 'S' || pick.isPhaseUnsure);
  return withTrueS.length >= Math.max(FEWEST_PAIRS, ofP.length / 2);
}

function readingOf({ pick, station, phase }: Assigned): Reading {
  const { timeUs, score, channel, polarity, uncertaintyS, isPaper, source = 'automatic' } = pick;
  const steps = WEIGHT_STEPS.filter((least) => score < least).length;
  return {
    ...{ station, phase, timeUs, source },
    // S lies in the coda of P, so it starts from 1.
    weightCode: Math.min(3, phase === 'S' ? steps + 1 : steps),
    ...(channel && { channel }),
    ...(polarity && phase === 'P' && { polarity }),
    ...(uncertaintyS && { uncertaintyS }),
    ...(isPaper && { isPaper }),
  };
}
