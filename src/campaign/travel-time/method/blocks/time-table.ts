import type { TimeGrid } from '../medium';
import { intervalOf, type Lattice } from './lattice';

/** Together they span a grid's 800 km. */
const BINS = 2048;
const BINS_PER_KM = 2.5;

const asked = new Float64Array(3);
const found = new Int32Array(3);

/**
 * Reads times and their gradient between the nodes of a grid. The three axes lie end to end, so one
 * index is a place along any of them, and a box of nodes is the three places of its first corner.
 */
export class TimeTable {
  /** Of the last reading, in s/km. */
  readonly gradient = new Float64Array(3);
  readonly stationKm: Float64Array;
  readonly placesKm: Float64Array;
  /** Where each axis begins among the places, and where the last one ends. */
  readonly starts: Int32Array;
  /** For the interval after each place, its share of the index of the lattice's cell. */
  readonly cellShares: Int32Array;
  private readonly perKm: Float64Array;
  private readonly pacesSPerKm: Float32Array;
  /** For each axis and each bin along it, the place that the bin starts after: quicker than bisection. */
  private readonly firstPlaces = new Uint16Array(3 * BINS);
  private timeS = NaN;

  constructor(
    readonly lattice: Lattice,
    { station, axesKm, pacesSPerKm }: TimeGrid,
  ) {
    const [xs, ys, zs] = axesKm;
    const places = (this.placesKm = Float64Array.of(...xs, ...ys, ...zs));
    this.pacesSPerKm = pacesSPerKm;
    this.stationKm = Float64Array.from(station);
    this.starts = Int32Array.of(0, xs.length, xs.length + ys.length, places.length);
    this.perKm = places.map((km, place) => 1 / (places[place + 1] - km));
    this.cellShares = new Int32Array(places.length);
    for (let axis = 0; axis < 3; axis++) {
      const [first, last] = [this.starts[axis], this.starts[axis + 1] - 2];
      const bins = this.firstPlaces.subarray(axis * BINS, (axis + 1) * BINS).fill(first);
      const binAfter = (place: number): number =>
        Math.floor((places[place] - places[first]) * BINS_PER_KM) + 1;
      for (let place = first; place <= last; place++) {
        const slab = intervalOf(lattice.planesKm[axis], (places[place] + places[place + 1]) / 2);
        this.cellShares[place] = slab * lattice.strides[axis];
        if (place > first)
          bins.fill(place, binAfter(place), place < last ? binAfter(place + 1) : BINS);
      }
    }
  }

  timeAt(x: number, y: number, z: number): number {
    asked[0] = x;
    asked[1] = y;
    asked[2] = z;
    this.findBox(asked, found);
    this.read(asked, found);
    return this.timeS;
  }

  /** Between the levels of nodes above and below a depth. */
  spacingKmAt(z: number): number {
    asked[2] = z;
    this.findBox(asked, found);
    return this.placesKm[found[2] + 1] - this.placesKm[found[2]];
  }

  /** Overwrites `box` with the one that holds the point, or the nearest. */
  findBox(pointKm: Float64Array, box: Int32Array): void {
    const { placesKm, starts, firstPlaces } = this;
    for (let axis = 0; axis < 3; axis++) {
      const km = pointKm[axis];
      const bin = (km - placesKm[starts[axis]]) * BINS_PER_KM;
      let place = firstPlaces[axis * BINS + (bin > 0 ? (bin < BINS ? bin | 0 : BINS - 1) : 0)];
      while (place < starts[axis + 1] - 2 && placesKm[place + 1] <= km) place++;
      box[axis] = place;
    }
  }

  /**
   * Trilinear in time over distance from the station, which stays true beside the station, and
   * is held at its last value past the grid's edge. Numbers come and go in arrays, as the engine
   * allocates for each fraction that it passes to a function of this size.
   */
  read(pointKm: Float64Array, box: Int32Array): void {
    const { placesKm, perKm, starts, stationKm, pacesSPerKm: paces, gradient } = this;
    const x = pointKm[0], y = pointKm[1], z = pointKm[2], i = box[0], j = box[1], k = box[2]; // prettier-ignore
    const perX = perKm[i], perY = perKm[j], perZ = perKm[k]; // prettier-ignore
    const u = share((x - placesKm[i]) * perX), v = share((y - placesKm[j]) * perY), w = share((z - placesKm[k]) * perZ); // prettier-ignore
    const row = starts[1], level = row * (starts[2] - row); // prettier-ignore
    // The box's four edges along x: near and far, at the top and then at the bottom.
    const a = i + row * (j - row) + level * (k - starts[2]), b = a + row, c = a + level, d = c + row; // prettier-ignore
    const atA = paces[a], atB = paces[b], atC = paces[c], atD = paces[d]; // prettier-ignore
    const riseA = paces[a + 1] - atA, riseB = paces[b + 1] - atB; // prettier-ignore
    const riseC = paces[c + 1] - atC, riseD = paces[d + 1] - atD; // prettier-ignore
    const onA = atA + u * riseA, onB = atB + u * riseB, onC = atC + u * riseC, onD = atD + u * riseD; // prettier-ignore
    const top = onA + v * (onB - onA), bottom = onC + v * (onD - onC); // prettier-ignore
    const pace = top + w * (bottom - top);
    const byX = (1 - w) * (riseA + v * (riseB - riseA)) + w * (riseC + v * (riseD - riseC));
    const byY = (1 - w) * (onB - onA) + w * (onD - onC);
    const ox = x - stationKm[0], oy = y - stationKm[1], oz = z - stationKm[2]; // prettier-ignore
    const rangeKm = Math.sqrt(ox * ox + oy * oy + oz * oz);
    const outward = rangeKm > 0 ? pace / rangeKm : 0;
    gradient[0] = rangeKm * byX * perX + outward * ox;
    gradient[1] = rangeKm * byY * perY + outward * oy;
    gradient[2] = rangeKm * (bottom - top) * perZ + outward * oz;
    this.timeS = pace * rangeKm;
  }
}

function share(value: number): number {
  return value < 0 ? 0 : value > 1 ? 1 : value;
}
