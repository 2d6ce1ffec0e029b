import { wholeNumbers } from './series';

/**
 * The groups of cells marked 1 that lie in the same column or the next, at most `reachRows` apart.
 * Cells are stored a column at a time. It clears the marks.
 */
export function* connectedCells(
  marked: Uint8Array,
  rows: number,
  reachRows: number,
): Generator<number[]> {
  const steps = [-rows, 0, rows].flatMap((beside) =>
    wholeNumbers(beside - reachRows, beside + reachRows),
  );
  for (let seed = marked.indexOf(1); seed >= 0; seed = marked.indexOf(1, seed)) {
    const cells = [seed];
    marked[seed] = 0;
    for (const cell of cells) {
      for (const step of steps) {
        if (!marked[cell + step]) continue;
        marked[cell + step] = 0;
        cells.push(cell + step);
      }
    }
    yield cells;
  }
}
