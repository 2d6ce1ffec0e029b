import {
  FONT_PX,
  textWidthPx,
  type Box,
  type Lettering,
  type Path,
  type Pen,
  type Raster,
  type Style,
} from '../pen';
import type { Pixel } from './frame';
import { boxAround, HOLDS, type Holding, type Room } from './room';

/** A filled shape up to this size is a symbol. Of a larger one only the edge counts. */
const LARGEST_SYMBOL_PX = 44;

export function boxOfWords(words: string, { x, y }: Pixel, lettering: Lettering): Box {
  const width = textWidthPx(words, lettering.isBold);
  const share = { start: 0, center: 0.5, end: 1 }[lettering.align ?? 'start'];
  return lettering.isTurned
    ? { x: x - FONT_PX / 2, y: y - (1 - share) * width, width: FONT_PX, height: width }
    : { x: x - share * width, y: y - FONT_PX / 2, width, height: FONT_PX };
}

/** Draws with another pen, and notes in the room what it draws. So no layer has to say where it lies. */
export class WatchedPen implements Pen {
  constructor(
    private readonly pen: Pen,
    private readonly room: Room,
  ) {}

  get pixelRatio(): number {
    return this.pen.pixelRatio;
  }

  shape(style: Style, trace: (path: Path) => void): void {
    if (!style.fill && !style.stroke) return;
    this.pen.shape(style, (path) => {
      const watched = new WatchedPath(path, this.room, Boolean(style.fill));
      trace(watched);
      watched.endRun();
    });
  }

  write(words: string, at: Pixel, lettering: Lettering): void {
    this.room.take(boxOfWords(words, at, lettering), HOLDS.words);
    this.pen.write(words, at, lettering);
  }

  image(raster: Raster, box: Box): void {
    this.pen.image(raster, box);
  }

  clipped(box: Box, draw: () => void): void {
    this.pen.clipped(box, draw);
  }

  within(box: Box, draw: () => void): void {
    this.room.take(box, HOLDS.symbol);
    this.pen.within(box, draw);
  }
}

class WatchedPath implements Path {
  private run: Pixel[] = [];
  private readonly outline: Holding;

  constructor(
    private readonly path: Path,
    private readonly room: Room,
    private readonly isFilled: boolean,
  ) {
    this.outline = isFilled ? HOLDS.edge : HOLDS.line;
  }

  moveTo(x: number, y: number): void {
    this.path.moveTo(x, y);
    this.endRun();
    this.run.push({ x, y });
  }

  lineTo(x: number, y: number): void {
    this.path.lineTo(x, y);
    this.run.push({ x, y });
  }

  closePath(): void {
    this.path.closePath();
    if (this.run.length > 0) this.run.push(this.run[0]);
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.path.rect(x, y, width, height);
    const box = { x, y, width, height };
    if (isSmall(box)) return this.room.take(box, HOLDS.symbol);
    const [right, bottom] = [x + width, y + height];
    this.takeRun([
      { x, y },
      { x: right, y },
      { x: right, y: bottom },
      { x, y: bottom },
      { x, y },
    ]);
  }

  circle(x: number, y: number, radiusPx: number): void {
    this.path.circle(x, y, radiusPx);
    const box = boxAround({ x, y }, 2 * radiusPx);
    this.room.take(box, isSmall(box) ? HOLDS.symbol : this.outline);
  }

  endRun(): void {
    const { run } = this;
    if (run.length === 0) return;
    this.run = [];
    const box = this.isFilled && boundsOf(run);
    if (box && isSmall(box)) this.room.take(box, HOLDS.symbol);
    else this.takeRun(run);
  }

  private takeRun(run: readonly Pixel[]): void {
    for (let at = 1; at < run.length; at++) this.room.takeLine(run[at - 1], run[at], this.outline);
  }
}

function isSmall({ width, height }: Box): boolean {
  return width <= LARGEST_SYMBOL_PX && height <= LARGEST_SYMBOL_PX;
}

function boundsOf(run: readonly Pixel[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of run) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}
