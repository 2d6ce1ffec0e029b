import { DirectWave } from './direct-wave';
import { HeadWaves } from './head-waves';
import { Profile } from './profile';
import { Ray } from './ray';

/** First arrivals of one wave in flat layers: the earliest of the direct and all head waves. */
export class LayeredWave {
  private readonly direct: DirectWave;
  private readonly below: HeadWaves;
  /** Along the underside of a fast layer, for a sensor buried in slower rock beneath it. */
  private readonly above: HeadWaves | null;
  private readonly mirrored: Profile;

  constructor(readonly profile: Profile) {
    const mirrored = profile.upsideDown();
    this.mirrored = mirrored;
    this.direct = new DirectWave(profile);
    this.below = new HeadWaves(profile);
    this.above = profile.hasSlowLayer() ? new HeadWaves(mirrored) : null;
  }

  @inline trace(ray: Ray): void {
    ray.timeS = Infinity;
    const above = this.above;
    if (above && min(ray.sourceKm, ray.receiverKm) >= this.profile.topsKm[1]) {
      mirror(ray, this.mirrored);
      above.improve(ray);
      mirror(ray, this.profile);
    }
    this.below.improve(ray);
    this.direct.improve(ray);
  }

  /** Puts a traced ray's length in each layer into `lengthsKm`, which holds zeros from `at` on. */
  pathLengths(ray: Ray, lengthsKm: StaticArray<f64>, at: i32): void {
    const profile = this.profile;
    const speedsKmS = profile.speedsKmS;
    const refractor = ray.refractor;
    const isHeadWave = refractor >= 0;
    const turnKm = isHeadWave
      ? profile.topsKm[profile.topsKm[refractor] < ray.sourceKm ? refractor + 1 : refractor]
      : ray.receiverKm;
    const turnLayer = isHeadWave ? refractor : ray.receiverLayer;
    const first = min(turnLayer, min(ray.sourceLayer, ray.receiverLayer));
    const last = max(turnLayer, max(ray.sourceLayer, ray.receiverLayer));
    // The ray is flattest in its fastest layer, where its angle is ill-conditioned: that layer
    // takes whatever distance the others leave.
    let fastest = refractor;
    for (let layer = first; layer <= last; layer++) {
      lengthsKm[at + layer] =
        profile.spanKm(layer, ray.sourceKm, turnKm) + profile.spanKm(layer, ray.receiverKm, turnKm);
      const isFaster = fastest < 0 || speedsKmS[layer] > speedsKmS[fastest];
      if (!isHeadWave && lengthsKm[at + layer] > 0 && isFaster) fastest = layer;
    }
    if (fastest < 0) fastest = ray.sourceLayer;
    let leftKm = ray.distanceKm;
    let fastSpanKm: f64 = 0;
    for (let layer = first; layer <= last; layer++) {
      if (lengthsKm[at + layer] === 0) continue;
      if (speedsKmS[layer] >= speedsKmS[fastest]) {
        fastSpanKm += lengthsKm[at + layer];
        continue;
      }
      const sine = ray.slownessSPerKm * speedsKmS[layer];
      lengthsKm[at + layer] /= sqrt(max(1 - sine * sine, 1e-16));
      leftKm -= lengthsKm[at + layer] * sine;
    }
    if (fastSpanKm === 0) {
      lengthsKm[at + fastest] = max(0, leftKm);
      return;
    }
    const tangent = leftKm / fastSpanKm;
    const secant = sqrt(1 + tangent * tangent);
    for (let layer = first; layer <= last; layer++) {
      if (speedsKmS[layer] >= speedsKmS[fastest]) lengthsKm[at + layer] *= secant;
    }
  }
}

/** Turns a ray upside down, into a profile that is upside down from its present one. */
function mirror(ray: Ray, into: Profile): void {
  ray.sourceKm *= -1;
  ray.receiverKm *= -1;
  ray.sourceLayer = into.layerAt(ray.sourceKm);
  ray.receiverLayer = into.layerAt(ray.receiverKm);
  ray.downSPerKm *= -1;
  ray.refractor = into.layerCount - 1 - ray.refractor;
}
