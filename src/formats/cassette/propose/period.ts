/** The size of a block, from the period of the bytes, and where in it the header lies. */
import { fourier, inverseFourier, transformSize } from '#core/signal/fourier';
import { mean } from '#core/statistics';
import { cheapest, range, ranked } from './smoothness';

const [LEAST_BLOCK_BYTES, MOST_BLOCK_BYTES] = [48, 65_536];
const LEAST_BLOCKS = 4;
const SPECTRUM_BYTES = 2 ** 17;
const WHITENING_TERMS = 512;
/** In standard deviations. Chance gives about 4 among so many periods. */
const LEAST_PEAK = 5.5;
const MOST_FRAME_BYTES = 48;

/** The likeliest sizes, by two signs that fail in different cases. */
export function blockSizes(dump: Uint8Array): number[] {
  const most = Math.min(MOST_BLOCK_BYTES, Math.floor(dump.length / LEAST_BLOCKS));
  return [
    ...new Set([...byRepeats(dump, most), ...bySpectrum(dump.subarray(0, SPECTRUM_BYTES), most)]),
  ];
}

/** A header's constant bytes come again at even steps, and not between them. */
function byRepeats(dump: Uint8Array, most: number): number[] {
  const votes = new Float64Array(most + 1);
  const slots = 2 ** 20;
  for (const length of [2, 3, 6]) {
    const [lastAt, lastStep] = [new Int32Array(slots).fill(-1), new Int32Array(slots)];
    for (let at = 0; at + length <= dump.length; at++) {
      let hash = 0;
      for (let byte = 0; byte < length; byte++)
        hash = Math.imul(hash ^ dump[at + byte], 0x2c1b3c6d) + 1;
      const slot = hash >>> 12;
      const step = lastAt[slot] < 0 ? 0 : at - lastAt[slot];
      if (step === lastStep[slot] && step <= most) votes[step]++;
      lastAt[slot] = at;
      lastStep[slot] = step;
    }
  }
  const share = (size: number): number => (votes[size] * size) / dump.length;
  const sizes = range(LEAST_BLOCK_BYTES, most).filter(
    (size) => votes[size] >= 3 && share(size) > 0.3,
  );
  return ranked(sizes, (size) => -share(size)).slice(0, 2);
}

/** Whether a bit differs from the next higher: for samples that is rare, whatever their sign. */
function plane(byte: number, bit: number): number {
  return ((byte ^ (byte >> 1)) >> bit) & 1;
}

/**
 * The autocorrelation of the bits, summed over each period's multiples. Frames make a few strong
 * lines in the spectrum and blocks many weak ones, so it is flattened and clipped first.
 */
function bySpectrum(dump: Uint8Array, most: number): number[] {
  const size = transformSize(2 * dump.length);
  const total = new Float64Array(size / 2 + 1);
  for (let bit = 0; bit < 8; bit++) {
    const bits = new Float64Array(dump.length).map((_, at) => plane(dump[at], bit));
    const level = mean(bits);
    const { re, im } = fourier(
      bits.map((value) => value - level),
      size,
    );
    const power = re.map((value, at) => value * value + im[at] * im[at]);
    for (let from = 0; from < power.length; from += WHITENING_TERMS) {
      const band = power.subarray(from, from + WHITENING_TERMS);
      const usual = Math.exp(mean(band.map((value) => Math.log(value + 1e-9))));
      band.forEach((value, at) => (total[from + at] += Math.min(value / (usual + 1e-6), 12)));
    }
  }
  const lags = inverseFourier({ re: total, im: new Float64Array(total.length) }, dump.length);
  const noise = Math.sqrt(
    mean(lags.subarray(LEAST_BLOCK_BYTES, dump.length / 2).map((one) => one * one)),
  );
  const peak = (period: number): number => {
    let [sum, weight] = [0, 0];
    for (let lag = period; lag < dump.length; lag += period) {
      sum += lags[lag];
      weight += 1 - lag / dump.length;
    }
    return sum / noise / Math.sqrt(weight);
  };
  const sizes = range(LEAST_BLOCK_BYTES, most).filter((period) => peak(period) > LEAST_PEAK);
  return ranked(sizes, (period) => -peak(period)).slice(0, 2);
}

/** The place in a block whose bytes are least like those a frame further on: its header or trailer. */
export function oddestPlace(dump: Uint8Array, blockBytes: number): number {
  const profile = new Float64Array(8 * blockBytes);
  const length = blockBytes * Math.min(200, Math.floor(dump.length / blockBytes));
  for (let at = 0; at < length; at++)
    for (let bit = 0; bit < 8; bit++) profile[8 * (at % blockBytes) + bit] += plane(dump[at], bit);
  const places = range(0, blockBytes - 1);
  const unlike = (place: number, step: number): number => {
    let total = 0;
    for (let at = 8 * place; at < 8 * place + 8; at++)
      total += (profile[at] - profile[(at + 8 * step) % profile.length]) ** 2;
    return total;
  };
  const steps = range(1, Math.min(MOST_FRAME_BYTES, blockBytes >> 2));
  const frameBytes = cheapest(steps, (step) =>
    places.reduce((all, at) => all + unlike(at, step), 0),
  );
  const oddness = places.map((place) => unlike(place, frameBytes));
  const around = (place: number): number =>
    range(-frameBytes - 2, 2).reduce(
      (all, step) => all + oddness.at((place + step) % blockBytes)!,
      0,
    );
  return cheapest(places, (place) => -around(place));
}
