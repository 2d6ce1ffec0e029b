import { edgeNear, edgeOfInk, type Ribbon, type Spot } from '../track/ribbon';
import type { CellPath } from './pen-path';

/** In stroke widths: how far a peak's ink may go on beyond the path, which earns nothing within another line. */
const LONGEST_TIP = 4;

/** A turning point between columns `first` and `last`; `step` is -1 for a top, 1 for a bottom. */
type Turn = Readonly<{ first: number; last: number; row: number; step: number }>;

/**
 * The middle of the stroke that a path lies in, to a fraction of a cell. A peak is put half a
 * stroke inside the end of its ink: a column's centre of brightness would shave it.
 */
export function centreLine(ribbon: Ribbon, path: CellPath, taken: Uint8Array | null): Spot[] {
  const spots: Spot[] = Array.from(path.entry, (_, column) => ({
    column,
    row: middleOf(ribbon, path, column),
  }));
  const tips: Spot[] = [];
  for (const turn of turnsOf(path, 2 * ribbon.strokeWidth)) {
    const tip = tipOf(ribbon, turn, taken);
    // Within the tip's own blot, columns tell nothing more than the tip does.
    for (let column = turn.first; column <= turn.last; column++) {
      if ((spots[column].row - tip.row) * turn.step > 0) spots[column] = { column, row: tip.row };
    }
    if (Number.isInteger(tip.column)) spots[tip.column] = tip;
    else tips.push(tip);
  }
  return [...spots, ...tips].sort((one, other) => one.column - other.column);
}

function middleOf(ribbon: Ribbon, { entry, exit }: CellPath, column: number): number {
  const middle = (entry[column] + exit[column]) / 2;
  const [top, bottom] = [-1, 1].map((step) => edgeOfInk(ribbon, column, Math.round(middle), step));
  // Only in a steep stroke does the path tell more than the ink's two edges.
  const isThin = top !== null && bottom !== null && bottom - top < 2 * ribbon.strokeWidth;
  return isThin ? (top + bottom) / 2 : middle;
}

/** The turning points from which the path goes back by at least `leastRows`. */
function turnsOf({ exit }: CellPath, leastRows: number): Turn[] {
  const turns: Turn[] = [];
  let [step, extreme] = [0, 0];
  for (let column = 1; column < exit.length; column++) {
    const change = exit[column] - exit[extreme];
    if (change * step > 0) extreme = column;
    else if (Math.abs(change) >= leastRows) {
      let last = extreme + 1;
      while (exit[last] === exit[extreme]) last++;
      if (step !== 0) turns.push({ first: extreme, last, row: exit[extreme], step });
      [step, extreme] = [Math.sign(change), column];
    }
  }
  return turns;
}

function tipOf(ribbon: Ribbon, { first, last, row, step }: Turn, taken: Uint8Array | null): Spot {
  const { strokeWidth, rows } = ribbon;
  const column = (first + last) / 2;
  const edges = [Math.floor(column), Math.ceil(column)].flatMap(
    (at) => edgeNear(ribbon, at, row, step) ?? [],
  );
  if (edges.length === 0) return { column, row };
  const beyond = Math.max(...edges.map((edge) => (edge - row) * step)) - strokeWidth / 2;
  // Ink that goes on much further is a scratch.
  if (beyond > LONGEST_TIP * strokeWidth) return { column, row };
  // A tip that ends within another line is, on average, short of that line's middle.
  const isHidden = taken?.[Math.round(column) * rows + Math.round(row + step * beyond)] === 1;
  const rise = isHidden && beyond > 0 ? Math.max(0, beyond - strokeWidth / 3) : beyond;
  return { column, row: row + step * Math.max(-2 * strokeWidth, rise) };
}
