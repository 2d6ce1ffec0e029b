import type { Position } from '#core/geodesy';
import { thinned } from '#core/lists';
import { clamp, median, sum } from '#core/statistics';
import type { TimeUs } from '#core/time';
import { separationKm } from '../../location/method/minima';
import type { Lag } from './clock-lags';
import { DEVIATION_PER_MAD, findLevels, type Level } from './levels';

/** A smaller step may come from the ground, as earthquakes move about. */
const LEAST_STEP_S = 0.2;
export const FEWEST_EVENTS = 5;
/** A step must also pass this many deviations of single lags. */
const LEAST_DEVIATIONS = 2.5;
const LEAST_DEVIATION_S = 0.03;
/** About the most by which the ground under a station delays it. */
const USUAL_DELAY_S = 0.4;
/** Rays from earthquakes this near each other, for their length, cross much the same ground. */
const SAME_PATH_SHARE = 0.25;
const [MOST_COMPARED, MOST_WITNESSES] = [60, 600];

/** One event at one station. `timeUs` is that of its first reading there, as it was read. */
export type TimedLag = Lag &
  Readonly<{
    /** Its place in the catalogue. */
    event: number;
    timeUs: TimeUs;
    position: Position;
    distanceKm: number;
    /** The lag with no usual residuals taken off. */
    plainS: number;
  }>;

export type Step = Readonly<{
  /** Indices of its lags, as in a `Level`. */
  from: number;
  to: number;
  /** How much later they are than those of the time when the clock was right. */
  stepS: number;
  usual: readonly TimedLag[];
  errorS: number;
  /** No earthquake outside it lies near those within, so the paths may differ and not the clock. */
  mayBePath: boolean;
  /** About how much of the misfit it explains. */
  gain: number;
}>;

/** `lags` are in order of time. */
export function findSteps(lags: readonly TimedLag[]): Step[] {
  if (lags.length < 2 * FEWEST_EVENTS) return [];
  const values = lags.map(({ lagS }) => lagS);
  const usualWeight = median(lags.map(({ weight }) => weight));
  const spreads = lags.map(({ weight }) => Math.sqrt(Math.max(usualWeight / weight, 0.5)));
  // Differences of neighbours give the scatter whatever the steps.
  const jumps = values.slice(1).map((value, at) => {
    return Math.abs(value - values[at]) / Math.hypot(spreads[at], spreads[at + 1]);
  });
  const deviationS = Math.max(DEVIATION_PER_MAD * median(jumps), LEAST_DEVIATION_S);
  const leastS = Math.max(LEAST_STEP_S, LEAST_DEVIATIONS * deviationS);
  const deviations = spreads.map((spread) => spread * Math.max(deviationS, leastS / 4));
  const levels = joined(findLevels(values, deviations), values, leastS / 2).filter(
    ({ from, to }) => to - from >= FEWEST_EVENTS,
  );
  if (levels.length < 2) return [];

  const usual = usualLags(levels, lags, leastS);
  const usualS = median(usual.map(({ lagS }) => lagS));
  return levels.flatMap(({ from, to, value }) => {
    const own = lags.slice(from, to);
    const stepS = value - usualS;
    if (Math.abs(stepS) < leastS) return [];
    const pairedS = pairedStepS(own, usual);
    if (pairedS !== null && pairedS / stepS < 0.6) return [];
    const errorS = 1.25 * deviationS * Math.sqrt(1 / own.length + 1 / usual.length);
    const gain = sum(
      own.map(({ lagS, weight }) => weight * clamp((lagS - usualS) / stepS, 0, 1.5) ** 2),
    );
    const mayBePath = pairedS === null;
    return { from, to, stepS, usual, errorS, mayBePath, gain: gain * stepS ** 2 };
  });
}

/** Neighbours that differ by too little to matter become one. */
function joined(levels: readonly Level[], values: readonly number[], leastS: number): Level[] {
  const found: Level[] = [];
  for (const level of levels) {
    const isLike = found.length > 0 && Math.abs(found.at(-1)!.value - level.value) < leastS;
    const { from } = isLike ? found.pop()! : level;
    found.push({ from, to: level.to, value: median(values.slice(from, level.to)) });
  }
  return found;
}

/** Those of the time when the clock was right: the level that is both common and near to no delay. */
function usualLags(
  levels: readonly Level[],
  lags: readonly TimedLag[],
  leastS: number,
): TimedLag[] {
  const candidates = levels.map(({ value }) => {
    const alike = levels
      .filter((other) => Math.abs(other.value - value) < leastS / 2)
      .flatMap(({ from, to }) => lags.slice(from, to));
    const delayS = median(alike.map(({ plainS }) => plainS));
    return { alike, merit: Math.log(alike.length) - Math.abs(delayS) / USUAL_DELAY_S };
  });
  return candidates.reduce((one, other) => (other.merit > one.merit ? other : one)).alike;
}

/** The step between earthquakes of the same place, within it and outside. Null if too few pair up. */
function pairedStepS(own: readonly TimedLag[], usual: readonly TimedLag[]): number | null {
  const witnesses = thinned(usual, MOST_WITNESSES);
  const differencesS = thinned(own, MOST_COMPARED).flatMap(({ position, distanceKm, lagS }) => {
    const reachKm = SAME_PATH_SHARE * Math.hypot(distanceKm, position.depthKm);
    const near = witnesses
      .map((other) => ({ other, km: separationKm(position, other.position) }))
      .filter(({ km }) => km < reachKm)
      .sort((one, other) => one.km - other.km)
      .slice(0, 3);
    return near.length > 0 ? lagS - median(near.map(({ other }) => other.lagS)) : [];
  });
  return differencesS.length >= 3 ? median(differencesS) : null;
}
