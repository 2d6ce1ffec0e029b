import { wrapLongitude, type Epicentre } from '#core/geodesy';
import { roundTo } from '#core/statistics';

/** Longitude, then latitude. */
export type Position = [number, number];

/** Each edge goes the short way round, so longitudes may pass ±180°. */
function unwrapped(points: readonly Epicentre[]): Position[] {
  let last = wrapLongitude(points[0].longitude);
  return points.map(({ longitude, latitude }) => [
    (last = longitude - 360 * Math.round((longitude - last) / 360)),
    latitude,
  ]);
}

function crossing([x0, y0]: Position, [x1, y1]: Position, meridian: number): Position {
  return [meridian, y0 + ((y1 - y0) * (meridian - x0)) / (x1 - x0)];
}

/** The runs of a path on one side of a meridian, each from where it enters to where it leaves. */
function runsOn(path: Position[], meridian: number, side: number): Position[][] {
  const isIn = ([x]: Position): boolean => side * (x - meridian) > 0;
  const runs: Position[][] = isIn(path[0]) ? [[path[0]]] : [];
  path.slice(1).forEach((to, index) => {
    const from = path[index];
    if (isIn(to) && !isIn(from)) runs.push([crossing(from, to, meridian)]);
    if (isIn(to)) runs.at(-1)!.push(to);
    else if (isIn(from)) runs.at(-1)!.push(crossing(from, to, meridian));
  });
  return runs;
}

/** Along the meridian a ring's inside lies between its first and second crossing, and so on. */
function closeRuns(runs: Position[][]): Position[][] {
  const ends = runs.flatMap((run) => [run[0], run.at(-1)!]).sort((one, other) => one[1] - other[1]);
  const partnerOf = new Map(ends.map((end, index) => [end, ends[index ^ 1]]));
  const left = new Map(runs.map((run) => [run[0], run]));
  const rings: Position[][] = [];
  for (const start of left.keys()) {
    const ring: Position[] = [];
    for (let run = left.get(start); run; run = left.get(partnerOf.get(run.at(-1)!)!)) {
      left.delete(run[0]);
      ring.push(...run);
    }
    rings.push([...ring, start]);
  }
  return rings;
}

/** The parts of a line, or of a closed ring, on either side of the date line (RFC 7946, 3.1.9). */
export function cutAtDateLine(points: readonly Epicentre[], isRing: boolean): Position[][] {
  const path = unwrapped(points);
  const beyond = path.find(([x]) => Math.abs(x) > 180);
  if (!beyond) return [path];
  const outward = Math.sign(beyond[0]);
  const meridian = 180 * outward;
  return [-outward, outward].flatMap((side) => {
    const outside = path.findIndex(([x]) => side * (x - meridian) <= 0);
    // A ring begins on the other side, so that no run is split at its first corner.
    const turned =
      isRing && outside > 0 ? [...path.slice(outside, -1), ...path.slice(0, outside + 1)] : path;
    const runs = runsOn(turned, meridian, side);
    const shiftDeg = side === outward ? 2 * meridian : 0;
    return (isRing && outside >= 0 ? closeRuns(runs) : runs).map((part) =>
      part.map(([x, y]): Position => [roundTo(x - shiftDeg, 10), y]),
    );
  });
}
