import FFT from 'fft.js';
import { transformSize } from '#core/signal/fourier';

export type Plane = Readonly<{ width: number; height: number; values: Float32Array }>;

/** Terms in rows, each a real part followed by an imaginary one. */
type Complex = Plane;

/**
 * Σ fixed(x + i, y + j) · moving(i, j) at every shift (x, y) at which they meet, for two moving
 * planes of one size. They ride through one transform as its real and imaginary parts.
 */
export function correlations(
  fixed: Plane,
  moving: readonly [Plane, Plane],
): (which: number, x: number, y: number) => number {
  const width = transformSize(fixed.width + moving[0].width);
  const height = transformSize(fixed.height + moving[0].height);
  const [first, product] = [[fixed], moving].map((parts) => {
    const spectrum = packed(parts, width, height);
    transform(spectrum, parts[0].height);
    return spectrum;
  });
  // Transformed forward again, conj(F) M gives the correlation with its shifts the right way round.
  const [f, m] = [first.values, product.values];
  for (let at = 0; at < m.length; at += 2) {
    const real = f[at] * m[at] + f[at + 1] * m[at + 1];
    m[at + 1] = f[at] * m[at + 1] - f[at + 1] * m[at];
    m[at] = real;
  }
  transform(product, height);
  return (which, x, y) =>
    m[2 * ((y & (height - 1)) * width + (x & (width - 1))) + which] / (width * height);
}

/** Gives the sum of the squares of a plane within any rectangle; `right` and `bottom` lie outside it. */
export function powerWithin({
  width,
  height,
  values,
}: Plane): (left: number, top: number, right: number, bottom: number) => number {
  const stride = width + 1;
  const sums = new Float64Array(stride * (height + 1));
  for (let y = 0; y < height; y++) {
    for (let x = 0, inRow = 0; x < width; x++) {
      inRow += values[y * width + x] ** 2;
      sums[(y + 1) * stride + x + 1] = sums[y * stride + x + 1] + inRow;
    }
  }
  return (left, top, right, bottom) =>
    sums[bottom * stride + right] -
    sums[bottom * stride + left] -
    sums[top * stride + right] +
    sums[top * stride + left];
}

function packed(parts: readonly Plane[], width: number, height: number): Complex {
  const values = new Float32Array(2 * width * height);
  parts.forEach((part, which) => {
    for (let y = 0; y < part.height; y++) {
      for (let x = 0; x < part.width; x++)
        values[2 * (y * width + x) + which] = part.values[y * part.width + x];
    }
  });
  return { width, height, values };
}

/** In place. Rows from `filledRows` on are zero. */
function transform({ width, height, values }: Complex, filledRows: number): void {
  const along = (size: number, count: number, lineStep: number, step: number): void => {
    const plan = new FFT(size);
    const [given, found] = [new Float64Array(2 * size), new Float64Array(2 * size)];
    for (let line = 0; line < count; line++) {
      for (let term = 0, at = line * lineStep; term < 2 * size; term += 2, at += step) {
        given[term] = values[at];
        given[term + 1] = values[at + 1];
      }
      plan.transform(found, given);
      for (let term = 0, at = line * lineStep; term < 2 * size; term += 2, at += step) {
        values[at] = found[term];
        values[at + 1] = found[term + 1];
      }
    }
  };
  along(width, filledRows, 2 * width, 2);
  along(height, width, 2, 2 * width);
}
