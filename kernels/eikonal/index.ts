// Times from a station to every node of a grid, for
// src/campaign/travel-time/method/blocks/eikonal.ts, which explains the method. An array crosses
// as its address.
import { Axis } from './axis';
import { March } from './march';

let axes!: StaticArray<Axis>;
let march!: March;

/** Forgets all, and gives the array that takes each cell's slowness. */
export function begin(xCount: i32, yCount: i32, zCount: i32, cellCount: i32): StaticArray<f64> {
  heap.reset();
  axes = [new Axis(xCount, 1), new Axis(yCount, xCount), new Axis(zCount, xCount * yCount)];
  march = new March(axes[0], axes[1], axes[2], new StaticArray<f64>(cellCount));
  return march.slownessesSPerKm;
}

export function describePlace(axis: i32, place: i32, offsetKm: f64, before: i32, after: i32): void {
  axes[axis].offsetsKm[place] = offsetKm;
  axes[axis].cellsBefore[place] = before;
  axes[axis].cellsAfter[place] = after;
}

/** Gives each node's time over its distance from the station. */
export function solve(stationSPerKm: f32): StaticArray<f32> {
  march.run();
  march.timesS[march.source] = stationSPerKm;
  return march.timesS;
}
