import {
  boxAround,
  chained,
  cornersOf,
  movedBox,
  scaling,
  sharedBox,
  shift,
  type Affine,
  type Box,
} from '#core/affine';
import { groupBy } from '#core/lists';
import { sum } from '#core/statistics';

export const POINTS_PER_INCH = 72;
const UNIT: Box = { left: 0, top: 0, right: 1, bottom: 1 };
/** Images of one resolution that cover less than this share of another's are logos or stamps. */
const LEAST_SHARE = 0.25;
/** PDFium rounds an image's box outward, so one that is a hair too large would be resampled. */
const INSET_PX = 0.05;

/** `place` takes its unit square to the page as it is shown: in points from the top left. */
export type ShownImage = Readonly<{ widthPx: number; heightPx: number; place: Affine }>;

/** The scanner's own pixels, laid over the part of the page that they cover. */
export type PageGrid = Readonly<{
  widthPx: number;
  heightPx: number;
  /** From points on the page as it is shown. */
  toPixels: Affine;
}>;

/** From a page's own coordinates, which rise upward, to the page as it is shown. */
export function showing({ left, top, right, bottom }: Box, quarterTurns: number): Affine {
  const turns: Affine[] = [
    [1, 0, 0, -1, -left, top],
    [0, 1, 1, 0, -bottom, -left],
    [-1, 0, 0, 1, right, -bottom],
    [0, -1, -1, 0, top, right],
  ];
  return turns[quarterTurns];
}

/** A scan may come in strips, or as a coarse background under finer masks. Null if none shows. */
export function gridOf(images: readonly ShownImage[], page: Box): PageGrid | null {
  const shown = images.flatMap((image) => {
    const box = sharedBox(movedBox(image.place, UNIT), page);
    return box ? [{ box, ...sidesOf(image) }] : [];
  });
  if (shown.length === 0) return null;
  const layers = [...groupBy(shown, ({ across }) => coarsely(across.px / across.points)).values()];
  const areas = layers.map((layer) => sum(layer.map(({ box }) => areaOf(box))));
  const scanned = layers.filter((_, at) => areas[at] >= LEAST_SHARE * Math.max(...areas));
  const [[across, down]] = scanned
    .map((layer) =>
      (['across', 'down'] as const).map(
        (side) => sum(layer.map((one) => one[side].px)) / sum(layer.map((one) => one[side].points)),
      ),
    )
    .sort((one, other) => other[0] - one[0]);
  const { left, top, right, bottom } = boxAround(
    scanned.flat().flatMap(({ box }) => cornersOf(box)),
  );
  const widthPx = Math.max(1, Math.round((right - left) * across));
  const heightPx = Math.max(1, Math.round((bottom - top) * down));
  return { widthPx, heightPx, toPixels: chained(shift(-left, -top), scaling(across, down)) };
}

/** Puts an image that lies square on whole pixels, so that each of its own is copied unchanged. */
export function snapped(place: Affine): Affine {
  const [a, b, c, d] = place.map(Math.abs);
  if (Math.min(b + c, a + d) > INSET_PX) return place;
  const { left, top, right, bottom } = movedBox(place, UNIT);
  const [x, y] = [Math.round(left), Math.round(top)];
  const [width, height] = [Math.round(right) - x, Math.round(bottom) - y];
  return chained(
    place,
    shift(-left, -top),
    scaling((width - 2 * INSET_PX) / (right - left), (height - 2 * INSET_PX) / (bottom - top)),
    shift(x + INSET_PX, y + INSET_PX),
  );
}

type Side = Readonly<{ px: number; points: number }>;

function sidesOf({ widthPx, heightPx, place }: ShownImage): { across: Side; down: Side } {
  const [a, b, c, d] = place;
  const width = { px: widthPx, points: Math.hypot(a, b) };
  const height = { px: heightPx, points: Math.hypot(c, d) };
  return Math.abs(a) >= Math.abs(b)
    ? { across: width, down: height }
    : { across: height, down: width };
}

function coarsely(pixelsPerPoint: number): number {
  return Math.round((pixelsPerPoint * POINTS_PER_INCH) / 10);
}

function areaOf({ left, top, right, bottom }: Box): number {
  return (right - left) * (bottom - top);
}
