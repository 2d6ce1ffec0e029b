import { cornersOf } from '#core/affine';
import type { Pixel } from '#core/pixel';
import { clamp, median, quantile, sum } from '#core/statistics';
import { lightAlong } from './lighting';

/** 8-bit grey, in rows from the top. */
export type GreyImage = Readonly<{ widthPx: number; heightPx: number; pixels: Uint8Array }>;

/** What finding lines and marks needs of a scan, or of a corrected view of one. */
export type InkField = Pick<Ink, 'at' | 'readAlong' | 'corners' | 'holds' | 'isLineDrawing'>;

const TILE_PX = 64;
/** The background is looked up in cells of 2³ pixels. */
const CELL_BITS = 3;
/** Quantiles of a tile: its dark tail, one deviation below the middle, and so on. */
const FRACTIONS = [0.005, 0.16, 0.3, 0.5, 0.7, 0.84, 0.995];

/**
 * How much trace a scan shows at each place: 0 on bare paper or soot, about 1 on a slow stroke.
 * Polarity, blotches and exposure are taken out, so the other methods need not know of them.
 */
export class Ink {
  readonly isTraceLight: boolean;
  /** The standard deviation of the bare background, in the same unit. */
  readonly noise: number;
  /** Thin lines stand out on one side of the background. A photograph spreads to both. */
  readonly isLineDrawing: boolean;
  /** The gain of a cell is the product of its column's and its row's. */
  private readonly columnGains: Float64Array;
  private readonly rowGains: Float64Array;
  private readonly background: Uint8Array;
  private readonly cellsAcross: number;

  /** `centrePx` is where the first pixel's centre lies: 0 on the command line, 0.5 in the viewer. */
  constructor(
    readonly image: GreyImage,
    private readonly centrePx = 0,
  ) {
    const across = Math.ceil(image.widthPx / TILE_PX);
    const tiles = tileQuantiles(image, across);
    const all = [...tiles.keys()];
    const inner = all.filter(
      (at) => !straddlesEdge(image, at, across, tiles[at][6] - tiles[at][0]),
    );
    const telling = inner.length > 0 ? inner : all;
    const tail = (end: number): number[] =>
      telling.map((at) => Math.abs(tiles[at][end] - tiles[at][3]));
    this.isTraceLight = sum(tail(6)) >= sum(tail(0));
    if (!this.isTraceLight) for (const tile of tiles) tile.reverse();

    // Lines may cover little of a scan, so the tiles that hold them set the contrast.
    const riseOf = (tile: number[]): number => Math.abs(tile[6] - tile[2]);
    const lined = telling.filter(
      (at) => riseOf(tiles[at]) > 3 * Math.abs(tiles[at][4] - tiles[at][1]) + 12,
    );
    const [lightAtColumn, lightAtRow] = [
      (at: number) => at % across,
      (at: number) => Math.floor(at / across),
    ].map((placeOf) =>
      lightAlong(lined.map((at) => ({ place: placeOf(at), contrast: riseOf(tiles[at]) }))),
    );
    const rises = telling.map(
      (at) => riseOf(tiles[at]) / lightAtColumn(at % across) / lightAtRow(Math.floor(at / across)),
    );
    const strong = quantile(rises, 0.97);
    const contrast = Math.max(1, median(rises.filter((rise) => rise >= strong / 2)));
    const inked = telling.filter((_, at) => rises[at] >= strong / 2).map((at) => tiles[at]);
    const grain = median(inked.map((tile) => Math.abs(tile[2] - tile[0]))) / 2;
    this.noise = grain / contrast;
    this.isLineDrawing = contrast >= 12 && this.noise < 0.17;
    const sign = this.isTraceLight ? 1 : -1;
    const gainsAlong = (lengthPx: number, gainAt: (place: number) => number): Float64Array =>
      Float64Array.from({ length: (lengthPx >> CELL_BITS) + 1 }, (_, cell) =>
        gainAt(tileOfCell(cell)),
      );
    this.columnGains = gainsAlong(image.widthPx, (place) => sign / contrast / lightAtColumn(place));
    this.rowGains = gainsAlong(image.heightPx, (place) => 1 / lightAtRow(place));

    // Where strokes cover most of a tile, only its tail is bare.
    const levels = tiles.map(
      (tile) => sign * Math.min(sign * tile[2] + grain / 2, sign * tile[0] + 3.5 * grain),
    );
    this.cellsAcross = (image.widthPx >> CELL_BITS) + 1;
    this.background = spread(underSolidInk(levels, across, sign / contrast), across, image);
  }

  get corners(): Pixel[] {
    const { widthPx, heightPx } = this.image;
    return cornersOf({ left: 0, top: 0, right: widthPx, bottom: heightPx });
  }

  holds({ x, y }: Pixel): boolean {
    return x >= 0 && y >= 0 && x < this.image.widthPx && y < this.image.heightPx;
  }

  /** Interpolated between pixels; 0 off the scan. */
  at(scanX: number, scanY: number): number {
    const x = scanX - this.centrePx;
    const y = scanY - this.centrePx;
    const { pixels, widthPx, heightPx } = this.image;
    if (!(x >= 0 && y >= 0 && x < widthPx - 1 && y < heightPx - 1)) return 0;
    const left = x | 0;
    const top = y | 0;
    const index = top * widthPx + left;
    const above = pixels[index] + (pixels[index + 1] - pixels[index]) * (x - left);
    const under = index + widthPx;
    const below = pixels[under] + (pixels[under + 1] - pixels[under]) * (x - left);
    const cell = (top >> CELL_BITS) * this.cellsAcross + (left >> CELL_BITS);
    const gain = this.columnGains[left >> CELL_BITS] * this.rowGains[top >> CELL_BITS];
    return (above + (below - above) * (y - top) - this.background[cell]) * gain;
  }

  /** Fills `cells` with what `at` gives from a pixel on, a `step` apart. */
  readAlong(start: Pixel, step: Pixel, cells: Float32Array): void {
    const { background, cellsAcross, columnGains, rowGains } = this;
    const { pixels, widthPx, heightPx } = this.image;
    const firstX = start.x - this.centrePx;
    const firstY = start.y - this.centrePx;
    const { x: stepX, y: stepY } = step;
    for (let at = 0; at < cells.length; at++) {
      const x = firstX + at * stepX;
      const y = firstY + at * stepY;
      if (!(x >= 0 && y >= 0 && x < widthPx - 1 && y < heightPx - 1)) {
        cells[at] = 0;
        continue;
      }
      const left = x | 0;
      const top = y | 0;
      const cell = (top >> CELL_BITS) * cellsAcross + (left >> CELL_BITS);
      const gain = columnGains[left >> CELL_BITS] * rowGains[top >> CELL_BITS];
      const index = top * widthPx + left;
      const above = pixels[index] + (pixels[index + 1] - pixels[index]) * (x - left);
      const under = index + widthPx;
      const below = pixels[under] + (pixels[under + 1] - pixels[under]) * (x - left);
      cells[at] = (above + (below - above) * (y - top) - background[cell]) * gain;
    }
  }
}

/** A tile at the edge is moved inwards, to keep its size. */
function boxOf({ widthPx, heightPx }: GreyImage, tile: number, across: number) {
  const left = Math.max(0, Math.min((tile % across) * TILE_PX, widthPx - TILE_PX));
  const top = Math.max(0, Math.min(Math.floor(tile / across) * TILE_PX, heightPx - TILE_PX));
  const [right, bottom] = [Math.min(widthPx, left + TILE_PX), Math.min(heightPx, top + TILE_PX)];
  return { left, top, right, bottom };
}

/** The paper's edge against a table or a lid leaves one side of a tile unlike the other. A line does not. */
function straddlesEdge(image: GreyImage, tile: number, across: number, range: number): boolean {
  const { left, top, right, bottom } = boxOf(image, tile, across);
  const greyAt = (x: number, y: number): number => image.pixels[y * image.widthPx + x];
  let [down, sideways] = [0, 0];
  for (let x = left; x < right; x += 4) down += greyAt(x, top) - greyAt(x, bottom - 1);
  for (let y = top; y < bottom; y += 4) sideways += greyAt(left, y) - greyAt(right - 1, y);
  return Math.max(Math.abs(down), Math.abs(sideways)) > (0.4 * range * TILE_PX) / 4;
}

function tileQuantiles(image: GreyImage, across: number): number[][] {
  const { pixels, widthPx, heightPx } = image;
  const counts = new Uint16Array(256);
  return Array.from({ length: across * Math.ceil(heightPx / TILE_PX) }, (_, tile) => {
    const { left, top, right, bottom } = boxOf(image, tile, across);
    counts.fill(0);
    let total = 0;
    for (let y = top; y < bottom; y++) {
      for (let x = left + (y & 7); x < right; x += 8, total++) counts[pixels[y * widthPx + x]]++;
    }
    let [grey, below] = [0, counts[0]];
    return FRACTIONS.map((fraction) => {
      while (below < fraction * total) below += counts[++grey];
      return grey;
    });
  });
}

/** An earthquake can fill whole tiles. They take the level of those around them. */
function underSolidInk(levels: number[], across: number, gain: number): number[] {
  const down = levels.length / across;
  return levels.map((level, tile) => {
    const [column, row] = [tile % across, Math.floor(tile / across)];
    const around: number[] = [];
    for (const reach of [2, 6]) {
      for (let side = 0; side < 9; side++) {
        const x = clamp(column + reach * ((side % 3) - 1), 0, across - 1);
        const y = clamp(row + reach * (Math.floor(side / 3) - 1), 0, down - 1);
        around.push(levels[y * across + x]);
      }
    }
    const usual = median(around);
    return (level - usual) * gain > 0.15 ? usual : level;
  });
}

function tileOfCell(cell: number): number {
  return ((cell + 0.5) * 2 ** CELL_BITS) / TILE_PX - 0.5;
}

/** From the centres of the tiles to every cell. */
function spread(levels: number[], across: number, { widthPx, heightPx }: GreyImage): Uint8Array {
  const down = levels.length / across;
  const [cellsAcross, cellsDown] = [(widthPx >> CELL_BITS) + 1, (heightPx >> CELL_BITS) + 1];
  const cells = new Uint8Array(cellsAcross * cellsDown);
  const tileAt = (cell: number, count: number): number => clamp(tileOfCell(cell), 0, count - 1);
  const xs = Float32Array.from({ length: cellsAcross }, (_, column) => tileAt(column, across));
  for (let row = 0; row < cellsDown; row++) {
    const y = tileAt(row, down);
    const [upper, lower] = [Math.floor(y) * across, Math.ceil(y) * across];
    const between = Float32Array.from(
      { length: across },
      (_, x) => levels[upper + x] + (levels[lower + x] - levels[upper + x]) * (y % 1),
    );
    for (let column = 0; column < cellsAcross; column++) {
      const x = xs[column];
      const left = between[Math.floor(x)];
      const level = left + (between[Math.ceil(x)] - left) * (x - Math.floor(x));
      cells[row * cellsAcross + column] = Math.min(255, level + 0.5);
    }
  }
  return cells;
}
