import { clamp, extent, mean, quantile } from '#core/statistics';
import { otherMarks } from '../envelope/marks-in-ribbon';
import type { Swings } from '../envelope/swings';
import { boxMean, wholeNumbers } from '../geometry/series';
import type { SheetMap } from '../sheet/sheet-map';
import { strokeLevel } from '../track/ribbon';

/** A row is judged by its plainer blocks of this length, since damage covers only some of them. */
const BLOCK_MM = 3;
const PLAIN_QUANTILE = 0.4;
/** A row with less cover than this lies between the lines. */
const BARE_COVER = 0.04;

/**
 * The paper about one line, with the line's own swings and other lines' marks blanked out. Other
 * lines run along its rows, so the rows show what each cell would hold if nothing were amiss.
 */
export type Surroundings = Readonly<{
  columns: number;
  rows: number;
  cellsPerMm: number;
  /** A column at a time, as on the paper: the line's own marks shift nothing. NaN where blanked. */
  ink: Float32Array;
  /** In each column, the first and the last row that the line's own ink may hold. */
  own: readonly [Int32Array, Int32Array];
  /** In each row, the share of cells that are usually inked: 0 between the lines. */
  usualCover: number[];
  /** The rows that lie clear of every line. */
  isBetweenLines: boolean[];
}>;

export function surroundingsOf(swings: Swings, map: SheetMap): Surroundings {
  const { ribbon, restRow, cellsPerMm, heights } = swings;
  const { columns, rows, strokeWidth, liftRows } = ribbon;
  const margin = Math.ceil(strokeWidth) + 1;
  const ink = new Float32Array(columns * rows).fill(NaN);
  const onPaper = heights.map((side, at) =>
    side.map((height, column) => height + (at ? -1 : 1) * liftRows[column]),
  );
  const [top, bottom] = onPaper.map((side, at) =>
    Int32Array.from(side, (_, column) => {
      const near = side.subarray(Math.max(0, column - margin), column + margin + 1);
      return Math.round(restRow + (at ? 1 : -1) * (extent(near)[1] + margin));
    }),
  );
  for (let column = 0; column < columns; column++) {
    const lift = Math.round(liftRows[column]);
    for (let row = Math.max(0, -lift); row < Math.min(rows, rows - lift); row++) {
      if (row < top[column] || row > bottom[column])
        ink[column * rows + row] = ribbon.ink[column * rows + row + lift];
    }
  }
  for (const { first, end } of swings.unseen) ink.fill(NaN, first * rows, end * rows);
  for (const mark of otherMarks(ribbon, map).filter(({ isTick }) => !isTick)) {
    const [first, end] = [mark.top - 2 * margin, mark.bottom + 2 * margin].map((row) =>
      clamp(row, 0, rows),
    );
    for (const column of wholeNumbers(
      Math.max(0, Math.floor(mark.left) - 2 * margin),
      mark.right + 2 * margin,
    ))
      ink.fill(NaN, column * rows + first, column * rows + end);
  }
  const level = strokeLevel(ribbon);
  const blockCells = Math.round(BLOCK_MM * cellsPerMm);
  const usualCover = wholeNumbers(0, rows - 1).map((row) => {
    const covers = wholeNumbers(0, Math.floor(columns / blockCells) - 1).flatMap((block) => {
      const cells = wholeNumbers(block * blockCells, (block + 1) * blockCells - 1)
        .map((column) => ink[column * rows + row])
        .filter((value) => !Number.isNaN(value));
      return cells.length < blockCells / 2 ? [] : [mean(cells.map((one) => Number(one > level)))];
    });
    return covers.length > 0 ? quantile(covers, PLAIN_QUANTILE) : 0;
  });
  const isLine = usualCover.map((cover) => Number(cover > BARE_COVER));
  const isBetweenLines = Array.from(
    boxMean(isLine, Math.ceil(strokeWidth / 2)),
    (near) => near === 0,
  );
  return { columns, rows, cellsPerMm, ink, own: [top, bottom], usualCover, isBetweenLines };
}
