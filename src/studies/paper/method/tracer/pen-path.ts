import type { Ribbon, Spot } from '../track/ribbon';

/** In rows a column. Each is about a quarter more than the last. */
const SPEEDS = [1, 2, 3, 4, 5, 6, 8, 10, 13, 16, 20, 25, 32, 40, 50, 64, 80, 100, 128, 160, 200];
/** Inertia: the pen takes the next speed almost freely, and pays for each one that it skips. */
const [NEXT_SPEED, SKIPPED_SPEED] = [0.08, 0.5];
/** For each row by which a pin is missed. */
const OFF_PIN = 20;
/** In columns. A path that is dear so far may be the one that meets a pin, so none is given up this near one. */
const PIN_REACH = 150;

/** A pen is slow up to the first of these speeds, brisk up to the second, and fast beyond. */
const PACE_LIMITS = [1, 4];
export const [SLOW, BRISK, FAST] = [0, 1, 2];

/** In each column the path comes in at one row, and runs straight up or down to another. */
export type CellPath = Readonly<{ entry: Int32Array; exit: Int32Array }>;

export type Search = Readonly<{
  fastest: number;
  /**
   * A row is given up when the best path to it costs this much more than the best of all: while
   * that one earns on a stroke, and while it does not. With none, the search is exact.
   */
  beam?: Readonly<{ onStroke: number; off: number }>;
  /** Sets what each cell of a column costs a pen at each pace. */
  costsOf(column: number, byPace: readonly Float32Array[]): void;
}>;

/** The same path, that many rows further down. */
export function movedPath({ entry, exit }: CellPath, rows: number): CellPath {
  return { entry: entry.map((row) => row + rows), exit: exit.map((row) => row + rows) };
}

export function paceOf(velocity: number): number {
  const speed = Math.abs(velocity);
  if (speed <= PACE_LIMITS[0]) return SLOW;
  return speed <= PACE_LIMITS[1] ? BRISK : FAST;
}

/**
 * The cheapest motion from the first column to the last, by dynamic programming over the pen's
 * row and its velocity. It leaves the column of each of `pins` at that pin's row.
 */
export function penPath(
  { columns, rows }: Ribbon,
  search: Search,
  pins: readonly Spot[],
): CellPath {
  const pinned = new Map(pins.map(({ column, row }) => [Math.round(column), Math.round(row)]));
  const pen = new Pen(rows, search);
  const states = rows * pen.velocities.length;
  const cameFrom = new Uint8Array(columns * states);
  const isNearPin = new Uint8Array(columns);
  for (const column of pinned.keys())
    isNearPin.fill(1, Math.max(0, column - PIN_REACH), column + 1);
  for (let column = 0; column < columns; column++) {
    pen.advance(column, cameFrom, column * states, isNearPin[column] ? undefined : search.beam);
    const pin = pinned.get(column);
    if (pin !== undefined) pen.holdTo(pin);
  }

  const path = { entry: new Int32Array(columns), exit: new Int32Array(columns) };
  let { row, gear } = pen.cheapest();
  for (let column = columns - 1; column >= 0; column--) {
    path.exit[column] = row;
    const before = cameFrom[column * states + row * pen.velocities.length + gear];
    row -= pen.velocities[gear];
    path.entry[column] = row;
    gear = before;
  }
  // Where the pen came from is not on the scan.
  path.entry[0] = path.exit[0];
  return path;
}

/** Totals are whole numbers whose low bits hold a gear, so the lesser of two also says which it was. */
const GEAR_MASK = 63;
const UNIT = 128 * (GEAR_MASK + 1);
const UNREACHED = 2 ** 29;
const wholeCost = (cost: number): number => (cost * UNIT) & ~GEAR_MASK;

/** Without a branch, which the processor would often guess wrongly. */
function lesser(one: number, other: number): number {
  const gap = (one - other) | 0;
  return (other + (gap & (gap >> 31))) | 0;
}

/** The cost of the best path to each row and gear, which is an index into `velocities`. */
class Pen {
  readonly velocities: Int32Array;
  private totals: Int32Array;
  private next: Int32Array;
  private leastInRow: Int32Array;
  private nextLeastInRow: Int32Array;
  private readonly cellCosts: Float32Array[];
  /** For each pace in turn, from the top to the middle of each row. */
  private readonly runCosts: Int32Array;
  /** For each gear, where its pace begins in `runCosts`. */
  private readonly paceStarts: Int32Array;
  /** One row's totals once speeds may be skipped, with an unreached gear at each end. */
  private readonly shifted: Int32Array;

  constructor(
    private readonly rows: number,
    private readonly search: Search,
  ) {
    const speeds = SPEEDS.filter((speed) => speed <= search.fastest);
    this.velocities = Int32Array.from([...speeds.map((speed) => -speed).reverse(), 0, ...speeds]);
    this.paceStarts = this.velocities.map((velocity) => paceOf(velocity) * rows);
    const gears = this.velocities.length;
    [this.totals, this.next] = [0, 1].map(() => new Int32Array(rows * gears));
    [this.leastInRow, this.nextLeastInRow] = [0, 1].map(() => new Int32Array(rows));
    this.cellCosts = [SLOW, BRISK, FAST].map(() => new Float32Array(rows));
    this.runCosts = new Int32Array(3 * rows);
    this.shifted = new Int32Array(gears + 2).fill(UNREACHED);
  }

  /** Crosses a column. The gear that each state came from is written from `start` on. */
  advance(column: number, cameFrom: Uint8Array, start: number, beam: Search['beam']): void {
    const { leastInRow, rows } = this;
    this.priceColumn(column);
    let least = UNREACHED;
    for (let row = 0; row < rows; row++) least = lesser(least, leastInRow[row]);
    // Totals count from the last column's least, so one below zero has just earned something.
    const most = least + (beam ? wholeCost(least < 0 ? beam.onStroke : beam.off) : UNREACHED / 2);
    this.next.fill(UNREACHED);
    this.nextLeastInRow.fill(UNREACHED);
    for (let row = 0; row < rows; row++) {
      if (leastInRow[row] > most) continue;
      this.skipSpeeds(row, least);
      this.leave(row, cameFrom, start);
    }
    [this.totals, this.next] = [this.next, this.totals];
    [this.leastInRow, this.nextLeastInRow] = [this.nextLeastInRow, this.leastInRow];
  }

  holdTo(pinRow: number): void {
    const gears = this.velocities.length;
    const missing = (total: number, row: number): number =>
      Math.min(UNREACHED, total + wholeCost(OFF_PIN) * Math.abs(row - pinRow));
    this.totals = this.totals.map((total, state) => missing(total, Math.floor(state / gears)));
    this.leastInRow = this.leastInRow.map(missing);
  }

  cheapest(): { row: number; gear: number } {
    const { totals, velocities } = this;
    const state = totals.reduce((best, total, at) => (total < totals[best] ? at : best), 0);
    return { row: Math.floor(state / velocities.length), gear: state % velocities.length };
  }

  private priceColumn(column: number): void {
    const { rows, cellCosts, runCosts } = this;
    this.search.costsOf(column, cellCosts);
    for (let pace = SLOW; pace <= FAST; pace++) {
      const costs = cellCosts[pace];
      for (let row = 0, above = 0; row < rows; above += costs[row++]) {
        runCosts[pace * rows + row] = wholeCost(above + costs[row] / 2);
      }
    }
  }

  /** The cheapest way to each gear within one row: a pass up the gears, and one down. */
  private skipSpeeds(row: number, least: number): void {
    const { totals, shifted } = this;
    const gears = this.velocities.length;
    const skipping = wholeCost(SKIPPED_SPEED);
    let running = UNREACHED;
    for (let gear = 0; gear < gears; gear++) {
      running = lesser(running + skipping, (totals[row * gears + gear] - least) | gear);
      shifted[gear + 1] = running;
    }
    for (let at = gears - 1; at > 0; at--) {
      running = lesser(running + skipping, shifted[at]);
      shifted[at] = running;
    }
  }

  /** Crosses the column from one row, in each gear. */
  private leave(row: number, cameFrom: Uint8Array, start: number): void {
    const { rows, velocities, paceStarts, shifted, runCosts, next, nextLeastInRow } = this;
    const gears = velocities.length;
    const [staying, changing] = [wholeCost(this.cellCosts[SLOW][row]), wholeCost(NEXT_SPEED)];
    for (let gear = 0; gear < gears; gear++) {
      const to = row + velocities[gear];
      if (to < 0 || to >= rows) continue;
      const best = lesser(shifted[gear + 1], lesser(shifted[gear], shifted[gear + 2]) + changing);
      const run = runCosts[paceStarts[gear] + to] - runCosts[paceStarts[gear] + row];
      const total = ((best & ~GEAR_MASK) + (to === row ? staying : to > row ? run : -run)) | 0;
      next[to * gears + gear] = total;
      cameFrom[start + to * gears + gear] = best & GEAR_MASK;
      nextLeastInRow[to] = lesser(nextLeastInRow[to], total);
    }
  }
}
