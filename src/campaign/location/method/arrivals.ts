import { RAD_PER_DEG, type Position } from '#core/geodesy';
import { sum } from '#core/statistics';
import { bearingsFrom } from './bearings';
import type { EventFit } from './event-fit';
import type { Arrival } from './location';

/** `fit` must have been evaluated at `position`. */
export function listArrivals(fit: EventFit, position: Position): Arrival[] {
  const { fan, weights, observations } = fit;
  const { legs, rows } = observations;
  const bearings = bearingsFrom(position, observations);
  const meanWeight = sum(weights) / weights.filter((weight) => weight > 0).length;
  const computedS = (leg: number): number => (leg < 0 ? 0 : fan.timeS[leg] + legs[leg].delayS);
  return rows.map(({ reading, leg, minusLeg }, row) => {
    // First motions are read on P, so an S−P gives the angle of its P.
    const ray = minusLeg < 0 ? leg : minusLeg;
    const levelSPerKm = Math.sqrt(fan.eastSPerKm[ray] ** 2 + fan.northSPerKm[ray] ** 2);
    return {
      reading,
      station: legs[leg].station.code,
      phase: minusLeg < 0 ? legs[leg].wave : 'S-P',
      residualS: fit.residualsS[row],
      travelTimeS: computedS(leg) - computedS(minusLeg),
      weight: weights[row] && weights[row] / meanWeight,
      distanceKm: bearings[row].distanceKm,
      azimuthDeg: bearings[row].azimuthDeg,
      takeoffDeg: Math.atan2(levelSPerKm, -fan.downSPerKm[ray]) / RAD_PER_DEG,
    };
  });
}
