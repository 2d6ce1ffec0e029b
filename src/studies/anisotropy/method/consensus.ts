import { sum } from '#core/statistics';
import { axialGapDeg } from './axial';
import type { Split } from './correction';
import { leastOf, smallestEigenvalue } from './grid-search';
import { DIRECTIONS, type LaggedSums, type Surfaces } from './lagged-sums';
import type { Window } from './motion';
import { isSameSplit, type Trial } from './windows';

/** What many windows and three bands say together. */
export type Consensus = Readonly<{
  split: Split;
  /** The window that shows that answer most sharply. */
  window: Window;
  /** Each window's own answer in the main band, and each other band's over all windows. */
  trials: Trial[];
  inOtherBands: Split[];
  /** The mean logarithm of the minor eigenvalue, by delay and direction. */
  stack: Float64Array;
  delayStepS: number;
}>;

/** Keeps the logarithm finite on a record without noise. */
const FLOOR = 1e-5;
/** Of two answers that fit alike, a cycle apart, this prefers the shorter delay. */
const COST_PER_PERIOD = 0.1;
const [RIVAL_DEG, RIVAL_PERIODS] = [40, 0.25];

/**
 * Stacks the eigenvalue surfaces, after Wolfe and Silver (1998), J. Geophys. Res. 103, 749-771. A
 * hollow that one window or band makes by chance is filled by the others, and so is a skipped
 * cycle, which moves with the band.
 */
export function findConsensus(
  main: LaggedSums,
  others: readonly LaggedSums[],
  windows: readonly Window[],
  periodS: number,
): Consensus {
  const { delayStepS } = main;
  const surfaces = windows.map((window) => main.surfaces(window));
  // A window counts by how much of the S wave it holds.
  const weights = windows.map(({ toS }) => Math.max(toS, periodS));
  const own = stacked(surfaces, weights);
  const otherStacks = others.map((sums) =>
    stacked(
      windows.map((window) => sums.surfaces(window)),
      weights,
    ),
  );
  const stack = own.map((value) => value / 2);
  for (const other of otherStacks)
    other.forEach((value, at) => (stack[at] += value / 2 / others.length));
  const costs = stack.map(
    (value, at) => value + (COST_PER_PERIOD * Math.floor(at / DIRECTIONS) * delayStepS) / periodS,
  );
  const { split, at } = leastOf(delayStepS, costs);
  const trials = windows.map((window, index) => {
    const { fastDeg, delayS } = smallestEigenvalue(surfaces[index]);
    return { ...window, fastDeg, delayS };
  });
  // Among the windows that agree, if any does, the one where the correction gains the most.
  const merits = surfaces.map(
    ({ minor }, index) =>
      Number(isSameSplit(trials[index], split, periodS)) - minor[at] / (minor[at] + minor[0]),
  );
  return {
    split,
    window: windows[Math.max(0, merits.indexOf(Math.max(...merits)))],
    trials,
    inOtherBands: otherStacks.map((other) => leastOf(delayStepS, other).split),
    stack,
    delayStepS,
  };
}

function stacked(surfaces: readonly Surfaces[], weights: readonly number[]): Float64Array {
  const stack = new Float64Array(surfaces[0].minor.length);
  surfaces.forEach(({ minor, major }, index) => {
    const [floor, share] = [FLOOR * major[0], weights[index] / sum(weights)];
    for (let at = 0; at < stack.length; at++) stack[at] += share * Math.log(minor[at] + floor);
  });
  return stack;
}

/**
 * The eigenvalue of the best distant answer over that of this one. Near 1 or below, the record
 * fits another as well, most often one that is half a cycle away.
 */
export function rivalRatio(
  { stack, delayStepS }: Consensus,
  answer: Split,
  periodS: number,
): number {
  const isDistant = ({ fastDeg, delayS }: Split): boolean =>
    Math.abs(delayS - answer.delayS) > RIVAL_PERIODS * periodS ||
    axialGapDeg(fastDeg, answer.fastDeg) > RIVAL_DEG;
  const near = leastOf(delayStepS, stack, (split) => isSameSplit(split, answer, periodS));
  return Math.exp(leastOf(delayStepS, stack, isDistant).value - near.value);
}
