import { layerAt, type Profile, type Ray } from './profile';

/**
 * Waves refracted along the top of each layer below both ends of the path:
 *
 *     T = x / v + Σ h √(1/vᵢ² − 1/v²),   beyond the distance Σ h tan θᵢ.
 *
 * Tables are by (layer, refractor). NaN marks a layer no slower than the refractor, and spreads
 * through the sums to rule out every path that would cross it.
 */
export class HeadWaves {
  private readonly size: number;
  private readonly verticalSPerKm: Float64Array;
  private readonly tangents: Float64Array;
  /** Summed from the bottom of the layer down to the refractor. */
  private readonly delaysBelowS: Float64Array;
  private readonly reachesBelowKm: Float64Array;
  private readonly slownessesSPerKm: Float64Array;

  constructor(private readonly profile: Profile) {
    const { topsKm, speedsKmS } = profile;
    const size = (this.size = speedsKmS.length);
    this.slownessesSPerKm = speedsKmS.map((speed) => 1 / speed);
    this.verticalSPerKm = new Float64Array(size * size);
    this.tangents = new Float64Array(size * size);
    this.delaysBelowS = new Float64Array(size * size);
    this.reachesBelowKm = new Float64Array(size * size);
    for (let refractor = 1; refractor < size; refractor++) {
      const slowness = this.slownessesSPerKm[refractor];
      let delayS = topsKm[refractor + 1] > topsKm[refractor] ? 0 : NaN;
      let reachKm = 0;
      for (let layer = refractor - 1; layer >= 0; layer--) {
        const at = layer * size + refractor;
        const vertical = Math.sqrt(this.slownessesSPerKm[layer] ** 2 - slowness ** 2) || NaN;
        this.verticalSPerKm[at] = vertical;
        this.tangents[at] = slowness / vertical;
        this.delaysBelowS[at] = delayS;
        this.reachesBelowKm[at] = reachKm;
        const thicknessKm = topsKm[layer + 1] - topsKm[layer];
        if (thicknessKm === 0) continue;
        delayS += thicknessKm * vertical;
        reachKm += thicknessKm * this.tangents[at];
      }
    }
  }

  improve(ray: Ray): void {
    const { distanceKm, sourceKm, receiverKm } = ray;
    const {
      profile,
      size,
      slownessesSPerKm,
      verticalSPerKm,
      tangents,
      delaysBelowS,
      reachesBelowKm,
    } = this;
    const sourceLayer = layerAt(profile, sourceKm);
    const receiverLayer = layerAt(profile, receiverKm);
    // From each end to the bottom of its own layer.
    const downKm = profile.topsKm[sourceLayer + 1] - sourceKm;
    const upKm = profile.topsKm[receiverLayer + 1] - receiverKm;
    for (let refractor = Math.max(sourceLayer, receiverLayer) + 1; refractor < size; refractor++) {
      const down = sourceLayer * size + refractor;
      const up = receiverLayer * size + refractor;
      const reachKm =
        downKm * tangents[down] + reachesBelowKm[down] + upKm * tangents[up] + reachesBelowKm[up];
      if (!(distanceKm >= reachKm)) continue;
      const delayS =
        downKm * verticalSPerKm[down] +
        delaysBelowS[down] +
        upKm * verticalSPerKm[up] +
        delaysBelowS[up];
      const timeS = distanceKm * slownessesSPerKm[refractor] + delayS;
      if (timeS < ray.timeS)
        ray.set(timeS, slownessesSPerKm[refractor], -verticalSPerKm[down], refractor);
    }
  }
}
