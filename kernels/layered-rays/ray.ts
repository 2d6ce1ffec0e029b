/** A path to solve, and the earliest wave found on it so far, which only an earlier one replaces. */
export class Ray {
  distanceKm: f64 = 0;
  sourceKm: f64 = 0;
  receiverKm: f64 = 0;
  /** The layers of the two ends, by `layerAt`. */
  sourceLayer: i32 = 0;
  receiverLayer: i32 = 0;
  timeS: f64 = Infinity;
  /** ∂time/∂distance: the ray parameter. */
  slownessSPerKm: f64 = 0;
  /** ∂time/∂(source depth). */
  downSPerKm: f64 = 0;
  /** The layer that a head wave runs along; −1 for the direct wave. */
  refractor: i32 = -1;

  @inline set(timeS: f64, slownessSPerKm: f64, downSPerKm: f64, refractor: i32): void {
    this.timeS = timeS;
    this.slownessSPerKm = slownessSPerKm;
    this.downSPerKm = downSPerKm;
    this.refractor = refractor;
  }
}
