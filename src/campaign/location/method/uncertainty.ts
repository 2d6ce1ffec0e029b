import { sum } from '#core/statistics';
import type { DepthSample } from './depth-scan';
import type { EventFit, Trial } from './event-fit';

/** Stands in for the reading error where none is stated and the residuals are too few to tell. */
const USUAL_PICK_ERROR_S = 0.1;
const ENOUGH_FREEDOM = 4;
/** The 95% point of a Gaussian. */
export const DEVIATIONS_95 = 1.96;
const LARGEST_ERROR_KM = 999;

/** The variance of a reading of weight 1, and how many residuals it rests on (null if it is stated). */
export type ReadingError = Readonly<{ varianceS2: number; freedom: number | null }>;

/** An exact fit of three or four readings says nothing of their error, so the usual one fills in. */
export function readingError(
  fit: EventFit,
  trial: Trial,
  freedom: number,
  pickErrorS: number | null,
): ReadingError {
  const { weights, observations } = fit;
  if (pickErrorS !== null) {
    // An S−P holds the errors of two readings.
    const paired = sum(
      observations.rows.map(({ minusLeg }, row) => (minusLeg >= 0 ? weights[row] : 0)),
    );
    return { varianceS2: pickErrorS ** 2 * (1 + paired / sum(weights)), freedom: null };
  }
  if (freedom >= ENOUGH_FREEDOM) return { varianceS2: trial.misfit / freedom, freedom };
  const missing = ENOUGH_FREEDOM - Math.max(freedom, 0);
  return {
    varianceS2: (trial.misfit + missing * USUAL_PICK_ERROR_S ** 2) / ENOUGH_FREEDOM,
    freedom: freedom > 0 ? ENOUGH_FREEDOM : null,
  };
}

/**
 * The standard error of depth. The misfit's curvature gives it where the misfit is a parabola.
 * Near interfaces and the surface it is not, so the value is kept between the farthest scanned
 * depth that fits within the 95% limit and the next, which does not.
 */
export function depthErrorKm(
  trial: Trial,
  scan: readonly DepthSample[],
  varianceS2: number,
  levelDamping: number,
): number {
  const linearKm = Math.sqrt(varianceS2 / trial.normal.depthStiffness(levelDamping));
  const { depthKm } = trial.position;
  const limit = trial.misfit + DEVIATIONS_95 ** 2 * varianceS2;
  let topKm = depthKm, bottomKm = depthKm; // prettier-ignore
  for (const sample of scan) {
    if (!(sample.misfit < limit)) continue;
    topKm = Math.min(topKm, sample.depthKm);
    bottomKm = Math.max(bottomKm, sample.depthKm);
  }
  let aboveKm = topKm, belowKm = bottomKm; // prettier-ignore
  for (const sample of scan) {
    if (sample.depthKm < topKm) aboveKm = sample.depthKm;
    if (sample.depthKm > bottomKm && belowKm === bottomKm) belowKm = sample.depthKm;
  }
  const reachKm = (upperKm: number, lowerKm: number): number =>
    Math.max(depthKm - upperKm, lowerKm - depthKm) / DEVIATIONS_95;
  return Math.max(reachKm(topKm, bottomKm), Math.min(linearKm || 0, reachKm(aboveKm, belowKm)));
}

/**
 * σ² (GᵀWG)⁻¹, written as the epicentre's covariance at a known depth plus the depth's variance
 * along the line on which the epicentre drifts. A held depth has no error of its own.
 */
export function covarianceKm2(
  { normal }: Trial,
  varianceS2: number,
  downErrorKm: number,
  levelDamping: number,
): number[][] {
  const damping = levelDamping + varianceS2 / LARGEST_ERROR_KM ** 2;
  const east = normal.solveLevel(varianceS2, 0, damping);
  const north = normal.solveLevel(0, varianceS2, damping);
  const drift = normal.drift(damping);
  const e = drift.eastKm * downErrorKm, n = drift.northKm * downErrorKm, z = downErrorKm; // prettier-ignore
  // Adding zero turns -0 into 0.
  return [
    [east.eastKm + e * e, east.northKm + e * n, e * z + 0],
    [east.northKm + e * n, north.northKm + n * n, n * z + 0],
    [e * z + 0, n * z + 0, z * z],
  ];
}

/** The mean reading's error, and what the hypocentre's adds. `fit` is evaluated at the solution. */
export function timeErrorS(
  fit: EventFit,
  varianceS2: number,
  covariance: readonly number[][],
): number {
  const { rows } = fit.observations;
  const slope = [0, 0, 0];
  let total = 0;
  for (let row = 0; row < rows.length; row++) {
    const weight = rows[row].minusLeg < 0 ? fit.weights[row] : 0;
    total += weight;
    slope[0] += weight * fit.eastSPerKm[row];
    slope[1] += weight * fit.northSPerKm[row];
    slope[2] += weight * fit.downSPerKm[row];
  }
  let spreadS2 = 0;
  for (let i = 0; i < 3; i++)
    for (let j = 0; j < 3; j++)
      spreadS2 += (slope[i] * covariance[i][j] * slope[j]) / (total * total);
  return Math.sqrt(varianceS2 / total + Math.max(0, spreadS2));
}
