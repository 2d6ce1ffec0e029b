// Turns a plot's declared content into what chart.js takes.
import type { ChartDataset, ChartOptions, Scale, ScaleOptions } from 'chart.js';
import {
  colourOf,
  extentOf,
  withMargin,
  type Axis,
  type PlotContent,
  type Point,
  type Series,
} from '#figures/plot-content';
import { numberTicks, timeTicks, type Tick } from '#figures/ticks';
import { formatSignificant, formatTime, t, withUnit, type Colours } from '../state/index';

export function datasetOf(series: Series, index: number, theme: Colours): ChartDataset<'scatter'> {
  const { kind, points } = series;
  const colour = colourOf(series, index, theme);
  const isLine = kind === 'line' || kind === 'step';
  const size = series.size ?? (kind === 'scatter' ? 3 : 0);
  // One value for all points is several times quicker to draw than one each.
  const isPlain = points.every((point) => !point.colour && !point.hollow && !point.size);
  const each = <Value>(pick: (point: Partial<Point>) => Value): Value | Value[] =>
    isPlain ? pick({}) : points.map(pick);
  return {
    label: t(series.label),
    data: points.map(({ x, y }) => ({ x, y })),
    order: -index,
    showLine: isLine,
    stepped: kind === 'step',
    borderColor: colour,
    backgroundColor: colour,
    borderWidth: series.width ?? 1.6,
    borderDash: series.dashed ? [5, 4] : [],
    pointStyle: series.shape ?? 'circle',
    pointRadius: each((point) => point.size ?? size),
    pointHoverRadius: Math.max(3, size + 1.5),
    pointHitRadius: 5,
    pointBorderWidth: 1.2,
    pointBorderColor: each((point) => point.colour ?? colour),
    pointBackgroundColor: each((point) =>
      point.hollow ? 'transparent' : (point.colour ?? colour),
    ),
  };
}

export function optionsOf(content: PlotContent, theme: Colours): ChartOptions<'scatter'> {
  const font = { family: theme.font, size: 11 };
  const hasLegend = content.series.filter((series) => series.inLegend !== false).length > 1;
  return {
    animation: false,
    responsive: false,
    maintainAspectRatio: false,
    layout: { padding: { top: hasLegend ? 0 : 4, right: 10, bottom: 2 } },
    interaction: { mode: 'nearest', intersect: true },
    scales: { x: scaleOf(content, 'x', theme), y: scaleOf(content, 'y', theme) },
    plugins: {
      legend: {
        display: hasLegend,
        align: 'end',
        onClick: () => {},
        labels: {
          font,
          padding: 6,
          boxHeight: 6,
          usePointStyle: true,
          generateLabels: () => legendOf(content, theme),
        },
      },
      tooltip: {
        backgroundColor: theme.text,
        titleColor: theme.surface,
        bodyColor: theme.surface,
        titleFont: font,
        bodyFont: font,
        displayColors: false,
        filter: (_, index) => index === 0,
        callbacks: {
          title: ([item]) => {
            const series = item && content.series[item.datasetIndex];
            return series ? (series.points[item.dataIndex]?.label ?? t(series.label)) : '';
          },
          label: ({ datasetIndex, dataIndex }) => {
            const point = content.series[datasetIndex]?.points[dataIndex];
            return point ? [reading(content.x, point.x), reading(content.y, point.y)] : '';
          },
        },
      },
    },
  } as ChartOptions<'scatter'>;
}

function legendOf({ series }: PlotContent, theme: Colours): object[] {
  const symbols = { line: 'line', step: 'line', bars: 'rect', band: 'rect', scatter: 'circle' };
  return series
    .map((one, index) => ({
      text: t(one.label),
      datasetIndex: index,
      fontColor: theme.muted,
      fillStyle: colourOf(one, index, theme),
      strokeStyle: colourOf(one, index, theme),
      lineWidth: symbols[one.kind] === 'line' ? 2.5 : 1,
      lineDash: one.dashed ? [3, 2] : [],
      pointStyle: one.shape ?? symbols[one.kind],
    }))
    .filter((_, index) => series[index].inLegend !== false);
}

function reading({ label, unit = '', scale }: Axis, value: number): string {
  return `${t(label)}: ${scale === 'time' ? formatTime(value) : formatSignificant(value, 4)} ${unit}`;
}

function scaleOf(content: PlotContent, name: 'x' | 'y', theme: Colours): ScaleOptions {
  const axis = content[name];
  const font = { family: theme.font, size: 11 };
  const [suggestedMin, suggestedMax] = withMargin(extentOf(content, name), axis);
  const labels = new Map<number, string>();
  return {
    type: axis.scale === 'log' ? 'logarithmic' : 'linear',
    bounds: 'data',
    reverse: axis.reversed,
    min: axis.min,
    max: axis.max,
    suggestedMin,
    suggestedMax,
    title: {
      display: true,
      text: withUnit(axis.label, axis.unit),
      color: theme.muted,
      font,
      padding: 2,
    },
    grid: { color: theme.grid, tickColor: theme.line, tickLength: 4 },
    border: { color: theme.line },
    ticks: {
      font,
      color: theme.muted,
      maxRotation: 0,
      autoSkipPadding: 8,
      callback: (value: number) => labels.get(value),
    },
    afterBuildTicks: (scale: Scale) => {
      const ticks = ticksOf(axis, scale, name === 'x' ? scale.maxWidth / 48 : scale.maxHeight / 32);
      for (const { value, label } of ticks) labels.set(value, label);
      scale.ticks = axis.reversed ? ticks.reverse() : ticks;
    },
  } as ScaleOptions;
}

// Our own, since chart.js counts from the end of an axis that does not end on a round value.
function ticksOf(axis: Axis, { min, max }: Scale, room: number): Tick[] {
  if (axis.scale === 'time') return timeTicks(min, max, Math.max(3, room / 2));
  return numberTicks(axis, min, max, Math.min(10, Math.max(4, room)));
}
