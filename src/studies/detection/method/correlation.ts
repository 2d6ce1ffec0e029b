import FFT from 'fft.js';
import { median } from '#core/statistics';

const BLOCK = 1024;
/** A stretch with under this share of the channel's usual power is padding, and matches nothing. */
const SILENT_SHARE = 1e-4;
const plan = new FFT(BLOCK);

/** A shape of unit norm, whose correlation at sample `t + offset` is added to `stack[t]`. */
export type Stacked = Readonly<{ shape: Float32Array; offset: number; stack: Float32Array }>;

/**
 * Adds the normalised correlation Σ s[k] x[t + k] / ‖x[t…]‖ of each shape with the series to its
 * stack, by overlap-save. The shapes are of one length. Two share each inverse transform, one as
 * its real part and one as its imaginary.
 */
export function stackCorrelations(series: Float32Array, shapes: readonly Stacked[]): void {
  const { length } = shapes[0].shape;
  const hop = BLOCK - length + 1;
  const scales = inverseNorms(series, length);
  const pairs = [];
  for (let at = 0; at < shapes.length; at += 2) {
    const both = shapes.slice(at, at + 2);
    pairs.push({ both, spectrum: pairSpectrum(both) });
  }
  const block = new Float64Array(BLOCK);
  const [spectrum, product, out] = [0, 1, 2].map(() => new Float64Array(2 * BLOCK));
  for (let first = 0; first < scales.length; first += hop) {
    block.fill(0).set(series.subarray(first, first + BLOCK));
    plan.realTransform(spectrum, block);
    plan.completeSpectrum(spectrum);
    const end = Math.min(first + hop, scales.length);
    for (const pair of pairs) {
      multiplyConjugate(product, pair.spectrum, spectrum);
      plan.transform(out, product);
      pair.both.forEach((one, part) => addBlock(one, out, part, scales, first, end));
    }
  }
}

/** The same at one sample, worked directly; `size` is the multiple of the shape that fits best. */
export function correlationAt(
  series: Float32Array,
  shape: Float32Array,
  first: number,
): { correlation: number; size: number } {
  if (first < 0 || first + shape.length > series.length) return { correlation: 0, size: 0 };
  let [size, power] = [0, 0];
  for (let at = 0; at < shape.length; at++) {
    size += shape[at] * series[first + at];
    power += series[first + at] ** 2;
  }
  return { correlation: power > 0 ? size / Math.sqrt(power) : 0, size };
}

/**
 * With Z the transform of one + i other, the forward transform of Z conj(X) / N holds the
 * correlation of X with the one in its real part, and with the other in its imaginary.
 */
function pairSpectrum(both: readonly Stacked[]): Float64Array {
  const [packed, spectrum] = [new Float64Array(2 * BLOCK), new Float64Array(2 * BLOCK)];
  both.forEach(({ shape }, part) =>
    shape.forEach((value, at) => (packed[2 * at + part] = value / BLOCK)),
  );
  plan.transform(spectrum, packed);
  return spectrum;
}

function multiplyConjugate(out: Float64Array, one: Float64Array, other: Float64Array): void {
  for (let at = 0; at < out.length; at += 2) {
    out[at] = one[at] * other[at] + one[at + 1] * other[at + 1];
    out[at + 1] = one[at + 1] * other[at] - one[at] * other[at + 1];
  }
}

function addBlock(
  { offset, stack }: Stacked,
  out: Float64Array,
  part: number,
  scales: Float32Array,
  first: number,
  end: number,
): void {
  const last = Math.min(end, stack.length + offset);
  for (let at = Math.max(first, offset); at < last; at++)
    stack[at - offset] += out[2 * (at - first) + part] * scales[at];
}

/** One over the norm of each stretch of that length; zero where it is silent. */
function inverseNorms(series: Float32Array, length: number): Float32Array {
  const powers = new Float64Array(Math.max(0, series.length - length + 1));
  const sampled: number[] = [];
  let power = 0;
  for (let at = 0; at < powers.length; at++) {
    if (at % length > 0) power += series[at + length - 1] ** 2 - series[at - 1] ** 2;
    else {
      // Summed afresh, or the rounding of a large earthquake would outweigh the noise after it.
      power = 0;
      for (let next = at; next < at + length; next++) power += series[next] ** 2;
      if (power > 0) sampled.push(power);
    }
    powers[at] = power;
  }
  const least = sampled.length > 0 ? SILENT_SHARE * median(sampled) : Infinity;
  const scales = new Float32Array(powers.length);
  for (let at = 0; at < powers.length; at++)
    if (powers[at] > least) scales[at] = 1 / Math.sqrt(powers[at]);
  return scales;
}
