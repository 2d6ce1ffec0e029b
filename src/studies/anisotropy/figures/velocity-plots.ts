import { extent } from '#core/statistics';
import { verbatim } from '#core/text';
import { formatNumber } from '#figures/figures';
import { colours } from '#figures/look';
import type { Axis, PlotContent, Point, Series } from '#figures/plot-content';
import { meanVelocityKmS, velocityClasses, type Passage } from '../method/azimuthal-velocity';
import {
  timeLine,
  velocityResidualKmS,
  type IncidenceClass,
  type VelocityChoices,
} from '../method/sectors';
import { dotsPlot } from './summary-plots';
import { incidenceAxes, splitWords as words } from './words';

const BACK_AZIMUTH: Axis = { label: words.backAzimuth, unit: '°', min: 0, max: 360, step: 60 };
const MEAN_VELOCITY: Axis = { label: words.meanVelocity, unit: 'km/s' };
/** Between the marks of two classes, so that their error bars do not cover each other. */
const STAGGER_DEG = 4;

type Of = (passage: Passage) => number;

function dots(passages: readonly Passage[], xOf: Of, yOf: Of, selectedId?: string | null): Point[] {
  return passages.map((each) => ({
    x: xOf(each),
    y: yOf(each),
    key: each.event,
    label: each.event,
    size: 2,
    selected: each.event === selectedId,
  }));
}

/** Time against distance, with its least-squares line. */
export function travelTimePlot(
  passages: readonly Passage[],
  selectedId?: string | null,
): PlotContent {
  const points = dots(
    passages,
    (each) => each.hypocentralKm,
    (each) => each.travelS,
    selectedId,
  );
  const plot = dotsPlot(
    { label: words.distance, unit: 'km', min: 0 },
    { label: words.travelTime, unit: 's', min: 0 },
    words.events,
    points,
  );
  const line = timeLine(passages);
  if (!line || !(line.slope > 0)) return plot;
  const { slope, slopeError, intercept } = line;
  const error = slopeError === null ? '' : ` ± ${formatNumber(slopeError / slope ** 2)}`;
  const fit: Series = {
    label: verbatim(`${formatNumber(1 / slope)}${error} km/s, t0 = ${formatNumber(intercept)} s`),
    kind: 'line',
    colour: colours().accent,
    points: extent(points.map(({ x }) => x)).map((x) => ({ x, y: intercept + slope * x })),
  };
  return { ...plot, series: [...plot.series, fit] };
}

export function incidencePlot(
  passages: readonly Passage[],
  by: VelocityChoices['incidenceBy'],
  selectedId?: string | null,
): PlotContent {
  return dotsPlot(
    { label: incidenceAxes[by], unit: '°', min: 0 },
    MEAN_VELOCITY,
    words.events,
    dots(passages, (each) => each.incidenceDeg, meanVelocityKmS, selectedId),
  );
}

/** Residuals of time, with each sector's mean and deviation. */
export function timeResidualPlot(
  passages: readonly Passage[],
  selectedId?: string | null,
): PlotContent {
  const { series, ...axes } = dotsPlot(
    BACK_AZIMUTH,
    { label: words.residual, unit: 's' },
    words.events,
    dots(
      passages,
      (each) => each.backAzimuthDeg,
      (each) => each.residualS,
      selectedId,
    ),
  );
  const points = velocityClasses(passages, 'backAzimuthDeg').map(({ from, to, residual }) => ({
    x: (from + to) / 2,
    y: residual.mean,
    yError: residual.deviation,
  }));
  return {
    ...axes,
    series: [
      ...series,
      { label: words.mean, kind: 'scatter', colour: colours().accent, size: 4, points },
    ],
    guides: [{ axis: 'y', at: 0 }],
  };
}

/** Residuals of mean velocity, for the events above a depth and for the rest. */
export function velocityResidualPlot(
  passages: readonly Passage[],
  partingKm: number,
  selectedId?: string | null,
): PlotContent {
  const series = [true, false].map((isAbove, at): Series => ({
    label: words.depthSide(isAbove, partingKm),
    kind: 'scatter',
    shape: isAbove ? 'circle' : 'triangle',
    colour: colours().series[at],
    points: dots(
      passages.filter(({ depthKm }) => depthKm < partingKm === isAbove),
      (each) => each.backAzimuthDeg,
      velocityResidualKmS,
      selectedId,
    ).map((point) => ({ ...point, size: isAbove ? 2 : 3 })),
  }));
  return {
    x: BACK_AZIMUTH,
    y: { label: words.velocityResidual, unit: 'km/s' },
    series: series.filter(({ points }) => points.length > 0),
    guides: [{ axis: 'y', at: 0 }],
  };
}

/** Each sector's mean velocity and deviation, a series for each class of incidence. */
export function sectorPlot(classes: readonly IncidenceClass[]): PlotContent {
  const series = classes.map(({ name, sectors }, at): Series => ({
    label: words.incidenceOf(name),
    kind: 'scatter',
    shape: at % 2 ? 'triangle' : 'circle',
    size: 4,
    colour: colours().series[at % colours().series.length],
    points: sectors.map((sector) => ({
      x: (sector.fromDeg + sector.toDeg) / 2 + STAGGER_DEG * (at - (classes.length - 1) / 2),
      y: sector.mean,
      yError: sector.deviation,
      label: `${sector.name}, n = ${sector.count}`,
    })),
  }));
  return {
    notes: [words.barsAreDeviations],
    x: { label: words.axialAzimuth, unit: '°', min: 0, max: 180, step: 30 },
    y: MEAN_VELOCITY,
    series: series.filter(({ points }) => points.length > 0),
  };
}
