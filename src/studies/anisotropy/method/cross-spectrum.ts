import type { Band } from '#campaign/event-records/method/band';
import { cosineTaper, demean } from '#core/signal/condition';
import { fourier, transformSize } from '#core/signal/fourier';
import { sum } from '#core/statistics';
import { ellipseOf, fastAndSlow, type FastSlow, type Split } from './correction';
import { timeAt, indexAt, type Motion, type Window } from './motion';
import type { PhaseLengths } from './settings';

export type PhasePoint = Readonly<{
  frequencyHz: number;
  /** Unwrapped, with reversed polarity taken off. */
  phaseRad: number;
  coherence: number;
  /** Of the cross-spectrum, scaled to a peak of 1. */
  amplitude: number;
  isUsed: boolean;
}>;

/** The line φ = 2π f τ in one window. */
export type PhaseLine = Window &
  Readonly<{
    delayS: number;
    misfitRad: number;
    /** Of the two traces, once aligned. */
    correlation: number;
    /** The mean over the frequencies that were used. */
    coherence: number;
  }>;

export type CrossSpectrum = Readonly<{
  best: PhaseLine;
  points: PhasePoint[];
  windows: PhaseLine[];
  /** Where the cross-spectrum is above a tenth of its peak. */
  sharedBand: Band;
}>;

export const LEAST_COHERENCE = 0.9;
const LEAST_AMPLITUDE = 0.1;
const TAPER_FRACTION = 0.2;
const PADDING = 4;
export const LONGEST_PERIODS = 5;
/** 150 to 500 ms at 10 Hz. */
const LENGTHS_PERIODS = [1.5, 2.5, 3.5, LONGEST_PERIODS];
/** A window must hold this share of the energy of the fullest one. */
const LEAST_ENERGY = 0.5;
const LEAST_SAMPLES = 8;

/**
 * The delay from the slope of the cross-spectrum's phase, in windows that slide over `span`; the
 * most linear is kept. The traces are first aligned on `roughDelayS`, the peak of their
 * correlation, so that the phase does not wrap and smoothing does not spoil the coherence.
 */
export function crossSpectrum(
  motion: Motion,
  fastDeg: number,
  roughDelayS: number,
  span: Window,
  periodS: number,
  given?: PhaseLengths,
): CrossSpectrum | null {
  const rateHz = motion.samplingRateHz;
  const { fast, slow } = fastAndSlow(motion, { fastDeg, delayS: roughDelayS }, span);
  const first = indexAt(motion, span.fromS);
  const step = Math.max(1, Math.round((periodS * rateHz) / 2));
  const lengthsS = LENGTHS_PERIODS.map((periods, at, { length: count }) =>
    given ? given.fromS + ((given.toS - given.fromS) * at) / (count - 1) : periods * periodS,
  );
  const lengths = lengthsS.map((lengthS) =>
    Math.min(fast.length, Math.max(LEAST_SAMPLES, Math.round(lengthS * rateHz))),
  );
  const slides = [...new Set(lengths)].flatMap((length) =>
    Array.from({ length: Math.floor((fast.length - length) / step) + 1 }, (_, index) => {
      const [from, to] = [index * step, index * step + length];
      const pair = {
        fast: tapered(fast.subarray(from, to)),
        slow: tapered(slow.subarray(from, to)),
      };
      const window = { fromS: timeAt(motion, first + from), toS: timeAt(motion, first + to) };
      return {
        pair,
        window,
        energy: sum(pair.fast.map((value, at) => value ** 2 + pair.slow[at] ** 2)),
      };
    }),
  );
  const fullest = slides.reduce((most, { energy }) => Math.max(most, energy), 0);
  const fits = slides
    .filter(({ energy }) => energy >= LEAST_ENERGY * fullest)
    .flatMap(({ pair, window }) => {
      const { points, line } = phaseLine(pair, rateHz, roughDelayS);
      return line ? [{ points, line: { ...window, ...line } }] : [];
    });
  if (fits.length === 0) return null;
  const { line, points } = fits.reduce((one, other) =>
    other.line.misfitRad < one.line.misfitRad ? other : one,
  );
  const shared = points.filter(({ amplitude }) => amplitude >= LEAST_AMPLITUDE);
  const sharedBand = {
    lowHz: shared[0].frequencyHz,
    highHz: shared[shared.length - 1].frequencyHz,
  };
  return { best: line, points, windows: fits.map((fit) => fit.line), sharedBand };
}

/** Of the aligned traces, weighted by the cross-spectrum where that is above a tenth of its peak. */
export function meanCoherence(motion: Motion, split: Split, window: Window): number {
  const { fast, slow } = fastAndSlow(motion, split, window);
  const pair = { fast: tapered(fast), slow: tapered(slow) };
  const { points } = phaseLine(pair, motion.samplingRateHz, split.delayS);
  const strong = points.filter(({ amplitude }) => amplitude >= LEAST_AMPLITUDE);
  const total = sum(strong.map(({ amplitude }) => amplitude));
  return total > 0 ? sum(strong.map((one) => one.amplitude * one.coherence)) / total : 0;
}

function tapered(samples: Float64Array): Float64Array {
  return cosineTaper(demean(samples), TAPER_FRACTION);
}

function phaseLine(
  { fast, slow }: FastSlow,
  rateHz: number,
  roughDelayS: number,
): { points: PhasePoint[]; line: Omit<PhaseLine, keyof Window> | null } {
  const size = transformSize(PADDING * fast.length);
  const [a, b] = [fourier(fast, size), fourier(slow, size)];
  const { correlation } = ellipseOf(fast, slow);
  const polarity = correlation < 0 ? -1 : 1;
  const re = a.re.map((_, k) => polarity * (a.re[k] * b.re[k] + a.im[k] * b.im[k]));
  const im = a.re.map((_, k) => polarity * (a.im[k] * b.re[k] - a.re[k] * b.im[k]));
  const [powerA, powerB] = [a, b].map((each) =>
    each.re.map((real, k) => real ** 2 + each.im[k] ** 2),
  );
  const amplitudes = re.map((real, k) => Math.sqrt(real ** 2 + im[k] ** 2));
  const peak = amplitudes.reduce((most, value) => Math.max(most, value));
  // Coherence is always 1 without smoothing: this spans three independent frequencies.
  const reach = Math.round(size / fast.length);
  const around = (values: Float64Array, k: number): number =>
    sum(values.subarray(Math.max(0, k - reach), k + reach + 1));
  const last = amplitudes.reduce(
    (found, value, k) => (value >= (LEAST_AMPLITUDE / 10) * peak ? k : found),
    0,
  );

  const points: PhasePoint[] = [];
  let [total, xx, xy, yy, coherent] = [0, 0, 0, 0, 0];
  for (let k = 1; k <= last; k++) {
    const frequencyHz = (k * rateHz) / size;
    const coherence =
      Math.hypot(around(re, k), around(im, k)) / Math.sqrt(around(powerA, k) * around(powerB, k));
    const amplitude = amplitudes[k] / peak;
    const isUsed = coherence >= LEAST_COHERENCE && amplitude >= LEAST_AMPLITUDE;
    const [x, y] = [2 * Math.PI * frequencyHz, Math.atan2(im[k], re[k])];
    points.push({ frequencyHz, phaseRad: y + x * roughDelayS, coherence, amplitude, isUsed });
    if (!isUsed) continue;
    total += amplitude;
    coherent += amplitude * coherence;
    xx += amplitude * x * x;
    xy += amplitude * x * y;
    yy += amplitude * y * y;
  }
  // A few coherent frequencies on the flank of the spectrum would be straight by chance.
  const strong = sum(points.map(({ amplitude }) => (amplitude >= LEAST_AMPLITUDE ? amplitude : 0)));
  if (!(total > strong / 2) || points.filter(({ isUsed }) => isUsed).length <= reach)
    return { points, line: null };
  const misfitRad = Math.sqrt(Math.max(0, yy - (xy * xy) / xx) / total);
  const delayS = Math.max(0, roughDelayS + xy / xx);
  return { points, line: { delayS, misfitRad, correlation, coherence: coherent / total } };
}
