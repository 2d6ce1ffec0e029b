import { wrapLongitude, type Epicentre } from './geodesy';

/** The stored value of a cell that has no height. */
export const VOID = -32768;
/** Of all the tiles that are shown together: 128 MB. */
export const MOST_SHOWN_CELLS = 64_000_000;

/** The outer edges of a grid's cells, in degrees. Across the date line, `east` is over 180. */
export type GridBounds = Readonly<{ west: number; east: number; south: number; north: number }>;

/** Row by row from the first. A cell's height is `unitM` times its value, and is that of its middle. */
export type Heights = Readonly<{
  columns: number;
  rows: number;
  unitM: number;
  values: Int16Array;
}>;

/** Heights on even steps of longitude and latitude, from the north-west corner. */
export type ElevationGrid = GridBounds & Heights;

/**
 * The value at a column and row that count from the first cell's middle: bilinear, and carried on
 * to the outer edge so that tiles meet. NaN outside, and where voids have over half of the weight.
 */
export function valueAt({ columns, rows, values }: Heights, column: number, row: number): number {
  if (!(column >= -0.5 && column <= columns - 0.5 && row >= -0.5 && row <= rows - 0.5)) return NaN;
  const left = Math.min(Math.trunc(column), columns - 2);
  const top = Math.min(Math.trunc(row), rows - 2);
  const right = column - left;
  const down = row - top;
  const at = top * columns + left;
  const a = values[at];
  const b = values[at + 1];
  const c = values[at + columns];
  const d = values[at + columns + 1];
  if (a !== VOID && b !== VOID && c !== VOID && d !== VOID)
    return (a + (b - a) * right) * (1 - down) + (c + (d - c) * right) * down;
  if (a === b && a === c && a === d) return NaN;
  return amongVoids([a, b, c, d], Math.min(1, Math.max(0, right)), Math.min(1, Math.max(0, down)));
}

function amongVoids(corners: number[], right: number, down: number): number {
  let [sum, weights] = [0, 0];
  corners.forEach((value, corner) => {
    if (value === VOID) return;
    const weight = (corner % 2 ? right : 1 - right) * (corner < 2 ? 1 - down : down);
    sum += weight * value;
    weights += weight;
  });
  return weights >= 0.5 ? sum / weights : NaN;
}

/** A value from `valueAt`, as a cell stores it. */
export function stored(value: number): number {
  return Number.isNaN(value) ? VOID : Math.max(VOID + 1, Math.min(-VOID - 1, Math.round(value)));
}

const halves = new WeakMap<ElevationGrid, ElevationGrid>();

/** The same ground with cells twice as wide, that many times over. */
export function coarsened(grid: ElevationGrid, times: number): ElevationGrid {
  if (times <= 0 || Math.min(grid.columns, grid.rows) < 4) return grid;
  const half = halves.get(grid) ?? halved(grid);
  halves.set(grid, half);
  return coarsened(half, times - 1);
}

function halved(grid: ElevationGrid): ElevationGrid {
  const [columns, rows] = [Math.ceil(grid.columns / 2), Math.ceil(grid.rows / 2)];
  const [across, down] = [grid.columns / columns, grid.rows / rows];
  const values = new Int16Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const value = valueAt(grid, (column + 0.5) * across - 0.5, (row + 0.5) * down - 0.5);
      values[row * columns + column] = stored(value);
    }
  }
  return { ...grid, columns, rows, values };
}

/** How many times each of these tiles is to be coarsened, the largest first, so that all can be held. */
export function coarsenings(cellCounts: readonly number[]): number[] {
  const times = cellCounts.map(() => 0);
  const counts = [...cellCounts];
  while (counts.reduce((sum, count) => sum + count, 0) > MOST_SHOWN_CELLS) {
    // Tiles of about one size go together, or their joins would show.
    const largest = Math.max(...counts);
    counts.forEach((count, tile) => {
      if (count <= largest / 2) return;
      counts[tile] /= 4;
      times[tile]++;
    });
  }
  return times;
}

const HEADER = ['west', 'east', 'south', 'north', 'columns', 'rows', 'unitM'] as const;

/** Seven doubles and then the values, as this machine orders their bytes. */
export function packGrid(grid: ElevationGrid): Uint8Array {
  const bytes = new Uint8Array(8 * HEADER.length + grid.values.byteLength);
  new Float64Array(bytes.buffer, 0, HEADER.length).set(HEADER.map((key) => grid[key]));
  new Int16Array(bytes.buffer, 8 * HEADER.length).set(grid.values);
  return bytes;
}

export function unpackGrid({ buffer, byteOffset }: Uint8Array): ElevationGrid {
  const header = new Float64Array(buffer, byteOffset, HEADER.length);
  const [west, east, south, north, columns, rows, unitM] = header;
  const values = new Int16Array(buffer, byteOffset + header.byteLength, columns * rows);
  return { west, east, south, north, columns, rows, unitM, values };
}

function cellDeg({ west, east, columns }: ElevationGrid): number {
  return (east - west) / columns;
}

function columnOf(grid: ElevationGrid, longitude: number): number {
  const fromMiddleDeg = wrapLongitude(longitude - (grid.west + grid.east) / 2);
  return fromMiddleDeg / cellDeg(grid) + (grid.columns - 1) / 2;
}

function rowOf({ north, south, rows }: ElevationGrid, latitude: number): number {
  return (rows * (north - latitude)) / (north - south) - 0.5;
}

/** Several tiles as one surface. Where they overlap the finest counts, and the next fills its voids. */
export class Relief {
  readonly grids: readonly ElevationGrid[];

  constructor(grids: readonly ElevationGrid[]) {
    this.grids = [...grids].sort((one, other) => cellDeg(one) - cellDeg(other));
  }

  /** In metres; NaN where no tile has one. */
  heightAt({ latitude, longitude }: Epicentre): number {
    for (const grid of this.grids) {
      const value = valueAt(grid, columnOf(grid, longitude), rowOf(grid, latitude));
      if (!Number.isNaN(value)) return grid.unitM * value;
    }
    return NaN;
  }

  /** The heights at each latitude in turn, from cells about `stepDeg` wide where there are finer. */
  sample(
    longitudes: readonly number[],
    latitudes: readonly number[],
    stepDeg: number,
  ): Float32Array {
    const heightsM = new Float32Array(longitudes.length * latitudes.length).fill(NaN);
    for (const whole of this.grids) {
      const isBetween = (latitude: number): boolean =>
        latitude >= whole.south && latitude <= whole.north;
      const isBeside = (longitude: number): boolean =>
        Math.abs(wrapLongitude(longitude - (whole.west + whole.east) / 2)) <=
        (whole.east - whole.west) / 2;
      if (!latitudes.some(isBetween) || !longitudes.some(isBeside)) continue;
      const grid = coarsened(whole, Math.round(Math.log2(stepDeg / cellDeg(whole))));
      const columns = longitudes.map((longitude) => columnOf(grid, longitude));
      latitudes.forEach((latitude, line) => {
        const row = rowOf(grid, latitude);
        for (let dot = 0, at = line * columns.length; dot < columns.length; dot++, at++) {
          if (Number.isNaN(heightsM[at]))
            heightsM[at] = grid.unitM * valueAt(grid, columns[dot], row);
        }
      });
    }
    return heightsM;
  }
}
