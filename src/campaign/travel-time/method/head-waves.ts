import type { Profile, Ray } from './profile';

// A table's row is one refractor: the ray parameter; then distance and delay, summed over the whole
// layers on the way down and up, and for each km of the source's layer and of the receiver's.
const SLOWNESS = 0, REACH = 1, DELAY = 2, SOURCE_REACH = 3, SOURCE_DELAY = 4, RECEIVER_REACH = 5, RECEIVER_DELAY = 6; // prettier-ignore
/** No nearer than this does the row's wave, or any that follows it, exist. */
const NEAREST = 7;
const LAYER = 8;
const ROW = 9;

/**
 * Waves refracted along the top of each layer below both ends of the path:
 *
 *     T = x / v + Σ h √(1/vᵢ² − 1/v²),   beyond the distance Σ h tan θᵢ.
 *
 * There is a table for each pair of layers in which the ends have lain.
 */
export class HeadWaves {
  private readonly tables: (Float64Array | undefined)[][];

  constructor(private readonly profile: Profile) {
    this.tables = Array.from(profile.speedsKmS, () => []);
  }

  improve(ray: Ray): void {
    const { topsKm } = this.profile;
    const { distanceKm, sourceLayer, receiverLayer } = ray;
    const table = (this.tables[receiverLayer][sourceLayer] ??= this.tabulate(
      sourceLayer,
      receiverLayer,
    ));
    // From each end to the bottom of its own layer.
    const downKm = topsKm[sourceLayer + 1] - ray.sourceKm;
    const upKm = topsKm[receiverLayer + 1] - ray.receiverKm;
    for (let row = 0; row < table.length && distanceKm >= table[row + NEAREST]; row += ROW) {
      const delayS =
        table[row + DELAY] +
        downKm * table[row + SOURCE_DELAY] +
        upKm * table[row + RECEIVER_DELAY];
      const timeS = distanceKm * table[row + SLOWNESS] + delayS;
      if (timeS >= ray.timeS) continue;
      const reachKm =
        table[row + REACH] +
        downKm * table[row + SOURCE_REACH] +
        upKm * table[row + RECEIVER_REACH];
      if (distanceKm >= reachKm)
        ray.set(timeS, table[row + SLOWNESS], -table[row + SOURCE_DELAY], table[row + LAYER] | 0);
    }
  }

  private tabulate(sourceLayer: number, receiverLayer: number): Float64Array {
    const { topsKm, speedsKmS } = this.profile;
    const [upper, lower] = [
      Math.min(sourceLayer, receiverLayer),
      Math.max(sourceLayer, receiverLayer),
    ];
    const rows: number[] = [];
    let fastestKmS = 0;
    for (let refractor = upper; refractor < speedsKmS.length; refractor++) {
      if (topsKm[refractor + 1] === topsKm[refractor] || speedsKmS[refractor] <= fastestKmS)
        continue;
      fastestKmS = speedsKmS[refractor];
      if (refractor <= lower) continue;
      const slowness = 1 / fastestKmS;
      const verticalIn = (layer: number): number =>
        Math.sqrt((1 / speedsKmS[layer] - slowness) * (1 / speedsKmS[layer] + slowness));
      let reachKm = 0, delayS = 0; // prettier-ignore
      for (let layer = upper + 1; layer < refractor; layer++) {
        const crossedKm = (layer > lower ? 2 : 1) * (topsKm[layer + 1] - topsKm[layer]);
        if (crossedKm === 0) continue;
        const vertical = verticalIn(layer);
        reachKm += (crossedKm * slowness) / vertical;
        delayS += crossedKm * vertical;
      }
      const [down, up] = [verticalIn(sourceLayer), verticalIn(receiverLayer)];
      rows.push(
        slowness,
        reachKm,
        delayS,
        slowness / down,
        down,
        slowness / up,
        up,
        reachKm,
        refractor,
      );
    }
    for (let row = rows.length - 2 * ROW; row >= 0; row -= ROW)
      rows[row + NEAREST] = Math.min(rows[row + NEAREST], rows[row + ROW + NEAREST]);
    return new Float64Array(rows);
  }
}
