import { neighbourOf, type Triple } from '#core/block-cells';
import type { BlockModel } from '#core/block-model';
import type { Problem } from '#core/problem';
import type { SolvedBlocks, SolvedModel } from '#core/solved-model';
import { sum } from '#core/statistics';
import { blockLevels } from './block-ties';
import { problems } from './messages';
import { MAX_INFLATION } from './shared-error';

const STEPS: readonly Triple[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/**
 * The variance, in (km/s)², that structure finer than a block adds to each region's velocity.
 * Rays sample such structure unevenly and alike, so it neither averages away nor shows in the
 * residuals. If the step Δ to a neighbour may lie anywhere between their centres, it moves the
 * block's mean by a variance of Δ² / 24. The rule is our own. Bodies that the user drew get none.
 */
export function withinBlockVariances(model: SolvedBlocks, speed: 'vp' | 'vs'): number[] {
  const blocks = new Set(blockLevels(model).flat());
  const kmS = model.regions.map((region) => region[`${speed}KmS`]);
  const resolutions = model.regions.map((region) => region[`${speed}Resolution`]);
  // A neighbour that is held, or that no ray crosses, shows no step to go by.
  const own = neighboursOf(model).map((others, at) =>
    sum(
      [...others].map((other) => (resolutions[other] > 0 ? (kmS[other] - kmS[at]) ** 2 / 24 : 0)),
    ),
  );
  // What one block gets wrong, others along its rays make up for, however even their own ground.
  const weight = sum([...blocks].map((at) => resolutions[at]));
  const usual = weight > 0 ? sum([...blocks].map((at) => resolutions[at] * own[at])) / weight : 0;
  return own.map((variance, at) => (blocks.has(at) ? (variance + usual) / 2 : 0));
}

/** Where residuals are shared by more than the errors allow for, the model does not describe the ground. */
export function blockErrorWarnings({
  model,
  varianceInflation,
}: Readonly<{ model: SolvedModel; varianceInflation: number }>): Problem[] {
  return 'layers' in model || varianceInflation < MAX_INFLATION ? [] : [problems.blockErrors];
}

/** For each region, those that share a face with it. */
function neighboursOf(model: BlockModel): Set<number>[] {
  const neighbours = model.regions.map(() => new Set<number>());
  model.cells.forEach((region, cell) => {
    for (const step of STEPS) {
      const other = model.cells[neighbourOf(model, cell, step) ?? cell];
      if (other === region) continue;
      neighbours[region].add(other);
      neighbours[other].add(region);
    }
  });
  return neighbours;
}
