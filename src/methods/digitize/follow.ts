import { InputError } from '#core/problem';
import { clamp, median, roundTo, sum } from '#core/statistics';
import { difference, type Pixel } from '../paper/pixel';
import { IMAGE_AXES, pixelOn, placeOf, type Axes, type Place } from './axes';
import { bestPath } from './best-path';
import { centreLine } from './centre-line';
import { findDoubts, shareOnStroke } from './doubts';
import type { Ink } from './ink';
import { findLines, type FoundLines } from './lines';
import { problems } from './messages';
import { pathCosts, type OwnBand } from './path-costs';
import type { Ribbon, Spot } from './ribbon';
import { bestOf, interpolate, wholeNumbers } from './series';
import { strokeWidthAt } from './stroke-width';

/** The search keeps this many cells, which bounds how far from its ends the trace may swing. */
const MOST_CELLS = 16e6;
const MOST_REACH_PX = 2000;

export type FollowedLine = Readonly<{
  /** In order from the first point given to the last. */
  points: Pixel[];
  uncertain: { from: Pixel; to: Pixel }[];
}>;

/** Follows one line through the given pixels, the first and last being its ends. It needs no time scale. */
export function followLine(ink: Ink, through: readonly Pixel[]): FollowedLine {
  const { widthPx, heightPx } = ink.image;
  const off = through.find(({ x, y }) => !(x >= 0 && y >= 0 && x <= widthPx && y <= heightPx));
  if (off) throw new InputError(problems.offScan(off, widthPx, heightPx));
  if (!ink.isLineDrawing) throw new InputError(problems.noSeismogram);
  // The strokes of a lone, swinging line look like the lines of a sheet that lies on its side.
  const apart = difference(through.at(-1)!, through[0]);
  const found = findLines(ink, Math.abs(apart.y) > 3 * Math.abs(apart.x));
  const axes = found?.axes ?? IMAGE_AXES;
  const places = through.map((pixel) => placeOf(axes, pixel));
  const [start, end] = [places[0], places.at(-1)!];
  if (Math.abs(end.u - start.u) < 2) throw new InputError(problems.endsTooClose);
  const astray = places.findIndex(({ u }) => (u - start.u) * (u - end.u) > 0);
  if (astray >= 0) throw new InputError(problems.waypointOffStretch(through[astray]));

  const ribbon = new PlainRibbon(
    ink,
    axes,
    places,
    found?.strokeWidthPx ?? strokeWidthAt(ink, through),
  );
  const own = found && ownBand(found, ribbon, start, end);
  const costs = pathCosts(ribbon, own);
  const path = bestPath(
    ribbon,
    costs,
    places.map((place) => ribbon.spotOf(place)),
  );
  const { lost, unsure } = findDoubts(ribbon, costs, path, own);
  const lostShare = sum(lost.map(({ first, end }) => end - first)) / ribbon.columns;
  // Some path crosses any picture. Where nothing else shows it to be a record, it must be a drawn line.
  const isTrace = lostShare < 0.5 && (found !== null || shareOnStroke(ribbon, path) > 0.7);
  if (!isTrace) throw new InputError(problems.noTrace);
  const pixelIn = (column: number): Pixel => ribbon.pixelOf({ column, row: path.exit[column] });
  const inner = centreLine(ribbon, path).slice(1, -1);
  return {
    points: [through[0], ...inner.map((spot) => ribbon.pixelOf(spot)), through.at(-1)!],
    uncertain: unsure.map((run) => ({ from: pixelIn(run.first), to: pixelIn(run.end - 1) })),
  };
}

/** The scan between two ends, turned only so that its lines lie level. */
class PlainRibbon implements Ribbon {
  readonly columns: number;
  readonly rows: number;
  readonly ink: Float32Array;
  readonly noise: number;
  private readonly first: Place;
  private readonly columnPx: number;

  constructor(
    source: Ink,
    private readonly axes: Axes,
    places: readonly Place[],
    readonly strokeWidth: number,
  ) {
    const lengthPx = places.at(-1)!.u - places[0].u;
    this.columns = Math.round(Math.abs(lengthPx)) + 1;
    this.columnPx = lengthPx / (this.columns - 1);
    const { widthPx, heightPx } = source.image;
    const cornersV = [0, widthPx].flatMap((x) =>
      [0, heightPx].map((y) => placeOf(axes, { x, y }).v),
    );
    const reachPx = Math.min(MOST_REACH_PX, MOST_CELLS / this.columns / 2);
    const placesV = places.map(({ v }) => v);
    const firstV = Math.max(Math.min(...cornersV), Math.min(...placesV) - reachPx);
    const lastV = Math.min(Math.max(...cornersV), Math.max(...placesV) + reachPx);
    this.first = { u: places[0].u, v: firstV };
    this.rows = Math.ceil(lastV - firstV) + 1;
    this.noise = source.noise;
    this.ink = new Float32Array(this.columns * this.rows);
    const { along, across } = axes;
    for (let column = 0; column < this.columns; column++) {
      const u = this.uOf(column);
      for (let row = 0, v = firstV; row < this.rows; row++, v++) {
        this.ink[column * this.rows + row] = source.at(
          u * along.x + v * across.x,
          u * along.y + v * across.y,
        );
      }
    }
  }

  uOf(column: number): number {
    return this.first.u + column * this.columnPx;
  }

  spotOf({ u, v }: Place): Spot {
    return {
      column: (u - this.first.u) / this.columnPx,
      row: clamp(v - this.first.v, 0, this.rows - 1),
    };
  }

  pixelOf({ column, row }: Spot): Pixel {
    const { x, y } = pixelOn(this.axes, this.uOf(column), this.first.v + row);
    return { x: roundTo(x, 2), y: roundTo(y, 2) };
  }
}

/** The line that both ends rest on, or the one that is swinging wherever an end is off it. */
function ownBand(found: FoundLines, ribbon: PlainRibbon, start: Place, end: Place): OwnBand | null {
  const { lines, centresU, spacingPx } = found;
  const fits = lines.map(({ restV, unrest }) =>
    [start, end].map(({ u, v }) => {
      const isOnIt = Math.abs(v - interpolate(centresU, restV, u)) < 0.4 * spacingPx;
      return isOnIt ? 1 : Number(interpolate(centresU, unrest, u) > 2) / 2;
    }),
  );
  const line = bestOf(wholeNumbers(0, lines.length - 1), (at) => sum(fits[at]));
  if (fits.filter((fit) => sum(fit) === sum(fits[line])).length > 1 || sum(fits[line]) < 1.5)
    return null;
  const restRow = (column: number): number => {
    const u = ribbon.uOf(column);
    return ribbon.spotOf({ u, v: interpolate(centresU, lines[line].restV, u) }).row;
  };
  return { restRow, halfHeight: 0.4 * spacingPx };
}
