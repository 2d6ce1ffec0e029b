import { interpolate } from '../geometry/series';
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
  const [above, below] = [upper, lower].map((side) => readerOf(side, stepS / 2));
  const samples: OutlineSample[] = [];
  for (let step = 1; startS + step * stepS <= endS + END_SLACK_S; step++) {
    const timeS = startS + step * stepS;
    const [upperMm, lowerMm] = [above(timeS), below(timeS)];
    if (upperMm !== null && lowerMm !== null) samples.push({ timeS, upperMm, lowerMm });
  }
  return samples;
}

/** Its deflection at a time; null from `reachS` beyond its ends. */
function readerOf(outline: readonly PenState[], reachS: number): (timeS: number) => number | null {
  const points = inTimeOrder(outline);
  const timesS = points.map(({ timeS }) => timeS);
  const deflectionsMm = points.map(({ deflectionMm }) => deflectionMm);
  return (timeS) =>
    points.length > 1 && timeS > timesS[0] - reachS && timeS < timesS.at(-1)! + reachS
      ? interpolate(timesS, deflectionsMm, timeS)
      : null;
}
