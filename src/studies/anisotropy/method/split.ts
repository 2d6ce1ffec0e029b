import type { Band } from '#campaign/event-records/method/band';
import { highestHzOf } from '#campaign/records/method/paper-check';
import { InputError, type Problem } from '#core/problem';
import { clamp } from '#core/statistics';
import { aspectRatio, type AspectRatio } from './aspect-ratio';
import { axialDeg, axialGapDeg } from './axial';
import { findConsensus, rivalRatio } from './consensus';
import { ellipseOf, fastAndSlow, type Split } from './correction';
import { crossSpectrum, type CrossSpectrum } from './cross-spectrum';
import { judge, type Evidence, type Verdict } from './grade';
import {
  confidenceOf,
  correlationPeakS,
  rotationCorrelation,
  smallestEigenvalue,
} from './grid-search';
import { LaggedSums, type Surfaces } from './lagged-sums';
import { problems } from './messages';
import { endS, filterMotion, motionFaults, type Motion, type Window } from './motion';
import { amplitudeRatio, dominantPeriodS, levelRatio, riseS } from './s-wave';
import type { SplitSettings } from './settings';
import { isSameSplit, nearbyWindows, trialWindows, type Trial } from './windows';

/** A null has a polarization, but no fast direction or delay. */
export type Splitting = Verdict &
  Readonly<{
    fastDeg: number | null;
    fastErrorDeg: number | null;
    delayS: number | null;
    delayErrorS: number | null;
    /** Of the S wave before it split. */
    polarizationDeg: number;
    methods: Readonly<{
      eigenvalue: Split;
      rotationCorrelation: Split;
      /** Its direction is the eigenvalue method's. Null where the traces are not coherent. */
      crossSpectrum: (Split & { coherence: number }) | null;
      aspectRatio: Pick<Split, 'fastDeg'> | null;
    }>;
    /** What was used, whether given or chosen. */
    window: Window;
    band: Band;
    maxDelayS: number;
    periodS: number;
    evidence: Evidence;
  }>;

/** What the pictures of the methods need. */
export type Workings = Readonly<{
  filtered: Motion;
  surfaces: Surfaces;
  /** The minor eigenvalue that bounds the 95% region. */
  level: number;
  trials: Trial[];
  phase: CrossSpectrum | null;
  aspect: AspectRatio | null;
}>;

/** An automatic band, in multiples of the dominant frequency. */
const [BAND_BELOW, BAND_ABOVE] = [0.25, 3];
const WIDE_LOW_HZ = 0.5;
const USABLE_NYQUIST = 0.9;
/** An automatic search runs to this many periods, within these limits. */
const [DELAY_PERIODS, LEAST_MAX_DELAY_S, MOST_MAX_DELAY_S] = [1.5, 0.25, 1];

/** All four methods on one record, and their verdict. The answer is the eigenvalue method's. */
export function measureSplitting(
  motion: Motion,
  settings: SplitSettings,
): { result: Splitting; workings: Workings } {
  const passed = (band: Band): Motion =>
    filterMotion(motion, {
      ...band,
      order: settings.filterOrder,
      isZeroPhase: settings.isZeroPhase,
    });
  const band = settings.band ?? automaticBand(motion);
  const filtered = passed(band);
  const periodS = dominantPeriodS(filtered);
  const maxDelayS =
    settings.maxDelayS ?? clamp(DELAY_PERIODS * periodS, LEAST_MAX_DELAY_S, MOST_MAX_DELAY_S);
  if (maxDelayS * motion.samplingRateHz < 1) throw new InputError(problems.delayBelowSample);

  const windows = settings.window
    ? nearbyWindows(filtered, settings.window, periodS, maxDelayS)
    : trialWindows(filtered, periodS, maxDelayS);
  const span = {
    fromS: Math.min(...windows.map(({ fromS }) => fromS)),
    toS: Math.max(...windows.map(({ toS }) => toS)),
  };
  const read = { fromS: span.fromS - maxDelayS, toS: span.toS + maxDelayS };
  const [fault] = motionFaults(
    motion,
    read,
    ['band', 'unsure', 'padding', 'clipping'],
    band.highHz,
  );
  if (fault) throw new InputError(fault);
  const [sums, ...otherSums] = [filtered, ...otherBands(band, periodS, motion).map(passed)].map(
    (each) => new LaggedSums(each, span, maxDelayS),
  );
  const consensus = findConsensus(sums, otherSums, windows, periodS);
  const { trials } = consensus;
  const window = settings.window ?? consensus.window;
  const surfaces = sums.surfaces(window);
  const best = smallestEigenvalue(
    surfaces,
    settings.window ? undefined : (split) => isSameSplit(split, consensus.split, periodS),
  );
  const rotated = rotationCorrelation(surfaces);
  const corrected = fastAndSlow(filtered, best, window);
  const { level, fastErrorDeg, delayErrorS } = confidenceOf(surfaces, best, corrected);
  const phase = crossSpectrum(
    filtered,
    best.fastDeg,
    correlationPeakS(surfaces, best.fastDeg),
    window,
    periodS,
    settings.phaseLengths,
  );
  const onsetS = riseS(
    filtered,
    periodS,
    { fromS: Math.max(window.fromS, -periodS), toS: window.toS },
    0.3,
  );
  const aspect = aspectRatio(filtered, {
    fromS: onsetS,
    toS: onsetS + best.delayS + 1 / motion.samplingRateHz,
  });

  const after = ellipseOf(corrected.fast, corrected.slow);
  const horizontals = fastAndSlow(filtered, { fastDeg: 0, delayS: 0 }, window);
  const before = ellipseOf(horizontals.fast, horizontals.slow);
  const shareOf = (splits: readonly Split[]): number =>
    splits.filter((split) => isSameSplit(split, best, periodS)).length / splits.length;
  const phaseGapS = phase ? Math.abs(phase.best.delayS - best.delayS) : 0.1 * periodS;
  const evidence = {
    snr: amplitudeRatio(
      filtered,
      { fromS: 0, toS: window.toS },
      { fromS: -periodS / 2 - window.toS - 1, toS: -periodS / 2 },
    ),
    levelRatio: levelRatio(filtered, { fromS: -2 * periodS - 1, toS: -2 * periodS }),
    stableShare: shareOf(trials),
    bandShare: shareOf(consensus.inOtherBands),
    fastErrorDeg,
    methodGapDeg: axialGapDeg(rotated.fastDeg, best.fastDeg),
    methodGapPeriods: Math.max(Math.abs(rotated.delayS - best.delayS), phaseGapS) / periodS,
    correlation: after.correlation,
    rivalRatio: rivalRatio(consensus, best, periodS),
    delayShare: best.delayS / maxDelayS,
    ellipticityBefore: before.minor / before.major,
    ellipticityAfter: after.minor / after.major,
    offAxisDeg: Math.min(axialGapDeg(after.angleDeg, 0), axialGapDeg(after.angleDeg, 90)),
  };
  const verdict = judge(evidence);
  const doubts = [...recordDoubts(motion, read, periodS, maxDelayS), ...verdict.doubts];
  if (band.highHz >= motion.samplingRateHz / 2) doubts.push(problems.bandOpenAbove);
  const answer = verdict.isNull
    ? { fastDeg: null, fastErrorDeg: null, delayS: null, delayErrorS: null }
    : { fastDeg: best.fastDeg, fastErrorDeg, delayS: best.delayS, delayErrorS };
  const methods = {
    rotationCorrelation: splitOf(rotated),
    crossSpectrum: phase && {
      fastDeg: best.fastDeg,
      delayS: phase.best.delayS,
      coherence: phase.best.coherence,
    },
    eigenvalue: splitOf(best),
    aspectRatio: aspect && { fastDeg: aspect.fastDeg },
  };
  const polarizationDeg = verdict.isNull
    ? before.angleDeg
    : axialDeg(best.fastDeg + after.angleDeg);
  return {
    result: {
      ...answer,
      ...verdict,
      doubts,
      polarizationDeg,
      methods,
      window,
      band,
      maxDelayS,
      periodS,
      evidence,
    },
    workings: { filtered, surfaces, level, trials, phase, aspect },
  };
}

/** What has kept the windows from their full length, or lies in the noise that S is compared with. */
function recordDoubts(motion: Motion, read: Window, periodS: number, maxDelayS: number): Problem[] {
  const wanted = {
    fromS: Math.min(read.fromS, -maxDelayS - 2 * periodS),
    toS: Math.min(read.toS + periodS, endS(motion) + periodS),
  };
  const noise = { fromS: -periodS / 2 - read.toS - 1, toS: read.fromS };
  return [...motionFaults(motion, wanted, ['gap']), ...motionFaults(motion, noise, ['padding'])];
}

function splitOf({ fastDeg, delayS }: Split): Split {
  return { fastDeg, delayS };
}

function automaticBand(motion: Motion): Band {
  const frequencyHz = 1 / dominantPeriodS(filterMotion(motion, { lowHz: WIDE_LOW_HZ, order: 2 }));
  const highHz = Math.min(BAND_ABOVE * frequencyHz, (USABLE_NYQUIST * motion.samplingRateHz) / 2);
  const paperHz = Math.min(...(motion.recorded?.channels.flat().map(highestHzOf) ?? []));
  return {
    lowHz: Number((BAND_BELOW * frequencyHz).toPrecision(2)),
    // Paper narrows the band, but not to below the wave itself, which is then refused.
    highHz: Math.min(Number(highHz.toPrecision(2)), Math.max(paperHz, frequencyHz)),
  };
}

/** The band's lower and upper parts, each holding the dominant frequency. */
function otherBands({ lowHz, highHz }: Band, periodS: number, { samplingRateHz }: Motion): Band[] {
  const topHz = Math.min(highHz, (USABLE_NYQUIST * samplingRateHz) / 2);
  const dominantHz = clamp(1 / periodS, lowHz, topHz);
  return [
    { lowHz, highHz: 1.2 * dominantHz },
    { lowHz: dominantHz / 1.2, highHz },
  ];
}
