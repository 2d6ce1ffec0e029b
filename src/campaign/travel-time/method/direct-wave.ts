import { layerAt, spanKm, type Profile, type Ray } from './profile';

/** A step this small is taken to second order without another pass, and leaves microseconds. */
const TOLERANCE_S = 1e-4;
const TOLERANCE_RAD = 0.006;
const MAX_STEPS = 60;
const THINNEST_KM = 1e-9;

/**
 * The wave that goes from source to receiver without turning. With t the tangent of its angle in
 * the fastest layer crossed, and r each layer's speed over that layer's, it travels
 *
 *     x(t) = Σ h r t / √(1 + (1 − r²) t²).
 *
 * x is concave, so Newton's method climbs to the answer from below, at any distance.
 */
export class DirectWave {
  // The layers between the last pair of depths. They serve every upper end within the first of
  // them, and so most rays of one event; the sums leave that layer out.
  private highestKm = NaN;
  private lowestKm = NaN;
  private firstBottomKm = NaN;
  private firstReach = NaN;
  private lowerKm = NaN;
  private count = 0;
  private leastSPerKm = 0;
  private startSlopeKm = 0;
  /** The fastest layer's thickness, and how far a ray can get in all the others. */
  private fastSpanKm = 0;
  private slowReachKm = 0;
  /** For each layer: r, 1 − r², 1/r. */
  private readonly ratios: Float64Array;
  private readonly spansKm: Float64Array;

  constructor(private readonly profile: Profile) {
    this.ratios = new Float64Array(3 * profile.speedsKmS.length);
    this.spansKm = new Float64Array(profile.speedsKmS.length);
  }

  /** Starts from the ray's last direct wave, which in a search is nearly right. */
  improve(ray: Ray): void {
    const { distanceKm, sourceKm, receiverKm } = ray;
    const isUpgoing = sourceKm > receiverKm;
    const upperKm = isUpgoing ? receiverKm : sourceKm;
    const lowerKm = isUpgoing ? sourceKm : receiverKm;
    if (lowerKm !== this.lowerKm || !(upperKm > this.highestKm && upperKm < this.lowestKm))
      this.span(upperKm, lowerKm);
    const { count, leastSPerKm, ratios, spansKm } = this;
    if (distanceKm * leastSPerKm >= ray.timeS) return;
    if (count === 0) return ray.set(distanceKm * leastSPerKm, leastSPerKm, 0, -1);
    const firstKm = (spansKm[0] = this.firstBottomKm - upperKm);
    const leastTangent = Math.max(
      distanceKm / (this.startSlopeKm + firstKm * ratios[0]),
      (distanceKm - this.slowReachKm - firstKm * this.firstReach) /
        (this.fastSpanKm + (ratios[0] === 1 ? firstKm : 0)),
    );
    let tangent = Math.max(leastTangent, ray.directTangent);
    for (let step = 1; ; step++) {
      const squared = tangent * tangent;
      let reachKm = 0, slopeKm = 0, delayKm = 0; // prettier-ignore
      for (let index = 0; index < count; index++) {
        const stretch = 1 + ratios[3 * index + 1] * squared;
        const shrink = 1 / Math.sqrt(stretch);
        const termKm = spansKm[index] * ratios[3 * index] * shrink;
        reachKm += termKm;
        slopeKm += termKm * shrink * shrink;
        delayKm += spansKm[index] * ratios[3 * index + 2] * stretch * shrink;
      }
      const cosine = 1 / Math.sqrt(1 + squared);
      // Any ray parameter gives a time too early, so a head wave that beats it has won.
      const boundS = (tangent * distanceKm + delayKm) * cosine * leastSPerKm;
      if (boundS >= ray.timeS) return;
      const shortKm = distanceKm - reachKm * tangent;
      const change = shortKm / slopeKm;
      const correctionS = 0.5 * shortKm * change * cosine * cosine * cosine * leastSPerKm;
      const isClose =
        correctionS < TOLERANCE_S &&
        Math.abs(change) < TOLERANCE_RAD * (1 + tangent * (tangent + change));
      tangent = Math.max(leastTangent, tangent + change);
      if (!isClose && step < MAX_STEPS) continue;
      ray.directTangent = tangent;
      if (boundS + correctionS >= ray.timeS) return;
      const atSource = isUpgoing ? 3 * count - 3 : 0;
      const scale = leastSPerKm / Math.sqrt(1 + tangent * tangent);
      const verticalSPerKm =
        Math.sqrt(1 + ratios[atSource + 1] * tangent * tangent) * ratios[atSource + 2] * scale;
      return ray.set(
        boundS + correctionS,
        tangent * scale,
        isUpgoing ? verticalSPerKm : -verticalSPerKm,
        -1,
      );
    }
  }

  private span(upperKm: number, lowerKm: number): void {
    const { profile, ratios, spansKm } = this;
    const first = layerAt(profile, upperKm);
    let count = 0;
    let fastestKmS = 0;
    for (let layer = first; profile.topsKm[layer] < lowerKm; layer++) {
      spansKm[count] = spanKm(profile, layer, upperKm, lowerKm);
      if (spansKm[count] < THINNEST_KM) continue;
      if (count === 0) {
        this.highestKm = profile.topsKm[layer];
        this.firstBottomKm = Math.min(profile.topsKm[layer + 1], lowerKm);
      }
      ratios[3 * count++] = profile.speedsKmS[layer];
      fastestKmS = Math.max(fastestKmS, profile.speedsKmS[layer]);
    }
    this.startSlopeKm = this.fastSpanKm = this.slowReachKm = 0;
    for (let index = 0; index < count; index++) {
      const ratio = (ratios[3 * index] /= fastestKmS);
      ratios[3 * index + 1] = 1 - ratio * ratio;
      ratios[3 * index + 2] = 1 / ratio;
      const reach = ratio === 1 ? 0 : ratio / Math.sqrt(1 - ratio * ratio);
      if (index === 0) {
        this.firstReach = reach;
        continue;
      }
      this.startSlopeKm += spansKm[index] * ratio;
      this.slowReachKm += spansKm[index] * reach;
      if (ratio === 1) this.fastSpanKm += spansKm[index];
    }
    this.count = count;
    this.leastSPerKm = 1 / (fastestKmS || profile.speedsKmS[first]);
    this.lowestKm = count > 0 ? this.firstBottomKm - THINNEST_KM : NaN;
    this.lowerKm = lowerKm;
  }
}
