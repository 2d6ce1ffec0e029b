import {
  cellAt,
  cellCount,
  edgesOf,
  placeOf,
  slabAt,
  type Axis,
  type Triple,
} from '#core/block-cells';
import { fromGridKm, toGridKm, type Grid } from '#core/block-model';
import type { Epicentre, Position } from '#core/geodesy';
import type { MapFrame, Pixel } from '../map/frame';
import { SectionFrame, type SectionLine } from '../map/section-frame';

export type CutFrame = MapFrame | SectionFrame;

/**
 * One slab of cells, seen face on: across strike (axis 0 is held), along strike (1) or from
 * above (2). Turns points of the grid into pixels, and back.
 */
export class Cut {
  readonly slab: number;
  /** The two axes that the picture shows. */
  readonly shown: readonly [Axis, Axis];
  readonly cells: number[];
  readonly rangeKm: readonly [number, number];

  constructor(
    readonly grid: Grid,
    readonly axis: Axis,
    atKm: number | null,
  ) {
    const edges = edgesOf(grid)[axis];
    this.slab = atKm === null ? Math.floor((edges.length - 1) / 2) : slabAt(edges, atKm);
    this.shown = (
      [
        [1, 2],
        [0, 2],
        [0, 1],
      ] as const
    )[axis];
    this.rangeKm = [edges[this.slab], edges[this.slab + 1]];
    this.cells = [...Array(cellCount(grid)).keys()].filter(
      (cell) => placeOf(grid, cell)[axis] === this.slab,
    );
  }

  get middleKm(): number {
    return (this.rangeKm[0] + this.rangeKm[1]) / 2;
  }

  /** Distance along it is the grid's own y, or x. */
  get line(): SectionLine {
    const { grid, axis, middleKm } = this;
    const centre = axis === 0 ? fromGridKm(grid, middleKm, 0) : fromGridKm(grid, 0, middleKm);
    return { centre, azimuthDeg: (grid.azimuthDeg + (axis === 0 ? 360 : 450)) % 360 };
  }

  /** The corners of the slab, for a picture to fit. */
  get corners(): Position[] {
    const ends = edgesOf(this.grid).map((edges) => [edges[0], edges[edges.length - 1]]);
    const [across, down] = this.shown;
    return ends[across].flatMap((a) =>
      ends[down].map((b) => {
        const [x, y, depthKm] = this.point(a, b);
        return { ...fromGridKm(this.grid, x, y), depthKm };
      }),
    );
  }

  /** Those that stand over the slab. */
  stationsOver<Site extends Epicentre>(stations: readonly Site[]): Site[] {
    return stations.filter(
      (one) => this.axis === 2 || this.holds([...toGridKm(this.grid, one), 0]),
    );
  }

  /** Whether a point lies in the slab; the outer slabs have no end. */
  holds(point: Triple): boolean {
    return slabAt(edgesOf(this.grid)[this.axis], point[this.axis]) === this.slab;
  }

  /** The part of a straight line that lies in the slab; null if none does. */
  within(from: Triple, to: Triple): [Triple, Triple] | null {
    const { axis, slab, rangeKm } = this;
    if (from[axis] === to[axis]) return this.holds(from) ? [from, to] : null;
    const isLast = slab === edgesOf(this.grid)[axis].length - 2;
    const shares = [slab === 0 ? -Infinity : rangeKm[0], isLast ? Infinity : rangeKm[1]].map(
      (km) => (km - from[axis]) / (to[axis] - from[axis]),
    );
    const [first, last] = [Math.max(0, Math.min(...shares)), Math.min(1, Math.max(...shares))];
    const at = (share: number): Triple => [
      from[0] + share * (to[0] - from[0]),
      from[1] + share * (to[1] - from[1]),
      from[2] + share * (to[2] - from[2]),
    ];
    return first < last ? [at(first), at(last)] : null;
  }

  pixelOf(frame: CutFrame, point: Triple): Pixel {
    if (frame instanceof SectionFrame)
      return { x: frame.xOf(point[this.shown[0]]), y: frame.yOf(point[2]) };
    return frame.pixelOf(fromGridKm(this.grid, point[0], point[1]));
  }

  pointAt(frame: CutFrame, pixel: Pixel): Triple {
    if (!(frame instanceof SectionFrame))
      return this.point(...toGridKm(this.grid, frame.placeOf(pixel)));
    const { alongKm, depthKm } = frame.placeOf(pixel);
    return this.point(alongKm, depthKm);
  }

  /** Null outside the grid. */
  cellAt(frame: CutFrame, pixel: Pixel): number | null {
    const point = this.pointAt(frame, pixel);
    const isInside = edgesOf(this.grid).every(
      (edges, axis) => point[axis] >= edges[0] && point[axis] <= edges[edges.length - 1],
    );
    return isInside ? cellAt(this.grid, point) : null;
  }

  /** A cell's corners in turn, from its least in both shown axes, along the first. */
  outline(frame: CutFrame, cell: number): Pixel[] {
    const place = placeOf(this.grid, cell);
    const [[a0, a1], [b0, b1]] = this.shown.map((axis) =>
      edgesOf(this.grid)[axis].slice(place[axis], place[axis] + 2),
    );
    return [
      [a0, b0],
      [a1, b0],
      [a1, b1],
      [a0, b1],
    ].map(([a, b]) => this.pixelOf(frame, this.point(a, b)));
  }

  private point(a: number, b: number): Triple {
    const { axis, middleKm } = this;
    return axis === 0 ? [middleKm, a, b] : axis === 1 ? [a, middleKm, b] : [a, b, middleKm];
  }
}
