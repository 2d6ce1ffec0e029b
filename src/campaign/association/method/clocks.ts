import { chunked, groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { mean, median, roundTo, sum } from '#core/statistics';
import type { TimeUs } from '#core/time';
import { problems } from './messages';
import type { StationPicks } from './pick-pool';
import type { Source } from './search';

/** A clock's error is sought this far either way, and more closely this far. */
const [LONGEST_LAG_S, NEAR_S] = [90, 5];
/** Of the picks that could be an event's, so many of the best are kept: near its times, and beyond. */
const [MOST_NEAR, MOST_FAR] = [4, 14];
/** A clock is judged over this many events at a time, since it may drift or be reset. */
const EVENTS_AT_A_TIME = 30;
/** A smaller lag may be the ground under the station. */
const LEAST_OFFSET_S = 0.7;
/** An event's votes for an offset at which neither of its arrivals has a pick, or one, or both. */
const VOTES = [0, 1, 4];
const FEWEST_EVENTS_UNFITTED = 8;

/** How one station's picks lie about the arrivals of one event. */
export type Lag = Readonly<{
  station: string;
  timeUs: TimeUs;
  deviationS: number;
  /** Of each pick: its time less that computed for P. */
  lagsS: number[];
  sMinusPS: number;
  /** Most of the stations that saw the event are farther. */
  isNear: boolean;
}>;

/** The offset is null where the station fits no events, whatever is added to its times. */
export type BadClock = Readonly<{ station: string; offsetS: number | null; problem: Problem }>;

/**
 * Of each running station that is no farther than some that saw the event, or next beyond them.
 * `without` locates the event without one station, whose error would otherwise move it.
 */
export function lagsOf(
  source: Source,
  timeUs: TimeUs,
  pool: readonly StationPicks[],
  without: (station: number) => Pick<Source, 'node' | 'originS'>,
): Lag[] {
  const order = [...source.node.order];
  const ranks = [...new Set(source.matches.map(({ leg }) => order.indexOf(leg >> 1)))];
  return order.slice(0, Math.max(...ranks) + 2).flatMap((station, rank) => {
    const own = pool[station];
    const { node, originS } = without(station);
    const [pS, sS] = node.travelS.subarray(2 * station, 2 * station + 2);
    const dueS = originS + pS;
    if (!own.isRunning(dueS)) return [];
    const first = own.firstFrom(dueS - LONGEST_LAG_S);
    const lagsS = own.picks
      .slice(first, own.firstFrom(dueS + LONGEST_LAG_S))
      .map(({ score }, at) => ({ score, lagS: roundTo(own.timesS[first + at] - dueS, 2) }))
      .sort((one, other) => other.score - one.score)
      .map(({ lagS }) => lagS);
    const isClose = (lagS: number): boolean => lagS > -NEAR_S && lagS < sS - pS + NEAR_S;
    const lag = {
      station: own.code,
      timeUs,
      deviationS: roundTo(Math.sqrt(node.variancesS2[2 * station + 1] + own.widestS ** 2), 2),
      lagsS: lagsS.filter(isClose).slice(0, MOST_NEAR),
      sMinusPS: roundTo(sS - pS, 2),
      isNear: ranks.filter((other) => other > rank).length > Math.max(2, ranks.length / 2),
    };
    // These are stored, and a station that fits needs no more.
    if (fitsAt(0, lag).length < 2)
      lag.lagsS.push(...lagsS.filter((lagS) => !isClose(lagS)).slice(0, MOST_FAR));
    return lag;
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
    const near = own.filter(({ isNear, lagsS }) => isNear && lagsS.length > 0);
    const isUnfitted =
      near.length >= FEWEST_EVENTS_UNFITTED &&
      votesFor(0, near) < votesByChance(0, near) + near.length / 3;
    return isUnfitted ? [{ station, offsetS: null, problem: problems.neverFits(station) }] : [];
  });
}

function offsetOf(run: readonly Lag[]): number | null {
  const unmoved = votesFor(0, run);
  if (2 * unmoved >= VOTES[2] * run.length) return null;
  const trialsS = run.flatMap(({ lagsS }) => lagsS);
  const votes = trialsS.map((lagS) => votesFor(lagS, run));
  const most = Math.max(0, ...votes);
  const trialS = trialsS[votes.indexOf(most)];
  const chance = votesByChance(trialS, run);
  // Votes come several at a time, so they scatter more than a count would.
  const needed = Math.max(2 * unmoved + 1, 0.6 * run.length, 3 + chance + 7 * Math.sqrt(chance));
  if (most < needed) return null;
  const offsetS = median(run.flatMap((lag) => fitsAt(trialS, lag)));
  return Math.abs(offsetS) >= LEAST_OFFSET_S ? offsetS : null;
}

/** The mean of the votes for offsets a few seconds away. */
function votesByChance(offsetS: number, run: readonly Lag[]): number {
  const stepsS = [1.5, 2, 2.5, 3, 3.5, 4, 4.5].flatMap((stepS) => [stepS, -stepS]);
  return mean(stepsS.map((stepS) => votesFor(offsetS + stepS, run)));
}

function votesFor(offsetS: number, run: readonly Lag[]): number {
  return sum(run.map((lag) => VOTES[fitsAt(offsetS, lag).length]));
}

/** For P and for S, the lag of the best pick near that offset, if there is one. */
function fitsAt(offsetS: number, { lagsS, sMinusPS, deviationS }: Lag): number[] {
  const fits = [0, sMinusPS].flatMap((dueS) => {
    const found = lagsS.find((lagS) => Math.abs(lagS - dueS - offsetS) < 1.5 * deviationS);
    return found === undefined ? [] : { found, lagS: found - dueS };
  });
  return fits.slice(0, fits[0]?.found === fits[1]?.found ? 1 : 2).map(({ lagS }) => lagS);
}
