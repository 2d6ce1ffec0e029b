import { cosineTaper, demean } from '#core/signal/condition';
import { fourier, transformSize } from '#core/signal/fourier';
import { clamp, mean, rootMeanSquare, sum } from '#core/statistics';
import { endS, indexAt, timeAt, within, type Motion, type Window } from './motion';

const FIRST_LOOK_S = 1.5;
const LOOK_PERIODS = 6;
const [LOWEST_HZ, HIGHEST_NYQUIST] = [0.3, 0.6];

/** The period at the median of the S wave's power above the noise, looked for twice, ever closer. */
export function dominantPeriodS(motion: Motion): number {
  const roughS = medianPeriodS(motion, FIRST_LOOK_S);
  return medianPeriodS(motion, clamp(LOOK_PERIODS * roughS, 0.4, 5));
}

function medianPeriodS(motion: Motion, lengthS: number): number {
  const rateHz = motion.samplingRateHz;
  const size = transformSize(4 * lengthS * rateHz);
  const powerIn = (window: Window): Float64Array => {
    const [n, e] = [motion.north, motion.east].map((series) =>
      fourier(cosineTaper(demean(within(motion, series, window)), 0.1), size),
    );
    return n.re.map((_, k) => n.re[k] ** 2 + n.im[k] ** 2 + e.re[k] ** 2 + e.im[k] ** 2);
  };
  const leadS = 0.2 * lengthS;
  const noise = powerIn({ fromS: -2 * leadS - lengthS, toS: -leadS });
  const signal = powerIn({ fromS: -leadS, toS: lengthS });
  const above = signal.map((value, k) => Math.max(0.01 * value, value - (noise[k] || 0)));
  let [term, left] = [0, sum(above) / 2];
  while (term < above.length - 1 && (left -= above[term]) > 0) term++;
  return 1 / clamp((term * rateHz) / size, LOWEST_HZ, (HIGHEST_NYQUIST * rateHz) / 2);
}

/** When the horizontal motion, averaged over half a period, first reaches a share of its peak. */
export function riseS(motion: Motion, periodS: number, search: Window, share: number): number {
  const half = Math.max(1, Math.round((periodS * motion.samplingRateHz) / 4));
  const first = Math.max(0, indexAt(motion, search.fromS));
  const last = indexAt(motion, Math.min(search.toS, endS(motion)));
  const levels = Array.from({ length: Math.max(1, last - first) }, (_, index) => {
    const [from, to] = [Math.max(0, first + index - half), first + index + half + 1];
    return Math.hypot(
      ...[motion.north, motion.east].map((series) => rootMeanSquare(series.subarray(from, to))),
    );
  });
  const peak = levels.reduce((most, level) => Math.max(most, level));
  return timeAt(
    motion,
    first +
      Math.max(
        0,
        levels.findIndex((level) => level >= share * peak),
      ),
  );
}

/** The ratio of horizontal variances in two windows, averaged over the two components. */
export function varianceRatio(motion: Motion, signal: Window, noise: Window): number | null {
  const ratios = [motion.north, motion.east].map((series) => {
    const [after, before] = [signal, noise].map((window) =>
      rootMeanSquare(demean(within(motion, series, window))),
    );
    return (after / before) ** 2;
  });
  return ratios.every(Number.isFinite) ? mean(ratios) : null;
}

/** The RMS horizontal motion in one window over that in another; null where the latter is empty or still. */
export function amplitudeRatio(motion: Motion, signal: Window, noise: Window): number | null {
  const [after, before] = [signal, noise].map((window) =>
    Math.hypot(
      ...[motion.north, motion.east].map((series) =>
        rootMeanSquare(within(motion, series, window)),
      ),
    ),
  );
  return Number.isFinite(after / before) ? after / before : null;
}

/** The fainter horizontal's RMS over the other's; null where the window is empty or still. */
export function levelRatio(motion: Motion, window: Window): number | null {
  const levels = [motion.north, motion.east].map((series) =>
    rootMeanSquare(within(motion, series, window)),
  );
  const ratio = Math.min(...levels) / Math.max(...levels);
  return Number.isFinite(ratio) ? ratio : null;
}
