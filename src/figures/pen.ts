import { roundTo } from '#core/statistics';
import type { Pixel, Size } from './map/frame';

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
}>;

/** What layers draw with, so that one drawing serves the screen, a PNG and an SVG. */
export interface Pen {
  shape(style: Style, trace: (path: Path) => void): void;
  /** `at` is level with the middle of the words. */
  write(words: string, at: Pixel, lettering: Lettering): void;
}

export const FONT_PX = 11;
const HALO_PX = 3;

/** Near enough to lay out labels, and the same on screen and in a file. */
export function textWidthPx(words: string): number {
  return words.length * FONT_PX * 0.58;
}

export function traceLine(path: Path, points: readonly Pixel[], isClosed = false): void {
  points.forEach(({ x, y }, index) => (index === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
  if (isClosed) path.closePath();
}

export class CanvasPen implements Pen {
  private readonly path: Path;

  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly font: string,
  ) {
    context.lineJoin = 'round';
    context.textBaseline = 'middle';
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

  write(
    words: string,
    { x, y }: Pixel,
    { colour, align = 'start', halo, isBold }: Lettering,
  ): void {
    const { context } = this;
    context.font = `${isBold ? 600 : 400} ${FONT_PX}px ${this.font}`;
    context.textAlign = align;
    context.globalAlpha = 1;
    if (halo) {
      context.strokeStyle = halo;
      context.lineWidth = HALO_PX;
      context.setLineDash([]);
      context.strokeText(words, x, y);
    }
    context.fillStyle = colour;
    context.fillText(words, x, y);
  }
}

export class SvgPen implements Pen {
  private readonly elements: string[] = [];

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

  write(words: string, { x, y }: Pixel, { colour, align, halo, isBold }: Lettering): void {
    const placed = {
      x: roundTo(x, 2),
      y: roundTo(y + 0.35 * FONT_PX, 2),
      'text-anchor': align === 'center' ? 'middle' : align,
      'font-weight': isBold ? 600 : undefined,
    };
    const outline = { fill: halo, stroke: halo, 'stroke-width': HALO_PX };
    if (halo) this.elements.push(element('text', { ...placed, ...outline }, escapedMarkup(words)));
    this.elements.push(element('text', { ...placed, fill: colour }, escapedMarkup(words)));
  }

  document({ width, height }: Size, font: string): string {
    const page = { xmlns: 'http://www.w3.org/2000/svg', width, height };
    const look = { 'font-family': font, 'font-size': FONT_PX, 'stroke-linejoin': 'round' };
    const viewBox = `0 0 ${width} ${height}`;
    return element('svg', { ...page, viewBox, ...look }, `\n${this.elements.join('\n')}\n`);
  }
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
