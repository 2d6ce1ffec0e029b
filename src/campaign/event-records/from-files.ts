import { z } from 'zod';
import { groupBy } from '#core/lists';
import { attemptAsync, InputError, type Outcome, type Problem } from '#core/problem';
import type { Response } from '#core/response';
import { cutTrace } from '#core/signal/cut';
import { indexEach } from '#core/span-index';
import { Network } from '#core/station';
import { codesOf, headerOf, sensorId, traceEndUs, type Trace } from '#core/trace';
import { readAnyEvents, readAnyPicks, readAnyStations } from '#formats/any-file';
import { readResponses } from '#formats/response/read';
import { joinEvents } from '#formats/table/kinds/events';
import { loadSource } from '#formats/text/load-source';
import { readChoicesSchema } from '#formats/text/options';
import { readWaveformFile } from '#formats/waveform/archive';
import type { Inbox } from '../inbox';
import type { StoredRecord } from './load-record';
import { problems } from './messages';
import type { Arrivals } from './method/arrivals';
import { planRecords, type Rejection, type Span } from './method/plan';

/** Inbox tokens of what a measurement on waveforms starts from. */
export const recordFilesSchema = z.object({
  waveforms: z.array(z.string()).min(1),
  events: z.string(),
  picks: z.string(),
  stations: z.string().optional(),
  choices: readChoicesSchema.default({}),
});

type PlannedFiles = Readonly<{
  records: StoredRecord[];
  rejections: Rejection[];
  warnings: Problem[];
}>;

/** All files are held at once. A campaign reads by window, and has no such limit. */
const MAX_TOTAL_BYTES = 2e9;

/** A file that cannot be read is a warning, unless none can. */
export async function loadTraces(
  inbox: Inbox,
  tokens: readonly string[],
  warnings: Problem[],
): Promise<Trace[]> {
  const files = tokens.map((token) => inbox.get(token));
  if (files.reduce((total, { sizeBytes }) => total + sizeBytes, 0) > MAX_TOTAL_BYTES)
    throw new InputError(problems.tooManyBytes(MAX_TOTAL_BYTES / 1e9));
  const traces: Trace[][] = [];
  const unread: Problem[] = [];
  for (const { path, name } of files) {
    const { value, problem } = await attemptAsync(() => readWaveformFile(path, name));
    if (problem) unread.push(problem);
    else traces.push(value.traces);
    warnings.push(...(value?.warnings ?? []));
  }
  if (traces.length === 0) throw new InputError(unread[0]);
  warnings.push(...unread);
  return traces.flat();
}

export async function loadResponses(
  inbox: Inbox,
  tokens: readonly string[],
  warnings: Problem[],
): Promise<Response[]> {
  const responses: Response[][] = [];
  for (const token of tokens) {
    const found = readResponses(await loadSource(inbox.get(token)));
    responses.push(found.responses);
    warnings.push(...found.warnings);
  }
  return responses.flat();
}

/** Finds the responses of a record's station, so that a worker is sent only those. */
function responsesByStation(responses: readonly Response[]): (sensor: string) => Response[] {
  const stationOf = (id: string | null): string => codesOf(id ?? '').station.toUpperCase();
  const byStation = groupBy(responses, ({ id }) => stationOf(id));
  return (sensor) => byStation.get(stationOf(sensor)) ?? [];
}

/** Each event at each sensor, as a campaign plans it for `loadRecord`. For a terminal: it reads here. */
export async function planRecordFiles(
  inbox: Inbox,
  tokens: z.infer<typeof recordFilesSchema> & { responses?: string[] },
  spanOf: (arrivals: Arrivals) => Span,
): Promise<PlannedFiles> {
  const warnings: Problem[] = [];
  const options = { ...tokens.choices, warn: (found: Problem) => void warnings.push(found) };
  const source = (token: string): ReturnType<typeof loadSource> => loadSource(inbox.get(token));
  const stations = tokens.stations
    ? await readAnyStations(await source(tokens.stations), options)
    : [];
  const events = joinEvents(
    await readAnyEvents(await source(tokens.events), options),
    await readAnyPicks(await source(tokens.picks), options),
  );
  const traces = await loadTraces(inbox, tokens.waveforms, warnings);
  const { plans, rejections } = planRecords(events, traces.map(headerOf), new Network(stations));

  const unlocated = events.filter(({ origin }) => !origin).map(({ id }) => problems.noOrigin(id));
  if (plans.length === 0) {
    const [rejected] = rejections;
    const found = rejected
      ? problems.about(rejected.event, rejected.id, rejected.problem)
      : unlocated[0];
    throw new InputError(found ?? problems.noRecords);
  }
  const matched = new Set([
    ...plans.map(({ sensor }) => sensor),
    ...rejections.map(({ id }) => id),
  ]);
  const unmatched = [...new Set(traces.map(({ id }) => sensorId(id)))].filter(
    (id) => !matched.has(id),
  );
  warnings.push(...unlocated, ...unmatched.map(problems.noEvent));

  const responsesOf = responsesByStation(
    await loadResponses(inbox, tokens.responses ?? [], warnings),
  );
  const byChannel = indexEach(
    groupBy(traces, ({ id }) => id),
    (trace) => [trace.startUs, traceEndUs(trace)],
  );
  const records = plans.map((plan) => {
    const { fromUs, toUs } = spanOf(plan.arrivals);
    const given = plan.channelIds
      .flatMap((id) => byChannel.get(id)?.overlapping(fromUs, toUs) ?? [])
      .flatMap((trace) => cutTrace(trace, fromUs, toUs) ?? [])
      // A view would take its whole buffer along to the worker.
      .map((piece) => ({ ...piece, samples: piece.samples.slice() }));
    return {
      plan,
      request: { fromUs, toUs, sources: [], given, responses: responsesOf(plan.sensor) },
    };
  });
  return { records, rejections, warnings };
}

/** Each outcome with its record's names, as a result or a rejection. */
export function fileResults<Result>(
  { records, rejections, warnings }: PlannedFiles,
  outcomes: readonly Outcome<Result>[],
) {
  const refused = [...rejections];
  const results = outcomes.flatMap(({ value, problem }, index) => {
    const { event, station, sensor, arrivals, isPaper } = records[index].plan;
    if (!problem) return [{ event, station, sensor, arrivals, isPaper, ...value }];
    refused.push({ event, station, id: sensor, problem });
    return [];
  });
  return { results, rejections: refused, warnings };
}
