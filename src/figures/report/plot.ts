import { clamp } from '#core/statistics';
import { colours, t, withUnit } from '../look';
import type { Pixel, Size } from '../map/frame';
import { textWidthPx, traceLine, type Path, type Pen } from '../pen';
import {
  extentOf,
  halfBarWidth,
  withMargin,
  type Axis,
  type PlotContent,
  type Point,
  type Series,
} from '../plot-content';
import { numberTicks, timeTicks, type Tick } from '../ticks';

const MARGIN_PX = { left: 50, right: 12, top: 26, bottom: 36 };

type Scale = Readonly<{ pixelOf(value: number): number; ticks: Tick[] }>;
type Place = (x: number, y: number) => Pixel;

/** A plot for paper. In the window, Chart.js draws the same content and lets it be handled. */
export function drawPlot(pen: Pen, size: Size, content: PlotContent): void {
  const { series } = content;
  const { left, top } = MARGIN_PX;
  const right = size.width - MARGIN_PX.right;
  const bottom = size.height - MARGIN_PX.bottom;
  const across = scaleOf(content, 'x', [left, right]);
  const down = scaleOf(content, 'y', [bottom, top]);
  const place: Place = (x, y) => ({ x: across.pixelOf(x), y: down.pixelOf(y) });
  const { grid, line, muted, text } = colours();

  pen.shape({ stroke: grid }, (path) => {
    for (const { value } of across.ticks)
      stroke(path, place(value, -Infinity), place(value, Infinity));
    for (const { value } of down.ticks)
      stroke(path, place(-Infinity, value), place(Infinity, value));
  });
  series.forEach((one, index) => drawSeries(pen, one, colourOf(one, index), place));
  pen.shape({ stroke: line }, (path) => path.rect(left, top, right - left, bottom - top));

  for (const { value, label } of across.ticks)
    pen.write(
      label,
      { x: across.pixelOf(value), y: bottom + 11 },
      { colour: muted, align: 'center' },
    );
  for (const { value, label } of down.ticks)
    pen.write(label, { x: left - 6, y: down.pixelOf(value) }, { colour: muted, align: 'end' });
  const titleOf = ({ label, unit }: Axis): string => withUnit(label, unit);
  const under = { x: (left + right) / 2, y: size.height - 8 };
  pen.write(titleOf(content.x), under, { colour: text, align: 'center' });
  pen.write(titleOf(content.y), { x: 2, y: 11 }, { colour: text });
  if (series.length > 1) drawKey(pen, series, right);
}

function colourOf({ colour }: Series, index: number): string {
  return colour ?? colours().series[index % colours().series.length];
}

function stroke(path: Path, ...points: Pixel[]): void {
  traceLine(path, points);
}

/** Values beyond the axis are drawn at its end. */
function scaleOf(content: PlotContent, name: 'x' | 'y', endsPx: [number, number]): Scale {
  const axis = content[name];
  const [low = 1, high = 10] = withMargin(extentOf(content, name), axis);
  const [min, max] = [axis.min ?? low, axis.max ?? high];
  const [fromPx, toPx] = axis.reversed ? [endsPx[1], endsPx[0]] : endsPx;
  const along = (value: number): number => (axis.scale === 'log' ? Math.log(value) : value);
  const most = Math.abs(toPx - fromPx) / (name === 'y' ? 30 : axis.scale === 'time' ? 85 : 46);
  return {
    pixelOf: (value) =>
      fromPx +
      ((toPx - fromPx) * (along(clamp(value, min, max)) - along(min))) / (along(max) - along(min)),
    ticks: axis.scale === 'time' ? timeTicks(min, max, most) : numberTicks(axis, min, max, most),
  };
}

function drawSeries(pen: Pen, series: Series, colour: string, place: Place): void {
  const { kind, dashed, width = 1.6, size = 2.6 } = series;
  const points = series.points.filter(({ x, y }) => Number.isFinite(x) && Number.isFinite(y));
  const at = ({ x, y }: Point): Pixel => place(x, y);
  if (kind === 'bars') {
    const usual = halfBarWidth(points);
    pen.shape({ fill: colour, stroke: colours().surface, widthPx: 0.5 }, (path) => {
      for (const { x, y, xError } of points)
        rectangle(path, place(x - (xError ?? usual), 0), place(x + (xError ?? usual), y));
    });
  } else if (kind === 'band') {
    const back = points.map(({ x, y, y2 = y }) => place(x, y2)).reverse();
    pen.shape({ fill: colour, opacity: 0.2 }, (path) =>
      traceLine(path, [...points.map(at), ...back]),
    );
  } else if (kind === 'scatter') {
    for (const point of points)
      drawPoint(pen, point, point.colour ?? colour, point.size ?? size, place);
  } else {
    const corners = points.flatMap((point, index) =>
      kind === 'step' && index > 0 ? [place(point.x, points[index - 1].y), at(point)] : at(point),
    );
    const style = { stroke: colour, widthPx: width, dashPx: dashed ? [5, 3] : undefined };
    pen.shape(style, (path) => traceLine(path, corners));
  }
}

function drawPoint(pen: Pen, point: Point, colour: string, radiusPx: number, place: Place): void {
  const { x, y, xError, yError, hollow } = point;
  if (xError || yError)
    pen.shape({ stroke: colour, opacity: 0.6 }, (path) => {
      if (xError) stroke(path, place(x - xError, y), place(x + xError, y));
      if (yError) stroke(path, place(x, y - yError), place(x, y + yError));
    });
  const centre = place(x, y);
  const style = hollow ? { stroke: colour } : { fill: colour, opacity: 0.85 };
  pen.shape(style, (path) => path.circle(centre.x, centre.y, radiusPx));
}

function rectangle(path: Path, from: Pixel, to: Pixel): void {
  path.rect(from.x, from.y, to.x - from.x, to.y - from.y);
}

/** In a row above the plot, where it covers no point. */
function drawKey(pen: Pen, series: readonly Series[], rightPx: number): void {
  let x = rightPx;
  for (const [index, one] of [...series.entries()].reverse()) {
    if (one.inLegend === false) continue;
    x -= textWidthPx(t(one.label));
    pen.write(t(one.label), { x, y: 11 }, { colour: colours().muted });
    pen.shape({ fill: colourOf(one, index) }, (path) => path.circle(x - 7, 11, 3.2));
    x -= 20;
  }
}
