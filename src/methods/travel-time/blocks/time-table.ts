import { intervalOf, type Lattice, type Point } from './lattice';

/** One station's times for one wave. Plain data, in memory that threads can share. */
export type TimeGrid = Readonly<{ station: Point; axesKm: Float64Array[]; timesS: Float32Array }>;

/** Reads times and their gradient between the nodes of a grid. */
export class TimeTable {
  /** Of the last reading, in s/km. */
  readonly gradient = new Float64Array(3);
  readonly axesKm: readonly Float64Array[];
  readonly station: Point;
  private readonly timesS: Float32Array;
  /** For each interval between nodes, its share of the index of the lattice's cell. */
  private readonly cellParts: Int32Array[];

  constructor(
    readonly lattice: Lattice,
    { station, axesKm, timesS }: TimeGrid,
  ) {
    this.station = station;
    this.axesKm = axesKm;
    this.timesS = timesS;
    this.cellParts = axesKm.map((nodes, axis) =>
      Int32Array.from(
        nodes.subarray(1),
        (km, index) =>
          intervalOf(lattice.planesKm[axis], (nodes[index] + km) / 2) * lattice.strides[axis],
      ),
    );
  }

  timeAt(x: number, y: number, z: number): number {
    const { axesKm } = this;
    return this.timeIn(
      intervalOf(axesKm[0], x),
      intervalOf(axesKm[1], y),
      intervalOf(axesKm[2], z),
      x,
      y,
      z,
    );
  }

  /**
   * Trilinear in what is left of the time once a sphere about the station is taken off, so it
   * stays true beside the station, and carries on past the grid's edge.
   */
  timeIn(i: number, j: number, k: number, x: number, y: number, z: number): number {
    const { axesKm, station, timesS, gradient, cellParts } = this;
    const xs = axesKm[0], ys = axesKm[1], zs = axesKm[2]; // prettier-ignore
    const slowness =
      this.lattice.slownessesSPerKm[cellParts[0][i] + cellParts[1][j] + cellParts[2][k]];
    const x0 = (xs[i] - station[0]) ** 2, x1 = (xs[i + 1] - station[0]) ** 2; // prettier-ignore
    const dx = xs[i + 1] - xs[i], dy = ys[j + 1] - ys[j], dz = zs[k + 1] - zs[k]; // prettier-ignore
    const u = (x - xs[i]) / dx, v = (y - ys[j]) / dy, w = (z - zs[k]) / dz; // prettier-ignore
    let rest = 0, byX = 0, byY = 0, byZ = 0; // prettier-ignore
    for (let edge = 0; edge < 4; edge++) {
      const far = edge & 1;
      const deep = edge >> 1;
      const node = i + xs.length * (j + far + ys.length * (k + deep));
      const across = (ys[j + far] - station[1]) ** 2 + (zs[k + deep] - station[2]) ** 2;
      const first = timesS[node] - slowness * Math.sqrt(x0 + across);
      const rise = timesS[node + 1] - slowness * Math.sqrt(x1 + across) - first;
      const value = first + u * rise;
      const shareY = far ? v : 1 - v;
      const shareZ = deep ? w : 1 - w;
      rest += shareY * shareZ * value;
      byX += shareY * shareZ * rise;
      byY += (far ? shareZ : -shareZ) * value;
      byZ += (deep ? shareY : -shareY) * value;
    }
    const ox = x - station[0], oy = y - station[1], oz = z - station[2]; // prettier-ignore
    const rangeKm = Math.sqrt(ox * ox + oy * oy + oz * oz);
    const outward = rangeKm > 0 ? slowness / rangeKm : 0;
    gradient[0] = byX / dx + outward * ox;
    gradient[1] = byY / dy + outward * oy;
    gradient[2] = byZ / dz + outward * oz;
    return rest + slowness * rangeKm;
  }
}
