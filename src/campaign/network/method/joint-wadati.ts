import type { Reading } from '#core/reading';
import { mean, median, sum } from '#core/statistics';
import { secondsBetween } from '#core/time';
import { pairsOf } from '../../location/method/wadati';
import { DEVIATION_PER_MAD } from './levels';

const FEWEST_PAIRS = 3;
const OFF_LINE_DEVIATIONS = 4;
const LEAST_OFF_LINE_S = 0.1;
const ROUNDS = 3;

export type JointPoint = Readonly<{
  eventId: string;
  station: string;
  /** After the time at which its event's line reaches an S−P of zero. */
  pTimeS: number;
  sMinusPS: number;
  isOffLine: boolean;
}>;

export type JointWadati = Readonly<{
  vpVs: number;
  /** One standard error, with each event as one observation; null for a single event. */
  vpVsError: number | null;
  eventCount: number;
  points: JointPoint[];
}>;

/**
 * Wadati's line, tS − tP = (Vp/Vs − 1)(tP − t0), with one slope for all events and a t0 for each,
 * so that it owes nothing to a model or a location. Null if S−P does not grow with P.
 */
export function jointWadati(
  events: readonly Readonly<{ id: string; readings: readonly Reading[] }>[],
): JointWadati | null {
  let groups = events.map(pointsOf).filter(({ length }) => length >= FEWEST_PAIRS);
  if (groups.length === 0) return null;
  let fit = commonSlope(groups);
  for (let round = 0; round < ROUNDS && fit.slope > 0; round++) {
    const { slope } = fit;
    groups = groups.map((points) => {
      const originS = median(points.map(({ pTimeS, sMinusPS }) => pTimeS - sMinusPS / slope));
      return points.map((point) => ({ ...point, pTimeS: point.pTimeS - originS }));
    });
    const missS = ({ pTimeS, sMinusPS }: JointPoint): number => Math.abs(sMinusPS - slope * pTimeS);
    // The middle point of an event lies on its line whatever the scatter, and tells nothing of it.
    const missesS = groups.flatMap((points) =>
      points
        .map(missS)
        .sort((a, b) => a - b)
        .slice(1),
    );
    const limitS = Math.max(
      LEAST_OFF_LINE_S,
      OFF_LINE_DEVIATIONS * DEVIATION_PER_MAD * median(missesS),
    );
    groups = groups.map((points) =>
      points.map((one) => ({ ...one, isOffLine: missS(one) > limitS })),
    );
    fit = commonSlope(groups);
  }
  if (!(fit.slope > 0)) return null;
  const points = groups.flat();
  return { vpVs: fit.slope + 1, vpVsError: fit.error, eventCount: groups.length, points };
}

function pointsOf({ id, readings }: { id: string; readings: readonly Reading[] }): JointPoint[] {
  const pairs = pairsOf(readings).filter(({ isUsed }) => isUsed);
  return pairs.map(({ p, s }) => ({
    eventId: id,
    station: p.station,
    pTimeS: secondsBetween(pairs[0].p.timeUs, p.timeUs),
    sMinusPS: secondsBetween(p.timeUs, s.timeUs),
    isOffLine: false,
  }));
}

function commonSlope(groups: readonly JointPoint[][]): { slope: number; error: number | null } {
  const sums = groups.map((all) => {
    const points = all.filter(({ isOffLine }) => !isOffLine);
    const meanS = mean(points.map(({ pTimeS }) => pTimeS));
    return {
      xx: sum(points.map(({ pTimeS }) => (pTimeS - meanS) ** 2)),
      xy: sum(points.map(({ pTimeS, sMinusPS }) => (pTimeS - meanS) * sMinusPS)),
    };
  });
  const spread = sum(sums.map(({ xx }) => xx));
  const slope = sum(sums.map(({ xy }) => xy)) / spread;
  const scatter = sum(sums.map(({ xx, xy }) => (xy - slope * xx) ** 2));
  const { length } = groups;
  return {
    slope,
    error: length > 1 ? Math.sqrt((scatter * length) / (length - 1)) / spread : null,
  };
}
