import { lengthKm, SurfacePoint } from '#core/geodesy';
import type { LocationSettings } from '#core/location-settings';
import { clamp, median } from '#core/statistics';
import { bearingsFrom, largestGap, type Bearing } from './bearings';
import type { EventFit, Trial } from './event-fit';

/** Huber's constant for 95% efficiency on Gaussian errors. */
const HUBER_DEVIATIONS = 1.345;
const DEVIATION_PER_MEDIAN = 1.4826;
/** Times are seldom read closer than this, so no smaller residual is an outlier. */
const LEAST_DEVIATION_S = 0.01;

/**
 * The weights that a solution calls for, by distance, azimuth and residual in HYPO71's order
 * (Lee and Lahr 1975, USGS Open-File Report 75-311). `fit` must have been evaluated at `trial`.
 */
export function weightsAt(fit: EventFit, trial: Trial, settings: LocationSettings): number[] {
  const { distanceWeighting, azimuthWeighting, robustLoss } = settings;
  let weights = fit.observations.rows.map(({ weight }) => weight);
  if (distanceWeighting) {
    const { nearKm, farKm } = distanceWeighting;
    const { legs, rows } = fit.observations;
    const from = new SurfacePoint(trial.position);
    weights = weights.map((weight, row) => {
      const distanceKm = lengthKm(from.offsetTo(SurfacePoint.of(legs[rows[row].leg].receiver)));
      return distanceKm <= nearKm
        ? weight
        : weight * clamp((farKm - distanceKm) / Math.max(farKm - nearKm, 0), 0, 1) || 0;
    });
  }
  if (!weights.some((weight) => weight > 0)) return weights;
  if (azimuthWeighting)
    weights = byQuadrant(weights, bearingsFrom(trial.position, fit.observations));
  if (robustLoss === 'jeffreys')
    return byJeffreys(weights, fit.residualsS, settings.jeffreysFromRmsS);
  return robustLoss === 'huber' ? byHuber(weights, fit.residualsS) : weights;
}

/** Quadrants, laid out from the middle of the gap, get a like say however many readings each has. */
function byQuadrant(weights: number[], bearings: readonly Bearing[]): number[] {
  const used = bearings.filter((_, row) => weights[row] > 0);
  const { fromDeg, widthDeg } = largestGap(used.map(({ azimuthDeg }) => azimuthDeg));
  const quadrantOf = ({ azimuthDeg }: Bearing): number =>
    Math.floor(((azimuthDeg - fromDeg - widthDeg / 2 + 720) % 360) / 90);
  const counts = [0, 0, 0, 0];
  for (const bearing of used) counts[quadrantOf(bearing)]++;
  const meanCount = used.length / counts.filter(Boolean).length;
  return weights.map(
    (weight, row) => weight && (weight * meanCount) / counts[quadrantOf(bearings[row])],
  );
}

/** Jeffreys' uniform reduction, 1 / (1 + μ exp(z²/2)) with μ = 0.05, cut off at four deviations. */
function byJeffreys(weights: number[], residualsS: Float64Array, fromRmsS: number): number[] {
  let total = 0, first = 0, second = 0; // prettier-ignore
  for (let row = 0; row < weights.length; row++) {
    total += weights[row];
    first += weights[row] * residualsS[row];
    second += weights[row] * residualsS[row] ** 2;
  }
  const meanS = first / total;
  const deviationS = Math.sqrt(Math.max(0, second / total - meanS ** 2));
  if (deviationS < Math.max(fromRmsS, 1e-6)) return weights;
  return weights.map((weight, row) => {
    const z = Math.abs(residualsS[row] - meanS) / deviationS;
    return z < 4 ? weight / (1 + 0.05 * Math.exp((z * z) / 2)) : 0;
  });
}

/** Huber (1964): beyond a few deviations a residual pulls no harder for being larger. */
function byHuber(weights: number[], residualsS: Float64Array): number[] {
  const scaledS = weights.map((weight, row) => Math.sqrt(weight) * Math.abs(residualsS[row]));
  const deviationS = DEVIATION_PER_MEDIAN * median(scaledS.filter((_, row) => weights[row] > 0));
  const cornerS = HUBER_DEVIATIONS * Math.max(deviationS, LEAST_DEVIATION_S);
  return weights.map((weight, row) => weight * Math.min(1, cornerS / scaledS[row]));
}
