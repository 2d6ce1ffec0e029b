import { closeSync, openSync, readFileSync, readSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { greyOf, levelCount, levelShape, type RasterShape, type Region } from './pyramid';

/** A power of two that stays even down to the last level, so no pair of rows is ever split. */
export const STRIP_ROWS = 256;

/**
 * A level is a file of bare pixels. Compressing them would take longer than decoding the scan,
 * and any region can be read back exactly, with no decoder.
 */
function levelPath(folder: string, level: number): string {
  return join(folder, `level-${level}.raw`);
}

export function isPyramidWhole(folder: string, shape: RasterShape): boolean {
  for (let level = 0; level < levelCount(shape); level++) {
    const { widthPx, heightPx, channels } = levelShape(shape, level);
    const status = statSync(levelPath(folder, level), { throwIfNoEntry: false });
    if (status?.size !== widthPx * heightPx * channels) return false;
  }
  return true;
}

export function readRegion(
  folder: string,
  shape: RasterShape,
  level: number,
  region: Region,
): Uint8Array {
  const { widthPx, channels } = levelShape(shape, level);
  const rowBytes = region.widthPx * channels;
  const pixels = new Uint8Array(rowBytes * region.heightPx);
  const file = openSync(levelPath(folder, level), 'r');
  try {
    for (let row = 0; row < region.heightPx; row++) {
      const position = ((region.topPx + row) * widthPx + region.leftPx) * channels;
      readSync(file, pixels, row * rowBytes, rowBytes, position);
    }
  } finally {
    closeSync(file);
  }
  return pixels;
}

/** Adds one strip of the scan to every level. Strips come in order from the top. */
export function appendToPyramid(
  folder: string,
  shape: RasterShape,
  rows: Uint8Array,
  topPx: number,
): void {
  const strip = { ...shape, heightPx: Math.min(STRIP_ROWS, shape.heightPx - topPx) };
  let pixels = rows;
  for (let level = 0; level < levelCount(shape); level++) {
    if (level > 0) pixels = halve(pixels, levelShape(strip, level - 1));
    writeFileSync(levelPath(folder, level), pixels, { flag: topPx === 0 ? 'w' : 'a' });
  }
}

/** The whole scan in grey. */
export function readGreyScan(folder: string, shape: RasterShape): Uint8Array {
  const { widthPx, heightPx, channels } = shape;
  if (channels === 1) return readFileSync(levelPath(folder, 0));
  const pixels = new Uint8Array(widthPx * heightPx);
  for (let topPx = 0; topPx < heightPx; topPx += STRIP_ROWS) {
    const strip = { leftPx: 0, topPx, widthPx, heightPx: Math.min(STRIP_ROWS, heightPx - topPx) };
    pixels.set(greyOf(readRegion(folder, shape, 0, strip), channels), topPx * widthPx);
  }
  return pixels;
}

/** The mean of each 2 × 2 block. An odd last row or column stands for two. */
function halve(pixels: Uint8Array, shape: RasterShape): Uint8Array {
  const { widthPx, heightPx, channels } = shape;
  const small = levelShape(shape, 1);
  const result = new Uint8Array(small.widthPx * small.heightPx * channels);
  const rowBytes = widthPx * channels;
  for (let y = 0; y < heightPx; y += 2) {
    const below = y + 1 < heightPx ? rowBytes : 0;
    for (let channel = 0; channel < channels; channel++) {
      let from = y * rowBytes + channel;
      let to = (y / 2) * small.widthPx * channels + channel;
      for (let x = 0; x < widthPx; x += 2, from += 2 * channels, to += channels) {
        const beside = x + 1 < widthPx ? from + channels : from;
        result[to] =
          (pixels[from] + pixels[beside] + pixels[from + below] + pixels[beside + below] + 2) >> 2;
      }
    }
  }
  return result;
}
