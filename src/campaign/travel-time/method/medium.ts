import type { Position } from '#core/geodesy';

export type Wave = 'P' | 'S';

/** One wave's way to one sensor. */
export type Leg = Readonly<{
  receiver: Position;
  wave: Wave;
  /** Where the sensor truly is, if `receiver` is its image in a flattened Earth. */
  site?: Position;
}>;

/** One sensor's times for one wave, on nodes in a block model's frame. Threads can share it. */
export type TimeGrid = Readonly<{
  station: Readonly<[number, number, number]>;
  axesKm: Float64Array[];
  /** Time over distance from the sensor, which varies far less between nodes than time does. */
  pacesSPerKm: Float32Array;
}>;

/**
 * The first arrivals from one movable source along a fixed list of legs. Its arrays have an entry
 * a leg and are overwritten by each `trace`, so a search allocates nothing.
 */
export interface RayFan {
  readonly timeS: Float64Array;
  /** Derivatives of the time by the source's position. The ray leaves in the opposite direction. */
  readonly eastSPerKm: Float64Array;
  readonly northSPerKm: Float64Array;
  readonly downSPerKm: Float64Array;
  trace(source: Position): void;
  /**
   * Where `trace` reads from tables, this traces true rays, at far greater cost: from then on
   * times are exact at this source and nearly so around it, and `pathLengths` is of these rays.
   */
  sharpen?(source: Position): void;
  /** x, y and z of each corner of a sharpened ray, in the grid's frame, from the source on. */
  cornersKm?(leg: number): Float64Array;
  /**
   * Overwrites `lengthsKm`, leg after leg, with the last traced rays' lengths in each region:
   * ∂time/∂slowness.
   */
  pathLengths(lengthsKm: Float64Array): void;
}

/** All that location and inversion need to know of a velocity model. */
export interface Medium {
  /** Regions of uniform velocity, which in a layered model are its layers. */
  readonly regionCount: number;
  /** Depths where velocity jumps, and so where the misfit may have a kink or a side minimum. */
  readonly interfacesKm: readonly number[];
  /** Turns a station's P delay into its S delay. */
  readonly surfaceVpVs: number;
  fan(legs: readonly Leg[]): RayFan;
  /** For a medium that reads times from grids. It may overwrite an earlier grid of the same leg. */
  solveGrid?(leg: Leg, recycled?: TimeGrid): TimeGrid | undefined;
}
