import { RAD_PER_DEG } from '#core/geodesy';
import { demean } from '#core/signal/condition';
import { delaySamples } from '#core/signal/resample';
import { rotateHorizontals } from '#core/signal/rotate';
import { axialDeg } from './axial';
import { indexAt, type Motion, type Window } from './motion';

export type Split = Readonly<{ fastDeg: number; delayS: number }>;
export type FastSlow = Readonly<{ fast: Float64Array; slow: Float64Array }>;

/** Room for the interpolation on each side of the window. */
const MARGIN = 16;

/** The fast trace in the window, and the slow one brought forward by the delay. */
export function fastAndSlow(motion: Motion, { fastDeg, delayS }: Split, window: Window): FastSlow {
  const [from, to] = [window.fromS, window.toS].map((timeS) => Math.max(0, indexAt(motion, timeS)));
  const lag = delayS * motion.samplingRateHz;
  const first = Math.max(0, from - MARGIN);
  const [north, east] = [motion.north, motion.east].map((series) =>
    series.subarray(first, to + Math.ceil(lag) + MARGIN),
  );
  const { along, across } = rotateHorizontals(north, east, fastDeg);
  return {
    fast: along.subarray(from - first, to - first),
    slow: (lag === 0 ? across : delaySamples(across, -lag)).subarray(from - first, to - first),
  };
}

export type Ellipse = Readonly<{
  /** Of the long axis, from the first series toward the second. */
  angleDeg: number;
  major: number;
  minor: number;
  correlation: number;
}>;

/** The eigenvalues and long axis of two series' covariance. */
export function ellipseOf(one: ArrayLike<number>, other: ArrayLike<number>): Ellipse {
  const [x, y] = [demean(one), demean(other)];
  let [xx, yy, xy] = [0, 0, 0];
  for (let index = 0; index < x.length; index++) {
    xx += x[index] * x[index];
    yy += y[index] * y[index];
    xy += x[index] * y[index];
  }
  const radius = Math.hypot((xx - yy) / 2, xy);
  return {
    angleDeg: axialDeg(Math.atan2(2 * xy, xx - yy) / 2 / RAD_PER_DEG),
    major: ((xx + yy) / 2 + radius) / x.length,
    minor: Math.max(0, (xx + yy) / 2 - radius) / x.length,
    correlation: xx * yy > 0 ? xy / Math.sqrt(xx * yy) : 0,
  };
}
