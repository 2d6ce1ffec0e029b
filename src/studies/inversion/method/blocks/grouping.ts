import { neighbourOf } from '#core/block-cells';
import type { BlockModel } from '#core/block-model';
import { InputError } from '#core/problem';
import { roundTo } from '#core/statistics';
import { problems } from './messages';
import { MAX_BLOCKS, type Trust } from './resample';

const FACES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
] as const;

/** Sums over a group's cells: of weights, and of weighted logarithms of velocity. */
type Group = {
  weight: number;
  logVp: number;
  logVs: number;
  fixed: boolean;
  members: number[];
  beside: Set<Group>;
};

/**
 * A first guess at megablocks: joins, again and again, the two touching groups whose velocities
 * differ least by Ward's criterion. A cell of little trust joins a neighbour without swaying it.
 * Fixed regions join only fixed ones, so more than `count` may remain.
 */
export function groupedByVelocity(model: BlockModel, count: number, trust?: Trust): BlockModel {
  if (model.regions.length > MAX_BLOCKS)
    throw new InputError(problems.tooManyBlocks(model.regions.length, MAX_BLOCKS));
  const groups = firstGroups(model, trust);
  while (groups.size > count) {
    let best: { cost: number; kept: Group; other: Group } | undefined;
    for (const kept of groups) {
      for (const other of kept.beside) {
        const cost = costOfJoining(kept, other);
        if (!best || cost < best.cost) best = { cost, kept, other };
      }
    }
    if (!best) break;
    absorb(best.kept, best.other);
    groups.delete(best.other);
  }
  const list = [...groups];
  const groupOf = new Map(list.flatMap(({ members }, group) => members.map((at) => [at, group])));
  return {
    ...model,
    regions: list.map(({ weight, logVp, logVs, fixed }, group) => ({
      name: `M${group + 1}`,
      vpKmS: roundTo(Math.exp(logVp / weight), 3),
      vsKmS: roundTo(Math.exp(logVs / weight), 3),
      fixed,
    })),
    cells: model.cells.map((region) => groupOf.get(region)!),
  };
}

/** In the order of their first cells, so from the top down. */
function firstGroups(model: BlockModel, trust?: Trust): Set<Group> {
  const groups = new Map<number, Group>();
  for (const region of model.cells) {
    const { vpKmS, vsKmS, fixed } = model.regions[region];
    const group = groups.get(region) ?? {
      weight: 0,
      logVp: 0,
      logVs: 0,
      fixed,
      members: [region],
      beside: new Set(),
    };
    const weight = trust?.[region] ?? 1;
    group.weight += weight;
    group.logVp += weight * Math.log(vpKmS);
    group.logVs += weight * Math.log(vsKmS);
    groups.set(region, group);
  }
  model.cells.forEach((region, cell) => {
    for (const face of FACES) {
      const own = groups.get(region)!;
      const other = groups.get(model.cells[neighbourOf(model, cell, face) ?? cell])!;
      if (other === own || other.fixed !== own.fixed) continue;
      own.beside.add(other);
      other.beside.add(own);
    }
  });
  return new Set(groups.values());
}

function costOfJoining(a: Group, b: Group): number {
  const apartP = a.logVp / a.weight - b.logVp / b.weight;
  const apartS = a.logVs / a.weight - b.logVs / b.weight;
  return ((apartP ** 2 + apartS ** 2) * a.weight * b.weight) / (a.weight + b.weight);
}

function absorb(kept: Group, other: Group): void {
  kept.weight += other.weight;
  kept.logVp += other.logVp;
  kept.logVs += other.logVs;
  kept.members.push(...other.members);
  for (const next of other.beside) {
    next.beside.delete(other);
    if (next === kept) continue;
    next.beside.add(kept);
    kept.beside.add(next);
  }
}
