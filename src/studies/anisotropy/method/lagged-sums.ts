import { RAD_PER_DEG } from '#core/geodesy';
import { delaySamples } from '#core/signal/resample';
import { indexAt, type Motion, type Window } from './motion';

/** Delays are whole numbers of quarter samples. */
const PHASES = 4;
const MAX_DELAYS = 160;
/** Interpolation reads this many samples to each side. */
const KERNEL_REACH = 16;
export const DIRECTIONS = 180;

const [COS, SIN] = [Math.cos, Math.sin].map((part) =>
  Float64Array.from({ length: DIRECTIONS }, (_, degrees) => part(degrees * RAD_PER_DEG)),
);

/** For each delay and whole degree, at `delay * DIRECTIONS + degrees`. */
export type Surfaces = Readonly<{
  delayStepS: number;
  delayCount: number;
  /** The eigenvalues of the covariance of the corrected fast and slow traces. */
  minor: Float64Array;
  major: Float64Array;
  correlation: Float64Array;
}>;

/** Running sums over time: of n, e, n², e² and ne, or of the four products across a delay. */
type Sums = Float64Array[];

/**
 * Running sums of the horizontals' products at every trial delay, from which the covariance in any
 * window and direction follows in a few steps. The fast trace is read in the window and the slow
 * one later, so that no trial delay pushes the fast wave out.
 */
export class LaggedSums {
  readonly delayStepS: number;
  readonly delayCount: number;
  private readonly first: number;
  private readonly quartersPerStep: number;
  private readonly own: Sums[];
  private readonly across: Sums[];

  constructor(
    private readonly motion: Motion,
    span: Window,
    maxDelayS: number,
  ) {
    const quarters = Math.floor(maxDelayS * motion.samplingRateHz * PHASES + 1e-6);
    this.quartersPerStep = Math.max(1, Math.ceil(quarters / MAX_DELAYS));
    this.delayStepS = this.quartersPerStep / PHASES / motion.samplingRateHz;
    this.delayCount = Math.floor(quarters / this.quartersPerStep) + 1;
    this.first = Math.max(0, indexAt(motion, span.fromS) - KERNEL_REACH);
    const count = indexAt(motion, span.toS) - this.first;
    const length = count + Math.ceil(quarters / PHASES) + KERNEL_REACH;
    const phases = Array.from({ length: PHASES }, (_, phase) =>
      [motion.north, motion.east].map((series) => {
        const part = new Float64Array(length);
        part.set(series.subarray(this.first, this.first + length));
        return phase === 0 ? part : delaySamples(part, -phase / PHASES);
      }),
    );
    const ones = new Float64Array(length).fill(1);
    this.own = phases.map(([n, e]) =>
      [
        [n, ones],
        [e, ones],
        [n, n],
        [e, e],
        [n, e],
      ].map(([a, b]) => runningSum(a, b, 0, length)),
    );
    const [n, e] = phases[0];
    this.across = Array.from({ length: this.delayCount }, (_, step) => {
      const lag = step * this.quartersPerStep;
      const [laterN, laterE] = phases[lag % PHASES];
      return [
        [n, laterN],
        [n, laterE],
        [e, laterN],
        [e, laterE],
      ].map(([a, b]) => runningSum(a, b, Math.floor(lag / PHASES), count));
    });
  }

  surfaces({ fromS, toS }: Window): Surfaces {
    const { delayCount, delayStepS } = this;
    const [from, to] = [fromS, toS].map((timeS) => indexAt(this.motion, timeS) - this.first);
    const means = (sums: Sums, shift: number): number[] =>
      sums.map((running) => (running[to + shift] - running[from + shift]) / (to - from));
    const [minor, major, correlation] = [0, 1, 2].map(
      () => new Float64Array(delayCount * DIRECTIONS),
    );
    const [n, e, nn, ee, ne] = means(this.own[0], 0);
    for (let step = 0; step < delayCount; step++) {
      const lag = step * this.quartersPerStep;
      const [n2, e2, nn2, ee2, ne2] = means(this.own[lag % PHASES], Math.floor(lag / PHASES));
      const [nN, nE, eN, eE] = means(this.across[step], 0);
      for (let degrees = 0; degrees < DIRECTIONS; degrees++) {
        const c = COS[degrees];
        const s = SIN[degrees];
        const fastMean = c * n + s * e;
        const slowMean = c * e2 - s * n2;
        const fast = c * c * nn + s * s * ee + 2 * c * s * ne - fastMean * fastMean;
        const slow = s * s * nn2 + c * c * ee2 - 2 * c * s * ne2 - slowMean * slowMean;
        const cross = c * c * nE - s * s * eN + c * s * (eE - nN) - fastMean * slowMean;
        const half = (fast - slow) / 2;
        const radius = Math.sqrt(half * half + cross * cross);
        const at = step * DIRECTIONS + degrees;
        minor[at] = Math.max(0, (fast + slow) / 2 - radius);
        major[at] = (fast + slow) / 2 + radius;
        correlation[at] = fast * slow > 0 ? cross / Math.sqrt(fast * slow) : 0;
      }
    }
    return { delayStepS, delayCount, minor, major, correlation };
  }
}

function runningSum(a: Float64Array, b: Float64Array, shift: number, count: number): Float64Array {
  const sums = new Float64Array(count + 1);
  for (let index = 0; index < count; index++)
    sums[index + 1] = sums[index] + a[index] * b[index + shift];
  return sums;
}
