import { InputError } from '#core/problem';
import { axialGapDeg } from './axial';
import type { Split } from './correction';
import { problems } from './messages';
import { endS, type Motion, type Window } from './motion';
import { riseS } from './s-wave';

export type Trial = Window & Split;

/** Before the pick and the longest delay, so that no trial delay skips the slow wave's onset. */
const LEADS_PERIODS = [0.5, 2];
/** Ends run from this many periods after the S wave has risen, to that many or that long. */
const [FIRST_END_PERIODS, LAST_END_PERIODS, LEAST_LAST_END_S] = [1.25, 4, 0.7];
const END_COUNT = 12;
const SEARCH_PERIODS = 4;
const LEAST_SAMPLES = 6;
const [SAME_DEG, SAME_PERIODS] = [12, 0.1];

/** Windows about the S pick, scaled to the dominant period. */
export function trialWindows(motion: Motion, periodS: number, maxDelayS: number): Window[] {
  const risenS = riseS(motion, periodS, { fromS: 0, toS: SEARCH_PERIODS * periodS }, 0.6);
  const starts = LEADS_PERIODS.map((periods) =>
    Math.max(motion.startS, -maxDelayS - periods * periodS),
  );
  const firstS = FIRST_END_PERIODS * periodS;
  const stepS = (Math.max(LAST_END_PERIODS * periodS, LEAST_LAST_END_S) - firstS) / (END_COUNT - 1);
  const ends = Array.from(
    { length: END_COUNT },
    (_, index) => risenS + firstS + index * stepS,
  ).filter((toS) => toS + maxDelayS <= endS(motion));
  if (ends.length === 0) throw new InputError(problems.recordTooShort);
  return starts.flatMap((fromS) => ends.map((toS) => ({ fromS, toS })));
}

/** The analyst's window, then the same with each edge moved by half a period, to test it. */
export function nearbyWindows(
  motion: Motion,
  window: Window,
  periodS: number,
  maxDelayS: number,
): Window[] {
  const fits = ({ fromS, toS }: Window): boolean =>
    fromS >= motion.startS && toS + maxDelayS <= endS(motion);
  const isLong = ({ fromS, toS }: Window): boolean =>
    (toS - fromS) * motion.samplingRateHz >= LEAST_SAMPLES;
  if (!fits(window)) throw new InputError(problems.windowOutsideRecord);
  if (!isLong(window)) throw new InputError(problems.windowTooShort(LEAST_SAMPLES));
  return [0, -0.5, -1]
    .flatMap((early) =>
      [0, -0.5, 0.5, 1].map((late) => ({
        fromS: window.fromS + early * periodS,
        toS: window.toS + late * periodS,
      })),
    )
    .filter((each) => fits(each) && isLong(each));
}

export function isSameSplit(one: Split, other: Split, periodS: number): boolean {
  return (
    axialGapDeg(one.fastDeg, other.fastDeg) <= SAME_DEG &&
    Math.abs(one.delayS - other.delayS) <= SAME_PERIODS * periodS
  );
}
