import {
  chained,
  cornersOf,
  inverse,
  movedBox,
  sharedBox,
  shift,
  moved,
  type Affine,
  type Box,
} from '#core/affine';
import type { Pixel } from '#core/pixel';
import { clamp, quantile } from '#core/statistics';
import { powerWithin, type Plane } from './correlation';
import { boxOf, greyAt, type LevelPiece } from './piece';

/** In cells: a few wiggles of a line or two, and short beside a minute. */
const [PATCH_WIDTH, PATCH_HEIGHT] = [40, 32];
/** Of the contrast that a piece shows where it has lines. */
const LEAST_CONTRAST = 0.5;

/** One place on the paper in two frames, and how alike the two look around it, up to 1. */
export type Tie = Readonly<{ fixed: Pixel; moving: Pixel; likeness: number }>;

export type Pair = Readonly<{ fixed: LevelPiece; moving: LevelPiece }>;

/**
 * Looks for up to `count` patches of the overlap, each within `reachCells` of where `move` puts it.
 * Bare paper is passed over, since it may show nothing but each scan's own noise.
 */
export function findTies(pair: Pair, move: Affine, reachCells: number, count: number): Tie[] {
  const { fixed, moving } = pair;
  const back = inverse(move);
  const overlap = sharedBox(fixed.box, movedBox(move, moving.box));
  if (!overlap) return [];
  const least = [fixed, moving].map((piece) => LEAST_CONTRAST * usualContrast(piece));
  const inked = spotsIn(overlap, count).flatMap(({ x, y }) => {
    const [patch, other] = [
      sampled(fixed, shift(x, y)),
      sampled(moving, chained(shift(x, y), back)),
    ];
    const isInked =
      patch && other && [patch, other].some((one, at) => deviationOf(one) >= least[at]);
    return isInked ? [{ x, y, patch }] : [];
  });
  const stride = Math.max(1, inked.length / count);
  return Array.from({ length: Math.min(count, inked.length) }, (_, at) => {
    const { x, y, patch } = inked[Math.floor(at * stride)];
    const around = sampled(moving, chained(shift(x, y), back), reachCells)!;
    const { by, likeness } = bestPlace(patch, around, reachCells);
    return { fixed: { x, y }, moving: moved(back, { x: x + by.x, y: y + by.y }), likeness };
  });
}

/** An even grid of centres whose patches do not meet, a few times as many as are wanted. */
function spotsIn({ left, top, right, bottom }: Box, count: number): Pixel[] {
  const apart = Math.sqrt(((right - left) * (bottom - top)) / (3 * count));
  const along = (from: number, to: number, patchCells: number): number[] => {
    const freeCells = to - from - patchCells - 2;
    if (freeCells < 0) return [];
    const length = 1 + Math.floor(freeCells / Math.max(apart, patchCells));
    return Array.from(
      { length },
      (_, at) => (from + to) / 2 + freeCells * ((at + 0.5) / length - 0.5),
    );
  };
  return along(left, right, PATCH_WIDTH).flatMap((x) =>
    along(top, bottom, PATCH_HEIGHT).map((y) => ({ x, y })),
  );
}

/** The patch about the origin of `place`, or null unless the piece shows it all. A margin may run off the piece. */
function sampled({ reduced, toReduced }: LevelPiece, place: Affine, margin = 0): Plane | null {
  const [width, height] = [PATCH_WIDTH + 2 * margin, PATCH_HEIGHT + 2 * margin];
  const toImage = chained(shift((1 - PATCH_WIDTH) / 2, (1 - PATCH_HEIGHT) / 2), place, toReduced);
  const { right, bottom } = boxOf(reduced);
  const isShown = cornersOf(boxOf({ widthPx: PATCH_WIDTH, heightPx: PATCH_HEIGHT }))
    .map((corner) => moved(toImage, corner))
    .every(({ x, y }) => x >= 0 && y >= 0 && x <= right && y <= bottom);
  if (!isShown) return null;
  const [a, b, c, d, e, f] = chained(shift(-margin, -margin), toImage);
  const values = new Float32Array(width * height);
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++)
      values[at++] = greyAt(
        reduced,
        clamp(a * x + c * y + e, 0, right),
        clamp(b * x + d * y + f, 0, bottom),
      );
  }
  return { width, height, values };
}

const contrasts = new WeakMap<LevelPiece, number>();

function usualContrast(piece: LevelPiece): number {
  if (!contrasts.has(piece)) {
    const patches = spotsIn(piece.box, 100).flatMap(
      ({ x, y }) => sampled(piece, shift(x, y)) ?? [],
    );
    contrasts.set(piece, patches.length > 0 ? quantile(patches.map(deviationOf), 0.8) : Infinity);
  }
  return contrasts.get(piece)!;
}

function deviationOf({ values }: Plane): number {
  let [total, squares] = [0, 0];
  for (let at = 0; at < values.length; at++) {
    total += values[at];
    squares += values[at] * values[at];
  }
  return Math.sqrt(Math.max(0, squares / values.length - (total / values.length) ** 2));
}

/** Takes each row's mean away, and with it the straight line that any other line would match. */
function levelled({ width, height, values }: Plane): Plane {
  const detail = new Float32Array(values);
  for (let first = 0; first < detail.length; first += width) {
    let total = 0;
    for (let at = first; at < first + width; at++) total += detail[at];
    for (let at = first; at < first + width; at++) detail[at] -= total / width;
  }
  return { width, height, values: detail };
}

/** By normalised correlation, so that exposure does not count; to a fraction of a cell. */
function bestPlace(patch: Plane, around: Plane, reach: number): { by: Pixel; likeness: number } {
  const [own, other] = [levelled(patch), levelled(around)];
  const ownPower = powerWithin(own)(0, 0, PATCH_WIDTH, PATCH_HEIGHT);
  const side = 2 * reach + 1;
  const likenesses = new Float32Array(side * side).map((_, at) =>
    likenessAt(own.values, ownPower, other, Math.floor(at / side) * other.width + (at % side)),
  );
  const likeness = Math.max(...likenesses);
  const best = likenesses.indexOf(likeness);
  const refined = (index: number, step: number): number => {
    if (index === 0 || index === side - 1) return index - reach;
    const [before, after] = [likenesses[best - step], likenesses[best + step]];
    return index - reach + (0.5 * (after - before)) / (2 * likeness - before - after || 1);
  };
  return {
    by: { x: refined(best % side, 1), y: refined(Math.floor(best / side), side) },
    likeness,
  };
}

function likenessAt(own: Float32Array, ownPower: number, other: Plane, first: number): number {
  const { values, width } = other;
  let product = 0;
  let power = 0;
  for (let y = 0, from = 0; y < PATCH_HEIGHT; y++) {
    let total = 0;
    for (let at = first + y * width, end = at + PATCH_WIDTH; at < end; at++) {
      const value = values[at];
      product += own[from++] * value;
      power += value * value;
      total += value;
    }
    power -= (total * total) / PATCH_WIDTH;
  }
  return product / Math.sqrt(ownPower * Math.max(power, 0) + 1);
}
