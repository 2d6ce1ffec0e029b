import type { BlockModel, Grid } from './block-model';

/** A cell's place along x, y and z, counted from 0; or a number for each of those axes. */
export type Triple = readonly [number, number, number];
export type Axis = 0 | 1 | 2;
type Edges = Pick<Grid, 'xKm' | 'yKm' | 'zKm'>;

export function edgesOf({ xKm, yKm, zKm }: Edges): readonly [number[], number[], number[]] {
  return [xKm, yKm, zKm];
}

export function countsOf({ xKm, yKm, zKm }: Edges): Triple {
  return [xKm.length - 1, yKm.length - 1, zKm.length - 1];
}

export function cellCount(grid: Edges): number {
  const [nx, ny, nz] = countsOf(grid);
  return nx * ny * nz;
}

export function cellOf(grid: Edges, [i, j, k]: Triple): number {
  const [nx, ny] = countsOf(grid);
  return i + nx * (j + ny * k);
}

export function placeOf(grid: Edges, cell: number): Triple {
  const [nx, ny] = countsOf(grid);
  return [cell % nx, Math.floor(cell / nx) % ny, Math.floor(cell / (nx * ny))];
}

export function centreKm(grid: Edges, cell: number): Triple {
  const [i, j, k] = placeOf(grid, cell);
  const middle = (edges: number[], at: number): number => (edges[at] + edges[at + 1]) / 2;
  return [middle(grid.xKm, i), middle(grid.yKm, j), middle(grid.zKm, k)];
}

/** The cell along one axis that holds a point; the outer ones extend without end. */
export function slabAt(edges: readonly number[], km: number): number {
  let slab = 0;
  while (slab < edges.length - 2 && edges[slab + 1] <= km) slab++;
  return slab;
}

export function cellAt(grid: Edges, [x, y, z]: Triple): number {
  return cellOf(grid, [slabAt(grid.xKm, x), slabAt(grid.yKm, y), slabAt(grid.zKm, z)]);
}

/** The cell some steps away along each axis; null if that is off the grid. */
export function neighbourOf(grid: Edges, cell: number, [di, dj, dk]: Triple): number | null {
  const [i, j, k] = placeOf(grid, cell);
  const place = [i + di, j + dj, k + dk] as const;
  const isInside = countsOf(grid).every((count, axis) => place[axis] >= 0 && place[axis] < count);
  return isInside ? cellOf(grid, place) : null;
}

/** Drops the regions that no cell is in. */
export function withoutEmptyRegions(model: BlockModel): BlockModel {
  const used = [...new Set(model.cells)].sort((a, b) => a - b);
  const indexOf = new Map(used.map((region, index) => [region, index]));
  return {
    ...model,
    regions: used.map((region) => model.regions[region]),
    cells: model.cells.map((region) => indexOf.get(region)!),
  };
}
