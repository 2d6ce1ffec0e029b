// Lets what was written for a canvas draw with a pen, and so be saved as lines and text.
import { look } from '#figures/look';
import { BASELINE_PX, textWidthPx, type Box, type Path, type Pen, type Raster } from '#figures/pen';
import { RecordingPen, replay } from '#figures/print/drawing';

type Rectangle = [x: number, y: number, width: number, height: number];
type Picture = ImageBitmap | OffscreenCanvas;

const ALIGNS = {
  left: 'start',
  start: 'start',
  center: 'center',
  right: 'end',
  end: 'end',
} as const;

/** What `save` and `restore` keep. */
class Settings {
  fillStyle = '#000';
  strokeStyle = '#000';
  lineWidth = 1;
  globalAlpha = 1;
  globalCompositeOperation: GlobalCompositeOperation = 'source-over';
  font = '';
  textAlign: CanvasTextAlign = 'start';
  textBaseline: CanvasTextBaseline = 'alphabetic';
  protected dashPx: number[] = [];
  protected isTurned = false;
  protected clipCount = 0;
}
const SETTINGS = Object.keys(new Settings()) as (keyof Settings)[];

/** The part of a canvas's context that our figures use. All text is of the pen's one size. */
class CanvasRecorder extends Settings {
  private readonly saved: Settings[] = [];
  private steps: ((path: Path) => void)[] = [];
  private lastRectangle: Box = { x: 0, y: 0, width: 0, height: 0 };
  private halo?: string;
  /** Opaque rectangles of one colour are one shape, so that no seam shows between them. */
  private run: { fill: string; opacity: number; boxes: Rectangle[] } | null = null;

  constructor(private readonly recorder: RecordingPen) {
    super();
  }

  /** The pen, once all before has been drawn. */
  get pen(): RecordingPen {
    const { run, recorder } = this;
    this.run = null;
    if (run) {
      const { boxes, ...style } = run;
      recorder.shape(style, (path) => boxes.forEach((box) => path.rect(...box)));
    }
    return recorder;
  }

  save(): void {
    this.saved.push(Object.fromEntries(SETTINGS.map((name) => [name, this[name]])) as never);
    this.clipCount = 0;
  }

  restore(): void {
    for (; this.clipCount > 0; this.clipCount--) this.pen.marks.push({ kind: 'close' });
    Object.assign(this, this.saved.pop());
  }

  /** To the last rectangle of the path. */
  clip(): void {
    this.pen.marks.push({ kind: 'open', box: this.lastRectangle, movesOrigin: false });
    this.clipCount++;
  }

  /** Only a quarter turn back, and only for text. */
  rotate(angle: number): void {
    if (angle !== -Math.PI / 2) throw new RangeError(`A saved canvas cannot turn by ${angle}`);
    this.isTurned = true;
  }

  getTransform = (): { a: number } => ({ a: this.recorder.pixelRatio });
  setLineDash = (dashPx: number[]): void => void (this.dashPx = dashPx);
  beginPath = (): void => void (this.steps = []);
  closePath = (): void => void this.steps.push((path) => path.closePath());
  moveTo = (x: number, y: number): void => void this.steps.push((path) => path.moveTo(x, y));
  lineTo = (x: number, y: number): void => void this.steps.push((path) => path.lineTo(x, y));

  rect(...[x, y, width, height]: Rectangle): void {
    this.lastRectangle = { x, y, width, height };
    this.steps.push((path) => path.rect(x, y, width, height));
  }

  fill(): void {
    const style = { fill: this.fillStyle, opacity: this.globalAlpha };
    this.pen.shape(style, (path) => this.steps.forEach((step) => step(path)));
  }

  stroke(steps = this.steps): void {
    const { strokeStyle: stroke, lineWidth: widthPx, globalAlpha: opacity } = this;
    const dashPx = this.dashPx.length > 0 ? this.dashPx : undefined;
    this.pen.shape({ stroke, widthPx, dashPx, opacity }, (path) =>
      steps.forEach((step) => step(path)),
    );
  }

  strokeRect(...box: Rectangle): void {
    this.stroke([(path) => path.rect(...box)]);
  }

  fillRect(...[x, y, width, height]: Rectangle): void {
    const { fillStyle: fill, globalAlpha: opacity } = this;
    // It turns a scan over for a dark ground, which `drawImage` does here by itself.
    if (this.globalCompositeOperation === 'difference') return;
    if (this.run?.fill !== fill || this.run.opacity < 1 || opacity < 1) void this.pen;
    this.run ??= { fill, opacity, boxes: [] };
    const [left, top] = [Math.min(x, x + width), Math.min(y, y + height)];
    this.run.boxes.push([left, top, Math.abs(width), Math.abs(height)]);
  }

  private get isBold(): boolean {
    return /^([6-9]\d\d|bold) /.test(this.font);
  }

  measureText(words: string): { width: number } {
    return { width: textWidthPx(words, this.isBold) };
  }

  /** The outline of the text that is filled next. */
  strokeText(): void {
    this.halo = this.strokeStyle;
  }

  /** Text that a canvas would squeeze is cut short, as it may not be made smaller. */
  fillText(given: string, x: number, y: number, mostWidthPx = Infinity): void {
    const { fillStyle: colour, halo, isBold, isTurned } = this;
    let words = given;
    for (let count = given.length; count > 1 && this.measureText(words).width > mostWidthPx;)
      words = `${given.slice(0, --count)}…`;
    const middle = this.textBaseline === 'middle' ? y : y - BASELINE_PX;
    const at = isTurned ? { x: middle, y: -x } : { x, y: middle };
    this.pen.write(words, at, { colour, align: ALIGNS[this.textAlign], halo, isBold, isTurned });
    this.halo = undefined;
  }

  drawImage(picture: Picture, ...numbers: number[]): void {
    const [x, y, width, height] = numbers.slice(-4);
    const whole = [0, 0, picture.width, picture.height];
    const part = (numbers.length > 4 ? numbers.slice(0, 4) : whole) as Rectangle;
    const [columns, rows] = [width, height].map((size, axis) =>
      Math.max(1, Math.ceil(Math.min(part[2 + axis], size * this.recorder.pixelRatio))),
    );
    const raster = rasterOf(picture, part, columns, rows);
    if (this.globalCompositeOperation === 'multiply') keepOnlyInk(raster);
    this.pen.image(raster, { x, y, width, height });
  }
}

function rasterOf(picture: Picture, part: Rectangle, width: number, height: number): Raster {
  const context = new OffscreenCanvas(width, height).getContext(
    '2d',
  ) as OffscreenCanvasRenderingContext2D;
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, ...part, 0, 0, width, height);
  return { width, height, rgba: context.getImageData(0, 0, width, height).data };
}

/** White becomes clear, which is what multiplying by a grey scan comes to. */
function keepOnlyInk({ rgba }: Raster): void {
  const ink = look().isDark ? 255 : 0;
  for (let at = 0; at < rgba.length; at += 4) {
    rgba[at + 3] *= 1 - rgba[at + 1] / 255;
    rgba.fill(ink, at, at + 3);
  }
}

export function drawAsOnCanvas(pen: Pen, draw: (context: CanvasRenderingContext2D) => void): void {
  const recorder = new CanvasRecorder(new RecordingPen(pen.pixelRatio));
  draw(recorder as unknown as CanvasRenderingContext2D);
  replay(pen, recorder.pen);
}
