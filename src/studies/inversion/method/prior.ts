import type { Pair } from './block-ties';
import { symmetricIndex } from './cholesky';

/** Indices are those of the unknowns that are solved for. */
export type Ties = Readonly<{
  levels: readonly (readonly number[])[];
  pairs: readonly Pair[];
  /** The variance of a level's mean, where that of a block about it is 1. */
  levelVariance: number;
}>;

/**
 * The matrix Θ of the penalty xᵀΘx on departures x from the start. Untied unknowns add θ² x² each.
 * Blocks add θ² (x − μ)², where μ is their level's own mean, and θ² λ (x − x′)² for each pair of
 * neighbours. Each μ is an unknown with a weak penalty of its own, and is eliminated here.
 */
export class Prior {
  /** θ of each unknown. */
  private readonly roots: Float64Array;

  constructor(
    readonly dampings: Float64Array,
    private readonly ties: Ties,
  ) {
    this.roots = dampings.map(Math.sqrt);
  }

  /** Θ x. */
  times(x: Float64Array): Float64Array {
    const { roots, ties } = this;
    const product = new Float64Array(x.length);
    for (let at = 0; at < x.length; at++) product[at] = roots[at] * x[at];
    const scaled = product.slice();
    for (const level of ties.levels) {
      const mean = this.shareOf(level) * level.reduce((total, at) => total + scaled[at], 0);
      for (const at of level) product[at] -= mean;
    }
    for (const [a, b, weight] of ties.pairs) {
      const pull = weight * (scaled[a] - scaled[b]);
      product[a] += pull;
      product[b] -= pull;
    }
    for (let at = 0; at < x.length; at++) product[at] *= roots[at];
    return product;
  }

  addTo(matrix: Float64Array): void {
    const { roots, ties } = this;
    const add = (a: number, b: number, weight: number): void => {
      matrix[symmetricIndex(a, b)] += weight * roots[a] * roots[b];
    };
    roots.forEach((_, at) => add(at, at, 1));
    for (const level of ties.levels) {
      const share = this.shareOf(level);
      for (const a of level) for (const b of level) if (b <= a) add(a, b, -share);
    }
    for (const [a, b, weight] of ties.pairs) {
      add(a, a, weight);
      add(b, b, weight);
      add(a, b, -weight);
    }
  }

  /** What each of a level's departures counts in the best μ. */
  private shareOf(level: readonly number[]): number {
    return 1 / (level.length + 1 / this.ties.levelVariance);
  }
}
