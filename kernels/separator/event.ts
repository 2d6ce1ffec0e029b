import { Reading } from './sums';

// The columns that have a number for each reading. An S−P has a second leg, and no origin time.
const WEIGHT = 0, RESIDUAL = 1, EAST = 2, NORTH = 3, DOWN = 4, LEG = 5, MINUS_LEG = 6; // prettier-ignore
const COLUMNS = 7;

/**
 * One event as JavaScript writes it: the columns above, end to end; then the unknown that is each
 * leg's correction; then each leg's length in each region. The unknowns are Vp by region, Vs by
 * region, and the P and the S correction by station.
 */
export class Event {
  readonly speedsKmS: StaticArray<f64>;
  numbers: StaticArray<f64> = new StaticArray<f64>(0);
  rowCount: i32 = 0;
  legCount: i32 = 0;
  isEpicentreFree: bool = false;
  isDepthFree: bool = false;
  isTimeFree: bool = false;

  constructor(
    private readonly regionCount: i32,
    private readonly stationCount: i32,
  ) {
    this.speedsKmS = new StaticArray<f64>(2 * regionCount);
  }

  reserve(rowCount: i32, legCount: i32): void {
    this.rowCount = rowCount;
    this.legCount = legCount;
    const length = COLUMNS * rowCount + (1 + this.regionCount) * legCount;
    if (length > this.numbers.length) this.numbers = new StaticArray<f64>(2 * length);
  }

  read(row: i32, reading: Reading): void {
    const leg = <i32>this.at(LEG, row);
    const minusLeg = <i32>this.at(MINUS_LEG, row);
    reading.weight = this.at(WEIGHT, row);
    reading.residualS = this.at(RESIDUAL, row);
    reading.bySource[0] = this.isEpicentreFree ? this.at(EAST, row) : 0;
    reading.bySource[1] = this.isEpicentreFree ? this.at(NORTH, row) : 0;
    reading.bySource[2] = this.isDepthFree ? this.at(DOWN, row) : 0;
    reading.bySource[3] = this.isTimeFree && minusLeg < 0 ? 1 : 0;
    reading.length = 0;
    reading.isShear = this.addLeg(leg, 1, reading);
    if (minusLeg >= 0) this.addLeg(minusLeg, -1, reading);
  }

  @inline private at(column: i32, row: i32): f64 {
    return this.numbers[column * this.rowCount + row];
  }

  /** ∂t/∂v = −length / v², and ∂t/∂correction = 1. True for a leg of S. */
  private addLeg(leg: i32, sign: f64, reading: Reading): bool {
    const regionCount = this.regionCount;
    const correction = <i32>this.at(COLUMNS, leg);
    const isShear = correction >= 2 * regionCount + this.stationCount;
    const first = isShear ? regionCount : 0;
    const start = COLUMNS * this.rowCount + this.legCount + leg * regionCount;
    for (let region = 0; region < regionCount; region++) {
      const lengthKm = this.numbers[start + region];
      if (!(lengthKm > 0)) continue;
      const speedKmS = this.speedsKmS[first + region];
      reading.append(first + region, (-sign * lengthKm) / (speedKmS * speedKmS));
    }
    reading.append(correction, sign);
    return isShear;
  }
}
