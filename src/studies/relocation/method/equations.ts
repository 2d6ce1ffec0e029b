import type { StationLeg } from '#campaign/location/method/observations';
import type { RayFan } from '#campaign/travel-time/method/medium';
import type { Position } from '#core/geodesy';
import { sum } from '#core/statistics';
import { waveOf, type Differences, type Kind, type Pair } from './differences';
import type { Survey } from './survey';

/** East, north, down and origin time. */
export const UNKNOWNS = 4;
/** S is read about half as well as P. */
const S_WEIGHT = 0.5;

/** `source` is the place of its list among those given. */
export type Link = Pair & Readonly<{ kind: Kind; source: number }>;

/**
 * The double differences, dr = (t_ik − t_jk)observed − (t_ik − t_jk)computed. Each is between two
 * rays, and a ray serves many, so times and derivatives are kept by ray and a row names its two.
 */
export class Equations {
  readonly links: Link[] = [];
  readonly firstRay: Int32Array;
  readonly secondRay: Int32Array;
  readonly observedS: Float64Array;
  readonly priorWeight: Float32Array;
  readonly residualS: Float64Array;
  /** Event e has the rays from `rayStarts[e]` up to `rayStarts[e + 1]`. */
  readonly rayStarts: Int32Array;
  readonly legs: StationLeg[][];
  /** East, north and down of each ray. */
  readonly slownessSPerKm: Float64Array;
  private readonly arrivalS: Float64Array;
  private readonly fans: RayFan[];

  constructor(survey: Survey, lists: readonly Differences[], isWanted: (pair: Pair) => boolean) {
    const most = sum(lists.map(({ phase }) => phase.length));
    const [firstRay, secondRay] = [new Int32Array(most), new Int32Array(most)];
    const [observedS, priorWeight] = [new Float64Array(most), new Float32Array(most)];
    this.legs = survey.events.map(() => []);
    const known = survey.events.map(() => new Map<number, number>());
    const rayOf = (event: number, phase: number): number => {
      let ray = known[event].get(phase);
      if (ray === undefined) {
        const leg = survey.legOf(event, phase);
        known[event].set(phase, (ray = leg ? this.legs[event].push(leg) - 1 : -1));
      }
      return ray;
    };
    let count = 0;
    lists.forEach(({ kind, pairs, phase, differenceS, weight }, source) => {
      for (const pair of pairs.filter(isWanted)) {
        const [{ first, second }, from] = [pair, count];
        for (let row = pair.from; row < pair.to; row++) {
          firstRay[count] = rayOf(first, phase[row]);
          secondRay[count] = rayOf(second, phase[row]);
          observedS[count] = differenceS[row];
          priorWeight[count] = weight[row] * (waveOf(phase[row]) === 'S' ? S_WEIGHT : 1);
          if (firstRay[count] >= 0 && secondRay[count] >= 0) count++;
        }
        if (count > from) this.links.push({ first, second, from, to: count, kind, source });
      }
    });

    const starts = (this.rayStarts = new Int32Array(this.legs.length + 1));
    this.legs.forEach(({ length }, event) => (starts[event + 1] = starts[event] + length));
    for (const { first, second, from, to } of this.links) {
      for (let row = from; row < to; row++) {
        firstRay[row] += starts[first];
        secondRay[row] += starts[second];
      }
    }
    this.firstRay = firstRay.subarray(0, count);
    this.secondRay = secondRay.subarray(0, count);
    this.observedS = observedS.subarray(0, count);
    this.priorWeight = priorWeight.subarray(0, count);
    this.residualS = new Float64Array(count);
    this.arrivalS = new Float64Array(starts[this.legs.length]);
    this.slownessSPerKm = new Float64Array(3 * this.arrivalS.length);
    this.fans = this.legs.map((legs) => survey.locator.medium.fan(legs));
  }

  get rayCount(): number {
    return this.arrivalS.length;
  }

  /** Finds the derivatives and residuals for events at these places, with origins so much later. */
  evaluate(positions: readonly Position[], laterS: Float64Array): void {
    const { arrivalS, slownessSPerKm, firstRay, secondRay, observedS, residualS } = this;
    this.fans.forEach((fan, event) => {
      const legs = this.legs[event];
      if (legs.length > 0) fan.trace(positions[event]);
      for (let leg = 0, ray = this.rayStarts[event]; leg < legs.length; leg++, ray++) {
        arrivalS[ray] = laterS[event] + fan.timeS[leg] + legs[leg].delayS;
        slownessSPerKm[3 * ray] = fan.eastSPerKm[leg];
        slownessSPerKm[3 * ray + 1] = fan.northSPerKm[leg];
        slownessSPerKm[3 * ray + 2] = fan.downSPerKm[leg];
      }
    });
    for (let row = 0; row < residualS.length; row++)
      residualS[row] = observedS[row] - (arrivalS[firstRay[row]] - arrivalS[secondRay[row]]);
  }

  /** Overwrites `delaysS` with what a small move of the events does to each ray's arrival. */
  delaysOf(move: Float64Array, delaysS: Float64Array): void {
    const { rayStarts, slownessSPerKm: slowness } = this;
    for (let event = 0, at = 0; at < move.length; event++, at += UNKNOWNS) {
      const east = move[at];
      const north = move[at + 1];
      const down = move[at + 2];
      const later = move[at + 3];
      for (let ray = rayStarts[event], end = rayStarts[event + 1]; ray < end; ray++)
        delaysS[ray] =
          later +
          east * slowness[3 * ray] +
          north * slowness[3 * ray + 1] +
          down * slowness[3 * ray + 2];
    }
  }
}
