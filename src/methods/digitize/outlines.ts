import { clamp, extent, sum } from '#core/statistics';
import { addSeconds } from '#core/time';
import { centreLine } from './centre-line';
import { edgeNear, edgeOfInk, strokeLevel, type Ribbon, type Spot } from './ribbon';
import { interpolate, runsWhere, wholeNumbers } from './series';
import type { SheetMap } from './sheet-map';
import { liftMm, type Followed, type TimeRibbon } from './time-ribbon';

/**
 * How far the pen's centre lies inside the edge of its ink, in stroke widths. Blur wears down a
 * sharp tip, and one that ends in another line is on average short of that line's far edge.
 */
const INSET = { level: 0.5, sharpTip: 0.35, inOtherLine: 1.1 };

/** One side of a line's ink, as a reach in rows that grows away from it: up for a `step` of -1. */
export type Outline = Readonly<{
  step: number;
  /** In each column, what the pen surely reached. */
  reach: Float32Array;
  /** Placed to a fraction of a column, since one that falls in the wrong step spoils two. */
  tips: { column: number; reach: number }[];
}>;

/**
 * How far the pen's centre goes up and down, without the time marks. Only ink that is joined within
 * its column to the path or the baseline counts, which leaves the neighbours out.
 */
export function outlinesOf(followed: Followed, map: SheetMap): Outline[] {
  const { ribbon, path } = followed;
  const { strokeWidth, liftRows } = ribbon;
  const spots = centreLine(ribbon, path);
  const [columns, rows] = [spots.map(({ column }) => column), spots.map(({ row }) => row)];
  const centre = Float32Array.from(path.exit, (_, column) => interpolate(columns, rows, column));
  const radius = Math.round(strokeWidth / 2);
  const corners = cornersOfOtherMarks(ribbon, map);
  return [-1, 1].map((step) => {
    const inked = centre.map((row, column) => reachOfInk(followed, column, step) ?? step * row);
    leaveOutRisers(inked, corners, step, strokeWidth);
    // Strokes are told apart as they lie on the paper. At a mark's edge, the lesser reading is the sure one.
    const drawn = inked.map((reach, column) => reach - step * liftRows[column]);
    const unlifted = (reach: number, column: number): number =>
      reach +
      Math.min(
        ...[-radius, 0, radius].map((by) => step * (liftRows[column + by] ?? liftRows[column])),
      );
    // The pen's width spreads each stroke sideways. It is taken back everywhere but at the tips.
    const reach = drawn.map((_, column) => {
      const [narrowed] = extent(drawn.subarray(Math.max(0, column - radius), column + radius + 1));
      const isInJump = ribbon.jumps.some(({ first, end }) => column >= first && column < end);
      const followedReach = isInJump ? -Infinity : Math.min(step * centre[column], inked[column]);
      return Math.max(unlifted(narrowed, column), followedReach);
    });
    const isHighest = (column: number): boolean =>
      drawn[column] >= Math.max(drawn[column - 1], drawn[column + 1]);
    const tips = runsWhere(drawn.length, isHighest).map(({ first, end }) => {
      const column = (first + end - 1) >> 1;
      return {
        column: middleOfTip(ribbon, column, step * inked[column], step),
        reach: unlifted(drawn[column], column),
      };
    });
    // The path's own visit to a tip is placed no better than to a column.
    for (const { column } of tips) {
      for (const at of [Math.floor(column), Math.ceil(column)]) {
        reach[at] = Math.min(
          reach[at],
          reach[Math.floor(column) - 1] ?? Infinity,
          reach[Math.ceil(column) + 1] ?? Infinity,
        );
      }
    }
    return { step, reach, tips };
  });
}

/** The row furthest from the line between two columns, which need not be whole. */
export function extremeRow({ step, reach, tips }: Outline, from: number, to: number): number {
  const reachAt = (column: number): number => {
    const [before, after] = [Math.floor(column), Math.ceil(column)].map(
      (at) => reach[clamp(at, 0, reach.length - 1)],
    );
    return before + (after - before) * (column - Math.floor(column));
  };
  const within = [
    ...[from, to, ...wholeNumbers(Math.ceil(from), Math.floor(to))].map(reachAt),
    ...tips.filter(({ column }) => column >= from && column <= to).map((tip) => tip.reach),
  ];
  return step * extent(within)[1];
}

/** The centre of the ink just inside a tip, along its row. */
function middleOfTip(
  { ink, rows, strokeWidth, liftRows }: TimeRibbon,
  column: number,
  row: number,
  step: number,
): number {
  const reach = Math.round(strokeWidth / 2);
  const columns = wholeNumbers(column - reach, column + reach);
  const inks = columns.map(
    (at) =>
      ink[
        at * rows + Math.round(row - step * 0.2 * strokeWidth + liftRows[at] - liftRows[column])
      ] ?? 0,
  );
  const [least] = extent(inks);
  const weights = inks.map((value) => value - least);
  return sum(weights) > 0.1
    ? sum(weights.map((weight, at) => weight * columns[at])) / sum(weights)
    : column;
}

function reachOfInk(
  { ribbon, costs, path }: Followed,
  column: number,
  step: number,
): number | null {
  const { strokeWidth, own } = ribbon;
  const onPath = Math.max(step * path.exit[column], step * path.entry[column]);
  const fromRest = costs.isAtRest[column]
    ? null
    : edgeOfInk(ribbon, column, own.restRow(column), step);
  const edges = [edgeNear(ribbon, column, step * onPath, step), fromRest].filter(
    (one) => one !== null,
  );
  if (edges.length === 0) return null;
  const edge = Math.max(...edges.map((one) => step * one));
  const inside = Math.round(step * (edge - strokeWidth / 2));
  const back = edgeOfInk(ribbon, column, inside, -step) ?? step * edge;
  let inset = edge - step * back > 1.7 * strokeWidth ? INSET.sharpTip : INSET.level;
  const isFar = Math.abs(inside - own.restRow(column)) > 2 * own.halfHeight;
  if (isFar && inset === INSET.sharpTip && runsLevel(ribbon, column, inside))
    inset = INSET.inOtherLine;
  const reach = edge - inset * strokeWidth;
  // While the pen is at rest, long strokes through its line are a neighbour's.
  return costs.isAtRest[column] && reach > onPath + strokeWidth ? onPath : reach;
}

/** Whether ink goes on to both sides of a cell, further than at any tip. */
function runsLevel(ribbon: Ribbon, column: number, row: number): boolean {
  const reach = Math.ceil(2.5 * ribbon.strokeWidth);
  const level = strokeLevel(ribbon);
  return wholeNumbers(column - reach, column + reach).every(
    (at) => ribbon.ink[at * ribbon.rows + row] > level,
  );
}

/** Both ends of each upright stroke of the marks of other lines. */
function cornersOfOtherMarks(ribbon: TimeRibbon, map: SheetMap): Spot[] {
  const middleUs = ribbon.timeOf(ribbon.columns / 2);
  const heightMm = map.layout.markHeightPx / map.pixelsPerMm;
  return map.marks.flatMap(({ timeUs, lengthS }) =>
    [timeUs, addSeconds(timeUs, lengthS)].flatMap((edgeUs) =>
      [0, heightMm].flatMap((mm) => {
        const pen = map.penNear(map.pixelAt(edgeUs, mm), middleUs);
        if (!pen || pen.line === map.lineAt(edgeUs)) return [];
        return ribbon.spotOf({ ...pen, deflectionMm: pen.deflectionMm - liftMm(map, pen.timeUs) });
      }),
    ),
  );
}

/** A swing that touches such a stroke seems to go on to its end. Its neighbours tell better. */
function leaveOutRisers(
  reach: Float32Array,
  corners: readonly Spot[],
  step: number,
  strokeWidth: number,
): void {
  for (const { column, row } of corners) {
    const [first, last] = [Math.floor(column - strokeWidth), Math.ceil(column + strokeWidth)];
    if (first < 1 || last > reach.length - 2) continue;
    const beside = Math.max(reach[first - 1], reach[last + 1]);
    for (let at = first; at <= last; at++) {
      if (Math.abs(reach[at] - step * row) < 1.5 * strokeWidth)
        reach[at] = Math.min(reach[at], beside);
    }
  }
}
