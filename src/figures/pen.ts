import { roundTo } from '#core/statistics';
import type { Pixel, Size } from './map/frame';
import { base64Of, pngOf, type Deflate, type Raster } from './png';
import { FONT_PX } from './text-width';

export type { Raster } from './png';
export { FONT_PX, textWidthPx } from './text-width';

/** From its top left corner. */
export type Box = Pixel & Size;

export type Path = Pick<CanvasPath, 'moveTo' | 'lineTo' | 'closePath' | 'rect'> & {
  circle(x: number, y: number, radiusPx: number): void;
};

export type Style = Readonly<{
  fill?: string;
  stroke?: string;
  widthPx?: number;
  dashPx?: number[];
  opacity?: number;
}>;

export type Lettering = Readonly<{
  colour: string;
  align?: 'start' | 'center' | 'end';
  /** An outline that keeps the words legible over lines. */
  halo?: string;
  isBold?: boolean;
  /** Turned a quarter about its place, to read upward. */
  isTurned?: boolean;
}>;

/** What layers draw with, so that one drawing serves the screen and every kind of file. */
export interface Pen {
  /** How many dots an image should have for each pixel that it covers. */
  readonly pixelRatio: number;
  shape(style: Style, trace: (path: Path) => void): void;
  /** `at` is level with the middle of the words. */
  write(words: string, at: Pixel, lettering: Lettering): void;
  /** Stretched smoothly over the box. Pass the same raster for as long as it is unchanged. */
  image(raster: Raster, box: Box): void;
  /** Draws nothing outside the box. */
  clipped(box: Box, draw: () => void): void;
  /** The same, and counts pixels from the box's corner. */
  within(box: Box, draw: () => void): void;
}

export const HALO_PX = 3;
/** From the middle of a line of text down to its baseline. */
export const BASELINE_PX = 0.35 * FONT_PX;
/** Over 300 dpi at any font size up to 10 pt. */
export const PRINT_PIXEL_RATIO = 4;

/** Whether they share more than `slackPx`, both across and down. */
export function overlap(one: Box, other: Box, slackPx = 0): boolean {
  const across = Math.min(one.x + one.width, other.x + other.width) - Math.max(one.x, other.x);
  const down = Math.min(one.y + one.height, other.y + other.height) - Math.max(one.y, other.y);
  return across > slackPx && down > slackPx;
}

export function traceLine(path: Path, points: readonly Pixel[], isClosed = false): void {
  points.forEach(({ x, y }, index) => (index === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
  if (isClosed) path.closePath();
}

const tiles = new WeakMap<Raster, OffscreenCanvas>();

function tileOf(raster: Raster): OffscreenCanvas {
  const known = tiles.get(raster);
  if (known) return known;
  const { width, height, rgba } = raster;
  const tile = new OffscreenCanvas(width, height);
  tile.getContext('2d')?.putImageData(new ImageData(rgba as ImageDataArray, width, height), 0, 0);
  tiles.set(raster, tile);
  return tile;
}

export class CanvasPen implements Pen {
  private readonly path: Path;

  constructor(
    private readonly context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
    private readonly font: string,
  ) {
    context.lineJoin = 'round';
    context.textBaseline = 'alphabetic';
    this.path = {
      moveTo: (x, y) => context.moveTo(x, y),
      lineTo: (x, y) => context.lineTo(x, y),
      closePath: () => context.closePath(),
      rect: (x, y, width, height) => context.rect(x, y, width, height),
      circle(x, y, radiusPx) {
        context.moveTo(x + radiusPx, y);
        context.arc(x, y, radiusPx, 0, 2 * Math.PI);
      },
    };
  }

  get pixelRatio(): number {
    return this.context.getTransform().a;
  }

  shape(style: Style, trace: (path: Path) => void): void {
    const { context } = this;
    const { fill, stroke, widthPx = 1, dashPx = [], opacity = 1 } = style;
    context.beginPath();
    trace(this.path);
    context.globalAlpha = opacity;
    if (fill) {
      context.fillStyle = fill;
      context.fill();
    }
    if (!stroke) return;
    context.strokeStyle = stroke;
    context.lineWidth = widthPx;
    context.setLineDash(dashPx);
    context.stroke();
  }

  write(words: string, at: Pixel, lettering: Lettering): void {
    const { context } = this;
    const { colour, align = 'start', halo, isBold, isTurned } = lettering;
    if (isTurned) {
      context.save();
      context.transform(0, -1, 1, 0, at.x, at.y);
      this.write(words, { x: 0, y: 0 }, { ...lettering, isTurned: false });
      return context.restore();
    }
    context.font = `${isBold ? 600 : 400} ${FONT_PX}px ${this.font}`;
    context.textAlign = align;
    context.globalAlpha = 1;
    if (halo) {
      context.strokeStyle = halo;
      context.lineWidth = HALO_PX;
      context.setLineDash([]);
      context.strokeText(words, at.x, at.y + BASELINE_PX);
    }
    context.fillStyle = colour;
    context.fillText(words, at.x, at.y + BASELINE_PX);
  }

  image(raster: Raster, { x, y, width, height }: Box): void {
    this.context.globalAlpha = 1;
    this.context.drawImage(tileOf(raster), x, y, width, height);
  }

  clipped({ x, y, width, height }: Box, draw: () => void): void {
    const { context } = this;
    context.save();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
    draw();
    context.restore();
  }

  within(box: Box, draw: () => void): void {
    this.clipped(box, () => {
      this.context.translate(box.x, box.y);
      draw();
    });
  }
}

export class SvgPen implements Pen {
  readonly pixelRatio = PRINT_PIXEL_RATIO;
  private elements: string[] = [];

  /** Without `deflate`, its images are not compressed. */
  constructor(private readonly deflate?: Deflate) {}

  shape(style: Style, trace: (path: Path) => void): void {
    const { fill = 'none', stroke, widthPx, dashPx, opacity } = style;
    const steps: string[] = [];
    const add = (command: string, ...numbers: number[]): number =>
      steps.push(command + numbers.map((number) => roundTo(number, 2)).join(' '));
    trace({
      moveTo: (x, y) => add('M', x, y),
      lineTo: (x, y) => add('L', x, y),
      closePath: () => add('Z'),
      rect: (x, y, w, h) => [add('M', x, y), add('l', w, 0, 0, h, -w, 0), add('Z')],
      circle(x, y, r) {
        add('M', x + r, y);
        add('a', r, r, 0, 1, 1, -2 * r, 0, r, r, 0, 1, 1, 2 * r, 0);
      },
    });
    if (steps.length === 0) return;
    const line = { stroke, 'stroke-width': widthPx, 'stroke-dasharray': dashPx?.join(' ') };
    this.elements.push(element('path', { d: steps.join(''), fill, ...line, opacity }));
  }

  write(words: string, { x, y }: Pixel, lettering: Lettering): void {
    const { colour, align, halo, isBold, isTurned } = lettering;
    const placed = {
      x: roundTo(x, 2),
      y: roundTo(y + BASELINE_PX, 2),
      'text-anchor': align === 'center' ? 'middle' : align,
      'font-weight': isBold ? 600 : undefined,
      transform: isTurned ? `rotate(-90 ${roundTo(x, 2)} ${roundTo(y, 2)})` : undefined,
    };
    const outline = { fill: halo, stroke: halo, 'stroke-width': HALO_PX };
    if (halo) this.elements.push(element('text', { ...placed, ...outline }, escapedMarkup(words)));
    this.elements.push(element('text', { ...placed, fill: colour }, escapedMarkup(words)));
  }

  image(raster: Raster, box: Box): void {
    const href = `data:image/png;base64,${base64Of(pngOf(raster, this.deflate))}`;
    // Drawing programs read only the older spelling of the link.
    const link = { 'xmlns:xlink': 'http://www.w3.org/1999/xlink', 'xlink:href': href };
    this.elements.push(element('image', { ...rounded(box), preserveAspectRatio: 'none', ...link }));
  }

  clipped(box: Box, draw: () => void): void {
    // Named by its shape, so that drawings which share a page may share a name.
    const id = `clip_${Object.values(rounded(box)).join('_')}`;
    this.elements.push(element('clipPath', { id }, element('rect', rounded(box))));
    this.group({ 'clip-path': `url(#${id})` }, draw);
  }

  within(box: Box, draw: () => void): void {
    const { x, y } = rounded(box);
    this.clipped(box, () => this.group({ transform: `translate(${x} ${y})` }, draw));
  }

  private group(attributes: Attributes, draw: () => void): void {
    const outer = this.elements;
    this.elements = [];
    draw();
    outer.push(element('g', attributes, `\n${this.elements.join('\n')}\n`));
    this.elements = outer;
  }

  /** `head` is markup that goes first. Without `mmPerPx`, the size is in pixels. */
  document({ width, height }: Size, font: string, { mmPerPx, head = '' }: SvgPage = {}): string {
    const length = (px: number): string | number =>
      mmPerPx ? `${roundTo(px * mmPerPx, 2)}mm` : px;
    const page = {
      xmlns: 'http://www.w3.org/2000/svg',
      width: length(width),
      height: length(height),
    };
    const look = { 'font-family': font, 'font-size': FONT_PX, 'stroke-linejoin': 'round' };
    const viewBox = `0 0 ${width} ${height}`;
    return element('svg', { ...page, viewBox, ...look }, `${head}\n${this.elements.join('\n')}\n`);
  }
}

type SvgPage = Readonly<{ mmPerPx?: number; head?: string }>;

function rounded(box: Box): Box {
  const [x, y, width, height] = [box.x, box.y, box.width, box.height].map((px) => roundTo(px, 2));
  return { x, y, width, height };
}

type Attributes = Record<string, string | number | undefined>;

function element(name: string, attributes: Attributes, content = ''): string {
  const written = Object.entries(attributes)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` ${key}="${escapedMarkup(String(value))}"`);
  return `<${name}${written.join('')}>${content}</${name}>`;
}

export function escapedMarkup(words: string): string {
  return words.replace(/\p{Cc}/gu, ' ').replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
