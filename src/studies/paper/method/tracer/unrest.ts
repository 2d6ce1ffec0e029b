import { mean } from '#core/statistics';
import { boxMean, runsWhere, wholeNumbers, type Run } from '../geometry/series';
import type { Spot } from '../track/ribbon';
import { cellsIn, joined, widened, type Track } from '../track/track';
import { rowsNear } from './footing';
import type { LanePath } from './lane';
import { hasRestlessNeighbour } from './ownership';
import { movedPath } from './pen-path';
import { swingsAbout } from './swings';

/** In stroke widths: the run-up to a search, and the columns whose strokes are judged together. */
const [MARGIN, BLOCK] = [8, 16];
/** In stroke widths: a pen is lively if it moves this far within as many columns to each side. */
const LIVELY = 2.5;
/** Shares of the columns: a line is crowded if it is seen alone in fewer, and hidden below the second. */
const [CROWDED, HIDDEN] = [0.75, 0.35];
/** A line that is seen alone in more of its columns than this, for so many stroke widths, holds the pen. */
const [HELD, LEAST_HELD] = [0.5, 4];
/** As a share of the spacing: no mark or ripple of another line comes this near. */
const NEAR_LINE = 0.3;

/** Columns to search beyond the lane. `isFar` if the pen may have gone well beyond it. */
export type Unrest = Run & Readonly<{ isFar: boolean }>;

export type LaneVerdict = Readonly<{
  /** Where the path within the lane may not be the pen's. */
  unrest: Unrest[];
  /** For each column in which the pen's line runs on unbroken and alone, its row. Otherwise NaN. */
  heldRows: Float32Array;
}>;

/** For a line that has no lane. */
export function allUnrest({ columns }: Track): LaneVerdict {
  const heldRows = new Float32Array(columns).fill(NaN);
  return { unrest: [{ first: 0, end: columns, isFar: true }], heldRows };
}

/** `lane` runs the length of the track. */
export function judgeLane(track: Track, lane: LanePath, pins: readonly Spot[]): LaneVerdict {
  const { columns } = track;
  const { lane: own, isAstray, clear } = lane;
  const path = movedPath(lane.path, lane.patch.frame.rows.first);
  const [margin, reach] = [MARGIN, LIVELY].map((widths) => cellsIn(widths, track));
  const isLively = (column: number): boolean => {
    const [top, bottom] = rowsNear(path, column, reach);
    return bottom - top > reach;
  };
  const alone = aloneShares(track, lane);
  const ownSwings = runsWhere(columns, (at) => alone[at] < CROWDED && !isAstray[at], margin)
    .flatMap((run) => blocksOf(run, cellsIn(BLOCK, track)))
    .filter(
      (block) =>
        swingsAbout(track, own, block) &&
        (mean(clear.subarray(block.first, block.end)) < HIDDEN ||
          !hasRestlessNeighbour(track, lane, widened(block, 3 * margin, track))),
    );
  const missedPins = pins
    .filter(
      ({ column, row }) => Math.abs(path.exit[Math.round(column)] - row) > track.strokeWidth / 2,
    )
    .map(({ column }) => ({ first: Math.round(column), end: Math.round(column) + 1 }));
  const far = [...runsWhere(columns, (at) => isAstray[at] === 1), ...ownSwings, ...missedPins];
  const near = runsWhere(columns, (at) => alone[at] >= CROWDED && isLively(at));
  const unrest = joined(
    [...far, ...near].map((run) => widened(run, margin, track)),
    margin,
  ).map((run) => ({
    ...run,
    isFar: far.some(({ first }) => first >= run.first && first < run.end),
  }));

  const heldRows = new Float32Array(columns).fill(NaN);
  for (const { first, end } of runsWhere(columns, (at) => !isAstray[at] && clear[at] > HELD)) {
    if (end - first >= LEAST_HELD * track.strokeWidth)
      heldRows.set(path.exit.subarray(first, end), first);
  }
  // A level line through the pen's own swings is a scratch, or a ruled one.
  for (const { first, end } of ownSwings) {
    const lively = mean(wholeNumbers(first, end - 1).map((at) => Number(isLively(at))));
    if (lively < 2 / 3) heldRows.fill(NaN, first, end);
  }
  // The user knows better.
  for (const pin of missedPins) {
    const { first, end } = widened(pin, margin, track);
    heldRows.fill(NaN, first, end);
  }
  return { unrest, heldRows };
}

function blocksOf({ first, end }: Run, length: number): Run[] {
  const count = Math.max(1, Math.round((end - first) / length));
  const edge = (at: number): number => first + Math.round(((end - first) * at) / count);
  return wholeNumbers(1, count).map((at) => ({ first: edge(at - 1), end: edge(at) }));
}

/** As the lane's `clear`, where strokes that come near the line count too: a fast one may fade before it meets it. */
function aloneShares(track: Track, { patch, strokes, path, clear }: LanePath): Float32Array {
  const { smooth, steepCrest, fastInk } = strokes;
  const [own, near] = [cellsIn(1, track), Math.floor(NEAR_LINE * track.spacing)];
  const isStroke = (cell: number): boolean =>
    steepCrest[cell] > 0.5 && smooth[cell] > 1.8 * fastInk;
  const isAlone = new Uint8Array(patch.columns).fill(1);
  for (let column = 0; column < patch.columns; column++) {
    const [top, bottom] = rowsNear(path, column, own);
    const start = column * patch.rows;
    for (let by = own; by < near && !patch.isBlind[column]; by++) {
      if (top >= by && isStroke(start + top - by)) isAlone[column] = 0;
      if (bottom + by < patch.rows && isStroke(start + bottom + by)) isAlone[column] = 0;
    }
  }
  return boxMean(isAlone, cellsIn(MARGIN, track)).map((share, at) => Math.min(share, clear[at]));
}
