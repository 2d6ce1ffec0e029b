import type { Run } from '../geometry/series';
import type { Ribbon } from './ribbon';

/** A rectangle of a track. */
export type Frame = Readonly<{ columns: Run; rows: Run }>;

/** The row at which one line would lie at rest. */
export type Lane = (column: number) => number;

/**
 * A scan laid out so that time runs from column to column and its lines lie level. Ink is read
 * only when it is asked for, since a quiet line needs little of it.
 */
export type Track = Readonly<{
  columns: number;
  rows: number;
  /** In cells: the pen's stroke, a line at rest with its ripple, and from one line to the next. */
  strokeWidth: number;
  lineWidth: number;
  spacing: number;
  /** The standard deviation of bare background. */
  noise: number;
  /** Of the line to be followed. Null where it is not known to rest anywhere. */
  own: Lane | null;
  others: readonly Lane[];
  /** Columns in which a time mark hides what the ground did. */
  blind: readonly Run[];
  /** Fills `cells` with the ink of a column, from `firstRow` down. */
  read: (column: number, firstRow: number, cells: Float32Array) => void;
}>;

/** What is enough to read a track's ink. */
export type Grid = Omit<Track, 'own' | 'others'>;

/** The ink within a frame. Its own cells count from the frame's corner. */
export type Patch = Ribbon &
  Readonly<{
    lineWidth: number;
    frame: Frame;
    /** 1 for each blind column. */
    isBlind: Uint8Array;
  }>;

/** Rows beyond the track are left out. */
export function cutPatch(track: Grid, columns: Run, topRow: number, bottomRow: number): Patch {
  const first = Math.max(0, Math.min(track.rows - 1, Math.floor(topRow)));
  const end = Math.min(track.rows, Math.max(first, Math.ceil(bottomRow)) + 1);
  const [width, height] = [columns.end - columns.first, end - first];
  const ink = new Float32Array(width * height);
  for (let column = 0; column < width; column++) {
    track.read(columns.first + column, first, ink.subarray(column * height, (column + 1) * height));
  }
  const isBlind = new Uint8Array(width);
  for (const run of track.blind) {
    isBlind.fill(1, Math.max(0, run.first - columns.first), Math.max(0, run.end - columns.first));
  }
  const { strokeWidth, lineWidth, noise } = track;
  const frame = { columns, rows: { first, end } };
  return { columns: width, rows: height, ink, strokeWidth, lineWidth, noise, frame, isBlind };
}

/** A lane's row in each of the columns. */
export function restRowsOf(lane: Lane, { first, end }: Run): Float32Array {
  return new Float32Array(end - first).map((_, at) => lane(first + at));
}

/** That many stroke widths, in whole cells. */
export function cellsIn(widths: number, { strokeWidth }: Pick<Track, 'strokeWidth'>): number {
  return Math.ceil(widths * strokeWidth);
}

/** A run with `by` more columns at each end, as far as the track goes. */
export function widened({ first, end }: Run, by: number, { columns }: Pick<Track, 'columns'>): Run {
  return { first: Math.max(0, first - by), end: Math.min(columns, end + by) };
}

/** The columns that any of the runs holds, with gaps of up to `gap` closed. */
export function joined(runs: readonly Run[], gap: number): Run[] {
  const result: { first: number; end: number }[] = [];
  for (const { first, end } of [...runs].sort((one, other) => one.first - other.first)) {
    const last = result.at(-1);
    if (last && first - last.end <= gap) last.end = Math.max(last.end, end);
    else result.push({ first, end });
  }
  return result;
}

/** A run of a patch's columns, as the track counts them. */
export function onTrack<Part extends Run>(run: Part, { frame }: Patch): Part {
  return { ...run, first: run.first + frame.columns.first, end: run.end + frame.columns.first };
}
