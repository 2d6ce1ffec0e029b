import type { Trace } from '#core/trace';
import { causalFilter } from './energy';

const ORDER = 16;
const HIGH_PASS = { lowHz: 1, order: 2 };
const BLOCK_S = 2;
/** The noise is read from this share of the blocks, the quietest, and from so many at most. */
const [QUIET_SHARE, MOST_BLOCKS] = [0.6, 40];
/** No part of the spectrum is raised by more than the inverse of this, in power. */
const WATER_LEVEL = 1e-5;

/**
 * The error of predicting each sample from those before it, by an autoregression fitted to the noise.
 * That makes the noise white and of unit variance, so a hum or a noisy component hides nothing, and it
 * is causal, so nothing comes before an onset.
 */
export function whitened({ samples, samplingRateHz: rateHz }: Trace): Float64Array {
  const series = causalFilter(samples, rateHz, HIGH_PASS);
  const taps = predictionErrorTaps(noiseCorrelation(series, Math.round(BLOCK_S * rateHz)));
  convolve(series, taps);
  // The first samples have none to be predicted from, and silence there would make an onset.
  return series.copyWithin(0, ORDER + 3, 2 * (ORDER + 3));
}

/** In place, so from the end, and four samples at a time, which reads each tap a quarter as often. */
function convolve(series: Float64Array, taps: Float64Array): void {
  for (let at = series.length - 1; at >= ORDER + 3; at -= 4) {
    let a = 0, b = 0, c = 0, d = 0; // prettier-ignore
    let x0 = series[at], x1 = series[at - 1], x2 = series[at - 2]; // prettier-ignore
    for (let lag = 0; lag <= ORDER; lag++) {
      const tap = taps[lag];
      const x3 = series[at - 3 - lag];
      a += tap * x0;
      b += tap * x1;
      c += tap * x2;
      d += tap * x3;
      x0 = x1;
      x1 = x2;
      x2 = x3;
    }
    series[at] = a;
    series[at - 1] = b;
    series[at - 2] = c;
    series[at - 3] = d;
  }
}

function noiseCorrelation(series: Float64Array, blockLength: number): Float64Array {
  const length = Math.min(blockLength, series.length);
  const stride = Math.max(length, Math.floor(series.length / MOST_BLOCKS));
  const blocks: Float64Array[] = [];
  const tapered = new Float64Array(length);
  const taper = tapered.map((_, at) => Math.sin((Math.PI * (at + 0.5)) / length));
  for (let first = 0; first + length <= series.length; first += stride) {
    for (let at = 0; at < length; at++) tapered[at] = series[first + at] * taper[at];
    const products = new Float64Array(ORDER + 1);
    for (let lag = 0; lag <= ORDER; lag++)
      for (let at = lag; at < length; at++) products[lag] += tapered[at] * tapered[at - lag];
    blocks.push(products);
  }
  // By the power of the differences, which the microseism does not rule.
  blocks.sort((one, other) => one[0] - one[1] - (other[0] - other[1]));
  const quiet = blocks.slice(0, Math.ceil(QUIET_SHARE * blocks.length));
  const share = 2 / (length * quiet.length);
  return blocks[0].map((_, lag) => share * quiet.reduce((total, one) => total + one[lag], 0));
}

/** By the Levinson-Durbin recursion. A record without noise is left as it is. */
function predictionErrorTaps(correlation: Float64Array): Float64Array {
  let taps = new Float64Array(ORDER + 1);
  taps[0] = 1;
  let variance = correlation[0] * (1 + WATER_LEVEL);
  if (!(variance > 0)) return taps;
  for (let order = 1; order <= ORDER; order++) {
    let product = 0;
    for (let lag = 0; lag < order; lag++) product += taps[lag] * correlation[order - lag];
    const reflection = -product / variance;
    taps = taps.map((tap, lag, last) => (lag > order ? 0 : tap + reflection * last[order - lag]));
    variance *= 1 - reflection * reflection;
  }
  return taps.map((tap) => tap / Math.sqrt(variance));
}
