import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { cutTrace } from '#core/signal/cut';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { codesOf, traceEndUs, type Trace } from '#core/trace';
import { isPaper } from '../paper-check';
import type { RecordTrace } from '../window-check';
import {
  expectedS,
  findConsensus,
  readingOf,
  withoutStronger,
  type Consensus,
  type Expected,
} from './agreement';
import { Bands } from './bands';
import { findCandidates } from './candidates';
import { pickDoubts, pickFault, tracesAt } from './doubts';
import { bySensor, motionOf, stretchesOf, type Motion } from './motion';
import { onsetsOf } from './onsets';
import { SPicker } from './s-onset';
import { timeP, timeS, type Onset } from './timing';
import { STRONG, witnessOf, type Witness } from './witness';

export type AutomaticPick = Reading & Readonly<{ signalToNoise: number }>;
export type Picked = Readonly<{ picks: AutomaticPick[]; warnings: Problem[] }>;

type Pair = Readonly<{ P?: Onset | null; S?: Onset | null }>;

const LEAST_SIGNAL_TO_NOISE = 1.4;
/** A station that agrees with no other is still picked if its own P is this clear. */
const LONE_SIGNAL_TO_NOISE = 10;
/** The least ratios for weight codes 0, 1 and 2. S lies in P's coda, so it starts from 1. */
const WEIGHT_STEPS = { P: [10, 5, 3], S: [Infinity, 5, 2.5] };
/** With no other station to go by, P is sought this long before the rise that it leads to. */
const EMERGENT_S = 2;
const LONGEST_GAP_S = 30;
const S_AFTER_PEAK_S = 10;
/** What is read around an expected earthquake: S from some 400 km. */
const [BEFORE_EXPECTED_S, AFTER_EXPECTED_S] = [60, 120];

export function pickWithDoubts(traces: readonly RecordTrace[], expected?: Expected): Picked {
  const picks = pickArrivals(traces, expected);
  return { picks, warnings: pickDoubts(traces, picks) };
}

/**
 * P and S of one earthquake at each station, from the clearer of its sensors. It is the one that is
 * expected, or else the strongest that the stations agree on.
 */
export function pickArrivals(traces: readonly Trace[], expected?: Expected): AutomaticPick[] {
  const isUnclocked = ({ id }: Trace) => expected?.unclocked?.includes(codesOf(id).station);
  const motions = bySensor(traces.filter((trace) => !isUnclocked(trace))).flatMap((own) =>
    expected ? stretchesOf(around(own, expected.timeUs)) : (motionOf(own) ?? []),
  );
  const all = motions.map((motion) => witnessOf(stationOf(motion), onsetsOf(motion)));
  const isPlaced = Object.keys(expected?.travelS ?? {}).length > 0;
  const witnesses = expected && !isPlaced ? withoutStronger(all, expected) : all;
  const consensus = findConsensus(witnesses, expected);
  const together = motions.map((motion, at) => {
    const agreed = consensus && readAgreed(motion, witnesses[at], consensus, expected);
    const isSettled = agreed && (agreed.P || expected);
    return picksOf(motion, isSettled ? agreed : completed(agreed, readAlone(motion)));
  });
  const apart = bySensor(traces.filter(isUnclocked))
    .flatMap((own) => motionOf(own) ?? [])
    .map((motion) => picksOf(motion, readAlone(motion)));
  const picked = [...together, ...apart]
    .filter(({ length }) => length > 0)
    .map((picks) => picks.map((pick) => checkedOnPaper(pick, traces)));
  return [...groupBy(picked, ([{ station }]) => station).values()].flatMap(clearestOf);
}

/** Sets of traces that overlap in time, each taken to hold one earthquake. */
export function byEarthquake(traces: readonly Trace[]): Trace[][] {
  const sets: Trace[][] = [];
  let lastUs = -Infinity;
  for (const trace of [...traces].sort((one, other) => one.startUs - other.startUs)) {
    if (secondsBetween(lastUs, trace.startUs) > LONGEST_GAP_S) sets.push([]);
    sets[sets.length - 1].push(trace);
    lastUs = Math.max(lastUs, traceEndUs(trace));
  }
  return sets;
}

/** A pick at an unsure stretch of a tracing is listed, but not used. */
function checkedOnPaper(pick: AutomaticPick, traces: readonly Trace[]): AutomaticPick {
  if (!isPaper(tracesAt(pick, traces))) return pick;
  const weightCode = pickFault(pick, traces) ? UNUSED_WEIGHT_CODE : pick.weightCode;
  return { ...pick, weightCode, isPaper: true };
}

function isUnused({ weightCode }: Reading): boolean {
  return weightCode === UNUSED_WEIGHT_CODE;
}

function stationOf({ vertical, horizontals }: Motion): string {
  return codesOf((vertical ?? horizontals[0]).id).station;
}

function around(traces: readonly Trace[], timeUs: TimeUs): Trace[] {
  const [fromUs, toUs] = [-BEFORE_EXPECTED_S, AFTER_EXPECTED_S].map((s) => addSeconds(timeUs, s));
  return traces.flatMap((trace) => cutTrace(trace, fromUs, toUs) ?? []);
}

/** The strongest earthquake on one sensor, with nothing else to go by. */
function readAlone(motion: Motion): Pair {
  const bands = new Bands(motion);
  for (const { atS, peakS } of findCandidates(bands)) {
    const P = timeP(bands, atS, EMERGENT_S);
    if (P.signalToNoise >= LEAST_SIGNAL_TO_NOISE)
      return { P, S: new SPicker(motion).find(P.atS, P.atS, peakS + S_AFTER_PEAK_S) };
  }
  return {};
}

/** A clear earthquake is picked even where its P is not that of the others, unless they show its S elsewhere. */
function completed(agreed: Pair | null, alone: Pair): Pair {
  if (!agreed) return alone;
  if (!alone.P || !alone.S) return agreed;
  if (agreed.S)
    return Math.abs(agreed.S.atS - alone.S.atS) < 1 && alone.P.signalToNoise > 3 ? alone : agreed;
  return alone.P.signalToNoise >= LONE_SIGNAL_TO_NOISE ? alone : agreed;
}

function readAgreed(
  motion: Motion,
  witness: Witness,
  consensus: Consensus,
  expected?: Expected,
): Pair {
  const { P: p, S: s } = readingOf(witness, consensus, expected);
  const P = p && timeP(p.on, p.atS);
  if (!P || p.strength < STRONG) return { P, S: s && timeS(s.on, s.atS, P && P.atS + 0.2) };
  // After a strong P, S is the burst that stands out of its coda, and not just out of the noise.
  const originS = secondsBetween(motion.startUs, consensus.originUs);
  const { dueS, spreadS } = expectedS(P.atS - originS);
  const nearS = s && Math.abs(s.atS - originS - dueS) > 3 * spreadS ? s.atS : originS + dueS;
  return { P, S: new SPicker(motion).find(P.atS, nearS - 2 * spreadS, nearS + 3 * spreadS) };
}

function picksOf({ startUs, vertical, horizontals }: Motion, pair: Pair): AutomaticPick[] {
  return (['P', 'S'] as const).flatMap((phase) => {
    if (!pair[phase]) return [];
    const { atS, ...rest } = pair[phase];
    const { id } = phase === 'P' ? (vertical ?? horizontals[0]) : (horizontals[0] ?? vertical);
    const weightCode =
      phase === 'S' && horizontals.length === 0
        ? 3
        : WEIGHT_STEPS[phase].filter((least) => rest.signalToNoise < least).length;
    const [station, timeUs] = [codesOf(id).station, addSeconds(startUs, atS)];
    return { station, phase, timeUs, weightCode, source: 'automatic', channel: id, ...rest };
  });
}

/** The clearest P of a station's sensors, and the clearest S of those that saw no other P. */
function clearestOf(rivals: readonly AutomaticPick[][]): AutomaticPick[] {
  const clearest = (among: readonly AutomaticPick[][], wanted: 'P' | 'S'): AutomaticPick[] =>
    among
      .flat()
      .filter(({ phase }) => phase === wanted)
      .sort(
        (one, other) =>
          Number(isUnused(one)) - Number(isUnused(other)) ||
          other.signalToNoise - one.signalToNoise,
      );
  const [p] = clearest(rivals, 'P');
  if (!p) return clearest(rivals, 'S').slice(0, 1);
  const alike = rivals.filter(
    ([{ phase, timeUs }]) => phase === 'S' || Math.abs(secondsBetween(timeUs, p.timeUs)) < 1,
  );
  return [p, ...clearest(alike, 'S').filter(({ timeUs }) => timeUs > p.timeUs)].slice(0, 2);
}
