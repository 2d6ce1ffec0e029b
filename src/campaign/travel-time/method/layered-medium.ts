import { lengthKm, SurfacePoint, type Position } from '#core/geodesy';
import { checkLayers, type Layer } from '#core/layers';
import { columns } from '#core/columns';
import { LayeredWave } from './layered-wave';
import type { Leg, Medium, RayFan, Wave } from './medium';
import { layerAt, Ray, type Profile } from './profile';

type Waves = Readonly<Record<Wave, LayeredWave>>;
type Path = Readonly<{
  wave: LayeredWave;
  site: SurfacePoint;
  receiver: Position;
  layer: number;
}>;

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
  private readonly paths: Path[] = [];
  /** Serves each leg in turn. */
  private readonly ray = new Ray();
  private source: Position = { latitude: NaN, longitude: NaN, depthKm: NaN };
  private readonly distancesKm: Float64Array;

  constructor(
    legs: readonly Leg[],
    waves: Waves,
    private readonly profile: Profile,
  ) {
    [this.timeS, this.eastSPerKm, this.northSPerKm, this.downSPerKm, this.distancesKm] = columns(
      5,
      legs.length,
    );
    for (const { receiver, wave } of legs) {
      const [site, layer] = [SurfacePoint.of(receiver), layerAt(profile, receiver.depthKm)];
      this.paths.push({
        wave: wave === 'P' ? waves.P : waves.S,
        site,
        receiver,
        layer,
      });
    }
  }

  trace(source: Position): void {
    const { latitude, longitude, depthKm } = source;
    const last = this.source;
    if (depthKm === last.depthKm && latitude === last.latitude && longitude === last.longitude)
      return;
    this.source = { latitude, longitude, depthKm };
    this.aim(new SurfacePoint(this.source));
    const { ray, paths, distancesKm, timeS, eastSPerKm, northSPerKm, downSPerKm } = this;
    ray.sourceKm = depthKm;
    ray.sourceLayer = layerAt(this.profile, depthKm);
    for (let leg = 0; leg < paths.length; leg++) {
      follow(paths[leg], ray, distancesKm[leg]);
      timeS[leg] = ray.timeS;
      eastSPerKm[leg] *= ray.slownessSPerKm;
      northSPerKm[leg] *= ray.slownessSPerKm;
      downSPerKm[leg] = ray.downSPerKm;
    }
  }

  pathLengths(leg: number, lengthsKm: Float64Array): void {
    const path = this.paths[leg];
    follow(path, this.ray, this.distancesKm[leg]);
    path.wave.pathLengths(this.ray, lengthsKm);
  }

  /**
   * Finds the distances, and leaves their derivatives where those of the times will be. In a loop
   * of their own, the processor overlaps the legs' roots and divisions.
   */
  private aim(epicentre: SurfacePoint): void {
    const { paths, distancesKm, eastSPerKm, northSPerKm } = this;
    for (let leg = 0; leg < paths.length; leg++) {
      const offset = epicentre.offsetTo(paths[leg].site);
      const distanceKm = (distancesKm[leg] = lengthKm(offset));
      const away = distanceKm > 0 ? -1 / distanceKm : 0;
      eastSPerKm[leg] = away * offset.eastKm;
      northSPerKm[leg] = away * offset.northKm;
    }
  }
}

function follow(path: Path, ray: Ray, distanceKm: number): void {
  ray.distanceKm = distanceKm;
  ray.receiverKm = path.receiver.depthKm;
  ray.receiverLayer = path.layer;
  path.wave.trace(ray);
}
