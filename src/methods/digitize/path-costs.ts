import { FLAT, findFlatLines, NOT_FLAT } from './flat-lines';
import { blurred, strokeLevel, type Ribbon } from './ribbon';

/** Each cost is for one cell. */
const BARE = 2;
/** A gain for each row of a stroke's crest, so that the path goes out to every peak. */
const CREST = -0.25;
/** Less than the gain, or no path would come back from a peak whose two strokes have merged. */
const OFF_CREST = 0.08;
const OFF_CENTRE = 0.3;
const OTHER_LINE = 0.8;
/** For leaving the pen's own line while that runs on, level and unbroken. */
const DESERTING = 4;

/** The rows within which a level line is the pen's own. */
export type OwnBand = Readonly<{ restRow(column: number): number; halfHeight: number }>;

export type PathCosts = Readonly<{
  /** Of entering each cell from the column before, and from the cell above or below. */
  onward: Float32Array;
  vertical: Float32Array;
  flat: Uint8Array;
  /** 1 for each column in which the pen's own line runs level. */
  isAtRest: Uint8Array;
}>;

/**
 * The cheapest path would ride a neighbouring line past every peak. So level lines that are not
 * the pen's own cost something, and steep strokes, which nothing else explains, earn something.
 */
export function pathCosts(ribbon: Ribbon, own: OwnBand | null): PathCosts {
  const { columns, rows, strokeWidth } = ribbon;
  const smooth = blurred(ribbon, strokeWidth > 5 ? 2 : 1);
  const flat = findFlatLines(ribbon);
  const level = strokeLevel(ribbon);
  const [onward, vertical] = [new Float32Array(smooth.length), new Float32Array(smooth.length)];
  const isAtRest = new Uint8Array(columns);
  const flank = Math.ceil(strokeWidth / 3);

  for (let column = 0; column < columns; column++) {
    const start = column * rows;
    const restRow = own?.restRow(column) ?? 0;
    const [top, bottom] = own
      ? [Math.max(0, restRow - own.halfHeight), restRow + own.halfHeight]
      : [0, -1];
    for (let row = Math.ceil(top); row <= bottom && row < rows; row++) {
      if (flat[start + row] !== NOT_FLAT) isAtRest[column] = 1;
    }
    for (let row = 0, cell = start; row < rows; row++, cell++) {
      const value = smooth[cell];
      const bare = BARE * Math.min(1, Math.max(0, (level - value) / (0.7 * level)));
      const isOwn = row >= top && row <= bottom;
      const deserting = isAtRest[column] && !isOwn ? DESERTING : 0;
      if (bare === BARE) {
        onward[cell] = BARE + OFF_CENTRE + deserting;
        vertical[cell] = BARE + OFF_CREST;
        continue;
      }
      const centred = (value + Math.min(smooth[cell - flank] ?? 0, smooth[cell + flank] ?? 0)) / 2;
      const foreign = flat[cell] === FLAT && !isOwn ? OTHER_LINE : 0;
      onward[cell] = bare + OFF_CENTRE * Math.max(0, 1 - centred) + foreign + deserting;
      const crest = deserting ? 0 : crestOf(smooth, cell, ribbon);
      vertical[cell] = bare + OFF_CREST + (CREST - OFF_CREST) * crest;
    }
  }
  return { onward, vertical, flat, isAtRest };
}

/** From 0 to 1: how clearly a cell is the strongest of a stroke that crosses its row. */
function crestOf(smooth: Float32Array, cell: number, { rows, strokeWidth }: Ribbon): number {
  const value = smooth[cell];
  const reach = Math.ceil(strokeWidth);
  if (cell < reach * rows || cell + reach * rows >= smooth.length) return 0;
  let [left, right] = [value, value];
  for (let step = 1; step <= reach; step++) {
    const [before, after] = [smooth[cell - step * rows], smooth[cell + step * rows]];
    if (step <= Math.max(1, strokeWidth / 2) && (before >= value || after > value)) return 0;
    left = Math.min(left, before);
    right = Math.min(right, after);
  }
  return Math.min(1, (value - (left + right) / 2) / 0.15);
}
