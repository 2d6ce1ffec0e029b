import type { PenState } from './line-frame';

/** An end that is clicked on a sample's time may miss it by a pixel. */
const END_SLACK_S = 0.05;

export type OutlineSample = Readonly<{ timeS: number; upperMm: number; lowerMm: number }>;

export function inTimeOrder(outline: readonly PenState[]): PenState[] {
  return [...outline].sort((one, other) => one.timeS - other.timeS);
}

/**
 * Both outlines at whole steps after `startS`, up to `endS`, wherever both were traced. Straight
 * lines join the points, so nothing overshoots. A sample stands for the step centred on it, so an
 * outline's first and last points serve for half a step beyond them, and no further.
 */
export function sampleOutlines(
  upper: readonly PenState[],
  lower: readonly PenState[],
  { startS, endS, stepS }: Readonly<{ startS: number; endS: number; stepS: number }>,
): OutlineSample[] {
  const [above, below] = [inTimeOrder(upper), inTimeOrder(lower)];
  const samples: OutlineSample[] = [];
  for (let step = 1; startS + step * stepS <= endS + END_SLACK_S; step++) {
    const timeS = startS + step * stepS;
    const [upperMm, lowerMm] = [above, below].map((side) => deflectionAt(side, timeS, stepS / 2));
    if (upperMm !== null && lowerMm !== null) samples.push({ timeS, upperMm, lowerMm });
  }
  return samples;
}

function deflectionAt(outline: readonly PenState[], timeS: number, reachS: number): number | null {
  if (outline.length < 2) return null;
  const next = outline.findIndex((point) => point.timeS >= timeS);
  if (next <= 0) {
    const end = outline[next === 0 ? 0 : outline.length - 1];
    return Math.abs(end.timeS - timeS) < reachS ? end.deflectionMm : null;
  }
  const [before, after] = [outline[next - 1], outline[next]];
  const fraction = (timeS - before.timeS) / (after.timeS - before.timeS);
  return before.deflectionMm + fraction * (after.deflectionMm - before.deflectionMm);
}
