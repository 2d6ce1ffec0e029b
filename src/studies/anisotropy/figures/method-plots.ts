import { contours } from 'd3-contour';
import type { Text } from '#core/text';
import { colours } from '#figures/look';
import type { Axis, PlotContent, Series } from '#figures/plot-content';
import { fastAndSlow, type Split } from '../method/correction';
import type { CrossSpectrum } from '../method/cross-spectrum';
import { DIRECTIONS } from '../method/lagged-sums';
import { indexAt, timeAt, type Motion, type Window } from '../method/motion';
import type { Splitting, Workings } from '../method/split';
import { methodNames, splitWords as words } from './words';

const MS_PER_S = 1000;
const DELAY: Axis = { label: words.delay, unit: 'ms' };
const FREQUENCY: Axis = { label: words.frequency, unit: 'Hz', min: 0 };
/** In multiples of the level that bounds the 95% region. */
const CONTOUR_LEVELS = [1, 2, 5, 15, 50];

/** Along and across a direction, scaled to their common peak, with the slow one brought forward. */
export function pairPlot(
  motion: Motion,
  split: Split,
  span: Window,
  labels: readonly [Text, Text],
): PlotContent {
  const { fast, slow } = fastAndSlow(motion, split, span);
  const peak = [...fast, ...slow].reduce((most, value) => Math.max(most, Math.abs(value)), 0) || 1;
  const first = Math.max(0, indexAt(motion, span.fromS));
  return {
    x: { label: words.afterS, unit: 's', min: span.fromS, max: span.toS },
    y: { label: words.amplitude, min: -1.1, max: 1.1, step: 1 },
    series: [fast, slow].map((samples, index) => ({
      label: labels[index],
      kind: 'line',
      width: 1.4,
      points: Array.from(samples, (value, at) => ({
        x: timeAt(motion, first + at),
        y: value / peak,
      })),
    })),
  };
}

/** Contours of the smaller eigenvalue, with each trial window's answer and the chosen one. */
export function surfacePlot(
  { methods, maxDelayS }: Splitting,
  { surfaces, level, trials }: Workings,
): PlotContent {
  const { accent, muted, text } = colours();
  const { minor, delayCount, delayStepS } = surfaces;
  const thresholds = CONTOUR_LEVELS.map((times) => -times * level);
  const rings = contours().size([DIRECTIONS, delayCount]).thresholds(thresholds)(
    Array.from(minor, (value) => -value),
  );
  const lines = rings.map(({ value, coordinates }): Series => ({
    label: words.region,
    kind: 'line',
    inLegend: false,
    ...(value === -level ? { colour: accent, width: 2 } : { colour: muted, width: 0.7 }),
    // A gap in the line parts one ring from the next.
    points: coordinates.flat().flatMap((ring) => [
      ...ring.map(([degrees, step]) => ({
        x: (step - 0.5) * delayStepS * MS_PER_S,
        y: degrees - 0.5,
      })),
      { x: NaN, y: NaN },
    ]),
  }));
  const at = ({ fastDeg, delayS }: Split) => ({ x: delayS * MS_PER_S, y: fastDeg });
  return {
    x: { ...DELAY, min: 0, max: maxDelayS * MS_PER_S },
    y: { label: words.fast, unit: '°', min: 0, max: 180, step: 45 },
    series: [
      ...lines,
      {
        label: words.trials,
        kind: 'scatter',
        colour: colours().p,
        size: 1.8,
        inLegend: false,
        points: trials.map(at),
      },
      {
        label: methodNames.eigenvalue,
        kind: 'scatter',
        shape: 'cross',
        colour: text,
        size: 6,
        points: [at(methods.eigenvalue)],
      },
    ],
  };
}

/** Between the traces along and across rotation-correlation's direction. */
export function correlationPlot({ methods }: Splitting, { surfaces }: Workings): PlotContent {
  const { fastDeg, delayS } = methods.rotationCorrelation;
  const points = Array.from({ length: surfaces.delayCount }, (_, step) => ({
    x: step * surfaces.delayStepS * MS_PER_S,
    y: surfaces.correlation[step * DIRECTIONS + fastDeg],
  }));
  return {
    x: { ...DELAY, min: 0 },
    y: { label: words.correlation, min: -1, max: 1, step: 0.5 },
    series: [{ label: words.correlation, kind: 'line', points }],
    guides: [{ axis: 'x', at: delayS * MS_PER_S, colour: colours().accent }],
  };
}

export function aspectPlot({ aspect }: Workings): PlotContent {
  return {
    x: { label: words.direction, unit: '°', min: 0, max: 180, step: 45 },
    y: { label: words.ratio, min: 0 },
    series: [
      {
        label: methodNames.aspectRatio,
        kind: 'line',
        points: (aspect?.ratios ?? []).map((y, x) => ({ x, y })),
      },
    ],
    guides: aspect ? [{ axis: 'x', at: aspect.fastDeg, colour: colours().accent }] : [],
  };
}

export function phasePlot({ points, best }: CrossSpectrum): PlotContent {
  const { accent, muted, p } = colours();
  const dots = (isUsed: boolean) =>
    points
      .filter((point) => point.isUsed === isUsed)
      .map(({ frequencyHz: x, phaseRad: y }) => ({ x, y }));
  const ends = [0, points[points.length - 1].frequencyHz];
  return {
    x: FREQUENCY,
    y: { label: words.phase, unit: 'rad' },
    series: [
      { label: words.notUsed, kind: 'scatter', colour: muted, size: 1.6, points: dots(false) },
      { label: words.used, kind: 'scatter', colour: p, points: dots(true) },
      {
        label: words.fit,
        kind: 'line',
        colour: accent,
        points: ends.map((x) => ({ x, y: 2 * Math.PI * x * best.delayS })),
      },
    ],
  };
}

export function coherencePlot({ points, sharedBand }: CrossSpectrum): PlotContent {
  return {
    x: FREQUENCY,
    y: { label: words.value, min: 0, max: 1.05 },
    series: (['coherence', 'amplitude'] as const).map((field) => ({
      label: words[field],
      kind: 'line',
      points: points.map((point) => ({ x: point.frequencyHz, y: point[field] })),
    })),
    guides: [{ axis: 'x', at: sharedBand.lowHz, to: sharedBand.highHz }],
  };
}
