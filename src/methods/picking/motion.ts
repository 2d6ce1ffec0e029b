import { groupBy } from '#core/lists';
import { alignTraces, cutTrace } from '#core/signal/cut';
import { extent } from '#core/statistics';
import { addSeconds, type TimeUs } from '#core/time';
import { orientationOf, type Trace } from '#core/trace';
import { smallestStep } from '../records/clipping';
import { applyMends } from '../records/mends';
import { findMends } from '../records/spikes';
import { bestTime, causalFilter, Energy } from './energy';

export const LOWEST_RATE_HZ = 10;
const SHORTEST_RECORD_S = 2;
/** What is kept of a long record around its strongest shaking. */
const [BEFORE_PEAK_S, AFTER_PEAK_S] = [150, 90];
/** A coarse recorder may rest on one value between swings of this many counts. */
const STILL_STEPS = 4;

/** One sensor's live components on one grid of times, without spikes or padding. */
export type Motion = Readonly<{
  startUs: TimeUs;
  rateHz: number;
  lengthS: number;
  /** Absent where it is dead or missing. */
  vertical?: Trace;
  horizontals: Trace[];
}>;

/** Null if no component has enough samples at a high enough rate. */
export function motionOf(traces: readonly Trace[]): Motion | null {
  const pieces = traces
    .filter(({ samplingRateHz }) => samplingRateHz >= LOWEST_RATE_HZ)
    .flatMap(withoutPadding)
    .filter((trace) => trace.samples.length >= SHORTEST_RECORD_S * trace.samplingRateHz)
    .map((trace) => applyMends(trace, findMends(trace)));
  if (pieces.length === 0) return null;
  const leading = pieces.some(isVertical) ? pieces.filter(isVertical) : pieces;
  const { peakUs } = leading.map(strongest).reduce((a, b) => (b.power > a.power ? b : a));
  const [fromUs, toUs] = [addSeconds(peakUs, -BEFORE_PEAK_S), addSeconds(peakUs, AFTER_PEAK_S)];
  const holding = pieces.filter((trace) => cutTrace(trace, peakUs, addSeconds(peakUs, 0.2)));
  const channels = [...groupBy(holding, ({ id }) => id).values()];
  const aligned = alignTraces(channels.flatMap(([trace]) => cutTrace(trace, fromUs, toUs) ?? []));
  if (!aligned) return null;
  const [{ startUs, samplingRateHz: rateHz, samples }] = aligned;
  const vertical = aligned.find(isVertical);
  const horizontals = aligned.filter((trace) => !isVertical(trace));
  return { startUs, rateHz, lengthS: samples.length / rateHz, vertical, horizontals };
}

export function isVertical(trace: Pick<Trace, 'id' | 'details'>): boolean {
  return Math.abs(orientationOf(trace)?.dipDeg ?? 0) > 60;
}

function strongest(trace: Trace): { peakUs: TimeUs; power: number } {
  const { samples, samplingRateHz: rateHz } = trace;
  const energy = new Energy([causalFilter(samples, rateHz, { lowHz: 2, order: 2 })], rateHz);
  const peakS = bestTime(0, energy.lengthS - 1, 0.5, (atS) => energy.mean(atS, atS + 1));
  return { peakUs: addSeconds(trace.startUs, peakS + 0.5), power: energy.mean(peakS, peakS + 1) };
}

/** The stretches between runs of one value. Stillness that an onset ends is not padding. */
function withoutPadding(trace: Trace): Trace[] {
  const { samples, samplingRateHz, startUs } = trace;
  const [step, second] = [smallestStep(samples), Math.round(samplingRateHz)];
  if (step === Infinity) return [];
  const swingBefore = (end: number): number => {
    const [low, high] = extent(samples.subarray(Math.max(0, end - second), end));
    return (high - low) / step;
  };
  const [least, most] = extent(samples);
  const leastOnset = Math.max(3 * swingBefore(samples.length), (0.1 * (most - least)) / step);
  const pieces: Trace[] = [];
  const keep = (first: number, end: number): void => {
    const pieceUs = addSeconds(startUs, first / samplingRateHz);
    pieces.push({ ...trace, startUs: pieceUs, samples: samples.subarray(first, end) });
  };
  let first = 0;
  for (let at = 0, end = 1; at < samples.length; at = end++) {
    while (end < samples.length && samples[end] === samples[at]) end++;
    const isPadding =
      at === 0
        ? end >= second / 4 && swingBefore(end + second) < leastOnset
        : end - at >= second && swingBefore(at) > STILL_STEPS;
    if (!isPadding) continue;
    keep(first, at);
    first = end;
  }
  keep(first, samples.length);
  return pieces;
}
