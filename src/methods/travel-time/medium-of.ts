import type { VelocityModel } from '#core/velocity-model';
import { BlockMedium, type TimeGrids } from './blocks/block-medium';
import { FlattenedMedium } from './flattening';
import { LayeredMedium } from './layered-medium';
import type { Medium } from './medium';

/** Solving a block model's grids takes seconds, so the last one is kept for the next event. */
let kept: { key: string; medium: Medium; grids?: TimeGrids } | undefined;

/**
 * Throws `InputError` for a model that is not sound. A block model solves those of its grids that
 * are not given as it needs them.
 */
export function mediumOf(model: VelocityModel, grids?: TimeGrids): Medium {
  if (grids || !model.blocks) return newMedium(model, grids);
  if (kept?.key !== keyOf(model)) kept = { key: keyOf(model), medium: newMedium(model) };
  return kept.medium;
}

/** Lets later locations on this thread use grids that other threads solved. */
export function keepGrids(model: VelocityModel, grids: TimeGrids): void {
  kept = { key: keyOf(model), medium: newMedium(model, grids), grids };
}

/** The grids that `keepGrids` was last given, if they are this model's. */
export function keptGrids(model: VelocityModel): TimeGrids {
  return (kept?.key === keyOf(model) && kept.grids) || new Map();
}

function keyOf({ blocks, isSpherical = false }: VelocityModel): string {
  return JSON.stringify([blocks, isSpherical]);
}

function newMedium(model: VelocityModel, grids: TimeGrids = new Map()): Medium {
  const flat = ({ layers, blocks }: VelocityModel): Medium =>
    blocks ? new BlockMedium(blocks, grids) : new LayeredMedium(layers);
  return model.isSpherical ? new FlattenedMedium(model, flat) : flat(model);
}
