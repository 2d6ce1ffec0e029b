// Sums the separated equations of one survey at a time, for
// src/studies/inversion/method/separator.ts, which explains them.
import { ShearSums } from './shear-sums';
import { factor, whiten } from './source-factor';
import { Reading, SOURCE_SIZE, Sums } from './sums';

/** Keeps a coordinate that is held, or that the rays do not decide, from making the system singular. */
const SOURCE_DAMPING = 1e-9;

let reading!: Reading;
let whole!: Sums;
let shear: ShearSums | null = null;
let gradient!: StaticArray<f64>;
let rays!: StaticArray<i32>;
/** The counts of rays before the event at hand, which tell the unknowns that it touches. */
let earlierRays!: StaticArray<i32>;
let touched!: StaticArray<i32>;
let freedom = 0;

export function begin(size: i32, tracksShear: bool): void {
  heap.reset();
  reading = new Reading(size);
  whole = new Sums(size);
  shear = tracksShear ? new ShearSums(size) : null;
  gradient = new StaticArray<f64>(size);
  rays = new StaticArray<i32>(size);
  earlierRays = new StaticArray<i32>(size);
  touched = new StaticArray<i32>(size);
  freedom = 0;
}

/** The first `length` of the row's columns and values have been written. */
export function addReading(length: i32, weight: f64, residualS: f64, isShear: bool): void {
  reading.length = length;
  reading.weight = weight;
  whole.add(reading);
  for (let entry = 0; entry < length; entry++) {
    const column = reading.columns[entry];
    gradient[column] += weight * reading.values[entry] * residualS;
    rays[column]++;
  }
  freedom++;
  const own = shear;
  if (!isShear || !own) return;
  own.add(reading);
  own.misfitS2 += weight * residualS * residualS;
  own.degreesOfFreedom++;
}

/** False if the derivatives by the hypocentre are not finite. */
export function endEvent(): bool {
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

// An array crosses to JavaScript as its address.

export function bySourceAt(): StaticArray<f64> {
  return reading.bySource;
}

export function columnsAt(): StaticArray<i32> {
  return reading.columns;
}

export function valuesAt(): StaticArray<f64> {
  return reading.values;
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

export function shearMatrixAt(): StaticArray<f64> {
  return shear!.matrix;
}

export function shearMisfitS2(): f64 {
  return shear!.misfitS2;
}

export function shearDegreesOfFreedom(): f64 {
  return shear!.degreesOfFreedom;
}
