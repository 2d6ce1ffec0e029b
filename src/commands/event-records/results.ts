import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import type { Campaign } from '#campaign/campaign';
import type { Collection } from '#campaign/collection';
import type { EventResults } from '#campaign/event-results';
import { records } from '#campaign/waveforms';
import { chunked, groupBy } from '#core/lists';
import { InputError, type Outcome, type Problem } from '#core/problem';
import type { TimeUs } from '#core/time';
import { sensorId } from '#core/trace';
import { PROGRAM_VERSION } from '#core/version';
import type { StoredRecord } from '#jobs/load-record';
import type { Arrivals } from '#methods/event-record/arrivals';
import type { Span } from '#methods/event-record/plan';
import type { Context } from '../command';
import { problems } from './messages';
import { RecordedEvents, type PlannedEvent, type RecordedEvent } from './recorded';

type AnyResults = EventResults<unknown, unknown>;

/** A recorded event with what a method has stored for it, if anything. */
export type Standing<Results> = RecordedEvent &
  Readonly<{ results: Results | null; isStale: boolean }>;

/** One line of a workspace's list. `summary` is null until the record gives a result. */
export type RecordRow<Summary> = Readonly<{
  eventId: string;
  station: string;
  sensor: string;
  timeUs: TimeUs;
  isPaper: boolean;
  state: 'new' | 'stale' | 'current';
  summary: Summary | null;
}>;

/** A channel, band or sensor that gave nothing, or less than was asked. */
export type LeftOutRow = Readonly<{ eventId: string; id: string; part: string; problem: Problem }>;

export const recordKeySchema = z.object({ eventId: z.string(), sensor: z.string() });

/** With no events named, those that are new or stale. */
export const measureInputSchema = z.object({ eventIds: z.array(z.string()).optional() });

const RECORDS_PER_BATCH = 10;
/** What the page is sent of one record, as JSON. */
const MAX_SHOWN_SAMPLES = 1_500_000;

/** Results are stale once their inputs or settings change, or if they took no account of a record or its sheet. */
export function standings<Results extends AnyResults>(
  campaign: Campaign,
  collection: Collection<Results>,
  settings: Results['settings'],
  recorded = new RecordedEvents(campaign),
): Standing<Results>[] {
  const hasChanged = campaign.staleness();
  return recorded.events.map((event) => {
    const results = campaign.find(collection, event.id) ?? null;
    const isStale =
      results !== null &&
      (hasChanged(results.inputs) ||
        !isDeepStrictEqual(results.settings, settings) ||
        event.records
          .flatMap(({ id, inputs = {} }) => [`${records.name}/${id}`, ...Object.keys(inputs)])
          .some((key) => !(key in results.inputs)));
    return { ...event, results: results && withKinds(results, event), isStale };
  });
}

/** Results that an older campaign stored do not say which of them come from paper. */
function withKinds<Results extends AnyResults>(results: Results, event: RecordedEvent): Results {
  const traced = event.records.filter(({ kind }) => kind === 'paper');
  if (traced.length === 0) return results;
  const sensors = new Set(traced.map(({ channels }) => sensorId(channels[0].id)));
  const labelled = results.records.map((one) => ({ isPaper: sensors.has(one.sensor), ...one }));
  return { ...results, records: labelled };
}

export function recordRows<Results extends AnyResults, Summary>(
  events: readonly Standing<Results>[],
  summarise: (record: Results['records'][number], event: Standing<Results>) => Summary | null,
): RecordRow<Summary>[] {
  return events.flatMap((event) =>
    [...groupBy(event.records, ({ channels }) => sensorId(channels[0].id))].map(
      ([sensor, [{ station, kind }]]) => {
        const record = event.results?.records.find((each) => each.sensor === sensor);
        return {
          eventId: event.id,
          station,
          sensor,
          timeUs: event.origin.timeUs,
          isPaper: kind === 'paper',
          state: !event.results ? 'new' : event.isStale ? 'stale' : 'current',
          summary: record ? summarise(record, event) : null,
        };
      },
    ),
  );
}

export function rejectedRows({ id: eventId, results }: Standing<AnyResults>): LeftOutRow[] {
  return (results?.rejections ?? []).map(({ id, problem }) => ({ eventId, id, part: '', problem }));
}

export function dueEvents<Event extends Standing<unknown>>(
  events: readonly Event[],
  eventIds?: readonly string[],
): Event[] {
  const wanted = new Set(eventIds);
  return events.filter(({ id, results, isStale }) =>
    eventIds ? wanted.has(id) : !results || isStale,
  );
}

/** Measures planned events in batches, and gives what is to be stored for each. */
export async function measurePlanned<Settings, Result>(
  planned: readonly PlannedEvent[],
  settings: Settings,
  measure: (batches: StoredRecord[][]) => Promise<Outcome<Result>[][]>,
): Promise<EventResults<Settings, Result>[]> {
  const outcomes = (
    await measure(
      chunked(
        planned.flatMap(({ items }) => items),
        RECORDS_PER_BATCH,
      ),
    )
  ).flat();
  let next = 0;
  return planned.map(({ id, items, inputs, rejections }) => {
    const results: EventResults<Settings, Result> = {
      id,
      settings,
      programVersion: PROGRAM_VERSION,
      inputs,
      records: [],
      rejections: rejections.map(({ event: _, ...rejection }) => rejection),
    };
    for (const { station, sensor, arrivals, path, isPaper } of items.map(({ plan }) => plan)) {
      const { value, problem } = outcomes[next++];
      if (problem) results.rejections.push({ station, id: sensor, problem });
      else results.records.push({ station, sensor, arrivals, path, isPaper, ...value });
    }
    return results;
  });
}

/** One record with its samples as plain lists, so that the page can measure it as the user drags. */
export async function openRecord(
  { campaign, pool, signal }: Context,
  { eventId, sensor }: z.infer<typeof recordKeySchema>,
  spanFor: (arrivals: Arrivals) => Span,
) {
  const recorded = new RecordedEvents(campaign);
  const event = recorded.find(eventId);
  const { items = [], rejections = [] } = event ? recorded.plan(event, spanFor) : {};
  const item = items.find(({ plan }) => plan.sensor === sensor);
  if (!item)
    throw new InputError(
      rejections.find(({ id }) => id === sensor)?.problem ?? problems.recordGone,
    );
  const { traces } = await pool.run('waveforms', 'loadSensor', item.request, { signal });
  if (traces.reduce((total, { samples }) => total + samples.length, 0) > MAX_SHOWN_SAMPLES)
    throw new InputError(problems.tooLongToShow(MAX_SHOWN_SAMPLES));
  return {
    ...item.plan,
    traces: traces.map(({ response: _, samples, ...trace }) => ({
      ...trace,
      samples: Array.from(samples),
    })),
    responses: item.request.responses,
  };
}

export type OpenedRecord = Awaited<ReturnType<typeof openRecord>>;
