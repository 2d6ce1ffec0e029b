import { shiftPaper } from '#core/paper';
import { attempt, type Outcome, type Problem } from '#core/problem';
import { responseAt, type Response } from '#core/response';
import { cutTrace, mergeTraces } from '#core/signal/cut';
import { addSeconds, type TimeUs } from '#core/time';
import type { Trace } from '#core/trace';
import { readWaveformFile, readWaveformWindow } from '#formats/waveform/archive';
import type { ByteRange } from '#formats/waveform/miniseed/indexer';
import type { WaveformRecord } from './collections';
import { findClipping } from './method/clipping';
import { applyMends } from './method/mends';
import { oriented } from './method/orientation';
import type { RecordTrace } from './method/window-check';

export type Span = Readonly<{ fromUs: TimeUs; toUs: TimeUs }>;

export type RecordSource = Readonly<{
  record: WaveformRecord;
  path: string;
  /** What messages call the original. */
  name: string;
  ranges: ByteRange[] | null;
}>;

/** All that any thread needs to load one sensor's traces over a span of UTC. */
export type SensorRequest = Span &
  Readonly<{
    sources: RecordSource[];
    /** Traces of files that are in no campaign, already read. */
    given?: readonly Trace[];
    responses: readonly Response[];
    /** For a method that takes clipped traces like any other: spares the search for clipping. */
    ignoresClipping?: boolean;
  }>;

export type CleanTrace = RecordTrace &
  Readonly<{
    /** A clipped trace may be picked, but gives no amplitude or spectrum. */
    isClipped: boolean;
    /** That of its epoch, or why there is none. */
    response: Outcome<Response>;
  }>;

export type LoadedSensor = Readonly<{ traces: CleanTrace[]; warnings: Problem[] }>;

/**
 * The one loader of samples for every method. They come mended, on UTC, joined across files and
 * oriented. A gap gives a channel more than one trace.
 */
export async function loadSensor(request: SensorRequest): Promise<LoadedSensor> {
  const { given = [], fromUs, toUs } = request;
  const pieces = given.flatMap((trace) => cutTrace(trace, fromUs, toUs) ?? []);
  const warnings: Problem[] = [];
  for (const source of request.sources) {
    const { mends = [], clockCorrectionS = 0, channels } = source.record;
    const stored = await readStored(source, request);
    warnings.push(...stored.warnings);
    for (const trace of stored.traces) {
      const { id, details } = channels.find(({ storedId }) => storedId === trace.id)!;
      const paper = details?.paper;
      pieces.push({
        ...applyMends(trace, mends),
        id,
        startUs: addSeconds(trace.startUs, clockCorrectionS),
        details: paper ? { ...details, paper: shiftPaper(paper, clockCorrectionS) } : details,
      });
    }
  }
  return { traces: mergeTraces(pieces).map((trace) => described(trace, request)), warnings };
}

/** A record's samples as the original has them, or as redrawn, with its ids and on its clock. */
export async function readStored(
  { record, path, name, ranges }: RecordSource,
  span: Span = { fromUs: -Infinity, toUs: Infinity },
): Promise<{ traces: Trace[]; warnings: Problem[] }> {
  const backS = -(record.clockCorrectionS ?? 0);
  const marginUs = 0.5e6 / record.channels[0].samplingRateHz;
  const fromUs = Math.max(record.fromUs - marginUs, addSeconds(span.fromUs, backS));
  const toUs = Math.min(record.toUs + marginUs, addSeconds(span.toUs, backS));
  const ids = record.channels.map(({ storedId }) => storedId);
  const redrawn = (trace: Trace): Trace => applyMends(trace, record.redrawn ?? []);
  if (!ranges) {
    const own = (await readWaveformFile(path, name)).traces.filter(({ id }) => ids.includes(id));
    return {
      traces: own.flatMap((trace) => cutTrace(trace, fromUs, toUs) ?? []).map(redrawn),
      warnings: [],
    };
  }
  const read = await Promise.all(
    ids.map((id) => readWaveformWindow(path, { ranges }, { id, fromUs, toUs }, name)),
  );
  return {
    traces: read.flatMap(({ traces }) => traces.map(redrawn)),
    warnings: read.flatMap(({ warnings }) => warnings),
  };
}

function described(
  trace: Trace,
  { sources, responses, ignoresClipping }: SensorRequest,
): CleanTrace {
  const records = sources.map(({ record }) => record);
  const clipVerdict = records
    .flatMap(({ channels }) => channels)
    .find(({ id, isClipped }) => id === trace.id && isClipped !== undefined)?.isClipped;
  const notSpikesUs = records.flatMap(({ channels, mends = [], clockCorrectionS = 0 }) => {
    const storedId = channels.find(({ id }) => id === trace.id)?.storedId;
    return mends
      .filter(({ channel, isRejected }) => isRejected && channel === storedId)
      .map(({ timeUs }) => addSeconds(timeUs, clockCorrectionS));
  });
  return {
    ...oriented(trace, responses),
    ...(clipVerdict !== undefined && { clipVerdict }),
    ...(notSpikesUs.length > 0 && { notSpikesUs }),
    isClipped: clipVerdict ?? (!ignoresClipping && findClipping(trace.samples).length > 0),
    response: attempt(() => responseAt(responses, trace.id, trace.startUs)),
  };
}
