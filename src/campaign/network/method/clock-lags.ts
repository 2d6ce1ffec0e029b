import type { Holds } from '#core/origin';
import { dot, median } from '#core/statistics';
import type { EventFit } from '../../location/method/event-fit';

/** Under this share of its weight, moving the hypocentre mimics a station's clock too well. */
const LEAST_FREE_SHARE = 0.02;
const POLISHES = 4;

/** One event's equations about its hypocentre. Every array is scaled by the roots of the weights. */
export type LinearEvent = Readonly<{
  /** The station of each row; null for an S−P, which no clock affects. */
  stations: (string | null)[];
  /** Station and phase of each row. */
  paths: string[];
  roots: number[];
  residualsS: number[];
  /** Orthonormal: what a change of hypocentre and origin time can do to the residuals. */
  basis: number[][];
}>;

/** How late a station's readings are against all the others', and the weight of that figure. */
export type Lag = Readonly<{ lagS: number; weight: number }>;

/** By station and phase, the residual that is usual there. */
export type Statics = ReadonlyMap<string, number>;

/** `fit` must have been evaluated at the hypocentre. */
export function linearised(fit: EventFit, holds: Holds): LinearEvent {
  const { legs, rows } = fit.observations;
  const used = rows.flatMap((_, row) => (fit.weights[row] > 0 ? row : []));
  const roots = used.map((row) => Math.sqrt(fit.weights[row]));
  const scaled = (column: ArrayLike<number>): number[] =>
    used.map((row, at) => column[row] * roots[at]);
  const columns = [
    ...(holds.timeUs === undefined ? [rows.map(({ minusLeg }) => Number(minusLeg < 0))] : []),
    ...(holds.epicentre ? [] : [fit.eastSPerKm, fit.northSPerKm]),
    ...(holds.depthKm === undefined ? [fit.downSPerKm] : []),
  ];
  const basis: number[][] = [];
  for (const column of columns) {
    const left = unexplained(scaled(column), basis);
    const length = Math.sqrt(dot(left, left));
    if (length > 1e-4) basis.push(left.map((value) => value / length));
  }
  const ofRows = used.map((row) => ({ ...legs[rows[row].leg], isTimed: rows[row].minusLeg < 0 }));
  return {
    stations: ofRows.map(({ station, isTimed }) => (isTimed ? station.code : null)),
    paths: ofRows.map(({ station, wave, isTimed }) => `${isTimed ? wave : 'S-P'} ${station.code}`),
    roots,
    residualsS: scaled(fit.residualsS),
    basis,
  };
}

/** Median polish. Without it, a station would seem to step whenever a slow neighbour came or went. */
export function staticsOf(events: readonly LinearEvent[]): Statics {
  const statics = new Map<string, number>();
  for (let round = 0; round < POLISHES; round++) {
    const left = new Map<string, number[]>();
    for (const event of events) {
      leftOver(event, statics).forEach((value, row) => {
        const path = event.paths[row];
        (left.get(path) ?? left.set(path, []).get(path)!).push(value / event.roots[row]);
      });
    }
    for (const [path, values] of left) statics.set(path, (statics.get(path) ?? 0) + median(values));
  }
  return statics;
}

/**
 * For each station, the least-squares error of its clock when that is solved for with the
 * hypocentre: uᵀ(I − H) r / uᵀ(I − H) u, with u its rows and H the hat matrix. A plain residual
 * would show only the part of the error that the location has not absorbed.
 */
export function lagsOf(event: LinearEvent, statics: Statics): Map<string, Lag> {
  const { stations, roots, basis } = event;
  const left = leftOver(event, statics);
  const sums = new Map<string, { weight: number; pull: number; along: number[] }>();
  stations.forEach((station, row) => {
    if (station === null) return;
    const own = sums.get(station) ?? { weight: 0, pull: 0, along: basis.map(() => 0) };
    own.weight += roots[row] ** 2;
    own.pull += roots[row] * left[row];
    basis.forEach((column, at) => (own.along[at] += roots[row] * column[row]));
    sums.set(station, own);
  });
  const lags = new Map<string, Lag>();
  for (const [station, { weight, pull, along }] of sums) {
    const free = weight - dot(along, along);
    if (free > LEAST_FREE_SHARE * weight) lags.set(station, { lagS: pull / free, weight: free });
  }
  return lags;
}

function leftOver({ residualsS, paths, roots, basis }: LinearEvent, statics: Statics): number[] {
  const reduced = residualsS.map(
    (value, row) => value - roots[row] * (statics.get(paths[row]) ?? 0),
  );
  return unexplained(reduced, basis);
}

/** Overwrites the values with what the basis does not span. */
function unexplained(values: number[], basis: readonly number[][]): number[] {
  for (const column of basis) {
    const along = dot(values, column);
    for (let row = 0; row < values.length; row++) values[row] -= along * column[row];
  }
  return values;
}
