import { chunked, groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { median } from '#core/statistics';
import type { TimeUs } from '#core/time';
import { problems } from './messages';
import type { StationPicks } from './pick-pool';
import type { Source } from './search';
import type { SearchGrid } from './search-grid';

/** A clock's error is sought this far either way. */
export const LONGEST_LAG_S = 90;
/** Of the picks that could be an arrival, so many of the best are kept. */
const MOST_LAGS = 8;
/** A clock is judged over this many events at a time, since it may drift or be reset. */
const EVENTS_AT_A_TIME = 30;
/** A smaller lag may be the ground under the station. */
const LEAST_OFFSET_S = 0.6;
const [FEWEST_VOTES, FEWEST_EVENTS_UNFITTED] = [4, 10];

/** How one station's picks lie about the arrivals of one event. */
export type Lag = Readonly<{
  station: string;
  timeUs: TimeUs;
  deviationS: number;
  /** For P and for S, each pick's time less the computed one. */
  lagsS: number[][];
}>;

/** The offset is null where the station fits no events, whatever is added to its times. */
export type BadClock = Readonly<{ station: string; offsetS: number | null; problem: Problem }>;

/** Of each running station that is no farther than some that saw the event, or next beyond them. */
export function lagsOf(
  { node, originS, matches }: Source,
  timeUs: TimeUs,
  { stations }: SearchGrid,
  pool: readonly StationPicks[],
): Lag[] {
  const farthest = node.order.indexOf(matches[matches.length - 1].leg >> 1);
  return [...node.order.subarray(0, farthest + 2)].flatMap((station) => {
    const own = pool[station];
    if (!own.isRunning(originS + node.travelS[2 * station])) return [];
    const fitted = matches.filter(({ leg }) => leg >> 1 === station);
    const lagsS = (['P', 'S'] as const).map((phase, wave) => {
      if (fitted.length === 2) return [fitted[wave].residualS];
      const dueS = originS + node.travelS[2 * station + wave];
      const first = own.firstFrom(dueS - LONGEST_LAG_S);
      return own.picks
        .slice(first, own.firstFrom(dueS + LONGEST_LAG_S))
        .map((pick, at) => ({ ...pick, lagS: own.timesS[first + at] - dueS }))
        .filter((pick) => pick.isPhaseUnsure || pick.phase === phase)
        .sort((one, other) => other.score - one.score)
        .slice(0, MOST_LAGS)
        .map(({ lagS }) => lagS);
    });
    const deviationS = Math.sqrt(node.variancesS2[2 * station + 1] + own.widestS ** 2);
    return { station: stations[station].code, timeUs, deviationS, lagsS };
  });
}

/** The stations whose picks fit events far better once a constant is taken from their times. */
export function badClocks(lags: readonly Lag[]): BadClock[] {
  return [...groupBy(lags, ({ station }) => station)].flatMap(([station, own]): BadClock[] => {
    own.sort((one, other) => one.timeUs - other.timeUs);
    const runs = chunked(own, Math.ceil(own.length / Math.ceil(own.length / EVENTS_AT_A_TIME)));
    const [offsetS] = runs.flatMap((run) => offsetOf(run) ?? []);
    if (offsetS !== undefined)
      return [{ station, offsetS, problem: problems.badClock(station, offsetS) }];
    const withPicks = own.filter(({ lagsS }) => lagsS.flat().length > 0);
    const isUnfitted =
      withPicks.length >= FEWEST_EVENTS_UNFITTED &&
      votesFor(0, own).length < 0.2 * withPicks.length;
    return isUnfitted ? [{ station, offsetS: null, problem: problems.neverFits(station) }] : [];
  });
}

function offsetOf(run: readonly Lag[]): number | null {
  const unmoved = votesFor(0, run).length;
  if (unmoved > run.length) return null;
  const trialsS = run.flatMap(({ lagsS }) => lagsS.flat());
  const best = trialsS
    .map((lagS) => votesFor(lagS, run))
    .reduce((one, other) => (other.length > one.length ? other : one), []);
  const byChance =
    (trialsS.length * 3 * median(run.map(({ deviationS }) => deviationS))) / (2 * LONGEST_LAG_S);
  const needed = Math.max(2 * unmoved + 1, 0.6 * run.length, FEWEST_VOTES + 4 * byChance);
  const offsetS = median(best);
  return best.length >= needed && Math.abs(offsetS) >= LEAST_OFFSET_S ? offsetS : null;
}

/** A lag for each arrival that has a pick near that offset. */
function votesFor(offsetS: number, run: readonly Lag[]): number[] {
  return run.flatMap(({ lagsS, deviationS }) =>
    lagsS.flatMap((own) => own.find((lagS) => Math.abs(lagS - offsetS) < 1.5 * deviationS) ?? []),
  );
}
