import { UNKNOWNS, type Equations } from './equations';
import { lsqr, type Operator, type Solution } from './lsqr';

/** A direction that the rays hardly see is scaled as if they had this slowness along it. */
const LEAST_SLOWNESS_S_PER_KM = 0.02;

/** The rows that have weight, as a sparse matrix whose columns are scaled to length 1. */
export class WeightedSystem implements Operator {
  readonly columns: number;
  /** Which of the equations each row is. */
  readonly rows: Int32Array;
  readonly firstRay: Int32Array;
  readonly secondRay: Int32Array;
  readonly weight: Float32Array;
  /** The sum of the squared weights on each ray. */
  readonly rayWeight: Float64Array;
  private readonly scale: Float64Array;
  private readonly move: Float64Array;
  private readonly delaysS: Float64Array;
  private readonly pulls: Float64Array;

  /** `isFree` has a 1 for each unknown that is solved for. */
  constructor(
    private readonly equations: Equations,
    weights: Float32Array,
    isFree: Uint8Array,
  ) {
    const { rayCount, rayStarts, slownessSPerKm } = equations;
    let count = 0;
    for (let row = 0; row < weights.length; row++) if (weights[row] > 0) count++;
    this.rows = new Int32Array(count);
    this.firstRay = new Int32Array(count);
    this.secondRay = new Int32Array(count);
    this.weight = new Float32Array(count);
    this.rayWeight = new Float64Array(rayCount);
    for (let row = 0, at = 0; at < count; row++) {
      if (!(weights[row] > 0)) continue;
      this.rayWeight[(this.firstRay[at] = equations.firstRay[row])] += weights[row] ** 2;
      this.rayWeight[(this.secondRay[at] = equations.secondRay[row])] += weights[row] ** 2;
      this.weight[at] = weights[row];
      this.rows[at++] = row;
    }
    this.columns = isFree.length;
    this.scale = Float64Array.from(isFree, (free, column) => {
      const [event, axis] = [Math.floor(column / UNKNOWNS), column % UNKNOWNS];
      let [total, squares] = [0, 0];
      for (let ray = rayStarts[event]; ray < rayStarts[event + 1]; ray++) {
        total += this.rayWeight[ray];
        squares += this.rayWeight[ray] * (axis < 3 ? slownessSPerKm[3 * ray + axis] ** 2 : 1);
      }
      const floor = total * LEAST_SLOWNESS_S_PER_KM ** 2;
      return free && total > 0 ? 1 / Math.sqrt(Math.max(squares, floor)) : 0;
    });
    this.move = new Float64Array(this.columns);
    this.delaysS = new Float64Array(rayCount);
    this.pulls = new Float64Array(rayCount);
  }

  /** The move of the events, in km and s, that best explains the residuals of the equations. */
  solve(residualS: Float64Array, damping: number, tolerance: number): Solution {
    const { rows, weight, scale } = this;
    const wanted = new Float64Array(rows.length);
    for (let at = 0; at < rows.length; at++) wanted[at] = weight[at] * residualS[rows[at]];
    const solution = lsqr(this, wanted, damping, tolerance);
    for (let column = 0; column < scale.length; column++) solution.x[column] *= scale[column];
    return solution;
  }

  sweep(v: Float64Array, keep: number, u: Float64Array, back: Float64Array): number {
    const { firstRay, secondRay, weight, scale, move, delaysS, pulls } = this;
    for (let column = 0; column < move.length; column++) move[column] = v[column] * scale[column];
    this.equations.delaysOf(move, delaysS);
    pulls.fill(0);
    let squares = 0;
    for (let at = 0; at < u.length; at++) {
      const first = firstRay[at];
      const second = secondRay[at];
      const value = weight[at] * (delaysS[first] - delaysS[second]) - keep * u[at];
      const pull = weight[at] * value;
      u[at] = value;
      squares += value * value;
      pulls[first] += pull;
      pulls[second] -= pull;
    }
    this.gather(back);
    return Math.sqrt(squares);
  }

  private gather(back: Float64Array): void {
    const { scale, pulls } = this;
    const { rayStarts, slownessSPerKm: slowness } = this.equations;
    for (let event = 0, at = 0; at < back.length; event++, at += UNKNOWNS) {
      let east = 0;
      let north = 0;
      let down = 0;
      let later = 0;
      for (let ray = rayStarts[event], end = rayStarts[event + 1]; ray < end; ray++) {
        const pull = pulls[ray];
        east += pull * slowness[3 * ray];
        north += pull * slowness[3 * ray + 1];
        down += pull * slowness[3 * ray + 2];
        later += pull;
      }
      back[at] = east * scale[at];
      back[at + 1] = north * scale[at + 1];
      back[at + 2] = down * scale[at + 2];
      back[at + 3] = later * scale[at + 3];
    }
  }
}
