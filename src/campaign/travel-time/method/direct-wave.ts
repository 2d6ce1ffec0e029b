import type { Profile, Ray } from './profile';

/** With so many, a time between two rays is good to some microseconds. */
const RAYS = 64;
/**
 * The tangent of each ray's angle in the fastest layer that it crosses. The time curve straightens
 * with distance, and they spread out just as fast as that leaves the error even.
 */
const TANGENTS = Float64Array.from({ length: RAYS }, (_, ray) =>
  Math.sinh(-4 * Math.log1p(-ray / RAYS)),
);

// A table's row: the ray parameter; then distance and delay (τ = T − p x), summed over the layers
// between the two ends, and for each km of the upper end's layer and of the lower end's.
const SLOWNESS = 0, REACH = 1, DELAY = 2, UPPER_REACH = 3, LOWER_REACH = 5; // prettier-ignore
const ROW = 7;
const LAST_ROW = ROW * (RAYS - 1);

/**
 * The wave that goes from source to receiver without turning. A ray of parameter p has
 *
 *     x = Σ h p / √(1/v² − p²),   τ = Σ h √(1/v² − p²),
 *
 * both linear in the thicknesses. So one table of rays serves every source in one layer and every
 * sensor in another, at any depths. Between two rays the time is the cubic that has their slopes.
 */
export class DirectWave {
  private readonly tables: (Float64Array | undefined)[][];

  constructor(private readonly profile: Profile) {
    this.tables = Array.from(profile.speedsKmS, () => []);
  }

  improve(ray: Ray): void {
    const { topsKm, speedsKmS } = this.profile;
    const { distanceKm, sourceKm, receiverKm } = ray;
    const isUpgoing = sourceKm > receiverKm;
    const upperKm = isUpgoing ? receiverKm : sourceKm;
    const lowerKm = isUpgoing ? sourceKm : receiverKm;
    const lower = isUpgoing ? ray.sourceLayer : ray.receiverLayer;
    let upper = isUpgoing ? ray.receiverLayer : ray.sourceLayer;
    // From an interface the ray crosses none of the layer above.
    while (upper < lower && topsKm[upper + 1] === upperKm) upper++;
    if (upper === lower) return goStraight(ray, speedsKmS[lower]);

    const table = (this.tables[upper][lower] ??= this.tabulate(upper, lower));
    const highKm = topsKm[upper + 1] - upperKm;
    const lowKm = lowerKm - topsKm[lower];
    // The row that served last is close by, and where the walk starts has no effect on its end.
    let row = ray.directRow;
    let nearKm = along(table, row + REACH, highKm, lowKm);
    let farKm = nearKm;
    if (nearKm > distanceKm) {
      do {
        farKm = nearKm;
        row -= ROW;
        nearKm = along(table, row + REACH, highKm, lowKm);
      } while (nearKm > distanceKm);
    } else {
      for (; row < LAST_ROW; row += ROW) {
        farKm = along(table, row + ROW + REACH, highKm, lowKm);
        if (farKm > distanceKm) break;
        nearKm = farKm;
      }
    }
    ray.directRow = row;

    let slowness = table[row + SLOWNESS];
    const nearDelayS = along(table, row + DELAY, highKm, lowKm);
    let timeS = slowness * distanceKm + nearDelayS;
    // The tangent to the time curve lies below it, so a head wave that beats that has won.
    if (timeS >= ray.timeS) return;
    if (row < LAST_ROW) {
      const perKm = 1 / (farKm - nearKm);
      const turn = table[row + ROW + SLOWNESS] - slowness;
      const farDelayS = along(table, row + ROW + DELAY, highKm, lowKm);
      const chord = (turn * farKm + farDelayS - nearDelayS) * perKm;
      const share = (distanceKm - nearKm) * perKm;
      const square = (3 * chord - turn) * share;
      const cube = (turn - 2 * chord) * share * share;
      timeS += (distanceKm - nearKm) * (square + cube);
      slowness += 2 * square + 3 * cube;
      if (timeS >= ray.timeS) return;
    }
    const speedKmS = speedsKmS[isUpgoing ? lower : upper];
    const vertical = Math.sqrt(Math.max(0, 1 / (speedKmS * speedKmS) - slowness * slowness));
    ray.set(timeS, slowness, isUpgoing ? vertical : -vertical, -1);
  }

  private tabulate(upper: number, lower: number): Float64Array {
    const { topsKm, speedsKmS } = this.profile;
    const crossed: number[] = [];
    for (let layer = upper; layer <= lower; layer++)
      if (topsKm[layer + 1] > topsKm[layer]) crossed.push(layer);
    const least = 1 / Math.max(...crossed.map((layer) => speedsKmS[layer]));
    const table = new Float64Array(ROW * RAYS);
    for (let ray = 0, row = 0; ray < RAYS; ray++, row += ROW) {
      const inFastest = least / Math.sqrt(1 + TANGENTS[ray] * TANGENTS[ray]);
      const slowness = (table[row + SLOWNESS] = inFastest * TANGENTS[ray]);
      for (const layer of crossed) {
        const own = 1 / speedsKmS[layer];
        // Written so, a grazing ray loses no digits.
        const vertical = Math.sqrt((own - least) * (own + least) + inFastest * inFastest);
        const isEnd = layer === upper || layer === lower;
        const spanKm = isEnd ? 1 : topsKm[layer + 1] - topsKm[layer];
        const at = row + (layer === upper ? UPPER_REACH : isEnd ? LOWER_REACH : REACH);
        table[at] += (spanKm * slowness) / vertical;
        table[at + 1] += spanKm * vertical;
      }
    }
    return table;
  }
}

/** A row's distance or delay, with so much of the upper end's layer and of the lower end's. */
function along(table: Float64Array, at: number, highKm: number, lowKm: number): number {
  return (
    table[at] + highKm * table[at + UPPER_REACH - REACH] + lowKm * table[at + LOWER_REACH - REACH]
  );
}

function goStraight(ray: Ray, speedKmS: number): void {
  const { distanceKm } = ray;
  const downKm = ray.sourceKm - ray.receiverKm;
  const lengthKm = Math.sqrt(distanceKm * distanceKm + downKm * downKm);
  const timeS = lengthKm / speedKmS;
  if (timeS >= ray.timeS) return;
  if (lengthKm === 0) return ray.set(0, 1 / speedKmS, 0, -1);
  const scale = 1 / (lengthKm * speedKmS);
  ray.set(timeS, distanceKm * scale, downKm * scale, -1);
}
