import {
  centreKm,
  neighbourOf,
  placeOf,
  withoutEmptyRegions,
  type Triple,
} from '#core/block-cells';
import type { BlockModel, Region } from '#core/block-model';
import { InputError } from '#core/problem';
import { roundTo } from '#core/statistics';
import { problems } from './messages';

/** Each edit gives a new model, in which a region that has lost its last cell is gone. */
export function painted(model: BlockModel, cells: Iterable<number>, region: number): BlockModel {
  const chosen = new Set(cells);
  return withoutEmptyRegions({
    ...model,
    cells: model.cells.map((own, cell) => (chosen.has(cell) ? region : own)),
  });
}

/** The new region comes last. */
export function paintedAnew(
  model: BlockModel,
  cells: Iterable<number>,
  region: Region,
): BlockModel {
  return painted({ ...model, regions: [...model.regions, region] }, cells, model.regions.length);
}

export function withRegion(model: BlockModel, index: number, change: Partial<Region>): BlockModel {
  return {
    ...model,
    regions: model.regions.map((region, at) => (at === index ? { ...region, ...change } : region)),
  };
}

export function withTopFixed(model: BlockModel): BlockModel {
  const top = new Set(model.cells.filter((_, cell) => placeOf(model, cell)[2] === 0));
  return {
    ...model,
    regions: model.regions.map((region, at) => (top.has(at) ? { ...region, fixed: true } : region)),
  };
}

export function cellsIn({ cells }: BlockModel, region: number): number[] {
  return [...cells.keys()].filter((cell) => cells[cell] === region);
}

/** `kept` takes the other's cells, and the mean slowness of them all unless it is fixed. */
export function joined(model: BlockModel, kept: number, other: number): BlockModel {
  const [keptCells, otherCells] = [cellsIn(model, kept), cellsIn(model, other)];
  const meanKmS = (speed: 'vpKmS' | 'vsKmS'): number =>
    roundTo(
      (keptCells.length + otherCells.length) /
        (keptCells.length / model.regions[kept][speed] +
          otherCells.length / model.regions[other][speed]),
      4,
    );
  const speeds = model.regions[kept].fixed
    ? {}
    : { vpKmS: meanKmS('vpKmS'), vsKmS: meanKmS('vsKmS') };
  return painted(withRegion(model, kept, speeds), otherCells, kept);
}

/** The cells of a region whose centres pass the test become a new one, of the same velocity. */
export function split(
  model: BlockModel,
  region: number,
  isBeyond: (centreKm: Triple) => boolean,
): BlockModel {
  const own = cellsIn(model, region);
  const beyond = own.filter((cell) => isBeyond(centreKm(model, cell)));
  if (beyond.length === 0 || beyond.length === own.length)
    throw new InputError(problems.nothingToSplit);
  const parent = model.regions[region];
  return paintedAnew(model, beyond, { ...parent, name: freeName(model, parent.name) });
}

/**
 * Moves a region, or several as one body, by whole cells. What lay behind it follows into the cells
 * that it leaves; where nothing does, at the grid's edge, it stretches, since outer cells have no end.
 */
export function shifted(
  model: BlockModel,
  regions: number | readonly number[],
  steps: Triple,
): BlockModel {
  const moving = new Set([regions].flat());
  let { cells } = model;
  steps.forEach((count, axis) => {
    const [di, dj, dk] = [0, 1, 2].map((each) => (each === axis ? -Math.sign(count) : 0));
    for (let step = 0; step < Math.abs(count); step++) {
      const before = cells;
      cells = before.map((own, cell) => {
        const behind = before[neighbourOf(model, cell, [di, dj, dk]) ?? cell];
        return moving.has(own) || moving.has(behind) ? behind : own;
      });
    }
  });
  return withoutEmptyRegions({ ...model, cells });
}

/** The name with the first number after it that no region has. */
export function freeName({ regions }: BlockModel, name: string): string {
  const taken = new Set(regions.map((region) => region.name));
  let number = 2;
  while (taken.has(`${name} ${number}`)) number++;
  return `${name} ${number}`;
}
