import { addSeconds, type TimeUs } from './time';

export type Samples = Int32Array | Float32Array | Float64Array;

/** Evenly sampled motion of one channel, with no gap. */
export type Trace = Readonly<{
  /** NET.STA.LOC.CHA; a part that is not known is empty. */
  id: string;
  startUs: TimeUs;
  samplingRateHz: number;
  samples: Samples;
}>;

export function sampleTimeUs(trace: Trace, index: number): TimeUs {
  return addSeconds(trace.startUs, index / trace.samplingRateHz);
}
