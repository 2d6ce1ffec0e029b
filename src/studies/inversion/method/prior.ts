import type { Pair } from './block-ties';
import { symmetricIndex } from './cholesky';

/** Indices are those of the unknowns that are solved for. */
export type Ties = Readonly<{ levels: readonly (readonly number[])[]; pairs: readonly Pair[] }>;

/**
 * The matrix Θ of the penalty xᵀΘx on departures x from the start. Untied unknowns add θ² x² each.
 * Blocks add θ² (x − μ)², where μ is their level's own mean, and each pair its weight times
 * (x − x′)². Each μ is an unknown, damped as the level's most damped block is, and eliminated here.
 */
export class Prior {
  /** For each level, the sum of the dampings that bear on its μ. */
  private readonly totals: number[];

  constructor(
    readonly dampings: Float64Array,
    private readonly ties: Ties,
  ) {
    this.totals = ties.levels.map((level) => {
      const own = level.map((at) => dampings[at]);
      return own.reduce((total, damping) => total + damping, Math.max(Number.MIN_VALUE, ...own));
    });
  }

  /** Θ x. */
  times(x: Float64Array): Float64Array {
    const { dampings, ties, totals } = this;
    const product = new Float64Array(x.length);
    for (let at = 0; at < x.length; at++) product[at] = dampings[at] * x[at];
    ties.levels.forEach((level, index) => {
      const mean = level.reduce((total, at) => total + product[at], 0) / totals[index];
      for (const at of level) product[at] -= dampings[at] * mean;
    });
    for (const [a, b, weight] of ties.pairs) {
      const pull = weight * (x[a] - x[b]);
      product[a] += pull;
      product[b] -= pull;
    }
    return product;
  }

  addTo(matrix: Float64Array): void {
    const { dampings, ties, totals } = this;
    const add = (a: number, b: number, value: number): void => {
      matrix[symmetricIndex(a, b)] += value;
    };
    dampings.forEach((damping, at) => add(at, at, damping));
    ties.levels.forEach((level, index) => {
      for (const a of level)
        for (const b of level) if (b <= a) add(a, b, (-dampings[a] * dampings[b]) / totals[index]);
    });
    for (const [a, b, weight] of ties.pairs) {
      add(a, a, weight);
      add(b, b, weight);
      add(a, b, -weight);
    }
  }
}

/**
 * The prior of blocks that each have these dampings, with weights of pairs in multiples of them.
 * Blocks that are tied along a row share one block's damping: else a body that runs along the
 * strike would be damped once for each of its blocks, and fade.
 */
export function priorOfBlocks(
  dampings: Float64Array,
  levels: Ties['levels'],
  along: readonly Pair[],
  across: readonly Pair[],
): Prior {
  const runs = Array.from(dampings, (_, at) => [at]);
  for (const [a, b] of along) {
    if (runs[a] === runs[b]) continue;
    const joined = [...runs[a], ...runs[b]];
    for (const at of joined) runs[at] = joined;
  }
  const shared = dampings.map((damping, at) => damping / runs[at].length);
  const weighed = (pairs: readonly Pair[], by: Float64Array): Pair[] =>
    pairs.map(([a, b, weight]) => [a, b, weight * Math.min(by[a], by[b])]);
  return new Prior(shared, {
    levels,
    pairs: [...weighed(along, dampings), ...weighed(across, shared)],
  });
}
