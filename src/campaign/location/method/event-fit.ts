import { columns } from '#core/columns';
import { lengthKm, stepFrom, type Position } from '#core/geodesy';
import type { Hypocentre } from '#core/origin';
import { clamp } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import type { Medium, RayFan } from '../../travel-time/method/medium';
import { NormalEquations, type Step } from './normal-equations';
import type { Observations } from './observations';

export const DEEPEST_KM = 700;
const LONGEST_STEP_KM = 100;

/** A trial hypocentre, with the origin time that suits it best. */
export type Trial = Readonly<{
  position: Position;
  /** After the observations' reference time. */
  originS: number;
  /** Σ w r². */
  misfit: number;
  normal: NormalEquations;
}>;

export type Refinement = Readonly<{
  /** Equal limits hold the depth. */
  shallowestKm: number;
  deepestKm?: number;
  isEpicentreHeld?: boolean;
  toleranceKm?: number;
  maxSteps?: number;
  /** It also ends when a step promises to take less than this share off the misfit. */
  leastGain?: number;
}>;

/** The same limits, with a wider tolerance and fewer steps. */
export function loosened(limits: Refinement, toleranceKm: number, maxSteps: number): Refinement {
  const { shallowestKm, deepestKm, isEpicentreHeld } = limits;
  return { shallowestKm, deepestKm, isEpicentreHeld, toleranceKm, maxSteps };
}

export function atDepth(depthKm: number, isEpicentreHeld = false): Refinement {
  return { shallowestKm: depthKm, deepestKm: depthKm, isEpicentreHeld };
}

export function moved(from: Position, { eastKm, northKm, downKm }: Step): Position {
  const { latitude, longitude } =
    eastKm === 0 && northKm === 0 ? from : stepFrom(from, eastKm, northKm);
  return { latitude, longitude, depthKm: from.depthKm + downKm };
}

/** One event's misfit as a function of its hypocentre. Arrays have an entry for each row. */
export class EventFit {
  readonly fan: RayFan;
  /** Begin as the rows' own; a caller may reweigh them between evaluations. */
  readonly weights: Float64Array;
  /** Of the last evaluation, as are the derivatives of the computed times. */
  readonly residualsS: Float64Array;
  readonly eastSPerKm: Float64Array;
  readonly northSPerKm: Float64Array;
  readonly downSPerKm: Float64Array;
  /** Observed, less the delays. */
  private readonly targetsS: Float64Array;
  /** 1 for a row that holds the origin time, and 0 for an S−P. */
  private readonly timed: Float64Array;
  /** Each row is the time of the leg in its place, as is usual, so the fan's arrays serve as they are. */
  private readonly isLegByLeg: boolean;
  private readonly timesS: Float64Array;
  private readonly heldOriginS: number | null;

  constructor(
    medium: Medium,
    readonly observations: Observations,
    heldTimeUs?: TimeUs,
  ) {
    const { legs, rows, referenceUs } = observations;
    this.fan = medium.fan(legs);
    [this.weights, this.residualsS, this.targetsS, this.timed] = columns(4, rows.length);
    this.isLegByLeg = this.takeRows() && rows.length === legs.length;
    [this.timesS, this.eastSPerKm, this.northSPerKm, this.downSPerKm] = this.isLegByLeg
      ? arraysOf(this.fan)
      : columns(4, rows.length);
    this.heldOriginS = heldTimeUs === undefined ? null : secondsBetween(referenceUs, heldTimeUs);
  }

  /** Whether each row is the time of the leg in its place. */
  private takeRows(): boolean {
    const { weights, targetsS, timed } = this;
    const { legs, rows } = this.observations;
    let isLegByLeg = true;
    for (let row = 0; row < rows.length; row++) {
      const { leg, minusLeg, observedS, weight } = rows[row];
      weights[row] = weight;
      targetsS[row] = observedS - legs[leg].delayS + (minusLeg < 0 ? 0 : legs[minusLeg].delayS);
      timed[row] = minusLeg < 0 ? 1 : 0;
      isLegByLeg &&= leg === row && minusLeg < 0;
    }
    return isLegByLeg;
  }

  evaluate(position: Position): Trial {
    this.fan.trace(position);
    if (!this.isLegByLeg) this.gatherRows();
    return this.sumRows(position);
  }

  /** It calls nothing, so the engine compiles it early and once. */
  private sumRows(position: Position): Trial {
    const { weights, residualsS, targetsS, timed, timesS, eastSPerKm, northSPerKm, downSPerKm } =
      this;
    const count = weights.length;
    // Weighted sums over the rows that hold the origin time, to solve for it and remove it.
    let total = 0, residual = 0, east = 0, north = 0, down = 0; // prettier-ignore
    for (let row = 0; row < count; row++) {
      const weight = weights[row] * timed[row];
      total += weight;
      residual += weight * (targetsS[row] - timesS[row]);
      east += weight * eastSPerKm[row];
      north += weight * northSPerKm[row];
      down += weight * downSPerKm[row];
    }
    const share = this.heldOriginS === null && total > 0 ? 1 / total : 0;
    const originS = this.heldOriginS === null ? residual * share : +this.heldOriginS;
    east *= share;
    north *= share;
    down *= share;
    let misfit = 0, ee = 0, en = 0, nn = 0, ez = 0, nz = 0, zz = 0, re = 0, rn = 0, rz = 0; // prettier-ignore
    for (let row = 0; row < count; row++) {
      const isTimed = timed[row];
      const r = targetsS[row] - timesS[row] - isTimed * originS;
      const e = eastSPerKm[row] - isTimed * east;
      const n = northSPerKm[row] - isTimed * north;
      const z = downSPerKm[row] - isTimed * down;
      const w = weights[row];
      residualsS[row] = r;
      misfit += w * r * r;
      ee += w * e * e;
      en += w * e * n;
      nn += w * n * n;
      ez += w * e * z;
      nz += w * n * z;
      zz += w * z * z;
      re += w * r * e;
      rn += w * r * n;
      rz += w * r * z;
    }
    const normal = new NormalEquations();
    normal.ee = ee;
    normal.en = en;
    normal.nn = nn;
    normal.ez = ez;
    normal.nz = nz;
    normal.zz = zz;
    normal.re = re;
    normal.rn = rn;
    normal.rz = rz;
    return { position, originS, misfit, normal };
  }

  private gatherRows(): void {
    const { rows } = this.observations;
    const byRow = [this.timesS, this.eastSPerKm, this.northSPerKm, this.downSPerKm];
    arraysOf(this.fan).forEach((byLeg, part) => {
      for (let row = 0; row < rows.length; row++) {
        const { leg, minusLeg } = rows[row];
        byRow[part][row] = byLeg[leg] - (minusLeg < 0 ? 0 : byLeg[minusLeg]);
      }
    });
  }

  /**
   * Geiger's (1912) method with Levenberg's damping, down to the nearest minimum. Depth has a
   * damping of its own, so a kink at an interface does not stop the epicentre from settling.
   * The arrays are left as they are at the result.
   */
  refine(start: Position, limits: Refinement): Trial & { isConverged: boolean } {
    const { shallowestKm, deepestKm = DEEPEST_KM, toleranceKm = 0.002, maxSteps = 60 } = limits;
    let best = this.evaluate({
      latitude: start.latitude,
      longitude: start.longitude,
      depthKm: clamp(start.depthKm, shallowestKm, deepestKm),
    });
    let last = best;
    let damping = 0;
    let depthReachKm = 10;
    let isConverged = false;
    for (let count = 0; count < maxSteps && !isConverged; count++) {
      const { normal, position } = best;
      const levelDamping = limits.isEpicentreHeld ? Infinity : damping;
      const wantedKm = clamp(normal.depthStepKm(levelDamping, 0), -depthReachKm, depthReachKm);
      const downKm = clamp(position.depthKm + wantedKm, shallowestKm, deepestKm) - position.depthKm;
      const step = normal.stepAtDepth(downKm, levelDamping);
      const levelKm = lengthKm(step);
      isConverged = Math.max(levelKm, Math.abs(downKm)) < toleranceKm;
      isConverged ||= normal.gain(step) < (limits.leastGain ?? -Infinity) * best.misfit;
      if (isConverged) break;
      // Damping near this value halves a step along the weakest direction, and spares the other.
      const softest = normal.gain(normal.stepAtDepth(0, damping)) / (levelKm * levelKm + 1e-12);
      const stiffer = Math.max(4 * damping, softest, 1e-9);
      if (levelKm > LONGEST_STEP_KM) {
        damping = stiffer;
        depthReachKm = Math.max(Math.abs(downKm) / 2, toleranceKm);
        continue;
      }
      last = this.evaluate(moved(position, step));
      const success = (best.misfit - last.misfit) / normal.gain(step);
      if (last.misfit < best.misfit) best = last;
      if (success > 0.25) {
        damping /= 4;
        depthReachKm = Math.max(depthReachKm, 2 * Math.abs(downKm));
      } else {
        depthReachKm = Math.min(depthReachKm, Math.max(Math.abs(downKm) / 3, toleranceKm / 2));
        const level = normal.stepAtDepth(0, levelDamping);
        if (Math.abs(downKm) < lengthKm(level)) damping = stiffer;
      }
    }
    if (last !== best) this.evaluate(best.position);
    return {
      position: best.position,
      originS: best.originS,
      misfit: best.misfit,
      normal: best.normal,
      isConverged,
    };
  }

  hypocentre({ position, originS }: Trial): Hypocentre {
    const { latitude, longitude, depthKm } = position;
    return {
      timeUs: addSeconds(this.observations.referenceUs, originS),
      latitude,
      longitude,
      depthKm,
    };
  }
}

function arraysOf({ timeS, eastSPerKm, northSPerKm, downSPerKm }: RayFan): Float64Array[] {
  return [timeS, eastSPerKm, northSPerKm, downSPerKm];
}
