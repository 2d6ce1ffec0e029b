import { extent } from '#core/statistics';
import { runsWhere, type Run } from '../geometry/series';
import type { Spot } from '../track/ribbon';
import { cellsIn, joined, onTrack, widened, type Patch, type Track } from '../track/track';
import { centreLine } from './centre-line';
import { because, findDoubts, type Doubt } from './doubts';
import { LEAST_CLEAR, type LanePath } from './lane';
import { movedPath, type CellPath } from './pen-path';
import { withPenMeasured } from './pen-width';
import { searchFreely } from './search';
import { allUnrest, judgeLane, type Unrest } from './unrest';

/** In columns: a longer search goes by stages, which bounds its memory. The end of each is done again. */
const [STAGE, OVERLAP] = [1500, 200];
/** In stroke widths. So short a stretch between two doubts is no surer than they are. */
const LEAST_SURE = { inTangle: 16, betweenGaps: 5 };
/** In stroke widths. A time mark is bridged by a straight line, which is a guess if the pen moves further. */
const MOST_BRIDGED = 2;
/** Merged strokes have not parted until the line is seen alone in this share of its columns. */
const PARTED = 0.85;
/** In stroke widths. A longer doubt is taken for merged strokes that are too faint to look solid. */
const LONGEST_TANGLE = 80;

/** In the cells of a track. */
export type PenLine = Readonly<{
  path: CellPath;
  /** The middle of the stroke, with a spot of its own at each peak, and none in blind columns. */
  spots: Spot[];
  /** Columns where the path is a guess, for any reason. */
  unsure: Run[];
  /** Those of them where it has no ink under it. */
  lost: Run[];
}>;

/**
 * Follows a track's own line, through each of `pins`. The line is first followed within its lane,
 * which is enough wherever it is quiet, and then freely where it is not.
 */
export function followPen(given: Track, pins: readonly Spot[]): PenLine {
  const { track, lane } = withPenMeasured(given);
  const line = new Draft(track);
  if (lane) {
    const buried = runsWhere(track.columns, (column) => lane.clear[column] < LEAST_CLEAR);
    line.redraw({ ...lane, taken: null }, because('merged', buried));
  }
  const { unrest, heldRows } = lane ? judgeLane(track, lane, pins) : allUnrest(track);
  for (const run of unrest) {
    const lastPin = run.end < track.columns ? [line.spotIn(run.end - 1)] : [];
    for (const stage of stagesOf(run)) {
      const firstPin = stage.first > 0 ? [line.spotIn(stage.first)] : [];
      const within = [...firstPin, ...lastPin, ...pins].filter(
        ({ column }) => Math.round(column) >= stage.first && Math.round(column) < stage.end,
      );
      const found = searchFreely(track, stage, within, heldRows);
      line.redraw(found, findDoubts(found));
    }
  }
  return line.finished(lane ? crowdedRuns(track, lane) : []);
}

function crowdedRuns(track: Track, { clear }: LanePath): Run[] {
  const gap = LEAST_SURE.inTangle * track.strokeWidth;
  return runsWhere(track.columns, (column) => clear[column] < PARTED, gap);
}

function stagesOf(run: Unrest): Unrest[] {
  if (run.end - run.first <= STAGE + OVERLAP) return [run];
  const rest = { ...run, first: run.first + STAGE - OVERLAP };
  return [{ ...run, end: run.first + STAGE }, ...stagesOf(rest)];
}

type Drawn = Readonly<{ patch: Patch; path: CellPath; taken: Uint8Array | null }>;

/** A line whose stretches are replaced as better ones are found. */
class Draft {
  private readonly path: CellPath;
  /** By column. */
  private readonly spots: Spot[][];
  private doubts: Doubt[] = [];

  constructor(private readonly track: Track) {
    this.path = { entry: new Int32Array(track.columns), exit: new Int32Array(track.columns) };
    this.spots = Array.from({ length: track.columns }, () => []);
  }

  spotIn(column: number): Spot {
    return { column, row: this.path.exit[column] };
  }

  redraw({ patch, path, taken }: Drawn, doubts: readonly Doubt[]): void {
    const { columns, rows } = patch.frame;
    const { entry, exit } = movedPath(path, rows.first);
    // The first column of a later search only joins it to what is there.
    const from = Math.min(1, columns.first);
    const first = columns.first + from;
    this.path.entry.set(entry.subarray(from), first);
    this.path.exit.set(exit.subarray(from), first);
    for (let column = first; column < columns.end; column++) this.spots[column].length = 0;
    for (const { column, row } of centreLine(patch, path, taken)) {
      if (column < from) continue;
      const spot = { column: column + columns.first, row: row + rows.first };
      this.spots[Math.floor(spot.column)].push(spot);
    }
    this.doubts = [
      ...this.doubts.flatMap((doubt) => [
        { ...doubt, end: Math.min(doubt.end, first) },
        { ...doubt, first: Math.max(doubt.first, columns.end) },
      ]),
      ...doubts.map((doubt) => onTrack(doubt, patch)),
    ].filter((doubt) => doubt.end > doubt.first);
  }

  /** Each of the `crowded` runs is in doubt as a whole if the pen's own swings merge anywhere in it. */
  finished(crowded: readonly Run[]): PenLine {
    const { track, path, doubts } = this;
    const guessed = track.blind.filter(
      (run) =>
        this.rowsSwung(widened(run, cellsIn(4, track), track)) > MOST_BRIDGED * track.strokeWidth,
    );
    for (const { first, end } of track.blind) this.spots.fill([], first, end);
    const lost = doubts.filter(({ reason }) => reason === 'lost');
    const tangled = doubts.filter(({ reason }) => reason !== 'lost');
    const merged = [
      ...doubts.filter(({ reason }) => reason === 'merged'),
      ...joined(doubts, LEAST_SURE.inTangle * track.strokeWidth).filter(
        ({ first, end }) => end - first > LONGEST_TANGLE * track.strokeWidth,
      ),
    ].filter((run) => this.rowsSwung(run) > track.spacing / 2);
    const tails = crowded.filter((run) =>
      merged.some(({ first, end }) => first < run.end && end > run.first),
    );
    const unsure = [
      ...joined([...tangled, ...tails], LEAST_SURE.inTangle * track.strokeWidth),
      ...lost,
      ...guessed,
    ];
    return {
      path,
      spots: this.spots.flat(),
      unsure: joined(unsure, LEAST_SURE.betweenGaps * track.strokeWidth),
      lost: joined(lost, 0),
    };
  }

  private rowsSwung({ first, end }: Run): number {
    const [top, bottom] = extent(this.path.exit.subarray(first, end));
    return bottom - top;
  }
}
