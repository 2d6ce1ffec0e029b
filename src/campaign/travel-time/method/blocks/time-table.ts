import type { TimeGrid } from '../medium';
import type { Lattice, Point } from './lattice';

/** Together they span a grid's 800 km. */
const BINS = 2048;
const BINS_PER_KM = 2.5;

/** Reads times and their gradient between the nodes of a grid. */
export class TimeTable {
  /** Of the last reading, in s/km. */
  readonly gradient = new Float64Array(3);
  readonly axesKm: readonly Float64Array[];
  readonly station: Point;
  private readonly pacesSPerKm: Float32Array;
  /** For each axis and each bin along it, the interval that the bin starts in: quicker than bisection. */
  private readonly firstIntervals = new Uint16Array(3 * BINS);

  constructor(
    readonly lattice: Lattice,
    { station, axesKm, pacesSPerKm }: TimeGrid,
  ) {
    this.station = station;
    this.axesKm = axesKm;
    this.pacesSPerKm = pacesSPerKm;
    axesKm.forEach((nodes, axis) => {
      const bins = this.firstIntervals.subarray(axis * BINS, (axis + 1) * BINS);
      const binAfter = (node: number): number =>
        Math.floor((nodes[node] - nodes[0]) * BINS_PER_KM) + 1;
      for (let node = 1; node < nodes.length - 1; node++)
        bins.fill(node, binAfter(node), node < nodes.length - 2 ? binAfter(node + 1) : BINS);
    });
  }

  timeAt(x: number, y: number, z: number): number {
    return this.timeIn(this.find(0, x), this.find(1, y), this.find(2, z), x, y, z);
  }

  /**
   * Trilinear in time over distance from the station, which stays true beside the station, and
   * is held at its last value past the grid's edge.
   */
  timeIn(i: number, j: number, k: number, x: number, y: number, z: number): number {
    const { axesKm, station, pacesSPerKm: paces, gradient } = this;
    const xs = axesKm[0], ys = axesKm[1], zs = axesKm[2]; // prettier-ignore
    const perX = 1 / (xs[i + 1] - xs[i]), perY = 1 / (ys[j + 1] - ys[j]), perZ = 1 / (zs[k + 1] - zs[k]); // prettier-ignore
    const u = share((x - xs[i]) * perX), v = share((y - ys[j]) * perY), w = share((z - zs[k]) * perZ); // prettier-ignore
    // The box's four edges along x: near and far, at the top and then at the bottom.
    const a = i + xs.length * (j + ys.length * k), b = a + xs.length; // prettier-ignore
    const c = a + xs.length * ys.length, d = c + xs.length; // prettier-ignore
    const riseA = paces[a + 1] - paces[a], riseB = paces[b + 1] - paces[b]; // prettier-ignore
    const riseC = paces[c + 1] - paces[c], riseD = paces[d + 1] - paces[d]; // prettier-ignore
    const onA = paces[a] + u * riseA, onB = paces[b] + u * riseB; // prettier-ignore
    const onC = paces[c] + u * riseC, onD = paces[d] + u * riseD; // prettier-ignore
    const top = onA + v * (onB - onA), bottom = onC + v * (onD - onC); // prettier-ignore
    const pace = top + w * (bottom - top);
    const byX = (1 - w) * (riseA + v * (riseB - riseA)) + w * (riseC + v * (riseD - riseC));
    const byY = (1 - w) * (onB - onA) + w * (onD - onC);
    const ox = x - station[0], oy = y - station[1], oz = z - station[2]; // prettier-ignore
    const rangeKm = Math.sqrt(ox * ox + oy * oy + oz * oz);
    const outward = rangeKm > 0 ? pace / rangeKm : 0;
    gradient[0] = rangeKm * byX * perX + outward * ox;
    gradient[1] = rangeKm * byY * perY + outward * oy;
    gradient[2] = rangeKm * (bottom - top) * perZ + outward * oz;
    return pace * rangeKm;
  }

  private find(axis: number, km: number): number {
    const nodes = this.axesKm[axis];
    const bin = Math.min(Math.max((km - nodes[0]) * BINS_PER_KM, 0), BINS - 1) | 0;
    let interval = this.firstIntervals[axis * BINS + bin];
    while (interval < nodes.length - 2 && nodes[interval + 1] <= km) interval++;
    return interval;
  }
}

function share(value: number): number {
  return value < 0 ? 0 : value > 1 ? 1 : value;
}
