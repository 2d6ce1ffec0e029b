import { layerAt, type Profile, type Ray } from './profile';

/** One end's share of each refractor's intercept time and critical distance. */
class PathEnd {
  depthKm = NaN;
  layer = 0;
  readonly delaysS: Float64Array;
  readonly reachesKm: Float64Array;

  constructor(layerCount: number) {
    this.delaysS = new Float64Array(layerCount);
    this.reachesKm = new Float64Array(layerCount);
  }
}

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
  private readonly source: PathEnd;
  private receiver: PathEnd;
  private readonly receivers = new Map<number, PathEnd>();

  constructor(private readonly profile: Profile) {
    const { topsKm, speedsKmS } = profile;
    const size = (this.size = speedsKmS.length);
    this.source = new PathEnd(size);
    this.receiver = new PathEnd(size);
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
    const { size, slownessesSPerKm, source } = this;
    if (source.depthKm !== sourceKm) this.place(source, sourceKm);
    if (this.receiver.depthKm !== receiverKm) this.receiver = this.receiverAt(receiverKm);
    const { delaysS: downS, reachesKm: downKm } = source;
    const { delaysS: upS, reachesKm: upKm } = this.receiver;
    let earliestS = ray.timeS;
    let earliest = -1;
    for (
      let refractor = Math.max(source.layer, this.receiver.layer) + 1;
      refractor < size;
      refractor++
    ) {
      const timeS = distanceKm * slownessesSPerKm[refractor] + downS[refractor] + upS[refractor];
      if (timeS < earliestS && distanceKm >= downKm[refractor] + upKm[refractor]) {
        earliestS = timeS;
        earliest = refractor;
      }
    }
    if (earliest < 0) return;
    ray.set(
      earliestS,
      slownessesSPerKm[earliest],
      -this.verticalSPerKm[source.layer * size + earliest],
      earliest,
    );
  }

  private receiverAt(depthKm: number): PathEnd {
    let end = this.receivers.get(depthKm);
    if (!end) this.receivers.set(depthKm, (end = this.place(new PathEnd(this.size), depthKm)));
    return end;
  }

  private place(end: PathEnd, depthKm: number): PathEnd {
    const { profile, size } = this;
    end.depthKm = depthKm;
    end.layer = layerAt(profile, depthKm);
    const belowKm = profile.topsKm[end.layer + 1] - depthKm;
    for (let refractor = end.layer + 1; refractor < size; refractor++) {
      const at = end.layer * size + refractor;
      end.delaysS[refractor] = belowKm * this.verticalSPerKm[at] + this.delaysBelowS[at];
      end.reachesKm[refractor] = belowKm * this.tangents[at] + this.reachesBelowKm[at];
    }
    return end;
  }
}
