import { extent } from '#core/statistics';
import type { Run } from '../geometry/series';
import { faintestInk } from '../track/strokes';
import { cutPatch, restRowsOf, type Lane, type Patch, type Track } from '../track/track';

/** In stroke widths: the height of the shortest swing. */
const LEAST_SWING = 2.5;
/** In line spacings. */
const REACH = 8;
/** Swings have ended where they are this share as many as at the baseline. */
const THINNED_OUT = 0.15;

/** A pen swings about its own baseline, so strokes that are centred on another are not its own. */
export function swingsAbout(track: Track, lane: Lane, columns: Run): boolean {
  const [top, bottom] = extent(restRowsOf(lane, columns));
  const reach = REACH * track.spacing;
  const patch = cutPatch(track, columns, top - reach, bottom + reach);
  const upright = uprightInk(patch);
  const restRow = Math.round((top + bottom) / 2) - patch.frame.rows.first;
  const [above, below] = [-1, 1].map((step) => {
    let rows = 0;
    while (upright[restRow + step * rows] > THINNED_OUT * upright[restRow]) rows++;
    return rows;
  });
  return Math.abs(above - below) < track.spacing;
}

/** For each row, the columns in which it is part of a run of ink taller than a level line. */
function uprightInk({ columns, rows, ink, strokeWidth, noise }: Patch): Float32Array {
  const counts = new Float32Array(rows);
  const level = 1.5 * faintestInk(noise);
  for (let column = 0; column < columns; column++) {
    for (let row = 0, top = 0; row <= rows; row++) {
      const cell = column * rows + row;
      if (row < rows && ink[cell - 1] + ink[cell] + ink[cell + 1] > 3 * level) continue;
      const isUpright = row - top > LEAST_SWING * strokeWidth + 2;
      for (let at = top; isUpright && at < row; at++) counts[at]++;
      top = row + 1;
    }
  }
  return counts;
}
