import {
  stored,
  valueAt,
  type ElevationGrid,
  type GridBounds,
  type Heights,
} from '#core/elevation';
import { distanceKm, wrapLongitude, type Epicentre } from '#core/geodesy';
import { InputError } from '#core/problem';
import { extent } from '#core/statistics';
import { MOST_DEM_CELLS } from './heights';
import { problems } from './messages';
import type { System } from './systems';

/** The file's x and y of the first cell's middle, and their changes from cell to cell. */
export type Placement = Readonly<
  Record<'x' | 'y' | 'xPerColumn' | 'yPerColumn' | 'xPerRow' | 'yPerRow', number>
>;

const EDGE_STEPS = 16;
/** The projection is exact at every so many cells of a row, and linear between them. */
const KNOT_CELLS = 16;

/** The heights on even steps of longitude and latitude. A file that has those is left as it is. */
export function regridded(heights: Heights, placement: Placement, system: System): ElevationGrid {
  const { x, y, xPerColumn, yPerColumn, xPerRow, yPerRow } = placement;
  const { projection } = system;
  const determinant = xPerColumn * yPerRow - xPerRow * yPerColumn;
  if (!determinant) throw new InputError(problems.unplaced);
  const placeOf = (column: number, row: number): Epicentre => {
    const own: [number, number] = [
      x + column * xPerColumn + row * xPerRow,
      y + column * yPerColumn + row * yPerRow,
    ];
    if (!(Math.hypot(...own) < 1e8)) throw new InputError(problems.offTheEarth);
    const [longitude, latitude] = projection ? projection.inverse(own) : own;
    if (!(Math.abs(latitude) <= 91 && Math.abs(longitude) <= 361))
      throw new InputError(problems.offTheEarth);
    return { latitude, longitude };
  };
  const cellOf = (longitude: number, latitude: number): [number, number] => {
    const [ownX, ownY] = projection
      ? projection.forward([wrapLongitude(longitude), latitude])
      : [longitude, latitude];
    return [
      ((ownX - x) * yPerRow - (ownY - y) * xPerRow) / determinant,
      ((ownY - y) * xPerColumn - (ownX - x) * yPerColumn) / determinant,
    ];
  };
  const bounds = boundsOf(heights, placeOf, Boolean(projection));
  if (!projection && !xPerRow && !yPerColumn && xPerColumn > 0 && yPerRow < 0)
    return { ...heights, ...bounds };
  const grid = emptyGrid(heights, bounds, placeOf);
  fill(grid, heights, cellOf);
  return grid;
}

type Locator = (column: number, row: number) => Epicentre;

function boundsOf({ columns, rows }: Heights, placeOf: Locator, wraps: boolean): GridBounds {
  const edge = Array.from({ length: EDGE_STEPS + 1 }, (_, step) => step / EDGE_STEPS)
    .flatMap((share) => [
      [share, 0],
      [share, 1],
      [0, share],
      [1, share],
    ])
    .map(([across, down]) => placeOf(across * columns - 0.5, down * rows - 0.5));
  const meridian = placeOf(columns / 2, rows / 2).longitude;
  const [west, east] = extent(
    edge.map(({ longitude }) =>
      wraps ? meridian + wrapLongitude(longitude - meridian) : longitude,
    ),
  );
  const [south, north] = extent(edge.map(({ latitude }) => latitude));
  return { west, east, south, north };
}

/** Its cells are as large as the file's at its middle, unless that would make too many. */
function emptyGrid(heights: Heights, bounds: GridBounds, placeOf: Locator): ElevationGrid {
  const [column, row] = [heights.columns / 2, heights.rows / 2];
  const middle = placeOf(column, row);
  const { latitude, longitude } = middle;
  const cellKm = Math.min(
    distanceKm(middle, placeOf(column + 1, row)),
    distanceKm(middle, placeOf(column, row + 1)),
  );
  const cellsPerDeg = (place: Epicentre): number => (1000 * distanceKm(middle, place)) / cellKm;
  const across =
    (bounds.east - bounds.west) * cellsPerDeg({ latitude, longitude: longitude + 0.001 });
  const down =
    (bounds.north - bounds.south) * cellsPerDeg({ latitude: latitude + 0.001, longitude });
  if (!(across * down > 0 && across * down < Infinity)) throw new InputError(problems.offTheEarth);
  const mostCells = Math.min(MOST_DEM_CELLS, 3 * heights.values.length);
  const share = Math.min(1, Math.sqrt(mostCells / (across * down)));
  const [columns, rows] = [across, down].map((cells) => Math.max(2, Math.round(share * cells)));
  return { ...bounds, columns, rows, unitM: heights.unitM, values: new Int16Array(columns * rows) };
}

function fill(
  { west, east, south, north, columns, rows, values }: ElevationGrid,
  heights: Heights,
  cellOf: (longitude: number, latitude: number) => [number, number],
): void {
  for (let row = 0; row < rows; row++) {
    const latitude = north - ((row + 0.5) * (north - south)) / rows;
    const knot = (column: number): [number, number] =>
      cellOf(west + ((column + 0.5) * (east - west)) / columns, latitude);
    let from = knot(0);
    for (let first = 0; first < columns; first += KNOT_CELLS) {
      const to = knot(first + KNOT_CELLS);
      for (let column = first; column < Math.min(columns, first + KNOT_CELLS); column++) {
        const share = (column - first) / KNOT_CELLS;
        values[row * columns + column] = stored(
          valueAt(
            heights,
            from[0] + share * (to[0] - from[0]),
            from[1] + share * (to[1] - from[1]),
          ),
        );
      }
      from = to;
    }
  }
}
