import { Reading } from './sums';

// The columns that have a number for each reading.
const WEIGHT = 0, RESIDUAL = 1, EAST = 2, NORTH = 3, DOWN = 4, STATION = 5, KIND = 6; // prettier-ignore
const COLUMNS = 7;
/** Kinds, as in `PackedEvents`. An S−P has its S leg and then its P leg, and no origin time. */
const P = 0, S_MINUS_P = 2; // prettier-ignore

/**
 * One event as JavaScript writes it: the columns above, end to end, and then each leg's length in
 * each region. The unknowns are Vp by region, Vs by region, and the P and the S correction by station.
 */
export class Event {
  readonly speedsKmS: StaticArray<f64>;
  /** For each station of the list, its place among those that have corrections. */
  readonly places: StaticArray<i32>;
  numbers: StaticArray<f64> = new StaticArray<f64>(0);
  rowCount: i32 = 0;
  isEpicentreFree: bool = false;
  isDepthFree: bool = false;
  isTimeFree: bool = false;
  private nextLengthAt: i32 = 0;

  constructor(
    private readonly regionCount: i32,
    private readonly stationCount: i32,
    listedCount: i32,
  ) {
    this.speedsKmS = new StaticArray<f64>(2 * regionCount);
    this.places = new StaticArray<i32>(listedCount);
  }

  reserve(rowCount: i32, legCount: i32): void {
    this.rowCount = rowCount;
    this.nextLengthAt = COLUMNS * rowCount;
    const length = COLUMNS * rowCount + this.regionCount * legCount;
    if (length > this.numbers.length) this.numbers = new StaticArray<f64>(2 * length);
  }

  /** Rows are to be read in order. */
  read(row: i32, reading: Reading): void {
    const kind = <i32>this.at(KIND, row);
    const place = this.places[<i32>this.at(STATION, row)];
    reading.weight = this.at(WEIGHT, row);
    reading.residualS = this.at(RESIDUAL, row);
    reading.bySource[0] = this.isEpicentreFree ? this.at(EAST, row) : 0;
    reading.bySource[1] = this.isEpicentreFree ? this.at(NORTH, row) : 0;
    reading.bySource[2] = this.isDepthFree ? this.at(DOWN, row) : 0;
    reading.bySource[3] = this.isTimeFree && kind !== S_MINUS_P ? 1 : 0;
    reading.length = 0;
    reading.isShear = kind !== P;
    reading.correction = reading.isShear ? this.stationCount + place : place;
    this.addLeg(reading.isShear ? this.regionCount : 0, reading.correction, 1, reading);
    if (kind === S_MINUS_P) this.addLeg(0, place, -1, reading);
  }

  @inline private at(column: i32, row: i32): f64 {
    return this.numbers[column * this.rowCount + row];
  }

  /** ∂t/∂v = −length / v², and ∂t/∂correction = 1. */
  private addLeg(firstVelocity: i32, correction: i32, sign: f64, reading: Reading): void {
    const regionCount = this.regionCount;
    const start = this.nextLengthAt;
    this.nextLengthAt += regionCount;
    for (let region = 0; region < regionCount; region++) {
      const lengthKm = this.numbers[start + region];
      if (!(lengthKm > 0)) continue;
      const speedKmS = this.speedsKmS[firstVelocity + region];
      reading.append(firstVelocity + region, (-sign * lengthKm) / (speedKmS * speedKmS));
    }
    reading.append(2 * regionCount + correction, sign);
  }
}
