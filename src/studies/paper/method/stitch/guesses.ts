import { chained, inverse, scaling, shift, type Affine, type Box } from '#core/affine';
import { transformSize } from '#core/signal/fourier';
import { rootMeanSquare } from '#core/statistics';
import { boxMean } from '../geometry/series';
import { correlations, powerWithin, type Plane } from './correlation';
import type { LevelPiece } from './piece';

/** The size of the transform that tries every shift at once. */
const MOST_TERMS = 2 ** 21;
const LEAST_STEP_CELLS = 2;
/** In steps: what changes more slowly along a line than this is the line itself, or the lighting. */
const DETAIL_RADIUS = 8;
/** In deviations. Unlimited, minute marks would outweigh all that tells one minute from another. */
const DETAIL_LIMIT = 1;
const LEAST_SIDE_STEPS = 8;
/** A correlation over n steps is trusted only beyond this over √n. */
const CHANCE = 12;
const GUESS_COUNT = 12;
const APART_STEPS = 2;

/** Ways in which one level frame may lie on another, each right to about `stepCells` if at all. */
export type Guesses = Readonly<{ stepCells: number; moves: Affine[] }>;

type Peak = Readonly<{ isTurned: number; x: number; y: number; score: number }>;

/** The likeliest places of `moving` on `fixed`, from every shift, upright and upside down. */
export function guessMoves(fixed: LevelPiece, moving: LevelPiece): Guesses {
  const stepCells = stepFor(fixed.box, moving.box);
  const [under, over] = [fixed, moving].map((piece) => detailOf(piece, stepCells));
  const turned = { ...over, values: over.values.slice().reverse() };
  const halfTurn = chained(scaling(-1), shift(over.width - 1, over.height - 1));
  const moves = peaksOf(under, [over, turned]).map(({ isTurned, x, y }) =>
    chained(
      toSteps(moving.box, stepCells),
      ...(isTurned ? [halfTurn] : []),
      shift(x, y),
      inverse(toSteps(fixed.box, stepCells)),
    ),
  );
  return { stepCells, moves };
}

function toSteps({ left, top }: Box, stepCells: number): Affine {
  return chained(shift(-left, -top), scaling(1 / stepCells));
}

function sizeOf({ left, top, right, bottom }: Box, stepCells: number): number[] {
  return [right - left, bottom - top].map((cells) => Math.floor(cells / stepCells) + 3);
}

function stepFor(one: Box, other: Box): number {
  for (let stepCells = LEAST_STEP_CELLS; ; stepCells *= 1.03) {
    const [[a, b], [c, d]] = [sizeOf(one, stepCells), sizeOf(other, stepCells)];
    if (transformSize(a + c) * transformSize(b + d) <= MOST_TERMS) return stepCells;
  }
}

/** What changes along the lines. The lines themselves fit at any shift along them, and at many across. */
function detailOf({ reduced, toReduced, box }: LevelPiece, stepCells: number): Plane {
  const [width, height] = sizeOf(box, stepCells);
  const [sums, weights] = [new Float32Array(width * height), new Float32Array(width * height)];
  const [a, b, c, d, e, f] = chained(inverse(toReduced), toSteps(box, stepCells));
  const add = (at: number, weight: number, grey: number): void => {
    sums[at] += weight * grey;
    weights[at] += weight;
  };
  for (let row = 0, from = 0; row < reduced.heightPx; row++) {
    for (let column = 0; column < reduced.widthPx; column++) {
      const x = a * column + c * row + e;
      const y = b * column + d * row + f;
      const at = (y | 0) * width + (x | 0);
      const across = x - (x | 0);
      const down = y - (y | 0);
      const grey = reduced.pixels[from++];
      add(at, (1 - across) * (1 - down), grey);
      add(at + 1, across * (1 - down), grey);
      add(at + width, (1 - across) * down, grey);
      add(at + width + 1, across * down, grey);
    }
  }
  const fullWeight = stepCells ** 2 * Math.hypot(toReduced[0], toReduced[1]) ** 2;
  const values = new Float32Array(width * height);
  for (let first = 0; first < values.length; first += width) {
    const [usual, covered] = [sums, weights].map((all) =>
      boxMean(all.subarray(first, first + width), DETAIL_RADIUS),
    );
    for (let x = 0, at = first; x < width; x++, at++) {
      if (weights[at] > 0.9 * fullWeight)
        values[at] = sums[at] / weights[at] - usual[x] / covered[x];
    }
  }
  const limit = DETAIL_LIMIT * rootMeanSquare(values) || 1;
  return { width, height, values: values.map((value) => value / Math.hypot(value, limit)) };
}

function peaksOf(fixed: Plane, moving: readonly [Plane, Plane]): Peak[] {
  const productAt = correlations(fixed, moving);
  const fixedPower = powerWithin(fixed);
  const { width, height } = moving[0];
  const best: Peak[] = [];
  moving.map(powerWithin).forEach((movingPower, isTurned) => {
    for (let y = LEAST_SIDE_STEPS - height; y <= fixed.height - LEAST_SIDE_STEPS; y++) {
      const [top, bottom] = [Math.max(0, y), Math.min(fixed.height, y + height)];
      for (let x = LEAST_SIDE_STEPS - width; x <= fixed.width - LEAST_SIDE_STEPS; x++) {
        const product = productAt(isTurned, x, y);
        if (product <= 0) continue;
        const left = Math.max(0, x);
        const right = Math.min(fixed.width, x + width);
        const power =
          fixedPower(left, top, right, bottom) *
          movingPower(left - x, top - y, right - x, bottom - y);
        const score =
          product / Math.sqrt(power + 1) - CHANCE / Math.sqrt((right - left) * (bottom - top));
        if (best.length < GUESS_COUNT || score > best[GUESS_COUNT - 1].score)
          admit(best, { isTurned, x, y, score });
      }
    }
  });
  return best;
}

/** Keeps the list in order, short, and with one entry for each peak. */
function admit(best: Peak[], peak: Peak): void {
  const isBeside = ({ isTurned, x, y }: Peak): boolean =>
    isTurned === peak.isTurned &&
    Math.max(Math.abs(x - peak.x), Math.abs(y - peak.y)) <= APART_STEPS;
  if (best.some((one) => isBeside(one) && one.score >= peak.score)) return;
  const kept = [...best.filter((one) => !isBeside(one)), peak];
  best.splice(
    0,
    best.length,
    ...kept.sort((one, other) => other.score - one.score).slice(0, GUESS_COUNT),
  );
}
