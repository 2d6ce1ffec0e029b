import { layerAt, spanKm, type Profile, type Ray } from './profile';

/** The time is stationary in the ray parameter, so its own error is of second order in this. */
const TOLERANCE_KM = 1e-4;
const MAX_STEPS = 60;

/**
 * The wave that goes from source to receiver without turning. With t the tangent of its angle in
 * the fastest layer crossed, and r each layer's speed over that layer's, it travels
 *
 *     x(t) = Σ h r t / √(1 + (1 − r²) t²).
 *
 * x is concave, so Newton's method climbs to the answer from below, at any distance.
 */
export class DirectWave {
  // The layers between the last pair of depths: most rays of one event share them.
  private upperKm = NaN;
  private lowerKm = NaN;
  private count = 0;
  private fastestKmS = 0;
  private startSlopeKm = 0;
  private readonly ratios: Float64Array;
  private readonly spansKm: Float64Array;

  constructor(private readonly profile: Profile) {
    this.ratios = new Float64Array(profile.speedsKmS.length);
    this.spansKm = new Float64Array(profile.speedsKmS.length);
  }

  improve(ray: Ray, distanceKm: number, sourceKm: number, receiverKm: number): void {
    this.span(Math.min(sourceKm, receiverKm), Math.max(sourceKm, receiverKm));
    const { count, fastestKmS, ratios, spansKm } = this;
    if (distanceKm / fastestKmS >= ray.timeS) return;
    const tangent = count > 0 ? this.tangentFor(distanceKm) : 1e12;
    const cosine = 1 / Math.sqrt(1 + tangent * tangent);
    const slownessSPerKm = (tangent * cosine) / fastestKmS;
    const isUpgoing = sourceKm > receiverKm;
    let timeS = slownessSPerKm * distanceKm;
    let atSourceSPerKm = 0;
    for (let index = 0; index < count; index++) {
      const ratio = ratios[index];
      const stretch = Math.sqrt(1 + (1 - ratio * ratio) * tangent * tangent);
      const verticalSPerKm = (stretch * cosine) / (ratio * fastestKmS);
      timeS += spansKm[index] * verticalSPerKm;
      if (isUpgoing || index === 0) atSourceSPerKm = verticalSPerKm;
    }
    if (timeS >= ray.timeS) return;
    ray.timeS = timeS;
    ray.slownessSPerKm = slownessSPerKm;
    ray.downSPerKm = isUpgoing ? atSourceSPerKm : -atSourceSPerKm;
    ray.refractor = -1;
  }

  private tangentFor(distanceKm: number): number {
    const { count, ratios, spansKm } = this;
    let tangent = distanceKm / this.startSlopeKm;
    for (let step = 0; step < MAX_STEPS; step++) {
      let reachKm = 0;
      let slopeKm = 0;
      for (let index = 0; index < count; index++) {
        const ratio = ratios[index];
        const shrink = 1 / (1 + (1 - ratio * ratio) * tangent * tangent);
        const termKm = spansKm[index] * ratio * Math.sqrt(shrink);
        reachKm += termKm;
        slopeKm += termKm * shrink;
      }
      const shortKm = distanceKm - reachKm * tangent;
      tangent += shortKm / slopeKm;
      // The step just taken squares the shortfall.
      if (shortKm * shortKm < TOLERANCE_KM) break;
    }
    return tangent;
  }

  private span(upperKm: number, lowerKm: number): void {
    if (upperKm === this.upperKm && lowerKm === this.lowerKm) return;
    const { profile, ratios, spansKm } = this;
    const first = layerAt(profile, upperKm);
    let count = 0;
    let fastestKmS = 0;
    for (let layer = first; profile.topsKm[layer] < lowerKm; layer++) {
      spansKm[count] = spanKm(profile, layer, upperKm, lowerKm);
      if (spansKm[count] < 1e-9) continue;
      ratios[count++] = profile.speedsKmS[layer];
      fastestKmS = Math.max(fastestKmS, profile.speedsKmS[layer]);
    }
    this.startSlopeKm = 0;
    for (let index = 0; index < count; index++) {
      ratios[index] /= fastestKmS;
      this.startSlopeKm += spansKm[index] * ratios[index];
    }
    this.count = count;
    this.fastestKmS = fastestKmS || profile.speedsKmS[first];
    this.upperKm = upperKm;
    this.lowerKm = lowerKm;
  }
}
