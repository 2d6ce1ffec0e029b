import { EARTH_RADIUS_KM, RAD_PER_DEG, wrapLongitude, type Position } from '#core/geodesy';
import { clamp } from '#core/statistics';

/** Over readings of one wave at one station for two neighbouring events: Σ r r′, Σ (r² + r′²)/2, and their count. */
export type PairSums = { productS2: number; powerS2: number; pairs: number };

/** Neighbours are sought among this many events before each, which keeps the cost linear. */
const WINDOW = 24;
const KM_PER_DEG = EARTH_RADIUS_KM * RAD_PER_DEG;
/** Less correlation than this may come from the error of the travel times themselves. */
const IGNORED_CORRELATION = 0.1;
/** Kish's factor takes all of a station's readings as alike; only those of nearby events are. */
export const MAX_INFLATION = 20;

/** Compares each event's weighted residuals with those of its nearest neighbour. */
export class NeighbourPairs {
  readonly sums: PairSums = { productS2: 0, powerS2: 0, pairs: 0 };
  private readonly recent: { position: Position; residualsS: Float64Array }[] = [];

  /** `residualsS` has √w r for each station and wave, and 0 where there is no reading. */
  add(position: Position, residualsS: Float64Array): void {
    const { recent, sums } = this;
    const othersS = this.nearestTo(position);
    let productS2 = 0, powerS2 = 0, pairs = 0; // prettier-ignore
    for (let at = 0; othersS && at < residualsS.length; at++) {
      if (othersS[at] === 0 || residualsS[at] === 0) continue;
      productS2 += othersS[at] * residualsS[at];
      powerS2 += (othersS[at] ** 2 + residualsS[at] ** 2) / 2;
      pairs++;
    }
    sums.productS2 += productS2;
    sums.powerS2 += powerS2;
    sums.pairs += pairs;
    if (recent.push({ position, residualsS }) > WINDOW) recent.shift();
  }

  private nearestTo({ latitude, longitude, depthKm }: Position): Float64Array | null {
    const eastKmPerDeg = KM_PER_DEG * Math.cos(latitude * RAD_PER_DEG);
    let nearest: Float64Array | null = null;
    let leastKm2 = Infinity;
    for (const { position, residualsS } of this.recent) {
      const apartKm2 =
        (KM_PER_DEG * (position.latitude - latitude)) ** 2 +
        (eastKmPerDeg * wrapLongitude(position.longitude - longitude)) ** 2 +
        (position.depthKm - depthKm) ** 2;
      if (apartKm2 >= leastKm2) continue;
      leastKm2 = apartKm2;
      nearest = residualsS;
    }
    return nearest;
  }
}

/**
 * Structure that the model cannot describe gives neighbouring events like residuals, and many
 * readings then say less than their number suggests. Variances grow by Kish's (1965, Survey
 * Sampling) design effect 1 + (m − 1) ρ, for m readings of a wave at a station with correlation ρ.
 * It is 1 for independent errors: ρ counts only beyond twice its own standard error.
 */
export function varianceInflation(
  { productS2, powerS2, pairs }: PairSums,
  readingsEach: number,
): number {
  if (!(powerS2 > 0)) return 1;
  const correlation = productS2 / powerS2 - Math.max(IGNORED_CORRELATION, 2 / Math.sqrt(pairs));
  return clamp(1 + (readingsEach - 1) * correlation, 1, MAX_INFLATION);
}
