import { boxMean, runsWhere, type Run } from '../geometry/series';
import { cellsIn } from '../track/track';
import { bareCells, gapOf } from './footing';
import { looseInk } from './loose-ink';
import type { Found } from './search';

/** All in stroke widths. */
const LONGEST_GAP = 2.5;
const LONGEST_RIDE = 5;
const WIDEST_STROKE = 4.5;
/** In squares of a stroke's width: this much loose ink raises a doubt, which lasts while there is the second. */
const LOOSE_INK = { raises: 3, keeps: 1 };

export type Reason = 'lost' | 'shared' | 'merged' | 'unexplained';
export type Doubt = Run & Readonly<{ reason: Reason }>;

export function because(reason: Reason, runs: readonly Run[]): Doubt[] {
  return runs.map((run) => ({ ...run, reason }));
}

/** The columns of a patch in which its path is a guess. */
export function findDoubts(found: Found): Doubt[] {
  return [
    ...because('lost', lostRuns(found)),
    ...because('shared', sharedRuns(found)),
    ...because('merged', mergedRuns(found)),
    ...because('unexplained', unexplainedRuns(found)),
  ];
}

/** The total of the values within `reach` of each. */
function totalsAround(values: ArrayLike<number>, reach: number): Float32Array {
  return boxMean(values, reach).map((mean) => mean * (2 * reach + 1));
}

/** Where the path crosses bare paper. */
function lostRuns({ patch, strokes, path }: Found): Run[] {
  const reach = cellsIn(2, patch);
  const bare = totalsAround(bareCells(patch, strokes, path), reach);
  return runsWhere(patch.columns, (at) => bare[at] > gapOf(LONGEST_GAP, patch), reach);
}

/** Where it runs along another line. */
function sharedRuns({ patch, taken, path }: Found): Run[] {
  const isShared = (at: number): boolean => taken[at * patch.rows + path.exit[at]] === 1;
  return runsWhere(patch.columns, isShared, 1).filter(
    ({ first, end }) => end - first > LONGEST_RIDE * patch.strokeWidth,
  );
}

/** Where it lies in ink that is wider and taller than any stroke: any path through that would do. */
function mergedRuns({ patch, strokes, taken, path }: Found): Run[] {
  const { columns, rows } = patch;
  const { smooth, slowInk } = strokes;
  const [beside, beyond] = [cellsIn(1.5, patch), cellsIn(1.2, patch)];
  const isSolid = (column: number): boolean => {
    const centre = column * rows + ((path.entry[column] + path.exit[column]) >> 1);
    const level = Math.max(0.7 * slowInk, 0.55 * smooth[centre]);
    for (let cell = centre - beside * rows; cell <= centre + beside * rows; cell += rows) {
      if (![-beyond, 0, beyond].every((by) => smooth[cell + by] > level)) return false;
    }
    return !taken[centre];
  };
  const solid = Uint8Array.from(path.exit, (_, column) => Number(isSolid(column)));
  const shares = boxMean(solid, cellsIn(WIDEST_STROKE, patch));
  return runsWhere(columns, (column) => shares[column] > 0.2);
}

/** Where ink that no line owns comes up to it. */
function unexplainedRuns(found: Found): Run[] {
  const { columns, strokeWidth, lineWidth } = found.patch;
  const cells = totalsAround(looseInk(found), cellsIn(3, found.patch));
  const loose = cells.map((count) => count / (strokeWidth * lineWidth));
  return runsWhere(columns, (column) => loose[column] > LOOSE_INK.keeps).filter(({ first, end }) =>
    loose.subarray(first, end).some((area) => area > LOOSE_INK.raises),
  );
}
