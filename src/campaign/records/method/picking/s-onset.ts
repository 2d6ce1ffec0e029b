import { sum } from '#core/statistics';
import type { Trace } from '#core/trace';
import { likeliestOnsetS } from './aic';
import { bestTime, causalFilter, Energy } from './energy';
import type { Motion } from './motion';
import type { Onset } from './timing';

const FILTER = { lowHz: 1, highHz: 25, order: 2 };
const WINDOW_S = 0.3;
const SHORTEST_S_MINUS_P_S = 0.3;
/** A burst gains nothing by standing higher than this above the later half of P's coda. */
const FULL_RISE = 4;
/** The share of the time from P to the burst that is left to P's own pulse. */
const P_SHARE = 0.35;
const LEAST_SIGNAL_TO_NOISE = 1.3;

/** Looks for S on the horizontals, or on the vertical where there are none. */
export class SPicker {
  private readonly components: Energy[];
  private readonly vertical: Energy | null;

  constructor({ rateHz, vertical, horizontals }: Motion) {
    const energyOf = ({ samples }: Trace): Energy =>
      new Energy([causalFilter(samples, rateHz, FILTER)], rateHz);
    this.components = (horizontals.length > 0 ? horizontals : [vertical!]).map(energyOf);
    this.vertical = vertical && horizontals.length > 0 ? energyOf(vertical) : null;
  }

  /** The onset of the burst in a range that is strongest, most level and most above P's coda. */
  find(pS: number, fromS: number, toS: number): Onset | null {
    const firstS = Math.max(fromS, pS + SHORTEST_S_MINUS_P_S);
    const lastS = Math.min(toS, this.components[0].lengthS - WINDOW_S);
    if (lastS <= firstS) return null;
    const topS = bestTime(firstS, lastS, 0.02, (atS) => {
      const power = this.power(atS, atS + WINDOW_S);
      const levelShare = power / (power + 2 * (this.vertical?.mean(atS, atS + WINDOW_S) ?? 0));
      const rise = Math.min(power / this.power((pS + atS) / 2, atS), FULL_RISE);
      // A coda fades with time, so a late burst needs less to stand out of it.
      return (atS - pS) * power * levelShare * rise;
    });
    const startS = Math.max(fromS - 0.5, pS + Math.max(0.1, P_SHARE * (topS - pS)));
    const atS = likeliestOnsetS(this.components, startS, topS + WINDOW_S);
    const after = this.power(atS, Math.max(atS + WINDOW_S, Math.min(topS + WINDOW_S, atS + 1)));
    const signalToNoise = Math.sqrt(after / this.power(atS - Math.min(2, 0.7 * (atS - pS)), atS));
    return signalToNoise < LEAST_SIGNAL_TO_NOISE ? null : { atS, signalToNoise };
  }

  private power(fromS: number, toS: number): number {
    return sum(this.components.map((energy) => energy.mean(fromS, toS)));
  }
}
