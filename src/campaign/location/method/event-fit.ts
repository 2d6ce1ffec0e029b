import { stepFrom, type Position } from '#core/geodesy';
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
  private readonly heldOriginS: number | null;

  constructor(
    medium: Medium,
    readonly observations: Observations,
    heldTimeUs?: TimeUs,
  ) {
    const { legs, rows, referenceUs } = observations;
    const count = rows.length;
    const block = new Float64Array(5 * count);
    this.fan = medium.fan(legs);
    this.weights = block.subarray(0, count);
    this.residualsS = block.subarray(count, 2 * count);
    this.eastSPerKm = block.subarray(2 * count, 3 * count);
    this.northSPerKm = block.subarray(3 * count, 4 * count);
    this.downSPerKm = block.subarray(4 * count);
    rows.forEach(({ weight }, row) => (this.weights[row] = weight));
    this.heldOriginS = heldTimeUs === undefined ? null : secondsBetween(referenceUs, heldTimeUs);
  }

  evaluate(position: Position): Trial {
    const { fan, weights, residualsS, eastSPerKm, northSPerKm, downSPerKm } = this;
    const { legs, rows } = this.observations;
    fan.trace(position);
    // Weighted sums over the rows that hold the origin time, to solve for it and remove it.
    let total = 0, residual = 0, east = 0, north = 0, down = 0; // prettier-ignore
    for (let row = 0; row < rows.length; row++) {
      const { leg, minusLeg, observedS } = rows[row];
      residualsS[row] = observedS - fan.timeS[leg] - legs[leg].delayS;
      eastSPerKm[row] = fan.eastSPerKm[leg];
      northSPerKm[row] = fan.northSPerKm[leg];
      downSPerKm[row] = fan.downSPerKm[leg];
      if (minusLeg >= 0) {
        residualsS[row] += fan.timeS[minusLeg] + legs[minusLeg].delayS;
        eastSPerKm[row] -= fan.eastSPerKm[minusLeg];
        northSPerKm[row] -= fan.northSPerKm[minusLeg];
        downSPerKm[row] -= fan.downSPerKm[minusLeg];
        continue;
      }
      const weight = weights[row];
      total += weight;
      residual += weight * residualsS[row];
      east += weight * eastSPerKm[row];
      north += weight * northSPerKm[row];
      down += weight * downSPerKm[row];
    }
    const share = this.heldOriginS === null && total > 0 ? 1 / total : 0;
    const originS = this.heldOriginS ?? residual * share;
    let misfit = 0, ee = 0, en = 0, nn = 0, ez = 0, nz = 0, zz = 0, re = 0, rn = 0, rz = 0; // prettier-ignore
    for (let row = 0; row < rows.length; row++) {
      const timed = rows[row].minusLeg < 0 ? 1 : 0;
      const r = (residualsS[row] -= timed * originS);
      const e = eastSPerKm[row] - timed * east * share;
      const n = northSPerKm[row] - timed * north * share;
      const z = downSPerKm[row] - timed * down * share;
      const w = weights[row];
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
      const levelKm = Math.sqrt(step.eastKm ** 2 + step.northKm ** 2);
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
        if (Math.abs(downKm) < Math.hypot(level.eastKm, level.northKm)) damping = stiffer;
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
