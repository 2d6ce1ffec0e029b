/** One wave's speed against depth. `topsKm[0]` is −∞, and `topsKm` ends with +∞. */
export type Profile = Readonly<{ topsKm: Float64Array; speedsKmS: Float64Array }>;

/** A point on an interface belongs to the layer above, so it can still start a head wave there. */
export function layerAt({ topsKm }: Profile, depthKm: number): number {
  let layer = 0;
  while (topsKm[layer + 1] < depthKm) layer++;
  return layer;
}

/** How much of a layer lies between two depths. */
export function spanKm(
  { topsKm }: Profile,
  layer: number,
  upperKm: number,
  lowerKm: number,
): number {
  return Math.max(0, Math.min(topsKm[layer + 1], lowerKm) - Math.max(topsKm[layer], upperKm));
}

export function upsideDown({ topsKm, speedsKmS }: Profile): Profile {
  return { topsKm: topsKm.map((km) => -km).reverse(), speedsKmS: speedsKmS.slice().reverse() };
}

/** A path to solve, and the earliest wave found on it so far, which only an earlier one replaces. */
export class Ray {
  distanceKm = NaN;
  sourceKm = NaN;
  receiverKm = NaN;
  /** The layers of the two ends, by `layerAt`. */
  sourceLayer = 0;
  receiverLayer = 0;
  timeS = Infinity;
  /** ∂time/∂distance: the ray parameter. */
  slownessSPerKm = NaN;
  /** ∂time/∂(source depth). */
  downSPerKm = NaN;
  /** The layer that a head wave runs along; −1 for the direct wave. */
  refractor = -1;

  set(timeS: number, slownessSPerKm: number, downSPerKm: number, refractor: number): void {
    this.timeS = timeS;
    this.slownessSPerKm = slownessSPerKm;
    this.downSPerKm = downSPerKm;
    this.refractor = refractor;
  }
}
