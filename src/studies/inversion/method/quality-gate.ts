import type { QualityGate } from '#core/inversion-settings';
import type { Problem } from '#core/problem';
import { quantile } from '#core/statistics';
import { problems } from './messages';

/** An error is null where its coordinate is held. */
export type Figures = Readonly<{
  rmsS: number | null;
  erhKm: number | null;
  erzKm: number | null;
  /** Null where the gate does not ask for it. */
  gapDeg: number | null;
  phases: number | null;
  isConverged: boolean;
}>;

/** Why an event may not shape the model; null if it may. */
export function gateProblem(gate: QualityGate | null, figures: Figures): Problem | null {
  if (!gate) return null;
  const { rmsS, erhKm, erzKm, gapDeg, phases, isConverged } = figures;
  const { minReadings = 0, maxGapDeg = Infinity } = gate;
  if (phases !== null && phases < minReadings) return problems.fewReadings(phases, minReadings);
  if (gapDeg !== null && gapDeg > maxGapDeg) return problems.largeGap(gapDeg, maxGapDeg);
  if (rmsS !== null && rmsS > gate.maxRmsS) return problems.largeRms(rmsS, gate.maxRmsS);
  if (erhKm !== null && erhKm >= gate.maxErhKm) return problems.largeErh(erhKm, gate.maxErhKm);
  if (erzKm !== null && erzKm >= gate.maxErzKm) return problems.largeErz(erzKm, gate.maxErzKm);
  return isConverged ? null : problems.unsettled;
}

/**
 * While over a quarter of the events fail on RMS, the model is more likely at fault than their
 * readings, and keeping only those that suit it would confirm it. The limits are then widened to
 * let all but the outliers through. Errors grow with the RMS, so theirs widen alike.
 */
export function easedGate(gate: QualityGate | null, rmsS: readonly number[]): QualityGate | null {
  const ratio = gate ? quantile(rmsS, 0.75) / gate.maxRmsS : 0;
  if (!gate || !(ratio > 1)) return gate;
  const easing = 1.5 * ratio;
  return {
    ...gate,
    maxRmsS: gate.maxRmsS * easing,
    maxErhKm: gate.maxErhKm * easing,
    maxErzKm: gate.maxErzKm * easing,
  };
}
