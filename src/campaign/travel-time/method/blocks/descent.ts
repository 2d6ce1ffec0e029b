import { intervalOf } from './lattice';
import type { Path } from './path';
import type { TimeTable } from './time-table';

const MAX_STEPS = 1500;
const point = new Float64Array(3);
const box = new Int32Array(3);
/** For each axis, the side by which the box was entered since the last move; 0 if it was not. */
const entered = new Int32Array(3);

/**
 * Continues a path from its end to the table's station, against the gradient of time, one box of
 * nodes at a step. Where the gradients on both sides of a face point into it, the path slides
 * along it: that is a head wave.
 */
export function descend(path: Path, table: TimeTable): void {
  const { axesKm, station, gradient } = table;
  let isOutside = false;
  for (let axis = 0; axis < 3; axis++) {
    const nodes = axesKm[axis];
    point[axis] = Math.min(
      Math.max(path.cornersKm[3 * path.legCount + axis], nodes[0]),
      nodes[nodes.length - 1],
    );
    isOutside ||= point[axis] !== path.cornersKm[3 * path.legCount + axis];
    box[axis] = intervalOf(nodes, point[axis]);
    entered[axis] = 0;
  }
  if (isOutside) path.lineTo(point[0], point[1], point[2]);
  for (let step = 0; step < MAX_STEPS && !touchesStation(table); step++) {
    table.timeIn(box[0], box[1], box[2], point[0], point[1], point[2]);
    if (hop(table)) continue;
    let reach = Infinity;
    let exit = -1;
    for (let axis = 0; axis < 3; axis++) {
      if (gradient[axis] === 0) continue;
      const toFace =
        (point[axis] - axesKm[axis][box[axis] + (gradient[axis] < 0 ? 1 : 0)]) / gradient[axis];
      if (toFace >= reach) continue;
      reach = toFace;
      exit = axis;
    }
    if (exit < 0) break;
    for (let axis = 0; axis < 3; axis++) {
      const low = axesKm[axis][box[axis]];
      const high = axesKm[axis][box[axis] + 1];
      const km =
        axis === exit ? (gradient[axis] < 0 ? high : low) : point[axis] - reach * gradient[axis];
      point[axis] = Math.min(Math.max(km, low), high);
      entered[axis] = 0;
    }
    path.stepTo(point[0], point[1], point[2]);
    cross(table, exit);
  }
  if (touchesStation(table)) path.stepTo(station[0], station[1], station[2]);
  else path.lineTo(station[0], station[1], station[2]);
}

function touchesStation({ axesKm, station }: TimeTable): boolean {
  for (let axis = 0; axis < 3; axis++) {
    if (axesKm[axis][box[axis]] !== station[axis] && axesKm[axis][box[axis] + 1] !== station[axis])
      return false;
  }
  return true;
}

/** On a face and headed out: passes to the next box, or slides if it has just come from there. */
function hop(table: TimeTable): boolean {
  const { axesKm, gradient } = table;
  for (let axis = 0; axis < 3; axis++) {
    const isLeaving =
      gradient[axis] !== 0 &&
      point[axis] === axesKm[axis][box[axis] + (gradient[axis] < 0 ? 1 : 0)];
    if (!isLeaving) continue;
    if (entered[axis] === 0 && cross(table, axis)) return true;
    gradient[axis] = 0;
  }
  return false;
}

function cross({ axesKm, gradient }: TimeTable, axis: number): boolean {
  const side = gradient[axis] < 0 ? 1 : -1;
  const next = box[axis] + side;
  if (next < 0 || next > axesKm[axis].length - 2) return false;
  box[axis] = next;
  entered[axis] = side;
  return true;
}
