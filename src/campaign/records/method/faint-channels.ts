import type { Problem } from '#core/problem';
import { faultProblems } from './fault-messages';

/** Radiation and site set the components of real sensors apart by up to about ten times. */
const MOST_RATIO = 30;

/**
 * A sensor's broken component still records its amplifier's noise and some crosstalk, so its samples
 * do not show it. The others do. Both sizes are of ground motion, in one unit.
 */
export function faintFault(id: string, size: number, largestSize: number): Problem | null {
  return size * MOST_RATIO < largestSize ? faultProblems.faint(id, largestSize / size) : null;
}
