import { demean } from '#core/signal/condition';
import { fourier } from '#core/signal/fourier';
import { rotateHorizontals } from '#core/signal/rotate';
import { axialDeg } from './axial';
import { ellipseOf, type FastSlow, type Split } from './correction';
import { DIRECTIONS, type Surfaces } from './lagged-sums';

export type Confidence = Readonly<{
  /** The smaller eigenvalue that bounds the 95% region. */
  level: number;
  /** A quarter of the region's width: about one standard error. */
  fastErrorDeg: number;
  delayErrorS: number;
}>;

type Allowed = (split: Split) => boolean;

const PARAMETERS = 2;
const MOST_TURN_DEG = 25;

/** Silver and Chan (1991), J. Geophys. Res. 96, 16429-16454: the least minor eigenvalue. */
export function smallestEigenvalue(
  surfaces: Surfaces,
  isAllowed?: Allowed,
): Split & { minor: number } {
  const { split, value } = leastOf(surfaces.delayStepS, surfaces.minor, isAllowed);
  return { ...split, minor: value };
}

/** Bowman and Ando (1987), Geophys. J. R. Astron. Soc. 88, 25-41: the largest |correlation|. */
export function rotationCorrelation(surfaces: Surfaces): Split & { correlation: number } {
  const { split, at } = leastOf(
    surfaces.delayStepS,
    surfaces.correlation.map((value) => -Math.abs(value)),
  );
  return { ...split, correlation: surfaces.correlation[at] };
}

/** The delay at which the traces along and across a direction correlate best, at a step or between two. */
export function correlationPeakS(
  { correlation, delayCount, delayStepS }: Surfaces,
  fastDeg: number,
  isRefined = false,
): number {
  const degrees = axialDeg(Math.round(fastDeg));
  const along = Array.from({ length: delayCount }, (_, step) =>
    Math.abs(correlation[step * DIRECTIONS + degrees]),
  );
  const peak = along.indexOf(Math.max(...along));
  if (!isRefined) return peak * delayStepS;
  const depths = correlation.map((value) => -Math.abs(value));
  return floorAt(depths, degrees, peak).step * delayStepS;
}

/** The least cell, and the bottom of its valley between the cells. */
export function leastOf(
  delayStepS: number,
  values: Float64Array,
  isAllowed?: Allowed,
): { split: Split; value: number; at: number } {
  let [at, least] = [0, Infinity];
  for (let index = 0; index < values.length; index++) {
    if (!(values[index] < least)) continue;
    if (
      isAllowed &&
      !isAllowed({
        fastDeg: index % DIRECTIONS,
        delayS: Math.floor(index / DIRECTIONS) * delayStepS,
      })
    )
      continue;
    at = index;
    least = values[index];
  }
  // Where the delay is a small part of the period the valley is long and slants, so that rounding
  // the delay to a cell would turn the direction by many degrees.
  let bottom = floorAt(values, at % DIRECTIONS, Math.floor(at / DIRECTIONS));
  for (const turnDeg of [1, -1]) {
    for (let turns = 0; turns < MOST_TURN_DEG; turns++) {
      const next = floorAt(values, axialDeg(bottom.fastDeg + turnDeg), Math.round(bottom.step));
      if (!(next.value < bottom.value)) break;
      bottom = next;
    }
  }
  const split = { fastDeg: bottom.fastDeg, delayS: bottom.step * delayStepS };
  return { split, value: values[at], at };
}

/** The least value in one direction within a step of a delay, by a parabola through three cells. */
function floorAt(
  values: Float64Array,
  fastDeg: number,
  nearStep: number,
): { fastDeg: number; step: number; value: number } {
  const cell = (step: number): number => values[step * DIRECTIONS + fastDeg];
  const step = [nearStep - 1, nearStep + 1].reduce(
    (best, other) => (cell(other) < cell(best) ? other : best),
    nearStep,
  );
  const [before, value, after] = [cell(step - 1), cell(step), cell(step + 1)];
  if (!(before >= value && after > value)) return { fastDeg, step, value };
  const shift = (before - after) / (2 * (before - 2 * value + after));
  return { fastDeg, step: step + shift, value: value - ((before - after) * shift) / 4 };
}

/**
 * The F test's 95% region. The freedom comes from the spectrum of what is left across the corrected
 * motion, by Walsh, Arnold and Savage (2013), J. Geophys. Res. 118, 5500-5515.
 */
export function confidenceOf(
  surfaces: Surfaces,
  best: Split & { minor: number },
  { fast, slow }: FastSlow,
): Confidence {
  const { across } = rotateHorizontals(fast, slow, ellipseOf(fast, slow).angleDeg);
  const freedom = Math.max(1, freedomOf(across) - PARAMETERS);
  // 1 + (2 / ν) F(2, ν; 0.95), which has a closed form for two parameters.
  const level = best.minor * 0.05 ** (-PARAMETERS / freedom);
  const isInside = new Uint8Array(DIRECTIONS);
  let [firstStep, lastStep] = [Infinity, 0];
  surfaces.minor.forEach((value, at) => {
    if (value > level) return;
    isInside[at % DIRECTIONS] = 1;
    lastStep = Math.floor(at / DIRECTIONS);
    firstStep = Math.min(firstStep, lastStep);
  });
  let [gap, widestGap] = [0, 0];
  for (let degrees = 0; degrees < 2 * DIRECTIONS; degrees++) {
    gap = isInside[axialDeg(degrees)] ? 0 : gap + 1;
    widestGap = Math.max(widestGap, gap);
  }
  return {
    level,
    fastErrorDeg: (DIRECTIONS - widestGap) / 4,
    delayErrorS: ((lastStep - firstStep + 1) * surfaces.delayStepS) / 4,
  };
}

function freedomOf(residual: Float64Array): number {
  const { re, im } = fourier(demean(residual));
  let [second, fourth] = [0, 0];
  for (let term = 0; term < re.length; term++) {
    const power = re[term] ** 2 + im[term] ** 2;
    second += power;
    fourth += (4 / 3) * power * power;
  }
  // Padding with zeros adds terms, but no freedom.
  const padding = (2 * (re.length - 1)) / residual.length;
  return fourth > 0 ? 2 * ((2 * second * second) / fourth / padding - 1) : residual.length;
}
