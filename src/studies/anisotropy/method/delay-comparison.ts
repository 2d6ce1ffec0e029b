import { groupBy } from '#core/lists';
import { median } from '#core/statistics';
import { crossSpectrum, LONGEST_PERIODS, meanCoherence } from './cross-spectrum';
import { correlationPeakS } from './grid-search';
import { LaggedSums } from './lagged-sums';
import type { Motion, Window } from './motion';
import type { RecordChecks } from './record-checks';
import type { PhaseLengths } from './settings';
import type { Splitting } from './split';

export const DELAY_METHODS = ['correlation', 'wholePhase', 'slidingPhase'] as const;
export type DelayMethod = (typeof DELAY_METHODS)[number];

export type DelaysAlong = Readonly<{
  /** Of the aligned traces over the whole window, where their cross-spectrum is strong. */
  coherence: number;
  /** A phase delay is null where no window is coherent enough for a line. */
  delaysS: Record<DelayMethod, number | null>;
}>;

export type ComparedRecord = DelaysAlong &
  Readonly<{ eyeDelayS: number; snrClass: RecordChecks['snrClass'] }>;

export type Agreement = Readonly<{
  method: DelayMethod;
  /** Whether the records pass the rule of variance: class A. */
  isGood: boolean;
  records: number;
  measured: number;
  agreeing: number;
  medianRatio: number | null;
}>;

/** Our own limit: a delay of 50 ms is read by eye to a sample, which is a fifth of it at 100 Hz. */
export const AGREEING_SHARE = 0.2;

/** Each method's delay along one given direction, so that they differ in nothing but the method. */
export function delaysAlong(
  filtered: Motion,
  fastDeg: number,
  { window, maxDelayS, periodS }: Pick<Splitting, 'window' | 'maxDelayS' | 'periodS'>,
  lengths?: PhaseLengths,
): DelaysAlong {
  const peakS = (within: Window): number =>
    correlationPeakS(new LaggedSums(filtered, within, maxDelayS).surfaces(within), fastDeg, true);
  const phaseS = (roughS: number, within: Window, own?: PhaseLengths): number | null =>
    crossSpectrum(filtered, fastDeg, roughS, within, periodS, own)?.best.delayS ?? null;
  const correlation = peakS(window);
  const wholeS = window.toS - window.fromS;
  // Short windows keep to the S wave, or noise elsewhere would still choose the cycle for them.
  const fromS = Math.max(window.fromS, Math.min(-periodS / 2, window.toS - periodS));
  const longestS = lengths?.toS ?? LONGEST_PERIODS * periodS;
  const near = { fromS, toS: Math.min(window.toS, fromS + longestS) };
  return {
    coherence: meanCoherence(filtered, { fastDeg, delayS: correlation }, window),
    delaysS: {
      correlation,
      wholePhase: phaseS(correlation, window, { fromS: wholeS, toS: wholeS }),
      slidingPhase: phaseS(peakS(near), near, lengths),
    },
  };
}

export function ratioToEye(record: ComparedRecord, method: DelayMethod): number | null {
  const delayS = record.delaysS[method];
  return delayS === null ? null : delayS / record.eyeDelayS;
}

/** How each method agrees with the eye, for good records and then for noisy ones. */
export function agreements(records: readonly ComparedRecord[]): Agreement[] {
  const byGoodness = groupBy(records, ({ snrClass }) => snrClass === 'A');
  return [true, false].flatMap((isGood) => {
    const own = byGoodness.get(isGood);
    if (!own) return [];
    return DELAY_METHODS.map((method) => {
      const ratios = own.flatMap((record) => ratioToEye(record, method) ?? []);
      return {
        method,
        isGood,
        records: own.length,
        measured: ratios.length,
        agreeing: ratios.filter((ratio) => Math.abs(ratio - 1) <= AGREEING_SHARE).length,
        medianRatio: ratios.length > 0 ? median(ratios) : null,
      };
    });
  });
}
