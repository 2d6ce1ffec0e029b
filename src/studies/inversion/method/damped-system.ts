import type { InversionSettings } from '#core/inversion-settings';
import { mean, sum } from '#core/statistics';
import { Cholesky, rowStart, symmetricIndex, symmetricMatrix } from './cholesky';
import { constrainedInverse, solveConstrained, type Constraint } from './constraints';
import { orderConstraints, withoutSlowLayers } from './no-slow-layers';
import type { NormalEquations } from './normal-equations';
import { varianceInflation } from './shared-error';
import { WAVES, type Unknowns } from './unknowns';
import { waveWeighing } from './wave-variance';

/** How far a starting model is taken to lie from the truth. They set the automatic damping. */
const PRIOR_VELOCITY_KM_S = 0.2;
const PRIOR_CORRECTION_S = 0.2;
/** No reading is believed to be better than this, so exact times still get some damping. */
const LEAST_PICK_ERROR_S = 0.002;
/** Of the diagonal: more than the rounding errors of separation, so that no damping is still solvable. */
const RIDGE = 1e-10;

/** The equations at one model. `misfitS2` is Σ w r² over the events that they hold. */
export type Linearisation = Readonly<{
  values: number[];
  equations: NormalEquations;
  misfitS2: number;
}>;

export type Estimate = Readonly<{ error: number | null; resolution: number }>;

export function fixedColumns(unknowns: Unknowns, settings: InversionSettings): Set<number> {
  const { fixedVp, fixedVs, solveCorrections, referenceStation } = settings;
  const reference =
    referenceStation === null ? -1 : unknowns.stationCodes.indexOf(referenceStation);
  return new Set([
    ...unknowns.fixedByModel(),
    ...fixedVp.map((region) => unknowns.velocity('P', region)),
    ...fixedVs.map((region) => unknowns.velocity('S', region)),
    ...(solveCorrections ? [] : WAVES.flatMap((wave) => unknowns.corrections(wave))),
    ...(reference < 0 ? [] : [unknowns.correction('P', reference)]),
  ]);
}

/**
 * Damped least squares about the starting model m₀: minimises Σ w r² + Σ θ² (m − m₀)² over the
 * unknowns that are not fixed and that some ray touches. Damping the departure, and not each step,
 * gives an answer that does not drift with more iterations, and that R and C describe.
 */
export class DampedSystem {
  /** θ² on velocities. */
  readonly damping: number;
  readonly varianceInflation: number;
  private readonly correctionDamping: number;
  private readonly fixed: Set<number>;
  /** The columns solved for; the system's own indices count along this list. */
  private readonly free: number[];

  constructor(
    private readonly unknowns: Unknowns,
    private readonly settings: InversionSettings,
    private readonly startValues: readonly number[],
    private readonly at: Linearisation,
  ) {
    const { rays, degreesOfFreedom, neighbours } = at.equations;
    this.fixed = fixedColumns(unknowns, settings);
    this.free = [...rays.keys()].filter((column) => rays[column] > 0 && !this.fixed.has(column));
    // The stochastic inverse: θ² = σ²(data) / σ²(model) (Aki and Lee 1976, J. Geophys. Res. 81, 4381).
    const varianceS2 = Math.max(
      at.misfitS2 / Math.max(1, degreesOfFreedom),
      LEAST_PICK_ERROR_S ** 2,
    );
    const readingsEach = mean(rays.slice(unknowns.velocityCount).filter((count) => count > 0));
    this.varianceInflation = varianceInflation(neighbours, readingsEach);
    this.damping =
      settings.damping ?? (this.varianceInflation * varianceS2) / PRIOR_VELOCITY_KM_S ** 2;
    this.correctionDamping = varianceS2 / PRIOR_CORRECTION_S ** 2;
  }

  /** Σ θ² (m − m₀)². */
  penaltyS2(values: readonly number[]): number {
    return sum(
      this.free.map((at) => this.dampingOf(at) * (values[at] - this.startValues[at]) ** 2),
    );
  }

  /**
   * The change of each unknown that minimises the linearised misfit; null if there is none.
   * `caution` is Marquardt's: extra damping of this step alone, in multiples of the matrix's scale.
   */
  step(caution: number): number[] | null {
    const { values, equations } = this.at;
    const gradient = Float64Array.from(
      this.free,
      (at) => equations.gradient[at] - this.dampingOf(at) * (values[at] - this.startValues[at]),
    );
    const order = this.settings.allowSlowLayers
      ? []
      : orderConstraints(this.unknowns, values, new Set(this.free), this.fixed);
    const factor = this.factor(caution);
    const constraints = this.inOwnIndices([...this.zeroMeans(), ...order]);
    const solution = factor && solveConstrained(factor, gradient, constraints);
    if (!solution) return null;
    const change = values.map(() => 0);
    this.free.forEach((column, index) => (change[column] = solution[index]));
    return change;
  }

  after(change: readonly number[]): number[] {
    const values = this.at.values.map((value, column) => value + change[column]);
    if (this.settings.allowSlowLayers) return values;
    return withoutSlowLayers(this.unknowns, values, new Set([...this.free, ...this.fixed]));
  }

  /** By how much Σ w r² would fall if times were linear in the model. */
  predictedGainS2(change: readonly number[]): number {
    const { matrix, gradient } = this.at.equations;
    let gainS2 = 0;
    for (const row of this.free) {
      let curved = 0;
      for (const column of this.free)
        curved += matrix[symmetricIndex(row, column)] * change[column];
      gainS2 += change[row] * (2 * gradient[row] - curved);
    }
    return gainS2;
  }

  /**
   * With P = (AᵀA + Θ)⁻¹, R = P AᵀA = I − PΘ and C = σ² R P = σ² (P − PΘP). The ban on slow
   * layers is left out of P: it is an assumption, and should not make errors look smaller.
   */
  appraise(): { estimates: Estimate[]; pickErrorS: number | null } {
    const estimates: Estimate[] = this.at.values.map(() => ({ error: null, resolution: 0 }));
    const factor = this.factor(0);
    if (!factor) return { estimates, pickErrorS: null };
    const means = this.zeroMeans();
    const inverse = constrainedInverse(factor, this.inOwnIndices(means));
    const dampings = this.free.map((column) => this.totalDampingOf(column, 0));
    const diagonal = this.free.map((_, index) => inverse[rowStart(index) + index]);
    const resolutions = diagonal.map((value, index) => Math.max(0, 1 - value * dampings[index]));
    const spare = this.at.equations.degreesOfFreedom - (sum(resolutions) - means.length);
    const pickErrorS = spare >= 1 ? Math.sqrt(this.at.misfitS2 / spare) : null;
    const byWave = waveWeighing(this.at, this.free, inverse);
    this.free.forEach((column, row) => {
      const variance = dampings.reduce(
        (left, damping, other) => left - damping * inverse[symmetricIndex(row, other)] ** 2,
        diagonal[row],
      );
      const error =
        pickErrorS !== null && variance > 0
          ? pickErrorS * Math.sqrt(this.varianceInflation * byWave(row, variance))
          : null;
      estimates[column] = { error, resolution: resolutions[row] };
    });
    return { estimates, pickErrorS };
  }

  private dampingOf(column: number): number {
    return column < this.unknowns.velocityCount ? this.damping : this.correctionDamping;
  }

  private totalDampingOf(column: number, caution: number): number {
    const diagonal = Math.abs(this.at.equations.matrix[rowStart(column) + column]);
    const isVelocity = column < this.unknowns.velocityCount;
    const priorScale = isVelocity ? PRIOR_VELOCITY_KM_S : PRIOR_CORRECTION_S;
    const stepDamping = (caution * this.at.misfitS2) / priorScale ** 2;
    return this.dampingOf(column) + stepDamping + RIDGE * (1 + diagonal);
  }

  private factor(caution: number): Cholesky | null {
    const { free } = this;
    const matrix = symmetricMatrix(free.length);
    for (let row = 0, at = 0; row < free.length; row++) {
      const start = rowStart(free[row]);
      for (let column = 0; column <= row; column++) {
        matrix[at++] = this.at.equations.matrix[start + free[column]];
      }
      matrix[at - 1] += this.totalDampingOf(free[row], caution);
    }
    return Cholesky.factor(matrix, free.length);
  }

  /** A delay common to all stations cannot be told from later origin times, so none is allowed. */
  private zeroMeans(): Constraint[] {
    if (this.settings.referenceStation !== null) return [];
    const free = new Set(this.free);
    return WAVES.map((wave) => this.unknowns.corrections(wave).filter((at) => free.has(at)))
      .filter((columns) => columns.length > 0)
      .map((columns) => ({ terms: columns.map((at) => [at, 1]), bound: 0, isEquality: true }));
  }

  private inOwnIndices(constraints: Constraint[]): Constraint[] {
    const indexOf = new Map(this.free.map((column, index) => [column, index]));
    return constraints.map((each) => ({
      ...each,
      terms: each.terms.map(([column, factor]) => [indexOf.get(column)!, factor]),
    }));
  }
}
