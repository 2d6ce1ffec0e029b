import { secondsBetween, type TimeUs } from '#core/time';
import type { LoosePick, Watch } from '../../records/method/picking/loose-pick';
import { WAVES } from './tolerance';

/** How often a station gives picks is counted over this long on either side of each. */
const RATE_WINDOW_S = 300;
/** And over this long, since picks come in bursts from a coda, a truck or the wind. */
const BURST_WINDOW_S = 10;
/** A pick that outscores all but a share u of its neighbours is (1 − a) / uᵃ times as rare. */
const RANK_POWER = 0.5;
/** How much likelier a pick's label is from that phase, and from the other, than by chance. */
const [OWN_LABEL, OTHER_LABEL] = [1.8, 0.2];
/** With no word of when a station ran, it is taken to run this long around each of its picks. */
const PRESUMED_RUNNING_S = 1800;

/** One station's picks in order of time, as arrays. Times are seconds after a reference. */
export class StationPicks {
  /** Ends with infinity, so that a search needs no bound. */
  readonly timesS: Float64Array;
  readonly variancesS2: Float32Array;
  /** The greatest of the picks' own uncertainties. */
  readonly widestS: number;
  /** For P and S of each pick in turn: the seconds between chance picks as good. Zero once taken. */
  readonly raritiesS: Float32Array;
  /** The share of each pick's neighbours that outscore it. */
  readonly ranks: Float32Array;
  private readonly discounts: Float32Array;
  /** The start and end of each time that the station ran. */
  private readonly runningS: number[][];
  /** The part of that in which its picks were counted. */
  private readonly countedS: number[][];
  private cursor = 0;

  constructor(
    readonly code: string,
    readonly picks: readonly LoosePick[],
    watches: readonly Watch[] | undefined,
    referenceUs: TimeUs,
  ) {
    const timesS = picks.map(({ timeUs }) => secondsBetween(referenceUs, timeUs));
    const around = (withinS: number): number[][] =>
      joinedSpans(timesS.map((atS) => [atS - withinS, atS + withinS]));
    this.timesS = Float64Array.from([...timesS, Infinity]);
    this.variancesS2 = Float32Array.from(picks, ({ uncertaintyS = 0 }) => uncertaintyS ** 2);
    this.widestS = Math.sqrt(this.variancesS2.reduce((most, one) => Math.max(most, one), 0));
    const watchedS = watches?.map(({ fromUs, toUs }) =>
      [fromUs, toUs].map((timeUs) => secondsBetween(referenceUs, timeUs)),
    );
    this.runningS = watchedS ? joinedSpans(watchedS) : around(PRESUMED_RUNNING_S);
    this.countedS = watchedS ? this.runningS : around(RATE_WINDOW_S / 3);
    this.raritiesS = new Float32Array(2 * picks.length);
    this.ranks = new Float32Array(picks.length);
    this.discounts = new Float32Array(picks.length).fill(1);
    this.rate();
  }

  /** Works out how rare each pick is, among those that no event has taken. */
  rate(): void {
    this.picks.forEach(({ phase, isPhaseUnsure }, at) => {
      const rarityS = this.isFree(at) ? this.discounts[at] * this.rarityS(at) : 0;
      WAVES.forEach((wave, which) => {
        const label = isPhaseUnsure ? 1 : wave === phase ? OWN_LABEL : OTHER_LABEL;
        this.raritiesS[2 * at + which] = label * rarityS;
      });
    });
  }

  free(): number[] {
    return [...this.picks.keys()].filter((at) => this.isFree(at));
  }

  /** The first pick at or after a time. It steps from the last answer, which is seldom far. */
  firstFrom(atS: number): number {
    const { timesS } = this;
    let at = this.cursor;
    while (timesS[at] < atS) at++;
    while (at > 0 && timesS[at - 1] >= atS) at--;
    return (this.cursor = at);
  }

  isRunning(atS: number): boolean {
    const { runningS } = this;
    for (let at = 0; at < runningS.length && runningS[at][0] <= atS; at++)
      if (atS <= runningS[at][1]) return true;
    return false;
  }

  isFree(at: number): boolean {
    return this.discounts[at] > 0;
  }

  /** Makes the picks between two times that many times as rare; zero takes them out. */
  discount(fromS: number, toS: number, factor: number): void {
    for (let at = this.firstFrom(fromS); this.timesS[at] <= toS; at++) {
      this.discounts[at] *= factor;
      this.raritiesS[2 * at] *= factor;
      this.raritiesS[2 * at + 1] *= factor;
    }
  }

  private rarityS(at: number): number {
    const { timesS, picks } = this;
    const [atS, { score }] = [timesS[at], picks[at]];
    const [fromS, toS] = [atS - RATE_WINDOW_S, atS + RATE_WINDOW_S];
    let [all, ahead, level, burst] = [0, 0, 0, 0];
    for (let other = this.firstFrom(fromS); timesS[other] <= toS; other++) {
      if (!this.isFree(other)) continue;
      const rival = picks[other].score;
      all++;
      if (rival > score) ahead++;
      else if (rival === score) level++;
      if (Math.abs(timesS[other] - atS) < BURST_WINDOW_S && rival >= 0.8 * score) burst++;
    }
    const countedS = this.countedS.reduce(
      (total, [startS, endS]) => total + Math.max(0, Math.min(endS, toS) - Math.max(startS, fromS)),
      0,
    );
    this.ranks[at] = ahead / all;
    const byRank = (1 - RANK_POWER) * ((ahead + level / 2 + 0.5) / (all + 1)) ** -RANK_POWER;
    const steadyS = (byRank * Math.max(countedS, RATE_WINDOW_S / 2)) / all;
    // The pick itself and its other phase are no burst.
    return Math.min(steadyS, (4 * BURST_WINDOW_S) / Math.max(0, burst - 2));
  }
}

function joinedSpans(spans: number[][]): number[][] {
  const joined: number[][] = [];
  for (const span of spans.sort(([one], [other]) => one - other)) {
    const last = joined.at(-1);
    if (last && span[0] <= last[1]) last[1] = Math.max(last[1], span[1]);
    else joined.push(span);
  }
  return joined;
}
