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
import { coverageAt, type Weighed } from './bearings';
import { atDepth, loosened, type EventFit, type Refinement, type Trial } from './event-fit';
import { distinctMinima, isInRange, type Minimum } from './minima';

export const TRIAL_DEPTH_KM = 10;
/** Fewer stations than this do not surround an event well, whatever their gap. */
export const SURROUNDING_SITES = 6;
const RING_STARTS = 8;
/** The grid in the vertical plane towards an outside event; ranges are in radii of the network. */
const PLANE_DEPTHS_KM = [1, 4, 8, 14, 22, 32, 50];
const PLANE_RANGES = [0.6, 1, 1.4, 2, 2.7, 3.5, 4.5, 6, 9, 14];
const MAX_EPICENTRES = 3;
/** Longer than the readings of one event ever spread. */
const RANK_STEP_S = 1e5;

/** An event that its stations surround has one epicentre and a smooth misfit; others need more search. */
export type Starts = Readonly<{ minima: Minimum[]; isSurrounded: boolean }>;

/**
 * The distinct minima reached from beside the earliest station and, unless that one is well
 * surrounded, from all around: seen from one side, an event has mirror images, and its distance
 * trades against its depth.
 */
export function findEpicentres(
  fit: EventFit,
  firstSites: readonly Position[],
  limits: Refinement,
  held?: Epicentre,
): Starts {
  if (held) return { minima: [roughly(fit, startAt(held, limits), limits)], isSurrounded: false };
  const first = descendBeside(fit, firstSites[0], limits);
  if (firstSites.length >= SURROUNDING_SITES && isSurrounded(fit, first))
    return { minima: [first], isSurrounded: true };
  return { minima: searchAround(fit, first, limits), isSurrounded: false };
}

/** Right under a station its time has no slope, so the start is a little to one side. */
export function descendBeside(fit: EventFit, site: Epicentre, limits: Refinement): Minimum {
  return descend(fit, startAt(stepFrom(site, 0.3, 0.2), limits), limits);
}

function startAt(
  { latitude, longitude }: Epicentre,
  limits: Refinement,
  depthKm = TRIAL_DEPTH_KM,
): Position {
  return {
    latitude,
    longitude,
    depthKm: clamp(depthKm, limits.shallowestKm, limits.deepestKm ?? Infinity),
  };
}

function roughly(fit: EventFit, start: Position, limits: Refinement): Minimum {
  return fit.refine(start, loosened(limits, 0.05, 30));
}

/** Depth waits for the epicentre, or it would soak up the error of a far start. */
function descend(fit: EventFit, start: Position, limits: Refinement): Minimum {
  return roughly(fit, fit.refine(start, loosened(atDepth(start.depthKm), 1, 20)).position, limits);
}

function searchAround(fit: EventFit, first: Minimum, limits: Refinement): Minimum[] {
  const at = (epicentre: Epicentre, depthKm?: number): Position =>
    startAt(epicentre, limits, depthKm);
  const sites = sitesByArrival(fit);
  const centre = centroid(sites);
  const radiusKm = Math.max(2, ...sites.map((site) => distanceKm(centre, site)));
  const towards = (angle: number, km: number): Epicentre =>
    stepFrom(centre, km * Math.sin(angle), km * Math.cos(angle));
  const ring = Array.from({ length: RING_STARTS }, (_, index) =>
    at(towards((2 * Math.PI * index) / RING_STARTS, (index % 2 ? 3 : 1.2) * radiusKm)),
  );
  const reached = [at(centre), ...ring].map((start) => descend(fit, start, limits));
  const around = distinctMinima([first, ...reached], 2);
  const offset = offsetBetween(centre, around[0].position);
  const angle = Math.atan2(offset.eastKm, offset.northKm);
  const rangesKm = [...PLANE_RANGES.map((radii) => radii * radiusKm), lengthKm(offset)];
  const inPlane = PLANE_DEPTHS_KM.map((depthKm) => {
    const trials = rangesKm.map((km) =>
      fit.evaluate(at(towards(angle, Math.min(km, 600)), depthKm)),
    );
    const { position } = trials.reduce((best, trial) =>
      trial.misfit < best.misfit ? trial : best,
    );
    return descend(fit, position, limits);
  });
  const minima = distinctMinima(
    [...around, ...inPlane].filter((minimum) => isInRange(fit, minimum)),
    2,
  );
  const rivals = minima.filter(({ misfit }) => misfit < 4 * minima[0].misfit + 0.05);
  // The best few often share one valley, so the most remote rival is followed too.
  const remoteKm = ({ position }: Minimum): number => distanceKm(position, rivals[0].position);
  const remote = rivals.slice(MAX_EPICENTRES).sort((a, b) => remoteKm(b) - remoteKm(a));
  return [...rivals.slice(0, MAX_EPICENTRES), ...remote.slice(0, 1)];
}

/** The positions of the stations in use, or of the `most` first, in the order that the waves reached them. */
export function sitesByArrival(
  { observations: { legs, rows }, weights }: Weighed,
  most = Infinity,
): Position[] {
  const sites: Position[] = [];
  const orders: number[] = [];
  for (let row = 0; row < rows.length; row++) {
    if (!(weights[row] > 0)) continue;
    const { leg, minusLeg, observedS } = rows[row];
    const { wave, receiver } = legs[leg];
    // P times rank stations best; S times, and then S−P, stand in where there is none.
    const order = observedS + RANK_STEP_S * (minusLeg >= 0 ? 2 : wave === 'S' ? 1 : 0);
    if (sites.length === most && order >= orders[most - 1]) continue;
    let at = sites.indexOf(receiver);
    if (at >= 0 && orders[at] <= order) continue;
    if (at < 0) at = Math.min(sites.length, most - 1);
    for (; at > 0 && orders[at - 1] > order; at--) {
      sites[at] = sites[at - 1];
      orders[at] = orders[at - 1];
    }
    sites[at] = receiver;
    orders[at] = order;
  }
  return sites;
}

function isSurrounded(fit: EventFit, { position }: Trial): boolean {
  return coverageAt(position, fit).gapDeg < 170;
}
