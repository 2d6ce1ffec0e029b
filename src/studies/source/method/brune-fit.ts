import { inverse, Matrix } from 'ml-matrix';
import { z } from 'zod';
import { InputError } from '#core/problem';
import { clamp, sum } from '#core/statistics';
import { SMOOTHING_DECADES, STEP_DECADES } from './log-spectrum';
import { problems } from './messages';
import { LEAST_FREQUENCIES } from './significance';
import type { Spectrum } from './spectra';

/** Ω(f) = Ω0 exp(−π f t*) / (1 + (f / fc)²). */
export const bruneModelSchema = z.object({
  plateauMS: z.number().min(1e-20).max(1e6),
  cornerHz: z.number().min(1e-3).max(1e4),
  tStarS: z.number().min(0).max(2),
});
export type BruneModel = z.infer<typeof bruneModelSchema>;

/** One standard error each; the first two are of log10. That of a held t* is null. */
export type BruneErrors = Readonly<{
  logPlateau: number;
  logCorner: number;
  tStarS: number | null;
}>;

/** t* is held at `fixedS`, or fitted up to `maxS`. Beyond `likelyS` the data must earn it. */
export type TStarRule = Readonly<{ fixedS: number | null; maxS: number; likelyS: number }>;

/** A spectrum with the path taken off, and each frequency's weight from 0 to 1. */
export type Observed = Readonly<{
  frequenciesHz: readonly number[];
  amplitudesMS: readonly number[];
  weights: readonly number[];
}>;

const LEAST_WEIGHT = 0.2;
/** Signal to noise counts up to this many decades, so that faint noise cannot mute a sound band. */
const MOST_SNR_DECADES = 5;
/** The search for the corner runs this far outside the band. */
const CORNER_REACH = 1.5;
const SEARCH_STEP_DECADES = 0.02;
/** The deviation of the prior on t* above its likely limit. */
const EXCESS_T_STAR_S = 0.005;
/** Of ln amplitude. The prior fades for a spectrum that is smoother than real ones are. */
const ROUGH_VARIANCE = 0.02;
/** Smoothing leaves one independent value in half its width. */
const POINTS_PER_FREEDOM = SMOOTHING_DECADES / 2 / STEP_DECADES;

export function bruneAmplitudeMS({ plateauMS, cornerHz, tStarS }: BruneModel, hz: number): number {
  return (plateauMS * Math.exp(-Math.PI * hz * tStarS)) / (1 + (hz / cornerHz) ** 2);
}

/** log10(signal / noise), scaled to a peak of 1; a fifth of the peak or less counts as zero. */
export function noiseWeights({ signalMS, noiseMS }: Spectrum): number[] {
  if (!noiseMS) return signalMS.map(() => 1);
  const decades = signalMS.map((value, index) =>
    clamp(Math.log10(value / noiseMS[index]), 0, MOST_SNR_DECADES),
  );
  const peak = Math.max(...decades);
  return decades.map((value) => (value > LEAST_WEIGHT * peak ? value / peak : 0));
}

/** 10 raised to the RMS of log10(observed / model), where signal stands above noise. */
export function fitIndex(
  { frequenciesHz, amplitudesMS, weights }: Observed,
  model: BruneModel,
): number {
  const squares = frequenciesHz
    .map((hz, index) => Math.log10(amplitudesMS[index] / bruneAmplitudeMS(model, hz)) ** 2)
    .filter((_, index) => weights[index] > 0);
  return 10 ** Math.sqrt(sum(squares) / squares.length);
}

export function usedBandHz({ frequenciesHz, weights }: Observed): [number, number] {
  const used = frequenciesHz.filter((_, index) => weights[index] > 0);
  return [used[0], used[used.length - 1]];
}

/**
 * Weighted least squares on log amplitude. For a given corner the rest is linear, so the corner is
 * searched and there is no starting guess. A high corner with a large t* fits a rough spectrum
 * about as well as a lower pair, so a t* above the likely limit is weighed against the scatter of
 * the free fit: a clean spectrum keeps whatever t* it shows.
 */
export function fitBrune(
  observed: Observed,
  rule: TStarRule,
): { model: BruneModel; errors: BruneErrors } {
  const count = observed.weights.filter((weight) => weight > 0).length;
  if (count < LEAST_FREQUENCIES) throw new InputError(problems.noSignal);
  const freedom = Math.max(1, count / POINTS_PER_FREEDOM - 3);
  const free = searchCorner(observed, rule, 0);
  const variance = free.misfit / freedom;
  const stiffness = (variance * Math.min(1, variance / ROUGH_VARIANCE)) / EXCESS_T_STAR_S ** 2;
  const { model } =
    free.model.tStarS > rule.likelyS && rule.fixedS === null
      ? searchCorner(observed, rule, stiffness)
      : free;
  return { model, errors: errorsOf(observed, model, variance, rule.fixedS === null) };
}

type Trial = Readonly<{ model: BruneModel; misfit: number }>;

function searchCorner(observed: Observed, rule: TStarRule, stiffness: number): Trial {
  const [lowHz, highHz] = usedBandHz(observed);
  const logs = observed.amplitudesMS.map(Math.log);
  let [from, to] = [Math.log10(lowHz / CORNER_REACH), Math.log10(highHz * CORNER_REACH)];
  let best = trialAt(10 ** from, observed, logs, rule, stiffness);
  for (const step of [SEARCH_STEP_DECADES, SEARCH_STEP_DECADES / 20]) {
    for (let exponent = from; exponent <= to; exponent += step) {
      const trial = trialAt(10 ** exponent, observed, logs, rule, stiffness);
      if (trial.misfit < best.misfit) best = trial;
    }
    const found = Math.log10(best.model.cornerHz);
    [from, to] = [Math.max(from, found - step), Math.min(to, found + step)];
  }
  return best;
}

function trialAt(
  cornerHz: number,
  { frequenciesHz, weights }: Observed,
  logs: readonly number[],
  { fixedS, maxS, likelyS }: TStarRule,
  stiffness: number,
): Trial {
  let [total, x, y, xx, xy, yy] = [0, 0, 0, 0, 0, 0];
  frequenciesHz.forEach((hz, index) => {
    if (weights[index] === 0) return;
    const [weight, slope] = [weights[index], -Math.PI * hz];
    const level = logs[index] + Math.log(1 + (hz / cornerHz) ** 2);
    total += weight;
    x += weight * slope;
    y += weight * level;
    xx += weight * slope * slope;
    xy += weight * slope * level;
    yy += weight * level * level;
  });
  [xx, xy, yy] = [xx - (x * x) / total, xy - (x * y) / total, yy - (y * y) / total];
  const fittedS = xy / xx > likelyS ? (xy + stiffness * likelyS) / (xx + stiffness) : xy / xx;
  const tStarS = fixedS ?? clamp(fittedS, 0, maxS);
  const penalty = stiffness * Math.max(0, tStarS - likelyS) ** 2;
  return {
    model: { plateauMS: Math.exp((y - tStarS * x) / total), cornerHz, tStarS },
    misfit: Math.max(0, yy - 2 * tStarS * xy + tStarS * tStarS * xx) + penalty,
  };
}

/** From the linearised covariance, in which the corner and t* trade off. */
function errorsOf(
  { frequenciesHz, weights }: Observed,
  { cornerHz }: BruneModel,
  variance: number,
  isTStarFree: boolean,
): BruneErrors {
  const design = new Matrix(
    frequenciesHz.map((hz, index) =>
      [1, 2 / (1 + (cornerHz / hz) ** 2), ...(isTStarFree ? [-Math.PI * hz] : [])].map(
        (derivative) => derivative * Math.sqrt(weights[index]),
      ),
    ),
  );
  const [plateau, corner, tStarS = null] = inverse(design.transpose().mmul(design), true)
    .diag()
    .map((value) => Math.sqrt(variance * value));
  return { logPlateau: plateau * Math.LOG10E, logCorner: corner * Math.LOG10E, tStarS };
}
