import { distanceKm } from '#core/geodesy';
import type { Caveat, Holds, Origin } from '#core/origin';
import { sum } from '#core/statistics';
import { coverageAt } from './bearings';
import type { EventFit } from './event-fit';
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
  pickErrorS: number | null,
  durationMagnitude: number | null = null,
): Origin {
  const { fit, search, holds, freedom, hasClock } = solved;
  const [best] = search.minima;
  const { depthKm } = best.position;
  const { varianceS2, freedom: errorFreedom } = readingError(fit, best, freedom, pickErrorS);
  const levelDamping = holds.epicentre ? Infinity : 0;
  const isDepthHeld = holds.depthKm !== undefined;
  const downErrorKm = isDepthHeld ? 0 : depthErrorKm(best, search.scan, varianceS2, levelDamping);
  const covariance = covarianceKm2(best, varianceS2, downErrorKm, levelDamping);
  const erhKm = Math.sqrt(covariance[0][0] + covariance[1][1]);
  const { rows } = fit.observations;
  let phases = 0, copies = 0; // prettier-ignore
  for (let row = 0; row < rows.length; row++) {
    if (fit.weights[row] > 0) phases++;
    if (fit.weights[row] > 0 && rows[row].isCopy) copies++;
  }
  const rmsS = Math.sqrt(best.misfit / sum(fit.weights));
  const { gapDeg, nearestKm } = coverageAt(best.position, fit);
  const { timeUs, latitude, longitude } = fit.hypocentre(best);
  return {
    timeUs,
    latitude,
    longitude,
    depthKm,
    rmsS,
    gapDeg,
    nearestKm,
    phases,
    erhKm: holds.epicentre ? null : erhKm,
    erzKm: isDepthHeld || freedom < 0 ? null : downErrorKm,
    timeErrorS:
      hasClock && holds.timeUs === undefined ? timeErrorS(fit, varianceS2, covariance) : null,
    covarianceKm2: covariance,
    errorFreedom,
    quality: qualityClass({
      rmsS,
      gapDeg,
      nearestKm,
      phases: phases - copies,
      depthKm,
      erhKm,
      erzKm: downErrorKm,
    }),
    caveats: caveatsOf(solved, varianceS2, downErrorKm),
    durationMagnitude,
  };
}

function caveatsOf(solved: Solved, varianceS2: number, downErrorKm: number): Caveat[] {
  const { search, holds, freedom, hasClock, shallowestKm } = solved;
  const {
    position: { depthKm },
    isConverged,
  } = search.minima[0];
  const isDepthHeld = holds.depthKm !== undefined;
  const caveats: Caveat[] = [];
  if (isDepthHeld || freedom < 0) caveats.push('depth-held');
  if (holds.epicentre) caveats.push('epicentre-held');
  if (holds.timeUs !== undefined) caveats.push('time-held');
  else if (!hasClock) caveats.push('time-unreliable');
  if (freedom < 0 || downErrorKm > Math.max(UNRESOLVED_KM, depthKm / 2))
    caveats.push('depth-unresolved');
  if (freedom >= 0 && hasRival(solved, varianceS2)) caveats.push('second-minimum');
  if (!isDepthHeld && depthKm < shallowestKm + 0.005) caveats.push('at-ground');
  if (freedom < 2) caveats.push('few-readings');
  if (!isConverged) caveats.push('not-converged');
  return caveats;
}

/** Another valley of the misfit, in depth or on the map, that the 95% limit does not rule out. */
function hasRival({ search: { minima, scan }, holds }: Solved, varianceS2: number): boolean {
  const best = minima[0];
  const limit = best.misfit + DEVIATIONS_95 ** 2 * varianceS2;
  const isPastRidge = (depthKm: number, misfit: number): boolean =>
    holds.depthKm === undefined &&
    scan.some(
      (ridge) =>
        (ridge.depthKm - depthKm) * (ridge.depthKm - best.position.depthKm) < 0 &&
        ridge.misfit > misfit + varianceS2 / 4,
    );
  for (const { position, misfit } of minima.slice(1)) {
    if (misfit >= limit) continue;
    const isMirror =
      distanceKm(position, best.position) > 2 + Math.abs(position.depthKm - best.position.depthKm);
    if (isMirror || isPastRidge(position.depthKm, misfit)) return true;
  }
  for (const { depthKm, misfit } of scan)
    if (misfit < limit && isPastRidge(depthKm, misfit)) return true;
  return false;
}
