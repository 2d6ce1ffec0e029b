import type { Relief } from '#core/elevation';
import { EARTH_RADIUS_KM, RAD_PER_DEG } from '#core/geodesy';
import type { Raster } from '../pen';
import { latitudeOf } from './frame';

/** A rectangle of the dots that cover Mercator's world, counted right and down from 0° N, 0° E. */
export type Dots = Readonly<{
  perDeg: number;
  left: number;
  top: number;
  width: number;
  height: number;
}>;

const M_PER_DEG = 1000 * EARTH_RADIUS_KM * RAD_PER_DEG;
/** From the north-west and 45° high, as is usual: east, north and up. */
const SUN = [-0.5, 0.5, Math.SQRT1_2];
/**
 * Slopes flatten as they are averaged over larger cells, so beyond this size they are steepened by
 * this power of it. Both are our own, chosen by eye.
 */
const [TRUE_SLOPE_M, STEEPENING] = [30, 0.3];
/** Level ground's grey, and its change with the light. Pale, so that data stand out on it. */
const GREYS = { light: { level: 236, gain: 115 }, dark: { level: 44, gain: 62 } };
export const SEA_RGB = { light: [220, 234, 241], dark: [15, 27, 35] };
/** Of the shadow and the light that lie over the sea's colour. */
const SEA_ALPHA = 150;

/**
 * Lambert's shading of the surface. Land is opaque, and so is a height of zero, which is how a DEM
 * gives the sea. Lower ground may be either, so it only darkens and lightens what lies under it.
 */
export function shade(relief: Relief, dots: Dots, isDark: boolean): Raster {
  const { perDeg, left, top, width, height } = dots;
  // One dot more all round gives the slopes at the edges.
  const stride = width + 2;
  const longitudes = Array.from({ length: stride }, (_, at) => (left + at - 0.5) / perDeg);
  const latitudes = Array.from({ length: height + 2 }, (_, at) =>
    latitudeOf(-(top + at - 0.5) / perDeg),
  );
  const heightsM = relief.sample(longitudes, latitudes, 1 / perDeg);
  const { level, gain } = isDark ? GREYS.dark : GREYS.light;
  const sea = (isDark ? SEA_RGB.dark : SEA_RGB.light).concat(255);
  // Some viewers blend the colour of a clear dot into its neighbours, and black would fringe them.
  const rgba = new Uint8ClampedArray(4 * width * height).fill(level);
  for (let row = 0; row < height; row++) {
    const dotM = (M_PER_DEG * Math.cos(latitudes[row + 1] * RAD_PER_DEG)) / perDeg;
    const perM = Math.max(1, dotM / TRUE_SLOPE_M) ** STEEPENING / dotM;
    for (let column = 0; column < width; column++) {
      const at = (row + 1) * stride + column + 1;
      const hereM = heightsM[at];
      const dot = 4 * (row * width + column);
      rgba[dot + 3] = 0;
      if (hereM === 0) rgba.set(sea, dot);
      if (!hereM) continue;
      const east = perM * rise(heightsM[at - 1], hereM, heightsM[at + 1]);
      const north = perM * rise(heightsM[at + stride], hereM, heightsM[at - stride]);
      const lit =
        (SUN[2] - SUN[0] * east - SUN[1] * north) / Math.sqrt(1 + east * east + north * north);
      const change = Math.max(lit, 0) - SUN[2];
      const isLand = hereM > 0;
      const grey = isLand ? level + gain * change : change >= 0 ? level + gain : 0;
      rgba[dot] = rgba[dot + 1] = rgba[dot + 2] = grey;
      rgba[dot + 3] = isLand ? 255 : SEA_ALPHA * Math.abs(change);
    }
  }
  return { width, height, rgba };
}

/** Over one dot. Beside a void it is taken from the other side alone. */
function rise(beforeM: number, hereM: number, afterM: number): number {
  const riseM = (afterM - beforeM) / 2;
  return Number.isNaN(riseM) ? afterM - hereM || hereM - beforeM || 0 : riseM;
}
