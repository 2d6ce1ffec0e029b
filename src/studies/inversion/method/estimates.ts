import { sum } from '#core/statistics';
import { dot, symmetricIndex } from './cholesky';
import type { Prior } from './prior';

/** How well one unknown is known. The errors are null where it was not solved for. */
export type Estimate = Readonly<{
  /** The scatter that noise in the readings causes. It falls to 0 with the resolution. */
  error: number | null;
  /** That, with what the start's own error and an early stop leave. It grows as resolution falls. */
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
 * unknowns that the data moved; at least `least`. If the damping is right, their penalty over the
 * data's variance is near Σ R, and each further unit of the start's variance adds about Σ R².
 * So few unknowns may show it that Student's t applies, with (Σ R)² / Σ R² degrees of freedom
 * (Satterthwaite 1946, Biometrics Bull. 2, 110).
 */
export function startExcess(penalty: number, resolutions: readonly number[], least = 1): number {
  const sensitivity = sum(resolutions.map((resolution) => resolution ** 2));
  if (!(sensitivity > 0)) return least;
  const resolved = sum(resolutions);
  const shown = 1 + (penalty - resolved) / sensitivity;
  return least + Math.max(0, shown - least) * studentWidening(resolved ** 2 / sensitivity) ** 2;
}

/** Student's t over the normal deviate at two errors, by Fisher's series in 1 / freedom. */
function studentWidening(freedom: number): number {
  return 1 + 5 / 4 / freedom + 49 / 32 / freedom ** 2 + 183 / 128 / freedom ** 3;
}
