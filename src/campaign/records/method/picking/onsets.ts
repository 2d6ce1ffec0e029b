import { butterworthSections, type Filter } from '#core/signal/butterworth';
import type { Trace } from '#core/trace';
import { Energy } from './energy';
import type { Motion } from './motion';
import { whitened } from './whitening';

const BAND_LOWS_HZ = [1.5, 3, 6, 12, 24, 48];
const BAND_RATIO = 2.5;
const FRAME_S = 0.04;
/** Energy is compared over this long after an onset, or over so many of a band's longest periods. */
const [AFTER_S, AFTER_PERIODS] = [0.4, 1.2];
/** It is set against a long time before, or a share of the moment before if that is louder. */
const [BEFORE_S, RECENT_SHARE] = [4, 0.75];
/** Real noise is less steady than Gaussian noise, by this variance of the log of a ratio. */
const UNSTEADINESS = 0.1;
/** An onset needs this much record before it. */
const RUN_IN_S = 0.8;
/** Peaks nearer than this are one onset. */
const APART_S = 0.3;

export type Peak = Readonly<{ atS: number; strength: number }>;
export type BandEnergy = Readonly<{ lowHz: number; highHz: number; energy: Energy }>;

/**
 * How strongly the energy of some components rises at each instant. In each band the log of STA/LTA
 * (Allen 1978, BSSA 68, 1521-1532) is divided by its scatter in noise, and the bands are added as
 * squares. So the strength is in standard deviations, whatever the spectra of signal and noise.
 */
export class OnsetFunction {
  readonly bands: readonly BandEnergy[];
  readonly white: readonly Float64Array[];
  private readonly frameS: number;
  private readonly squares: Float32Array;

  constructor(readonly traces: readonly Trace[]) {
    const [{ samplingRateHz: rateHz, samples }] = traces;
    const perFrame = Math.max(1, Math.round(FRAME_S * rateHz));
    this.white = traces.map(whitened);
    this.frameS = perFrame / rateHz;
    this.squares = new Float32Array(Math.floor(samples.length / perFrame));
    this.bands = BAND_LOWS_HZ.filter((lowHz) => lowHz <= rateHz / 4).map((lowHz) => {
      const highHz = Math.min(BAND_RATIO * lowHz, 0.45 * rateHz);
      const frames = this.white.map((one) => amplitudes(one, rateHz, { lowHz, highHz }, perFrame));
      return { lowHz, highHz, energy: new Energy(frames, 1 / this.frameS) };
    });
    for (const band of this.bands) this.addRises(band);
  }

  /** The greatest strength within that much of a time. */
  near(atS: number, withinS: number): number {
    const { squares, frameS } = this;
    const last = Math.min(squares.length - 1, Math.round((atS + withinS) / frameS));
    let most = 0;
    for (let at = Math.max(0, Math.round((atS - withinS) / frameS)); at <= last; at++)
      most = Math.max(most, squares[at]);
    return Math.sqrt(most);
  }

  peaks(least: number, fromS = 0, toS = Infinity): Peak[] {
    const { squares, frameS } = this;
    const found: Peak[] = [];
    const end = Math.min(squares.length, toS / frameS);
    for (let at = Math.max(1, Math.ceil(fromS / frameS)); at < end; at++) {
      if (squares[at] < least * least || squares[at] <= squares[at - 1]) continue;
      const strength = Math.sqrt(squares[at]);
      if (strength >= this.near(at * frameS, APART_S)) found.push({ atS: at * frameS, strength });
    }
    return found;
  }

  private addRises({ lowHz, highHz, energy: { sums, floor } }: BandEnergy): void {
    const { squares, frameS } = this;
    const afterFrames = Math.round(Math.max(AFTER_S, AFTER_PERIODS / lowHz) / frameS);
    const beforeFrames = Math.round(BEFORE_S / frameS);
    const freedom = (highHz - lowHz) * afterFrames * frameS * this.traces.length;
    const weight = 1 / (1 / freedom + UNSTEADINESS);
    for (let at = Math.ceil(RUN_IN_S / frameS); at + afterFrames < sums.length; at++) {
      const long = Math.min(at, beforeFrames);
      const short = Math.min(at, afterFrames);
      const after = (sums[at + afterFrames] - sums[at]) / afterFrames;
      const usual = (sums[at] - sums[at - long]) / long;
      const recent = (RECENT_SHARE * (sums[at] - sums[at - short])) / short;
      const before = floor + (usual > recent ? usual : recent);
      if (after <= before) continue;
      const rise = Math.log(after / before);
      squares[at] += weight * rise * rise;
    }
  }
}

/** A sensor's onset functions. One with a vertical alone, or with none, has the same for both. */
export type Onsets = Readonly<{ motion: Motion; P: OnsetFunction; S: OnsetFunction }>;

export function onsetsOf(motion: Motion): Onsets {
  const { vertical, horizontals } = motion;
  const P = new OnsetFunction(vertical ? [vertical] : horizontals);
  return { motion, P, S: vertical && horizontals.length > 0 ? new OnsetFunction(horizontals) : P };
}

/**
 * The RMS of each frame after a band-pass of order 2. Every sample of a campaign comes through here
 * for each band, so the filter's two sections and the sum share one loop, and no trace is copied.
 */
function amplitudes(
  series: Float64Array,
  rateHz: number,
  band: Filter,
  perFrame: number,
): Float64Array {
  const [one, other] = butterworthSections(rateHz, { ...band, order: 2 });
  const { a1, a2 } = one;
  const { a1: c1, a2: c2 } = other;
  const scale = (one.b0 * other.b0) ** 2 / perFrame;
  const frames = new Float64Array(Math.floor(series.length / perFrame));
  let x1 = 0, x2 = 0, y1 = 0, y2 = 0, z1 = 0, z2 = 0; // prettier-ignore
  for (let frame = 0, at = 0; frame < frames.length; frame++) {
    let squares = 0;
    for (const end = at + perFrame; at < end; at++) {
      // The numerator of each section of a band-pass is 1 − 1/z².
      const x = series[at];
      const y = x - x2 - a2 * y2 - a1 * y1;
      const z = y - y2 - c2 * z2 - c1 * z1;
      x2 = x1;
      x1 = x;
      y2 = y1;
      y1 = y;
      z2 = z1;
      z1 = z; // prettier-ignore
      squares += z * z;
    }
    frames[frame] = Math.sqrt(scale * squares);
  }
  return frames;
}
