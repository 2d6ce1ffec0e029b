import { groupBy } from '#core/lists';
import { alignTraces, cutTrace } from '#core/signal/cut';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { orientationOf, sensorId, traceEndUs, type Trace } from '#core/trace';
import { smallestStep } from '../clipping';
import { applyMends } from '../mends';
import { findPadding, withoutRuns } from '../padding';
import { findMends } from '../spikes';
import { bestTime, causalFilter, Energy } from './energy';

export const LOWEST_RATE_HZ = 10;
const SHORTEST_RECORD_S = 2;
/** What is kept of a long record around its strongest shaking. */
const [BEFORE_PEAK_S, AFTER_PEAK_S] = [150, 90];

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
  const pieces = soundPieces(traces);
  if (pieces.length === 0) return null;
  const leading = pieces.some(isVertical) ? pieces.filter(isVertical) : pieces;
  const { peakUs } = leading.map(strongest).reduce((a, b) => (b.power > a.power ? b : a));
  const [fromUs, toUs] = [addSeconds(peakUs, -BEFORE_PEAK_S), addSeconds(peakUs, AFTER_PEAK_S)];
  const holding = pieces.filter((trace) => cutTrace(trace, peakUs, addSeconds(peakUs, 0.2)));
  return joined(holding, fromUs, toUs);
}

/** All of a sensor's record, cut wherever a component starts or stops. */
export function stretchesOf(traces: readonly Trace[]): Motion[] {
  const pieces = soundPieces(traces);
  const edgesUs = pieces.flatMap((trace) => [trace.startUs, traceEndUs(trace)]);
  edgesUs.sort((one, other) => one - other);
  return edgesUs.slice(1).flatMap((toUs, at) => {
    const fromUs = edgesUs[at];
    if (secondsBetween(fromUs, toUs) < SHORTEST_RECORD_S) return [];
    const holding = pieces.filter((one) => one.startUs <= fromUs && traceEndUs(one) >= toUs);
    return joined(holding, fromUs, toUs) ?? [];
  });
}

/** A station's sensors. Where codes do not tell two apart, their rates may. */
export function bySensor<Piece extends Trace>(traces: readonly Piece[]): Piece[][] {
  const keyOf = ({ id, samplingRateHz }: Trace) => `${sensorId(id)} ${Math.round(samplingRateHz)}`;
  return [...groupBy(traces, keyOf).values()];
}

function soundPieces(traces: readonly Trace[]): Trace[] {
  return traces
    .filter(({ samplingRateHz }) => samplingRateHz >= LOWEST_RATE_HZ)
    .flatMap(withoutPadding)
    .filter((trace) => trace.samples.length >= SHORTEST_RECORD_S * trace.samplingRateHz)
    .map((trace) => applyMends(trace, findMends(trace)));
}

function joined(pieces: readonly Trace[], fromUs: TimeUs, toUs: TimeUs): Motion | null {
  const channels = [...groupBy(pieces, ({ id }) => id).values()];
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

/** Padding of under a second is left to be mended, since a cut there could part P from S. */
function withoutPadding(trace: Trace): Trace[] {
  if (smallestStep(trace.samples) === Infinity) return [];
  const second = Math.round(trace.samplingRateHz);
  const long = findPadding(trace).filter(({ first, end }) => first === 0 || end - first >= second);
  return withoutRuns(trace, long);
}
