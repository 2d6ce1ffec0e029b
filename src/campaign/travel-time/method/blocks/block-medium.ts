import { checkBlockModel, toGridKm, type BlockModel } from '#core/block-model';
import { offsetBetween, RAD_PER_DEG, type Position } from '#core/geodesy';
import type { Leg, Medium, RayFan, TimeGrid, Wave } from '../medium';
import { solveEikonal } from './eikonal';
import { Lattice, type Point } from './lattice';
import { nodeAxesKm } from './node-grid';
import { RayTracer } from './ray-tracer';
import { TimeTable } from './time-table';

/** Solved grids by `gridKey`, to hand from the threads that made them to those that use them. */
export type TimeGrids = ReadonlyMap<string, TimeGrid>;

export function gridKey({ wave, receiver, site = receiver }: Leg): string {
  return `${wave} ${site.latitude} ${site.longitude} ${site.depthKm}`;
}

/** A block model. One eikonal solution for each station and wave serves every event. */
export class BlockMedium implements Medium {
  readonly regionCount: number;
  readonly interfacesKm: readonly number[];
  readonly surfaceVpVs: number;
  readonly tracers: Readonly<Record<Wave, RayTracer>>;
  private readonly lattices: Readonly<Record<Wave, Lattice>>;
  private readonly tables = new Map<string, TimeTable>();

  /** A grid that is not among `solved` is solved when first needed. */
  constructor(
    readonly model: BlockModel,
    private readonly solved: TimeGrids = new Map(),
  ) {
    checkBlockModel(model);
    const [P, S] = [new Lattice(model, 'P'), new Lattice(model, 'S')];
    this.lattices = { P, S };
    this.tracers = { P: new RayTracer(P), S: new RayTracer(S) };
    this.regionCount = model.regions.length;
    this.interfacesKm = [...P.planesKm[2].slice(1, -1)];
    this.surfaceVpVs = S.slownessesSPerKm[0] / P.slownessesSPerKm[0];
  }

  solveGrid({ wave, receiver }: Leg, recycled?: TimeGrid): TimeGrid {
    const station: Point = [...toGridKm(this.model, receiver), receiver.depthKm];
    const axesKm = nodeAxesKm(this.model, this.lattices[wave], station);
    const bytes = 4 * axesKm[0].length * axesKm[1].length * axesKm[2].length;
    // The page has no shared memory, and no need of it.
    const pacesSPerKm =
      recycled?.pacesSPerKm.byteLength === bytes
        ? recycled.pacesSPerKm
        : new Float32Array(new (globalThis.SharedArrayBuffer ?? ArrayBuffer)(bytes));
    solveEikonal(this.lattices[wave], axesKm, station, pacesSPerKm);
    return { station, axesKm, pacesSPerKm };
  }

  table(leg: Leg): TimeTable {
    const key = gridKey(leg);
    let table = this.tables.get(key);
    if (!table) {
      table = new TimeTable(this.lattices[leg.wave], this.solved.get(key) ?? this.solveGrid(leg));
      this.tables.set(key, table);
    }
    return table;
  }

  fan(legs: readonly Leg[]): BlockFan {
    return new BlockFan(this, legs);
  }
}

type TracedRay = Readonly<{ cornersKm: Float64Array; cells: Int32Array }>;

export class BlockFan implements RayFan {
  readonly timeS: Float64Array;
  readonly eastSPerKm: Float64Array;
  readonly northSPerKm: Float64Array;
  readonly downSPerKm: Float64Array;
  private readonly tables: TimeTable[];
  /** The traced time less the table's, where the rays were last sharpened. */
  private readonly correctionsS: Float64Array;
  private rays: TracedRay[] = [];

  constructor(
    private readonly medium: BlockMedium,
    private readonly legs: readonly Leg[],
  ) {
    const column = (): Float64Array => new Float64Array(legs.length);
    [this.timeS, this.eastSPerKm, this.northSPerKm] = [column(), column(), column()];
    [this.downSPerKm, this.correctionsS] = [column(), column()];
    this.tables = legs.map((leg) => medium.table(leg));
  }

  trace(source: Position): void {
    const { model } = this.medium;
    const [x, y] = toGridKm(model, source);
    // Meridians converge, so the grid's azimuth at the source is not quite that at its origin.
    const back = offsetBetween(source, model.origin);
    const yAxis =
      Math.hypot(x, y) < 1e-3
        ? model.azimuthDeg * RAD_PER_DEG
        : Math.atan2(-back.eastKm, -back.northKm) - Math.atan2(x, y);
    const [sine, cosine] = [Math.sin(yAxis), Math.cos(yAxis)];
    this.tables.forEach((table, leg) => {
      const { gradient } = table;
      this.timeS[leg] = table.timeAt(x, y, source.depthKm) + this.correctionsS[leg];
      this.eastSPerKm[leg] = gradient[0] * cosine + gradient[1] * sine;
      this.northSPerKm[leg] = gradient[1] * cosine - gradient[0] * sine;
      this.downSPerKm[leg] = gradient[2];
    });
  }

  sharpen(source: Position): void {
    const [x, y] = toGridKm(this.medium.model, source);
    this.rays = this.tables.map((table, leg) => {
      const path = this.medium.tracers[this.legs[leg].wave].trace(table, x, y, source.depthKm);
      this.correctionsS[leg] = path.timeS() - table.timeAt(x, y, source.depthKm);
      return {
        cornersKm: path.cornersKm.slice(0, 3 * path.legCount + 3),
        cells: path.cells.slice(0, path.legCount),
      };
    });
  }

  cornersKm(leg: number): Float64Array {
    return this.rays[leg].cornersKm;
  }

  pathLengths(leg: number, lengthsKm: Float64Array): void {
    const { cornersKm, cells } = this.rays[leg];
    const { regions } = this.tables[leg].lattice;
    lengthsKm.fill(0);
    cells.forEach((cell, index) => {
      const along = (axis: number): number =>
        cornersKm[3 * index + 3 + axis] - cornersKm[3 * index + axis];
      lengthsKm[regions[cell]] += Math.sqrt(along(0) ** 2 + along(1) ** 2 + along(2) ** 2);
    });
  }
}
