import { EARTH_RADIUS_KM, RAD_PER_DEG, wrapLongitude, type Epicentre } from '#core/geodesy';
import { clamp } from '#core/statistics';

/** In CSS pixels from the top left corner. */
export type Pixel = Readonly<{ x: number; y: number }>;
export type Size = Readonly<{ width: number; height: number }>;
/** What a frame's ticks and their labels take on each side. */
export type Margins = Readonly<Record<'left' | 'right' | 'top' | 'bottom', number>>;
/** In degrees east and north, or in km along and down. */
export type Extent = Readonly<Record<'xMin' | 'xMax' | 'yMin' | 'yMax', number>>;
/** `pxPerDeg` is of longitude. */
export type MapView = Readonly<{ centre: Epicentre; pxPerDeg: number }>;

const LATITUDE_LIMIT = 88;
const KM_PER_DEG = EARTH_RADIUS_KM * RAD_PER_DEG;
export const MOST_PX_PER_DEG = 500_000;
export const MAP_MARGINS: Margins = { left: 19, right: 5, top: 5, bottom: 19 };

export function innerOf({ width, height }: Size, margins: Margins): Pixel & Size {
  const { left, right, top, bottom } = margins;
  return {
    x: left,
    y: top,
    width: Math.max(1, width - left - right),
    height: Math.max(1, height - top - bottom),
  };
}

/** Mercator's northing, in degrees of the equator. */
export function northingOf(latitude: number): number {
  const radians = clamp(latitude, -LATITUDE_LIMIT, LATITUDE_LIMIT) * RAD_PER_DEG;
  return Math.asinh(Math.tan(radians)) / RAD_PER_DEG;
}

export function latitudeOf(northing: number): number {
  const latitude = Math.atan(Math.sinh(northing * RAD_PER_DEG)) / RAD_PER_DEG;
  return clamp(latitude, -LATITUDE_LIMIT, LATITUDE_LIMIT);
}

/**
 * A view on a rectangle of pixels. The projection is Mercator's about the view's own meridian: it
 * keeps angles and north, has its seam on the far side of the Earth, and pans by mere addition.
 */
export class MapFrame implements Size {
  readonly width: number;
  readonly height: number;
  readonly inner: Pixel & Size;
  private readonly centreNorthing: number;

  constructor(
    readonly view: MapView,
    { width, height }: Size,
  ) {
    this.width = width;
    this.height = height;
    this.inner = innerOf(this, MAP_MARGINS);
    this.centreNorthing = northingOf(view.centre.latitude);
  }

  xOf(longitude: number): number {
    const { centre, pxPerDeg } = this.view;
    return this.width / 2 + wrapLongitude(longitude - centre.longitude) * pxPerDeg;
  }

  yOfNorthing(northing: number): number {
    return this.height / 2 - (northing - this.centreNorthing) * this.view.pxPerDeg;
  }

  pixelOf({ latitude, longitude }: Epicentre): Pixel {
    return { x: this.xOf(longitude), y: this.yOfNorthing(northingOf(latitude)) };
  }

  placeOf({ x, y }: Pixel): Epicentre {
    const { centre, pxPerDeg } = this.view;
    return {
      latitude: latitudeOf(this.centreNorthing - (y - this.height / 2) / pxPerDeg),
      longitude: wrapLongitude(centre.longitude + (x - this.width / 2) / pxPerDeg),
    };
  }

  /** Of what lies within the frame. Longitudes go on past 180°. */
  extent(): Extent {
    const { centre, pxPerDeg } = this.view;
    const { x, y, width, height } = this.inner;
    const xMin = centre.longitude + (x - this.width / 2) / pxPerDeg;
    const [yMax, yMin] = [y, y + height].map((level) => this.placeOf({ x, y: level }).latitude);
    return { xMin, xMax: xMin + width / pxPerDeg, yMin, yMax };
  }

  pxPerKm(latitude = this.view.centre.latitude): number {
    return this.view.pxPerDeg / (KM_PER_DEG * Math.cos(latitude * RAD_PER_DEG));
  }

  /** The view after the map is dragged by that much. */
  panned(rightPx: number, downPx: number): MapView {
    const centre = this.placeOf({ x: this.width / 2 - rightPx, y: this.height / 2 - downPx });
    return { centre, pxPerDeg: this.view.pxPerDeg };
  }

  /** The view after a zoom that leaves the place under `anchor` where it is. */
  zoomed(factor: number, anchor: Pixel = { x: this.width / 2, y: this.height / 2 }): MapView {
    const pxPerDeg = clamp(this.view.pxPerDeg * factor, this.width / 360, MOST_PX_PER_DEG);
    const centred = new MapFrame({ centre: this.placeOf(anchor), pxPerDeg }, this);
    return centred.panned(anchor.x - this.width / 2, anchor.y - this.height / 2);
  }
}

export function isWithin({ x, y }: Pixel, { width, height }: Size, marginPx = 0): boolean {
  return x >= -marginPx && y >= -marginPx && x <= width + marginPx && y <= height + marginPx;
}
