import type { Pixel } from '#core/pixel';
import { clamp, extent, roundTo } from '#core/statistics';
import { IMAGE_AXES, pixelOn, placeOf, type Axes } from '../geometry/axes';
import { interpolate } from '../geometry/series';
import type { Ink } from '../lines/ink';
import type { FoundLines } from '../lines/lines';
import type { Spot } from './ribbon';
import type { Lane, Track } from './track';

/** In stroke widths: the room that a lone line is first looked for in. */
const LONE_SPACING = 20;

/** The scan between two pixels, turned only so that its lines lie level. It needs no time scale. */
export class PlainTrack implements Track {
  readonly columns: number;
  readonly rows: number;
  readonly lineWidth: number;
  readonly spacing: number;
  readonly noise: number;
  readonly blind = [];
  readonly own = null;
  readonly others: Lane[];
  private readonly axes: Axes;
  private readonly firstU: number;
  private readonly firstV: number;
  private readonly columnPx: number;

  constructor(
    private readonly source: Ink,
    found: FoundLines | null,
    [start, end]: readonly Pixel[],
    readonly strokeWidth: number,
  ) {
    this.axes = found?.axes ?? IMAGE_AXES;
    this.firstU = placeOf(this.axes, start).u;
    const lengthPx = placeOf(this.axes, end).u - this.firstU;
    this.columns = Math.round(Math.abs(lengthPx)) + 1;
    this.columnPx = lengthPx / (this.columns - 1);
    const { widthPx, heightPx } = source.image;
    const [topV, bottomV] = extent(
      [0, widthPx].flatMap((x) => [0, heightPx].map((y) => placeOf(this.axes, { x, y }).v)),
    );
    this.firstV = topV;
    this.rows = Math.ceil(bottomV - topV) + 1;
    this.noise = source.noise;
    this.lineWidth = strokeWidth;
    this.spacing = found?.spacingPx ?? LONE_SPACING * strokeWidth;
    this.others = (found?.lines ?? []).map(
      ({ restV }) =>
        (column) =>
          interpolate(found!.centresU, restV, this.uOf(column)) - topV,
    );
  }

  readonly read = (column: number, firstRow: number, cells: Float32Array): void => {
    const { along, across } = this.axes;
    const u = this.uOf(column);
    for (let at = 0, v = this.firstV + firstRow; at < cells.length; at++, v++) {
      cells[at] = this.source.at(u * along.x + v * across.x, u * along.y + v * across.y);
    }
  };

  spotOf(pixel: Pixel): Spot {
    const { u, v } = placeOf(this.axes, pixel);
    return {
      column: (u - this.firstU) / this.columnPx,
      row: clamp(v - this.firstV, 0, this.rows - 1),
    };
  }

  pixelOf({ column, row }: Spot): Pixel {
    const { x, y } = pixelOn(this.axes, this.uOf(column), this.firstV + row);
    return { x: roundTo(x, 2), y: roundTo(y, 2) };
  }

  private uOf(column: number): number {
    return this.firstU + column * this.columnPx;
  }
}
