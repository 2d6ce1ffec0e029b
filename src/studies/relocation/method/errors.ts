import { groupBy } from '#core/lists';
import { Random } from '#core/random';
import { offsetBetween, type Position } from '#core/geodesy';
import { rootMeanSquare } from '#core/statistics';
import { UNKNOWNS, type Link } from './equations';
import type { Solver } from './solver';
import { WeightedSystem } from './weighted-system';

export const RESAMPLINGS = 20;
/** So many lightly damped steps stand for all that one kind of time led, and reach as far. */
const STEPS = 2;
const LEAST_SHARE = 3e-4;
const SWEEPS = 10;
/** Jacobi's iteration swings between the two sides of a pair unless its steps are shortened. */
const RELAXATION = 0.6;
/** Loose, as the second step takes up what the first has left. */
const TOLERANCE = 0.008;
/** Rays are resampled among those of their wave and of like weight, in this many steps from 0 to 1. */
const WEIGHT_CLASSES = 4;

/**
 * The covariance of each event about its cluster's centroid, 4 × 4 and row by row.
 *
 * A wrong pick is in every pair of its event, so drawing residuals row by row would give errors
 * several times too small. They are reduced to one for each ray, and those are drawn. Each drawing is
 * then relocated, linearly, from a start as far off as the real ones were: what damping leaves of
 * that start is part of the error.
 */
export function resampledCovariances(
  solver: Solver,
  starts: readonly Position[],
  report: (fraction: number) => void,
): Float64Array[] {
  const { equations, isFree, positions } = solver;
  const random = new Random(2000);
  const links = solver.liveLinks();
  const systemOf = (weights: Float32Array, own: readonly Link[]): WeightedSystem => {
    const kept = new Float32Array(weights.length);
    for (const { from, to } of own) kept.set(weights.subarray(from, to), from);
    return new WeightedSystem(equations, kept, isFree);
  };
  const steps = solver.leads.flatMap(({ weights, reach }) => {
    const system = systemOf(weights, tellingLinks(links, weights, positions.length));
    return Array.from({ length: STEPS }, () => ({ system, damping: Math.sqrt(STEPS / reach) }));
  });
  const noises = solver.leads.map(({ leader }) => {
    const own = links.filter(({ kind }) => kind === leader);
    return { kind: leader, pools: residualPools(solver, systemOf(solver.weights, own)) };
  });
  const shifts = solver.clusters.map((members) =>
    members.map((event) => {
      const { eastKm, northKm } = offsetBetween(positions[event], starts[event]);
      const downKm = starts[event].depthKm - positions[event].depthKm;
      return [eastKm, northKm, downKm, -solver.laterS[event]];
    }),
  );

  const covariances = positions.map(() => new Float64Array(UNKNOWNS * UNKNOWNS));
  const noiseS = {
    catalogue: new Float64Array(equations.rayCount),
    correlation: new Float64Array(equations.rayCount),
  };
  const delaysS = new Float64Array(equations.rayCount);
  const residualS = new Float64Array(equations.residualS.length);
  const { firstRay, secondRay } = equations;
  for (let drawing = 0; drawing < RESAMPLINGS; drawing++) {
    report(drawing / RESAMPLINGS);
    const sign = (): number => (random.uniform() < 0.5 ? -1 : 1);
    for (const { kind, pools } of noises)
      for (const { rays, valuesS } of pools)
        for (const ray of rays) noiseS[kind][ray] = sign() * random.choice(valuesS);
    const error = new Float64Array(isFree.length);
    solver.clusters.forEach((members, cluster) => {
      for (const event of members) {
        const [shift, way] = [random.choice(shifts[cluster]), sign()];
        for (let axis = 0, at = UNKNOWNS * event; axis < UNKNOWNS; axis++, at++)
          error[at] = isFree[at] * way * shift[axis];
      }
    });
    for (const { system, damping } of steps) {
      equations.delaysOf(error, delaysS);
      for (const { kind, from, to } of links) {
        const own = noiseS[kind];
        for (let row = from; row < to; row++) {
          const first = firstRay[row];
          const second = secondRay[row];
          residualS[row] = own[first] - own[second] - (delaysS[first] - delaysS[second]);
        }
      }
      system.solve(residualS, damping, TOLERANCE).x.forEach((step, at) => (error[at] += step));
    }
    solver.keepCentroids(error);
    covariances.forEach((covariance, event) => {
      const at = UNKNOWNS * event;
      for (let cell = 0; cell < covariance.length; cell++)
        covariance[cell] += (error[at + (cell >> 2)] * error[at + (cell & 3)]) / RESAMPLINGS;
    });
  }
  return covariances;
}

/** Those that weigh something for either of their events. Beside correlations, most picks do not. */
function tellingLinks(links: readonly Link[], weights: Float32Array, eventCount: number): Link[] {
  const totals = new Float64Array(eventCount);
  const own = links.map(({ first, second, from, to }) => {
    const squares = (to - from) * rootMeanSquare(weights.subarray(from, to)) ** 2;
    totals[first] += squares;
    totals[second] += squares;
    return squares;
  });
  return links.filter(
    ({ first, second }, at) => own[at] > LEAST_SHARE * Math.min(totals[first], totals[second]),
  );
}

type Pool = Readonly<{ rays: number[]; valuesS: number[] }>;

/** The residuals of rays that are alike, each enlarged by what the fit has taken from it. */
function residualPools({ equations }: Solver, system: WeightedSystem): Pool[] {
  const { rows, firstRay, secondRay, weight, rayWeight } = system;
  const [ownS, pulls, counts, priors] = [0, 1, 2, 3].map(() => new Float64Array(rayWeight.length));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    pulls.fill(0);
    for (let at = 0; at < rows.length; at++) {
      const leftS = equations.residualS[rows[at]] - ownS[firstRay[at]] + ownS[secondRay[at]];
      pulls[firstRay[at]] += weight[at] ** 2 * leftS;
      pulls[secondRay[at]] -= weight[at] ** 2 * leftS;
    }
    for (let ray = 0; ray < ownS.length; ray++)
      if (rayWeight[ray] > 0) ownS[ray] += (RELAXATION * pulls[ray]) / rayWeight[ray];
  }
  for (const rays of [firstRay, secondRay]) {
    for (let at = 0; at < rows.length; at++) {
      counts[rays[at]]++;
      priors[rays[at]] += equations.priorWeight[rows[at]];
    }
  }
  const used = equations.legs.flatMap((legs, event) => {
    const own = legs
      .map(({ wave }, leg) => ({ wave, ray: equations.rayStarts[event] + leg }))
      .filter(({ ray }) => counts[ray] > 0);
    const byFit = own.length / Math.max(own.length - UNKNOWNS, 1);
    return own.map(({ wave, ray }) => ({
      ray,
      likeness: wave + Math.round((WEIGHT_CLASSES * priors[ray]) / counts[ray]),
      valueS: ownS[ray] * Math.sqrt(byFit * (1 + 1 / counts[ray])),
    }));
  });
  return [...groupBy(used, ({ likeness }) => likeness).values()].map((alike) => ({
    rays: alike.map(({ ray }) => ray),
    valuesS: alike.map(({ valueS }) => valueS),
  }));
}
