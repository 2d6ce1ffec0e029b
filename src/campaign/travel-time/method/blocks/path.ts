import { intervalOf, type Lattice } from './lattice';

const MAX_CORNERS = 2000;
const [from, to] = [new Float64Array(3), new Float64Array(3)];
/** For each axis, the next plane that a line will meet. */
const ahead = new Int32Array(3);

/** A ray as straight legs, each within one cell. It is reused from ray to ray. */
export class Path {
  /** x, y, z of each corner, the source first. */
  readonly cornersKm = new Float64Array(3 * (MAX_CORNERS + 1));
  /** The cell of the leg that follows each corner. */
  readonly cells = new Int32Array(MAX_CORNERS);
  legCount = 0;

  constructor(readonly lattice: Lattice) {}

  begin(x: number, y: number, z: number): void {
    this.legCount = 0;
    this.setCorner(0, x, y, z);
  }

  /** Goes to a point in the same cell as the path's end. A cell is convex, so two legs in it are one. */
  stepTo(x: number, y: number, z: number): void {
    const { cornersKm } = this;
    const end = 3 * this.legCount;
    const cell = this.lattice.cellAt(
      (cornersKm[end] + x) / 2,
      (cornersKm[end + 1] + y) / 2,
      (cornersKm[end + 2] + z) / 2,
    );
    this.stepIn(cell, x, y, z);
  }

  /** The same, where the cell is known. */
  stepIn(cell: number, x: number, y: number, z: number): void {
    const { cells } = this;
    const isNewCell = this.legCount === 0 || cell !== cells[this.legCount - 1];
    if (isNewCell && this.legCount < MAX_CORNERS) cells[this.legCount++] = cell;
    this.setCorner(this.legCount, x, y, z);
  }

  /** Goes straight to any point, with a corner on each plane on the way. */
  lineTo(x: number, y: number, z: number): void {
    const { planesKm } = this.lattice;
    to[0] = x;
    to[1] = y;
    to[2] = z;
    for (let axis = 0; axis < 3; axis++) {
      const km = (from[axis] = this.cornersKm[3 * this.legCount + axis]);
      const slab = intervalOf(planesKm[axis], km);
      ahead[axis] = to[axis] >= km ? slab + 1 : planesKm[axis][slab] === km ? slab - 1 : slab;
    }
    for (;;) {
      let share = 1;
      let first = -1;
      for (let axis = 0; axis < 3; axis++) {
        const own = (planesKm[axis][ahead[axis]] - from[axis]) / (to[axis] - from[axis]);
        if (!(own < share)) continue;
        share = own;
        first = axis;
      }
      if (first < 0) return this.stepTo(x, y, z);
      const km = planesKm[first][ahead[first]];
      ahead[first] += to[first] > from[first] ? 1 : -1;
      this.stepTo(
        first === 0 ? km : from[0] + share * (x - from[0]),
        first === 1 ? km : from[1] + share * (y - from[1]),
        first === 2 ? km : from[2] + share * (z - from[2]),
      );
    }
  }

  /** Goes straight to another path's first corner, and on along it. */
  rejoin({ cornersKm, cells, legCount }: Path): void {
    this.lineTo(cornersKm[3], cornersKm[4], cornersKm[5]);
    for (let leg = 1, at = 6; leg < legCount; leg++, at += 3) {
      if (cells[leg] !== this.cells[this.legCount - 1] && this.legCount < MAX_CORNERS)
        this.cells[this.legCount++] = cells[leg];
      this.setCorner(this.legCount, cornersKm[at], cornersKm[at + 1], cornersKm[at + 2]);
    }
  }

  legLengthKm(leg: number): number {
    const { cornersKm } = this;
    const at = 3 * leg;
    const dx = cornersKm[at + 3] - cornersKm[at];
    const dy = cornersKm[at + 4] - cornersKm[at + 1];
    const dz = cornersKm[at + 5] - cornersKm[at + 2];
    return Math.sqrt(dx * dx + dy * dy + dz * dz);
  }

  timeS(): number {
    let timeS = 0;
    for (let leg = 0; leg < this.legCount; leg++)
      timeS += this.legLengthKm(leg) * this.lattice.slownessesSPerKm[this.cells[leg]];
    return timeS;
  }

  private setCorner(corner: number, x: number, y: number, z: number): void {
    this.cornersKm[3 * corner] = x;
    this.cornersKm[3 * corner + 1] = y;
    this.cornersKm[3 * corner + 2] = z;
  }
}
