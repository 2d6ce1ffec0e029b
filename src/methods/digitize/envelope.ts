import { extent, roundTo } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import type { EnvelopeRow } from '../coda/envelope';
import { centreLine } from './centre-line';
import type { Ink } from './ink';
import { edgeNear, edgeOfInk } from './ribbon';
import { interpolate, runsWhere } from './series';
import type { SheetMap } from './sheet-map';
import { spansWithin, type TimeSpan } from './spans';
import { followPiece, piecesOf, type Followed } from './time-ribbon';

/** Blur wears down a sharp tip, so its ink ends less than half a stroke beyond the pen's centre. */
const SHARP_TIP = 0.35;

export type FoundEnvelope = Readonly<{
  /** The extremes within the step centred on each time, with the time marks taken out. */
  rows: EnvelopeRow[];
  /** Where the strokes are too faint to be sure of. */
  uncertain: TimeSpan[];
}>;

/** The outline of one line's strokes, at whole steps from `fromUs` up to `toUs`. */
export function findEnvelope(
  ink: Ink,
  map: SheetMap,
  span: TimeSpan,
  stepS: number,
): FoundEnvelope {
  const { fromUs, toUs } = span;
  map.require(span);
  const count = Math.floor(secondsBetween(fromUs, toUs) / stepS + 1e-6) + 1;
  const timesUs = Array.from({ length: count }, (_, step) => addSeconds(fromUs, step * stepS));
  const rows: EnvelopeRow[] = [];
  const uncertain: TimeSpan[] = [];
  for (const { kept, read } of piecesOf(map, span)) {
    const widened = {
      fromUs: addSeconds(read.fromUs, -stepS / 2),
      toUs: addSeconds(read.toUs, stepS / 2),
    };
    const followed = followPiece(ink, map, widened, []);
    const { ribbon, path, doubts } = followed;
    const spots = centreLine(ribbon, path);
    const [columns, rowsOfSpots] = [spots.map(({ column }) => column), spots.map(({ row }) => row)];
    const centre = Float32Array.from(path.exit, (_, column) =>
      interpolate(columns, rowsOfSpots, column),
    );
    const [tops, bottoms] = [-1, 1].map((step) => outlineOf(followed, centre, step));
    const columnAt = (timeUs: TimeUs): number => ribbon.spotOf({ timeUs, deflectionMm: 0 }).column;
    for (const timeUs of timesUs.slice(rows.length)) {
      if (timeUs > kept.toUs + 1) break;
      const [first, last] = [-1, 1].map((side) =>
        Math.round(columnAt(addSeconds(timeUs, (side * stepS) / 2))),
      );
      const upperMm = ribbon.deflectionOf(extent(tops.subarray(first, last + 1))[0]);
      const lowerMm = ribbon.deflectionOf(extent(bottoms.subarray(first, last + 1))[1]);
      rows.push({
        timeUs,
        upperMm: roundTo(Math.max(upperMm, lowerMm), 3),
        lowerMm: roundTo(Math.min(upperMm, lowerMm), 3),
      });
    }
    uncertain.push(
      ...spansWithin(
        doubts.lost.map((run) => ribbon.spanOf(run)),
        kept,
      ),
    );
  }
  return {
    rows,
    uncertain: spansWithin(uncertain, span),
  };
}

/**
 * How far the pen's centre reaches up (`step` -1) or down (1) in each column. Only ink that is
 * joined within the column to the path or the baseline counts, which leaves the neighbours out.
 */
function outlineOf(
  { ribbon, costs, path }: Followed,
  centre: Float32Array,
  step: number,
): Float32Array {
  const { strokeWidth, own } = ribbon;
  const reach = Float32Array.from(path.exit, (exit, column) => {
    const onPath = step * Math.max(step * exit, step * path.entry[column]);
    const fromRest = costs.isAtRest[column]
      ? null
      : edgeOfInk(ribbon, column, own.restRow(column), step);
    const edges = [edgeNear(ribbon, column, onPath, step), fromRest].filter(
      (edge) => edge !== null,
    );
    if (edges.length === 0) return step * centre[column];
    const edge = Math.max(...edges.map((one) => step * one));
    const back = edgeOfInk(ribbon, column, Math.round(step * (edge - 1)), -step) ?? step * edge;
    const isSteep = edge - step * back > 1.7 * strokeWidth;
    const furthest = edge - (isSteep ? SHARP_TIP : 0.5) * strokeWidth;
    // While the pen is at rest, long strokes through its line are a neighbour's.
    return costs.isAtRest[column] && furthest > step * onPath + strokeWidth
      ? step * onPath
      : furthest;
  });
  const outline = withoutPenWidth(reach, Math.round(strokeWidth / 2)).map((value, column) =>
    Math.max(value, Math.min(step * centre[column], reach[column])),
  );
  for (const jump of ribbon.jumps) {
    const [first, end] = [Math.max(0, jump.first - 1), jump.end + 1];
    const beside = [outline[first - 1], outline[end]].filter((value) => value !== undefined);
    if (beside.length > 0) outline.fill(Math.min(...beside), first, end);
  }
  return outline.map((value) => step * value);
}

/** The pen's width spreads each stroke sideways. It is taken back everywhere but at the tips. */
function withoutPenWidth(reach: Float32Array, radius: number): Float32Array {
  const around = (column: number): [number, number] =>
    extent(reach.subarray(Math.max(0, column - radius), column + radius + 1));
  const narrowed = reach.map((_, column) => around(column)[0]);
  const isHighest = (column: number): boolean =>
    reach[column] >= Math.max(reach[column - 1], reach[column + 1]);
  for (const { first, end } of runsWhere(reach.length, isHighest)) {
    const tip = (first + end - 1) >> 1;
    narrowed[tip] = reach[tip];
  }
  return narrowed;
}
