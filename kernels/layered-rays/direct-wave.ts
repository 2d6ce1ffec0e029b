import { Profile } from './profile';
import { Ray } from './ray';

/** With so many, a time between two rays is good to some microseconds. */
const RAYS = 64;

const FARTHEST_HINT_KM = 255;
/** More than the cubic ever errs, so that no result depends on a hint. */
const SLACK_S = 0.001;

/** One ray of a table, with its neighbours. */
class Sample {
  /** Distance and delay (τ = T − p x), summed over the layers between the two ends. */
  betweenKm: f64 = 0;
  betweenS: f64 = 0;
  /** The same for each km of the upper end's layer, and of the lower end's. */
  upperReach: f64 = 0;
  upperSPerKm: f64 = 0;
  lowerReach: f64 = 0;
  lowerSPerKm: f64 = 0;
  flatter: Sample | null = null;

  constructor(
    readonly slownessSPerKm: f64,
    readonly steeper: Sample | null,
  ) {}

  @inline reachKm(highKm: f64, lowKm: f64): f64 {
    return this.betweenKm + highKm * this.upperReach + lowKm * this.lowerReach;
  }

  @inline delayS(highKm: f64, lowKm: f64): f64 {
    return this.betweenS + highKm * this.upperSPerKm + lowKm * this.lowerSPerKm;
  }
}

/** For each whole km of distance, the ray that served it last. */
type Table = StaticArray<Sample>;

/**
 * The wave that goes from source to receiver without turning. A ray of parameter p has
 *
 *     x = Σ h p / √(1/v² − p²),   τ = Σ h √(1/v² − p²),
 *
 * both linear in the thicknesses. So one table of rays serves every source in one layer and every
 * sensor in another, at any depths. Between two rays the time is the cubic that has their slopes.
 */
export class DirectWave {
  private readonly tables: StaticArray<Table | null>;

  constructor(private readonly profile: Profile) {
    this.tables = new StaticArray<Table | null>(profile.layerCount * profile.layerCount);
  }

  @inline improve(ray: Ray): void {
    const topsKm = this.profile.topsKm;
    const distanceKm = ray.distanceKm;
    const isUpgoing = ray.sourceKm > ray.receiverKm;
    const upperKm = isUpgoing ? ray.receiverKm : ray.sourceKm;
    const lowerKm = isUpgoing ? ray.sourceKm : ray.receiverKm;
    const lower = isUpgoing ? ray.sourceLayer : ray.receiverLayer;
    let upper = isUpgoing ? ray.receiverLayer : ray.sourceLayer;
    // From an interface the ray crosses none of the layer above.
    while (upper < lower && topsKm[upper + 1] === upperKm) upper++;
    if (upper === lower) {
      goStraight(ray, this.profile.speedsKmS[lower]);
      return;
    }

    const known = this.tables[upper * this.profile.layerCount + lower];
    const table = known ? known : this.tabulate(upper, lower);
    const highKm = topsKm[upper + 1] - upperKm;
    const lowKm = lowerKm - topsKm[lower];
    const hint = distanceKm < FARTHEST_HINT_KM ? <i32>distanceKm : FARTHEST_HINT_KM;
    let near = table[hint];
    // Any ray's p x + τ is too early, so a head wave that beats it has won.
    const rivalS = ray.timeS;
    if (near.slownessSPerKm * distanceKm + near.delayS(highKm, lowKm) >= rivalS + SLACK_S) return;
    // Where this walk starts has no effect on where it ends. The steepest ray reaches no distance.
    let nearKm = near.reachKm(highKm, lowKm);
    let farKm = nearKm;
    while (nearKm > distanceKm) {
      farKm = nearKm;
      near = near.steeper!;
      nearKm = near.reachKm(highKm, lowKm);
    }
    let far = near.flatter;
    while (far && farKm <= distanceKm) {
      farKm = far.reachKm(highKm, lowKm);
      if (farKm > distanceKm) break;
      nearKm = farKm;
      near = far;
      far = far.flatter;
    }
    table[hint] = near;

    let slowness = near.slownessSPerKm;
    const nearDelayS = near.delayS(highKm, lowKm);
    let timeS = slowness * distanceKm + nearDelayS;
    if (far) {
      const perKm = 1 / (farKm - nearKm);
      const turn = far.slownessSPerKm - slowness;
      const chord = (turn * farKm + far.delayS(highKm, lowKm) - nearDelayS) * perKm;
      const share = (distanceKm - nearKm) * perKm;
      const square = (3 * chord - turn) * share;
      const cube = (turn - 2 * chord) * share * share;
      timeS += (distanceKm - nearKm) * (square + cube);
      slowness += 2 * square + 3 * cube;
    }
    if (timeS >= rivalS) return;
    const speedKmS = this.profile.speedsKmS[isUpgoing ? lower : upper];
    const verticalSquared = 1 / (speedKmS * speedKmS) - slowness * slowness;
    const vertical = verticalSquared > 0 ? sqrt(verticalSquared) : 0;
    ray.set(timeS, slowness, isUpgoing ? vertical : -vertical, -1);
  }

  private tabulate(upper: i32, lower: i32): Table {
    const profile = this.profile;
    let fastestKmS: f64 = 0;
    for (let layer = upper; layer <= lower; layer++)
      if (profile.thicknessKm(layer) > 0) fastestKmS = max(fastestKmS, profile.speedsKmS[layer]);
    const least = 1 / fastestKmS;
    const table = new StaticArray<Sample>(FARTHEST_HINT_KM + 1);
    let last: Sample | null = null;
    for (let ray = 0; ray < RAYS; ray++) {
      const tangent = tangentOf(ray);
      const inFastest = least / sqrt(1 + tangent * tangent);
      const sample: Sample = new Sample(inFastest * tangent, last);
      for (let layer = upper; layer <= lower; layer++) {
        const thicknessKm = profile.thicknessKm(layer);
        if (thicknessKm === 0) continue;
        const own = 1 / profile.speedsKmS[layer];
        // Written so, a grazing ray loses no digits.
        const verticalSPerKm = sqrt((own - least) * (own + least) + inFastest * inFastest);
        const reach = sample.slownessSPerKm / verticalSPerKm;
        if (layer === upper) {
          sample.upperReach = reach;
          sample.upperSPerKm = verticalSPerKm;
        } else if (layer === lower) {
          sample.lowerReach = reach;
          sample.lowerSPerKm = verticalSPerKm;
        } else {
          sample.betweenKm += thicknessKm * reach;
          sample.betweenS += thicknessKm * verticalSPerKm;
        }
      }
      if (last) last.flatter = sample;
      last = sample;
      if (ray === RAYS / 4) for (let km = 0; km <= FARTHEST_HINT_KM; km++) table[km] = sample;
    }
    this.tables[upper * profile.layerCount + lower] = table;
    return table;
  }
}

/**
 * The tangent of a ray's angle in the fastest layer that it crosses: sinh(−4 ln(1 − ray / RAYS)).
 * The time curve straightens with distance, and rays spread just as fast as leaves the error even.
 */
function tangentOf(ray: i32): f64 {
  const left = 1 - <f64>ray / RAYS;
  const power = left * left * left * left;
  return (1 / power - power) / 2;
}

function goStraight(ray: Ray, speedKmS: f64): void {
  const distanceKm = ray.distanceKm;
  const downKm = ray.sourceKm - ray.receiverKm;
  const lengthKm = sqrt(distanceKm * distanceKm + downKm * downKm);
  const timeS = lengthKm / speedKmS;
  if (timeS >= ray.timeS) return;
  const scale = 1 / (lengthKm * speedKmS);
  if (lengthKm === 0) ray.set(0, 1 / speedKmS, 0, -1);
  else ray.set(timeS, distanceKm * scale, downKm * scale, -1);
}
