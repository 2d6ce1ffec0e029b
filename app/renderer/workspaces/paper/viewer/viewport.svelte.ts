import { difference, type Pixel } from '#core/pixel';
import { clamp, extent } from '#core/statistics';
import type { RasterShape } from '#formats/image/pyramid';
import type { Display } from '#studies/paper/method/sheet/sheet';
import { isInView, movedOnScreen, toPixel, toSpot, type Spot, type View } from './view';

const GREATEST_SCALE = 16;
const FILL = 0.92;

type Pose = Pick<View, 'centre' | 'scale'>;

/** Which part of a scan is on screen. */
export class Viewport {
  width = $state(0);
  height = $state(0);
  hasMagnifier = $state(true);
  /** Null while it is outside the pane. */
  pointer = $state.raw<Spot | null>(null);
  /** Pixels to keep in view as the pane changes, until the user pans or zooms. */
  private aim = $state.raw<Pose | readonly Pixel[]>([]);

  constructor(
    private readonly shape: RasterShape,
    private readonly display: () => Display,
  ) {
    this.showAll();
  }

  get view(): View {
    return this.viewAt('scale' in this.aim ? this.aim : this.poseAround(this.aim));
  }

  get pointed(): Pixel | null {
    return this.pointer && toPixel(this.view, this.pointer);
  }

  /** Close enough to see single strokes. */
  lookAt(pixel: Pixel): void {
    this.moveTo(pixel, Math.max(1, this.view.scale));
  }

  show(pixels: readonly Pixel[]): void {
    this.aim = pixels;
  }

  showAll(): void {
    this.aim = this.corners();
  }

  /** Brings a pixel to the centre, unless it is already in view. */
  reveal(pixel: Pixel): void {
    if (!isInView(this.view, pixel, 0)) this.moveTo(pixel, this.view.scale);
  }

  pan(by: Spot): void {
    const { view } = this;
    this.moveTo(movedOnScreen(view, view.centre, by), view.scale);
  }

  /** What is under `about` stays there. */
  zoom(factor: number, about: Spot = { x: this.width / 2, y: this.height / 2 }): void {
    const { view } = this;
    const scale = clamp(
      view.scale * factor,
      this.poseAround(this.corners()).scale / 2,
      GREATEST_SCALE,
    );
    const slip = difference(toPixel({ ...view, scale }, about), toPixel(view, about));
    this.moveTo(difference(view.centre, slip), scale);
  }

  private moveTo({ x, y }: Pixel, scale: number): void {
    const { widthPx, heightPx } = this.shape;
    this.aim = { centre: { x: clamp(x, 0, widthPx), y: clamp(y, 0, heightPx) }, scale };
  }

  private corners(): Pixel[] {
    const { widthPx, heightPx } = this.shape;
    return [0, widthPx].flatMap((x) => [0, heightPx].map((y) => ({ x, y })));
  }

  private viewAt(pose: Pose): View {
    const { turnDeg, isMirrored } = this.display();
    return { ...pose, turnDeg, isMirrored, width: this.width || 1, height: this.height || 1 };
  }

  private poseAround(pixels: readonly Pixel[]): Pose {
    const plain = this.viewAt({ centre: pixels[0], scale: 1 });
    const spots = pixels.map((pixel) => toSpot(plain, pixel));
    const [left, right] = extent(spots.map(({ x }) => x));
    const [top, bottom] = extent(spots.map(({ y }) => y));
    const scale = FILL * Math.min(plain.width / (right - left), plain.height / (bottom - top), 2);
    return { centre: toPixel(plain, { x: (left + right) / 2, y: (top + bottom) / 2 }), scale };
  }
}
