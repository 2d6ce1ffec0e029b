import { attemptAsync, type Problem } from '#core/problem';
import { cutTrace } from '#core/signal/cut';
import { addSeconds } from '#core/time';
import { sampleTimeUs, type Trace } from '#core/trace';
import { loadSensor, type SensorRequest, type Span } from './load-sensor';
import { findClipping } from './method/clipping';
import { processSensor, type Processed, type Processing } from './method/processing';

export type ViewRequest = Readonly<{ request: SensorRequest; backAzimuthDeg: number | null }>;

export type ShownSensor = Readonly<{
  traces: Processed[];
  /** Where each channel sat at its limit. */
  clips: (Span & { id: string })[];
  /** What the mends replaced, where the traces are shown as recorded. */
  unmended: Trace[];
  problems: Problem[];
}>;

const MOST_CLIPS = 2000;

/** A sensor that cannot be read is empty, and says why. */
export async function showSensor(
  { request, backAzimuthDeg }: ViewRequest,
  processing: Processing,
  withUnmended: boolean,
): Promise<ShownSensor> {
  const { value: loaded, problem } = await attemptAsync(() => loadSensor(request));
  if (problem) return { traces: [], clips: [], unmended: [], problems: [problem] };
  const { traces, problems } = processSensor(loaded.traces, processing, backAzimuthDeg);
  const clips = loaded.traces.flatMap((trace) =>
    (trace.isClipped ? findClipping(trace.samples) : []).slice(0, MOST_CLIPS).map((run) => ({
      id: trace.id,
      fromUs: sampleTimeUs(trace, run.first),
      toUs: sampleTimeUs(trace, run.end - 1),
    })),
  );
  const isAsRecorded = processing.output === 'counts' && !processing.filter;
  const hasMends = request.sources.some(({ record }) => record.mends?.length);
  const unmended = withUnmended && isAsRecorded && hasMends ? await loadUnmended(request) : [];
  return { traces, clips, unmended, problems: [...loaded.warnings, ...problems] };
}

/** The samples that each mend replaced, with one more on each side. */
async function loadUnmended(request: SensorRequest): Promise<Trace[]> {
  const sources = request.sources.map((one) => ({ ...one, record: { ...one.record, mends: [] } }));
  const { traces } = await loadSensor({ ...request, sources, responses: [] });
  return request.sources.flatMap(({ record: { mends = [], channels, clockCorrectionS = 0 } }) =>
    mends.flatMap(({ channel, timeUs, values }) => {
      const { id, samplingRateHz } = channels.find(({ storedId }) => storedId === channel)!;
      const [fromUs, toUs] = [-1.5, values.length + 0.5].map((steps) =>
        addSeconds(timeUs, clockCorrectionS + steps / samplingRateHz),
      );
      return traces.flatMap((trace) => (trace.id === id && cutTrace(trace, fromUs, toUs)) || []);
    }),
  );
}
