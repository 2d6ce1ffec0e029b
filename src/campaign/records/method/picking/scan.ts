import { ALL_TIME } from '#core/paper';
import { spansWithin, type TimeSpan } from '#core/spans';
import { addSeconds } from '#core/time';
import { codesOf, type Trace } from '#core/trace';
import { isPaper } from '../paper-check';
import { pickFault } from './doubts';
import type { LoosePick, Watch } from './loose-pick';
import { stretchesOf } from './motion';
import { onsetsOf, type Onsets } from './onsets';
import { timeP, timeS, type Onset } from './timing';

/** Filters and the long average have settled after this much record. */
export const SCAN_MARGIN_S = 30;

/** The weakest onset that is picked with nothing else to go by. */
const LEAST_STRENGTH = 3.5;
/** An onset of this strength scores one half. */
const MIDDLE_STRENGTH = 6;
/** Peaks on the vertical and on the horizontals that are this near are one onset. */
const SAME_ONSET_S = 0.2;
/** The phase is sure if the onset is this many times stronger on its own components. */
const SURE_RATIO = 1.4;

export type Scan = Readonly<{ picks: LoosePick[]; watches: Watch[] }>;

/** Every P-like and S-like onset in one sensor's traces, in order of time. */
export function scanSensor(traces: readonly Trace[], span: TimeSpan = ALL_TIME): Scan {
  const scans = stretchesOf(traces).map((motion) => scanOnsets(onsetsOf(motion), span));
  return {
    picks: scans.flatMap(({ picks }) => picks),
    watches: scans.flatMap(({ watches }) => watches),
  };
}

export function scanOnsets(onsets: Onsets, span: TimeSpan = ALL_TIME): Scan {
  const { motion, P, S } = onsets;
  const picks: LoosePick[] = [];
  for (const phase of P === S ? (['P'] as const) : (['P', 'S'] as const)) {
    const [own, other] = phase === 'P' ? [P, S] : [S, P];
    for (const { atS, strength } of own.peaks(LEAST_STRENGTH)) {
      const rival = other.near(atS, SAME_ONSET_S);
      if (rival > strength) continue;
      const pick = loosePick(
        onsets,
        phase,
        phase === 'P' ? timeP(own, atS) : timeS(own, atS),
        strength,
      );
      if (!pick || pick.timeUs < span.fromUs || pick.timeUs >= span.toUs) continue;
      picks.push(strength < SURE_RATIO * rival ? { ...pick, isPhaseUnsure: true } : pick);
    }
  }
  const { station } = codesOf(P.traces[0].id);
  const running = { fromUs: motion.startUs, toUs: addSeconds(motion.startUs, motion.lengthS) };
  return {
    picks: picks.sort((one, other) => one.timeUs - other.timeUs),
    watches: spansWithin([running], span).map((part) => ({ station, ...part })),
  };
}

/** Null at an unsure stretch of a tracing, where the onset may be the tracer's. */
export function loosePick(
  onsets: Onsets,
  phase: 'P' | 'S',
  { atS, polarity }: Onset,
  strength: number,
): LoosePick | null {
  const { traces } = onsets[phase];
  const channel = traces[0].id;
  const timeUs = addSeconds(onsets.motion.startUs, atS);
  const score = strength ** 2 / (strength ** 2 + MIDDLE_STRENGTH ** 2);
  const pick = {
    station: codesOf(channel).station,
    phase,
    timeUs,
    score,
    channel,
    ...(polarity && { polarity }),
  };
  if (!isPaper(traces)) return pick;
  return pickFault(pick, traces) ? null : { ...pick, isPaper: true };
}
