import { Profile } from './profile';
import { Ray } from './ray';

/** With so many, a time between two rays is good to some microseconds. */
const RAYS = 64;

// A table's row: the ray parameter; then distance and delay (τ = T − p x), summed over the layers
// between the two ends, and for each km of the upper end's layer and of the lower end's.
const SLOWNESS = 0, REACH = 1, DELAY = 2, UPPER_REACH = 3, LOWER_REACH = 5; // prettier-ignore
const ROW = 7;
const LAST_ROW = ROW * (RAYS - 1);
const FARTHEST_HINT_KM = 255;
/** More than the cubic ever errs, so that no result depends on a hint. */
const SLACK_S = 0.001;

class Table {
  readonly rows: StaticArray<f64> = new StaticArray<f64>(ROW * RAYS);
  /** For each whole km of distance, the row that served it last. */
  readonly hints: StaticArray<u16> = new StaticArray<u16>(FARTHEST_HINT_KM + 1).fill(
    <u16>((ROW * RAYS) / 4),
  );

  /** A row's distance or delay, with so much of the upper end's layer and of the lower end's. */
  @inline along(at: i32, highKm: f64, lowKm: f64): f64 {
    const rows = this.rows;
    return (
      rows[at] + highKm * rows[at + UPPER_REACH - REACH] + lowKm * rows[at + LOWER_REACH - REACH]
    );
  }
}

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
    const rows = table.rows;
    const highKm = topsKm[upper + 1] - upperKm;
    const lowKm = lowerKm - topsKm[lower];
    const hint = distanceKm < FARTHEST_HINT_KM ? <i32>distanceKm : FARTHEST_HINT_KM;
    let row = <i32>table.hints[hint];
    // Any ray's p x + τ is too early, so a head wave that beats it has won.
    const tooEarlyS = rows[row + SLOWNESS] * distanceKm + table.along(row + DELAY, highKm, lowKm);
    if (tooEarlyS >= ray.timeS + SLACK_S) return;
    // Where this walk starts has no effect on where it ends.
    let nearKm = table.along(row + REACH, highKm, lowKm);
    let farKm = nearKm;
    if (nearKm > distanceKm) {
      do {
        farKm = nearKm;
        row -= ROW;
        nearKm = table.along(row + REACH, highKm, lowKm);
      } while (nearKm > distanceKm);
    } else {
      for (; row < LAST_ROW; row += ROW) {
        farKm = table.along(row + ROW + REACH, highKm, lowKm);
        if (farKm > distanceKm) break;
        nearKm = farKm;
      }
    }
    table.hints[hint] = <u16>row;

    let slowness = rows[row + SLOWNESS];
    const nearDelayS = table.along(row + DELAY, highKm, lowKm);
    let timeS = slowness * distanceKm + nearDelayS;
    if (row < LAST_ROW) {
      const perKm = 1 / (farKm - nearKm);
      const turn = rows[row + ROW + SLOWNESS] - slowness;
      const farDelayS = table.along(row + ROW + DELAY, highKm, lowKm);
      const chord = (turn * farKm + farDelayS - nearDelayS) * perKm;
      const share = (distanceKm - nearKm) * perKm;
      const square = (3 * chord - turn) * share;
      const cube = (turn - 2 * chord) * share * share;
      timeS += (distanceKm - nearKm) * (square + cube);
      slowness += 2 * square + 3 * cube;
    }
    if (timeS >= ray.timeS) return;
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
    const table = new Table();
    const rows = table.rows;
    for (let ray = 0, row = 0; ray < RAYS; ray++, row += ROW) {
      const tangent = tangentOf(ray);
      const inFastest = least / sqrt(1 + tangent * tangent);
      const slowness = inFastest * tangent;
      rows[row + SLOWNESS] = slowness;
      for (let layer = upper; layer <= lower; layer++) {
        if (profile.thicknessKm(layer) === 0) continue;
        const own = 1 / profile.speedsKmS[layer];
        // Written so, a grazing ray loses no digits.
        const vertical = sqrt((own - least) * (own + least) + inFastest * inFastest);
        const isEnd = layer === upper || layer === lower;
        const spanKm = isEnd ? 1.0 : profile.thicknessKm(layer);
        const at = row + (layer === upper ? UPPER_REACH : isEnd ? LOWER_REACH : REACH);
        rows[at] += (spanKm * slowness) / vertical;
        rows[at + 1] += spanKm * vertical;
      }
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
