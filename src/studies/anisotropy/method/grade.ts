import type { Quality } from '#core/origin';
import type { Problem } from '#core/problem';
import { problems } from './messages';

/** What a measurement is judged by. Differences of delay are in dominant periods. */
export type Evidence = Readonly<{
  /** RMS after S over that before; null where there is no noise to compare with. */
  snr: number | null;
  /** The fainter horizontal over the other, before S. A nearly dead one makes any wave linear. */
  levelRatio: number | null;
  /** The share of trial windows that give the same answer. */
  stableShare: number;
  /** The share of the other bands that do. */
  bandShare: number;
  fastErrorDeg: number;
  /** From rotation-correlation, and the larger of its and the cross-spectrum's delay. */
  methodGapDeg: number;
  methodGapPeriods: number;
  correlation: number;
  rivalRatio: number;
  /** The delay over the longest that was tried. */
  delayShare: number;
  /** Minor over major eigenvalue, before and after correction. */
  ellipticityBefore: number;
  ellipticityAfter: number;
  /** From the polarization to the nearer of the fast and slow axes. */
  offAxisDeg: number;
}>;

export type Verdict = Readonly<{ isNull: boolean; grade: Quality; doubts: Problem[] }>;

const GRADES = ['A', 'B', 'C', 'D'] as const;
const NULL_OFF_AXIS_DEG = 10;
/** Motion is linear below this ellipticity, and a correction must more than halve it to count. */
const [LINEAR, LEAST_GAIN] = [0.1, 0.5];

/** A figure where more is better, its least values for A, B and C, and the doubt that it raises. */
type Test = readonly [value: number, floors: readonly number[], doubt: Problem];

/** The grade is that of the worst test. */
export function judge(evidence: Evidence): Verdict {
  const { ellipticityBefore, ellipticityAfter, offAxisDeg } = evidence;
  const isUnimproved = ellipticityAfter > LEAST_GAIN * ellipticityBefore;
  const isNull = ellipticityBefore < LINEAR && (isUnimproved || offAxisDeg < NULL_OFF_AXIS_DEG);
  const signal: Test = [evidence.snr ?? Infinity, [6, 4.5, 1.5], problems.weakSignal];
  const tests: Test[] = isNull
    ? [
        signal,
        [-ellipticityBefore, [-0.02, -0.04, -LINEAR], problems.notLinear],
        [evidence.levelRatio ?? 1, [0.3, 0.3, 0.2], problems.faintHorizontal],
      ]
    : [
        signal,
        [evidence.stableShare, [0.85, 0.4, 0.2], problems.unstableWindows],
        [evidence.bandShare, [1, 0.5, 0], problems.unstableBands],
        [-evidence.fastErrorDeg, [-5, -9, -25], problems.wideRegion],
        [-evidence.methodGapDeg, [-10, -15, -30], problems.methodsDisagree],
        [-evidence.methodGapPeriods, [-0.08, -0.12, -0.3], problems.methodsDisagree],
        [Math.abs(evidence.correlation), [0.85, 0.75, 0.5], problems.poorCorrelation],
        [evidence.rivalRatio, [1.8, 1.25, 0.9], problems.skippedCycle],
        [-evidence.delayShare, [-0.8, -0.9, -0.97], problems.delayAtLimit],
        [offAxisDeg, [15, NULL_OFF_AXIS_DEG, 0], problems.nearNull],
      ];
  const ranks = tests.map(([value, floors]) => floors.filter((floor) => !(value >= floor)).length);
  const doubts = tests.filter((_, index) => ranks[index] >= 2).map(([, , doubt]) => doubt);
  return { isNull, grade: GRADES[Math.max(...ranks)], doubts: [...new Set(doubts)] };
}
