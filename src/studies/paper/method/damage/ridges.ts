import type { Swings } from '../envelope/swings';
import { boxMean, runsWhere, wholeNumbers, type Run } from '../geometry/series';
import type { Surroundings } from './surroundings';

/** Half the distance from one ridge of a finger to the next. */
const HALF_RIDGE_MM = 0.22;
/** Ridges are looked for this near the line, and averaged over this much to either side. */
const [REACH_MM, SMOOTH_MM] = [5, 1.5];
/** Of the cells between the lines, those on a ridge or in a furrow. */
const LEAST_SHARE = 0.12;

/** Where a finger has left its ridges. They cross the swings, whose own strokes are upright. */
export function findRidges(swings: Swings, { isBetweenLines }: Surroundings): Run[] {
  const { ribbon, restRow, cellsPerMm } = swings;
  const { columns, rows, ink, noise, liftRows } = ribbon;
  const half = Math.max(1, Math.round(HALF_RIDGE_MM * cellsPerMm));
  const reach = Math.min(restRow - half, Math.round(REACH_MM * cellsPerMm));
  const between = wholeNumbers(restRow - reach, restRow + reach).filter((row) =>
    [-half, 0, half].every((by) => isBetweenLines[row + by]),
  );
  const least = Math.max(0.1, 2.5 * noise);
  const isRidged = (cell: number): boolean => {
    const [above, below] = [ink[cell] - ink[cell - half], ink[cell] - ink[cell + half]];
    return Math.min(above, below) > least || Math.max(above, below) < -least;
  };
  const counts = wholeNumbers(0, columns - 1).map((column) => {
    const first = column * rows + Math.round(liftRows[column]);
    return between.filter((row) => isRidged(first + row)).length;
  });
  const smooth = boxMean(counts, Math.round(SMOOTH_MM * cellsPerMm));
  return runsWhere(columns, (column) => smooth[column] > LEAST_SHARE * between.length).filter(
    ({ first, end }) => end - first > 2 * SMOOTH_MM * cellsPerMm,
  );
}
