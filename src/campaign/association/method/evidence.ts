import type { StationPicks } from './pick-pool';
import type { Node } from './search-grid';
import { MISSED, MOST_DEVIATIONS, pickOdds } from './tolerance';

/** Further stations are not asked once the nearer have brought the evidence this far below its best. */
const GIVE_UP = 6;

/** A pick taken as an arrival. A leg is twice its station's index, and one more for S. */
export type Match = Readonly<{ leg: number; at: number; residualS: number; odds: number }>;

/**
 * The log of the odds that picks come from a source at that node and time, and not by chance. Each
 * arrival that was picked adds to it, and each that a running station missed takes from it. The
 * event's size is unknown, so its range is taken to end at whichever station makes the odds greatest.
 * If `matches` is given, it gets the picks within that range.
 */
export function evidenceAt(
  { travelS, variancesS2, order, prior }: Node,
  originS: number,
  pool: readonly StationPicks[],
  matches?: Match[],
): number {
  let total = 0, best = 0, inRange = 0; // prettier-ignore
  for (let rank = 0; rank < order.length && total > best - GIVE_UP; rank++) {
    const own = pool[order[rank]];
    const { timesS, raritiesS, widestS } = own;
    let taken = -1;
    for (let wave = 0; wave < 2; wave++) {
      const leg = 2 * order[rank] + wave;
      const dueS = originS + travelS[leg];
      const withinS = MOST_DEVIATIONS * (Math.sqrt(variancesS2[leg]) + widestS);
      let odds = 1, found = -1; // prettier-ignore
      for (let at = Math.max(taken + 1, own.firstFrom(dueS - withinS)); ; at++) {
        const residualS = timesS[at] - dueS;
        if (residualS > withinS) break;
        const varianceS2 = variancesS2[leg] + own.variancesS2[at];
        const each = pickOdds(residualS, varianceS2, raritiesS[2 * at + wave]);
        if (each <= odds) continue;
        // Where S is close behind P, a pick that suits S better is left to it.
        const lateS = timesS[at] - originS - travelS[leg + 1];
        if (wave === 0 && pickOdds(lateS, varianceS2, raritiesS[2 * at + 1]) > each) continue;
        odds = each;
        found = at;
      }
      if (found >= 0) {
        total += Math.log(odds);
        taken = found;
        matches?.push({ leg, at: found, residualS: timesS[found] - dueS, odds });
      } else if (own.isRunning(dueS)) total += MISSED;
    }
    if (total > best) {
      best = total;
      inRange = matches?.length ?? 0;
    }
  }
  if (matches) matches.length = inRange;
  return best + prior;
}
