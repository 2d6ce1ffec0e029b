import { demean } from '#core/signal/condition';
import { fourier } from '#core/signal/fourier';
import { rotateHorizontals } from '#core/signal/rotate';
import { clamp } from '#core/statistics';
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

/** The least cell, with its delay refined by a parabola through its neighbours. */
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
  const [before, value, after] = [values[at - DIRECTIONS], values[at], values[at + DIRECTIONS]];
  const shift = clamp((before - after) / (2 * (before - 2 * value + after)) || 0, -0.5, 0.5);
  const delayS = (Math.floor(at / DIRECTIONS) + shift) * delayStepS;
  return { split: { fastDeg: at % DIRECTIONS, delayS }, value, at };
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
