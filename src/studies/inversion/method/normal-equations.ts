import type { PairSums } from './shared-error';

/**
 * Weight codes seldom match the true errors of P and of S alike. Knowing the S readings' part of
 * the separated matrix, and of the misfit, lets each wave have the variance that it shows.
 */
export type ShearShare = { matrix: Float64Array; misfitS2: number; degreesOfFreedom: number };

/** AᵀWA and AᵀWd for the model's unknowns alone, the hypocentres having been projected out. */
export type NormalEquations = {
  matrix: Float64Array;
  gradient: Float64Array;
  /** How many readings in use depend on each unknown. */
  rays: Int32Array;
  /** Readings, less the hypocentres' unknowns. */
  degreesOfFreedom: number;
  neighbours: PairSums;
  /** The S readings' part of the above, which the errors need; only a thorough survey sums it. */
  shear: ShearShare | null;
};

export function addEquations(total: NormalEquations, part: NormalEquations): void {
  addTo(total.matrix, part.matrix);
  addTo(total.gradient, part.gradient);
  part.rays.forEach((count, column) => (total.rays[column] += count));
  if (total.shear && part.shear) {
    addTo(total.shear.matrix, part.shear.matrix);
    total.shear.misfitS2 += part.shear.misfitS2;
    total.shear.degreesOfFreedom += part.shear.degreesOfFreedom;
  }
  total.degreesOfFreedom += part.degreesOfFreedom;
  for (const name of ['productS2', 'powerS2', 'pairs'] as const) {
    total.neighbours[name] += part.neighbours[name];
  }
}

function addTo(sums: Float64Array, terms: Float64Array): void {
  for (let index = 0; index < sums.length; index++) sums[index] += terms[index];
}
