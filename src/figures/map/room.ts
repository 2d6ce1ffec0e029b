import type { Box } from '../pen';
import type { Pixel } from './frame';

/** What a spot of a picture holds, from what matters least if it is covered to what matters most. */
export const HOLDS = { nothing: 0, line: 1, edge: 2, symbol: 3, words: 4 } as const;
export type Holding = (typeof HOLDS)[keyof typeof HOLDS];

const CELL_PX = 2;

/** Remembers where a picture has been drawn on, so that labels and insets can keep clear. */
export class Room {
  private readonly columns: number;
  private readonly rows: number;
  private readonly cells: Uint8Array;

  constructor(readonly box: Box) {
    this.columns = Math.max(1, Math.ceil(box.width / CELL_PX));
    this.rows = Math.max(1, Math.ceil(box.height / CELL_PX));
    this.cells = new Uint8Array(this.columns * this.rows);
  }

  contains({ x, y, width, height }: Box): boolean {
    return this.holds(x, y) && this.holds(x + width, y + height);
  }

  private holds(x: number, y: number): boolean {
    const { box } = this;
    return x >= box.x && y >= box.y && x <= box.x + box.width && y <= box.y + box.height;
  }

  take(box: Box, holding: Holding): void {
    const { cells } = this;
    this.eachCell(box, (cell) => (cells[cell] = Math.max(cells[cell], holding)));
  }

  takeLine(from: Pixel, to: Pixel, holding: Holding): void {
    const { cells } = this;
    this.eachCellAlong(from, to, (cell) => (cells[cell] = Math.max(cells[cell], holding)));
  }

  /** The weightiest thing that the box would cover, and a sum over all that it would. */
  covered(box: Box): { worst: number; sum: number } {
    let [worst, sum] = [0, 0];
    this.eachCell(box, (cell) => {
      worst = Math.max(worst, this.cells[cell]);
      sum += this.cells[cell] ** 3;
    });
    return { worst, sum };
  }

  crossesWords(from: Pixel, to: Pixel): boolean {
    let crosses = false;
    this.eachCellAlong(from, to, (cell) => (crosses ||= this.cells[cell] === HOLDS.words));
    return crosses;
  }

  /** A box of that size in each corner, clockwise from the top right. */
  corners(width: number, height: number, gapPx: number): Box[] {
    const { box } = this;
    const [left, right] = [box.x + gapPx, box.x + box.width - gapPx - width];
    const [top, bottom] = [box.y + gapPx, box.y + box.height - gapPx - height];
    return [
      { x: right, y: top, width, height },
      { x: right, y: bottom, width, height },
      { x: left, y: bottom, width, height },
      { x: left, y: top, width, height },
    ];
  }

  private eachCell({ x, y, width, height }: Box, visit: (cell: number) => unknown): void {
    const { box, columns, rows } = this;
    const first = Math.max(0, Math.floor((x - box.x) / CELL_PX));
    const last = Math.min(columns - 1, Math.floor((x + width - box.x) / CELL_PX));
    const bottom = Math.min(rows - 1, Math.floor((y + height - box.y) / CELL_PX));
    for (let row = Math.max(0, Math.floor((y - box.y) / CELL_PX)); row <= bottom; row++)
      for (let column = first; column <= last; column++) visit(row * columns + column);
  }

  private eachCellAlong(from: Pixel, to: Pixel, visit: (cell: number) => unknown): void {
    const { box, columns, rows } = this;
    const isWhole = this.holds(from.x, from.y) && this.holds(to.x, to.y);
    const part = isWhole ? [from, to] : partWithin(from, to, box);
    if (!part) return;
    const [{ x, y }, end] = part;
    const [rightPx, downPx] = [end.x - x, end.y - y];
    const steps = Math.ceil(Math.max(Math.abs(rightPx), Math.abs(downPx)) / CELL_PX) || 1;
    for (let step = 0; step <= steps; step++) {
      const column = Math.trunc((x + (rightPx * step) / steps - box.x) / CELL_PX);
      const row = Math.trunc((y + (downPx * step) / steps - box.y) / CELL_PX);
      if (column < columns && row < rows) visit(row * columns + column);
    }
  }
}

/** The part of a straight line that lies in a box; null if none does. */
export function partWithin(from: Pixel, to: Pixel, box: Box): [Pixel, Pixel] | null {
  let first = 0;
  let last = 1;
  const narrow = (start: number, run: number, low: number, span: number): void => {
    if (run === 0) {
      if (start < low || start > low + span) last = -1;
      return;
    }
    const [enters, leaves] = [(low - start) / run, (low + span - start) / run];
    first = Math.max(first, Math.min(enters, leaves));
    last = Math.min(last, Math.max(enters, leaves));
  };
  const [rightPx, downPx] = [to.x - from.x, to.y - from.y];
  narrow(from.x, rightPx, box.x, box.width);
  narrow(from.y, downPx, box.y, box.height);
  if (!(first <= last)) return null;
  return [
    { x: from.x + first * rightPx, y: from.y + first * downPx },
    { x: from.x + last * rightPx, y: from.y + last * downPx },
  ];
}

export function inset({ x, y, width, height }: Box, byPx: number): Box {
  return { x: x + byPx, y: y + byPx, width: width - 2 * byPx, height: height - 2 * byPx };
}

export function boxAround({ x, y }: Pixel, width: number, height = width): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}
