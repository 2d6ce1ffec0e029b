import { RAD_PER_DEG, SurfacePoint, type Epicentre, type Position } from '#core/geodesy';
import { clamp } from '#core/statistics';
import { innerOf, type Extent, type Margins, type Pixel, type Size } from './frame';

/**
 * A vertical plane through `centre`; distance along it grows towards the azimuth. Unless depth is
 * drawn `stretch` times larger, both axes have one scale and dips are true.
 */
export type SectionLine = Readonly<{
  centre: Epicentre;
  azimuthDeg: number;
  stretch?: number;
  name?: string;
}>;
/** What lies at the middle of the picture. */
export type SectionView = Readonly<{ alongKm: number; depthKm: number; pxPerKm: number }>;

export const SECTION_MARGINS: Margins = { left: 42, right: 9, top: 20, bottom: 33 };

/** Gives how far along the line a place lies. */
export function alongLine({ centre, azimuthDeg }: SectionLine): (place: Epicentre) => number {
  const origin = new SurfacePoint(centre);
  const [east, north] = [Math.sin, Math.cos].map((of) => of(azimuthDeg * RAD_PER_DEG));
  return (place) => {
    const { eastKm, northKm } = origin.offsetTo(new SurfacePoint(place));
    return eastKm * east + northKm * north;
  };
}

export class SectionFrame implements Size {
  readonly width: number;
  readonly height: number;
  readonly inner: Pixel & Size;
  readonly alongKm: (place: Epicentre) => number;

  constructor(
    readonly line: SectionLine,
    readonly view: SectionView,
    { width, height }: Size,
  ) {
    this.width = width;
    this.height = height;
    this.inner = innerOf(this, SECTION_MARGINS);
    this.alongKm = alongLine(line);
  }

  get pxPerKmDown(): number {
    return this.view.pxPerKm * (this.line.stretch ?? 1);
  }

  xOf(alongKm: number): number {
    return this.width / 2 + (alongKm - this.view.alongKm) * this.view.pxPerKm;
  }

  yOf(depthKm: number): number {
    return this.height / 2 + (depthKm - this.view.depthKm) * this.pxPerKmDown;
  }

  pixelOf(position: Position): Pixel {
    return { x: this.xOf(this.alongKm(position)), y: this.yOf(position.depthKm) };
  }

  placeOf({ x, y }: Pixel): { alongKm: number; depthKm: number } {
    const { alongKm, depthKm, pxPerKm } = this.view;
    return {
      alongKm: alongKm + (x - this.width / 2) / pxPerKm,
      depthKm: depthKm + (y - this.height / 2) / this.pxPerKmDown,
    };
  }

  /** Of what lies within the frame. */
  extent(): Extent {
    const { x, y, width, height } = this.inner;
    const [from, to] = [this.placeOf({ x, y }), this.placeOf({ x: x + width, y: y + height })];
    return { xMin: from.alongKm, xMax: to.alongKm, yMin: from.depthKm, yMax: to.depthKm };
  }

  panned(rightPx: number, downPx: number): SectionView {
    const middle = { x: this.width / 2 - rightPx, y: this.height / 2 - downPx };
    return { ...this.view, ...this.placeOf(middle) };
  }

  zoomed(factor: number, anchor: Pixel = { x: this.width / 2, y: this.height / 2 }): SectionView {
    const pxPerKm = clamp(this.view.pxPerKm * factor, 0.05, 5000);
    const centred = new SectionFrame(this.line, { ...this.placeOf(anchor), pxPerKm }, this);
    return centred.panned(anchor.x - this.width / 2, anchor.y - this.height / 2);
  }
}
