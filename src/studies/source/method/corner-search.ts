import { InputError } from '#core/problem';
import { clamp, extent } from '#core/statistics';
import { usedBandHz, type BruneModel, type Observed } from './brune-fit';
import { linesOf, type Line } from './corner-lines';
import { problems } from './messages';
import { varianceOf } from './roughness';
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

/** The search for the corner runs this far outside the band. */
const CORNER_REACH = 1.5;
const SEARCH_STEP_DECADES = 0.02;
/** Each later pass looks about the best corner so far. */
const FINER_STEPS_DECADES = [0.005, 0.001];
/** Far outside the band, rounding is all that is left of a corner's effect. */
const LEAST_SHARPNESS = 1e-12;

export function searchedLogCorners(observed: Observed): [number, number] {
  const [lowHz, highHz] = usedBandHz(observed);
  return [Math.log10(lowHz / CORNER_REACH), Math.log10(highHz * CORNER_REACH)];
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

/** The squares that a decade of corner adds, once the plateau and t* have made up for what they can. */
export function sharpnessOf(
  { xx, xd, dd }: Line,
  [leastS, mostS]: TStarLimits,
  guidance: Guidance,
): number {
  const madeUp = leastS < mostS ? (xd * xd) / (xx + pullOf(guidance, 'tStarS')) : 0;
  return Math.max(LEAST_SHARPNESS, dd - madeUp);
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
  const [from, to] = searchedLogCorners(observed);
  let best = { logCorner: from, misfit: Infinity };
  const attempt = (logCorner: number): void => {
    const strain = pull * (logCorner - expected) ** 2;
    // The guidance alone may put a corner out of the range, and it then needs no fit.
    if (guidance && strain > best.misfit + 4 * guidance.variance) return;
    const misfit = strain + bestSlope(lineAt(logCorner), limits, guidance).misfit;
    trials.push({ logCorner, misfit });
    if (misfit < best.misfit) best = { logCorner, misfit };
  };
  if (pull > 0) attempt(clamp(expected, from, to));
  for (let at = from; at <= to; at += SEARCH_STEP_DECADES) attempt(at);
  let reach = SEARCH_STEP_DECADES;
  for (const step of FINER_STEPS_DECADES) {
    const last = Math.min(to, best.logCorner + reach);
    for (let at = Math.max(from, best.logCorner - reach); at <= last; at += step) attempt(at);
    reach = step;
  }
  const [cornerHz, isTStarFree] = [10 ** best.logCorner, limits[0] < limits[1]];
  const variance =
    guidance?.variance ?? varianceOf(observed, { cornerHz, misfit: best.misfit }, isTStarFree);
  const [low, high] = extent(
    trials.filter(({ misfit }) => misfit <= best.misfit + 4 * variance).map((one) => one.logCorner),
  );
  const line = lineAt(best.logCorner);
  // A search may let t* go below zero, but no model does.
  const tStarS = Math.max(0, bestSlope(line, limits, guidance).tStarS);
  return {
    model: { plateauMS: Math.exp(line.meanY - tStarS * line.meanX), cornerHz, tStarS },
    errors: {
      ...errorsOf(line, limits, { ...guidance, variance }),
      cornerRangeHz: [10 ** low, 10 ** high],
    },
  };
}

/** From the linearised covariance of ln Ω0, log10 fc and t*. */
function errorsOf(
  line: Line,
  limits: TStarLimits,
  guidance: Guidance,
): Omit<BruneErrors, 'cornerRangeHz'> {
  const { variance } = guidance;
  const isTStarFree = limits[0] < limits[1];
  const ofCorner = variance / (sharpnessOf(line, limits, guidance) + pullOf(guidance, 'logCorner'));
  // t* has an error for a known corner, and beside it follows the corner at this rate.
  const stiffness = isTStarFree ? line.xx + pullOf(guidance, 'tStarS') : Infinity;
  const [ofSlope, rate] = [variance / stiffness, -line.xd / stiffness];
  const ofTStar = ofSlope + rate ** 2 * ofCorner;
  const ofPlateau =
    variance / line.weight +
    line.meanX ** 2 * ofSlope +
    (line.meanD + rate * line.meanX) ** 2 * ofCorner;
  return {
    logPlateau: Math.sqrt(ofPlateau) * Math.LOG10E,
    logCorner: Math.sqrt(ofCorner),
    tStarS: isTStarFree ? Math.sqrt(ofTStar) : null,
    correlation: isTStarFree && ofTStar > 0 ? rate * Math.sqrt(ofCorner / ofTStar) : null,
  };
}
