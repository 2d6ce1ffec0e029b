import { groupBy } from '#core/lists';
import { median, sum } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { STRONG, type Sign, type Witness } from './witness';

const USUAL_VP_VS = 1.73;
/** The chances that a station shows both phases, P alone, S alone, and neither. */
const SHOWN = { both: 0.4, P: 0.15, S: 0.15, neither: 0.3 };
/** The chance that a true S lies anywhere after P, as at a station whose clock is wrong. */
const OFF_THE_LINE = 0.01;
/** The scatter of the log of travel times across a network. */
const NETWORK_SCATTER = 0.55;
/** The scatter of P about a time that was computed from a rough hypocentre. */
const [MODEL_SCATTER_S, MODEL_SHARE] = [0.4, 0.12];
/** The share of stations that lie far from the rest. */
const OUTLYING = 0.03;
/** The travel time of a local earthquake's P, with nothing to go by. */
const LOCAL_S = 5;
const [SHORTEST_S_MINUS_P_S, LONGEST_S_MINUS_P_S] = [0.3, 45];
/** So many of each sensor's best onsets are paired to suggest origin times. */
const LEADING_ONSETS = 5;
const MOST_STRONGER = 12;
const [FEWEST_AGREEING, AGREEING_ODDS] = [3, 3];
/** Onsets this near, and more so with distance, are not rivals. */
const SAME_ONSET_S = 0.4;
/** An onset is picked if it is that phase with this probability. */
const SURE = 0.92;
/** A strong P is in doubt only for having a rival, and the likelier will do. */
const SURE_IF_STRONG = 0.5;

/** What is known of the earthquake that is wanted: its origin time, or else its first arrival. */
export type Expected = Readonly<{
  timeUs: TimeUs;
  /** One standard deviation of an origin time. Null for an arrival. */
  spreadS: number | null;
  /** Of P, by station, where the event is located. */
  travelS?: Readonly<Record<string, number>>;
  /** Stations whose clocks are not trusted, so that their times tell nothing. */
  unclocked?: readonly string[];
}>;

/** An origin time, and the usual travel time of P from it. */
export type Consensus = Readonly<{ originUs: TimeUs; usualS: number }>;

/** One way to read a sensor's record. */
type Option = Readonly<{ P?: Sign; S?: Sign; odds: number }>;

/** Where S is due by Wadati's relation, after the origin, and one standard deviation of that. */
export function expectedS(travelS: number): { dueS: number; spreadS: number } {
  return { dueS: USUAL_VP_VS * travelS, spreadS: 0.15 + 0.06 * Math.max(0, travelS) };
}

/**
 * The origin that the most and the strongest onsets bear out, among those that pairs of P and S
 * suggest. Null if few stations agree on it, unless it was expected.
 */
export function findConsensus(
  witnesses: readonly Witness[],
  expected?: Expected,
): Consensus | null {
  const stations = [...groupBy(witnesses, ({ station }) => station).values()];
  const oddsAt = (trial: Consensus): number[] =>
    stations.map((own) =>
      Math.max(...own.map((one) => sum(optionsOf(one, trial, expected).map(({ odds }) => odds)))),
    );
  const best = (trials: readonly Consensus[]): Consensus | undefined => {
    const supports = trials.map(
      (trial) => sum(oddsAt(trial).map(Math.log)) - surprise(trial, expected),
    );
    return trials[supports.indexOf(Math.max(...supports))];
  };
  const suggested = witnesses.flatMap((one) => trialsOf(one, expected));
  const rough = best(suggested) ?? (expected && assumed(expected));
  if (!rough) return null;
  const found = best(
    [-2, -1, 0, 1, 2].flatMap((step) =>
      [0.7, 1, 1.4, 2].map((factor) => ({
        originUs: addSeconds(rough.originUs, step * expectedS(rough.usualS).spreadS),
        usualS: factor * rough.usualS,
      })),
    ),
  )!;
  return expected || oddsAt(found).filter((odds) => odds > AGREEING_ODDS).length >= FEWEST_AGREEING
    ? found
    : null;
}

/**
 * The witnesses without the onsets of earthquakes that are stronger than the expected one. Where
 * nothing says how long its waves take, those could pass for its own from afar.
 */
export function withoutStronger(witnesses: readonly Witness[], expected: Expected): Witness[] {
  let left = [...witnesses];
  for (let count = 0; count < MOST_STRONGER; count++) {
    const other = findConsensus(left);
    if (!other || surprise(other, expected) < Infinity) break;
    left = left.map((witness) => {
      const { P, S } = likeliest(optionsOf(witness, other));
      const [fromS, toS] = [(P ?? S)?.atS ?? NaN, (S ?? P)?.atS ?? NaN];
      const isFree = ({ atS }: Sign): boolean =>
        !(atS > fromS - SAME_ONSET_S && atS < toS + 2 * SAME_ONSET_S);
      return { ...witness, P: witness.P.filter(isFree), S: witness.S.filter(isFree) };
    });
  }
  return left;
}

/** The sensor's P and S of that earthquake, each if it is sure enough. */
export function readingOf(
  witness: Witness,
  consensus: Consensus,
  expected?: Expected,
): { P?: Sign; S?: Sign } {
  const options = optionsOf(witness, consensus, expected);
  const total = sum(options.map(({ odds }) => odds));
  const best = likeliest(options);
  const ifSure = (phase: 'P' | 'S'): Sign | undefined => {
    const sign = best[phase];
    if (!sign) return undefined;
    const withinS =
      SAME_ONSET_S + 0.03 * (sign.atS - secondsBetween(witness.startUs, consensus.originUs));
    const alike = options.filter((one) => Math.abs((one[phase]?.atS ?? NaN) - sign.atS) < withinS);
    const sure = phase === 'P' && sign.strength >= STRONG ? SURE_IF_STRONG : SURE;
    return sum(alike.map(({ odds }) => odds)) >= sure * total ? sign : undefined;
  };
  return { P: ifSure('P'), S: ifSure('S') };
}

/** Where no pair of P and S bears the expected earthquake out. */
function assumed({ timeUs, spreadS }: Expected): Consensus {
  return { originUs: addSeconds(timeUs, spreadS === null ? -0.75 * LOCAL_S : 0), usualS: LOCAL_S };
}

function trialsOf({ startUs, P, S }: Witness, expected?: Expected): Consensus[] {
  const count = expected ? Infinity : LEADING_ONSETS;
  const pairs = P.slice(0, count).flatMap((p) =>
    S.slice(0, count).flatMap((s) => {
      if (s.atS < p.atS + SHORTEST_S_MINUS_P_S || s.atS > p.atS + LONGEST_S_MINUS_P_S) return [];
      const usualS = (s.atS - p.atS) / (USUAL_VP_VS - 1);
      const trial = { originUs: addSeconds(startUs, p.atS - usualS), usualS };
      return surprise(trial, expected) < Infinity ? { ...trial, odds: p.odds * s.odds } : [];
    }),
  );
  return pairs.sort((one, other) => other.odds - one.odds).slice(0, LEADING_ONSETS);
}

/** What a trial loses for differing from the expected earthquake. No strength makes up for another. */
function surprise({ originUs, usualS }: Consensus, expected?: Expected): number {
  if (!expected) return 0;
  const leadS = secondsBetween(originUs, expected.timeUs);
  // Wadati's line may miss the origin by a share of the travel time, where Vp/Vs is not the usual.
  const computedS = Object.values(expected.travelS ?? {});
  const slackS = 0.07 * (computedS.length > 0 ? median(computedS) : usualS);
  // The first arrival takes somewhat less than the usual time.
  const deviations =
    expected.spreadS === null
      ? (Math.log(leadS / usualS) + 0.3) / 0.35
      : leadS / Math.hypot(expected.spreadS, slackS);
  return Math.abs(deviations) <= 2.5 ? deviations ** 2 / 2 + 2 * Math.log(usualS) : Infinity;
}

function optionsOf(
  witness: Witness,
  { originUs, usualS }: Consensus,
  expected?: Expected,
): Option[] {
  const originS = secondsBetween(witness.startUs, originUs);
  const computedS = expected?.travelS?.[witness.station];
  /** The probability of P at that travel time, per second. */
  const density = (travelS: number): number => {
    if (travelS <= 0) return 0;
    if (expected && computedS !== undefined) {
      const lateS = travelS - computedS - secondsBetween(originUs, expected.timeUs);
      return normal(lateS, MODEL_SCATTER_S + MODEL_SHARE * computedS);
    }
    const offset = Math.log(travelS / usualS);
    const outlying = expected ? 0 : OUTLYING * normal(offset, 2 * NETWORK_SCATTER);
    return (normal(offset, NETWORK_SCATTER) + outlying) / travelS;
  };
  const options: Option[] = [{ odds: SHOWN.neither }];
  for (const S of witness.S) {
    const odds = (SHOWN.S * S.odds * density((S.atS - originS) / USUAL_VP_VS)) / USUAL_VP_VS;
    if (odds > 1e-3) options.push({ S, odds });
  }
  for (const P of witness.P) {
    const travelS = P.atS - originS;
    const odds = P.odds * density(travelS);
    if (odds < 1e-3) continue;
    options.push({ P, odds: SHOWN.P * odds });
    const { dueS, spreadS } = expectedS(travelS);
    for (const S of witness.S) {
      const lateS = S.atS - originS - dueS;
      if (S.atS < P.atS + SHORTEST_S_MINUS_P_S || lateS > travelS + 1) continue;
      const fit =
        normal(lateS, spreadS) + ((expected ? 0.1 : 1) * OFF_THE_LINE) / (2 * travelS + 1);
      options.push({ P, S, odds: SHOWN.both * odds * S.odds * fit });
    }
  }
  return options;
}

function likeliest(options: readonly Option[]): Option {
  return options.reduce((one, other) => (other.odds > one.odds ? other : one));
}

function normal(offset: number, deviation: number): number {
  return Math.exp(-0.5 * (offset / deviation) ** 2) / (Math.sqrt(2 * Math.PI) * deviation);
}
