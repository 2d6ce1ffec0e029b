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
  /** For each leg, its 3 × 3 stiffness; for each corner, its step's dependence on the next one's. */
  private stiffness = new Float64Array(0);
  private coupling = new Float64Array(0);
  private readonly block = new Float64Array(9);

  bend(path: Path): void {
    if (path.legCount < 2) return;
    this.bound(path);
    this.relax(path, ROUGH);
    this.relax(path, FINE);
  }

  private relax(path: Path, { softeningKm2, toleranceS }: typeof FINE): void {
    const { cornersKm } = path;
    const { lowKm, highKm, savedKm, stepKm, pull } = this;
    const end = 3 * path.legCount;
    let timeS = softTimeS(path, softeningKm2);
    let damping = 0.03;
    for (let count = 0; count < MAX_STEPS; count++) {
      this.linearise(path, damping, softeningKm2);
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
      if (gainS > 0) timeS -= gainS;
      else for (let at = 3; at < end; at++) cornersKm[at] = savedKm[at];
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
    if (lowKm[at] < highKm[at]) return Number(highKm[at] - km < NEAR_KM) - Number(km - lowKm[at] < NEAR_KM);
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

  private linearise(
    { cornersKm, cells, legCount, lattice }: Path,
    damping: number,
    softeningKm2: number,
  ): void {
    const { stiffness, pull, stepKm, free, lowKm, highKm } = this;
    for (let leg = 0; leg < legCount; leg++) {
      const at = 3 * leg;
      const x = cornersKm[at + 3] - cornersKm[at];
      const y = cornersKm[at + 4] - cornersKm[at + 1];
      const z = cornersKm[at + 5] - cornersKm[at + 2];
      const squared = x * x + y * y + z * z + softeningKm2;
      const across = lattice.slownessesSPerKm[cells[leg]] / Math.sqrt(squared);
      const along = (across * (1 - damping)) / squared;
      const k = 9 * leg;
      stiffness[k] = across - along * x * x;
      stiffness[k + 4] = across - along * y * y;
      stiffness[k + 8] = across - along * z * z;
      stiffness[k + 1] = stiffness[k + 3] = -along * x * y;
      stiffness[k + 2] = stiffness[k + 6] = -along * x * z;
      stiffness[k + 5] = stiffness[k + 7] = -along * y * z;
      pull[at] -= pull[at + 3] = -across * x;
      pull[at + 1] -= pull[at + 4] = -across * y;
      pull[at + 2] -= pull[at + 5] = -across * z;
    }
    for (let at = 3; at < 3 * legCount; at++) {
      free[at] = (pull[at] > 0 ? cornersKm[at] < highKm[at] : cornersKm[at] > lowKm[at]) ? 1 : 0;
    }
    free.fill(0, 3 * legCount, 3 * legCount + 3);
    stepKm.fill(0, 3 * legCount, 3 * legCount + 3);
  }

  /** Thomas's algorithm on 3 × 3 blocks; a held coordinate gets the equation "step = 0". */
  private solve(legCount: number): void {
    const { stiffness, coupling, pull, stepKm, free, block } = this;
    for (let corner = 1; corner < legCount; corner++) {
      const at = 3 * corner;
      const after = 9 * corner;
      const before = after - 9;
      for (let row = 0; row < 3; row++) {
        const k0 = stiffness[before + 3 * row], k1 = stiffness[before + 3 * row + 1], k2 = stiffness[before + 3 * row + 2]; // prettier-ignore
        stepKm[at + row] =
          free[at + row] *
          (pull[at + row] + k0 * stepKm[at - 3] + k1 * stepKm[at - 2] + k2 * stepKm[at - 1]);
        for (let column = row; column < 3; column++) {
          const entry = 3 * row + column;
          const eliminated =
            k0 * coupling[before + column] +
            k1 * coupling[before + 3 + column] +
            k2 * coupling[before + 6 + column];
          const value = stiffness[before + entry] + stiffness[after + entry] - eliminated;
          block[entry] = free[at + row] && free[at + column] ? value : Number(row === column);
        }
      }
      invertSymmetric(block);
      const r0 = stepKm[at], r1 = stepKm[at + 1], r2 = stepKm[at + 2]; // prettier-ignore
      for (let row = 0; row < 3; row++) {
        const i0 = block[3 * row] * free[at], i1 = block[3 * row + 1] * free[at + 1], i2 = block[3 * row + 2] * free[at + 2]; // prettier-ignore
        stepKm[at + row] = i0 * r0 + i1 * r1 + i2 * r2;
        for (let column = 0; column < 3; column++) {
          coupling[after + 3 * row + column] =
            i0 * stiffness[after + column] +
            i1 * stiffness[after + 3 + column] +
            i2 * stiffness[after + 6 + column];
        }
      }
    }
    for (let at = 3 * legCount - 1; at >= 3; at--) {
      const next = at - (at % 3) + 3;
      stepKm[at] +=
        coupling[3 * at] * stepKm[next] +
        coupling[3 * at + 1] * stepKm[next + 1] +
        coupling[3 * at + 2] * stepKm[next + 2];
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

/** In place, from the upper triangle of a 3 × 3 matrix. */
function invertSymmetric(m: Float64Array): void {
  const a = m[0], b = m[1], c = m[2], d = m[4], e = m[5], f = m[8]; // prettier-ignore
  const scale = 1 / (a * (d * f - e * e) + b * (c * e - b * f) + c * (b * e - c * d));
  m[0] = (d * f - e * e) * scale;
  m[1] = m[3] = (c * e - b * f) * scale;
  m[2] = m[6] = (b * e - c * d) * scale;
  m[4] = (a * f - c * c) * scale;
  m[5] = m[7] = (b * c - a * e) * scale;
  m[8] = (a * d - b * b) * scale;
}
