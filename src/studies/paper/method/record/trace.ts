import type { Pixel } from '#core/pixel';
import { InputError } from '#core/problem';
import { holds, spansOutside, spansWithin, totalSeconds, type TimeSpan } from '#core/spans';
import { roundTo, sum } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { clippedSpans } from '../damage/stops';
import { bestOf, interpolate, wholeNumbers, type Run } from '../geometry/series';
import { withinTurn } from '../geometry/wrap';
import type { Ink } from '../lines/ink';
import { problems } from '../messages';
import type { SheetMap } from '../sheet/sheet-map';
import { liftMm } from '../sheet/time-marks';
import { followPen } from '../tracer/follow-pen';
import { cellPxOf, type PenPoint } from '../track/time-grid';
import { TimeTrack } from '../track/time-track';
import { readablePieces } from './pieces';

const RATES_HZ = [1, 2, 5, 10, 20, 50, 100, 200, 500];
/** A waypoint redoes this many cells on either side, and all of any unsure stretch within them. */
const REDONE_CELLS = 80;

/** The pen's motion without the time marks. */
export type Tracing = TimeSpan &
  Readonly<{
    /** In order of time, and unevenly spaced: each peak has a point of its own. */
    points: PenPoint[];
    uncertain: TimeSpan[];
    /** Pixels that it was made to pass through. */
    waypoints: Pixel[];
    /** Runs of pixels that were drawn by hand, and stand in place of what was followed. */
    strokes: Pixel[][];
  }>;

export type EvenSamples = Readonly<{
  startUs: TimeUs;
  samplingRateHz: number;
  deflectionMm: number[];
}>;

/** Follows the pen from one time to another, across the cut edge if need be. It takes a run-up within `room`. */
export function traceStretch(
  ink: Ink,
  map: SheetMap,
  { fromUs, toUs }: TimeSpan,
  waypoints: readonly Pixel[] = [],
  room = map.span,
): Tracing {
  const span = { fromUs, toUs };
  map.require(span);
  if (toUs === fromUs) throw new InputError(problems.emptyStretch);
  const pins = waypoints.map((pixel) => pinOf(map, span, pixel));
  const { points, uncertain: unsure, lostS } = followSpan(ink, map, span, pins, room);
  if (lostS > 0.9 * secondsBetween(fromUs, toUs)) throw new InputError(problems.noTrace);
  // The line is right where the stylus lay at a stop, but it is not the ground's.
  const uncertain = spansWithin([...unsure, ...clippedSpans(points, map)], span);
  return { ...span, points, uncertain, waypoints: [...waypoints], strokes: [] };
}

/** Makes a tracing pass through one more pixel. Only the stretch around it changes. */
export function addWaypoint(ink: Ink, map: SheetMap, tracing: Tracing, pixel: Pixel): Tracing {
  const pin = pinOf(map, tracing, pixel);
  const reachS = (REDONE_CELLS * cellPxOf(map)) / map.pixelsPerS;
  const near = { fromUs: addSeconds(pin.timeUs, -reachS), toUs: addSeconds(pin.timeUs, reachS) };
  const [redone] = spansWithin([near, ...tracing.uncertain], tracing).filter((span) =>
    holds(span, pin.timeUs),
  );
  const before = tracing.points.filter(({ timeUs }) => timeUs < redone.fromUs);
  const after = tracing.points.filter(({ timeUs }) => timeUs > redone.toUs);
  const waypoints = [...tracing.waypoints, pixel];
  const pins = [
    ...before.slice(-1),
    ...after.slice(0, 1),
    ...waypoints.map((one) => pinOf(map, tracing, one)),
  ];
  const { points, uncertain } = followSpan(ink, map, redone, pins);
  const kept = spansOutside(tracing.uncertain, redone);
  return tracing.strokes.reduce((drawn, stroke) => drawByHand(map, drawn, stroke), {
    ...tracing,
    points: [...before, ...points, ...after],
    uncertain: spansWithin([...kept, ...uncertain], tracing),
    waypoints,
    strokes: [],
  } as Tracing);
}

/** Puts straight lines through the pixels in place of all that lies between the first and the last. */
export function drawByHand(map: SheetMap, tracing: Tracing, stroke: readonly Pixel[]): Tracing {
  const drawn = stroke
    .map((pixel) => pinOf(map, tracing, pixel))
    .sort((one, other) => one.timeUs - other.timeUs);
  const span = { fromUs: drawn[0].timeUs, toUs: drawn.at(-1)!.timeUs };
  return {
    ...tracing,
    points: [
      ...tracing.points.filter(({ timeUs }) => timeUs < span.fromUs),
      ...drawn,
      ...tracing.points.filter(({ timeUs }) => timeUs > span.toUs),
    ],
    uncertain: spansOutside(tracing.uncertain, span),
    strokes: [...tracing.strokes, [...stroke]],
  };
}

/** At least two samples to a pixel, joined to the points by straight lines, which cannot overshoot. */
export function resample({ fromUs, toUs, points }: Tracing, map: SheetMap): EvenSamples {
  const samplingRateHz = RATES_HZ.find((rate) => rate >= 2 * map.pixelsPerS) ?? RATES_HZ.at(-1)!;
  const timesS = points.map(({ timeUs }) => secondsBetween(fromUs, timeUs));
  const valuesMm = points.map(({ deflectionMm }) => deflectionMm);
  const length = Math.floor(secondsBetween(fromUs, toUs) * samplingRateHz + 1e-6) + 1;
  const deflectionMm = Array.from({ length }, (_, at) =>
    roundTo(interpolate(timesS, valuesMm, at / samplingRateHz), 4),
  );
  return { startUs: fromUs, samplingRateHz, deflectionMm };
}

/** The points as they lie on the scan, time marks and all: one polyline for each line that they are on. */
export function pixelPaths(points: readonly PenPoint[], map: SheetMap): Pixel[][] {
  const pixels = points.map(({ timeUs, deflectionMm }) =>
    map.pixelAt(timeUs, deflectionMm + liftMm(map, timeUs)),
  );
  return withinTurn(pixels, map.layout.turnPx);
}

/** A stretch of more than one turn passes a pixel more than once, and the nearest pass is meant. */
function pinOf(map: SheetMap, span: TimeSpan, pixel: Pixel): PenPoint {
  const passes = wholeNumbers(map.lineAt(span.fromUs), map.lineAt(span.toUs))
    .flatMap((line) => map.penAt(pixel, line) ?? [])
    .filter(({ timeUs }) => holds(span, timeUs));
  if (passes.length === 0) throw new InputError(problems.waypointOffStretch(pixel));
  const pen = bestOf(passes, ({ deflectionMm }) => -Math.abs(deflectionMm));
  return { timeUs: pen.timeUs, deflectionMm: pen.deflectionMm - liftMm(map, pen.timeUs) };
}

function followSpan(
  ink: Ink,
  map: SheetMap,
  span: TimeSpan,
  pins: readonly PenPoint[],
  room = map.span,
): { points: PenPoint[]; uncertain: TimeSpan[]; lostS: number } {
  const pieces = readablePieces(map, span, room).map(({ kept, read }) => {
    const track = new TimeTrack(ink, map, read);
    const inside = pins.filter(({ timeUs }) => holds(read, timeUs));
    const { spots, unsure, lost } = followPen(
      track,
      inside.map((pin) => track.spotOf(pin)),
    );
    const spansOf = (runs: Run[]): TimeSpan[] =>
      spansWithin(
        runs.map((run) => track.spanOf(run)),
        kept,
      );
    return {
      points: spots
        .map(({ column, row }) => ({
          timeUs: track.timeOf(column),
          deflectionMm: roundTo(track.deflectionOf(row), 4),
        }))
        .filter(({ timeUs }) => holds(kept, timeUs)),
      uncertain: spansOf(unsure),
      lostS: totalSeconds(spansOf(lost)),
    };
  });
  const points = pieces.flatMap((piece) => piece.points);
  if (points.length === 0) throw new InputError(problems.noTrace);
  return {
    points,
    uncertain: spansWithin(
      pieces.flatMap(({ uncertain }) => uncertain),
      span,
    ),
    lostS: sum(pieces.map(({ lostS }) => lostS)),
  };
}
