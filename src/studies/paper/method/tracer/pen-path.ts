import { Kernel, type KernelExports } from '#core/kernel';
import pen from '#kernels/pen';
import type { Ribbon, Spot } from '../track/ribbon';

/** Those of kernels/pen/index.ts. A gear is an index into the pen's velocities. */
type Exports = KernelExports &
  Readonly<{
    begin(rows: number, gears: number, fastest: number): number;
    describeGear(gear: number, velocity: number, pace: number): void;
    cellCostsAt(): number;
    earlierGearsAt(): number;
    advance(beamOnStroke: number, beamOff: number): void;
    holdTo(pinRow: number): void;
    cheapest(): number;
  }>;

const KERNEL = new Kernel<Exports>(pen);

/** In rows a column. Each is about a quarter more than the last. */
const SPEEDS = [1, 2, 3, 4, 5, 6, 8, 10, 13, 16, 20, 25, 32, 40, 50, 64, 80, 100, 128, 160, 200];
/** In columns. A path that is dear so far may be the one that meets a pin, so none is given up this near one. */
const PIN_REACH = 150;

/** A pen is slow up to the first of these speeds, brisk up to the second, and fast beyond. */
const PACE_LIMITS = [1, 4];
const [SLOW, BRISK] = [0, 1];
export const FAST = 2;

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
  const speeds = SPEEDS.filter((speed) => speed <= search.fastest);
  const velocities = [...speeds.map((speed) => -speed).reverse(), 0, ...speeds];
  const gears = velocities.length;
  const kernel = KERNEL.shared();
  const stride = kernel.begin(rows, gears, velocities[gears - 1]);
  velocities.forEach((velocity, gear) => kernel.describeGear(gear, velocity, paceOf(velocity)));
  const { buffer } = kernel.memory;
  const costs = new Float32Array(buffer, kernel.cellCostsAt());
  const byPace = [SLOW, BRISK, FAST].map((pace) => costs.subarray(pace * rows, (pace + 1) * rows));
  const earlierGears = new Uint8Array(buffer, kernel.earlierGearsAt(), gears * stride);

  const cameFrom = new Uint8Array(columns * earlierGears.length);
  const isNearPin = new Uint8Array(columns);
  for (const column of pinned.keys())
    isNearPin.fill(1, Math.max(0, column - PIN_REACH), column + 1);
  for (let column = 0; column < columns; column++) {
    const beam = isNearPin[column] ? undefined : search.beam;
    search.costsOf(column, byPace);
    kernel.advance(beam?.onStroke ?? Infinity, beam?.off ?? Infinity);
    cameFrom.set(earlierGears, column * earlierGears.length);
    const pin = pinned.get(column);
    if (pin !== undefined) kernel.holdTo(pin);
  }

  const path = { entry: new Int32Array(columns), exit: new Int32Array(columns) };
  const state = kernel.cheapest();
  let [row, gear] = [Math.floor(state / gears), state % gears];
  for (let column = columns - 1; column >= 0; column--) {
    path.exit[column] = row;
    row -= velocities[gear];
    path.entry[column] = row;
    gear = cameFrom[(column * gears + gear) * stride + row];
  }
  // Where the pen came from is not on the scan.
  path.entry[0] = path.exit[0];
  return path;
}
