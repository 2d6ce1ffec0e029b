import { checkBlockModel, toGridKm, type BlockModel } from '#core/block-model';
import { columns } from '#core/columns';
import type { Position } from '#core/geodesy';
import type { Leg, Medium, RayFan, TimeGrid, Wave } from '../medium';
import { solveEikonal } from './eikonal';
import { Lattice, type Point } from './lattice';
import { nodeAxesKm } from './node-grid';
import type { Path } from './path';
import { RayStore, type RayMemory } from './ray-memory';
import { RayTracer } from './ray-tracer';
import { SourceInGrid } from './source-in-grid';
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
  readonly source: SourceInGrid;
  readonly tracers: Readonly<Record<Wave, RayTracer>>;
  private readonly lattices: Readonly<Record<Wave, Lattice>>;
  private readonly tables = new Map<string, TimeTable>();
  /** Events share their legs, and a key takes longer to write than a time to read. */
  private readonly tablesByLeg = new WeakMap<Leg, TimeTable>();

  /** A grid that is not among `solved` is solved when first needed. */
  constructor(
    readonly model: BlockModel,
    private readonly solved: TimeGrids = new Map(),
    readonly memory?: RayMemory,
  ) {
    checkBlockModel(model);
    const [P, S] = [new Lattice(model, 'P'), new Lattice(model, 'S')];
    this.lattices = { P, S };
    this.source = new SourceInGrid(model);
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
    const known = this.tablesByLeg.get(leg);
    if (known) return known;
    const key = gridKey(leg);
    const table =
      this.tables.get(key) ??
      new TimeTable(this.lattices[leg.wave], this.solved.get(key) ?? this.solveGrid(leg));
    this.tables.set(key, table);
    this.tablesByLeg.set(leg, table);
    return table;
  }

  fan(legs: readonly Leg[]): BlockFan {
    return new BlockFan(this, legs);
  }
}

export class BlockFan implements RayFan {
  readonly timeS: Float64Array;
  readonly eastSPerKm: Float64Array;
  readonly northSPerKm: Float64Array;
  readonly downSPerKm: Float64Array;
  private readonly tables: TimeTable[];
  /** The traced time less the table's, where the rays were last sharpened. */
  private readonly correctionsS: Float64Array;
  private store: RayStore | undefined;
  /** Where each leg's ray begins in the store. */
  private readonly starts: number[] = [];

  constructor(
    private readonly medium: BlockMedium,
    private readonly legs: readonly Leg[],
  ) {
    [this.timeS, this.eastSPerKm, this.northSPerKm, this.downSPerKm, this.correctionsS] = columns(
      5,
      legs.length,
    );
    this.tables = legs.map((leg) => medium.table(leg));
  }

  trace(source: Position): void {
    const { tables, timeS, eastSPerKm, northSPerKm, downSPerKm, correctionsS } = this;
    const { xKm, yKm, sine, cosine } = this.medium.source.moveTo(source);
    for (let leg = 0; leg < tables.length; leg++) {
      const { gradient } = tables[leg];
      timeS[leg] = tables[leg].timeAt(xKm, yKm, source.depthKm) + correctionsS[leg];
      eastSPerKm[leg] = gradient[0] * cosine + gradient[1] * sine;
      northSPerKm[leg] = gradient[1] * cosine - gradient[0] * sine;
      downSPerKm[leg] = gradient[2];
    }
  }

  sharpen(source: Position): void {
    const { tracers, memory } = this.medium;
    const { xKm, yKm } = this.medium.source.moveTo(source);
    const { depthKm } = source;
    const store = (this.store = memory?.store ?? new RayStore());
    this.tables.forEach((table, leg) => {
      const tracer = tracers[this.legs[leg].wave];
      const path =
        (memory?.recall(leg, tracer.known) && tracer.follow(table, xKm, yKm, depthKm)) ||
        tracer.trace(table, xKm, yKm, depthKm, memory?.isQuick);
      this.correctionsS[leg] = path.timeS() - table.timeAt(xKm, yKm, depthKm);
      this.starts[leg] = store.add(path);
      memory?.note(leg, this.starts[leg]);
    });
  }

  cornersKm(leg: number): Float64Array {
    const { cornersKm, legCount } = this.pathOf(leg);
    return cornersKm.slice(0, 3 * legCount + 3);
  }

  pathLengths(lengthsKm: Float64Array): void {
    lengthsKm.fill(0);
    for (let leg = 0; leg < this.legs.length; leg++) {
      const [path, first] = [this.pathOf(leg), leg * this.medium.regionCount];
      for (let index = 0; index < path.legCount; index++)
        lengthsKm[first + path.lattice.regions[path.cells[index]]] += path.legLengthKm(index);
    }
  }

  private pathOf(leg: number): Path {
    return this.store!.load(this.starts[leg], this.medium.tracers[this.legs[leg].wave].known);
  }
}
