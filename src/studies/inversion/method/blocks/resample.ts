import {
  cellAt,
  cellCount,
  centreKm,
  countsOf,
  placeOf,
  withoutEmptyRegions,
} from '#core/block-cells';
import {
  fromGridKm,
  gridProblem,
  toGridKm,
  type BlockModel,
  type Grid,
  type Region,
} from '#core/block-model';
import { InputError } from '#core/problem';
import { roundTo } from '#core/statistics';
import type { VelocityModel } from '#core/velocity-model';
import { problems } from './messages';

/** Two unknowns each, which leaves room for a hundred stations' corrections. */
export const MAX_BLOCKS = 2400;
/** The other model is sampled this often across each cell. */
const SAMPLES_ACROSS = 4;

/** How much each of a model's regions counts in a mean; by default all alike. */
export type Trust = readonly number[];

/** A block for each cell of a grid, with the mean slowness that another model has there. */
export function blocksFrom(source: VelocityModel, grid: Grid, trust?: Trust): BlockModel {
  checkGrid(grid);
  const count = cellCount(grid);
  if (count > MAX_BLOCKS) throw new InputError(problems.tooManyBlocks(count, MAX_BLOCKS));
  const [nx, ny] = countsOf(grid);
  const columns = Array.from({ length: nx * ny }, (_, cell) => profilesUnder(source, grid, cell));
  const parts: readonly (Partial<Region> & Omit<Region, 'name' | 'fixed'>)[] =
    source.blocks?.regions ?? source.layers;
  const topsKm = source.blocks?.zKm.slice(0, -1) ?? source.layers.map(({ topKm }) => topKm);
  const regions = Array.from({ length: count }, (_, cell): Region => {
    const place = placeOf(grid, cell);
    const [topKm, bottomKm] = grid.zKm.slice(place[2]);
    let [total, pSlowness, sSlowness, fixed] = [0, 0, 0, true];
    for (const profile of columns[cell % (nx * ny)]) {
      profile.forEach((part, level) => {
        const fromKm = level === 0 ? topKm : Math.max(topKm, topsKm[level]);
        const weight =
          (Math.min(bottomKm, topsKm[level + 1] ?? Infinity) - fromKm) * (trust?.[part] ?? 1);
        if (!(weight > 0)) return;
        total += weight;
        pSlowness += weight / parts[part].vpKmS;
        sSlowness += weight / parts[part].vsKmS;
        fixed &&= parts[part].fixed ?? false;
      });
    }
    const name = place
      .map((at, axis) => `${'xyz'[axis]}${at + 1}`)
      .slice(nx === 1 ? 1 : 0)
      .join(' ');
    return {
      name,
      vpKmS: roundTo(total / pSlowness, 4),
      vsKmS: roundTo(total / sSlowness, 4),
      fixed,
    };
  });
  return { ...gridOf(grid), regions, cells: [...regions.keys()] };
}

/** Strips: the cells along x, which is the strike, become one. */
export function alongStrike(grid: Grid): Grid {
  return { ...gridOf(grid), xKm: [grid.xKm[0], grid.xKm[grid.xKm.length - 1]] };
}

/** Other edges in the same frame. Blocks stay one a cell; larger regions keep their shapes. */
export function withEdges(
  model: BlockModel,
  edges: Partial<Pick<Grid, 'xKm' | 'yKm' | 'zKm'>>,
): BlockModel {
  const grid = { ...gridOf(model), ...edges };
  if (model.regions.length === model.cells.length)
    return blocksFrom({ layers: [], blocks: model }, grid);
  checkGrid(grid);
  const cells = Array.from(
    { length: cellCount(grid) },
    (_, cell) => model.cells[cellAt(model, centreKm(grid, cell))],
  );
  return withoutEmptyRegions({ ...grid, regions: model.regions, cells });
}

export function gridOf({ origin, azimuthDeg, xKm, yKm, zKm }: Grid): Grid {
  return { origin, azimuthDeg, xKm, yKm, zKm };
}

function checkGrid(grid: Grid): void {
  const found = gridProblem(grid);
  if (found) throw new InputError(found);
}

/** For points spread over a column of the grid, the source's region at each of its levels. */
function profilesUnder({ layers, blocks }: VelocityModel, grid: Grid, cell: number): number[][] {
  if (!blocks) return [[...layers.keys()]];
  const [i, j] = placeOf(grid, cell);
  const across = (edges: number[], at: number, sourceEdges: number[]): number[] => {
    const count = SAMPLES_ACROSS * Math.ceil((sourceEdges.length - 1) / (edges.length - 1));
    return Array.from(
      { length: count },
      (_, step) => edges[at] + ((step + 0.5) / count) * (edges[at + 1] - edges[at]),
    );
  };
  return across(grid.xKm, i, blocks.xKm).flatMap((x) =>
    across(grid.yKm, j, blocks.yKm).map((y) => {
      const [ownX, ownY] = toGridKm(blocks, fromGridKm(grid, x, y));
      return blocks.zKm.slice(0, -1).map((z) => blocks.cells[cellAt(blocks, [ownX, ownY, z])]);
    }),
  );
}
