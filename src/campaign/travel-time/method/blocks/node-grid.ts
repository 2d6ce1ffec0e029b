import type { BlockModel } from '#core/block-model';
import { clamp } from '#core/statistics';
import type { Lattice, Point } from './lattice';

/** Beyond these a source is reached by a straight line from the grid's edge. */
const REACH_KM = 400;
const HIGHEST_KM = -10;
/** The fine part of the grid follows the model no farther than this from the station. */
const FINE_REACH_KM = 150;
const NODES_ACROSS = 65;

/**
 * Where one station's times are solved: on every plane of the model, through the station, and
 * between them at a spacing that grows with distance, as wavefronts flatten.
 */
export function nodeAxesKm(model: BlockModel, lattice: Lattice, station: Point): Float64Array[] {
  const fine = [model.xKm, model.yKm, model.zKm].map((edges, axis) => {
    const near = (km: number): number =>
      clamp(km, station[axis] - FINE_REACH_KM, station[axis] + FINE_REACH_KM);
    return [
      Math.min(station[axis], near(edges[0])),
      Math.max(station[axis], near(edges[edges.length - 1])),
    ];
  });
  const finestKm = clamp(
    Math.max(...fine.map(([low, high]) => high - low)) / NODES_ACROSS,
    0.05,
    1.5,
  );
  // The side ahead of the station is mirrored, so it must be fine as far as either side needs.
  if (lattice.isUniformAlongX) fine[0][1] = Math.max(fine[0][1], 2 * station[0] - fine[0][0]);
  return fine.map(([low, high], axis) => {
    const centre = station[axis];
    const spacingKm = (km: number): number =>
      (axis === 2 ? 0.55 : 0.7) * finestKm +
      (axis === 2 ? 0.04 : 0.1) * Math.abs(km - centre) +
      0.4 * Math.max(0, low - km, km - high);
    const [first, last] = [
      axis === 2 ? Math.min(HIGHEST_KM, centre - 1) : centre - REACH_KM,
      centre + REACH_KM,
    ];
    const planes = [...lattice.planesKm[axis]].filter((km) => km > first && km < last);
    const marks = [...new Set([first, centre, last, ...planes])].sort((a, b) => a - b);
    const nodes = [first];
    const fill = (from: number, to: number): void => {
      const middle = (from + to) / 2;
      if (to - from <= 1.4 * spacingKm(middle)) return void nodes.push(to);
      fill(from, middle);
      fill(middle, to);
    };
    marks.slice(1).forEach((mark, index) => fill(marks[index], mark));
    if (axis > 0 || !lattice.isUniformAlongX) return Float64Array.from(nodes);
    const ahead = nodes.filter((km) => km > centre);
    return Float64Array.of(...ahead.map((km) => 2 * centre - km).reverse(), centre, ...ahead);
  });
}
