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
const FARTHEST_HINT_KM = 255;
/** More than the cubic ever errs, so that no result depends on a hint. */
const SLACK_S = 0.001;

/** `hints` has, for each whole km of distance, the row that served it last. */
type Table = Readonly<{ rows: Float64Array; hints: Uint16Array }>;

/**
 * The wave that goes from source to receiver without turning. A ray of parameter p has
 *
 *     x = Σ h p / √(1/v² − p²),   τ = Σ h √(1/v² − p²),
 *
 * both linear in the thicknesses. So one table of rays serves every source in one layer and every
 * sensor in another, at any depths. Between two rays the time is the cubic that has their slopes.
 */
export class DirectWave {
  private readonly tables: (Table | undefined)[][];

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

    const { rows, hints } = (this.tables[upper][lower] ??= this.tabulate(upper, lower));
    const highKm = topsKm[upper + 1] - upperKm;
    const lowKm = lowerKm - topsKm[lower];
    const hint = distanceKm < FARTHEST_HINT_KM ? distanceKm | 0 : FARTHEST_HINT_KM;
    let row = hints[hint];
    // Any ray's p x + τ is too early, so a head wave that beats it has won.
    if (
      rows[row + SLOWNESS] * distanceKm + along(rows, row + DELAY, highKm, lowKm) >=
      ray.timeS + SLACK_S
    )
      return;
    // Where this walk starts has no effect on where it ends.
    let nearKm = along(rows, row + REACH, highKm, lowKm);
    let farKm = nearKm;
    if (nearKm > distanceKm) {
      do {
        farKm = nearKm;
        row -= ROW;
        nearKm = along(rows, row + REACH, highKm, lowKm);
      } while (nearKm > distanceKm);
    } else {
      for (; row < LAST_ROW; row += ROW) {
        farKm = along(rows, row + ROW + REACH, highKm, lowKm);
        if (farKm > distanceKm) break;
        nearKm = farKm;
      }
    }
    hints[hint] = row;

    let slowness = rows[row + SLOWNESS];
    const nearDelayS = along(rows, row + DELAY, highKm, lowKm);
    let timeS = slowness * distanceKm + nearDelayS;
    if (row < LAST_ROW) {
      const perKm = 1 / (farKm - nearKm);
      const turn = rows[row + ROW + SLOWNESS] - slowness;
      const farDelayS = along(rows, row + ROW + DELAY, highKm, lowKm);
      const chord = (turn * farKm + farDelayS - nearDelayS) * perKm;
      const share = (distanceKm - nearKm) * perKm;
      const square = (3 * chord - turn) * share;
      const cube = (turn - 2 * chord) * share * share;
      timeS += (distanceKm - nearKm) * (square + cube);
      slowness += 2 * square + 3 * cube;
    }
    if (timeS >= ray.timeS) return;
    const speedKmS = speedsKmS[isUpgoing ? lower : upper];
    const vertical = Math.sqrt(Math.max(0, 1 / (speedKmS * speedKmS) - slowness * slowness));
    ray.set(timeS, slowness, isUpgoing ? vertical : -vertical, -1);
  }

  private tabulate(upper: number, lower: number): Table {
    const { topsKm, speedsKmS } = this.profile;
    const crossed: number[] = [];
    for (let layer = upper; layer <= lower; layer++)
      if (topsKm[layer + 1] > topsKm[layer]) crossed.push(layer);
    const least = 1 / Math.max(...crossed.map((layer) => speedsKmS[layer]));
    const rows = new Float64Array(ROW * RAYS);
    for (let ray = 0, row = 0; ray < RAYS; ray++, row += ROW) {
      const inFastest = least / Math.sqrt(1 + TANGENTS[ray] * TANGENTS[ray]);
      const slowness = (rows[row + SLOWNESS] = inFastest * TANGENTS[ray]);
      for (const layer of crossed) {
        const own = 1 / speedsKmS[layer];
        // Written so, a grazing ray loses no digits.
        const vertical = Math.sqrt((own - least) * (own + least) + inFastest * inFastest);
        const isEnd = layer === upper || layer === lower;
        const spanKm = isEnd ? 1 : topsKm[layer + 1] - topsKm[layer];
        const at = row + (layer === upper ? UPPER_REACH : isEnd ? LOWER_REACH : REACH);
        rows[at] += (spanKm * slowness) / vertical;
        rows[at + 1] += spanKm * vertical;
      }
    }
    return { rows, hints: new Uint16Array(FARTHEST_HINT_KM + 1).fill((ROW * RAYS) / 4) };
  }
}

/** A row's distance or delay, with so much of the upper end's layer and of the lower end's. */
function along(rows: Float64Array, at: number, highKm: number, lowKm: number): number {
  return (
    rows[at] + highKm * rows[at + UPPER_REACH - REACH] + lowKm * rows[at + LOWER_REACH - REACH]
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
