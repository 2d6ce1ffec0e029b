import type { Interface, SpReading } from '#core/sp-reading';
import type { CrustLayer } from './model';

export type Geometry = Pick<SpReading, 'distanceKm' | 'depthKm' | 'elevationM'>;

/** A ray's passage through one layer. */
export type Leg = Readonly<{
  layer: CrustLayer;
  thicknessKm: number;
  speedKmS: number;
  isP: boolean;
}>;

/** Legs run from the source upward. */
export type Ray = Readonly<{ legs: Leg[]; slownessSPerKm: number; timeS: number }>;

const TOLERANCE_KM = 1e-7;
const MAX_STEPS = 50;

/** The direct S wave or, given an interface, the S wave that becomes P there. */
export function traceRay(
  layers: readonly CrustLayer[],
  { distanceKm, depthKm, elevationM = 0 }: Geometry,
  convertsAt?: Interface,
): Ray {
  const layersAsP = convertsAt === 'moho' ? layers.length - 1 : convertsAt ? 1 : 0;
  const legs: Leg[] = [];
  let bottomKm = depthKm;
  for (let index = layers.length - 1; index >= 0; index--) {
    const layer = layers[index];
    const topKm = Math.max(layer.topKm, -elevationM / 1000);
    if (topKm >= bottomKm) continue;
    const isP = index < layersAsP;
    const speedKmS = isP ? layer.vpKmS : layer.vsKmS;
    legs.push({ layer, thicknessKm: bottomKm - topKm, speedKmS, isP });
    bottomKm = topKm;
  }
  const slownessSPerKm = slownessToReach(legs, distanceKm);
  let timeS = 0;
  for (const leg of legs) timeS += legTimeS(leg, slownessSPerKm);
  return { legs, slownessSPerKm, timeS };
}

/** S − Sp, each wave with its own ray parameter. */
export function sMinusSpS(layers: readonly CrustLayer[], at: Geometry, kind: Interface): number {
  return traceRay(layers, at).timeS - traceRay(layers, at, kind).timeS;
}

/** How far from the station, towards the epicentre, the wave converts. */
export function conversionOffsetKm({ legs, slownessSPerKm }: Ray): number {
  let offsetKm = 0;
  for (const leg of legs.filter(({ isP }) => isP)) {
    offsetKm += (leg.thicknessKm * slownessSPerKm * leg.speedKmS) / cosineIn(leg, slownessSPerKm);
  }
  return offsetKm;
}

export function cosineIn({ speedKmS }: Leg, slownessSPerKm: number): number {
  return Math.sqrt(1 - (slownessSPerKm * speedKmS) ** 2);
}

export function legTimeS(leg: Leg, slownessSPerKm: number): number {
  return leg.thicknessKm / (leg.speedKmS * cosineIn(leg, slownessSPerKm));
}

/**
 * Distance is a concave function of the tangent of the angle in the fastest leg, so Newton's
 * method climbs to the answer from zero and never passes a critical angle.
 */
function slownessToReach(legs: readonly Leg[], distanceKm: number): number {
  let fastestKmS = 0;
  for (const { speedKmS } of legs) fastestKmS = Math.max(fastestKmS, speedKmS);
  let tangent = 0;
  for (let step = 0; step < MAX_STEPS; step++) {
    let reachKm = 0;
    let slopeKm = 0;
    for (const { thicknessKm, speedKmS } of legs) {
      const ratio = speedKmS / fastestKmS;
      const stretch = 1 + (1 - ratio * ratio) * tangent * tangent;
      const termKm = (thicknessKm * ratio) / Math.sqrt(stretch);
      reachKm += termKm * tangent;
      slopeKm += termKm / stretch;
    }
    if (!(distanceKm - reachKm > TOLERANCE_KM)) break;
    tangent += (distanceKm - reachKm) / slopeKm;
  }
  return tangent / Math.sqrt(1 + tangent * tangent) / fastestKmS;
}
