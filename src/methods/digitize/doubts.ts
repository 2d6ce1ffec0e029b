import type { CellPath } from './best-path';
import { FLAT } from './flat-lines';
import type { OwnBand, PathCosts } from './path-costs';
import { strokeLevel, type Ribbon } from './ribbon';
import { findRivals } from './rivals';
import { boxMean, runsWhere, wholeNumbers, type Run } from './series';

/** All in stroke widths. */
const LONGEST_GAP = 2.5;
const LONGEST_RIDE = 6;
const WIDEST_STROKE = 4.5;

export type Doubts = Readonly<{
  /** Columns where the path is a guess, for any of the reasons. */
  unsure: Run[];
  /** Those of them where it has no ink under it. */
  lost: Run[];
}>;

/**
 * A path is unsure where it crosses bare paper, where it rides a level line that is not its own,
 * where it tangles with another line, and where strokes have merged, so that any path through them would do.
 */
export function findDoubts(
  ribbon: Ribbon,
  costs: PathCosts,
  path: CellPath,
  own: OwnBand | null,
): Doubts {
  const { columns, rows, strokeWidth } = ribbon;
  const reach = Math.round(2 * strokeWidth);
  const bare = boxMean(
    Array.from(path.entry, (_, column) => bareCells(ribbon, path, column)),
    reach,
  );
  const isLost = (column: number): boolean =>
    bare[column] * (2 * reach + 1) > LONGEST_GAP * strokeWidth;
  const isRiding = (column: number): boolean =>
    own !== null &&
    costs.flat[column * rows + path.exit[column]] === FLAT &&
    Math.abs(path.exit[column] - own.restRow(column)) > own.halfHeight;
  const isMerged = (column: number): boolean =>
    !costs.isAtRest[column] && isSolid(ribbon, column, own?.restRow(column) ?? path.exit[column]);

  const flags = new Uint8Array(columns);
  const lost = runsWhere(columns, isLost, reach);
  const rides = runsWhere(columns, isRiding, 1).filter(
    ({ first, end }) => end - first > LONGEST_RIDE * strokeWidth,
  );
  for (const { first, end } of [...lost, ...rides, ...findRivals(ribbon, costs, path, own)])
    flags.fill(1, first, end);
  for (const { first, end } of runsWhere(columns, isMerged)) {
    if (end - first > WIDEST_STROKE * strokeWidth) flags.fill(1, first, end);
  }
  return { lost, unsure: runsWhere(columns, (column) => flags[column] === 1, 4 * reach) };
}

/** The share of columns in which the path stands out from both its sides, as an edge does not. */
export function shareOnStroke(
  { ink, rows, strokeWidth }: Ribbon,
  { entry, exit }: CellPath,
): number {
  const reach = Math.ceil(1.5 * strokeWidth);
  const onStroke = entry.filter((row, column) => {
    const cell = column * rows + ((row + exit[column]) >> 1);
    return [reach, reach * rows].some(
      (apart) => ink[cell] - Math.max(ink[cell - apart], ink[cell + apart]) > 0.25,
    );
  });
  return onStroke.length / entry.length;
}

function bareCells(ribbon: Ribbon, { entry, exit }: CellPath, column: number): number {
  const level = 0.6 * strokeLevel(ribbon);
  const [top, bottom] = [
    Math.min(entry[column], exit[column]),
    Math.max(entry[column], exit[column]),
  ];
  const cells = ribbon.ink.subarray(column * ribbon.rows + top, column * ribbon.rows + bottom + 1);
  return cells.reduce((count, value) => count + Number(value < level), 0);
}

/** Inked further up, down and to one side than any one stroke could be. */
function isSolid(ribbon: Ribbon, column: number, row: number): boolean {
  const { ink, rows, strokeWidth } = ribbon;
  const centre = column * rows + Math.round(row);
  const level = strokeLevel(ribbon);
  const isInked = (stride: number, widths: number): boolean =>
    wholeNumbers(0, Math.ceil(widths * strokeWidth)).every(
      (step) => ink[centre + step * stride] > level,
    );
  return isInked(1, 1.5) && isInked(-1, 1.5) && (isInked(rows, 2) || isInked(-rows, 2));
}
