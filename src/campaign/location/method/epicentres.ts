import {
  centroid,
  distanceKm,
  lengthKm,
  offsetBetween,
  stepFrom,
  type Epicentre,
  type Position,
} from '#core/geodesy';
import { clamp } from '#core/statistics';
import { bearingsFrom, largestGap } from './bearings';
import type { EventFit, Refinement, Trial } from './event-fit';
import { distinctMinima, isInRange, type Minimum } from './minima';
import type { Observations } from './observations';

export const TRIAL_DEPTH_KM = 10;
const RING_STARTS = 8;
/** The grid in the vertical plane towards an outside event; ranges are in radii of the network. */
const PLANE_DEPTHS_KM = [1, 4, 8, 14, 22, 32, 50];
const PLANE_RANGES = [0.6, 1, 1.4, 2, 2.7, 3.5, 4.5, 6, 9, 14];
const MAX_EPICENTRES = 3;

/** An event that its stations surround has one epicentre and a smooth misfit; others need more search. */
export type Starts = Readonly<{ minima: Minimum[]; isSurrounded: boolean }>;

/**
 * The distinct minima reached from beside the earliest station and, unless that one is well
 * surrounded, from all around: seen from one side, an event has mirror images, and its distance
 * trades against its depth.
 */
export function findEpicentres(fit: EventFit, limits: Refinement, held?: Epicentre): Starts {
  const rough = { ...limits, toleranceKm: 0.05, maxSteps: 30 };
  const at = (epicentre: Epicentre, depthKm = TRIAL_DEPTH_KM): Position => ({
    ...epicentre,
    depthKm: clamp(depthKm, limits.shallowestKm, limits.deepestKm ?? Infinity),
  });
  if (held) return { minima: [fit.refine(at(held), rough)], isSurrounded: false };
  const descend = (start: Position): Minimum => {
    // Depth waits for the epicentre, or it would soak up the error of a far start.
    const level = {
      shallowestKm: start.depthKm,
      deepestKm: start.depthKm,
      toleranceKm: 1,
      maxSteps: 20,
    };
    return fit.refine(fit.refine(start, level).position, rough);
  };
  const sites = sitesByArrival(fit);
  const first = descend(at(stepFrom(sites[0], 0.3, 0.2)));
  if (sites.length >= 6 && isSurrounded(fit, first)) return { minima: [first], isSurrounded: true };

  const centre = centroid(sites);
  const radiusKm = Math.max(2, ...sites.map((site) => distanceKm(centre, site)));
  const towards = (angle: number, km: number): Epicentre =>
    stepFrom(centre, km * Math.sin(angle), km * Math.cos(angle));
  const ring = Array.from({ length: RING_STARTS }, (_, index) =>
    at(towards((2 * Math.PI * index) / RING_STARTS, (index % 2 ? 3 : 1.2) * radiusKm)),
  );
  const around = distinctMinima([first, ...[at(centre), ...ring].map(descend)], 2);
  const offset = offsetBetween(centre, around[0].position);
  const angle = Math.atan2(offset.eastKm, offset.northKm);
  const rangesKm = [...PLANE_RANGES.map((radii) => radii * radiusKm), lengthKm(offset)];
  const inPlane = PLANE_DEPTHS_KM.map((depthKm) => {
    const trials = rangesKm.map((km) =>
      fit.evaluate(at(towards(angle, Math.min(km, 600)), depthKm)),
    );
    return descend(
      trials.reduce((best, trial) => (trial.misfit < best.misfit ? trial : best)).position,
    );
  });
  const minima = distinctMinima(
    [...around, ...inPlane].filter((minimum) => isInRange(fit, minimum)),
    2,
  );
  const rivals = minima.filter(({ misfit }) => misfit < 4 * minima[0].misfit + 0.05);
  // The best few often share one valley, so the most remote rival is followed too.
  const remoteKm = ({ position }: Minimum): number => distanceKm(position, rivals[0].position);
  const remote = rivals.slice(MAX_EPICENTRES).sort((a, b) => remoteKm(b) - remoteKm(a));
  return {
    minima: [...rivals.slice(0, MAX_EPICENTRES), ...remote.slice(0, 1)],
    isSurrounded: false,
  };
}

export type Weighed = Readonly<{ observations: Observations; weights: ArrayLike<number> }>;

/** The positions of the stations in use, the one that the waves reached first in front. */
export function sitesByArrival({ observations: { legs, rows }, weights }: Weighed): Position[] {
  const used = rows.filter((_, row) => weights[row] > 0);
  // P times rank stations best; S times, and then S−P, stand in where there is none.
  const rank = ({ leg, minusLeg }: (typeof rows)[number]): number =>
    minusLeg >= 0 ? 2 : legs[leg].wave === 'S' ? 1 : 0;
  used.sort((a, b) => rank(a) - rank(b) || a.observedS - b.observedS);
  return [...new Set(used.map(({ leg }) => legs[leg].receiver))];
}

function isSurrounded(fit: EventFit, { position }: Trial): boolean {
  const used = bearingsFrom(position, fit.observations).filter((_, row) => fit.weights[row] > 0);
  return largestGap(used.map(({ azimuthDeg }) => azimuthDeg)).widthDeg < 170;
}
