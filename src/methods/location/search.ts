import { centroid, distanceKm, stepFrom, type Epicentre, type Position } from '#core/geodesy';
import { clamp } from '#core/statistics';
import { bearingsFrom, largestGap } from './bearings';
import { scanDepths, type DepthSample } from './depth-scan';
import type { EventFit, Refinement, Trial } from './event-fit';

export const TRIAL_DEPTH_KM = 10;
const RING_STARTS = 6;
const MAX_EPICENTRES = 3;
const MAX_DEPTH_STARTS = 4;

export type Minimum = Trial & Readonly<{ isConverged: boolean }>;
/** `minima` begins with the best. */
export type Search = Readonly<{ minima: Minimum[]; scan: DepthSample[] }>;

/**
 * The distinct minima reached from beside the earliest station and, unless that one is well
 * surrounded, from rings around the network: seen from one side, an event has mirror images.
 */
export function findEpicentres(
  fit: EventFit,
  limits: Refinement,
  heldEpicentre?: Epicentre,
): Minimum[] {
  const rough = { ...limits, toleranceKm: 0.05, maxSteps: 40 };
  const depthKm = clamp(TRIAL_DEPTH_KM, limits.shallowestKm, limits.deepestKm ?? Infinity);
  if (heldEpicentre) return [fit.refine({ ...heldEpicentre, depthKm }, rough)];
  const descend = (start: Epicentre): Minimum => {
    // Depth waits for the epicentre, or it would soak up the error of a far start.
    const level = { shallowestKm: depthKm, deepestKm: depthKm, toleranceKm: 1, maxSteps: 25 };
    return fit.refine(fit.refine({ ...start, depthKm }, level).position, rough);
  };
  const sites = sitesByArrival(fit);
  const first = descend(stepFrom(sites[0], 0.3, 0.2));
  if (sites.length >= 6 && isSurrounded(fit, first)) return [first];

  const centre = centroid(sites);
  const apertureKm = Math.max(2, ...sites.map((site) => distanceKm(centre, site)));
  const radiiKm = [
    1.2 * apertureKm,
    Math.min(Math.max(4 * apertureKm, distanceKm(centre, first.position)), 400),
  ];
  const starts = Array.from({ length: 2 * RING_STARTS }, (_, index) => {
    const [angle, radiusKm] = [(Math.PI * index) / RING_STARTS, radiiKm[index % 2]];
    return stepFrom(centre, radiusKm * Math.sin(angle), radiusKm * Math.cos(angle));
  });
  const minima = distinct([first, descend(centre), ...starts.map(descend)], 2);
  return minima
    .filter(({ misfit }) => misfit < 10 * minima[0].misfit + 0.2)
    .slice(0, MAX_EPICENTRES);
}

/** Scans depth beneath each start, and refines wherever the scan promises a rival minimum. */
export function searchDepths(
  fit: EventFit,
  starts: readonly Minimum[],
  depthsKm: readonly number[],
  limits: Refinement,
): Search {
  const isDepthHeld = limits.deepestKm === limits.shallowestKm;
  const searches = starts.map((start) => {
    const minima = [fit.refine(start.position, limits)];
    const scan = scanDepths(fit, minima[0], depthsKm, limits.isEpicentreHeld ?? false);
    const promises = isDepthHeld
      ? []
      : scan.map(({ promise }) => promise).sort((a, b) => a.misfit - b.misfit);
    const tried: Position[] = [];
    for (const { position, misfit } of promises) {
      const least = Math.min(...minima.map((minimum) => minimum.misfit));
      if (tried.length === MAX_DEPTH_STARTS || misfit > 1.1 * least) break;
      const known = [...tried, ...minima.map((minimum) => minimum.position)];
      if (known.some((other) => separationKm(other, position) < 0.3)) continue;
      tried.push(position);
      minima.push(fit.refine(position, limits));
    }
    return { minima: distinct(minima, 0.1), scan };
  });
  searches.sort((a, b) => a.minima[0].misfit - b.minima[0].misfit);
  return {
    minima: distinct(
      searches.flatMap(({ minima }) => minima),
      0.1,
    ),
    scan: searches[0].scan,
  };
}

export function separationKm(a: Position, b: Position): number {
  return Math.hypot(distanceKm(a, b), a.depthKm - b.depthKm);
}

/** The positions of the stations in use, the one that the waves reached first in front. */
export function sitesByArrival({ observations: { legs, rows }, weights }: EventFit): Position[] {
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

function distinct(minima: Minimum[], apartKm: number): Minimum[] {
  const kept: Minimum[] = [];
  for (const minimum of minima.sort((a, b) => a.misfit - b.misfit)) {
    if (kept.every(({ position }) => separationKm(position, minimum.position) > apartKm))
      kept.push(minimum);
  }
  return kept;
}
