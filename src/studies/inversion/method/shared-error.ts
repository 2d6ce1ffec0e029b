import { clamp } from '#core/statistics';

/** Over readings of one wave at one station for two neighbouring events: Σ r r′, Σ (r² + r′²)/2, and their count. */
export type PairSums = { productS2: number; powerS2: number; pairs: number };

/** Less correlation than this may come from the error of the travel times themselves. */
const IGNORED_CORRELATION = 0.1;
/** Kish's factor takes all of a station's readings as alike; only those of nearby events are. */
export const MAX_INFLATION = 20;

/**
 * Structure that the model cannot describe gives neighbouring events like residuals, and many
 * readings then say less than their number suggests. Variances grow by Kish's (1965, Survey
 * Sampling) design effect 1 + (m − 1) ρ, for m readings of a wave at a station with correlation ρ.
 * It is 1 for independent errors: ρ counts only beyond twice its own standard error.
 */
export function varianceInflation(
  { productS2, powerS2, pairs }: PairSums,
  readingsEach: number,
): number {
  if (!(powerS2 > 0)) return 1;
  const correlation = productS2 / powerS2 - Math.max(IGNORED_CORRELATION, 2 / Math.sqrt(pairs));
  return clamp(1 + (readingsEach - 1) * correlation, 1, MAX_INFLATION);
}
