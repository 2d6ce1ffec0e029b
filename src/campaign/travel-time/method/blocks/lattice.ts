import type { BlockModel } from '#core/block-model';
import type { Wave } from '../medium';

/** x, y and z in the grid's frame, in km. */
export type Point = Readonly<[number, number, number]>;

/**
 * A block model for one wave, less the planes across which no region changes: a ray then has a
 * corner only where it may have to bend.
 */
export class Lattice {
  /** For each axis, the planes between cells, from −∞ to +∞. */
  readonly planesKm: readonly Float64Array[];
  readonly strides: Point;
  readonly regions: Int32Array;
  readonly slownessesSPerKm: Float64Array;
  /** Each cell's place along x, y and z. */
  private readonly slabs: Uint8Array;

  constructor(model: BlockModel, wave: Wave) {
    const edges = [model.xKm, model.yKm, model.zKm];
    const counts = edges.map(({ length }) => length - 1);
    const strides = [1, counts[0], counts[0] * counts[1]];
    const kept = counts.map((count, axis) => {
      const isBoundary = new Uint8Array(count).fill(1, 0, 1);
      model.cells.forEach((region, cell) => {
        const slab = Math.floor(cell / strides[axis]) % count;
        if (slab > 0 && region !== model.cells[cell - strides[axis]]) isBoundary[slab] = 1;
      });
      return [...isBoundary.keys()].filter((slab) => isBoundary[slab]);
    });
    this.planesKm = kept.map((slabs, axis) =>
      Float64Array.of(-Infinity, ...slabs.slice(1).map((slab) => edges[axis][slab]), Infinity),
    );
    this.strides = [1, kept[0].length, kept[0].length * kept[1].length];
    this.regions = Int32Array.from(
      kept[2].flatMap((k) =>
        kept[1].flatMap((j) =>
          kept[0].map((i) => model.cells[i + j * strides[1] + k * strides[2]]),
        ),
      ),
    );
    this.slabs = new Uint8Array(3 * this.regions.length).map(
      (_, at) => Math.floor(at / 3 / this.strides[at % 3]) % kept[at % 3].length,
    );
    const speed = wave === 'P' ? 'vpKmS' : 'vsKmS';
    this.slownessesSPerKm = Float64Array.from(
      this.regions,
      (region) => 1 / model.regions[region][speed],
    );
  }

  /** As in strips and most megablocks. Times are then alike on both sides of a station. */
  get isUniformAlongX(): boolean {
    return this.planesKm[0].length === 2;
  }

  /** A point on a plane lies in the faster of the cells that meet there, as a head wave does. */
  cellAt(x: number, y: number, z: number): number {
    const { planesKm, strides, slownessesSPerKm } = this;
    const i = intervalOf(planesKm[0], x);
    const j = intervalOf(planesKm[1], y);
    const k = intervalOf(planesKm[2], z);
    const cell = i + j * strides[1] + k * strides[2];
    const ties =
      (planesKm[0][i] === x ? 1 : 0) |
      (planesKm[1][j] === y ? 2 : 0) |
      (planesKm[2][k] === z ? 4 : 0);
    let fastest = cell;
    for (let sides = ties; sides > 0; sides = (sides - 1) & ties) {
      const other =
        cell - (sides & 1) - (sides & 2 ? strides[1] : 0) - (sides & 4 ? strides[2] : 0);
      if (slownessesSPerKm[other] < slownessesSPerKm[fastest]) fastest = other;
    }
    return fastest;
  }

  slabOf(cell: number, axis: number): number {
    return this.slabs[3 * cell + axis];
  }
}

/** The index of the last edge at or before a value, kept within the intervals that there are. */
export function intervalOf(edges: Float64Array, value: number): number {
  let low = 0;
  let high = edges.length - 2;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (edges[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
