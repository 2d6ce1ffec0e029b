import type { Trace } from '#core/trace';
import { causalFilter } from './energy';
import type { Motion } from './motion';

const BAND_LOWS_HZ = [1.5, 3, 6, 12, 24];
const BAND_RATIO = 2.5;
const FRAME_S = 0.04;
/** Energy is compared over this long after an onset, or over so many of a band's longest periods. */
const [AFTER_S, AFTER_PERIODS] = [0.3, 1.2];
/** It is set against the louder of a long and a short time before, so a coda is no onset. */
const [LONG_BEFORE_S, SHORT_BEFORE_WINDOWS] = [3, 1.5];
/** Real noise is less steady than Gaussian noise, by this variance of the log of a ratio. */
const UNSTEADINESS = 0.1;
/** An onset needs this much record before it. */
const RUN_IN_S = 0.8;
/** Peaks nearer than this are one onset. */
const APART_S = 0.25;

export type Peak = Readonly<{ atS: number; strength: number }>;

type Band = Readonly<{
  lowHz: number;
  highHz: number;
  /** Running total of the energy, by frame. */
  sums: Float64Array;
  afterFrames: number;
}>;

/**
 * How strongly the energy of some components rises at each instant. In each band the log of STA/LTA
 * (Allen 1978, BSSA 68, 1521-1532) is divided by its scatter in noise, and the bands are added as
 * squares. So the strength is in standard deviations, whatever the spectra of signal and noise.
 */
export class OnsetFunction {
  readonly frameS: number;
  readonly bands: readonly Band[];
  readonly strengths: Float32Array;

  constructor(readonly traces: readonly Trace[]) {
    const [{ samplingRateHz: rateHz, samples }] = traces;
    const perFrame = Math.max(1, Math.round(FRAME_S * rateHz));
    const count = Math.floor(samples.length / perFrame);
    this.frameS = perFrame / rateHz;
    this.bands = BAND_LOWS_HZ.filter((lowHz) => lowHz <= rateHz / 4).map((lowHz) => {
      const highHz = Math.min(BAND_RATIO * lowHz, 0.45 * rateHz);
      const sums = new Float64Array(count + 1);
      for (const trace of traces)
        addEnergy(sums, causalFilter(trace.samples, rateHz, { lowHz, highHz, order: 3 }), perFrame);
      for (let at = 1; at <= count; at++) sums[at] += sums[at - 1];
      const afterFrames = Math.round(Math.max(AFTER_S, AFTER_PERIODS / lowHz) / this.frameS);
      return { lowHz, highHz, sums, afterFrames };
    });
    this.strengths = new Float32Array(count);
    for (const band of this.bands) this.addRises(band);
    for (let at = 0; at < count; at++) this.strengths[at] = Math.sqrt(this.strengths[at]);
  }

  /** The greatest strength within that much of a time. */
  near(atS: number, withinS: number): number {
    const last = Math.min(this.strengths.length - 1, Math.round((atS + withinS) / this.frameS));
    let most = 0;
    for (let at = Math.max(0, Math.round((atS - withinS) / this.frameS)); at <= last; at++)
      most = Math.max(most, this.strengths[at]);
    return most;
  }

  peaks(least: number, fromS = 0, toS = Infinity): Peak[] {
    const { strengths, frameS } = this;
    const found: Peak[] = [];
    const end = Math.min(strengths.length, toS / frameS);
    for (let at = Math.max(1, Math.ceil(fromS / frameS)); at < end; at++) {
      const strength = strengths[at];
      if (strength < least || strength <= strengths[at - 1]) continue;
      if (strength >= this.near(at * frameS, APART_S)) found.push({ atS: at * frameS, strength });
    }
    return found;
  }

  /** Of one band and one component, between two times. Never zero, so that it can divide. */
  energy({ sums }: Band, fromS: number, toS: number): number {
    const last = sums.length - 1;
    const from = Math.min(last - 1, Math.max(0, Math.round(fromS / this.frameS)));
    const to = Math.min(last, Math.max(from + 1, Math.round(toS / this.frameS)));
    return ((sums[to] - sums[from]) / (to - from) + floorOf(sums)) / this.traces.length;
  }

  private addRises({ lowHz, highHz, sums, afterFrames }: Band): void {
    const { strengths, frameS } = this;
    const freedom = (highHz - lowHz) * afterFrames * frameS * this.traces.length;
    const weight = 1 / (1 / freedom + UNSTEADINESS);
    const longFrames = Math.round(LONG_BEFORE_S / frameS);
    const shortFrames = Math.round(SHORT_BEFORE_WINDOWS * afterFrames);
    const floor = floorOf(sums);
    for (let at = Math.ceil(RUN_IN_S / frameS); at + afterFrames < sums.length; at++) {
      const long = Math.min(at, longFrames);
      const short = Math.min(at, shortFrames);
      const after = (sums[at + afterFrames] - sums[at]) / afterFrames;
      const before =
        floor +
        Math.max((sums[at] - sums[at - long]) / long, (sums[at] - sums[at - short]) / short);
      if (after > before) strengths[at] += weight * Math.log(after / before) ** 2;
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

function addEnergy(sums: Float64Array, filtered: Float64Array, perFrame: number): void {
  for (let frame = 1, at = 0; frame < sums.length; frame++) {
    let energy = 0;
    for (const end = at + perFrame; at < end; at++) energy += filtered[at] * filtered[at];
    sums[frame] += energy;
  }
}

/** What rounding may leave in a difference of two running totals. */
function floorOf(sums: Float64Array): number {
  return 1e-15 * sums[sums.length - 1] + 1e-100;
}
