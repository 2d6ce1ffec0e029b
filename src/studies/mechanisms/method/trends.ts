import { axesOf, type FocalMechanism } from '#core/double-couple';

/** A steeper axis has no trend to speak of. */
export const STEEPEST_PLUNGE_DEG = 45;

/** The trends of the P or T axes that are fit for a rose: not steep, and of quality A to C. */
export function trendsDeg(solutions: readonly FocalMechanism[], axis: 'p' | 't'): number[] {
  return solutions
    .filter(({ quality }) => quality !== 'D')
    .map((solution) => axesOf(solution)[axis])
    .filter(({ plungeDeg }) => plungeDeg <= STEEPEST_PLUNGE_DEG)
    .map(({ trendDeg }) => trendDeg);
}
