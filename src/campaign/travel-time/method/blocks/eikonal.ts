import { Front } from './front';
import { intervalOf, type Lattice, type Point } from './lattice';

const SMOOTH_CONTRAST = 0.01;

/**
 * First-arrival times from a station to every node, by fast marching (Sethian 1996, PNAS 93,
 * 1591-1595). Slowness belongs to cells, and a wave may run along a face or an edge at the least
 * slowness that meets there, which gives head waves (Podvin and Lecomte 1991, GJI 105, 271-284).
 * Differences are of second order, and corrected for the curvature of a sphere about the station.
 */
export function solveEikonal(
  lattice: Lattice,
  axesKm: readonly Float64Array[],
  station: Point,
  pacesSPerKm: Float32Array,
): void {
  const [xs, ...others] = axesKm;
  const middle = xs.indexOf(station[0]);
  const isMirrored =
    lattice.isUniformAlongX &&
    xs.every((km, at) => Math.abs(km + xs[2 * middle - at] - 2 * station[0]) < 1e-9);
  if (!isMirrored) return solveWhole(lattice, axesKm, station, pacesSPerKm);
  const width = middle + 1;
  const half = new Float32Array((pacesSPerKm.length / xs.length) * width);
  solveWhole(lattice, [xs.subarray(middle), ...others], station, half);
  for (let from = 0, centre = middle; from < half.length; centre += xs.length) {
    for (let step = 0; step < width; step++)
      pacesSPerKm[centre - step] = pacesSPerKm[centre + step] = half[from++];
  }
}

function solveWhole(
  lattice: Lattice,
  axesKm: readonly Float64Array[],
  station: Point,
  pacesSPerKm: Float32Array,
): void {
  // The array holds times until the march is over.
  const march = new March(lattice, axesKm, station, pacesSPerKm);
  march.run();
  for (let node = 0; node < pacesSPerKm.length; node++) pacesSPerKm[node] /= march.rangesKm[node];
  pacesSPerKm[march.source] = lattice.slownessesSPerKm[lattice.cellAt(...station)];
}

/** The axes are laid end to end, so that one index gives a node's place along any of them. */
class March {
  private readonly counts: Int32Array;
  private readonly strides: Int32Array;
  private readonly starts: Int32Array;
  /** From the station. */
  private readonly offsetsKm: Float64Array;
  /** The lattice's cell before and after each place, as its share of a cell's index. */
  private readonly cellBefore: Int32Array;
  private readonly cellAfter: Int32Array;
  readonly rangesKm: Float64Array;
  private readonly isSettled: Uint8Array;
  private readonly front: Front;
  readonly source: number;
  /** The node being updated: its place, and its upwind difference, along each axis. */
  private readonly at = new Int32Array(3);
  private readonly upwindS = new Float64Array(3);
  private readonly stepsKm = new Float64Array(3);
  private readonly bendsKm = new Float64Array(3);
  /** Time over distance from the station. */
  private readonly paces = new Float64Array(3);
  private readonly upwindCells = new Int32Array(3);

  constructor(
    private readonly lattice: Lattice,
    axesKm: readonly Float64Array[],
    station: Point,
    private readonly timesS: Float32Array,
  ) {
    const [nx, ny, nz] = (this.counts = Int32Array.from(axesKm, ({ length }) => length));
    this.strides = Int32Array.of(1, nx, nx * ny);
    this.starts = Int32Array.of(0, nx, nx + ny);
    const along = (value: (km: number, axis: number, index: number) => number): number[] =>
      axesKm.flatMap((nodes, axis) => [...nodes].map((km, index) => value(km, axis, index)));
    const cellBeside = (side: number): Int32Array =>
      Int32Array.from(
        along((km, axis, index) => {
          const middleKm = (km + (axesKm[axis][index + side] ?? km)) / 2;
          return intervalOf(lattice.planesKm[axis], middleKm) * lattice.strides[axis];
        }),
      );
    const offsetsKm = (this.offsetsKm = Float64Array.from(along((km, axis) => km - station[axis])));
    this.cellBefore = cellBeside(-1);
    this.cellAfter = cellBeside(1);
    this.rangesKm = new Float64Array(timesS.length);
    this.isSettled = new Uint8Array(timesS.length);
    this.front = new Front(timesS.length);
    for (let k = 0, node = 0; k < nz; k++) {
      for (let j = 0; j < ny; j++) {
        const across = offsetsKm[nx + j] ** 2 + offsetsKm[nx + ny + k] ** 2;
        for (let i = 0; i < nx; i++) this.rangesKm[node++] = Math.sqrt(offsetsKm[i] ** 2 + across);
      }
    }
    this.source = this.rangesKm.indexOf(0);
    timesS.fill(Infinity)[this.source] = 0;
    this.front.offer(this.source, 0);
  }

  run(): void {
    const { front, at, counts, strides, starts, isSettled } = this;
    while (front.size > 0) {
      const node = front.takeEarliest();
      isSettled[node] = 1;
      const row = (node / counts[0]) | 0;
      at[0] = node - row * counts[0];
      at[1] = starts[1] + (row % counts[1]);
      at[2] = starts[2] + ((row / counts[1]) | 0);
      for (let axis = 0; axis < 3; axis++) {
        const place = at[axis];
        for (let side = -1; side <= 1; side += 2) {
          const index = place + side - starts[axis];
          const next = node + side * strides[axis];
          if (index < 0 || index >= counts[axis] || isSettled[next]) continue;
          at[axis] = place + side;
          this.update(next, axis, -side);
        }
        at[axis] = place;
      }
    }
  }

  /** Tries each stencil that holds the neighbour just settled, on axis `a`. */
  private update(node: number, a: number, side: number): void {
    const { at, cellBefore, cellAfter, upwindCells } = this;
    const slownesses = this.lattice.slownessesSPerKm;
    const b = a === 2 ? 0 : a + 1;
    const c = b === 2 ? 0 : b + 1;
    this.look(node, a, side);
    const hasB = this.lookBothWays(node, b);
    const hasC = this.lookBothWays(node, c);
    const own = upwindCells[a];
    const b0 = cellBefore[at[b]], b1 = cellAfter[at[b]], c0 = cellBefore[at[c]], c1 = cellAfter[at[c]]; // prettier-ignore
    const edge = Math.min(
      slownesses[own + b0 + c0],
      slownesses[own + b0 + c1],
      slownesses[own + b1 + c0],
      slownesses[own + b1 + c1],
    );
    let timeS = this.correctedS(a, edge) + edge * this.stepsKm[a];
    if (hasB) {
      const face = Math.min(
        slownesses[own + upwindCells[b] + c0],
        slownesses[own + upwindCells[b] + c1],
      );
      timeS = Math.min(timeS, this.cross(face, c));
    }
    if (hasC) {
      const face = Math.min(
        slownesses[own + upwindCells[c] + b0],
        slownesses[own + upwindCells[c] + b1],
      );
      timeS = Math.min(timeS, this.cross(face, b));
    }
    if (hasB && hasC)
      timeS = Math.min(timeS, this.cross(slownesses[own + upwindCells[b] + upwindCells[c]], -1));
    if (timeS >= this.timesS[node]) return;
    this.timesS[node] = timeS;
    this.front.offer(node, timeS);
  }

  private lookBothWays(node: number, axis: number): boolean {
    const { isSettled, timesS } = this;
    const stride = this.strides[axis];
    const index = this.at[axis] - this.starts[axis];
    const before = index > 0 && isSettled[node - stride] ? timesS[node - stride] : Infinity;
    const after =
      index + 1 < this.counts[axis] && isSettled[node + stride] ? timesS[node + stride] : Infinity;
    if (before === Infinity && after === Infinity) return false;
    this.look(node, axis, before <= after ? -1 : 1);
    return true;
  }

  /** A difference of second order where the next node upwind allows, written as one of first. */
  private look(node: number, axis: number, side: number): void {
    const { offsetsKm, rangesKm, timesS } = this;
    const place = this.at[axis];
    const near = node + side * this.strides[axis];
    const far = near + side * this.strides[axis];
    const farIndex = place + 2 * side - this.starts[axis];
    let stepKm = offsetsKm[place] - offsetsKm[place + side];
    let fromS = timesS[near];
    let fromKm = rangesKm[near];
    const hasFar = farIndex >= 0 && farIndex < this.counts[axis] && timesS[far] <= fromS;
    if (hasFar && this.isSmoothAt(axis, place + side)) {
      const farStepKm = offsetsKm[place + side] - offsetsKm[place + 2 * side];
      const share = stepKm / (stepKm + farStepKm);
      stepKm /= 1 + share;
      const lead = (share * stepKm) / farStepKm;
      fromS += lead * (fromS - timesS[far]);
      fromKm += lead * (fromKm - rangesKm[far]);
    }
    this.upwindS[axis] = fromS;
    this.stepsKm[axis] = Math.abs(stepKm);
    this.bendsKm[axis] = (stepKm * offsetsKm[place]) / rangesKm[node] - (rangesKm[node] - fromKm);
    this.paces[axis] = near === this.source ? Infinity : (1.002 * timesS[near]) / rangesKm[near];
    this.upwindCells[axis] = side < 0 ? this.cellBefore[place] : this.cellAfter[place];
  }

  /** Whether slowness hardly changes across a place on one axis, beside the node being updated. */
  private isSmoothAt(axis: number, place: number): boolean {
    const { at, cellBefore, cellAfter } = this;
    const before = cellBefore[place];
    const after = cellAfter[place];
    if (before === after) return true;
    const slownesses = this.lattice.slownessesSPerKm;
    const low = cellBefore[at[0]] + cellBefore[at[1]] + cellBefore[at[2]] - cellBefore[at[axis]];
    const high = cellAfter[at[0]] + cellAfter[at[1]] + cellAfter[at[2]] - cellAfter[at[axis]];
    return (
      Math.abs(slownesses[low + before] / slownesses[low + after] - 1) < SMOOTH_CONTRAST &&
      Math.abs(slownesses[high + before] / slownesses[high + after] - 1) < SMOOTH_CONTRAST
    );
  }

  /** A wave that has outrun the cell's own speed came by faster rock, and is no sphere about the station. */
  private correctedS(axis: number, slowness: number): number {
    return this.upwindS[axis] - (slowness <= this.paces[axis] ? slowness * this.bendsKm[axis] : 0);
  }

  /** Solves |∇T| = slowness on all axes but one (or none, for −1); Infinity if no wave comes so. */
  private cross(slowness: number, without: number): number {
    let a = 0, b = 0, c = -slowness * slowness, latestS = -Infinity; // prettier-ignore
    for (let axis = 0; axis < 3; axis++) {
      if (axis === without) continue;
      const fromS = this.correctedS(axis, slowness);
      const weight = 1 / (this.stepsKm[axis] * this.stepsKm[axis]);
      a += weight;
      b += weight * fromS;
      c += weight * fromS * fromS;
      if (fromS > latestS) latestS = fromS;
    }
    const timeS = (b + Math.sqrt(b * b - a * c)) / a;
    return timeS >= latestS ? timeS : Infinity;
  }
}
