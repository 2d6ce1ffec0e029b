// First arrivals in flat layers. It holds one model and one fan of legs at a time, and gives the
// addresses of the arrays that src/campaign/travel-time/method/ray-kernel.ts fills or reads.
import { Epicentre, Site } from './epicentre';
import { LayeredWave } from './layered-wave';
import { Profile } from './profile';
import { Ray } from './ray';

/** What is given of a leg: x, y and z of its site, its sensor's depth, and 1 for S. */
const LEG_SIZE = 5;

class Path {
  readonly site: Site = new Site();
  readonly ray: Ray = new Ray();

  constructor(public wave: LayeredWave) {}
}

let p!: LayeredWave;
let s!: LayeredWave;
let epicentre!: Epicentre;
let lone!: Ray;
let paths!: StaticArray<Path>;
let legCount = 0;
/** What crosses to and from JavaScript, for one call at a time. */
let exchange!: StaticArray<f64>;

/** Forgets all. With room for three legs or more, the exchange then takes each layer's top, Vp and Vs. */
export function reserve(layerCount: i32, mostLegs: i32): usize {
  heap.reset();
  exchange = new StaticArray<f64>(max(layerCount, LEG_SIZE) * mostLegs);
  paths = new StaticArray<Path>(mostLegs);
  return changetype<usize>(exchange);
}

export function takeLayers(count: i32): void {
  p = waveOf(count, 1);
  s = waveOf(count, 2);
  epicentre = new Epicentre();
  lone = new Ray();
  for (let leg = 0; leg < paths.length; leg++) paths[leg] = new Path(p);
}

function waveOf(count: i32, column: i32): LayeredWave {
  const profile = new Profile(count);
  for (let layer = 0; layer < count; layer++) {
    profile.topsKm[layer] = layer === 0 ? -Infinity : exchange[3 * layer];
    profile.speedsKmS[layer] = exchange[3 * layer + column];
  }
  profile.topsKm[count] = Infinity;
  return new LayeredWave(profile);
}

export function takeLegs(count: i32): void {
  legCount = count;
  for (let leg = 0, at = 0; leg < count; leg++, at += LEG_SIZE) {
    const path = paths[leg];
    path.site.xKm = exchange[at];
    path.site.yKm = exchange[at + 1];
    path.site.zKm = exchange[at + 2];
    path.ray.receiverKm = exchange[at + 3];
    path.ray.receiverLayer = p.profile.layerAt(exchange[at + 3]);
    path.wave = exchange[at + 4] === 1 ? s : p;
  }
}

/** Leaves the results in the exchange, column after column. */
// prettier-ignore
export function trace(
  xKm: f64, yKm: f64, zKm: f64, sinLat: f64, cosLat: f64, sinLon: f64, cosLon: f64, depthKm: f64,
): void {
  const from = epicentre;
  from.xKm = xKm; from.yKm = yKm; from.zKm = zKm;
  from.sinLat = sinLat; from.cosLat = cosLat; from.sinLon = sinLon; from.cosLon = cosLon;
  traceLegs(depthKm);
}

function traceLegs(depthKm: f64): void {
  const count = legCount;
  const results = exchange;
  // In a loop of their own, the processor overlaps the legs' roots and divisions.
  for (let leg = 0; leg < count; leg++) {
    const path = paths[leg];
    path.ray.distanceKm = path.site.distanceKmFrom(epicentre);
  }
  const sourceLayer = p.profile.layerAt(depthKm);
  for (let leg = 0; leg < count; leg++) {
    const path = paths[leg];
    const ray = path.ray;
    ray.sourceKm = depthKm;
    ray.sourceLayer = sourceLayer;
    path.wave.trace(ray);
    results[leg] = ray.timeS;
    results[count + leg] = path.site.byEast * ray.slownessSPerKm;
    results[2 * count + leg] = path.site.byNorth * ray.slownessSPerKm;
    results[3 * count + leg] = ray.downSPerKm;
  }
}

/** Leaves each traced leg's length in each layer in the exchange, leg after leg. */
export function pathLengths(): void {
  const layerCount = p.profile.layerCount;
  memory.fill(changetype<usize>(exchange), 0, legCount * layerCount * sizeof<f64>());
  for (let leg = 0; leg < legCount; leg++)
    paths[leg].wave.pathLengths(paths[leg].ray, exchange, leg * layerCount);
}

export function firstArrivalS(isShear: bool, distanceKm: f64, sourceKm: f64, receiverKm: f64): f64 {
  lone.distanceKm = abs(distanceKm);
  lone.sourceKm = sourceKm;
  lone.receiverKm = receiverKm;
  lone.sourceLayer = p.profile.layerAt(sourceKm);
  lone.receiverLayer = p.profile.layerAt(receiverKm);
  (isShear ? s : p).trace(lone);
  return lone.timeS;
}
