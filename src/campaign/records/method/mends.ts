import type { TimeUs } from '#core/time';
import { sampleIndexAt, type Trace } from '#core/trace';

/** Samples that stand in for a spike or a dropout. */
export type Mend = Readonly<{
  /** The channel's id in the original. */
  channel: string;
  /** Of the first sample, by the recorder's clock. */
  timeUs: TimeUs;
  values: number[];
  /** Turned down in review: listed, but not applied. */
  isRejected?: boolean;
}>;

/** A copy with the mends that fall inside it, or the trace itself if none does. */
export function applyMends(trace: Trace, mends: readonly Mend[]): Trace {
  let { samples } = trace;
  for (const { channel, timeUs, values, isRejected } of mends) {
    const first = Math.round(sampleIndexAt(trace, timeUs));
    if (isRejected || channel !== trace.id) continue;
    if (first + values.length <= 0 || first >= samples.length) continue;
    if (samples === trace.samples) samples = samples.slice();
    const inside = values.slice(Math.max(0, -first), samples.length - first);
    samples.set(inside, Math.max(0, first));
  }
  return { ...trace, samples };
}
