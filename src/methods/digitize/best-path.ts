import type { PathCosts } from './path-costs';
import type { Ribbon, Spot } from './ribbon';

/** For each change between rising and falling, so that grain earns nothing. */
const REVERSAL = 0.6;
const [UP, DOWN] = [0, 1];
/** How a state was reached. */
const [ONWARD, REVERSED, VERTICAL] = [0, 1, 2];

/** In each column the path comes in at one row, and runs straight up or down to another. */
export type CellPath = Readonly<{ entry: Int32Array; exit: Int32Array; cost: number }>;

/**
 * The cheapest path from the first column to the last, by dynamic programming over every cell
 * and both senses of motion. It leaves the column of each of `pins` at that pin's row.
 */
export function bestPath(
  { columns, rows }: Ribbon,
  { onward, vertical }: PathCosts,
  pins: readonly Spot[],
): CellPath {
  const pinned = new Map(pins.map(({ column, row }) => [Math.round(column), Math.round(row)]));
  const moves = [UP, DOWN].map(() => new Uint8Array(columns * rows));
  let before = [UP, DOWN].map(() => new Float64Array(rows));
  let totals = [UP, DOWN].map(() => new Float64Array(rows));

  for (let column = 0; column < columns; column++) {
    for (const sense of [UP, DOWN]) {
      const [same, other, total, move] = [
        before[sense],
        before[1 - sense],
        totals[sense],
        moves[sense],
      ];
      const step = sense === UP ? -1 : 1;
      let running = Infinity;
      for (let row = sense === UP ? rows - 1 : 0; row >= 0 && row < rows; row += step) {
        const cell = column * rows + row;
        const isReversed = other[row] + REVERSAL < same[row];
        const entering = (isReversed ? other[row] + REVERSAL : same[row]) + onward[cell];
        // The first column only chooses where to begin.
        running = column === 0 ? Infinity : running + vertical[cell];
        if (running < entering) move[cell] = VERTICAL;
        else {
          running = entering;
          move[cell] = isReversed ? REVERSED : ONWARD;
        }
        total[row] = running;
      }
      const pin = pinned.get(column);
      if (pin !== undefined) total.fill(Infinity, 0, pin).fill(Infinity, pin + 1);
    }
    [before, totals] = [totals, before];
  }
  return walkBack(moves, before, columns);
}

function walkBack(moves: Uint8Array[], totals: Float64Array[], columns: number): CellPath {
  const rows = totals[UP].length;
  let [sense, row] = [UP, 0];
  for (const trial of [UP, DOWN]) {
    for (let at = 0; at < rows; at++)
      if (totals[trial][at] < totals[sense][row]) [sense, row] = [trial, at];
  }
  const path = {
    entry: new Int32Array(columns),
    exit: new Int32Array(columns),
    cost: totals[sense][row],
  };
  for (let column = columns - 1; column >= 0; column--) {
    path.exit[column] = row;
    while (moves[sense][column * rows + row] === VERTICAL) row += sense === UP ? 1 : -1;
    path.entry[column] = row;
    if (moves[sense][column * rows + row] === REVERSED) sense = 1 - sense;
  }
  return path;
}
