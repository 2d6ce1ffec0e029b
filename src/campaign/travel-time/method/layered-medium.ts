import { lengthKm, SurfacePoint, type Position } from '#core/geodesy';
import { checkLayers, type Layer } from '#core/layers';
import { LayeredWave } from './layered-wave';
import type { Leg, Medium, RayFan, Wave } from './medium';
import { layerAt, Ray, type Profile } from './profile';

type Waves = Readonly<Record<Wave, LayeredWave>>;

/** Flat, uniform layers. Sensors may stand above the first top or lie inside the model. */
export class LayeredMedium implements Medium {
  readonly regionCount: number;
  readonly interfacesKm: readonly number[];
  readonly surfaceVpVs: number;
  private readonly waves: Waves;
  /** That of P. The layers' tops are those of S too. */
  private readonly profile: Profile;

  constructor(layers: readonly Layer[]) {
    checkLayers(layers);
    this.regionCount = layers.length;
    this.interfacesKm = layers.slice(1).map(({ topKm }) => topKm);
    this.surfaceVpVs = layers[0].vpKmS / layers[0].vsKmS;
    const topsKm = Float64Array.of(-Infinity, ...this.interfacesKm, Infinity);
    this.profile = { topsKm, speedsKmS: Float64Array.from(layers, ({ vpKmS }) => vpKmS) };
    this.waves = {
      P: new LayeredWave(this.profile),
      S: new LayeredWave({ topsKm, speedsKmS: Float64Array.from(layers, ({ vsKmS }) => vsKmS) }),
    };
  }

  firstArrival(wave: Wave, distanceKm: number, sourceDepthKm: number, receiverDepthKm = 0): Ray {
    const ray = Object.assign(new Ray(), {
      distanceKm,
      sourceKm: sourceDepthKm,
      receiverKm: receiverDepthKm,
      sourceLayer: layerAt(this.profile, sourceDepthKm),
      receiverLayer: layerAt(this.profile, receiverDepthKm),
    });
    this.waves[wave].trace(ray);
    return ray;
  }

  fan(legs: readonly Leg[]): RayFan {
    return new LayeredFan(legs, this.waves, this.profile);
  }
}

class LayeredFan implements RayFan {
  readonly timeS: Float64Array;
  readonly eastSPerKm: Float64Array;
  readonly northSPerKm: Float64Array;
  readonly downSPerKm: Float64Array;
  private readonly paths: { wave: LayeredWave; site: SurfacePoint; ray: Ray }[];
  private source: Position = { latitude: NaN, longitude: NaN, depthKm: NaN };

  constructor(legs: readonly Leg[], waves: Waves, private readonly profile: Profile) {
    const count = legs.length;
    const block = new Float64Array(4 * count);
    this.timeS = block.subarray(0, count);
    this.eastSPerKm = block.subarray(count, 2 * count);
    this.northSPerKm = block.subarray(2 * count, 3 * count);
    this.downSPerKm = block.subarray(3 * count);
    this.paths = legs.map(({ receiver, wave }) => {
      const ray = new Ray();
      ray.receiverKm = receiver.depthKm;
      ray.receiverLayer = layerAt(profile, receiver.depthKm);
      return { wave: waves[wave], site: SurfacePoint.of(receiver), ray };
    });
  }

  trace(source: Position): void {
    const { latitude, longitude, depthKm } = source;
    const last = this.source;
    if (depthKm === last.depthKm && latitude === last.latitude && longitude === last.longitude)
      return;
    this.source = { latitude, longitude, depthKm };
    const epicentre = new SurfacePoint(source);
    const sourceLayer = layerAt(this.profile, depthKm);
    for (let leg = 0; leg < this.paths.length; leg++) {
      const { wave, site, ray } = this.paths[leg];
      const offset = epicentre.offsetTo(site);
      ray.distanceKm = lengthKm(offset);
      ray.sourceKm = depthKm;
      ray.sourceLayer = sourceLayer;
      wave.trace(ray);
      const away = ray.distanceKm > 0 ? -ray.slownessSPerKm / ray.distanceKm : 0;
      this.timeS[leg] = ray.timeS;
      this.eastSPerKm[leg] = away * offset.eastKm;
      this.northSPerKm[leg] = away * offset.northKm;
      this.downSPerKm[leg] = ray.downSPerKm;
    }
  }

  pathLengths(leg: number, lengthsKm: Float64Array): void {
    const { wave, ray } = this.paths[leg];
    wave.pathLengths(ray, lengthsKm);
  }
}
