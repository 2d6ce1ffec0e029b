import { intervalOf, type Lattice } from './lattice';

const MAX_CORNERS = 2000;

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
    const { cornersKm, cells } = this;
    const end = 3 * this.legCount;
    const cell = this.lattice.cellAt(
      (cornersKm[end] + x) / 2,
      (cornersKm[end + 1] + y) / 2,
      (cornersKm[end + 2] + z) / 2,
    );
    const isNewCell = this.legCount === 0 || cell !== cells[this.legCount - 1];
    if (isNewCell && this.legCount < MAX_CORNERS) cells[this.legCount++] = cell;
    this.setCorner(this.legCount, x, y, z);
  }

  /** Goes straight to any point, with a corner on each plane on the way. */
  lineTo(x: number, y: number, z: number): void {
    const { planesKm } = this.lattice;
    const from = Array.from(this.cornersKm.subarray(3 * this.legCount, 3 * this.legCount + 3));
    const to = [x, y, z];
    const crossings: { share: number; axis: number; km: number }[] = [];
    planesKm.forEach((planes, axis) => {
      const [low, high] = [Math.min(from[axis], to[axis]), Math.max(from[axis], to[axis])];
      for (let plane = intervalOf(planes, low) + 1; planes[plane] < high; plane++) {
        crossings.push({
          share: (planes[plane] - from[axis]) / (to[axis] - from[axis]),
          axis,
          km: planes[plane],
        });
      }
    });
    for (const { share, axis, km } of crossings.sort((a, b) => a.share - b.share)) {
      const along = (each: number): number =>
        each === axis ? km : from[each] + share * (to[each] - from[each]);
      this.stepTo(along(0), along(1), along(2));
    }
    this.stepTo(x, y, z);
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
