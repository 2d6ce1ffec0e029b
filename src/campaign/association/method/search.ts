import type { Position } from '#core/geodesy';
import { EventFit } from '../../location/method/event-fit';
import type { Locator } from '../../location/method/locator';
import { evidenceAt, type Match } from './evidence';
import type { StationPicks } from './pick-pool';
import type { Node, SearchGrid } from './search-grid';
import { closeness, MOST_DEVIATIONS } from './tolerance';

/** A node with less evidence than this is not looked at more closely. */
const LEAST_ROUGH_EVIDENCE = 7;
const FEWEST_TO_REFINE = 5;
const REFINING_ROUNDS = 4;
/** A pick in the shaking of an event that is already found is this many times as rare. */
const IN_CODA = 0.4;

export type Source = Readonly<{ node: Node; originS: number; evidence: number; matches: Match[] }>;

type Lead = Readonly<{
  station: number;
  at: number;
  node: Node;
  originS: number;
  evidence: number;
}>;

/** Finds the sources of a pool of picks, the best borne out first, and takes their picks out. */
export class Search {
  constructor(
    private readonly locator: Locator,
    private readonly grid: SearchGrid,
    private readonly pool: readonly StationPicks[],
  ) {}

  /** `accept` says whether a source is an event. */
  run(accept: (source: Source) => boolean): void {
    const { pool } = this;
    const leads = pool
      .flatMap(({ picks, timesS }, station) =>
        picks.map((_, at) => ({ station, at, atS: timesS[at] })),
      )
      .sort((one, other) => one.atS - other.atS)
      .flatMap(({ station, at }) => this.leadFrom(station, at) ?? [])
      .sort((one, other) => one.evidence - other.evidence);
    const tried = new Set<string>();
    for (let lead = leads.pop(); lead; lead = leads.pop()) {
      if (!pool[lead.station].isFree(lead.at)) continue;
      const rough = this.sourceAt(lead.node, lead.originS);
      if (rough.evidence < lead.evidence) {
        // Another event has taken some of its picks, so it waits its turn again.
        const again = this.leadFrom(lead.station, lead.at);
        if (again)
          leads.splice(leads.filter((one) => one.evidence < again.evidence).length, 0, again);
        continue;
      }
      const key = rough.matches.map(({ leg, at }) => `${leg} ${at}`).join();
      if (tried.has(key)) continue;
      tried.add(key);
      const source = this.refined(rough);
      if (source && accept(source)) this.take(source);
    }
  }

  /** The best node for which a pick is an arrival at one of the nearest stations. */
  private leadFrom(station: number, at: number): Lead | null {
    const { timesS, raritiesS } = this.pool[station];
    const wave = raritiesS[2 * at + 1] > raritiesS[2 * at] ? 1 : 0;
    let best: Lead | null = null;
    for (const node of this.grid.nodesLedBy[station]) {
      const originS = timesS[at] - node.travelS[2 * station + wave];
      const evidence = evidenceAt(node, originS, this.pool);
      if (evidence > (best?.evidence ?? LEAST_ROUGH_EVIDENCE))
        best = { station, at, node, originS, evidence };
    }
    return best;
  }

  private sourceAt(node: Node, originS: number): Source {
    const matches: Match[] = [];
    return { node, originS, matches, evidence: evidenceAt(node, originS, this.pool, matches) };
  }

  /** Moves the source to suit its picks and chooses them again, in turn. */
  private refined(rough: Source): Source | null {
    let source = rough;
    for (let round = 0; round < REFINING_ROUNDS; round++) {
      if (source.matches.length < FEWEST_TO_REFINE) return null;
      const { position, originS } = this.fitted(source);
      const next = this.sourceAt(this.grid.nodeAt(position), originS);
      if (round > 0 && next.evidence < source.evidence + 0.1) break;
      source = next;
    }
    return source;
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
      this.pool[station].discount(originS + pS, originS + 1.5 * sS, IN_CODA);
    }
  }
}
