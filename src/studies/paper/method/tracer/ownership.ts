import { extent, mean, sum } from '#core/statistics';
import { runsWhere, type Run } from '../geometry/series';
import type { Spot } from '../track/ribbon';
import { cellsIn, joined, widened, type Lane, type Patch, type Track } from '../track/track';
import { rowsNear } from './footing';
import { followLane, isRestless, type LanePath } from './lane';
import { movedPath, type CellPath } from './pen-path';

/** In stroke widths. A shorter stretch on ink may be a piece of any swing. */
const LEAST_CLAIM = 6;
/** In stroke widths. A line is the same line on both sides of a gap or a mark. */
const LONGEST_BREAK = 10;
/** In stroke widths: how much of a line about a spot shows whether it is at rest. */
const AROUND_SPOT = 20;
/** Lines further away than this are not asked whose a stroke is. */
const MOST_LANES_AWAY = 8;
/** As a share of the columns. A time mark unsettles a line for less. */
const LEAST_RESTLESS = 0.4;

/** Sets to 1 the cells of a patch that a stroke of that width covers, along some columns of a path. */
export function coverPath(
  covered: Uint8Array,
  rows: number,
  path: CellPath,
  width: number,
  { first, end }: Run,
): void {
  const [beside, beyond] = [Math.round(0.5 * width), Math.ceil(0.6 * width)];
  for (let column = first; column < end; column++) {
    const [top, bottom] = rowsNear(path, column, beside);
    const [from, to] = [Math.max(0, top - beyond), Math.min(rows - 1, bottom + beyond)];
    if (from <= to) covered.fill(1, column * rows + from, column * rows + to + 1);
  }
}

/** The other lines count whole, with their ripple, however fine the pen. */
function amongOthers(track: Track): Track {
  return { ...track, strokeWidth: track.lineWidth };
}

/** Every stroke belongs to one line. This is 1 in the cells of other lines that keep to their lanes. */
export function takenCells(track: Track, patch: Patch): Uint8Array {
  const { columns, rows } = patch.frame;
  const taken = new Uint8Array(patch.ink.length);
  const leastLength = Math.min(patch.columns / 2, LEAST_CLAIM * track.lineWidth);
  for (const lane of track.others) {
    const [top, bottom] = extent([columns.first, columns.end - 1].map(lane));
    if (bottom < rows.first - track.spacing / 2 || top > rows.end + track.spacing / 2) continue;
    const other = followLane(amongOthers(track), lane, columns);
    const path = movedPath(other.path, other.patch.frame.rows.first - rows.first);
    const settled = runsWhere(patch.columns, (column) => !isRestless(other, column)).filter(
      ({ first, end }) => end - first >= leastLength,
    );
    for (const run of joined(settled, LONGEST_BREAK * track.lineWidth)) {
      coverPath(taken, patch.rows, path, track.lineWidth, run);
    }
  }
  return taken;
}

/** Whether a nearby line has left its lane with strokes that could be those which cross the pen's. */
export function hasRestlessNeighbour(track: Track, own: LanePath, columns: Run): boolean {
  const lanesAway = (other: Lane): number =>
    Math.abs(other(columns.first) - own.lane(columns.first)) / track.spacing;
  const crossing = steepLength(own, columns);
  return track.others
    .filter((other) => lanesAway(other) < MOST_LANES_AWAY)
    .sort((one, other) => lanesAway(one) - lanesAway(other))
    .some((other) => {
      const found = followLane(amongOthers(track), other, columns);
      const restless = mean(found.clear.map((_, at) => Number(isRestless(found, at))));
      // An empty lane is restless too, but only the tips of the strokes reach it.
      return restless > LEAST_RESTLESS && steepLength(found, columns) > crossing / 2;
    });
}

/** The rows of steep stroke within a lane, in some columns of the track. */
function steepLength({ patch, strokes }: LanePath, { first, end }: Run): number {
  const cellOf = (column: number): number => (column - patch.frame.columns.first) * patch.rows;
  return sum(strokes.steepCrest.subarray(cellOf(first), cellOf(end)));
}

/**
 * The track with its own lane chosen: the nearest whose line can pass through all the spots, since
 * at each it either rests there or is away from its lane. It has none if no line can.
 */
export function withLaneThrough(track: Track, spots: readonly Spot[]): Track {
  const lanesTo = (lane: Lane, spot: Spot): number => {
    const column = Math.round(spot.column);
    const lanesAway = Math.abs(lane(column) - spot.row) / track.spacing;
    if (lanesAway < 0.5) return lanesAway;
    if (lanesAway > MOST_LANES_AWAY) return Infinity;
    const around = widened({ first: column, end: column + 1 }, cellsIn(AROUND_SPOT, track), track);
    const isAway = isRestless(followLane(track, lane, around), column - around.first);
    return isAway ? lanesAway : Infinity;
  };
  const distances = track.others.map((lane) => sum(spots.map((spot) => lanesTo(lane, spot))));
  const least = Math.min(...distances);
  if (least === Infinity) return track;
  const own = track.others[distances.indexOf(least)];
  return { ...track, own, others: track.others.filter((lane) => lane !== own) };
}
