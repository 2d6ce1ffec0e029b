// A drawing is the strokes of a pen, kept as data. The preview and each kind of file replay the same one.
import type { Pixel, Size } from '../map/frame';
import type { Box, Lettering, Path, Pen, Raster, Style } from '../pen';

/** A step of a path is one of these, followed by its numbers. */
const [MOVE, LINE, CLOSE, RECT, CIRCLE] = [0, 1, 2, 3, 4];
const NUMBER_COUNTS = [2, 2, 0, 4, 3];

export type Mark = Readonly<
  | { kind: 'shape'; style: Style; steps: number[] }
  | { kind: 'words'; words: string; at: Pixel; lettering: Lettering }
  | { kind: 'image'; raster: Raster; box: Box }
  /** What follows, up to its `close`, is cut to the box. */
  | { kind: 'open'; box: Box; movesOrigin: boolean }
  | { kind: 'close' }
>;

export type Drawing = Size & Readonly<{ marks: readonly Mark[] }>;

export class RecordingPen implements Pen {
  readonly marks: Mark[] = [];

  /** `inks` gives the colours that are to be replaced, and by what. */
  constructor(
    readonly pixelRatio: number,
    private readonly inks: ReadonlyMap<string, string> = new Map(),
  ) {}

  private ink<Colour extends string | undefined>(colour: Colour): Colour {
    return ((colour && this.inks.get(colour)) ?? colour) as Colour;
  }

  shape(style: Style, trace: (path: Path) => void): void {
    const steps: number[] = [];
    // As a canvas does, it skips a step to nowhere, and starts a path that begins with a line.
    const add = (step: number, ...numbers: number[]): void => {
      if (!numbers.every(Number.isFinite) || (step === CLOSE && steps.length === 0)) return;
      steps.push(step === LINE && steps.length === 0 ? MOVE : step);
      for (const number of numbers) steps.push(Math.round(100 * number) / 100);
    };
    trace({
      moveTo: (x, y) => add(MOVE, x, y),
      lineTo: (x, y) => add(LINE, x, y),
      closePath: () => add(CLOSE),
      rect: (x, y, width, height) => add(RECT, x, y, width, height),
      circle: (x, y, radiusPx) => add(CIRCLE, x, y, radiusPx),
    });
    const inked = { ...style, fill: this.ink(style.fill), stroke: this.ink(style.stroke) };
    if (steps.length > 0) this.marks.push({ kind: 'shape', style: inked, steps });
  }

  write(words: string, { x, y }: Pixel, given: Lettering): void {
    const lettering = { ...given, colour: this.ink(given.colour), halo: this.ink(given.halo) };
    if (words.trim() && Number.isFinite(x + y))
      this.marks.push({ kind: 'words', words, at: { x, y }, lettering });
  }

  image(raster: Raster, box: Box): void {
    this.marks.push({ kind: 'image', raster, box });
  }

  clipped(box: Box, draw: () => void, movesOrigin = false): void {
    this.marks.push({ kind: 'open', box, movesOrigin });
    draw();
    this.marks.push({ kind: 'close' });
  }

  within(box: Box, draw: () => void): void {
    this.clipped(box, draw, true);
  }
}

export function replay(pen: Pen, { marks }: Pick<Drawing, 'marks'>): void {
  let next = 0;
  const drawToClose = (): void => {
    while (next < marks.length) {
      const mark = marks[next++];
      if (mark.kind === 'close') return;
      if (mark.kind === 'shape') pen.shape(mark.style, (path) => retrace(path, mark.steps));
      else if (mark.kind === 'words') pen.write(mark.words, mark.at, mark.lettering);
      else if (mark.kind === 'image') pen.image(mark.raster, mark.box);
      else if (mark.movesOrigin) pen.within(mark.box, drawToClose);
      else pen.clipped(mark.box, drawToClose);
    }
  };
  drawToClose();
}

function retrace(path: Path, steps: readonly number[]): void {
  for (let at = 0; at + NUMBER_COUNTS[steps[at]] < steps.length;) {
    const [step, x, y, third, fourth] = steps.slice(at, at + 5);
    if (step === MOVE) path.moveTo(x, y);
    else if (step === LINE) path.lineTo(x, y);
    else if (step === CLOSE) path.closePath();
    else if (step === RECT) path.rect(x, y, third, fourth);
    else path.circle(x, y, Math.abs(third));
    at += 1 + NUMBER_COUNTS[step];
  }
}
