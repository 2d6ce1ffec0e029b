import type { Path } from './path';

/**
 * A leg's time has a kink at zero length, where corners that meet would stick. Adding a square
 * under the root rounds it off: much at first, to let them part, and then hardly at all.
 */
const ROUGH = { softeningKm2: 0.25, toleranceS: 1e-3 };
const FINE = { softeningKm2: 1e-4, toleranceS: 1e-4 };
/** Softening keeps a corner that is caught on a rim up to this far from it. */
export const NEAR_KM = 0.05;
const MAX_STEPS = 25;
/** A leg has no stiffness along itself; this share of its stiffness across keeps steps finite. */
const LEAST_DAMPING = 0.002;

/**
 * Makes a path's time least, as Fermat's principle asks, by sliding each corner over the face
 * that its two cells share. For one sequence of cells the time is convex, so projected Newton
 * steps find its minimum; their equations are block-tridiagonal.
 */
export class Bender {
  private lowKm = new Float64Array(0);
  private highKm = new Float64Array(0);
  private savedKm = new Float64Array(0);
  /** Minus the time's gradient by each coordinate. */
  private pull = new Float64Array(0);
  private stepKm = new Float64Array(0);
  /** 1 for a coordinate that may move in this step. */
  private free = new Float64Array(0);
  /** For each leg, its stiffness (xx, xy, xz, yy, yz, zz); for each corner, its step's dependence on the next one's. */
  private stiffness = new Float64Array(0);
  private coupling = new Float64Array(0);

  bend(path: Path): void {
    if (path.legCount < 2) return;
    this.bound(path);
    this.relax(path, ROUGH);
    this.relax(path, FINE);
  }

  /** For a path that is near its least time already. */
  settle(path: Path): void {
    if (path.legCount < 2) return;
    this.bound(path);
    this.relax(path, FINE);
  }

  private relax(path: Path, { softeningKm2, toleranceS }: typeof FINE): void {
    const { cornersKm } = path;
    const { lowKm, highKm, savedKm, stepKm, pull } = this;
    const end = 3 * path.legCount;
    let damping = 0.03;
    for (let count = 0; count < MAX_STEPS; count++) {
      const timeS = this.linearise(path, damping, softeningKm2);
      this.solve(path.legCount);
      let promiseS = 0;
      for (let at = 3; at < end; at++) {
        savedKm[at] = cornersKm[at];
        promiseS += pull[at] * stepKm[at];
      }
      if (promiseS < toleranceS) return;
      let gainS = 0;
      let share = 2;
      while (gainS <= 0 && share > 0.1) {
        share /= 2;
        for (let at = 3; at < end; at++)
          cornersKm[at] = Math.min(
            Math.max(savedKm[at] + share * stepKm[at], lowKm[at]),
            highKm[at],
          );
        gainS = timeS - softTimeS(path, softeningKm2);
      }
      if (gainS <= 0) for (let at = 3; at < end; at++) cornersKm[at] = savedKm[at];
      if (gainS < toleranceS / 10 && damping === 1) return;
      damping =
        gainS > 0.1 * promiseS ? Math.max(LEAST_DAMPING, damping / 4) : Math.min(1, damping * 6);
    }
  }

  /**
   * On which side, along one axis, the last bending left a corner against the rim of its face;
   * 0 if it is free, or only lies in a plane along which the ray runs.
   */
  snag({ cornersKm }: Path, corner: number, axis: number): number {
    const at = 3 * corner + axis;
    const km = cornersKm[at];
    const { lowKm, highKm } = this;
    if (km === cornersKm[at - 3] && km === cornersKm[at + 3]) return 0;
    if (lowKm[at] < highKm[at])
      return Number(highKm[at] - km < NEAR_KM) - Number(km - lowKm[at] < NEAR_KM);
    // Cells that share only an edge leave the corner no face at all.
    const [b, c] = [3 * corner + ((axis + 1) % 3), 3 * corner + ((axis + 2) % 3)];
    return lowKm[b] === highKm[b] || lowKm[c] === highKm[c] ? Math.sign(this.pull[at]) : 0;
  }

  private bound({ lattice, cells, legCount }: Path): void {
    if (this.lowKm.length < 3 * (legCount + 1)) {
      const size = 6 * (legCount + 1);
      [this.lowKm, this.highKm, this.savedKm, this.pull, this.stepKm, this.free] = Array.from(
        { length: 6 },
        () => new Float64Array(size),
      );
      [this.stiffness, this.coupling] = [new Float64Array(3 * size), new Float64Array(3 * size)];
    }
    for (let axis = 0; axis < 3; axis++) {
      const planes = lattice.planesKm[axis];
      let before = lattice.slabOf(cells[0], axis);
      for (let corner = 1; corner < legCount; corner++) {
        const after = lattice.slabOf(cells[corner], axis);
        this.lowKm[3 * corner + axis] = planes[Math.max(before, after)];
        this.highKm[3 * corner + axis] = planes[Math.min(before, after) + 1];
        before = after;
      }
    }
  }

  /** Gives the softened time. */
  private linearise(
    { cornersKm, cells, legCount, lattice }: Path,
    damping: number,
    softeningKm2: number,
  ): number {
    const { stiffness, pull, stepKm, free, lowKm, highKm } = this;
    let timeS = 0;
    for (let leg = 0; leg < legCount; leg++) {
      const at = 3 * leg;
      const x = cornersKm[at + 3] - cornersKm[at];
      const y = cornersKm[at + 4] - cornersKm[at + 1];
      const z = cornersKm[at + 5] - cornersKm[at + 2];
      const squared = x * x + y * y + z * z + softeningKm2;
      const across = lattice.slownessesSPerKm[cells[leg]] / Math.sqrt(squared);
      timeS += across * squared;
      const along = (across * (1 - damping)) / squared;
      const k = 6 * leg;
      stiffness[k] = across - along * x * x;
      stiffness[k + 1] = -along * x * y;
      stiffness[k + 2] = -along * x * z;
      stiffness[k + 3] = across - along * y * y;
      stiffness[k + 4] = -along * y * z;
      stiffness[k + 5] = across - along * z * z;
      pull[at] -= pull[at + 3] = -across * x;
      pull[at + 1] -= pull[at + 4] = -across * y;
      pull[at + 2] -= pull[at + 5] = -across * z;
    }
    for (let at = 3; at < 3 * legCount; at++) {
      free[at] = (pull[at] > 0 ? cornersKm[at] < highKm[at] : cornersKm[at] > lowKm[at]) ? 1 : 0;
    }
    for (let at = 3 * legCount; at < 3 * legCount + 3; at++) stepKm[at] = 0;
    return timeS;
  }

  /**
   * Thomas's algorithm on 3 × 3 blocks, written out because tracing spends most of its time here.
   * A held coordinate gets the equation "step = 0".
   */
  // prettier-ignore
  private solve(legCount: number): void {
    const { stiffness: k, coupling, pull, stepKm, free } = this;
    // The symmetric block of the corner at hand, and its right side, as earlier corners leave them.
    let xx = k[0], xy = k[1], xz = k[2], yy = k[3], yz = k[4], zz = k[5];
    let rx = 0, ry = 0, rz = 0;
    for (let corner = 1; corner < legCount; corner++) {
      const at = 3 * corner, leg = 6 * corner, to = 9 * corner;
      const fx = free[at], fy = free[at + 1], fz = free[at + 2];
      const kxx = k[leg], kxy = k[leg + 1], kxz = k[leg + 2], kyy = k[leg + 3], kyz = k[leg + 4], kzz = k[leg + 5];
      const a = fx ? xx + kxx : 1, d = fy ? yy + kyy : 1, f = fz ? zz + kzz : 1;
      const b = fx * fy * (xy + kxy), c = fx * fz * (xz + kxz), e = fy * fz * (yz + kyz);
      const scale = 1 / (a * (d * f - e * e) + b * (c * e - b * f) + c * (b * e - c * d));
      const ixx = fx * (d * f - e * e) * scale, iyy = fy * (a * f - c * c) * scale, izz = fz * (a * d - b * b) * scale;
      const ixy = (c * e - b * f) * scale, ixz = (b * e - c * d) * scale, iyz = (b * c - a * e) * scale;
      rx += pull[at]; ry += pull[at + 1]; rz += pull[at + 2];
      const sx = (stepKm[at] = ixx * rx + ixy * ry + ixz * rz);
      const sy = (stepKm[at + 1] = ixy * rx + iyy * ry + iyz * rz);
      const sz = (stepKm[at + 2] = ixz * rx + iyz * ry + izz * rz);
      const c0 = (coupling[to] = ixx * kxx + ixy * kxy + ixz * kxz);
      const c1 = (coupling[to + 1] = ixx * kxy + ixy * kyy + ixz * kyz);
      const c2 = (coupling[to + 2] = ixx * kxz + ixy * kyz + ixz * kzz);
      const c3 = (coupling[to + 3] = ixy * kxx + iyy * kxy + iyz * kxz);
      const c4 = (coupling[to + 4] = ixy * kxy + iyy * kyy + iyz * kyz);
      const c5 = (coupling[to + 5] = ixy * kxz + iyy * kyz + iyz * kzz);
      const c6 = (coupling[to + 6] = ixz * kxx + iyz * kxy + izz * kxz);
      const c7 = (coupling[to + 7] = ixz * kxy + iyz * kyy + izz * kyz);
      const c8 = (coupling[to + 8] = ixz * kxz + iyz * kyz + izz * kzz);
      xx = kxx - (kxx * c0 + kxy * c3 + kxz * c6);
      xy = kxy - (kxx * c1 + kxy * c4 + kxz * c7);
      xz = kxz - (kxx * c2 + kxy * c5 + kxz * c8);
      yy = kyy - (kxy * c1 + kyy * c4 + kyz * c7);
      yz = kyz - (kxy * c2 + kyy * c5 + kyz * c8);
      zz = kzz - (kxz * c2 + kyz * c5 + kzz * c8);
      rx = kxx * sx + kxy * sy + kxz * sz;
      ry = kxy * sx + kyy * sy + kyz * sz;
      rz = kxz * sx + kyz * sy + kzz * sz;
    }
    for (let corner = legCount - 1; corner > 0; corner--) {
      const at = 3 * corner, x = stepKm[at + 3], y = stepKm[at + 4], z = stepKm[at + 5];
      for (let row = at; row < at + 3; row++)
        stepKm[row] += coupling[3 * row] * x + coupling[3 * row + 1] * y + coupling[3 * row + 2] * z;
    }
  }
}

function softTimeS({ cornersKm, cells, legCount, lattice }: Path, softeningKm2: number): number {
  let timeS = 0;
  for (let leg = 0, at = 0; leg < legCount; leg++, at += 3) {
    const x = cornersKm[at + 3] - cornersKm[at];
    const y = cornersKm[at + 4] - cornersKm[at + 1];
    const z = cornersKm[at + 5] - cornersKm[at + 2];
    timeS += lattice.slownessesSPerKm[cells[leg]] * Math.sqrt(x * x + y * y + z * z + softeningKm2);
  }
  return timeS;
}
