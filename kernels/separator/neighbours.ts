/** Neighbours are sought among this many events before each, which keeps the cost linear. */
const WINDOW = 24;
const KM_PER_DEG = (6371.0088 * Math.PI) / 180;

/** An event's place, and its √w r for each station and wave: 0 where there is no reading. */
class Residuals {
  latitude: f64 = 0;
  longitude: f64 = 0;
  depthKm: f64 = 0;
  readonly weightedS: StaticArray<f64>;

  constructor(count: i32) {
    this.weightedS = new StaticArray<f64>(count);
  }
}

/** Compares each event's weighted residuals with those of its nearest neighbour. */
export class NeighbourPairs {
  productS2: f64 = 0;
  powerS2: f64 = 0;
  pairs: i32 = 0;
  /** A ring, which also holds the event at hand. */
  private readonly recent: StaticArray<Residuals> = new StaticArray<Residuals>(WINDOW + 1);
  private eventCount: i32 = 0;

  constructor(correctionCount: i32) {
    for (let at = 0; at <= WINDOW; at++) this.recent[at] = new Residuals(correctionCount);
  }

  /** Gives the array that takes the event's residuals. */
  beginEvent(latitude: f64, longitude: f64, depthKm: f64): StaticArray<f64> {
    const own = this.event(this.eventCount);
    own.latitude = latitude;
    own.longitude = longitude;
    own.depthKm = depthKm;
    return own.weightedS.fill(0);
  }

  endEvent(): void {
    const own = this.event(this.eventCount);
    const nearest = this.nearestTo(own);
    this.eventCount++;
    if (!nearest) return;
    let productS2: f64 = 0, powerS2: f64 = 0; // prettier-ignore
    for (let at = 0; at < own.weightedS.length; at++) {
      const ownS = own.weightedS[at], otherS = nearest.weightedS[at]; // prettier-ignore
      if (otherS === 0 || ownS === 0) continue;
      productS2 += otherS * ownS;
      powerS2 += (otherS * otherS + ownS * ownS) / 2;
      this.pairs++;
    }
    this.productS2 += productS2;
    this.powerS2 += powerS2;
  }

  private event(index: i32): Residuals {
    return this.recent[index % (WINDOW + 1)];
  }

  private nearestTo(own: Residuals): Residuals | null {
    const eastKmPerDeg = KM_PER_DEG * Math.cos((own.latitude * Math.PI) / 180);
    let nearest: Residuals | null = null;
    let leastKm2 = Infinity;
    for (let index = max(0, this.eventCount - WINDOW); index < this.eventCount; index++) {
      const other = this.event(index);
      const eastDeg = abs(other.longitude - own.longitude);
      const eastKm = eastKmPerDeg * min(eastDeg, 360 - eastDeg);
      const northKm = KM_PER_DEG * (other.latitude - own.latitude);
      const downKm = other.depthKm - own.depthKm;
      const apartKm2 = northKm * northKm + eastKm * eastKm + downKm * downKm;
      if (apartKm2 >= leastKm2) continue;
      leastKm2 = apartKm2;
      nearest = other;
    }
    return nearest;
  }
}
