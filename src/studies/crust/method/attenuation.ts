import type { Outcome } from '#core/problem';
import { mean, sampleDeviation, sum } from '#core/statistics';
import { problems } from './messages';
import type { CrustLayer, CrustSettings } from './model';
import { cosineIn, legTimeS, traceRay, type Geometry, type Ray } from './rays';
import { freeSurfaceVertical, scatter } from './zoeppritz';

export const LEAST_RATIOS = 3;
/** Straight below the station both vertical amplitudes vanish, but their ratio has a limit. */
const LEAST_DISTANCE_KM = 0.001;
/** Beyond these, attenuation is either too slight to show or too strong for ray theory. */
const [LEAST_Q, MOST_Q] = [5, 10_000];

/** Sp / S with no attenuation, and the seconds that each wave spends in the crust. */
export type RatioModel = Readonly<{ elasticRatio: number; spCrustS: number; sCrustS: number }>;

export type QsEstimate = Readonly<{
  qs: number;
  /** Where the mean of the ratios is one standard error from 1. Null is no upper limit. */
  range: [number | null, number | null];
  /** Standard deviation of observed over predicted. */
  spread: number;
}>;

/** For a conversion at the Moho. Null where S meets a free surface past the critical angle. */
export function modelRatio(
  layers: readonly CrustLayer[],
  geometry: Geometry,
  hasFreeSurface: boolean,
): RatioModel | null {
  const at = { ...geometry, distanceKm: Math.max(geometry.distanceKm, LEAST_DISTANCE_KM) };
  const [s, sp] = [traceRay(layers, at), traceRay(layers, at, 'moho')];
  if (hasFreeSurface && s.slownessSPerKm * layers[0].vpKmS >= 1) return null;
  const crustS = ({ legs, slownessSPerKm }: Ray): number =>
    sum(legs.slice(1).map((leg) => legTimeS(leg, slownessSPerKm)));
  return {
    elasticRatio: verticalAmplitude(sp, hasFreeSurface) / verticalAmplitude(s, hasFreeSurface),
    spCrustS: crustS(sp),
    sCrustS: crustS(s),
  };
}

/** The share on the vertical, times the transmission coefficients, over the spreading. */
function verticalAmplitude(ray: Ray, hasFreeSurface: boolean): number {
  const { legs, slownessSPerKm } = ray;
  let amplitude = 1 / spreadingKm(ray);
  for (const [index, into] of legs.slice(1).entries()) {
    const from = legs[index];
    const { ss, sp, pp } = scatter(from.layer, into.layer, slownessSPerKm).transmitted;
    amplitude *= from.isP ? pp : into.isP ? sp : ss;
  }
  const last = legs[legs.length - 1];
  if (hasFreeSurface) return amplitude * freeSurfaceVertical(last.layer, slownessSPerKm, last.isP);
  return amplitude * (last.isP ? cosineIn(last, slownessSPerKm) : slownessSPerKm * last.speedKmS);
}

/** Červený and Ravindra: L = (cos θ₁ / V₁) √(Σ V h / cos θ · Σ V h / cos³ θ). */
export function spreadingKm({ legs, slownessSPerKm }: Ray): number {
  const total = (power: number): number =>
    sum(
      legs.map((leg) => (leg.speedKmS * leg.thicknessKm) / cosineIn(leg, slownessSPerKm) ** power),
    );
  return (cosineIn(legs[0], slownessSPerKm) / legs[0].speedKmS) * Math.sqrt(total(1) * total(3));
}

/** Each wave loses exp(−π f t / Q) in the crust, and Qp is `qpPerQs` times Qs. */
export function predictedRatio(
  { elasticRatio, spCrustS, sCrustS }: RatioModel,
  qs: number,
  qpPerQs: number,
  frequencyHz: number,
): number {
  return elasticRatio * Math.exp((Math.PI * frequencyHz * (sCrustS - spCrustS / qpPerQs)) / qs);
}

/** The Qs at which observed over predicted ratios average 1. */
export function estimateQs(
  ratios: readonly (RatioModel & { observed: number })[],
  qpPerQs: number,
  { frequencyHz }: Pick<CrustSettings, 'frequencyHz'>,
): Outcome<QsEstimate> {
  if (ratios.length < LEAST_RATIOS) {
    return { problem: problems.fewRatios(ratios.length, LEAST_RATIOS) };
  }
  const quotientsAt = (qs: number): number[] =>
    ratios.map((one) => one.observed / predictedRatio(one, qs, qpPerQs, frequencyHz));
  // The mean rises with Qs, since S loses more than Sp does.
  const qsForMean = (wanted: number): number | null => {
    let [low, high] = [LEAST_Q, MOST_Q];
    if (mean(quotientsAt(low)) > wanted || mean(quotientsAt(high)) < wanted) return null;
    while (high / low > 1 + 1e-7) {
      const middle = Math.sqrt(low * high);
      if (mean(quotientsAt(middle)) < wanted) low = middle;
      else high = middle;
    }
    return low;
  };
  const qs = qsForMean(1);
  if (qs === null) {
    const isWeak = mean(quotientsAt(MOST_Q)) < 1;
    return { problem: isWeak ? problems.noAttenuation : problems.hugeRatios(LEAST_Q) };
  }
  const spread = sampleDeviation(quotientsAt(qs))!;
  const error = spread / Math.sqrt(ratios.length);
  return { value: { qs, range: [qsForMean(1 - error), qsForMean(1 + error)], spread } };
}
