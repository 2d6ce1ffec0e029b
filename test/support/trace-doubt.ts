import type { Pixel } from '#core/pixel';
import { sum } from '#core/statistics';

/** A point further than this from the other line is wrong. */
export const WRONG_PX = 5;

/** A place on a line. `at` rises along it: a time, or the x of an image that has no time scale. */
export type LinePoint = Pixel & Readonly<{ at: number }>;
export type Stretch = Readonly<{ from: number; to: number }>;

/** Lengths of line, in the unit of `at`. */
export type DoubtScore = Readonly<{
  length: number;
  wrong: number;
  silent: number;
  flagged: number;
}>;

export function distanceToSegment(point: Pixel, from: Pixel, to: Pixel): number {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
  const part = Math.min(1, Math.max(0, along));
  return Math.hypot(point.x - from.x - part * dx, point.y - from.y - part * dy);
}

/** For each point, whether it is far from all of the line that lies within `near` of it. */
function strays(points: readonly LinePoint[], line: readonly LinePoint[], near: number): boolean[] {
  let first = 0;
  return points.map((point) => {
    while (first < line.length - 2 && line[first + 1].at < point.at - near) first++;
    for (let at = first; at < line.length - 1 && line[at].at <= point.at + near; at++) {
      if (distanceToSegment(point, line[at], line[at + 1]) <= WRONG_PX) return false;
    }
    return true;
  });
}

/**
 * Cuts the true line into steps of one pixel of paper, `step` in the unit of `at`. A step is wrong
 * if a true point in it is far from the tracing, or a traced point far from the truth.
 */
export function scoreDoubt(
  found: readonly LinePoint[],
  truth: readonly LinePoint[],
  uncertain: readonly Stretch[],
  step: number,
): DoubtScore {
  const from = truth[0].at;
  const count = Math.floor((truth.at(-1)!.at - from) / step);
  const isWrong = new Uint8Array(count);
  for (const [points, line] of [
    [truth, found],
    [found, truth],
  ]) {
    strays(points, line, 3 * WRONG_PX * step).forEach((isStray, at) => {
      if (isStray) isWrong[Math.floor((points[at].at - from) / step)] = 1;
    });
  }
  const middleOf = (at: number): number => from + (at + 0.5) * step;
  const isFlagged = isWrong.map((_, at) =>
    Number(uncertain.some((one) => middleOf(at) >= one.from && middleOf(at) <= one.to)),
  );
  const silent = isWrong.filter((wrong, at) => wrong && !isFlagged[at]).length;
  return { length: count, wrong: sum(isWrong), silent, flagged: sum(isFlagged) };
}

/** Shares of the summed length. */
export function doubtShares(scores: readonly DoubtScore[]) {
  const shareOf = (field: keyof DoubtScore): number =>
    sum(scores.map((score) => score[field])) / sum(scores.map(({ length }) => length));
  return { wrong: shareOf('wrong'), silent: shareOf('silent'), flagged: shareOf('flagged') };
}
