// Sums the separated equations of one survey at a time, for
// src/studies/inversion/method/separator.ts, which explains them.
import { Event } from './event';
import { NeighbourPairs } from './neighbours';
import { ShearSums } from './shear-sums';
import { factor, whiten } from './source-factor';
import { Reading, SOURCE_SIZE, Sums } from './sums';

/** Keeps a coordinate that is held, or that the rays do not decide, from making the system singular. */
const SOURCE_DAMPING = 1e-9;

let event!: Event;
let reading!: Reading;
let whole!: Sums;
let shear: ShearSums | null = null;
let neighbours!: NeighbourPairs;
let gradient!: StaticArray<f64>;
let rays!: StaticArray<i32>;
/** The counts of rays before the event at hand, which tell the unknowns that it touches. */
let earlierRays!: StaticArray<i32>;
let touched!: StaticArray<i32>;
let freedom = 0;

/** Forgets all. */
export function begin(
  regionCount: i32,
  stationCount: i32,
  listedCount: i32,
  tracksShear: bool,
): void {
  const size = 2 * (regionCount + stationCount);
  heap.reset();
  event = new Event(regionCount, stationCount, listedCount);
  reading = new Reading(size);
  whole = new Sums(size);
  shear = tracksShear ? new ShearSums(size) : null;
  neighbours = new NeighbourPairs(2 * stationCount);
  gradient = new StaticArray<f64>(size);
  rays = new StaticArray<i32>(size);
  earlierRays = new StaticArray<i32>(size);
  touched = new StaticArray<i32>(size);
  freedom = 0;
}

/** The arrays to fill once it has begun. An array crosses as its address. */
export function speedsAt(): StaticArray<f64> {
  return event.speedsKmS;
}

export function placesAt(): StaticArray<i32> {
  return event.places;
}

/** Gives the array that takes an event's numbers. */
export function reserveEvent(rowCount: i32, legCount: i32): StaticArray<f64> {
  event.reserve(rowCount, legCount);
  return event.numbers;
}

/** False if the derivatives by the hypocentre are not finite. */
// prettier-ignore
export function addEvent(
  latitude: f64, longitude: f64, depthKm: f64, isEpicentreFree: bool, isDepthFree: bool, isTimeFree: bool,
): bool {
  event.isEpicentreFree = isEpicentreFree;
  event.isDepthFree = isDepthFree;
  event.isTimeFree = isTimeFree;
  const weightedS = neighbours.beginEvent(latitude, longitude, depthKm);
  for (let row = 0; row < event.rowCount; row++) {
    event.read(row, reading);
    addReading();
    weightedS[reading.correction] = sqrt(reading.weight) * reading.residualS;
  }
  neighbours.endEvent();
  return separate();
}

function addReading(): void {
  const weight = reading.weight;
  const residualS = reading.residualS;
  whole.add(reading);
  for (let entry = 0; entry < reading.length; entry++) {
    const column = reading.columns[entry];
    gradient[column] += weight * reading.values[entry] * residualS;
    rays[column]++;
  }
  freedom++;
  const own = shear;
  if (!reading.isShear || !own) return;
  own.add(reading);
  own.misfitS2 += weight * residualS * residualS;
  own.degreesOfFreedom++;
}

function separate(): bool {
  let count = 0;
  for (let column = 0; column < rays.length; column++) {
    if (rays[column] > earlierRays[column]) touched[count++] = column;
    earlierRays[column] = rays[column];
  }
  const source = whole.source;
  for (let diagonal = 0; diagonal < source.length; diagonal += SOURCE_SIZE + 1) {
    if (source[diagonal] > 0) freedom--;
    source[diagonal] += SOURCE_DAMPING * (1 + source[diagonal]);
  }
  if (!factor(source)) return false;
  for (let entry = 0; entry < count; entry++)
    whiten(source, whole.coupling, touched[entry] * SOURCE_SIZE);
  whole.subtract(whole.coupling, whole.coupling, touched, count);
  const own = shear;
  if (own) own.endEvent(whole, touched, count);
  whole.forgetEvent();
  return true;
}

export function matrixAt(): StaticArray<f64> {
  return whole.matrix;
}

export function gradientAt(): StaticArray<f64> {
  return gradient;
}

export function raysAt(): StaticArray<i32> {
  return rays;
}

export function degreesOfFreedom(): i32 {
  return freedom;
}

export function pairProductS2(): f64 {
  return neighbours.productS2;
}

export function pairPowerS2(): f64 {
  return neighbours.powerS2;
}

export function pairCount(): i32 {
  return neighbours.pairs;
}

export function shearMatrixAt(): StaticArray<f64> {
  return shear!.matrix;
}

export function shearMisfitS2(): f64 {
  return shear!.misfitS2;
}

export function shearDegreesOfFreedom(): f64 {
  return shear!.degreesOfFreedom;
}
