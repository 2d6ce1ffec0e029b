// The cost of the best path to each row and gear of one column after another, for
// src/studies/paper/method/tracer/pen-path.ts. An array crosses as its address.
import { Lanes, ROWS_AT_ONCE, roundedUp } from './lanes';

/** Inertia: the pen takes the next speed almost freely, and pays for each one that it skips. */
const NEXT_SPEED = 0.08, SKIPPED_SPEED = 0.5; // prettier-ignore
/** For each row by which a pin is missed. */
const OFF_PIN = 20.0;
const PACES = 3;

/** Totals are whole numbers whose low bits hold a gear, so the lesser of two also says which it was. */
const GEAR_MASK = 63;
const UNIT = 128 * (GEAR_MASK + 1);
const UNREACHED = 1 << 29;

let rows = 0;
let laneRows = 0;
let gears = 0;
/** By gear: rows a column, and the pace that this is. */
let velocities!: StaticArray<i32>;
let paces!: StaticArray<i32>;
/** A lane for each gear, and a last one with the least of each row. */
let totals!: Lanes;
let next!: Lanes;
/** Pace after pace. */
let cellCosts!: StaticArray<f32>;
/** A lane for each pace, from the top to the middle of each row; then one for staying in the row. */
let runCosts!: Lanes;
/** Four rows' totals once speeds may be skipped, with an unreached gear at each end. */
let shifted!: Lanes;
/** Gear after gear, the gear that the pen had before it left each row in this one. */
let earlierGears!: StaticArray<u8>;

/** Forgets all. It gives the length of each gear's part of `earlierGears`. */
export function begin(rowCount: i32, gearCount: i32, fastest: i32): i32 {
  heap.reset();
  rows = rowCount;
  gears = gearCount;
  laneRows = roundedUp(rows);
  const marginRows = roundedUp(fastest);
  velocities = new StaticArray<i32>(gears);
  paces = new StaticArray<i32>(gears);
  totals = new Lanes(gears + 1, laneRows, marginRows);
  next = new Lanes(gears + 1, laneRows, marginRows);
  cellCosts = new StaticArray<f32>(PACES * rows);
  runCosts = new Lanes(PACES + 1, laneRows, marginRows);
  shifted = new Lanes(gears + 2, ROWS_AT_ONCE, 0);
  shifted.fill(UNREACHED);
  earlierGears = new StaticArray<u8>(gears * laneRows);
  return laneRows;
}

export function describeGear(gear: i32, velocity: i32, pace: i32): void {
  velocities[gear] = velocity;
  paces[gear] = pace;
}

export function cellCostsAt(): StaticArray<f32> {
  return cellCosts;
}

export function earlierGearsAt(): StaticArray<u8> {
  return earlierGears;
}

/** Crosses the column whose cell costs it holds. The beam's two widths may be infinite. */
export function advance(beamOnStroke: f64, beamOff: f64): void {
  priceColumn();
  let least = UNREACHED;
  for (let row = 0; row < rows; row++) least = min(least, totals.get(gears, row));
  // Totals count from the last column's least, so one below zero has just earned something.
  const beam = least < 0 ? beamOnStroke : beamOff;
  const most = i32x4.splat(least + (isFinite(beam) ? wholeCost(beam) : UNREACHED / 2));
  next.fill(UNREACHED);
  for (let row = 0; row < rows; row += ROWS_AT_ONCE) {
    const isInside = i32x4.lt_s(i32x4(0, 1, 2, 3), i32x4.splat(rows - row));
    const isKept = v128.and(isInside, i32x4.le_s(totals.load(gears, row), most));
    if (!v128.any_true(isKept)) continue;
    skipSpeeds(row, least);
    leave(row, isKept);
  }
  const last = totals;
  totals = next;
  next = last;
}

export function holdTo(pinRow: i32): void {
  for (let lane = 0; lane <= gears; lane++)
    for (let row = 0; row < rows; row++) {
      const missed = <f64>wholeCost(OFF_PIN) * abs(<f64>row - pinRow);
      totals.set(lane, row, <i32>min<f64>(UNREACHED, totals.get(lane, row) + missed));
    }
}

/** The first of the cheapest states, as its row times the number of gears, plus its gear. */
export function cheapest(): i32 {
  let best = 0;
  for (let state = 1; state < rows * gears; state++)
    if (totals.get(state % gears, state / gears) < totals.get(best % gears, best / gears))
      best = state;
  return best;
}

function wholeCost(cost: f64): i32 {
  return (<i32>(cost * UNIT)) & ~GEAR_MASK;
}

function priceColumn(): void {
  for (let pace = 0; pace < PACES; pace++) {
    let above = 0.0;
    for (let row = 0; row < rows; row++) {
      const cost = <f64>cellCosts[pace * rows + row];
      runCosts.set(pace, row, wholeCost(above + cost / 2));
      if (pace === 0) runCosts.set(PACES, row, wholeCost(cost));
      above += cost;
    }
  }
}

/** The cheapest way to each gear within four rows: a pass up the gears, and one down. */
function skipSpeeds(row: i32, least: i32): void {
  const skipping = i32x4.splat(wholeCost(SKIPPED_SPEED));
  let running = i32x4.splat(UNREACHED);
  for (let gear = 0; gear < gears; gear++) {
    const own = v128.or(i32x4.sub(totals.load(gear, row), i32x4.splat(least)), i32x4.splat(gear));
    running = i32x4.min_s(i32x4.add(running, skipping), own);
    shifted.store(gear + 1, 0, running);
  }
  for (let at = gears - 1; at > 0; at--) {
    running = i32x4.min_s(i32x4.add(running, skipping), shifted.load(at, 0));
    shifted.store(at, 0, running);
  }
}

/** Crosses the column from four rows, in each gear. What leaves the column lands in the margins. */
function leave(row: i32, isKept: v128): void {
  const changing = i32x4.splat(wholeCost(NEXT_SPEED));
  const gearMask = i32x4.splat(GEAR_MASK);
  for (let gear = 0; gear < gears; gear++) {
    const to = row + velocities[gear];
    const beside = i32x4.min_s(shifted.load(gear, 0), shifted.load(gear + 2, 0));
    const best = i32x4.min_s(shifted.load(gear + 1, 0), i32x4.add(beside, changing));
    const run =
      to === row
        ? runCosts.load(PACES, row)
        : i32x4.sub(
            runCosts.load(paces[gear], max(row, to)),
            runCosts.load(paces[gear], min(row, to)),
          );
    const reached = i32x4.add(v128.andnot(best, gearMask), run);
    const total = v128.bitselect(reached, i32x4.splat(UNREACHED), isKept);
    next.store(gear, to, total);
    next.store(gears, to, i32x4.min_s(next.load(gears, to), total));
    const earlier = v128.and(best, gearMask);
    const asShorts = i16x8.narrow_i32x4_u(earlier, earlier);
    const address = changetype<usize>(earlierGears) + gear * laneRows + row;
    v128.store32_lane(address, i8x16.narrow_i16x8_u(asShorts, asShorts), 0);
  }
}
