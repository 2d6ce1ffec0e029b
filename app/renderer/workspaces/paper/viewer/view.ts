import { RAD_PER_DEG } from '#core/geodesy';
import { difference, type Pixel } from '#core/pixel';
import type { Display } from '#studies/paper/method/sheet/sheet';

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

/** With a margin in CSS pixels, for what is drawn around it. */
export function isInView(view: View, pixel: Pixel, margin = 40): boolean {
  const { x, y } = toSpot(view, pixel);
  return x >= -margin && y >= -margin && x <= view.width + margin && y <= view.height + margin;
}

/** The `d` of an SVG path, without what is off screen or too fine to see. */
export function svgPath(view: View, pixels: readonly Pixel[]): string {
  const sidesOf = ({ x, y }: Spot): number =>
    Number(x < 0) |
    (Number(x > view.width) << 1) |
    (Number(y < 0) << 2) |
    (Number(y > view.height) << 3);
  const written = ({ x, y }: Spot): string => `${x.toFixed(1)},${y.toFixed(1)}`;
  let [path, isDown] = ['', false];
  let last: Spot | undefined;
  pixels.forEach((pixel, at) => {
    const spot = toSpot(view, pixel);
    if (
      last &&
      at < pixels.length - 1 &&
      Math.abs(spot.x - last.x) + Math.abs(spot.y - last.y) < 0.6
    )
      return;
    const isSeen = last !== undefined && (sidesOf(last) & sidesOf(spot)) === 0;
    if (isSeen) path += `${isDown ? '' : `M${written(last!)}`}L${written(spot)}`;
    [last, isDown] = [spot, isSeen];
  });
  return path;
}

/** The `d` of one SVG path with a circle at each pixel, which is far quicker than as many elements. */
export function svgDots(view: View, pixels: readonly Pixel[], radius: number): string {
  const half = `a${radius},${radius} 0 1 0`;
  return pixels
    .filter((pixel) => isInView(view, pixel))
    .map((pixel) => toSpot(view, pixel))
    .map(
      ({ x, y }) =>
        `M${(x - radius).toFixed(1)},${y.toFixed(1)}${half} ${2 * radius},0${half} ${-2 * radius},0`,
    )
    .join('');
}

function turned({ x, y }: Pixel, turnDeg: number): Pixel {
  const [cosine, sine] = [Math.cos(turnDeg * RAD_PER_DEG), Math.sin(turnDeg * RAD_PER_DEG)];
  return { x: x * cosine - y * sine, y: x * sine + y * cosine };
}
