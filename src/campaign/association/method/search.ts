import type { Position } from '#core/geodesy';
import { extent } from '#core/statistics';
import { EventFit } from '../../location/method/event-fit';
import type { Locator } from '../../location/method/locator';
import { evidenceAt, type Match } from './evidence';
import { CLEAR_SCORE } from './found-event';
import { Haunts } from './haunts';
import type { StationPicks } from './pick-pool';
import type { Node, SearchGrid } from './search-grid';
import { closeness, MOST_DEVIATIONS } from './tolerance';

/** A node is looked at more closely if it has this share of the evidence that is asked for. */
const ROUGH_SHARE = 0.4;
/**
 * An event is sought from a pick that outscores all but this share of its neighbours: a clear one, any
 * other, and one where clear ones have been. A pick this rare will do, whatever its score.
 */
const [CLEAR_RANK, USUAL_RANK, RARE_S] = [0.2, 0.35, 20];
const FEWEST_TO_REFINE = 5;
/** So many of the nearest stations can each move a source, and so many other picks can tell. */
const [WEIGHTY_STATIONS, ENOUGH_WITHOUT] = [4, 8];
const REFINING_ROUNDS = 4;
/** A pick in the shaking of an event that is already found is this many times as rare. */
const IN_CODA = 0.6;

export type Source = Readonly<{ node: Node; originS: number; evidence: number; matches: Match[] }>;

/** A pick, and the best source that it suggests. */
type Lead = Readonly<{ station: number; at: number; source: Source }>;

/** Finds the sources of a pool of picks, the best borne out first, and takes their picks out. */
export class Search {
  private haunts: Haunts;

  /** `accept` says whether a source is an event. */
  constructor(
    private readonly locator: Locator,
    private readonly grid: SearchGrid,
    private readonly pool: readonly StationPicks[],
    private readonly accept: (source: Source) => boolean,
  ) {
    this.haunts = new Haunts(grid, [], 0);
  }

  /** The clear events show where to expect others, and leave fewer picks for chance to work with. */
  run(): void {
    const clear = this.sweep(CLEAR_SCORE, CLEAR_RANK);
    const [firstS, lastS] = extent(this.pool.flatMap(({ timesS }) => [timesS[0], timesS.at(-2)!]));
    this.haunts = new Haunts(this.grid, clear, (lastS - firstS) / 3600);
    if (clear.length > 0) for (const own of this.pool) own.rate();
    this.sweep(leastEvidence(this.pool.length), USUAL_RANK);
  }

  /** The source as the other stations place it, if this one weighs on it and they are enough. */
  without(source: Source, station: number): Pick<Source, 'node' | 'originS'> {
    const matches = source.matches.filter(({ leg }) => leg >> 1 !== station);
    const isWeighty =
      matches.length < source.matches.length &&
      source.node.order.indexOf(station) < WEIGHTY_STATIONS;
    if (!isWeighty || matches.length < ENOUGH_WITHOUT) return source;
    const { position, originS } = this.fitted({ ...source, matches });
    return { node: this.grid.nodeAt(position), originS };
  }

  private sweep(least: number, rank: number): Source[] {
    const { pool } = this;
    const leads = pool
      .flatMap((own, station) => own.free().map((at) => ({ station, at })))
      .sort((one, other) => pool[one.station].timesS[one.at] - pool[other.station].timesS[other.at])
      .flatMap(({ station, at }) => this.leadFrom(station, at, least, rank) ?? [])
      .sort((one, other) => one.source.evidence - other.source.evidence);
    const found: Source[] = [];
    for (let lead = leads.pop(); lead; lead = leads.pop()) {
      const { station, at, source } = lead;
      if (!pool[station].isFree(at)) continue;
      if (this.sourceAt(source.node, source.originS).evidence < source.evidence) {
        // Another event has taken some of its picks, so it waits its turn again.
        const again = this.leadFrom(station, at, least, rank);
        if (again) insert(leads, again);
      } else if (source.node.isRough) {
        const refined = this.refined(source);
        if (refined.evidence >= least) insert(leads, { station, at, source: refined });
      } else if (source.evidence >= least && this.accept(source)) {
        this.take(source);
        found.push(source);
      }
    }
    return found;
  }

  /** The best node for which a pick is an arrival at one of the nearest stations. */
  private leadFrom(station: number, at: number, least: number, rank: number): Lead | null {
    const { timesS, raritiesS, ranks } = this.pool[station];
    const [ofP, ofS] = [raritiesS[2 * at], raritiesS[2 * at + 1]];
    const isLeading = ranks[at] <= rank || Math.max(ofP, ofS) >= RARE_S / rank;
    let [most, best]: [number, [Node, number] | null] = [ROUGH_SHARE * least, null];
    for (const wave of ofP === ofS ? [0, 1] : [Number(ofS > ofP)])
      for (const nodes of [isLeading ? this.grid.nodesLedBy[station] : [], this.haunts.nodes])
        for (const node of nodes) {
          const originS = timesS[at] - node.travelS[2 * station + wave];
          const evidence = evidenceAt(node, originS, this.pool);
          if (evidence > most) [most, best] = [evidence, [node, originS]];
        }
    return best && { station, at, source: this.sourceAt(...best) };
  }

  private sourceAt(node: Node, originS: number): Source {
    const matches: Match[] = [];
    return { node, originS, matches, evidence: evidenceAt(node, originS, this.pool, matches) };
  }

  /** Moves the source to suit its picks and chooses them again, in turn. */
  private refined(rough: Source): Source {
    const exactAt = (position: Position, originS: number): Source =>
      this.sourceAt(
        { ...this.grid.nodeAt(position), prior: this.haunts.priorAt(position) },
        originS,
      );
    let best = rough.node.prior > 0 ? { ...rough, node: { ...rough.node, isRough: false } } : null;
    let source = rough;
    for (let round = 0; round < REFINING_ROUNDS; round++) {
      if (source.matches.length < FEWEST_TO_REFINE) break;
      const { position, originS } = this.fitted(source);
      source = exactAt(position, originS);
      if (best && source.evidence < best.evidence + 0.1) break;
      best = source;
    }
    return best ?? { ...rough, evidence: 0 };
  }

  /** By least squares, reweighted so that a wrong pick loses its pull. */
  private fitted({ node, matches }: Source): { position: Position; originS: number } {
    const legs = matches.map(({ leg }) => this.grid.legs[leg]);
    const rows = matches.map(({ leg, at }, row) => {
      const observedS = this.pool[leg >> 1].timesS[at];
      return { reading: row, leg: row, minusLeg: -1, observedS, weight: 1 };
    });
    const fit = new EventFit(this.locator.medium, { referenceUs: 0, legs, rows, warnings: [] });
    const limits = { shallowestKm: this.locator.shallowestKm(fit), toleranceKm: 0.05, maxSteps: 4 };
    const exact = this.grid.nodeAt(node.position);
    fit.residualsS.set(matches.map(({ residualS }) => residualS));
    let trial = { position: node.position, originS: 0 };
    for (const { variancesS2 } of [node, exact, exact]) {
      matches.forEach(({ leg, at }, row) => {
        const varianceS2 = variancesS2[leg] + this.pool[leg >> 1].variancesS2[at];
        fit.weights[row] = closeness(fit.residualsS[row] ** 2 / varianceS2) / varianceS2;
      });
      trial = fit.refine(trial.position, limits);
    }
    return trial;
  }

  /** Another pick of the same onset goes too, as from a station's second sensor. */
  private take({ node: { travelS, variancesS2 }, originS, matches }: Source): void {
    for (const { leg, at } of matches) {
      const own = this.pool[leg >> 1];
      const withinS = (MOST_DEVIATIONS / 2) * Math.sqrt(variancesS2[leg]);
      own.discount(own.timesS[at] - withinS, own.timesS[at] + withinS, 0);
    }
    for (const station of new Set(matches.map(({ leg }) => leg >> 1))) {
      const [pS, sS] = [travelS[2 * station], travelS[2 * station + 1]];
      // Twice over from P until just after S, where conversions and reflections come.
      this.pool[station].discount(originS + pS, originS + sS + 1, IN_CODA);
      this.pool[station].discount(originS + pS, originS + 1.5 * sS, IN_CODA);
    }
  }
}

/**
 * Picks at random times, one every 10 s or so at each station, reach about 3 less than this once a day.
 * Few stations offer chance fewer ways to fit.
 */
function leastEvidence(stationCount: number): number {
  return Math.min(21, 17 + stationCount / 2);
}

/** Keeps the leads in order, the best last. */
function insert(leads: Lead[], lead: Lead): void {
  let at = leads.length;
  while (at > 0 && leads[at - 1].source.evidence > lead.source.evidence) at--;
  leads.splice(at, 0, lead);
}
