import type { Path } from './path';
import type { TimeTable } from './time-table';

const MAX_STEPS = 1500;
const point = new Float64Array(3);
const box = new Int32Array(3);
const stationBox = new Int32Array(3);
/** For each axis, the side by which the box was entered since the last move; 0 if it was not. */
const entered = new Int32Array(3);

/**
 * Continues a path from its end to the table's station, against the gradient of time, one box of
 * nodes at a step. Where the gradients on both sides of a face point into it, the path slides
 * along it: that is a head wave.
 */
export function descend(path: Path, table: TimeTable): void {
  const { placesKm, starts, stationKm, gradient, cellShares } = table;
  let isOutside = false;
  for (let axis = 0; axis < 3; axis++) {
    const km = path.cornersKm[3 * path.legCount + axis];
    point[axis] = Math.min(Math.max(km, placesKm[starts[axis]]), placesKm[starts[axis + 1] - 1]);
    isOutside ||= point[axis] !== km;
    entered[axis] = 0;
  }
  table.findBox(point, box);
  table.findBox(stationKm, stationBox);
  if (isOutside) path.lineTo(point[0], point[1], point[2]);
  for (let step = 0; step < MAX_STEPS && !touchesStation(); step++) {
    table.read(point, box);
    let reach = Infinity;
    let exit = -1;
    let isSliding = false;
    for (let axis = 0; axis < 3 && reach > 0; axis++) {
      const slope = gradient[axis];
      const toFace = (point[axis] - placesKm[box[axis] + (slope < 0 ? 1 : 0)]) / slope;
      // On a face and headed out, it passes to the next box, or slides if it has just come from there.
      if (slope === 0 || (toFace === 0 && (entered[axis] !== 0 || !mayCross(table, axis)))) {
        gradient[axis] = 0;
        isSliding = true;
      } else if (toFace < reach) {
        reach = toFace;
        exit = axis;
      }
    }
    if (exit < 0) break;
    if (reach > 0) {
      for (let axis = 0; axis < 3; axis++) {
        const low = placesKm[box[axis]], high = placesKm[box[axis] + 1]; // prettier-ignore
        const km =
          axis === exit ? (gradient[axis] < 0 ? high : low) : point[axis] - reach * gradient[axis];
        point[axis] = km < low ? low : km > high ? high : km;
        entered[axis] = 0;
      }
      if (isSliding) path.stepTo(point[0], point[1], point[2]);
      else
        path.stepIn(
          cellShares[box[0]] + cellShares[box[1]] + cellShares[box[2]],
          point[0],
          point[1],
          point[2],
        );
    }
    if (mayCross(table, exit)) box[exit] += entered[exit] = gradient[exit] < 0 ? 1 : -1;
  }
  if (touchesStation()) path.stepTo(stationKm[0], stationKm[1], stationKm[2]);
  else path.lineTo(stationKm[0], stationKm[1], stationKm[2]);
}

/** The station is a node: the first corner of its own box. */
function touchesStation(): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (box[axis] !== stationBox[axis] && box[axis] + 1 !== stationBox[axis]) return false;
  }
  return true;
}

function mayCross({ starts, gradient }: TimeTable, axis: number): boolean {
  return gradient[axis] < 0 ? box[axis] + 2 < starts[axis + 1] : box[axis] > starts[axis];
}
