import { groupBy } from '#core/lists';
import { extent, sum } from '#core/statistics';
import type { Observed } from './brune-fit';
import {
  bestSlope,
  linesOf,
  searchedLogCorners,
  varianceOf,
  type Expected,
  type Guidance,
  type Line,
  type TStarLimits,
} from './corner-search';

/** One of an event's spectra. */
export type Member = Readonly<{ station: string; observed: Observed }>;

export type SharedCorner = Readonly<{
  /** Of log10 of the event's corner. Null for a lone spectrum. */
  logError: number | null;
  /** For each member: what the others, and its site, say of it. */
  guidance: Guidance[];
  /** For each member: its t* under that guidance. */
  tStarsS: Expected[];
}>;

const NODE_DECADES = 0.04;
/**
 * How far the stations' true corners scatter about the event's, as directivity makes them. Each
 * event takes the one that its spectra favour. Our own choice, for events with too few stations to
 * tell: 0.1 decade, give or take a factor of 2.
 */
const SPREADS_DECADES = [0.05, 0.07, 0.1, 0.14, 0.2, 0.28, 0.4];
const [USUAL_SPREAD_DECADES, SPREAD_FACTOR] = [0.1, 2];
/** Of ln amplitude: no spectrum is trusted to better than 1%. */
const LEAST_VARIANCE = 1e-4;
/** No one spectrum may rule a corner out by more than this, however smooth it is. */
const LEAST_LIKELIHOOD = 1e-12;

/**
 * An event's spectra as a random-effects model: each station's log corner is the event's plus a
 * Gaussian departure. The likelihood of every corner is kept, with its own best t*, so a station
 * that cannot tell the two apart counts for as little as it knows.
 */
export class EventCorner {
  private readonly nodes: number[];
  private readonly members: { lines: Line[]; variance: number; share: number }[];
  private spreadDecades?: number;

  constructor(
    members: readonly Member[],
    private readonly limits: TStarLimits,
  ) {
    const [from, to] = extent(members.flatMap(({ observed }) => searchedLogCorners(observed)));
    const length = Math.ceil((to - from) / NODE_DECADES) + 1;
    this.nodes = Array.from({ length }, (_, at) => from + at * NODE_DECADES);
    const byStation = groupBy(members, ({ station }) => station);
    this.members = members.map(({ station, observed }) => {
      const lines = this.nodes.map(linesOf(observed));
      const misfit = Math.min(...lines.map((line) => bestSlope(line, limits).misfit));
      return {
        lines,
        variance: Math.max(LEAST_VARIANCE, varianceOf(observed, misfit)),
        // A station counts once, however many sensors or components it has.
        share: 1 / byStation.get(station)!.length,
      };
    });
  }

  /** `sitesS` has, for each member, the t* that other events lead one to expect there. */
  solve(sitesS: readonly (Expected | undefined)[] = []): SharedCorner {
    const { nodes, members } = this;
    const profiles = members.map(({ lines, variance }, at) => {
      const trials = lines.map((line) =>
        bestSlope(line, this.limits, { variance, tStarS: sitesS[at] }),
      );
      return {
        tStarsS: trials.map(({ tStarS }) => tStarS),
        likelihoods: scaled(trials.map(({ misfit }) => -misfit / variance / 2)),
      };
    });
    const votesAt = (spreadDecades: number): number[][] =>
      profiles.map(({ likelihoods }, at) =>
        blurred(likelihoods, spreadDecades).map(
          (value) => members[at].share * Math.log(value + LEAST_LIKELIHOOD),
        ),
      );
    const isShared = members.length > 1;
    const spread = (this.spreadDecades ??= isShared
      ? favouredSpread(votesAt)
      : USUAL_SPREAD_DECADES);
    const votes = votesAt(spread);
    const all = totalOf(votes);
    const guidance = members.map(({ variance }, at): Guidance => {
      const others = momentsOf(nodes, scaled(all.map((value, node) => value - votes[at][node])));
      const logCorner = { mean: others.mean, deviation: Math.hypot(others.deviation, spread) };
      return { variance, tStarS: sitesS[at], ...(isShared && { logCorner }) };
    });
    const tStarsS = profiles.map(({ likelihoods, tStarsS: own }, at) => {
      const { variance, logCorner: { mean = 0, deviation = Infinity } = {} } = guidance[at];
      const weights = likelihoods.map(
        (value, node) => value * Math.exp(-(((nodes[node] - mean) / deviation) ** 2) / 2),
      );
      const ofSlope = Math.sqrt(variance / members[at].lines[0].xx);
      return {
        mean: own[weights.indexOf(Math.max(...weights))],
        deviation: Math.hypot(momentsOf(own, weights).deviation || 0, ofSlope),
      };
    });
    const logError = isShared ? momentsOf(nodes, scaled(all)).deviation : null;
    return { logError, guidance, tStarsS };
  }
}

function favouredSpread(votesAt: (spreadDecades: number) => number[][]): number {
  const scores = SPREADS_DECADES.map((spread) => {
    const all = totalOf(votesAt(spread));
    const oddness = Math.log(spread / USUAL_SPREAD_DECADES) / Math.log(SPREAD_FACTOR);
    return Math.max(...all) + Math.log(sum(scaled(all))) - oddness ** 2 / 2;
  });
  return SPREADS_DECADES[scores.indexOf(Math.max(...scores))];
}

/** From logarithms, to a peak of 1. */
function scaled(logs: readonly number[]): number[] {
  const peak = Math.max(...logs);
  return logs.map((value) => Math.exp(value - peak));
}

function totalOf(votes: readonly number[][]): number[] {
  return votes[0].map((_, node) => votes.reduce((total, own) => total + own[node], 0));
}

/** The mean under a Gaussian about each node. */
function blurred(values: readonly number[], spreadDecades: number): number[] {
  const kernel = values.map((_, gap) =>
    Math.exp(-(((gap * NODE_DECADES) / spreadDecades) ** 2) / 2),
  );
  return values.map((_, centre) => {
    let [total, weight] = [0, 0];
    for (let node = 0; node < values.length; node++) {
      const share = kernel[Math.abs(node - centre)];
      total += share * values[node];
      weight += share;
    }
    return total / weight;
  });
}

function momentsOf(values: readonly number[], weights: readonly number[]): Expected {
  const total = sum(weights);
  const mean = sum(values.map((value, at) => value * weights[at])) / total;
  const squares = sum(values.map((value, at) => (value - mean) ** 2 * weights[at]));
  return { mean, deviation: Math.sqrt(squares / total) };
}
