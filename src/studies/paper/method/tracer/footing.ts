import type { Strokes } from '../track/strokes';
import type { Patch } from '../track/track';
import { bareness, leastInks } from './costs';
import { FAST, paceOf, type CellPath } from './pen-path';

/** In stroke widths: how far a stroke's ink may reach beyond the path through it. */
const MOST_OVERHANG = 1.3;
/** In cells. The gap beside a thicker stroke hides as much of the pen's path. */
const THICK = 5;

/** In cells: a gap of that many stroke widths, where a thick stroke counts as one of `THICK`. */
export function gapOf(widths: number, { strokeWidth }: Patch): number {
  return widths * Math.min(strokeWidth, THICK);
}

/** In each column, how many of the path's cells have less ink than a pen at its pace would leave. */
export function bareCells(patch: Patch, strokes: Strokes, { entry, exit }: CellPath): Float32Array {
  const least = leastInks(strokes);
  const { rows } = patch;
  const { smooth, steepCrest, fastCrest, slowInk } = strokes;
  return new Float32Array(patch.columns).map((_, column) => {
    if (patch.isBlind[column]) return 0;
    const velocity = exit[column] - entry[column];
    const [step, pace] = [Math.sign(velocity), paceOf(velocity)];
    const crests = pace === FAST ? fastCrest : steepCrest;
    let count = 0;
    for (let back = 0; back < Math.max(1, Math.abs(velocity)); back++) {
      const cell = column * rows + exit[column] - step * back;
      // Faint ink is a stroke only on its crest. Elsewhere it is the haze beside another.
      const isOnCrest = crests[cell - rows] + crests[cell] + crests[cell + rows] > 0;
      if (pace === FAST && isOnCrest) continue;
      count += bareness(smooth[cell], isOnCrest ? least[pace] : slowInk);
    }
    return count;
  });
}

/** The top and bottom rows that a path visits within `reach` columns of one. */
export function rowsNear(
  { entry, exit }: CellPath,
  column: number,
  reach: number,
): [number, number] {
  const first = Math.max(0, column - reach);
  let [top, bottom] = [entry[first], entry[first]];
  for (let at = first; at <= column + reach && at < exit.length; at++) {
    top = Math.min(top, exit[at]);
    bottom = Math.max(bottom, exit[at]);
  }
  return [top, bottom];
}

/** Whether the ink of a column ends close above and below the path. */
export function isClear(patch: Patch, strokes: Strokes, path: CellPath, column: number): boolean {
  const { rows, strokeWidth, lineWidth } = patch;
  const [top, bottom] = rowsNear(path, column, Math.round(strokeWidth / 2));
  const level = leastInks(strokes)[1];
  const reach = Math.ceil(Math.max(MOST_OVERHANG * strokeWidth, 0.75 * lineWidth)) + 1;
  const endsNear = (row: number, step: number): boolean => {
    for (let by = 1, at = row + step; by <= reach; by++, at += step) {
      if (at < 0 || at >= rows || strokes.smooth[column * rows + at] < level) return true;
    }
    return false;
  };
  return endsNear(top, -1) && endsNear(bottom, 1);
}
