import type { PenState } from './line-frame';

/** A point that is this close in time to the end of an outline still counts as on it. */
const REACH_S = 0.05;

export type OutlineSample = Readonly<{ timeS: number; upperMm: number; lowerMm: number }>;

export function inTimeOrder(outline: readonly PenState[]): PenState[] {
  return [...outline].sort((one, other) => one.timeS - other.timeS);
}

/**
 * Both outlines at whole steps after `startS`, up to `endS`, wherever both were traced. Straight
 * lines join the points, so nothing overshoots, and nothing is extrapolated.
 */
export function sampleOutlines(
  upper: readonly PenState[],
  lower: readonly PenState[],
  { startS, endS, stepS }: Readonly<{ startS: number; endS: number; stepS: number }>,
): OutlineSample[] {
  const [above, below] = [inTimeOrder(upper), inTimeOrder(lower)];
  const samples: OutlineSample[] = [];
  for (let step = 1; startS + step * stepS <= endS + REACH_S; step++) {
    const timeS = startS + step * stepS;
    const [upperMm, lowerMm] = [deflectionAt(above, timeS), deflectionAt(below, timeS)];
    if (upperMm !== null && lowerMm !== null) samples.push({ timeS, upperMm, lowerMm });
  }
  return samples;
}

function deflectionAt(outline: readonly PenState[], timeS: number): number | null {
  if (outline.length < 2) return null;
  const next = outline.findIndex((point) => point.timeS >= timeS);
  if (next <= 0) {
    const end = outline[next === 0 ? 0 : outline.length - 1];
    return Math.abs(end.timeS - timeS) <= REACH_S ? end.deflectionMm : null;
  }
  const [before, after] = [outline[next - 1], outline[next]];
  const fraction = (timeS - before.timeS) / (after.timeS - before.timeS);
  return before.deflectionMm + fraction * (after.deflectionMm - before.deflectionMm);
}
