import type { Pixel } from '#core/pixel';
import { holds, type TimeSpan } from '#core/spans';
import { clamp } from '#core/statistics';
import { secondsBetween } from '#core/time';
import type { SheetMap } from './sheet-map';

/** How far a strip reaches on either side of the pen at rest. */
export const STRIP_REACH_MM = 16;
const [MOST_COLUMNS, MOST_ROWS] = [4096, 1024];
/** Over so many rows the pen's arc is straight to a fiftieth of a pixel. */
const ROWS_A_STEP = 16;
/** The share of a strip that is taken to be full ink. */
const INK_SHARE = 0.003;
const LEAST_CONTRAST = 24;
/** Uneven soot within this share of the ink's contrast is shown as white. */
const BLOTCH_SHARE = 0.06;

type Region = Readonly<{ leftPx: number; topPx: number; widthPx: number; heightPx: number }>;
export type Grey = Readonly<{ widthPx: number; heightPx: number; pixels: Uint8Array }>;

/**
 * A stretch of one line with the scan's tilt, the helix, the drum's uneven speed and the pen's arc
 * taken out: each column is one instant, and each row one deflection, upward at the top.
 */
export class Straightening {
  private readonly widthPx: number;
  private readonly heightPx: number;
  /** For each column, where the edge of every step of rows lies on the scan. Empty off the sheet. */
  private readonly columns: Pixel[][];

  constructor(
    private readonly map: SheetMap,
    private readonly span: TimeSpan,
  ) {
    const lengthPx = secondsBetween(span.fromUs, span.toUs) * map.pixelsPerS;
    const stepCount = Math.ceil((2 * STRIP_REACH_MM * map.pixelsPerMm) / ROWS_A_STEP);
    this.widthPx = clamp(Math.round(lengthPx), 1, MOST_COLUMNS);
    this.heightPx = Math.min(stepCount * ROWS_A_STEP, MOST_ROWS);
    const edges = Array.from({ length: this.heightPx / ROWS_A_STEP + 1 }, (_, at) => at);
    this.columns = Array.from({ length: this.widthPx }, (_, column) =>
      holds(map.span, this.timeOf(column))
        ? edges.map((edge) => this.onScan(column, edge * ROWS_A_STEP))
        : [],
    );
  }

  /** The part of a scan of that size which it reads. */
  regionOf({ widthPx, heightPx }: Omit<Grey, 'pixels'>): Region {
    let [left, top, right, bottom] = [widthPx - 1, heightPx - 1, 0, 0];
    for (const { x, y } of this.columns.flat().filter((one) => !Number.isNaN(one.x)))
      [left, top, right, bottom] = [
        Math.min(left, x),
        Math.min(top, y),
        Math.max(right, x),
        Math.max(bottom, y),
      ];
    const [leftPx, topPx] = [left, top].map((px) => Math.max(0, Math.floor(px) - 1));
    const sizeTo = (lastPx: number, fromPx: number, mostPx: number): number =>
      clamp(Math.ceil(lastPx) + 2, fromPx + 1, mostPx) - fromPx;
    return {
      ...{ leftPx, topPx },
      ...{ widthPx: sizeTo(right, leftPx, widthPx), heightPx: sizeTo(bottom, topPx, heightPx) },
    };
  }

  /** As dark ink on white, whatever the paper. `scan` holds the region that it names. */
  drawFrom(scan: Grey & Region): Grey {
    const { widthPx, heightPx } = this;
    const levels = new Int16Array(widthPx * heightPx).fill(-1);
    const longestStepPx = (4 * STRIP_REACH_MM * this.map.pixelsPerMm * ROWS_A_STEP) / heightPx;
    this.columns.forEach((edges, column) => {
      for (let step = 0; step + 1 < edges.length; step++) {
        const { x, y } = edges[step];
        const [byX, byY] = [edges[step + 1].x - x, edges[step + 1].y - y];
        // A swing that crosses the cut edge goes on at the other end of the sheet.
        const isBroken = Math.hypot(byX, byY) > longestStepPx;
        for (let at = 0; at < ROWS_A_STEP; at++) {
          const row = step * ROWS_A_STEP + at;
          const share = (at + 0.5) / ROWS_A_STEP;
          const exact = isBroken ? this.onScan(column, row + 0.5) : null;
          levels[row * widthPx + column] = exact
            ? levelAt(scan, exact.x, exact.y)
            : levelAt(scan, x + share * byX, y + share * byY);
        }
      }
    });
    return { widthPx, heightPx, pixels: asInkOnWhite(levels) };
  }

  private timeOf(column: number): number {
    const { fromUs, toUs } = this.span;
    return fromUs + Math.round(((column + 0.5) / this.widthPx) * (toUs - fromUs));
  }

  private onScan(column: number, downPx: number): Pixel {
    return this.map.pixelAt(
      this.timeOf(column),
      STRIP_REACH_MM * (1 - (2 * downPx) / this.heightPx),
    );
  }
}

/** Between the four nearest pixels, whose centres lie half a pixel in; −1 off the scan. */
function levelAt(scan: Grey & Region, scanX: number, scanY: number): number {
  const { pixels, widthPx, heightPx } = scan;
  const x = scanX - scan.leftPx - 0.5;
  const y = scanY - scan.topPx - 0.5;
  if (!(x >= 0 && y >= 0 && x < widthPx - 1 && y < heightPx - 1)) return -1;
  const at = (y | 0) * widthPx + (x | 0);
  const right = x - (x | 0);
  const above = pixels[at] + right * (pixels[at + 1] - pixels[at]);
  const below = pixels[at + widthPx] + right * (pixels[at + widthPx + 1] - pixels[at + widthPx]);
  return above + (y - (y | 0)) * (below - above) + 0.5;
}

/** The median is the paper, and the ink lies on whichever side of it reaches further. */
function asInkOnWhite(levels: Int16Array): Uint8Array {
  const counts = new Uint32Array(257);
  for (let at = 0; at < levels.length; at++) counts[levels[at] + 1]++;
  const levelBelow = (share: number): number => {
    let [level, left] = [0, share * (levels.length - counts[0])];
    while (level < 255 && (left -= counts[level + 1]) > 0) level++;
    return level;
  };
  const paper = levelBelow(0.5);
  const [darker, lighter] = [paper - levelBelow(INK_SHARE), levelBelow(1 - INK_SHARE) - paper];
  const contrast = Math.max(darker, lighter, LEAST_CONTRAST) * (lighter > darker ? 1 : -1);
  const tones = Uint8ClampedArray.from(counts, (_, at) =>
    at === 0 ? 255 : (255 * (1 - (at - 1 - paper) / contrast)) / (1 - BLOTCH_SHARE),
  );
  const pixels = new Uint8Array(levels.length);
  for (let at = 0; at < levels.length; at++) pixels[at] = tones[levels[at] + 1];
  return pixels;
}
