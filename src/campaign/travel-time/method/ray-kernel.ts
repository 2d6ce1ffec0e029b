import { SurfacePoint, type Position } from '#core/geodesy';
import { Kernel, type KernelExports } from '#core/kernel';
import type { Layer } from '#core/layers';
import layeredRays from '#kernels/layered-rays';
import type { Leg, Wave } from './medium';

/** Those of kernels/layered-rays/index.ts. */
type Exports = KernelExports &
  Readonly<{
    reserve(layerCount: number, mostLegs: number): number;
    takeLayers(count: number): void;
    takeLegs(count: number): void;
    trace(...pointAndDepth: number[]): void;
    pathLengths(): void;
    firstArrivalS(isShear: boolean, ...distanceAndDepthsKm: number[]): number;
  }>;

export const RAY_KERNEL = new Kernel<Exports>(layeredRays);
const LEG_SIZE = 5;
const LEAST_LEGS = 128;

/**
 * A thread's one tracer of rays in layers. It holds the model and the legs that it was last given,
 * and knows them by identity, so any number of media and fans may take turns.
 */
class RayKernel {
  private layers?: readonly Layer[];
  private legs?: readonly Leg[];
  private source?: Position;
  private mostLegs = 0;
  private address = 0;
  private view = new Float64Array(0);
  private results = this.view;

  constructor(private readonly exports: Exports) {}

  firstArrivalS(layers: readonly Layer[], wave: Wave, ...distanceAndDepthsKm: number[]): number {
    this.holdLayers(layers, 0);
    return this.exports.firstArrivalS(wave === 'S', ...distanceAndDepthsKm);
  }

  /** Times, then their derivatives to the east, north and down, good until the next call. */
  trace(layers: readonly Layer[], legs: readonly Leg[], source: Position): Float64Array {
    if (legs !== this.legs || layers !== this.layers) this.holdLegs(layers, legs);
    const { xKm, yKm, zKm, sinLat, cosLat, sinLon, cosLon } = new SurfacePoint(source);
    this.exports.trace(xKm, yKm, zKm, sinLat, cosLat, sinLon, cosLon, source.depthKm);
    this.source = source;
    if (this.results.length !== 4 * legs.length)
      this.results = this.exchange().subarray(0, 4 * legs.length);
    return this.results;
  }

  /** Each leg's length in each layer, good until the next call. */
  pathLengths(layers: readonly Layer[], legs: readonly Leg[], source: Position): Float64Array {
    if (source !== this.source || legs !== this.legs || layers !== this.layers)
      this.trace(layers, legs, source);
    this.exports.pathLengths();
    return this.exchange().subarray(0, legs.length * layers.length);
  }

  private holdLayers(layers: readonly Layer[], legCount: number): void {
    if (layers === this.layers && legCount <= this.mostLegs) return;
    this.mostLegs = Math.max(LEAST_LEGS, 2 * legCount);
    this.address = this.exports.reserve(layers.length, this.mostLegs);
    this.view = this.results = new Float64Array(0);
    this.exchange().set(layers.flatMap(({ topKm, vpKmS, vsKmS }) => [topKm, vpKmS, vsKmS]));
    this.exports.takeLayers(layers.length);
    this.layers = layers;
    this.legs = undefined;
  }

  private holdLegs(layers: readonly Layer[], legs: readonly Leg[]): void {
    this.holdLayers(layers, legs.length);
    const exchange = this.exchange();
    let site!: SurfacePoint;
    for (let leg = 0, at = 0; leg < legs.length; leg++, at += LEG_SIZE) {
      const { receiver, wave } = legs[leg];
      // An S mostly follows its P.
      if (leg === 0 || receiver !== legs[leg - 1].receiver) site = SurfacePoint.of(receiver);
      exchange[at] = site.xKm;
      exchange[at + 1] = site.yKm;
      exchange[at + 2] = site.zKm;
      exchange[at + 3] = receiver.depthKm;
      exchange[at + 4] = wave === 'S' ? 1 : 0;
    }
    this.exports.takeLegs(legs.length);
    this.legs = legs;
  }

  private exchange(): Float64Array<ArrayBuffer> {
    if (this.view.length === 0)
      this.view = new Float64Array(this.exports.memory.buffer, this.address);
    return this.view;
  }
}

let own: RayKernel | undefined;

export function rayKernel(): RayKernel {
  return (own ??= new RayKernel(RAY_KERNEL.shared()));
}
