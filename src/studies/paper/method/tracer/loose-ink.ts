import { connectedCells } from '../geometry/connected-cells';
import { cellsIn } from '../track/track';
import { rowsNear } from './footing';
import { coverPath } from './ownership';
import type { Found } from './search';

/** In stroke widths: loose ink counts if it comes this near the path, and as far as the second. */
const [TOUCHING, NEAR] = [2, 5];
/** In cells for each of a stroke's width. Less is grain. */
const LEAST_PIECE = 2.5;
/** In cells: how much wider than its stroke the ink is that a path explains. */
const SLACK = 3;

/** In each column, the cells of ink beside the path that belong to no line. */
export function looseInk(found: Found): Float32Array {
  const { patch, taken, path } = found;
  const { columns, rows } = patch;
  const [touches, isNear] = [TOUCHING, NEAR].map((widths) => {
    const reach = cellsIn(widths, patch);
    const ranges = Array.from(path.exit, (_, column) => rowsNear(path, column, reach));
    return (cell: number): boolean => {
      const [top, bottom] = ranges[Math.floor(cell / rows)];
      return cell % rows >= top - reach && cell % rows <= bottom + reach;
    };
  });
  const isFringe = (cell: number): boolean => taken[cell - 2] === 1 || taken[cell + 2] === 1;
  const counts = new Float32Array(columns);
  for (const cells of connectedCells(looseCells(found), rows, 2)) {
    if (cells.length < LEAST_PIECE * patch.strokeWidth) continue;
    if (!cells.some(touches) || cells.every(isFringe)) continue;
    for (const cell of cells.filter(isNear)) counts[Math.floor(cell / rows)]++;
  }
  return counts;
}

function looseCells({ patch, strokes, taken, path }: Found): Uint8Array {
  const { columns, rows, strokeWidth, lineWidth, isBlind } = patch;
  const { smooth, slowInk, steepCrest, levelCrest } = strokes;
  const owned = taken.slice();
  coverPath(owned, rows, path, (strokeWidth + lineWidth) / 2 + SLACK, { first: 0, end: columns });
  const loose = new Uint8Array(owned.length);
  for (let cell = 0; cell < loose.length; cell++) {
    const isInk = smooth[cell] > 1.3 * slowInk || steepCrest[cell] > 0.4 || levelCrest[cell] > 0.4;
    if (isInk && !owned[cell] && !isBlind[Math.floor(cell / rows)]) loose[cell] = 1;
  }
  return loose;
}
