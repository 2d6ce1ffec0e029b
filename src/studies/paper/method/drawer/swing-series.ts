import type { TimeSpan } from '#core/spans';
import { median } from '#core/statistics';
import type { TimeUs } from '#core/time';
import { runsWhere, type Run } from '../geometry/series';
import type { Ink } from '../lines/ink';
import type { SheetMap } from '../sheet/sheet-map';
import { strokeLevel } from '../track/ribbon';
import { TimeGrid } from '../track/time-grid';
import { cellsIn, cutPatch, widened, type Patch } from '../track/track';

const FURTHEST_MM = 45;
/** Ink is read in blocks of this many columns, each no further out than its swings go. */
const BLOCK_COLUMNS = 64;
/** In stroke widths. Within the last so much of a line, the pen has passed every height up to its tips. */
const SWING_STROKES = 4;

/** Ink no thicker than this in stroke widths, and within this share of a spacing of a line, is that line's. */
const [LINE_STROKES, NEAR_LINE] = [2.5, 0.15];

/** How far one line's ink reaches from its baseline, in each column. NaN where it cannot be seen. */
export type SwingSeries = Readonly<{
  startUs: TimeUs;
  stepS: number;
  strokeMm: number;
  strokeColumns: number;
  /** To the edges of the ink, so a pen at rest has half its stroke in each. */
  upMm: Float32Array;
  downMm: Float32Array;
}>;

type Sides = [up: Float32Array, down: Float32Array];

/**
 * Reads a stretch without following its strokes, which merge in most local earthquakes. Time marks
 * are taken out, and so are the swings of other lines.
 */
export function readSwings(ink: Ink, map: SheetMap, span: TimeSpan): SwingSeries {
  const grid = new TimeGrid(ink, map, span, FURTHEST_MM);
  const { columns } = grid;
  const cellMm = grid.deflectionOf(grid.restRow - 1);
  // Only ink that is clearly taller than a mark's jump tells of the ground there.
  const markRows = Math.abs(map.layout.markHeightPx) / map.pixelsPerMm / cellMm;
  const jumpRows = markRows > 0 ? 1.5 * markRows + 3 * grid.strokeWidth : Infinity;
  const sides = (): Sides => [0, 1].map(() => new Float32Array(columns).fill(NaN)) as Sides;
  const [edges, reaches] = [sides(), sides()];
  for (let first = 0; first < columns; first += BLOCK_COLUMNS) {
    const block = { first, end: Math.min(columns, first + BLOCK_COLUMNS) };
    const read = widened(block, cellsIn(SWING_STROKES, grid), grid);
    for (let rows = Math.ceil(0.4 * grid.spacing); ; rows *= 3) {
      const patch = cutPatch(grid, read, grid.restRow - rows, grid.restRow + rows);
      const furthest = measureBlock(patch, { ...grid, jumpRows }, block, edges, reaches);
      if (furthest < rows - 1 || rows >= grid.restRow) break;
    }
  }
  leaveOutNeighbours(grid, edges, reaches);
  const [upMm, downMm] = edges.map((side) => side.map((rows) => rows * cellMm));
  const stepS = (span.toUs - span.fromUs) / 1e6 / (columns - 1);
  return {
    startUs: span.fromUs,
    stepS,
    strokeMm: grid.strokeWidth * cellMm,
    strokeColumns: grid.strokeWidth,
    upMm,
    downMm,
  };
}

/**
 * `reaches` is as far as ink goes on without a gap in the last few columns, and `edges` the outermost
 * ink of the column itself within that. Gives the furthest reach.
 */
function measureBlock(
  patch: Patch,
  { restRow, spacing, jumpRows }: Readonly<{ restRow: number; spacing: number; jumpRows: number }>,
  block: Run,
  edges: Sides,
  reaches: Sides,
): number {
  const { ink, rows, frame } = patch;
  const [level, around] = [strokeLevel(patch), cellsIn(SWING_STROKES, patch)];
  const rest = restRow - frame.rows.first;
  // The place of a hidden mark is known less well than a tracer takes it to be.
  const isBlind = patch.isBlind.map((own, at, all) => own | all[at - 1] | all[at + 1]);
  /** From a row towards the baseline, past bare paper and the thin ink of other lines. */
  const pastLines = (cells: Float32Array, from: number, step: number): number => {
    for (let row = from; step * (rest - row) > spacing / 2; row += step) {
      if (cells[row] <= level) continue;
      const start = row;
      while (cells[row] > level) row += step;
      if (Math.abs(row - start) > LINE_STROKES * patch.strokeWidth) return start;
      const lines = Math.abs((start + row) / 2 - rest) / spacing;
      if (Math.abs(lines - Math.round(lines)) > NEAR_LINE) return start;
      from = row;
    }
    return from;
  };
  let furthest = 0;
  for (let at = block.first; at < block.end; at++) {
    const column = at - frame.columns.first;
    const isInked = (row: number): boolean => {
      for (let other = column; other >= Math.max(0, column - around); other--)
        if (ink[other * rows + row] > level && (other === column || !isBlind[other])) return true;
      return false;
    };
    const [top, bottom] = [-1, 1].map((step) => {
      let last = rest;
      // The line may wander a little from its baseline.
      for (let row = rest; row >= 0 && row < rows; row += step) {
        if (isInked(row)) last = row;
        else if (Math.abs(row - last) > (last === rest ? patch.strokeWidth : 1)) break;
      }
      return last;
    });
    furthest = Math.max(furthest, rest - top, bottom - rest);
    if (isBlind[column] && bottom - top < jumpRows) continue;
    const cells = ink.subarray(column * rows, (column + 1) * rows);
    reaches[0][at] = rest - top;
    reaches[1][at] = bottom - rest;
    edges[0][at] = rest - outermost(cells, pastLines(cells, top, 1), bottom, level);
    edges[1][at] = outermost(cells, pastLines(cells, bottom, -1), top, level) - rest;
  }
  return furthest;
}

/** The row, not whole, at which ink begins on the way from one row to another. NaN if there is none. */
function outermost(cells: Float32Array, from: number, to: number, level: number): number {
  const step = Math.sign(to - from) || 1;
  for (let row = from; row !== to + step; row += step) {
    if (cells[row] <= level) continue;
    const outside = Math.min(level, cells[row - step] ?? 0);
    return row - (step * (cells[row] - level)) / (cells[row] - outside);
  }
  return NaN;
}

/**
 * Swings that reach the next line are the pen's own if they are centred on its baseline. Another
 * line's that only touch it spoil one side, for which the other stands in. Those that cross hide it.
 */
function leaveOutNeighbours(grid: TimeGrid, edges: Sides, [up, down]: Sides): void {
  const { spacing, columns } = grid;
  const gap = 2 * cellsIn(SWING_STROKES, grid);
  [up, down].forEach((near, side) => {
    const far = [down, up][side];
    const isLopsided = (at: number): boolean =>
      near[at] > 0.8 * spacing && far[at] < 0.4 * near[at];
    for (const { first, end } of runsWhere(columns, isLopsided))
      if (end - first > gap / 2) edges[side].set(edges[1 - side].subarray(first, end), first);
  });
  for (const run of runsWhere(columns, (at) => Math.max(up[at], down[at]) > 0.9 * spacing, gap)) {
    const leans = up.subarray(run.first, run.end).map((rows, at) => {
      const other = down[run.first + at];
      return Math.max(rows, other) > 0.9 * spacing ? rows - other : NaN;
    });
    const lean = median(leans.filter((rows) => !Number.isNaN(rows)));
    if (Math.abs(lean) < 0.9 * spacing) continue;
    const [near, far] = lean > 0 ? [0, 1] : [1, 0];
    const reach = [up, down][near];
    const crossing = runsWhere(
      run.end - run.first,
      (at) => reach[run.first + at] > 1.85 * spacing,
      gap,
    );
    const { first, end } = widened(run, gap / 2, grid);
    edges[near].set(edges[far].subarray(first, end), first);
    for (const part of crossing) {
      const hidden = widened(
        { first: run.first + part.first, end: run.first + part.end },
        gap / 2,
        grid,
      );
      for (const side of edges) side.fill(NaN, hidden.first, hidden.end);
    }
  }
}
