import type { VelocityModel } from '#core/velocity-model';
import { BlockMedium, type TimeGrids } from './blocks/block-medium';
import type { RayMemory } from './blocks/ray-memory';
import { FlattenedMedium } from './flattening';
import { LayeredMedium } from './layered-medium';
import type { Medium } from './medium';

/** Solving a block model's grids takes seconds, so those of the last few models are kept. */
const MOST_KEPT = 3;
const kept = new Map<string, Readonly<{ medium: Medium; grids: TimeGrids }>>();

/**
 * Throws `InputError` for a model that is not sound. A block model solves those of its grids that
 * are not given as it needs them.
 */
export function mediumOf(model: VelocityModel, grids?: TimeGrids, memory?: RayMemory): Medium {
  if (grids || !model.blocks) return newMedium(model, grids, memory);
  return kept.get(keyOf(model))?.medium ?? keepGrids(model, new Map());
}

/** Lets later locations on this thread use grids that other threads solved. */
export function keepGrids(model: VelocityModel, grids: TimeGrids): Medium {
  const [key, medium] = [keyOf(model), newMedium(model, grids)];
  kept.delete(key);
  kept.set(key, { medium, grids });
  for (const oldest of [...kept.keys()].slice(0, -MOST_KEPT)) kept.delete(oldest);
  return medium;
}

export function keptGrids(model: VelocityModel): TimeGrids {
  return kept.get(keyOf(model))?.grids ?? new Map();
}

function keyOf({ blocks, isSpherical = false }: VelocityModel): string {
  return JSON.stringify([blocks, isSpherical]);
}

function newMedium(model: VelocityModel, grids: TimeGrids = new Map(), memory?: RayMemory): Medium {
  const flat = ({ layers, blocks }: VelocityModel): Medium =>
    blocks ? new BlockMedium(blocks, grids, memory) : new LayeredMedium(layers);
  return model.isSpherical ? new FlattenedMedium(model, flat) : flat(model);
}
