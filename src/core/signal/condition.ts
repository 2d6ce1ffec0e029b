import { mean } from '../statistics';

export function demean(samples: ArrayLike<number>): Float64Array {
  const out = new Float64Array(samples);
  const level = mean(out);
  for (let index = 0; index < out.length; index++) out[index] -= level;
  return out;
}

/** Takes off the least-squares line. */
export function detrend(samples: ArrayLike<number>): Float64Array {
  const out = demean(samples);
  const count = out.length;
  if (count < 2) return out;
  const middle = (count - 1) / 2;
  let moment = 0;
  for (let index = 0; index < count; index++) moment += (index - middle) * out[index];
  const slope = (12 * moment) / (count * (count * count - 1));
  for (let index = 0; index < count; index++) out[index] -= slope * (index - middle);
  return out;
}

/** Half a Hann window over that fraction of the samples at each end, as ObsPy's `taper`. */
export function cosineTaper(samples: ArrayLike<number>, fraction = 0.05): Float64Array {
  const out = new Float64Array(samples);
  const width = Math.floor(Math.min(fraction, 0.5) * out.length);
  const rise = 2 * width === out.length ? width - 0.5 : width;
  for (let index = 0; index < width; index++) {
    const weight = cosineRamp(index / rise);
    out[index] *= weight;
    out[out.length - 1 - index] *= weight;
  }
  return out;
}

/** Rises smoothly from 0 at 0 to 1 at 1, and is level outside. */
export function cosineRamp(position: number): number {
  if (position <= 0) return 0;
  return position < 1 ? (1 - Math.cos(Math.PI * position)) / 2 : 1;
}
