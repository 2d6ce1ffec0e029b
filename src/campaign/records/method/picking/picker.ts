import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { codesOf, traceEndUs, type Trace } from '#core/trace';
import { isPaper } from '../paper-check';
import type { RecordTrace } from '../window-check';
import {
  agreement,
  expectedS,
  findConsensus,
  scoreWithin,
  type Consensus,
  type Pair,
} from './agreement';
import { Bands } from './bands';
import { findCandidates } from './candidates';
import { pickDoubts, pickFault, tracesAt } from './doubts';
import { bySensor, motionOf, type Motion } from './motion';
import { refineP, type Onset, type POnset } from './p-onset';
import { SPicker } from './s-onset';

export type AutomaticPick = Reading & Readonly<{ signalToNoise: number }>;
export type Picked = Readonly<{ picks: AutomaticPick[]; warnings: Problem[] }>;

type Option = Pair & Readonly<{ p: POnset; s: Onset | null }>;
type Sensor = Readonly<{ motion: Motion; sPicker: SPicker; options: Option[] }>;

const MOST_OPTIONS = 6;
/** No agreement between stations makes up for a score this far below the best. */
const SCORE_RANGE = 6;
const LEAST_SIGNAL_TO_NOISE = 1.4;
/** The least ratios for weight codes 0, 1 and 2. S lies in P's coda, so it starts from 1. */
const WEIGHT_STEPS = { P: [10, 5, 3], S: [Infinity, 5, 2.5] };
const LONGEST_GAP_S = 30;
const S_AFTER_PEAK_S = 10;
/** Of P from a known origin: some 300 km. */
const LONGEST_TRAVEL_S = 45;

export function pickWithDoubts(traces: readonly RecordTrace[], originUs?: TimeUs): Picked {
  const picks = pickArrivals(traces, originUs);
  return { picks, warnings: pickDoubts(traces, picks) };
}

/**
 * P and S of one earthquake at each station, from the clearer of its sensors. It is the strongest
 * one that the stations agree on, or the one with the given origin time.
 */
export function pickArrivals(traces: readonly Trace[], originUs?: TimeUs): AutomaticPick[] {
  const sensors = bySensor(traces).flatMap((own) => readSensor(own) ?? []);
  const consensus =
    originUs === undefined
      ? findConsensus(sensors.map(({ options }) => options))
      : { originUs, longestS: LONGEST_TRAVEL_S };
  const settled = sensors.map((sensor) =>
    settle(sensor, consensus).map((pick) => checkedOnPaper(pick, traces)),
  );
  return [...groupBy(settled, ([{ station }]) => station).values()].flatMap((rivals) => {
    const clearest = (picks: AutomaticPick[]): AutomaticPick[] =>
      picks
        .sort(
          (one, other) =>
            Number(isUnused(one)) - Number(isUnused(other)) ||
            other.signalToNoise - one.signalToNoise,
        )
        .slice(0, 1);
    const [p] = clearest(rivals.map(([first]) => first));
    const sameOnset = rivals.filter(
      ([first]) => Math.abs(secondsBetween(first.timeUs, p.timeUs)) < 1,
    );
    const later = sameOnset.flatMap(([, s]) => (s && s.timeUs > p.timeUs ? [s] : []));
    return [p, ...clearest(later)];
  });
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

function readSensor(traces: readonly Trace[]): Sensor | null {
  const motion = motionOf(traces);
  if (!motion) return null;
  const bands = new Bands(motion);
  const sPicker = new SPicker(motion);
  const candidates = findCandidates(bands).slice(0, MOST_OPTIONS);
  const options = candidates
    .filter(({ score }) => score >= candidates[0].score - SCORE_RANGE)
    .flatMap(({ atS, peakS, score }) => {
      const p = refineP(bands, atS);
      if (p.signalToNoise < LEAST_SIGNAL_TO_NOISE) return [];
      const s = sPicker.find(p.atS, p.atS, peakS + S_AFTER_PEAK_S);
      const sUs = s && addSeconds(motion.startUs, s.atS);
      return [{ p, s, score, pUs: addSeconds(motion.startUs, p.atS), sUs }];
    });
  return options.length > 0 ? { motion, sPicker, options } : null;
}

/** P, and S if there is one. An S far off the Wadati line is sought again where it is due. */
function settle(
  { motion, sPicker, options }: Sensor,
  consensus: Consensus | null,
): AutomaticPick[] {
  const scores = options.map((option) => scoreWithin(option, consensus));
  const best = options[scores.indexOf(Math.max(...scores))];
  let { s } = best;
  if (consensus && Math.max(...scores) > best.score && agreement(best, consensus.originUs) < 0.1) {
    const { sUs, toleranceS } = expectedS(consensus.originUs, best.pUs);
    const dueS = secondsBetween(motion.startUs, sUs);
    s = sPicker.find(best.p.atS, dueS - 1.5 * toleranceS, dueS + 2 * toleranceS) ?? s;
  }
  const { vertical, horizontals } = motion;
  const toPick = (phase: 'P' | 'S', { atS, ...rest }: POnset, { id }: Trace): AutomaticPick => ({
    station: codesOf(id).station,
    phase,
    timeUs: addSeconds(motion.startUs, atS),
    weightCode:
      phase === 'S' && horizontals.length === 0
        ? 3
        : WEIGHT_STEPS[phase].filter((least) => rest.signalToNoise < least).length,
    source: 'automatic',
    channel: id,
    ...rest,
  });
  const first = toPick('P', best.p, vertical ?? horizontals[0]);
  return s ? [first, toPick('S', s, horizontals[0] ?? vertical)] : [first];
}
