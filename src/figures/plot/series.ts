import { colours } from '../look';
import type { Pixel } from '../map/frame';
import { traceLine, type Path, type Pen, type Style } from '../pen';
import { colourOf, halfBarWidth, type PlotContent, type Point, type Series } from '../plot-content';
import type { Axes, Scale } from './axes';

export const BAND_OPACITY = 0.18;
export const BAR_OPACITY = 0.8;
const USUAL_RADIUS_PX = 2.6;

/** A series that has been given its colour. */
export type Coloured = Series & Readonly<{ colour: string }>;

/** All that it takes to put a value on a pixel, which Chart.js can give too. */
export type Placing = Pick<Axes, 'area'> &
  Record<'x' | 'y', Pick<Scale, 'min' | 'max' | 'pixelOf'>>;

export function colouredSeries({ series }: PlotContent): Coloured[] {
  return series.map((one, index) => ({ ...one, colour: colourOf(one, index, colours()) }));
}

const isPlaced = ({ x, y }: Pixel): boolean => Number.isFinite(x) && Number.isFinite(y);

export function pixelOf(axes: Placing, { x, y }: Pixel): Pixel {
  return { x: axes.x.pixelOf(x ?? NaN), y: axes.y.pixelOf(y ?? NaN) };
}

/** For the end of a bar or the edge of a band, which runs to the frame where a log axis has no place for it. */
function reachOf(axes: Placing, x: number, y: number): Pixel {
  return pixelOf(axes, { x: Math.max(x, axes.x.min), y: Math.max(y, axes.y.min) });
}

/** Bands, bars and error bars, which lie under every line and point. */
export function drawUnderlay(pen: Pen, axes: Placing, series: Coloured): void {
  const { kind, colour } = series;
  const points = series.points.filter(isPlaced);
  if (kind === 'band') {
    const there = points.map(({ x, y }) => reachOf(axes, x, y));
    const back = points.map(({ x, y, y2 = y }) => reachOf(axes, x, y2)).reverse();
    pen.shape({ fill: colour, opacity: BAND_OPACITY }, (path) =>
      traceLine(path, [...there, ...back].filter(isPlaced), true),
    );
  } else if (kind === 'bars') {
    const usual = halfBarWidth(points);
    for (const { x, y, xError, colour: fill = colour } of points) {
      const half = xError ?? usual;
      const [from, to] = [reachOf(axes, x - half, 0), reachOf(axes, x + half, y)];
      const widthPx = Math.max(0.8, Math.abs(to.x - from.x) - 0.8);
      pen.shape({ fill, opacity: BAR_OPACITY }, (path) =>
        path.rect((from.x + to.x - widthPx) / 2, from.y, widthPx, to.y - from.y),
      );
    }
  } else {
    for (const { x, y, xError, yError, colour: stroke = colour } of points) {
      if (!(xError || yError) || !isPlaced(pixelOf(axes, { x, y }))) continue;
      pen.shape({ stroke, widthPx: 0.8, opacity: 0.7 }, (path) => {
        // Only along itself does a bar stop at the frame, or one beside the frame would show on it.
        const at = pixelOf(axes, { x, y });
        const ends = (dx: number, dy: number): Pixel[] =>
          [-1, 1].map((sign) => reachOf(axes, x + sign * dx, y + sign * dy));
        if (xError)
          traceLine(
            path,
            ends(xError, 0).map((end) => ({ ...end, y: at.y })),
          );
        if (yError)
          traceLine(
            path,
            ends(0, yError).map((end) => ({ ...end, x: at.x })),
          );
      });
    }
  }
}

export function lineStyleOf({ colour, width = 1.6, dashed }: Coloured): Style {
  return { stroke: colour, widthPx: 0.85 * width, dashPx: dashed ? [5, 3] : undefined };
}

/** A point without a value breaks the line. */
export function drawLine(pen: Pen, axes: Placing, series: Coloured): void {
  if (series.kind !== 'line' && series.kind !== 'step') return;
  pen.shape(lineStyleOf(series), (path) => {
    let last: Pixel | null = null;
    for (const point of series.points) {
      const at = pixelOf(axes, point);
      if (isPlaced(at)) {
        if (last && series.kind === 'step') path.lineTo(at.x, last.y);
        if (last) path.lineTo(at.x, at.y);
        else path.moveTo(at.x, at.y);
      }
      last = isPlaced(at) ? at : null;
    }
  });
}

export function radiusOf({ size, kind }: Series): number {
  return size ?? (kind === 'scatter' ? USUAL_RADIUS_PX : 0);
}

/** The points that lie within the axes, each at its pixel. The others are not shown. */
function shownPoints(axes: Placing, { points }: Series): (Pixel & { point: Point })[] {
  const { x, y, width, height } = axes.area;
  const isWithin = (at: number, from: number, length: number): boolean =>
    at >= from - 0.01 && at <= from + length + 0.01;
  return points
    .map((point) => ({ ...pixelOf(axes, point), point }))
    .filter((at) => isWithin(at.x, x, width) && isWithin(at.y, y, height));
}

export function drawPoints(pen: Pen, axes: Placing, series: Coloured): void {
  for (const { point, ...at } of shownPoints(axes, series)) {
    const { colour = series.colour, size = radiusOf(series), hollow } = point;
    if (size > 0) drawSymbol(pen, at, { shape: series.shape, colour, size, hollow });
  }
}

type Symbol = Pick<Series, 'shape'> & Readonly<{ colour: string; size: number; hollow?: boolean }>;

export function drawSymbol(pen: Pen, at: Pixel, { shape, colour, size, hollow }: Symbol): void {
  const isOpen = hollow || shape === 'cross' || shape === 'star';
  // A thin rim parts points that overlap; on small ones it would only pale them.
  const rim = size > 2 ? { stroke: colours().surface, widthPx: 0.3 } : {};
  pen.shape(isOpen ? { stroke: colour } : { fill: colour, ...rim }, (path) =>
    traceSymbol(path, at, shape, isOpen ? size : size + 0.3),
  );
}

function traceSymbol(path: Path, { x, y }: Pixel, shape: Series['shape'], radiusPx: number): void {
  const corners = (count: number, firstTurn = 0): Pixel[] =>
    Array.from({ length: count }, (_, index) => {
      const angle = 2 * Math.PI * (firstTurn + index / count);
      return { x: x + 1.2 * radiusPx * Math.sin(angle), y: y - 1.2 * radiusPx * Math.cos(angle) };
    });
  if (shape === 'triangle') traceLine(path, corners(3), true);
  else if (shape === 'rect') traceLine(path, corners(4, 1 / 8), true);
  else if (shape === 'rectRot') traceLine(path, corners(4), true);
  else if (shape === 'cross' || shape === 'star')
    for (const tip of corners(shape === 'cross' ? 4 : 8)) traceLine(path, [{ x, y }, tip]);
  else path.circle(x, y, radiusPx);
}
