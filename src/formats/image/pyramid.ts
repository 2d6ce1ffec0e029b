/** 8-bit pixels in rows from the top: one channel for grey, three for red, green and blue. */
export type RasterShape = Readonly<{ widthPx: number; heightPx: number; channels: 1 | 3 }>;
export type Region = Readonly<{ leftPx: number; topPx: number; widthPx: number; heightPx: number }>;

/** Level 0 is the scan itself, and each level is half as wide as the one before. */
export type TileAddress = Readonly<{ level: number; column: number; row: number }>;

export const TILE_PX = 512;

/** The last level fits in one tile. */
export function levelCount({ widthPx, heightPx }: RasterShape): number {
  return Math.max(0, Math.ceil(Math.log2(Math.max(widthPx, heightPx) / TILE_PX))) + 1;
}

export function levelShape(shape: RasterShape, level: number): RasterShape {
  return {
    widthPx: Math.ceil(shape.widthPx / 2 ** level),
    heightPx: Math.ceil(shape.heightPx / 2 ** level),
    channels: shape.channels,
  };
}

/** In the pixels of its level; null if the pyramid has no such tile. */
export function tileRegion(shape: RasterShape, { level, column, row }: TileAddress): Region | null {
  const whole = levelShape(shape, level);
  const [leftPx, topPx] = [column * TILE_PX, row * TILE_PX];
  const widthPx = Math.min(TILE_PX, whole.widthPx - leftPx);
  const heightPx = Math.min(TILE_PX, whole.heightPx - topPx);
  const exists = level < levelCount(shape) && widthPx > 0 && heightPx > 0;
  return exists ? { leftPx, topPx, widthPx, heightPx } : null;
}

/** Luma by the weights of ITU-R BT.601, in 256ths. */
export function greyOf(pixels: Uint8Array, channels: RasterShape['channels']): Uint8Array {
  if (channels === 1) return pixels;
  const grey = new Uint8Array(pixels.length / 3);
  for (let at = 0, from = 0; at < grey.length; at++, from += 3) {
    grey[at] = (77 * pixels[from] + 150 * pixels[from + 1] + 29 * pixels[from + 2] + 128) >> 8;
  }
  return grey;
}
