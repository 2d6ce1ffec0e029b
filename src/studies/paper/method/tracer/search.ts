import { extent } from '#core/statistics';
import type { Spot } from '../track/ribbon';
import { findStrokes, withFaintStrokes, type Strokes } from '../track/strokes';
import { cutPatch, restRowsOf, type Patch, type Track } from '../track/track';
import { inkCosts, type Gains } from './costs';
import { takenCells } from './ownership';
import { penPath, type CellPath } from './pen-path';
import type { Unrest } from './unrest';

/** The path that explains the most ink wins, so it goes out to every peak. */
const GAINS: Gains = [0.7, 0.5, 0.4];
/** In line spacings: how far the first search reaches. Each after it reaches three times as far. */
const REACH = { near: 0.8, far: 2.5 };
/** A path that comes within this share of the reach of an edge may go on beyond it. */
const CRAMPED = 0.3;
/** A hundred cells of bare paper to a fast pen, so that a faint stroke is not given up. */
const BEAM = { onStroke: 30, off: 30 };

/** For each cell that is further than `LEEWAY` spacings from the pen's own line, while that runs on. */
const [DESERTING, LEEWAY] = [1, 0.45];

/** A path, with the ink that it was found in. */
export type Found = Readonly<{ patch: Patch; strokes: Strokes; taken: Uint8Array; path: CellPath }>;

/**
 * The best path among the strokes that no other line has taken, however far it swings.
 * `heldRows` has a row for each column of the track in which the line is sure of its lane.
 */
export function searchFreely(
  track: Track,
  columns: Unrest,
  pins: readonly Spot[],
  heldRows: Float32Array,
): Found {
  const restRows = track.own ? restRowsOf(track.own, columns) : [];
  const [top, bottom] = extent([...pins.map(({ row }) => row), ...restRows]);
  for (let reach = track.spacing * (columns.isFar ? REACH.far : REACH.near); ; reach *= 3) {
    const patch = cutPatch(track, columns, top - reach, bottom + reach);
    const { rows } = patch.frame;
    const strokes = withFaintStrokes(patch, findStrokes(patch));
    const taken = takenCells(track, patch);
    const costsOfInk = inkCosts(patch, strokes, GAINS, taken);
    const costsOf = (column: number, byPace: readonly Float32Array[]): void => {
      costsOfInk(column, byPace);
      const heldRow = heldRows[columns.first + column] - rows.first;
      if (Number.isNaN(heldRow)) return;
      for (let row = 0; row < patch.rows; row++) {
        if (Math.abs(row - heldRow) < LEEWAY * track.spacing) continue;
        for (const costs of byPace) costs[row] += DESERTING;
      }
    };
    const path = penPath(
      patch,
      { fastest: patch.rows / 3, beam: BEAM, costsOf },
      pins.map(({ column, row }) => ({ column: column - columns.first, row: row - rows.first })),
    );
    const [highest, lowest] = extent(path.exit);
    const isCramped =
      (rows.first > 0 && highest < CRAMPED * reach) ||
      (rows.end < track.rows && lowest > patch.rows - CRAMPED * reach);
    if (!isCramped) return { patch, strokes, taken, path };
  }
}
