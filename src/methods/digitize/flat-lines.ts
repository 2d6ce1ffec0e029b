import { strokeLevel, type Ribbon } from './ribbon';

/** A thin, level line this many stroke widths long is a pen at rest. */
const LEAST_LENGTH = 14;
/** It must go on for this many widths on both sides of a cell. */
const LEAST_REACH = 1.5;
/** Columns without thin ink, as at a crossing, take this much from the length so far. */
const GAP_COST = 2;

export const NOT_FLAT = 0;
/** Where a flat line is crossed or briefly broken. */
export const FLAT_BRIDGED = 1;
export const FLAT = 2;

/** Marks the cells of lines that run level through the ribbon, whoever's they are. */
export function findFlatLines(ribbon: Ribbon): Uint8Array {
  const thin = thinCells(ribbon);
  const { strokeWidth } = ribbon;
  const [leastLength, leastReach] = [LEAST_LENGTH * strokeWidth, LEAST_REACH * strokeWidth];
  const [behind, ahead] = [1, -1].map((step) => lengthsTo(thin, ribbon, step, leastLength));
  const flat = new Uint8Array(thin.length);
  for (let cell = 0; cell < flat.length; cell++) {
    if (behind[cell] < leastReach || ahead[cell] < leastReach) continue;
    if (behind[cell] + ahead[cell] < leastLength + leastReach) continue;
    if (thin[cell]) flat[cell] = FLAT;
    else if (Math.min(behind[cell], ahead[cell]) > leastLength / 3) flat[cell] = FLAT_BRIDGED;
  }
  return flat;
}

/** Ink with bare background close above and below. */
function thinCells(ribbon: Ribbon): Uint8Array {
  const { ink, strokeWidth } = ribbon;
  const level = Math.max(0.35, strokeLevel(ribbon));
  const thin = new Uint8Array(ink.length);
  for (let cell = 0, first = 0; cell < ink.length; cell++) {
    if (ink[cell] > level) continue;
    if (cell > first && cell - first <= 2 * strokeWidth + 1) thin.fill(1, first, cell);
    first = cell + 1;
  }
  return thin;
}

/** The length of thin ink that leads to each cell, with a slope of at most one in two. */
function lengthsTo(
  thin: Uint8Array,
  { columns, rows }: Ribbon,
  step: number,
  most: number,
): Uint16Array {
  const lengths = new Uint16Array(thin.length);
  const first = step > 0 ? 0 : columns - 1;
  // A line that meets the ribbon's end is taken to go on.
  for (let cell = first * rows; cell < (first + 1) * rows; cell++)
    lengths[cell] = (thin[cell] * most) / 4;
  for (let column = first + step; column >= 0 && column < columns; column += step) {
    const mayClimb = column % 2 === 0;
    for (let cell = column * rows + 1; cell < (column + 1) * rows - 1; cell++) {
      const last = cell - step * rows;
      const before = mayClimb
        ? Math.max(lengths[last - 1], lengths[last], lengths[last + 1])
        : lengths[last];
      if (thin[cell]) lengths[cell] = Math.min(most, before + 1);
      else if (before > GAP_COST) lengths[cell] = before - GAP_COST;
    }
  }
  return lengths;
}
