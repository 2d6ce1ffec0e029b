import type { Band } from '#campaign/event-records/method/band';
import { butterworth } from '#core/signal/butterworth';
import { cosineTaper, detrend } from '#core/signal/condition';
import { clamp, rootMeanSquare } from '#core/statistics';
import { secondsBetween, type TimeUs } from '#core/time';
import type { Trace } from '#core/trace';

/** The ends of a trace are eased in over this long, so that the filter does not ring. */
export const EDGE_S = 0.5;

/** The RMS of one band of a trace between any two lapse times, in constant time. */
export class BandPower {
  readonly filtered: Float64Array;
  readonly startS: number;
  /** Summed from the end, so that a strong S wave does not round away a faint coda. */
  private readonly energyAfter: Float64Array;
  private readonly rateHz: number;

  constructor(
    trace: Trace,
    originUs: TimeUs,
    readonly band: Band,
  ) {
    const filtered = bandPassed(trace, band);
    const energyAfter = new Float64Array(filtered.length + 1);
    for (let index = filtered.length - 1; index >= 0; index--)
      energyAfter[index] = energyAfter[index + 1] + filtered[index] * filtered[index];
    this.filtered = filtered;
    this.energyAfter = energyAfter;
    this.startS = secondsBetween(originUs, trace.startUs);
    this.rateHz = trace.samplingRateHz;
  }

  rms(fromS: number, toS: number): number {
    const [first, end] = [this.indexAt(fromS), this.indexAt(toS)];
    if (end <= first) return 0;
    return Math.sqrt((this.energyAfter[first] - this.energyAfter[end]) / (end - first));
  }

  private indexAt(lapseS: number): number {
    return clamp(Math.round((lapseS - this.startS) * this.rateHz), 0, this.filtered.length);
  }
}

/** Filtered apart from the event, whose P wave a zero-phase filter would smear back into it. */
export function noiseRms(noise: Trace, band: Band): number {
  const edge = Math.floor(edgeFraction(noise) * noise.samples.length);
  return rootMeanSquare(bandPassed(noise, band).subarray(edge, noise.samples.length - edge));
}

function bandPassed(trace: Trace, band: Band): Float64Array {
  const eased = cosineTaper(detrend(trace.samples), edgeFraction(trace));
  return butterworth(eased, trace.samplingRateHz, { ...band, order: 4, isZeroPhase: true });
}

function edgeFraction({ samples, samplingRateHz }: Trace): number {
  return Math.min(0.2, (EDGE_S * samplingRateHz) / samples.length);
}
