import { distanceKm } from '#core/geodesy';
import type { Caveat, Holds, Origin } from '#core/origin';
import { extent, sum } from '#core/statistics';
import { largestGap } from './bearings';
import type { EventFit } from './event-fit';
import type { Arrival } from './location';
import { qualityClass } from './quality';
import type { Search } from './search';
import {
  covarianceKm2,
  depthErrorKm,
  DEVIATIONS_95,
  readingError,
  timeErrorS,
} from './uncertainty';

/** A depth whose standard error passes both this and half of itself tells nothing. */
const UNRESOLVED_KM = 5;

export type Solved = Readonly<{
  /** Evaluated at the best minimum. */
  fit: EventFit;
  search: Search;
  holds: Holds;
  /** Readings in use less unknowns. At −1, depth had to be assumed. */
  freedom: number;
  hasClock: boolean;
  shallowestKm: number;
}>;

/** How well a solution is known: its errors, its class, and the reasons to doubt it. */
export function appraise(
  solved: Solved,
  arrivals: readonly Arrival[],
  pickErrorS: number | null,
): Omit<Origin, 'durationMagnitude'> {
  const { fit, search, holds, freedom, hasClock } = solved;
  const [best] = search.minima;
  const { depthKm } = best.position;
  const { varianceS2, freedom: errorFreedom } = readingError(fit, best, freedom, pickErrorS);
  const levelDamping = holds.epicentre ? Infinity : 0;
  const isDepthHeld = holds.depthKm !== undefined;
  const downErrorKm = isDepthHeld ? 0 : depthErrorKm(best, search.scan, varianceS2, levelDamping);
  const covariance = covarianceKm2(best, varianceS2, downErrorKm, levelDamping);
  const erhKm = Math.sqrt(covariance[0][0] + covariance[1][1]);
  const used = arrivals.filter(({ weight }) => weight > 0);
  const copies = fit.observations.rows.filter(
    ({ isCopy }, row) => isCopy && fit.weights[row] > 0,
  ).length;
  const figures = {
    rmsS: Math.sqrt(best.misfit / sum(fit.weights)),
    gapDeg: largestGap(used.map(({ azimuthDeg }) => azimuthDeg)).widthDeg,
    nearestKm: extent(used.map((arrival) => arrival.distanceKm))[0],
    phases: used.length,
  };
  const flags: Record<Caveat, boolean> = {
    'depth-held': isDepthHeld || freedom < 0,
    'epicentre-held': holds.epicentre !== undefined,
    'time-held': holds.timeUs !== undefined,
    'time-unreliable': !hasClock && holds.timeUs === undefined,
    'depth-unresolved': freedom < 0 || downErrorKm > Math.max(UNRESOLVED_KM, depthKm / 2),
    'second-minimum': freedom >= 0 && hasRival(solved, varianceS2),
    'at-ground': !isDepthHeld && depthKm < solved.shallowestKm + 0.005,
    'few-readings': freedom < 2,
    'not-converged': !best.isConverged,
  };
  return {
    ...fit.hypocentre(best),
    ...figures,
    erhKm: holds.epicentre ? null : erhKm,
    erzKm: flags['depth-held'] ? null : downErrorKm,
    timeErrorS:
      hasClock && holds.timeUs === undefined ? timeErrorS(fit, varianceS2, covariance) : null,
    covarianceKm2: covariance,
    errorFreedom,
    quality: qualityClass({
      ...figures,
      phases: used.length - copies,
      depthKm,
      erhKm,
      erzKm: downErrorKm,
    }),
    caveats: (Object.keys(flags) as Caveat[]).filter((caveat) => flags[caveat]),
  };
}

/** Another valley of the misfit, in depth or on the map, that the 95% limit does not rule out. */
function hasRival({ search: { minima, scan }, holds }: Solved, varianceS2: number): boolean {
  const [best, ...others] = minima;
  const limit = best.misfit + DEVIATIONS_95 ** 2 * varianceS2;
  const isMirror = others.some(({ position, misfit }) => {
    const levelKm = distanceKm(position, best.position);
    return misfit < limit && levelKm > 2 + Math.abs(position.depthKm - best.position.depthKm);
  });
  if (isMirror || holds.depthKm !== undefined) return isMirror;
  const samples = [
    ...scan,
    ...others.map(({ position, misfit }) => ({ depthKm: position.depthKm, misfit })),
  ];
  return samples.some(({ depthKm, misfit }) => {
    const isBetween = (km: number): boolean => (km - depthKm) * (km - best.position.depthKm) < 0;
    const hasRidge = (): boolean =>
      scan.some((ridge) => isBetween(ridge.depthKm) && ridge.misfit > misfit + varianceS2 / 4);
    return misfit < limit && hasRidge();
  });
}
