import { groupBy } from '../lists';
import type { TimeUs } from '../time';
import {
  isSameRate,
  joinDetails,
  sampleIndexAt,
  sampleTimeUs,
  traceEndUs,
  type Samples,
  type Trace,
} from '../trace';
import { resampleTrace } from './resample';

/** Times are whole microseconds, so a sample this near a limit is on it. */
const ROUNDING_US = 0.5;
/** Components whose samples are closer in time than this share of an interval are not moved. */
const ALIGNED_SAMPLES = 0.01;

/** The samples from one time to another, both included, as a view; null if there are none. */
export function cutTrace(trace: Trace, fromUs: TimeUs, toUs: TimeUs): Trace | null {
  const first = Math.max(0, Math.ceil(sampleIndexAt(trace, fromUs - ROUNDING_US)));
  const last = Math.min(
    trace.samples.length - 1,
    Math.floor(sampleIndexAt(trace, toUs + ROUNDING_US)),
  );
  if (!(first <= last)) return null;
  return {
    ...trace,
    startUs: sampleTimeUs(trace, first),
    samples: trace.samples.subarray(first, last + 1),
  };
}

/**
 * Joins the traces of each channel that meet, or that overlap with the same samples. A gap is
 * never filled, and an overlap whose samples differ stays a trace of its own.
 */
export function mergeTraces(traces: readonly Trace[]): Trace[] {
  return [...groupBy(traces, ({ id }) => id).values()].flatMap((channel) => {
    const series: Series[] = [];
    for (const trace of channel.sort((one, other) => one.startUs - other.startUs))
      if (!series.slice(-2).some((open) => open.absorb(trace))) series.push(new Series(trace));
    return series.map((each) => each.joined());
  });
}

/**
 * The time that all the traces share, on the samples of the first of the slowest: the same start,
 * rate and length. Others are interpolated only if they are off that grid. Null if none is shared.
 */
export function alignTraces(traces: readonly Trace[]): Trace[] | null {
  if (traces.length === 0) return null;
  const slowest = traces.reduce((one, other) =>
    other.samplingRateHz < one.samplingRateHz ? other : one,
  );
  const slackUs = (ALIGNED_SAMPLES * 1e6) / slowest.samplingRateHz;
  const fromUs = Math.max(...traces.map(({ startUs }) => startUs)) - slackUs;
  const grid = cutTrace(slowest, fromUs, Math.min(...traces.map(traceEndUs)) + slackUs);
  if (!grid) return null;
  const {
    startUs,
    samplingRateHz,
    samples: { length },
  } = grid;
  return traces.map((trace) => {
    const position = sampleIndexAt(trace, startUs);
    const first = Math.round(position);
    const samples = trace.samples.subarray(Math.max(0, first), first + length);
    const slip = Math.abs(position - first) + length * (trace.samplingRateHz / samplingRateHz - 1);
    return slip <= ALIGNED_SAMPLES && samples.length === length
      ? { ...trace, startUs, samplingRateHz, samples }
      : resampleTrace(trace, samplingRateHz, startUs, length);
  });
}

/** Pieces of one trace, copied once at the end. */
class Series {
  private readonly pieces: Samples[];
  private readonly traces: Trace[];
  private length: number;

  constructor(private readonly first: Trace) {
    this.pieces = [first.samples];
    this.traces = [first];
    this.length = first.samples.length;
  }

  absorb(trace: Trace): boolean {
    const shared = this.length - Math.round(sampleIndexAt(this.first, trace.startUs));
    if (shared < 0 || !isSameRate(trace.samplingRateHz, this.first.samplingRateHz)) return false;
    if (!this.endsWith(trace.samples, shared)) return false;
    const fresh = trace.samples.subarray(shared);
    if (fresh.length > 0) this.pieces.push(fresh);
    this.traces.push(trace);
    this.length += fresh.length;
    return true;
  }

  joined(): Trace {
    const { pieces } = this;
    const first = { ...this.first, ...joinDetails(this.traces) };
    if (pieces.length === 1) return first;
    const array = [Int32Array, Float32Array].find((kind) =>
      pieces.every((piece) => piece instanceof kind),
    );
    const samples = new (array ?? Float64Array)(this.length);
    let filled = 0;
    for (const piece of pieces) {
      samples.set(piece, filled);
      filled += piece.length;
    }
    return { ...first, samples };
  }

  /** Whether the last `shared` samples are the first of these, as far as these go. */
  private endsWith(samples: Samples, shared: number): boolean {
    for (let piece = this.pieces.length - 1, left = shared; left > 0; piece--) {
      const own = this.pieces[piece];
      for (let index = own.length - 1; index >= 0 && left > 0; index--)
        if (--left < samples.length && own[index] !== samples[left]) return false;
    }
    return true;
  }
}
