// What Chart.js does not draw itself. All but the selection ring is drawn as it is in a file.
import type { Chart, Scale } from 'chart.js';
import { CanvasPen, type Pen } from '#figures/pen';
import type { PlotContent } from '#figures/plot-content';
import { drawGuide } from '#figures/plot/guides';
import { drawLabels } from '#figures/plot/labels';
import { colouredSeries, drawUnderlay, pixelOf, type Placing } from '#figures/plot/series';
import { colours } from '../state/index';

function drawOn({ ctx, chartArea, scales }: Chart, draw: (pen: Pen, axes: Placing) => void): void {
  const { left, top, width, height } = chartArea;
  const scaleOf = (scale: Scale): Placing['x'] => ({
    min: scale.min,
    max: scale.max,
    pixelOf: (value) =>
      scale.type === 'logarithmic' && value <= 0 ? NaN : scale.getPixelForValue(value),
  });
  const area = { x: left, y: top, width, height };
  ctx.save();
  draw(new CanvasPen(ctx, colours().font), { area, x: scaleOf(scales.x), y: scaleOf(scales.y) });
  ctx.restore();
}

export function drawUnderData(chart: Chart, content: PlotContent): void {
  drawOn(chart, (pen, axes) =>
    pen.clipped(axes.area, () => {
      for (const guide of content.guides ?? []) drawGuide(pen, axes, guide);
      for (const series of colouredSeries(content)) drawUnderlay(pen, axes, series);
    }),
  );
}

export function drawOverData(chart: Chart, content: PlotContent): void {
  drawOn(chart, (pen, axes) => {
    drawLabels(pen, axes, content.guides ?? [], colouredSeries(content));
    for (const series of content.series) {
      for (const point of series.points.filter(({ selected }) => selected)) {
        const { x, y } = pixelOf(axes, point);
        if (!chart.isPointInArea({ x, y })) continue;
        pen.shape({ stroke: colours().accent, widthPx: 2 }, (path) =>
          path.circle(x, y, (point.size ?? series.size ?? 3) + 4),
        );
      }
    }
  });
}
