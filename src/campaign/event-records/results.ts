import { z } from 'zod';
import { groupBy } from '#core/lists';
import { InputError, type Problem } from '#core/problem';
import type { TimeUs } from '#core/time';
import { sensorId } from '#core/trace';
import type { Context } from '../command';
import { waveformTasks } from '../task-areas';
import { refuseIfLost } from './load-record';
import type { AnyResults, Standing } from './measurement';
import { problems } from './messages';
import type { Arrivals } from './method/arrivals';
import type { Span } from './method/plan';
import { recordedEventsOf } from './recorded';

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

/** What the page is sent of one record, as JSON. */
const MAX_SHOWN_SAMPLES = 1_500_000;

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

/** One record with its samples as plain lists, so that the page can measure it as the user drags. */
export async function openRecord(
  { campaign, pool, signal }: Context,
  { eventId, sensor }: z.infer<typeof recordKeySchema>,
  spanFor: (arrivals: Arrivals) => Span,
) {
  const recorded = recordedEventsOf(campaign);
  const event = recorded.find(eventId);
  const { items = [], rejections = [] } = event ? recorded.plan(event, spanFor) : {};
  const item = items.find(({ plan }) => plan.sensor === sensor);
  if (!item)
    throw new InputError(
      rejections.find(({ id }) => id === sensor)?.problem ?? problems.recordGone,
    );
  const { traces } = await pool
    .run(waveformTasks, 'loadSensor', item.request, { signal })
    .catch((error: unknown) => {
      if (error instanceof InputError) refuseIfLost(error.problem, item.request);
      throw error;
    });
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
