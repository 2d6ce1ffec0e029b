// What chart.js does not draw itself: guides, bands, bars, error bars and the selection ring.
import type { Chart } from 'chart.js';
import { halfBarWidth, type Guide, type PlotContent, type Series } from '#figures/plot-content';
import { t, type Colours } from '../state/index';

export function colourOf(series: Series, index: number, theme: Colours): string {
  return series.colour ?? theme.series[index % theme.series.length];
}

export function drawUnderlay(chart: Chart, content: PlotContent, theme: Colours): void {
  for (const guide of content.guides ?? []) clipped(chart, () => drawGuide(chart, guide, theme));
  content.series.forEach((series, index) =>
    clipped(chart, () => {
      const colour = colourOf(series, index, theme);
      if (series.kind === 'band') drawBand(chart, series, colour);
      else if (series.kind === 'bars') drawBars(chart, series, colour);
      else drawErrors(chart, series, colour);
    }),
  );
}

export function drawSelection(chart: Chart, content: PlotContent, theme: Colours): void {
  const { ctx, scales } = chart;
  ctx.save();
  Object.assign(ctx, { strokeStyle: theme.accent, lineWidth: 2 });
  for (const series of content.series) {
    for (const point of series.points.filter(({ selected }) => selected)) {
      const [x, y] = [scales.x.getPixelForValue(point.x), scales.y.getPixelForValue(point.y)];
      if (!chart.isPointInArea({ x, y })) continue;
      ctx.beginPath();
      ctx.arc(x, y, (point.size ?? series.size ?? 3) + 4, 0, 2 * Math.PI);
      ctx.stroke();
    }
  }
  ctx.restore();
}

function clipped({ ctx, chartArea }: Chart, draw: () => void): void {
  ctx.save();
  ctx.beginPath();
  ctx.rect(chartArea.left, chartArea.top, chartArea.width, chartArea.height);
  ctx.clip();
  ctx.beginPath();
  draw();
  ctx.restore();
}

function drawGuide({ ctx, scales, chartArea }: Chart, guide: Guide, theme: Colours): void {
  const { left, top, right, bottom } = chartArea;
  const from = scales[guide.axis].getPixelForValue(guide.at);
  const to = scales[guide.axis].getPixelForValue(guide.to ?? guide.at);
  const [x1, y1, x2, y2] = guide.axis === 'x' ? [from, top, to, bottom] : [left, from, right, to];
  ctx.fillStyle = ctx.strokeStyle = guide.colour ?? theme.muted;
  if (guide.label) {
    const words = t(guide.label);
    ctx.font = `11px ${theme.font}`;
    const width = ctx.measureText(words).width + 5;
    const start = Math.min(x1, x2);
    const x =
      guide.axis === 'y' ? right - width : start + width > right ? start - width : start + 5;
    const upper = Math.max(top, Math.min(y1, y2));
    const isUnderEdge = guide.to !== undefined || upper < top + 16;
    ctx.fillText(words, x, isUnderEdge ? upper + 13 : upper - 4);
  }
  if (guide.to === undefined) {
    ctx.setLineDash([4, 3]);
    ctx.lineWidth = 1;
    ctx.moveTo(x1, y1);
    ctx.lineTo(x2, y2);
    ctx.stroke();
  } else {
    ctx.globalAlpha = 0.1;
    ctx.fillRect(x1, y1, x2 - x1, y2 - y1);
  }
}

function drawBand({ ctx, scales: { x, y } }: Chart, { points }: Series, colour: string): void {
  const otherEdge = points.map((point) => ({ x: point.x, y: point.y2 ?? point.y })).reverse();
  for (const corner of [...points, ...otherEdge]) {
    ctx.lineTo(x.getPixelForValue(corner.x), y.getPixelForValue(corner.y));
  }
  Object.assign(ctx, { fillStyle: colour, globalAlpha: 0.18 });
  ctx.fill();
}

function drawBars({ ctx, scales: { x, y } }: Chart, { points }: Series, colour: string): void {
  const usualHalf = halfBarWidth(points);
  const base = y.getBasePixel();
  ctx.globalAlpha = 0.8;
  for (const point of points) {
    const half = point.xError ?? usualHalf;
    const [from, to] = [x.getPixelForValue(point.x - half), x.getPixelForValue(point.x + half)];
    const width = Math.max(1, Math.abs(to - from) - 1);
    ctx.fillStyle = point.colour ?? colour;
    ctx.fillRect(Math.min(from, to) + 0.5, base, width, y.getPixelForValue(point.y) - base);
  }
}

function drawErrors({ ctx, scales: { x, y } }: Chart, { points }: Series, colour: string): void {
  Object.assign(ctx, { lineWidth: 1, globalAlpha: 0.7 });
  // A bar that reaches below zero on a log axis runs to the axis's end.
  const line = (x1: number, y1: number, x2: number, y2: number): void => {
    ctx.moveTo(x.getPixelForValue(Math.max(x1, x.min)), y.getPixelForValue(Math.max(y1, y.min)));
    ctx.lineTo(x.getPixelForValue(x2), y.getPixelForValue(y2));
  };
  for (const { x: atX, y: atY, xError, yError, colour: own } of points) {
    if (!xError && !yError) continue;
    ctx.beginPath();
    if (xError) line(atX - xError, atY, atX + xError, atY);
    if (yError) line(atX, atY - yError, atX, atY + yError);
    ctx.strokeStyle = own ?? colour;
    ctx.stroke();
  }
}
