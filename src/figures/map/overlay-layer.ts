import type { Shape } from '#core/shape';
import { verbatim } from '#core/text';
import { colours } from '../look';
import type { Path, Style } from '../pen';
import { isWithin, northingOf, type MapFrame, type Pixel } from './frame';
import { placeLabel, RANKS } from './labels';
import type { Layer } from './layer';

export type ShownOverlay = Readonly<{ name: string; colour: number; shapes: readonly Shape[] }>;

const FINEST_STEP_PX = 0.8;
const POINT_PX = 3.5;
const REACH_PX = 5;
/** With more in view, names would hide the map. */
const MOST_LABELS = 60;

const projected = new WeakMap<Shape, Float64Array>();

/** From the far end of the list, so as not to be taken for one of the first zones. */
export function overlayColour(index: number): string {
  const { series } = colours();
  return series[series.length - 1 - (index % series.length)];
}

/** The user's own faults, trenches and craters. A line's name shows under the pointer. */
export function overlayLayer({ name, colour, shapes }: ShownOverlay): Layer {
  const style = (): Style => ({ stroke: overlayColour(colour), widthPx: 1.5 });
  return {
    name: verbatim(name),
    draw(pen, frame) {
      const points = shapes
        .filter(({ kind }) => kind === 'point')
        .map((shape) => ({ ...pixelsOf(shape, frame)[0], label: shape.name }))
        .filter((point) => isWithin(point, frame));
      pen.shape(style(), (path) => {
        for (const shape of shapes)
          if (shape.kind !== 'point') traceVisible(path, pixelsOf(shape, frame), frame);
        for (const { x, y } of points)
          path.rect(x - POINT_PX, y - POINT_PX, 2 * POINT_PX, 2 * POINT_PX);
      });
      const beside = {
        radiusPx: POINT_PX,
        rank: RANKS.ownPlace,
        lettering: { colour: colours().text },
      };
      for (const { x, y, label } of points.length > MOST_LABELS ? [] : points) {
        if (label) placeLabel(pen, { ...beside, words: label, at: { x, y } });
      }
    },
    hit(pixel, frame) {
      const found = shapes.find((shape) => shape.name && isNear(pixelsOf(shape, frame), pixel));
      return found ? { label: `${name}: ${found.name}` } : null;
    },
    legend: () => [
      { kind: 'line', label: name.length > 24 ? `${name.slice(0, 23)}…` : name, style: style() },
    ],
  };
}

/** With no more vertices than the pixels can show. */
function pixelsOf(shape: Shape, frame: MapFrame): Pixel[] {
  const plane = projected.get(shape) ?? project(shape);
  const { pxPerDeg } = frame.view;
  const firstX = frame.xOf(plane[0]);
  const pixels: Pixel[] = [];
  for (let at = 0; at < plane.length; at += 2) {
    const [x, y] = [firstX + (plane[at] - plane[0]) * pxPerDeg, frame.yOfNorthing(plane[at + 1])];
    const last = pixels.at(-1);
    if (
      last &&
      at + 2 < plane.length &&
      Math.abs(x - last.x) + Math.abs(y - last.y) < FINEST_STEP_PX
    )
      continue;
    pixels.push({ x, y });
  }
  return pixels;
}

/** Longitude and northing. Each step goes the short way round, so a line may cross the date line. */
function project(shape: Shape): Float64Array {
  const plane = Float64Array.from(shape.degrees);
  for (let at = 0; at < plane.length; at += 2) {
    if (at > 0) plane[at] -= 360 * Math.round((plane[at] - plane[at - 2]) / 360);
    plane[at + 1] = northingOf(plane[at + 1]);
  }
  projected.set(shape, plane);
  return plane;
}

function traceVisible(path: Path, pixels: readonly Pixel[], { width, height }: MapFrame): void {
  let isDown = false;
  for (let at = 1; at < pixels.length; at++) {
    const [from, to] = [pixels[at - 1], pixels[at]];
    const isOut =
      Math.max(from.x, to.x) < 0 ||
      Math.min(from.x, to.x) > width ||
      Math.max(from.y, to.y) < 0 ||
      Math.min(from.y, to.y) > height;
    if (!isOut && !isDown) path.moveTo(from.x, from.y);
    if (!isOut) path.lineTo(to.x, to.y);
    isDown = !isOut;
  }
}

function isNear(pixels: readonly Pixel[], { x, y }: Pixel): boolean {
  return pixels.some((to, at) => {
    const from = pixels[Math.max(0, at - 1)];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const share = Math.min(
      1,
      Math.max(0, ((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy) || 0),
    );
    return Math.hypot(from.x + share * dx - x, from.y + share * dy - y) <= REACH_PX;
  });
}
