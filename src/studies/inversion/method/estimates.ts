import { sum } from '#core/statistics';
import { dot, symmetricIndex } from './cholesky';
import type { Prior } from './prior';

/** How well one unknown is known. The errors are null where it was not solved for. */
export type Estimate = Readonly<{
  /** The scatter that noise in the readings causes. It falls to 0 with the resolution. */
  error: number | null;
  /** That, with what the start's own error leaves in the answer. It grows as resolution falls. */
  posteriorError: number | null;
  resolution: number;
}>;

/** One unknown's diagonal entries, in units of the data's variance. */
export type Spread = Readonly<{
  resolution: number;
  /** Of P N P. */
  noise: number;
  /** Of P Θ P, by the group of unknowns whose start is at fault. With `noise` they sum to P. */
  fromStart: number[];
}>;

/** The unknowns of one kind, which are neighbours in the list: from the first to before the last. */
export type Group = readonly [from: number, to: number];

/** `inverse` is P = (N + Θ)⁻¹, and R = P N = I − P Θ. */
export function spreadsOf(inverse: Float64Array, prior: Prior, groups: readonly Group[]): Spread[] {
  const response = new Float64Array(prior.dampings.length);
  return Array.from(response, (_, row) => {
    for (let other = 0; other < response.length; other++)
      response[other] = inverse[symmetricIndex(row, other)];
    const pulled = prior.times(response);
    const fromStart = groups.map(([from, to]) => dot(response, from, pulled, from, to - from));
    const resolution = Math.min(1, Math.max(0, 1 - pulled[row]));
    return { resolution, noise: Math.max(0, response[row] - sum(fromStart)), fromStart };
  });
}

/**
 * By how much the start's variance exceeds what the damping takes it to be, to judge by the
 * unknowns that the data moved; at least 1. If the damping is right, their penalty over the data's
 * variance is near Σ R, and each further unit of the start's variance adds about Σ R².
 */
export function startExcess(penalty: number, resolutions: readonly number[]): number {
  const sensitivity = sum(resolutions.map((resolution) => resolution ** 2));
  return sensitivity > 0 ? 1 + Math.max(0, penalty - sum(resolutions)) / sensitivity : 1;
}
