import { inverse, Matrix } from 'ml-matrix';
import { InputError } from '#core/problem';
import { clamp, extent } from '#core/statistics';
import { usedBandHz, type BruneModel, type Observed } from './brune-fit';
import { SMOOTHING_DECADES, STEP_DECADES } from './log-spectrum';
import { problems } from './messages';
import { LEAST_FREQUENCIES } from './significance';

/** One standard error each, with the other two values free. Those of a held t* are null. */
export type BruneErrors = Readonly<{
  logPlateau: number;
  logCorner: number;
  tStarS: number | null;
  /** Between the errors of the corner and of t*: near 1, the one passes for the other. */
  correlation: number | null;
  /** The corners that fit within two standard errors. It is lopsided where they trade off. */
  cornerRangeHz: [number, number];
}>;

export type BruneFit = Readonly<{ model: BruneModel; errors: BruneErrors }>;

/** The same twice holds it. */
export type TStarLimits = readonly [leastS: number, mostS: number];
export type Expected = Readonly<{ mean: number; deviation: number }>;

/** What other records say of a spectrum, and the variance of its own misfit to weigh that against. */
export type Guidance = Readonly<{ variance: number; logCorner?: Expected; tStarS?: Expected }>;

/** For one corner, the centred sums of the straight line whose slope is t*. */
export type Line = Readonly<{ meanX: number; meanY: number; xx: number; xy: number; yy: number }>;

/** The search for the corner runs this far outside the band. */
const CORNER_REACH = 1.5;
const SEARCH_STEP_DECADES = 0.02;
/** Smoothing leaves one independent value in half its width. */
const POINTS_PER_FREEDOM = SMOOTHING_DECADES / 2 / STEP_DECADES;

export function searchedLogCorners(observed: Observed): [number, number] {
  const [lowHz, highHz] = usedBandHz(observed);
  return [Math.log10(lowHz / CORNER_REACH), Math.log10(highHz * CORNER_REACH)];
}

/** Given the corner, ln Ω + ln(1 + (f / fc)²) = ln Ω0 − π f t* is a straight line. */
export function linesOf({
  frequenciesHz,
  amplitudesMS,
  weights,
}: Observed): (logCorner: number) => Line {
  const logs = amplitudesMS.map(Math.log);
  return (logCorner) => {
    const cornerHz = 10 ** logCorner;
    let [total, x, y, xx, xy, yy] = [0, 0, 0, 0, 0, 0];
    for (let index = 0; index < logs.length; index++) {
      const weight = weights[index];
      if (weight === 0) continue;
      const slope = -Math.PI * frequenciesHz[index];
      const ratio = frequenciesHz[index] / cornerHz;
      const level = logs[index] + Math.log(1 + ratio * ratio);
      total += weight;
      x += weight * slope;
      y += weight * level;
      xx += weight * slope * slope;
      xy += weight * slope * level;
      yy += weight * level * level;
    }
    return {
      meanX: x / total,
      meanY: y / total,
      xx: xx - (x * x) / total,
      xy: xy - (x * y) / total,
      yy: yy - (y * y) / total,
    };
  };
}

/** The best t* for one corner, and the weighted squares that it leaves. */
export function bestSlope(
  { xx, xy, yy }: Line,
  [leastS, mostS]: TStarLimits,
  guidance?: Guidance,
): { tStarS: number; misfit: number } {
  const expectedS = guidance?.tStarS?.mean ?? 0;
  const pull = pullOf(guidance, 'tStarS');
  const tStarS = clamp((xy + pull * expectedS) / (xx + pull), leastS, mostS);
  const squares = Math.max(0, yy - 2 * tStarS * xy + tStarS * tStarS * xx);
  return { tStarS, misfit: squares + pull * (tStarS - expectedS) ** 2 };
}

function pullOf(guidance: Guidance | undefined, field: 'logCorner' | 'tStarS'): number {
  return guidance?.[field] ? guidance.variance / guidance[field].deviation ** 2 : 0;
}

/** The variance that makes a misfit into a chi-square. */
export function varianceOf({ weights }: Observed, misfit: number): number {
  const count = weights.filter((weight) => weight > 0).length;
  return misfit / Math.max(1, count / POINTS_PER_FREEDOM - 3);
}

/**
 * Weighted least squares on log amplitude. For a given corner the rest is linear, so the corner is
 * searched and there is no starting guess. Nothing but the limits and the guidance bears on t*.
 */
export function fitBrune(observed: Observed, limits: TStarLimits, guidance?: Guidance): BruneFit {
  if (observed.weights.filter((weight) => weight > 0).length < LEAST_FREQUENCIES)
    throw new InputError(problems.noSignal);
  const lineAt = linesOf(observed);
  const [expected, pull] = [guidance?.logCorner?.mean ?? 0, pullOf(guidance, 'logCorner')];
  const trials: { logCorner: number; misfit: number }[] = [];
  let [from, to] = searchedLogCorners(observed);
  let best = { logCorner: from, misfit: Infinity };
  for (const step of [SEARCH_STEP_DECADES, SEARCH_STEP_DECADES / 20]) {
    for (let logCorner = from; logCorner <= to; logCorner += step) {
      const own = bestSlope(lineAt(logCorner), limits, guidance).misfit;
      const trial = { logCorner, misfit: own + pull * (logCorner - expected) ** 2 };
      trials.push(trial);
      if (trial.misfit < best.misfit) best = trial;
    }
    [from, to] = [Math.max(from, best.logCorner - step), Math.min(to, best.logCorner + step)];
  }
  const variance = guidance?.variance ?? varianceOf(observed, best.misfit);
  const [low, high] = extent(
    trials.filter(({ misfit }) => misfit <= best.misfit + 4 * variance).map((one) => one.logCorner),
  );
  const line = lineAt(best.logCorner);
  // A search may let t* go below zero, but no model does.
  const tStarS = Math.max(0, bestSlope(line, limits, guidance).tStarS);
  const cornerHz = 10 ** best.logCorner;
  return {
    model: { plateauMS: Math.exp(line.meanY - tStarS * line.meanX), cornerHz, tStarS },
    errors: {
      ...errorsOf(observed, cornerHz, limits[0] < limits[1], { ...guidance, variance }),
      cornerRangeHz: [10 ** low, 10 ** high],
    },
  };
}

/** From the linearised covariance of ln Ω0, log10 fc and t*. */
function errorsOf(
  { frequenciesHz, weights }: Observed,
  cornerHz: number,
  isTStarFree: boolean,
  guidance: Guidance,
): Omit<BruneErrors, 'cornerRangeHz'> {
  const rows = frequenciesHz.map((hz, index) =>
    [1, (2 * Math.LN10) / (1 + (cornerHz / hz) ** 2), -Math.PI * hz].map(
      (derivative) => derivative * Math.sqrt(weights[index]),
    ),
  );
  rows.push([0, Math.sqrt(pullOf(guidance, 'logCorner')), 0]);
  rows.push([0, 0, Math.sqrt(pullOf(guidance, 'tStarS'))]);
  const design = new Matrix(rows.map((row) => row.slice(0, isTStarFree ? 3 : 2)));
  const shape = inverse(design.transpose().mmul(design), true);
  const [plateau, logCorner, tStarS = null] = shape
    .diag()
    .map((value) => Math.sqrt(guidance.variance * value));
  return {
    logPlateau: plateau * Math.LOG10E,
    logCorner,
    tStarS,
    correlation: isTStarFree
      ? shape.get(1, 2) / Math.sqrt(shape.get(1, 1) * shape.get(2, 2))
      : null,
  };
}
