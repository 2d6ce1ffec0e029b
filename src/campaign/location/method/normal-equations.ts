export type Step = Readonly<{ eastKm: number; northKm: number; downKm: number }>;

/**
 * GᵀWG and GᵀWr for east, north and down, with the origin time already solved for and removed.
 * Three unknowns are few enough to write out, and this is the locator's inner loop.
 */
export class NormalEquations {
  ee = NaN;
  en = NaN;
  nn = NaN;
  ez = NaN;
  nz = NaN;
  zz = NaN;
  re = NaN;
  rn = NaN;
  rz = NaN;

  /** The best step of the epicentre, given the step in depth. Infinite damping holds it. */
  stepAtDepth(downKm: number, damping: number): Step {
    return this.solveLevel(this.re - this.ez * downKm, this.rn - this.nz * downKm, damping, downKm);
  }

  /** How the best epicentre moves for each km that the source goes down. */
  drift(damping: number): Step {
    return this.solveLevel(-this.ez, -this.nz, damping, 1);
  }

  /** Half the misfit's curvature in depth, as the epicentre follows. */
  depthStiffness(damping: number): number {
    const { eastKm, northKm } = this.drift(damping);
    return Math.max(0, this.zz + this.ez * eastKm + this.nz * northKm);
  }

  /** The depth part of the full Gauss-Newton step. */
  depthStepKm(levelDamping: number, depthDamping: number): number {
    const { eastKm, northKm } = this.drift(levelDamping);
    const pull = this.rz + this.re * eastKm + this.rn * northKm;
    return pull / (this.depthStiffness(levelDamping) + depthDamping + 1e-12);
  }

  /** How far the linearised misfit falls over a step. */
  gain({ eastKm: e, northKm: n, downKm: z }: Step): number {
    const { ee, en, nn, ez, nz, zz, re, rn, rz } = this;
    const curved =
      ee * e * e + nn * n * n + zz * z * z + 2 * (en * e * n + ez * e * z + nz * n * z);
    return 2 * (re * e + rn * n + rz * z) - curved;
  }

  /** The inverse of the east-north block, applied to a vector. */
  solveLevel(east: number, north: number, damping: number, downKm = 0): Step {
    if (damping === Infinity) return { eastKm: 0, northKm: 0, downKm };
    // The floor keeps stations in one line from dividing by zero.
    const floor = damping + 1e-12 + 1e-10 * (this.ee + this.nn);
    const ee = this.ee + floor;
    const nn = this.nn + floor;
    const determinant = ee * nn - this.en * this.en;
    return {
      eastKm: (nn * east - this.en * north) / determinant,
      northKm: (ee * north - this.en * east) / determinant,
      downKm,
    };
  }
}
