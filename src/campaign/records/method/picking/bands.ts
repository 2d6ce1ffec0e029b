import { butterworth } from '#core/signal/butterworth';
import type { Trace } from '#core/trace';
import { Energy } from './energy';
import type { Motion } from './motion';
import { whitened } from './whitening';

const BAND_LOWS_HZ = [1, 2, 4, 8, 16];
const BAND_RATIO = 2.5;
/** The quantile of a record's seconds that is taken as its noise. */
const NOISE_QUANTILE = 0.15;
/** Bands in which the earthquake has this many times the noise's energy all count alike. */
const FULL_CONTRAST = 100;
/** A vertical with less contrast than this, and far less than the horizontals, is out of order. */
const LIVE_CONTRAST = 30;

export type Band = Readonly<{
  lowHz: number;
  highHz: number;
  samples: Float64Array;
  energy: Energy;
  noise: number;
  contrast: number;
}>;

/** A sensor's energy, summed over bands that count by how far the earthquake stands above noise. */
export class Bands {
  readonly all: Energy;
  /** Of the components that show P best: the vertical, or all if that is out of order. */
  readonly leading: Energy;
  /** Those components, and each of their bands. */
  readonly bands: readonly Band[];
  readonly traces: readonly Trace[];
  readonly white: readonly Float64Array[];

  constructor({ vertical, horizontals, rateHz }: Motion) {
    const verticals = vertical ? [vertical] : [];
    const [whiteUp, whiteLevel] = [verticals, horizontals].map((traces) => traces.map(whitened));
    const [up, level] = [whiteUp, whiteLevel].map((series) =>
      series.flatMap((one) => bandsOf(one, rateHz)),
    );
    const isLive = bestContrast(up) > Math.min(LIVE_CONTRAST, bestContrast(level) / 10);
    const summed = (bands: readonly Band[]): Energy =>
      new Energy(
        bands.map(({ samples }) => samples),
        rateHz,
        bands.map(({ noise, contrast }) => Math.min(contrast, FULL_CONTRAST) / noise),
      );
    this.all = summed([...up, ...level]);
    this.leading = isLive ? summed(up) : this.all;
    this.bands = isLive ? up : [...up, ...level];
    this.white = isLive ? whiteUp : [...whiteUp, ...whiteLevel];
    this.traces = isLive ? verticals : [...verticals, ...horizontals];
  }
}

function bestContrast(bands: readonly Band[]): number {
  return Math.max(0, ...bands.map(({ contrast }) => contrast));
}

function bandsOf(white: Float64Array, rateHz: number): Band[] {
  return BAND_LOWS_HZ.filter((lowHz) => lowHz <= rateHz / 4).map((lowHz) => {
    const highHz = Math.min(BAND_RATIO * lowHz, 0.45 * rateHz);
    const samples = butterworth(white, rateHz, { lowHz, highHz, order: 3 });
    const energy = new Energy([samples], rateHz);
    const [quiet, peak] = [NOISE_QUANTILE, 1].map((at) => energy.level(0, energy.lengthS, 1, at));
    const noise = quiet + 1e-10 * peak;
    return { lowHz, highHz, samples, energy, noise, contrast: peak / noise };
  });
}
