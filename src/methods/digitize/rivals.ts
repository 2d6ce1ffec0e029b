import { extent } from '#core/statistics';
import type { CellPath } from './best-path';
import { isOnSteepStroke, type OwnBand, type PathCosts } from './path-costs';
import type { Ribbon } from './ribbon';
import { boxMean, runsWhere, type Run } from './series';

/** In stroke widths: how far to each side strokes are counted, and how much is more than a scratch or a mark. */
const [REACH, MOST_LEFT_OVER] = [12, 16];

/**
 * Where steep strokes that the path has not used lie among those that it has. Two lines swing
 * through each other there, and the path may have changed from one to the other.
 */
export function findRivals(
  { columns, rows, strokeWidth }: Ribbon,
  costs: PathCosts,
  { entry, exit }: CellPath,
  own: OwnBand | null,
): Run[] {
  const [near, reach] = [0.7, REACH].map((widths) => Math.ceil(widths * strokeWidth));
  const rowsWithin = (column: number, by: number): [number, number] => {
    const [first, end] = [Math.max(0, column - by), column + by + 1];
    return extent([entry[first], ...exit.subarray(first, end)]);
  };
  const leftOver = Array.from(exit, (_, column) => {
    const [usedTop, usedBottom] = rowsWithin(column, near);
    const swing = rowsWithin(column, reach >> 1);
    const [top, bottom] = own ? extent([...swing, Math.round(own.restRow(column))]) : swing;
    let count = 0;
    for (let row = top; row <= bottom; row++) {
      const isUsed = row > usedTop - 2 * strokeWidth && row < usedBottom + 2 * strokeWidth;
      if (!isUsed && isOnSteepStroke(costs, column * rows + row)) count++;
    }
    return count;
  });
  const around = boxMean(leftOver, reach);
  const isRivalled = (column: number): boolean =>
    around[column] * (2 * reach + 1) > MOST_LEFT_OVER * strokeWidth;
  return runsWhere(columns, isRivalled);
}
