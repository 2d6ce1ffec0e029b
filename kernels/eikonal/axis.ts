/** One axis of the grid, and the upwind difference along it of the node being updated. */
export class Axis {
  /** Each place's distance from the station. */
  readonly offsetsKm: StaticArray<f64>;
  /** The lattice's cell before and after each place, as its share of a cell's index. */
  readonly cellsBefore: StaticArray<i32>;
  readonly cellsAfter: StaticArray<i32>;
  /** Of the node being updated. */
  place: i32 = 0;
  cellBefore: i32 = 0;
  cellAfter: i32 = 0;
  upwindS: f64 = 0;
  stepKm: f64 = 0;
  bendKm: f64 = 0;
  /** Time over distance from the station. */
  paceSPerKm: f64 = 0;
  upwindCell: i32 = 0;

  constructor(
    readonly count: i32,
    readonly stride: i32,
  ) {
    this.offsetsKm = new StaticArray<f64>(count);
    this.cellsBefore = new StaticArray<i32>(count);
    this.cellsAfter = new StaticArray<i32>(count);
  }

  @inline has(place: i32): bool {
    return <u32>place < <u32>this.count;
  }

  @inline moveTo(place: i32): void {
    this.place = place;
    this.cellBefore = this.cellsBefore[place];
    this.cellAfter = this.cellsAfter[place];
  }

  /** A wave that has outrun the cell's own speed came by faster rock, and is no sphere about the station. */
  @inline correctedS(slowness: f64): f64 {
    return this.upwindS - (slowness <= this.paceSPerKm ? slowness * this.bendKm : 0);
  }

  @inline weight(): f64 {
    return 1 / (this.stepKm * this.stepKm);
  }
}
