import type { Size } from '../map/frame';
import { drawNotes, noteLines } from '../notes';
import type { Pen } from '../pen';
import type { PlotContent } from '../plot-content';
import { LINE_PX } from '../text-width';
import { axesIn, drawAxes, drawGrid } from './axes';
import { drawGuide } from './guides';
import { drawKey, keyOf } from './key';
import { drawLabels } from './labels';
import { colouredSeries, drawLine, drawPoints, drawUnderlay } from './series';

const MOST_KEY_SHARE = 0.45;

/** A plot for paper. In the window, Chart.js draws the same content and lets it be handled. */
export function drawPlot(
  pen: Pen,
  { width, height }: Size,
  content: PlotContent,
  { hasGrid = true, hasKey = true } = {},
): void {
  const { guides = [], notes = [] } = content;
  const series = colouredSeries(content);
  const lines = noteLines(notes, width);
  const key = keyOf(hasKey ? series : [], width - 1, MOST_KEY_SHARE * height);
  const notesPx = lines.length * LINE_PX;
  const top = notesPx + key.heightPx;
  const axes = axesIn({ x: 0, y: top, width, height: height - top }, content);
  const keyWidthPx = width - 1 - axes.area.x;
  // Flush with the frame, if that takes no more rows.
  const flush = keyOf(hasKey ? series : [], keyWidthPx);
  const isFlush = flush.heightPx <= key.heightPx;

  drawNotes(pen, lines, { x: 0, y: 0 });
  drawKey(pen, isFlush ? flush : key, { x: isFlush ? axes.area.x : 0, y: notesPx });
  if (hasGrid) drawGrid(pen, axes);
  pen.clipped(axes.area, () => {
    for (const guide of guides) drawGuide(pen, axes, guide);
    for (const one of series) drawUnderlay(pen, axes, one);
  });
  for (const one of series) {
    if (one.kind !== 'scatter') pen.clipped(axes.area, () => drawLine(pen, axes, one));
    drawPoints(pen, axes, one);
  }
  drawLabels(pen, axes, guides, series);
  drawAxes(pen, axes);
}
