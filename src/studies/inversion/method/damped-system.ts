import type { InversionSettings } from '#core/inversion-settings';
import { mean, sum } from '#core/statistics';
import { tiesOf, type Pair } from './block-ties';
import { Cholesky, dot, rowStart, submatrix, symmetricIndex } from './cholesky';
import { constrainedInverse, solveConstrained, type Constraint } from './constraints';
import { spreadsOf, startExcess, type Estimate, type Group } from './estimates';
import { orderConstraints, withoutSlowLayers } from './no-slow-layers';
import type { NormalEquations } from './normal-equations';
import { priorOfBlocks, type Prior } from './prior';
import { varianceInflation } from './shared-error';
import { WAVES, type Unknowns } from './unknowns';
import { waveWeighing } from './wave-variance';

/** How far a starting model is taken to lie from the truth. They set the automatic damping. */
const PRIOR_VELOCITY_KM_S = 0.2;
const PRIOR_CORRECTION_S = 0.2;
/** Blocks start from layers, and a slab or a basin is this far from its level. So may the level's mean be. */
const PRIOR_BLOCK_KM_S = 0.6;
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
 * Damped least squares about the starting model m₀: minimises Σ w r² + (m − m₀)ᵀ Θ (m − m₀) over the
 * unknowns that are not fixed and that some ray touches. Damping the departure, and not each step,
 * gives an answer that does not drift with more iterations, and that R and C describe.
 */
export class DampedSystem {
  /** θ² on velocities; where slowness is damped, its mean over them. */
  readonly damping: number;
  readonly varianceInflation: number;
  private readonly prior: Prior;
  /** The least variance of the start, in (km/s)², times θ². It is 0 unless θ² was given. */
  private readonly leastStartS2: number;
  private readonly fixed: Set<number>;
  /** The columns solved for; the system's own indices count along this list. */
  private readonly free: number[];
  private readonly indexOf: Map<number, number>;
  /** The columns of each level of blocks, and then of each row, for each wave. */
  private readonly kin: number[][];

  constructor(
    private readonly unknowns: Unknowns,
    private readonly settings: InversionSettings,
    private readonly startValues: readonly number[],
    private readonly at: Linearisation,
    movesAsStrips = false,
  ) {
    const { rays, degreesOfFreedom, neighbours } = at.equations;
    this.fixed = fixedColumns(unknowns, settings);
    this.free = [...rays.keys()].filter((column) => rays[column] > 0 && !this.fixed.has(column));
    this.indexOf = new Map(this.free.map((column, index) => [column, index]));
    // The stochastic inverse: θ² = σ²(data) / σ²(model) (Aki and Lee 1976, J. Geophys. Res. 81, 4381).
    const varianceS2 = Math.max(
      at.misfitS2 / Math.max(1, degreesOfFreedom),
      LEAST_PICK_ERROR_S ** 2,
    );
    const readingsEach = mean(rays.slice(unknowns.velocityCount).filter((count) => count > 0));
    this.varianceInflation = varianceInflation(neighbours, readingsEach);
    const sharedS2 = this.varianceInflation * varianceS2;

    const { slownessDamping } = settings;
    const ties = tiesOf(unknowns.shape.blocks, settings, movesAsStrips);
    const own = (columns: number[]): number[] =>
      columns.flatMap((column) => this.indexOf.get(column) ?? []);
    const columnsOf = (groups: number[][]): number[][] =>
      WAVES.flatMap((wave) =>
        groups.map((group) => group.map((one) => unknowns.velocity(wave, one))),
      );
    this.kin = columnsOf([...ties.levels, ...ties.rows]);
    const ownPairs = (pairs: Pair[]): Pair[] =>
      WAVES.flatMap((wave) =>
        pairs.flatMap(([one, other, weight]): Pair[] => {
          const ends = own([unknowns.velocity(wave, one), unknowns.velocity(wave, other)]);
          return ends.length === 2 ? [[ends[0], ends[1], weight]] : [];
        }),
      );

    const priorKmS = ties.levels.length > 0 ? PRIOR_BLOCK_KM_S : PRIOR_VELOCITY_KM_S;
    const common = settings.damping ?? sharedS2 / priorKmS ** 2;
    // A heavy θ² steadies the answer, but does not make the start any better known.
    this.leastStartS2 = slownessDamping ? 0 : (settings.damping ?? 0) * priorKmS ** 2;
    const dampings = Float64Array.from(this.free, (column) => {
      if (column >= unknowns.velocityCount) return varianceS2 / PRIOR_CORRECTION_S ** 2;
      // A change dv is one of −dv / v² in slowness.
      return slownessDamping ? (sharedS2 * slownessDamping) / at.values[column] ** 4 : common;
    });
    const ofVelocities = dampings.subarray(0, this.groups()[1][1]);
    this.damping = slownessDamping && ofVelocities.length > 0 ? mean(ofVelocities) : common;
    this.prior = priorOfBlocks(
      dampings,
      columnsOf(ties.levels).map(own),
      ownPairs(ties.along),
      ownPairs(ties.across),
    );
  }

  penaltyS2(values: readonly number[]): number {
    const departures = this.departures(values);
    return dot(departures, 0, this.prior.times(departures), 0, departures.length);
  }

  /**
   * The change of each unknown that minimises the linearised misfit; null if there is none.
   * `caution` is Marquardt's: extra damping of this step alone, in multiples of the matrix's scale.
   */
  step(caution: number): number[] | null {
    const factor = this.factor(caution);
    return factor && this.stepBy(factor);
  }

  private stepBy(factor: Cholesky): number[] | null {
    const { values, equations } = this.at;
    const gradient = this.prior
      .times(this.departures(values))
      .map((pull, index) => equations.gradient[this.free[index]] - pull);
    const order = this.settings.allowSlowLayers
      ? []
      : orderConstraints(this.unknowns, values, new Set(this.free), this.fixed);
    const constraints = this.inOwnIndices([...this.zeroMeans(), ...order]);
    const solution = solveConstrained(factor, gradient, constraints);
    if (!solution) return null;
    const change = values.map(() => 0);
    this.free.forEach((column, index) => (change[column] = solution[index]));
    return change;
  }

  after(change: readonly number[]): number[] {
    const values = this.at.values.map((value, column) => value + change[column]);
    this.carryUncrossed(values);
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
   * With P = (AᵀA + Θ)⁻¹, noise causes a covariance of σ² (P − PΘP), and the start's own error one
   * of σ² PΘP: together the posterior σ² P (Tarantola 2005, Inverse Problem Theory, chapter 3).
   * The way from `values` to the equations' minimum counts too, as a run may stop short of it.
   * The ban on slow layers is left out of P: it is an assumption, and should not make errors look
   * smaller.
   */
  appraise(values: readonly number[] = this.at.values): {
    estimates: Estimate[];
    pickErrorS: number | null;
  } {
    const { equations, misfitS2 } = this.at;
    const estimates = values.map((): Estimate => ({
      error: null,
      posteriorError: null,
      resolution: 0,
    }));
    const factor = this.factor(0);
    if (!factor) return { estimates, pickErrorS: null };
    const means = this.zeroMeans();
    const inverse = constrainedInverse(factor, this.inOwnIndices(means));
    const groups = this.groups();
    const spreads = spreadsOf(inverse, this.prior, groups);
    const resolutions = spreads.map(({ resolution }) => resolution);
    const spare = equations.degreesOfFreedom - (sum(resolutions) - means.length);
    const pickErrorS = spare >= 1 ? Math.sqrt(misfitS2 / spare) : null;
    const varianceS2 = this.varianceInflation * (pickErrorS ?? 0) ** 2;
    // The damping rests on this floor, so the start's error must too.
    const startS2 = Math.max(varianceS2, this.varianceInflation * LEAST_PICK_ERROR_S ** 2);
    const best = this.stepBy(factor)?.map((change, at) => this.at.values[at] + change) ?? values;
    const departures = this.departures(values).map(
      (departure, row) => departure + best[this.free[row]] - values[this.free[row]],
    );
    const pulls = this.prior.times(departures);
    const excesses = groups.map(([from, to], group) =>
      startExcess(
        dot(departures, from, pulls, from, to - from) / startS2,
        resolutions.slice(from, to),
        group < WAVES.length ? Math.max(1, this.leastStartS2 / startS2) : 1,
      ),
    );
    const byWave = waveWeighing(this.at, this.free, inverse);
    spreads.forEach(({ resolution, noise, fromStart }, row) => {
      const fromNoise = varianceS2 * byWave(row, noise);
      const column = this.free[row];
      const leftOfStart = startS2 * sum(fromStart.map((part, at) => part * excesses[at]));
      const whole = fromNoise + leftOfStart + (best[column] - values[column]) ** 2;
      const isKnown = pickErrorS !== null && noise > 0;
      estimates[column] = {
        error: isKnown ? Math.sqrt(fromNoise) : null,
        posteriorError: pickErrorS !== null && whole > 0 ? Math.sqrt(whole) : null,
        resolution,
      };
    });
    return { estimates, pickErrorS };
  }

  /** Vp, Vs and the corrections, among the columns solved for. */
  private groups(): Group[] {
    const { regionCount, velocityCount, size } = this.unknowns;
    const [p, s, all] = [regionCount, velocityCount, size].map(
      (end) => this.free.filter((column) => column < end).length,
    );
    return [
      [0, p],
      [p, s],
      [s, all],
    ];
  }

  /** m − m₀. Where slowness is damped it is that of slowness, in km/s at this model's velocity. */
  private departures(values: readonly number[]): Float64Array {
    const { startValues, settings, unknowns, at } = this;
    return Float64Array.from(this.free, (column) =>
      settings.slownessDamping && column < unknowns.velocityCount
        ? (1 / startValues[column] - 1 / values[column]) * at.values[column] ** 2
        : values[column] - startValues[column],
    );
  }

  /** Blocks that no ray crosses keep in step with their row or level, or they would stand out as bodies. */
  private carryUncrossed(values: number[]): void {
    const { indexOf, fixed, at } = this;
    for (const group of this.kin) {
      const crossed = group.filter((column) => indexOf.has(column));
      if (crossed.length === 0) continue;
      const ratio = mean(crossed.map((column) => values[column] / at.values[column]));
      for (const column of group)
        if (!indexOf.has(column) && !fixed.has(column)) values[column] = ratio * at.values[column];
    }
  }

  private factor(caution: number): Cholesky | null {
    const { free } = this;
    const matrix = submatrix(this.at.equations.matrix, free);
    for (let row = 0; row < free.length; row++) {
      const diagonal = rowStart(row) + row;
      const isVelocity = free[row] < this.unknowns.velocityCount;
      const priorScale = isVelocity ? PRIOR_VELOCITY_KM_S : PRIOR_CORRECTION_S;
      const stepDamping = (caution * this.at.misfitS2) / priorScale ** 2;
      matrix[diagonal] += stepDamping + RIDGE * (1 + Math.abs(matrix[diagonal]));
    }
    this.prior.addTo(matrix);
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
    return constraints.map((each) => ({
      ...each,
      terms: each.terms.map(([column, factor]) => [this.indexOf.get(column)!, factor]),
    }));
  }
}
