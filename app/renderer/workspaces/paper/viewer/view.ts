import { RAD_PER_DEG } from '#core/geodesy';
import { difference, type Pixel } from '#methods/paper/pixel';
import type { Display } from '#methods/paper/sheet';

/** A place in a pane, in CSS pixels from its top left corner. */
export type Spot = Readonly<{ x: number; y: number }>;

/** How a scan lies in a pane: turned about `centre`, then mirrored, then magnified by `scale`. */
export type View = Pick<Display, 'turnDeg' | 'isMirrored'> &
  Readonly<{ centre: Pixel; scale: number; width: number; height: number }>;

export function toSpot(view: View, pixel: Pixel): Spot {
  const { x, y } = turned(difference(pixel, view.centre), view.turnDeg);
  return {
    x: view.width / 2 + (view.isMirrored ? -x : x) * view.scale,
    y: view.height / 2 + y * view.scale,
  };
}

export function toPixel(view: View, spot: Spot): Pixel {
  const x = (spot.x - view.width / 2) / view.scale;
  const y = (spot.y - view.height / 2) / view.scale;
  const offset = turned({ x: view.isMirrored ? -x : x, y }, -view.turnDeg);
  return { x: view.centre.x + offset.x, y: view.centre.y + offset.y };
}

/** Where a pixel goes when it is moved by so much on screen. */
export function movedOnScreen(view: View, pixel: Pixel, by: Spot): Pixel {
  const { x, y } = toSpot(view, pixel);
  return toPixel(view, { x: x + by.x, y: y + by.y });
}

/** For the `points` of an SVG polyline. */
export function svgPoints(view: View, pixels: readonly Pixel[]): string {
  const spots = pixels.map((pixel) => toSpot(view, pixel));
  return spots.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ');
}

function turned({ x, y }: Pixel, turnDeg: number): Pixel {
  const [cosine, sine] = [Math.cos(turnDeg * RAD_PER_DEG), Math.sin(turnDeg * RAD_PER_DEG)];
  return { x: x * cosine - y * sine, y: x * sine + y * cosine };
}
