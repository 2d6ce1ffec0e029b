import { groupBy } from '#core/lists';
import { extent, sum } from '#core/statistics';
import type { Observed } from './brune-fit';
import { linesOf, type Line } from './corner-lines';
import {
  bestSlope,
  searchedLogCorners,
  sharpnessOf,
  type Expected,
  type Guidance,
  type TStarLimits,
} from './corner-search';
import { varianceOf } from './roughness';

/** One of an event's spectra. */
export type Member = Readonly<{ station: string; observed: Observed }>;

export type SharedCorner = Readonly<{
  /** Of log10 of the event's corner. Null for a lone spectrum. */
  logError: number | null;
  /** Whether the spectra rule out a corner above their band. If not, their t* may be far too low. */
  isBoundAbove: boolean;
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
/** A corner is ruled out by this many standard errors. */
const BINDING_ERRORS = 2;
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
      const misfits = lines.map((line) => bestSlope(line, limits).misfit);
      const misfit = Math.min(...misfits);
      const cornerHz = 10 ** this.nodes[misfits.indexOf(misfit)];
      return {
        lines,
        variance: Math.max(
          LEAST_VARIANCE,
          varianceOf(observed, { cornerHz, misfit }, limits[0] < limits[1]),
        ),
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
    const votesAt = (spreadDecades: number): number[][] => {
      const blurred = blurring(nodes.length, spreadDecades);
      return profiles.map(({ likelihoods }, at) =>
        blurred(likelihoods).map((value) => members[at].share * Math.log(value + LEAST_LIKELIHOOD)),
      );
    };
    const isShared = members.length > 1;
    const spread = (this.spreadDecades ??= isShared
      ? favouredSpread(votesAt)
      : USUAL_SPREAD_DECADES);
    const votes = votesAt(spread);
    const ofData = totalOf(votes);
    const all = totalOf([ofData, this.prior(sitesS, spread)]);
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
    // The prior moves the corner, but does not narrow its error.
    const [posterior, plain] = [all, ofData].map((logs) => momentsOf(nodes, scaled(logs)));
    const logError = isShared ? Math.hypot(plain.deviation, plain.mean - posterior.mean) : null;
    const isBoundAbove = Math.max(...ofData) - ofData[nodes.length - 1] > BINDING_ERRORS ** 2 / 2;
    return { logError, isBoundAbove, guidance, tStarsS };
  }

  /**
   * Above the band all corners give the same spectrum, so on a plain log scale they outvote the one
   * that fits as well within it. Jeffreys's prior, the root of the information, counts corners
   * by how far the spectra could tell them apart.
   * Jeffreys (1946), Proc. R. Soc. A 186, 453-461.
   */
  private prior(sitesS: readonly (Expected | undefined)[], spreadDecades: number): number[] {
    const informations = this.members.map(({ lines, variance, share }, at) =>
      lines.map((line) => {
        const sharpness = sharpnessOf(line, this.limits, { variance, tStarS: sitesS[at] });
        return share / (variance / sharpness + spreadDecades ** 2);
      }),
    );
    return totalOf(informations).map((information) => Math.log(information) / 2);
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

/** Takes the mean under a Gaussian about each node. */
function blurring(count: number, spreadDecades: number): (values: readonly number[]) => number[] {
  const kernel = new Float64Array(count);
  for (let gap = 0; gap < count; gap++)
    kernel[gap] = Math.exp(-(((gap * NODE_DECADES) / spreadDecades) ** 2) / 2);
  const weights = convolved(new Array<number>(count).fill(1), kernel);
  return (values) => convolved(values, kernel).map((total, at) => total / weights[at]);
}

/** `kernel` is one half of a symmetric one. */
function convolved(values: readonly number[], kernel: Float64Array): number[] {
  const totals: number[] = [];
  for (let centre = 0; centre < values.length; centre++) {
    let total = 0;
    for (let node = 0; node < centre; node++) total += kernel[centre - node] * values[node];
    for (let node = centre; node < values.length; node++)
      total += kernel[node - centre] * values[node];
    totals.push(total);
  }
  return totals;
}

function momentsOf(values: readonly number[], weights: readonly number[]): Expected {
  const total = sum(weights);
  const mean = sum(values.map((value, at) => value * weights[at])) / total;
  const squares = sum(values.map((value, at) => (value - mean) ** 2 * weights[at]));
  return { mean, deviation: Math.sqrt(squares / total) };
}
