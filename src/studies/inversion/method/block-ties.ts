import { countsOf, neighbourOf, placeOf, type Triple } from '#core/block-cells';
import type { BlockModel } from '#core/block-model';
import { USUAL_SMOOTHING, type InversionSettings } from '#core/inversion-settings';
import { chunked } from '#core/lists';

/** A level of fewer regions is one of bodies that the user drew, and not of blocks. */
const LEAST_BLOCKS = 4;
/**
 * The weight of a difference between neighbours, where a block's departure from its level weighs 1.
 * They are our own. x follows the strike, along which the ground changes far less than across it.
 */
const ALONG_STRIKE = 50;
const ACROSS_STRIKE = 0.3;
/** Enough to make blocks move as strips do. */
const AS_STRIPS = 10_000;

/** Two regions, or two unknowns, and the weight of their difference. */
export type Pair = readonly [one: number, other: number, weight: number];

/** Which regions are expected to depart from the start together. */
export type BlockTies = Readonly<{
  /** The regions of each level of blocks or strips. */
  levels: number[][];
  /** Those of each row along x, where it has several. */
  rows: number[][];
  /** Regions of one level that share a face, along x and across it. */
  along: Pair[];
  across: Pair[];
}>;

/** A region that spans levels, as a megablock does, is tied to none. */
export function tiesOf(
  model: BlockModel | undefined,
  { smoothing = USUAL_SMOOTHING }: Pick<InversionSettings, 'smoothing'> = {},
  movesAsStrips = false,
): BlockTies {
  if (!model || smoothing === 0) return { levels: [], rows: [], along: [], across: [] };
  const levels = blockLevels(model);
  const tied = new Set(levels.flat());
  const rows = chunked(model.cells, countsOf(model)[0])
    .map((row) => [...new Set(row)].filter((region) => tied.has(region)))
    .filter(({ length }) => length > 1);
  const pairsOf = (steps: Triple, weight: number): Pair[] => {
    const pairs = new Map<string, Pair>();
    model.cells.forEach((region, cell) => {
      const other = model.cells[neighbourOf(model, cell, steps) ?? cell];
      const pair: Pair = [Math.min(region, other), Math.max(region, other), weight];
      if (other !== region && tied.has(region) && tied.has(other)) pairs.set(pair.join(), pair);
    });
    return [...pairs.values()];
  };
  return {
    levels,
    rows,
    along: pairsOf([1, 0, 0], Math.max(smoothing * ALONG_STRIKE, movesAsStrips ? AS_STRIPS : 0)),
    across: pairsOf([0, 1, 0], smoothing * ACROSS_STRIKE),
  };
}

/** For each level of blocks or strips, the regions that lie wholly in it. */
export function blockLevels(model: BlockModel): number[][] {
  const levelOf = new Map<number, number | null>();
  model.cells.forEach((region, cell) => {
    const level = placeOf(model, cell)[2];
    levelOf.set(region, !levelOf.has(region) || levelOf.get(region) === level ? level : null);
  });
  const levels = Array.from({ length: countsOf(model)[2] }, (): number[] => []);
  for (const [region, level] of levelOf) if (level !== null) levels[level].push(region);
  return levels.filter(({ length }) => length >= LEAST_BLOCKS);
}
