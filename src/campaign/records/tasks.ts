import { ALL_TIME } from '#core/paper';
import { InputError, type Problem } from '#core/problem';
import type { Trace } from '#core/trace';
import { readWaveformFile } from '#formats/waveform/archive';
import { writeWaveformCsv } from '#formats/waveform/csv';
import { problems } from '#formats/waveform/messages';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { pack } from '#formats/waveform/packet';
import { writeSac } from '#formats/waveform/sac-writer';
import { loadSensor, readStored, type RecordSource, type SensorRequest } from './load-sensor';
import type { Mend } from './method/mends';
import type { Expected } from './method/picking/agreement';
import { pickFault } from './method/picking/doubts';
import { isVertical } from './method/picking/motion';
import { byEarthquake, pickWithDoubts, type Picked } from './method/picking/picker';
import { findTriggers, type Trigger, type TriggerSettings } from './method/picking/trigger';
import { processSensor, type Processing } from './method/processing';
import { findMends } from './method/spikes';
import { showSensor, type ShownSensor, type ViewRequest } from './show-sensors';

export { makeDemoRecords } from '../demo/method/records';
export { measureAmplitudeBatch, measureAmplitudes } from './measure-amplitude';

/** A packet of one `ShownSensor` for each request. */
export async function showSensors(input: {
  sensors: ViewRequest[];
  processing: Processing;
  withUnmended: boolean;
}): Promise<Uint8Array> {
  const shown: ShownSensor[] = [];
  for (const sensor of input.sensors) {
    const { traces, ...rest } = await showSensor(sensor, input.processing, input.withUnmended);
    shown.push({ ...rest, traces: traces.map(narrowed) });
  }
  return pack(shown);
}

export async function exportSensors(input: {
  sensors: ViewRequest[];
  processing: Processing;
  format: 'mseed' | 'sac' | 'csv';
  channel?: string;
}): Promise<{ content: Uint8Array | string; warnings: Problem[] }> {
  const { format, channel } = input;
  const all: Trace[] = [];
  for (const { request, backAzimuthDeg } of input.sensors) {
    const made = processSensor(
      (await loadSensor(request)).traces,
      input.processing,
      backAzimuthDeg,
    );
    // A file cannot show that a step was left out.
    if (made.problems.length > 0) throw new InputError(made.problems[0]);
    all.push(...made.traces);
  }
  const traces = all.filter(({ id }) => id === (channel ?? id));
  if (traces.length === 0) throw new InputError(problems.noSamples);
  if (format === 'csv') return { content: writeWaveformCsv(traces), warnings: [] };
  if (format === 'sac' && traces.length > 1)
    throw new InputError(problems.sacHoldsOneTrace(traces.length));
  const { bytes, warnings } = format === 'sac' ? writeSac(traces[0]) : writeMiniseed(traces);
  return { content: bytes, warnings };
}

export async function pickFiles(
  files: { name: string; path: string }[],
): Promise<Picked & { ids: string[] }> {
  const read = [];
  for (const { name, path } of files) read.push(await readWaveformFile(path, name));
  const traces = read.flatMap((file) => file.traces);
  const loaded = await loadSensor({ ...ALL_TIME, sources: [], given: traces, responses: [] });
  const found = byEarthquake(loaded.traces).map((set) => pickWithDoubts(set));
  return {
    picks: found.flatMap(({ picks }) => picks),
    ids: traces.map(({ id }) => id),
    warnings: [...read, ...found].flatMap(({ warnings }) => warnings),
  };
}

export async function pickSensors(input: {
  requests: SensorRequest[];
  expected?: Expected;
}): Promise<Picked> {
  const loaded = await Promise.all(input.requests.map(loadSensor));
  const found = pickWithDoubts(
    loaded.flatMap(({ traces }) => traces),
    input.expected,
  );
  return { ...found, warnings: [...loaded, found].flatMap(({ warnings }) => warnings) };
}

/** On the vertical, or on any channel of a sensor that has none. */
export async function triggerSensor(input: {
  request: SensorRequest;
  settings: TriggerSettings;
}): Promise<Trigger[]> {
  const { traces } = await loadSensor(input.request);
  const watched = traces.find(isVertical) ?? traces.at(0);
  return traces
    .filter(
      ({ id, samplingRateHz }) => id === watched?.id && samplingRateHz > 2 * input.settings.lowHz,
    )
    .flatMap((trace) =>
      findTriggers(trace, input.settings).filter(
        ({ onUs }) => !pickFault({ channel: trace.id, timeUs: onUs }, [trace]),
      ),
    );
}

export async function despike(input: { source: RecordSource; factor: number }): Promise<Mend[]> {
  const { traces } = await readStored(input.source);
  return traces.flatMap((trace) => findMends(trace, input.factor));
}

/** Single precision is more than a screen shows, and half the bytes. */
function narrowed<Shown extends Trace>(trace: Shown): Shown {
  const { samples } = trace;
  return samples instanceof Float64Array ? { ...trace, samples: new Float32Array(samples) } : trace;
}
