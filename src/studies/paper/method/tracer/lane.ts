import { clamp, extent } from '#core/statistics';
import { bestOf, boxMean, type Run } from '../geometry/series';
import { findStrokes, type Strokes } from '../track/strokes';
import { cellsIn, cutPatch, restRowsOf, type Lane, type Patch, type Track } from '../track/track';
import { inkCosts, type Gains } from './costs';
import { bareCells, gapOf, isClear } from './footing';
import { penPath, type CellPath } from './pen-path';

/** As a share of the spacing: short of the next line, and of its ripple. */
const HALF_LANE = 0.65;
/** In line widths. */
const OWN_HALF_LANE = 5;
/** Steep strokes earn little here, or a quiet line would take those that cross it. */
const GAINS: Gains = [0.7, 0.15, 0.03];
/** What a cell costs at the lane's edge, which is less nearer the middle, and beyond it. */
const [AT_EDGE, OUTSIDE] = [0.3, 2];
const FASTEST = 16;
const BEAM = { onStroke: 2.5, off: 7 };
/** In stroke widths: how far bare paper and other ink are counted, and how much of the first is a gap. */
const [NEAR, AROUND, LONGEST_GAP] = [3, 8, 1.2];
/** A line that is seen alone in fewer of its columns is buried. */
export const LEAST_CLEAR = 0.2;

/** The best that a line can do without leaving its lane. */
export type LanePath = Readonly<{
  lane: Lane;
  patch: Patch;
  strokes: Strokes;
  path: CellPath;
  /** 1 for each column near which the pen has left the lane, or stopped drawing. */
  isAstray: Uint8Array;
  /** The share of the columns around each in which no other ink joins the line's. */
  clear: Float32Array;
}>;

export function followLane(track: Track, lane: Lane, columns: Run): LanePath {
  const restRows = restRowsOf(lane, columns);
  const [top, bottom] = extent(restRows);
  // The pen's own line is followed all day, and what it does further out is searched for anyway.
  const half = Math.min(
    HALF_LANE * track.spacing,
    lane === track.own ? OWN_HALF_LANE * track.lineWidth : Infinity,
  );
  const [above, below] = [-1, 1].map((step) =>
    roomBeside(track, lane, columns, step).map((rows) => Math.min(half, HALF_LANE * rows)),
  );
  const reach = half + track.strokeWidth;
  const patch = cutPatch(track, columns, top - reach, bottom + reach);
  const strokes = findStrokes(patch);
  const costsOfInk = inkCosts(patch, strokes, GAINS, null);
  const costsOf = (column: number, byPace: readonly Float32Array[]): void => {
    costsOfInk(column, byPace);
    const restRow = restRows[column] - patch.frame.rows.first;
    const [slow, brisk, fast] = byPace;
    for (let row = 0; row < patch.rows; row++) {
      const away = Math.abs(row - restRow) / (row < restRow ? above[column] : below[column]);
      if (away <= 1) slow[row] += AT_EDGE * away * away;
      else slow[row] = brisk[row] = fast[row] = OUTSIDE;
    }
  };
  const path = penPath(patch, { fastest: FASTEST, beam: BEAM, costsOf }, []);
  const [near, around] = [Math.ceil(gapOf(NEAR, patch)), cellsIn(AROUND, track)];
  const bare = boxMean(bareCells(patch, strokes, path), near);
  const mostBare = gapOf(LONGEST_GAP, patch) / (2 * near + 1);
  const [isAstray, isAlone] = [0, 1].map(() => new Uint8Array(patch.columns));
  for (let column = 0; column < patch.columns; column++) {
    isAstray[column] = Number(bare[column] > mostBare);
    isAlone[column] = Number(patch.isBlind[column] || isClear(patch, strokes, path, column));
  }
  return { lane, patch, strokes, path, isAstray, clear: boxMean(isAlone, around) };
}

/** Whether a line has left its lane at a column, or is lost in other ink. */
export function isRestless({ isAstray, clear }: LanePath, column: number): boolean {
  return isAstray[column] === 1 || clear[column] < LEAST_CLEAR;
}

/** In each column, the rows to the next line above (`step` -1) or below, if they are fewer than usual. */
function roomBeside(track: Track, lane: Lane, columns: Run, step: number): Float32Array {
  const { own, others, spacing } = track;
  const middle = (columns.first + columns.end) >> 1;
  const apart = (other: Lane, column: number): number => step * (other(column) - lane(column));
  const beyond = [own ?? lane, ...others].filter((other) => apart(other, middle) > spacing / 4);
  const next = beyond.length > 0 ? bestOf(beyond, (other) => -apart(other, middle)) : null;
  const roomAt = (column: number): number =>
    next ? clamp(apart(next, column), spacing / 4, spacing) : spacing;
  return restRowsOf(roomAt, columns);
}
