import { Profile } from './profile';
import { Ray } from './ray';

/** The wave along one refractor, for ends in two given layers. */
class Refraction {
  /** Distance and delay, summed over the whole layers on the way down and up. */
  reachKm: f64 = 0;
  delayS: f64 = 0;
  /** The same for each km of the source's layer, and of the receiver's. */
  sourceReach: f64 = 0;
  sourceDelaySPerKm: f64 = 0;
  receiverReach: f64 = 0;
  receiverDelaySPerKm: f64 = 0;
  /** No nearer than this does this wave, or any deeper one, exist. */
  nearestKm: f64 = Infinity;
  deeper: Refraction | null = null;

  constructor(
    readonly layer: i32,
    readonly slownessSPerKm: f64,
  ) {}

  verticalSPerKm(speedKmS: f64): f64 {
    return sqrt((1 / speedKmS - this.slownessSPerKm) * (1 / speedKmS + this.slownessSPerKm));
  }
}

/**
 * Waves refracted along the top of each layer below both ends of the path:
 *
 *     T = x / v + Σ h √(1/vᵢ² − 1/v²),   beyond the distance Σ h tan θᵢ.
 *
 * There is a list for each pair of layers in which the ends have lain. It ends with a wave that
 * never exists.
 */
export class HeadWaves {
  private readonly lists: StaticArray<Refraction | null>;

  constructor(private readonly profile: Profile) {
    this.lists = new StaticArray<Refraction | null>(profile.layerCount * profile.layerCount);
  }

  @inline improve(ray: Ray): void {
    const profile = this.profile;
    const distanceKm = ray.distanceKm;
    const pair = ray.receiverLayer * profile.layerCount + ray.sourceLayer;
    let wave = this.lists[pair];
    if (!wave)
      this.lists[pair] = wave = this.listFrom(ray, min(ray.sourceLayer, ray.receiverLayer), 0);
    // From each end to the bottom of its own layer.
    const downKm = profile.topsKm[ray.sourceLayer + 1] - ray.sourceKm;
    const upKm = profile.topsKm[ray.receiverLayer + 1] - ray.receiverKm;
    for (; wave && distanceKm >= wave.nearestKm; wave = wave.deeper) {
      const delayS =
        wave.delayS + downKm * wave.sourceDelaySPerKm + upKm * wave.receiverDelaySPerKm;
      const timeS = distanceKm * wave.slownessSPerKm + delayS;
      if (timeS >= ray.timeS) continue;
      if (distanceKm >= wave.reachKm + downKm * wave.sourceReach + upKm * wave.receiverReach)
        ray.set(timeS, wave.slownessSPerKm, -wave.sourceDelaySPerKm, wave.layer);
    }
  }

  /** The waves along this layer and those below, where they are faster than all that lies above. */
  private listFrom(ray: Ray, layer: i32, fastestKmS: f64): Refraction {
    const profile = this.profile;
    if (layer === profile.layerCount) return new Refraction(layer, 0);
    const speedKmS = profile.speedsKmS[layer];
    const isFaster = profile.thicknessKm(layer) > 0 && speedKmS > fastestKmS;
    const deeper = this.listFrom(ray, layer + 1, isFaster ? speedKmS : fastestKmS);
    if (!isFaster || layer <= max(ray.sourceLayer, ray.receiverLayer)) return deeper;
    const wave = this.along(layer, ray.sourceLayer, ray.receiverLayer);
    wave.nearestKm = min(wave.reachKm, deeper.nearestKm);
    wave.deeper = deeper;
    return wave;
  }

  private along(refractor: i32, sourceLayer: i32, receiverLayer: i32): Refraction {
    const speedsKmS = this.profile.speedsKmS;
    const slowness = 1 / speedsKmS[refractor];
    const wave = new Refraction(refractor, slowness);
    const lower = max(sourceLayer, receiverLayer);
    for (let layer = min(sourceLayer, receiverLayer) + 1; layer < refractor; layer++) {
      const crossedKm = (layer > lower ? 2.0 : 1.0) * this.profile.thicknessKm(layer);
      if (crossedKm === 0) continue;
      const vertical = wave.verticalSPerKm(speedsKmS[layer]);
      wave.reachKm += (crossedKm * slowness) / vertical;
      wave.delayS += crossedKm * vertical;
    }
    wave.sourceDelaySPerKm = wave.verticalSPerKm(speedsKmS[sourceLayer]);
    wave.sourceReach = slowness / wave.sourceDelaySPerKm;
    wave.receiverDelaySPerKm = wave.verticalSPerKm(speedsKmS[receiverLayer]);
    wave.receiverReach = slowness / wave.receiverDelaySPerKm;
    return wave;
  }
}
