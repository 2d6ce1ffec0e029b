import { columns, joined } from '#core/columns';
import type { Position } from '#core/geodesy';
import { checkLayers, type Layer } from '#core/layers';
import type { Leg, Medium, RayFan, Wave } from './medium';
import { rayKernel } from './ray-kernel';

/**
 * Flat, uniform layers. Sensors may stand above the first top or lie inside the model. The rays
 * are those of kernels/layered-rays.
 */
export class LayeredMedium implements Medium {
  readonly regionCount: number;
  readonly interfacesKm: readonly number[];
  readonly surfaceVpVs: number;
  private readonly layers: readonly Layer[];

  constructor(layers: readonly Layer[]) {
    checkLayers(layers);
    // The kernel may read them much later, when an editor has changed its own.
    this.layers = layers.map(({ topKm, vpKmS, vsKmS }) => ({ topKm, vpKmS, vsKmS }));
    this.regionCount = layers.length;
    this.interfacesKm = layers.slice(1).map(({ topKm }) => topKm);
    this.surfaceVpVs = layers[0].vpKmS / layers[0].vsKmS;
  }

  firstArrivalS(wave: Wave, distanceKm: number, sourceKm: number, receiverKm = 0): number {
    return rayKernel().firstArrivalS(this.layers, wave, distanceKm, sourceKm, receiverKm);
  }

  fan(legs: readonly Leg[]): RayFan {
    return new LayeredFan(this.layers, legs);
  }
}

class LayeredFan implements RayFan {
  readonly timeS: Float64Array;
  readonly eastSPerKm: Float64Array;
  readonly northSPerKm: Float64Array;
  readonly downSPerKm: Float64Array;
  /** The four above, end to end. */
  private readonly results: Float64Array;
  private source: Position = { latitude: NaN, longitude: NaN, depthKm: NaN };

  constructor(
    private readonly layers: readonly Layer[],
    private readonly legs: readonly Leg[],
  ) {
    const parts = columns(4, legs.length);
    [this.timeS, this.eastSPerKm, this.northSPerKm, this.downSPerKm] = parts;
    this.results = joined(parts);
  }

  trace({ latitude, longitude, depthKm }: Position): void {
    const last = this.source;
    if (depthKm === last.depthKm && latitude === last.latitude && longitude === last.longitude)
      return;
    this.source = { latitude, longitude, depthKm };
    this.results.set(rayKernel().trace(this.layers, this.legs, this.source));
  }

  pathLengths(lengthsKm: Float64Array): void {
    lengthsKm.set(rayKernel().pathLengths(this.layers, this.legs, this.source));
  }
}
