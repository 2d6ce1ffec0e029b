import { loadSensor, type SensorRequest } from '#campaign/records/load-sensor';
import type { Wave } from '#campaign/travel-time/method/medium';
import { groupBy } from '#core/lists';
import { attemptAsync, type Problem } from '#core/problem';
import { sensorId } from '#core/trace';
import { loadSource } from '#formats/text/load-source';
import type { Written } from '#formats/text/source';
import type { TaskContext } from '#jobs/task-context';
import { readDifferences } from './formats/read';
import { writeHypoddFile, type HypoddFile } from './formats/write';
import type { DifferenceFile } from './method/differences';
import {
  gatherDifferences,
  relocate,
  type Relocation,
  type RelocationInput,
} from './method/relocate';
import type { RelocationSettings } from './method/settings';
import { Survey, type SurveyInput } from './method/survey';
import { correlateStation, overlayOf, type Overlay } from './method/waveforms/correlate';
import { nearPairs, onsetsAt, type EventPair, type Onsets } from './method/waveforms/onsets';
import type { Recording } from './method/waveforms/snippets';

export type FileOnDisk = Readonly<{ name: string; path: string; sizeBytes: number }>;
export type RelocationRequest = Omit<RelocationInput, 'files'> &
  Readonly<{ files: readonly FileOnDisk[] }>;
/** An event at a station, with a request for each sensor there. */
export type RecordingRequest = Onsets & Readonly<{ requests: readonly SensorRequest[] }>;

type AtStation = Readonly<{ items: readonly RecordingRequest[]; settings: RelocationSettings }>;

async function withFiles(
  request: RelocationRequest,
): Promise<{ input: RelocationInput; warnings: Problem[] }> {
  const files: DifferenceFile[] = [];
  const warnings: Problem[] = [];
  for (const file of request.files) {
    const read = readDifferences(await loadSource(file));
    files.push(read.found);
    warnings.push(...read.warnings);
  }
  return { input: { ...request, files }, warnings };
}

export async function solve(
  request: RelocationRequest,
  { report }: TaskContext,
): Promise<Relocation> {
  const { input, warnings } = await withFiles(request);
  const found = relocate(input, report);
  return { ...found, warnings: [...found.warnings, ...warnings] };
}

export async function writeForHypodd(
  request: RelocationRequest & { wanted: readonly HypoddFile[] },
): Promise<Written[]> {
  const { input } = await withFiles(request);
  const survey = new Survey(input);
  const { lists } = gatherDifferences(survey, input);
  const named = { events: survey.events, codes: survey.names.codes };
  return request.wanted.map((file) => writeHypoddFile(file, lists, named));
}

export async function describeFile(file: FileOnDisk) {
  const { found, warnings } = readDifferences(await loadSource(file));
  const { kind, pairs, phase, labels } = found;
  return { kind, pairs: pairs.length, times: phase.length, events: labels.length, warnings };
}

/** The pairs to try, and the onsets at each of the `recorded` stations that is in the list. */
export function planCorrelation(
  input: SurveyInput & { settings: RelocationSettings; recorded: readonly string[] },
) {
  const survey = new Survey(input);
  const stations = input.recorded.flatMap((code) => {
    const station = survey.names.find(code);
    return station < 0 ? [] : { code, station, onsets: onsetsAt(survey, station) };
  });
  return { pairs: nearPairs(survey, input.settings), stations };
}

/** `faults` are those of the windows that were left out. */
export async function correlate({ items, settings, pairs }: AtStation & { pairs: EventPair[] }) {
  const faults: Problem[] = [];
  const warn = (fault: Problem): unknown => faults.push(fault);
  return { found: correlateStation(await bySensor(items, warn), pairs, settings, warn), faults };
}

export async function overlay(input: AtStation & { wave: Wave }): Promise<Overlay | null> {
  const sensors = await bySensor(input.items, () => {});
  const [fullest] = sensors.sort((one, other) => other.length - one.length);
  return fullest ? overlayOf(fullest, input.wave, input.settings) : null;
}

async function bySensor(
  items: readonly RecordingRequest[],
  warn: (fault: Problem) => void,
): Promise<Recording[][]> {
  const recordings: Recording[] = [];
  for (const { requests, ...onsets } of items) {
    for (const request of requests) {
      const { value, problem } = await attemptAsync(() => loadSensor(request));
      if (problem) warn(problem);
      else if (value.traces.length > 0) recordings.push({ ...onsets, traces: value.traces });
    }
  }
  // A tracing and a digital record may have one name, and are yet two instruments.
  const nameOf = ({ traces: [{ id, details }] }: Recording): string =>
    `${sensorId(id)} ${!!details?.paper}`;
  return [...groupBy(recordings, nameOf).values()];
}
