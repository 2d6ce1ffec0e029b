import { attempt } from '#core/problem';
import { spansWithin, type TimeSpan } from '#core/spans';
import { extent } from '#core/statistics';
import { interpolate, runsWhere, wholeNumbers, type Run } from '../geometry/series';
import type { Ink } from '../lines/ink';
import { unseenTime } from '../record/seen-time';
import { traceStretch, type Tracing } from '../record/trace';
import type { SheetMap } from '../sheet/sheet-map';
import { strokeLevel } from '../track/ribbon';
import { widened } from '../track/track';
import { inkedReach } from './inked-reach';
import { blindRuns, markEdgesIn, runOf, tickRuns, type MarkEdge } from './marks-in-ribbon';
import { TimeRibbon } from './time-ribbon';

/** Upper and lower, as steps in rows. */
export const SIDES = [-1, 1];
/** The ribbon reaches this far from the baseline, and further if the swings come near its edge. */
const REACHES_MM = [16, 40, 100];
/** In stroke widths: longer than any one stroke takes to cross the baseline. */
const LEAST_STAY = 6;
/** The tracer begins this far before strokes part, and ends as far after. */
const LEAD_IN_COLUMNS = 60;

/** How far one line's pen swings, column by column. */
export type Swings = Readonly<{
  ribbon: TimeRibbon;
  restRow: number;
  cellsPerMm: number;
  /** For each of `SIDES`, the rows from the baseline to the furthest that the pen's centre goes. */
  heights: Float32Array[];
  /** 1 where ink covers the baseline without a pause. The other columns are traced. */
  isMerged: Uint8Array;
  /** Where the pen jumps to or from a mark, or ticks, so that its lift is not known. */
  jolts: Run[];
  markEdges: MarkEdge[];
  hasTicks: boolean;
  /** Where the tracer was needed, and was in doubt. */
  unsure: Run[];
  /** Where the line lies beyond the image, as on a piece of a sheet. */
  unseen: Run[];
}>;

/** Merged strokes are measured by their outline. Strokes that lie apart are followed. */
export function findSwings(ink: Ink, map: SheetMap, span: TimeSpan): Swings {
  for (let attempt = 0; ; attempt++) {
    const ribbon = new TimeRibbon(ink, map, span, REACHES_MM[attempt]);
    const { restRow } = ribbon;
    const heights = SIDES.map((step) => inkedReach(ribbon, map, restRow, step));
    const isClear = heights.every((side) => extent(side)[1] < 0.8 * restRow);
    if (!isClear && attempt < REACHES_MM.length - 1) continue;
    const ticks = tickRuns(ribbon, map);
    if (map.layout.markKind === 'burst') flatten(heights, ticks);
    const unseen = unseenTime(map, ink.image, span).map((part) => runOf(ribbon, part));
    const jolts = [...ribbon.jumps, ...ticks];
    const isMerged = mergedColumns(ribbon, restRow, [
      ...jolts,
      ...unseen,
      ...blindRuns(ribbon, map),
    ]);
    const cellsPerMm = restRow / ribbon.deflectionOf(0);
    const marks = { jolts, markEdges: markEdgesIn(ribbon, map), hasTicks: ticks.length > 0 };
    const swings = { ribbon, restRow, cellsPerMm, heights, isMerged, ...marks, unsure: [], unseen };
    const unsure = traceTheRest(ink, map, span, swings);
    flatten(heights, unseen);
    return { ...swings, unsure };
  }
}

function flatten(heights: readonly Float32Array[], runs: readonly Run[]): void {
  for (const { first, end } of runs) for (const side of heights) side.fill(0, first, end);
}

function mergedColumns(ribbon: TimeRibbon, restRow: number, marks: readonly Run[]): Uint8Array {
  const { columns, rows, ink, strokeWidth } = ribbon;
  const [level, reach] = [0.6 * strokeLevel(ribbon), Math.ceil(strokeWidth)];
  const isCovered = Uint8Array.from({ length: columns }, (_, column) => {
    const cell = column * rows + restRow;
    return Number(ink[cell - 1] + ink[cell] + ink[cell + 1] > 3 * level);
  });
  for (const { first, end } of marks) isCovered.fill(1, first, end);
  const isMerged = new Uint8Array(columns);
  for (const { first, end } of runsWhere(columns, (at) => isCovered[at] === 1, strokeWidth)) {
    if (end - first < LEAST_STAY * strokeWidth) continue;
    isMerged.fill(1, first === 0 ? 0 : first + reach, end === columns ? end : end - reach);
  }
  return isMerged;
}

/** Puts the traced line in place of the outline where strokes lie apart, and gives its doubts. */
function traceTheRest(ink: Ink, map: SheetMap, span: TimeSpan, swings: Swings): Run[] {
  const { ribbon, isMerged } = swings;
  const apart = runsWhere(ribbon.columns, (column) => !isMerged[column], 2 * LEAD_IN_COLUMNS);
  const isInDoubt = new Uint8Array(ribbon.columns);
  for (const run of apart) {
    const columns = widened(run, LEAD_IN_COLUMNS, ribbon);
    const [shown] = spansWithin(spansWithin([ribbon.spanOf(columns)], span), map.span);
    const tracing = shown && attempt(() => traceStretch(ink, map, shown)).value;
    const doubts = tracing ? tracing.uncertain.map((doubt) => runOf(ribbon, doubt)) : [run];
    for (const { first, end } of doubts) isInDoubt.fill(1, first, end);
    if (tracing) putTraced(swings, run, tracing, isInDoubt);
  }
  return runsWhere(ribbon.columns, (column) => !isMerged[column] && isInDoubt[column] === 1);
}

function putTraced(swings: Swings, run: Run, tracing: Tracing, isInDoubt: Uint8Array): void {
  const { ribbon, restRow, heights, isMerged } = swings;
  const spots = tracing.points.map((point) => ribbon.spotOf(point));
  const [columns, rows] = [spots.map(({ column }) => column), spots.map(({ row }) => row)];
  const passed = wholeNumbers(run.first, run.end - 1).map((column) =>
    [-0.5, 0.5].map((by) => interpolate(columns, rows, column + by)),
  );
  for (const { column, row } of spots) passed[Math.round(column) - run.first]?.push(row);
  passed.forEach((here, at) => {
    const column = run.first + at;
    if (isMerged[column]) return;
    SIDES.forEach((step, side) => {
      const traced = Math.max(...here.map((row) => step * (row - restRow)));
      const inked = heights[side][column];
      heights[side][column] = isInDoubt[column] && inked > 0 ? Math.max(traced, inked) : traced;
    });
  });
}
