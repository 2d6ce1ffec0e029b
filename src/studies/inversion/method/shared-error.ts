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
const MAX_INFLATION = 20;

/** Compares each event's weighted residuals with those of its nearest neighbour. */
export class NeighbourPairs {
  private readonly recent: { position: Position; residualsS: Float64Array }[] = [];

  constructor(private readonly sums: PairSums) {}

  /** `residualsS` has √w r for each station and wave, and 0 where there is no reading. */
  add(position: Position, residualsS: Float64Array): void {
    const { recent, sums } = this;
    const eastKmPerDeg = KM_PER_DEG * Math.cos(position.latitude * RAD_PER_DEG);
    const apartKm2 = recent.map(
      ({ position: { latitude, longitude, depthKm } }) =>
        (KM_PER_DEG * (latitude - position.latitude)) ** 2 +
        (eastKmPerDeg * wrapLongitude(longitude - position.longitude)) ** 2 +
        (depthKm - position.depthKm) ** 2,
    );
    recent[apartKm2.indexOf(Math.min(...apartKm2))]?.residualsS.forEach((otherS, at) => {
      if (otherS === 0 || residualsS[at] === 0) return;
      sums.productS2 += otherS * residualsS[at];
      sums.powerS2 += (otherS ** 2 + residualsS[at] ** 2) / 2;
      sums.pairs++;
    });
    if (recent.push({ position, residualsS }) > WINDOW) recent.shift();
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
