import { extent, mean, sum } from '#core/statistics';
import type { Swings } from '../envelope/swings';
import { connectedCells } from '../geometry/connected-cells';
import { runsWhere, wholeNumbers, type Run } from '../geometry/series';
import { strokeLevel } from '../track/ribbon';
import type { Surroundings } from './surroundings';

/** Dust is smaller across than this, and a hair's scratch holds less ink. */
const [DUST_MM, LEAST_INK_MM2] = [0.6, 0.06];
/** Stray ink this near the swings may have joined them in the next column. */
const NEAR_MM = 1;
/** Writing is at least this wide, and inks this many mm of each column. A scratch inks less. */
const [WORD_MM, WORD_INK_MM] = [3, 0.17];
/** A stroke of an earthquake runs straight up for longer than this. */
const UPRIGHT_MM = 0.8;
const REACH_MM = 5;

/** Ink between the lines that is neither the line's own nor dust, and where it nears the swings. */
export function findStrayInk(
  { ribbon }: Swings,
  around: Surroundings,
): { isStray: Uint8Array; touches: Run[] } {
  const { columns, rows, cellsPerMm, own } = around;
  const isStray = withoutDust(around, strokeLevel(ribbon));
  const near = Math.round(NEAR_MM * cellsPerMm + 2 * ribbon.strokeWidth);
  const isTouched = (column: number): boolean =>
    isStray
      .subarray(column * rows, (column + 1) * rows)
      .subarray(Math.max(0, own[0][column] - near), own[1][column] + near + 1)
      .includes(1);
  return { isStray, touches: runsWhere(columns, isTouched) };
}

/** Whether the stray ink of some columns is loose strokes, and neither a scratch nor an earthquake. */
export function looksWritten(
  { ribbon: { rows }, restRow, cellsPerMm }: Swings,
  isStray: Uint8Array,
  { first, end }: Run,
): boolean {
  const reach = Math.min(restRow, Math.round(REACH_MM * cellsPerMm));
  const lengthsMm = wholeNumbers(first, end - 1).flatMap((column) =>
    runsWhere(2 * reach, (at) => isStray[column * rows + restRow - reach + at] === 1).map(
      (run) => (run.end - run.first) / cellsPerMm,
    ),
  );
  const uprightMm = sum(lengthsMm.filter((mm) => mm > UPRIGHT_MM));
  return (
    end - first >= WORD_MM * cellsPerMm &&
    sum(lengthsMm) > WORD_INK_MM * (end - first) &&
    uprightMm < 0.75 * sum(lengthsMm)
  );
}

function withoutDust(around: Surroundings, level: number): Uint8Array {
  const { ink, rows, cellsPerMm, isBetweenLines } = around;
  const isLeft = new Uint8Array(ink.length).map((_, cell) =>
    Number(ink[cell] > level && isBetweenLines[cell % rows]),
  );
  const isStray = new Uint8Array(ink.length);
  for (const piece of connectedCells(isLeft, rows, 1)) {
    const [width, height] = [piece.map((cell) => cell / rows), piece.map((cell) => cell % rows)]
      .map((places) => extent(places))
      .map(([least, most]) => most - least);
    const inkMm2 = (piece.length * mean(piece.map((cell) => ink[cell]))) / cellsPerMm ** 2;
    if (Math.hypot(width, height) < DUST_MM * cellsPerMm || inkMm2 < LEAST_INK_MM2) continue;
    for (const cell of piece) isStray[cell] = 1;
  }
  return isStray;
}
