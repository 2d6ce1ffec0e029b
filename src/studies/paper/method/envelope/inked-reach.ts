import { clamp, extent, median } from '#core/statistics';
import { bestOf, wholeNumbers } from '../geometry/series';
import type { SheetMap } from '../sheet/sheet-map';
import { edgeOfInk, strokeLevel, type Ribbon } from '../track/ribbon';
import { otherMarks } from './marks-in-ribbon';
import type { TimeRibbon } from './time-ribbon';

/**
 * How far the pen's centre lies inside the edge of its ink, in stroke widths. Blur wears down a
 * sharp tip, and one that ends in another line is on average short of that line's far edge.
 */
const INSET = { level: 0.5, sharpTip: 0.35, inOtherLine: 1.1 };
/** A fast stroke may sink to this share of the level of ink, and grain may break it for a cell. */
const FAINTEST = 0.5;
/** Ink that dips to this share of a tip's has ended: what follows is another line, or dust. */
const GAP = { line: 0.75, dust: 0.35 };
/** Within this share of the spacing of lines, level ink is the pen's own. */
const OWN_SHARE = 0.6;

/**
 * In each column, how many rows the pen's centre goes up (`step` -1) or down (1) from the baseline.
 * Only ink that is joined to the baseline within its column counts, which leaves the neighbours out.
 */
export function inkedReach(
  ribbon: TimeRibbon,
  map: SheetMap,
  restRow: number,
  step: number,
): Float32Array {
  const spacingRows = (map.layout.lineSpacingPx * ribbon.strokeWidth) / map.layout.strokeWidthPx;
  const line = {
    restRow,
    ownRows: OWN_SHARE * spacingRows,
    lineInk: inkOfLines(ribbon, restRow, spacingRows),
  };
  const reach = Float32Array.from(
    { length: ribbon.columns },
    (_, column) => reachOfInk(ribbon, column, line, step) ?? step * restRow,
  );
  leaveOutBridges(reach, ribbon, step);
  leaveOutMarks(reach, ribbon, map, step);
  return reach.map((rows) => rows - step * restRow);
}

function reachOfInk(
  ribbon: Ribbon,
  column: number,
  { restRow, ownRows, lineInk }: Readonly<{ restRow: number; ownRows: number; lineInk: number }>,
  step: number,
): number | null {
  const { strokeWidth } = ribbon;
  const far = edgeOfStroke(ribbon, column, restRow, step);
  if (far === null) return null;
  const isOnOtherLine = (edge: number): boolean =>
    Math.abs(edge - restRow) > ownRows &&
    runsLevel(ribbon, column, Math.round(edge - (step * strokeWidth) / 2));
  const short = edgeBeforeGap(ribbon, column, far, step, isOnOtherLine(far) ? GAP.line : GAP.dust);
  const edge = short ?? far;
  const back = edgeOfInk(ribbon, column, Math.round(edge - (step * strokeWidth) / 2), -step);
  const sharpness = clamp((2 * step * (edge - (back ?? edge))) / strokeWidth - 2.2, 0, 1);
  const inset =
    short === null && sharpness === 1 && isOnOtherLine(edge)
      ? INSET.inOtherLine
      : INSET.level + sharpness * (INSET.sharpTip - INSET.level);
  // Blur widens a thin line as it pales it. Solid ink that outshines the lines tells by how much.
  const inside = ribbon.ink[column * ribbon.rows + Math.round(edge - step * strokeWidth)];
  return step * edge - inset * strokeWidth * (inside > lineInk ? lineInk / inside : 1);
}

/** The usual ink in the middle of the nearest other lines. */
function inkOfLines(ribbon: Ribbon, restRow: number, spacingRows: number): number {
  const peaks = wholeNumbers(0, ribbon.columns - 1).flatMap((column) =>
    [-2, -1, 1, 2].map((line) => {
      const [top, bottom] = [-0.3, 0.3].map((by) =>
        Math.max(0, restRow + (line + by) * spacingRows),
      );
      return extent(cellsOf(ribbon, column).subarray(top, bottom))[1];
    }),
  );
  const inked = peaks.filter((peak) => peak > strokeLevel(ribbon));
  return inked.length > peaks.length / 4 ? median(inked) : Infinity;
}

function cellsOf({ ink, rows }: Ribbon, column: number): Float32Array {
  return ink.subarray(column * rows, (column + 1) * rows);
}

/** As `edgeOfInk`, but on through the faint middle of a fast stroke. */
function edgeOfStroke(ribbon: Ribbon, column: number, row: number, step: number): number | null {
  const [cells, level] = [cellsOf(ribbon, column), strokeLevel(ribbon)];
  let [last, shortfall] = [row, 0];
  for (let at = row; shortfall < level && cells[at] !== undefined; at += step) {
    shortfall = Math.max(0, shortfall + FAINTEST * level - cells[at]);
    if (cells[at] > level && shortfall === 0) last = at;
  }
  return edgeOfInk(ribbon, column, last, step);
}

/** Where a stroke ends if the last of its ink lies beyond a dip to `share` of it; otherwise null. */
function edgeBeforeGap(
  ribbon: Ribbon,
  column: number,
  edge: number,
  step: number,
  share: number,
): number | null {
  const { strokeWidth } = ribbon;
  const cells = cellsOf(ribbon, column);
  const inwards = wholeNumbers(0, Math.ceil(4 * strokeWidth)).map(
    (by) => cells[Math.round(edge) - step * by] ?? 0,
  );
  const dip = bestOf(
    wholeNumbers(Math.floor(0.7 * strokeWidth), Math.ceil(2.5 * strokeWidth)),
    (by) => -inwards[by],
  );
  const before = inwards.slice(dip, dip + Math.ceil(1.5 * strokeWidth));
  const [tip, beyond] = [Math.max(...before), Math.max(...inwards.slice(0, dip))];
  if (tip < strokeLevel(ribbon) || inwards[dip] > share * Math.min(tip, beyond)) return null;
  const level = (tip + Math.max(0, inwards[dip])) / 2;
  const inside = before.findIndex((ink) => ink > level);
  const by = dip + inside - (before[inside] - level) / (before[inside] - before[inside - 1]);
  return Math.round(edge) - step * by;
}

/** Whether a thin line goes on to both sides of a cell, further than the ink of any tip. */
function runsLevel(ribbon: Ribbon, column: number, row: number): boolean {
  const { ink, rows, strokeWidth } = ribbon;
  const [reach, wander] = [Math.ceil(2.5 * strokeWidth), Math.round(strokeWidth / 3)];
  const level = strokeLevel(ribbon);
  return wholeNumbers(column - reach, column + reach).every((at) =>
    [-wander, 0, wander].some((by) => ink[at * rows + row + by] > level),
  );
}

/** A tip is as wide as the pen. One column that alone reaches the next line is joined to it by blur. */
function leaveOutBridges(reach: Float32Array, ribbon: Ribbon, step: number): void {
  const { strokeWidth } = ribbon;
  for (let column = 1; column < reach.length - 1; column++) {
    const beside = Math.max(reach[column - 1], reach[column + 1]);
    const widths = (reach[column] - beside) / strokeWidth;
    if (widths > 1 && widths < 3 && runsLevel(ribbon, column, Math.round(step * reach[column])))
      reach[column] = beside;
  }
}

/** A swing that touches another line's mark seems to go on to its end. Its neighbours tell better. */
function leaveOutMarks(reach: Float32Array, ribbon: TimeRibbon, map: SheetMap, step: number): void {
  const { strokeWidth, liftRows } = ribbon;
  for (const { left, right, top, bottom, isTick } of otherMarks(ribbon, map)) {
    // Between its two upright strokes, a long step is one level line more.
    const isSolid = isTick || map.layout.markKind === 'burst';
    const [near, far] = extent([step * top, step * bottom]);
    for (const [from, to] of isSolid
      ? [[left, right]]
      : [
          [left, left],
          [right, right],
        ]) {
      const [first, last] = [Math.floor(from - strokeWidth), Math.ceil(to + strokeWidth)];
      if (first < 1 || last > reach.length - 2) continue;
      const beside = Math.max(reach[first - 1], reach[last + 1]);
      for (let at = first; at <= last; at++) {
        const lift = step * liftRows[at];
        if (reach[at] - lift > far + 1.5 * strokeWidth) continue;
        reach[at] = Math.min(reach[at], Math.max(beside, near + lift - strokeWidth));
      }
    }
  }
}
