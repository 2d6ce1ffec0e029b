import { DirectWave } from './direct-wave';
import { HeadWaves } from './head-waves';
import { layerAt, spanKm, upsideDown, type Profile, type Ray } from './profile';

/** First arrivals of one wave in flat layers: the earliest of the direct and all head waves. */
export class LayeredWave {
  private readonly direct: DirectWave;
  private readonly below: HeadWaves;
  /** Along the underside of a fast layer, for a sensor buried in slower rock beneath it. */
  private readonly above: HeadWaves | null;
  private readonly mirrored: Profile;

  constructor(private readonly profile: Profile) {
    const { speedsKmS } = profile;
    const hasSlowLayer = speedsKmS.some((speed, layer) => speed < speedsKmS[layer - 1]);
    this.mirrored = hasSlowLayer ? upsideDown(profile) : profile;
    this.direct = new DirectWave(profile);
    this.below = new HeadWaves(profile);
    this.above = hasSlowLayer ? new HeadWaves(this.mirrored) : null;
  }

  trace(ray: Ray): void {
    ray.timeS = Infinity;
    if (this.above && Math.min(ray.sourceKm, ray.receiverKm) >= this.profile.topsKm[1]) {
      mirror(ray, this.mirrored);
      this.above.improve(ray);
      mirror(ray, this.profile);
    }
    this.below.improve(ray);
    this.direct.improve(ray);
  }

  /** Overwrites `lengthsKm` with the length of a traced ray in each layer. */
  pathLengths(ray: Ray, lengthsKm: Float64Array): void {
    const { profile } = this;
    const { topsKm, speedsKmS } = profile;
    const { distanceKm, sourceKm, receiverKm, refractor, slownessSPerKm } = ray;
    const isHeadWave = refractor >= 0;
    const turnKm = isHeadWave
      ? topsKm[topsKm[refractor] < sourceKm ? refractor + 1 : refractor]
      : receiverKm;
    const crossedKm = (layer: number, endKm: number): number =>
      spanKm(profile, layer, Math.min(endKm, turnKm), Math.max(endKm, turnKm));
    // The ray is flattest in its fastest layer, where its angle is ill-conditioned: that layer
    // takes whatever distance the others leave.
    let fastest = refractor;
    for (let layer = 0; layer < speedsKmS.length; layer++) {
      lengthsKm[layer] = crossedKm(layer, sourceKm) + crossedKm(layer, receiverKm);
      const isFaster = fastest < 0 || speedsKmS[layer] > speedsKmS[fastest];
      if (!isHeadWave && lengthsKm[layer] > 0 && isFaster) fastest = layer;
    }
    if (fastest < 0) fastest = layerAt(profile, sourceKm);
    let [leftKm, fastSpanKm] = [distanceKm, 0];
    for (let layer = 0; layer < speedsKmS.length; layer++) {
      if (lengthsKm[layer] === 0) continue;
      if (speedsKmS[layer] >= speedsKmS[fastest]) {
        fastSpanKm += lengthsKm[layer];
        continue;
      }
      const sine = slownessSPerKm * speedsKmS[layer];
      lengthsKm[layer] /= Math.sqrt(Math.max(1 - sine * sine, 1e-16));
      leftKm -= lengthsKm[layer] * sine;
    }
    if (fastSpanKm === 0) {
      lengthsKm[fastest] = Math.max(0, leftKm);
      return;
    }
    const secant = Math.sqrt(1 + (leftKm / fastSpanKm) ** 2);
    for (let layer = 0; layer < speedsKmS.length; layer++) {
      if (speedsKmS[layer] >= speedsKmS[fastest]) lengthsKm[layer] *= secant;
    }
  }
}

/** Turns a ray upside down, into a profile that is upside down from its present one. */
function mirror(ray: Ray, into: Profile): void {
  ray.sourceKm *= -1;
  ray.receiverKm *= -1;
  ray.sourceLayer = layerAt(into, ray.sourceKm);
  ray.receiverLayer = layerAt(into, ray.receiverKm);
  ray.downSPerKm *= -1;
  ray.refractor = into.speedsKmS.length - 1 - ray.refractor;
}
