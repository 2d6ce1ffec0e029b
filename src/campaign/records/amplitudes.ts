import { z } from 'zod';
import { chunked } from '#core/lists';
import { InputError, valueOrThrow, type Problem } from '#core/problem';
import { readingSchema, type Reading } from '#core/reading';
import { SpanIndex } from '#core/span-index';
import { text } from '#core/text';
import { addSeconds } from '#core/time';
import { sensorId } from '#core/trace';
import type { Campaign } from '#store/campaign';
import { events, preferredOrigins, type OriginRecord } from '../collections';
import { defineCommand, type Context } from '../command';
import { eventsWithMeasuredAmplitudes, readingsOf } from '../events';
import { guardInputs, refreshEach, type ResultKind } from '../result-kind';
import { keptOrigins } from '../status';
import type { StoredReading } from '../stored-reading';
import { recordTasks } from '../task-areas';
import {
  amplitudeWindows,
  isLasting,
  measureWindows,
  NEXT_EVENT_S,
  type Timetable,
} from './amplitude-windows';
import { actions, problems } from './messages';
import { isSamePick } from './method/same-pick';
import { predictor } from './overview';
import { putPicks } from './picks';
import { recordingStamp } from './request-stamps';
import { RecordShelf } from './shelf';
import { requestOf, stretchSchema } from './viewing';

/** So many events are saved at a time, which bounds the memory and keeps what a stop leaves done. */
const EVENTS_PER_ACTION = 100;

type Measured = { stationCount: number; refusals: Problem[] };

/** Measures and stores the amplitudes of located events, in one action. */
async function measureEvents(
  { campaign, pool, signal }: Context,
  eventIds: readonly string[],
): Promise<Measured[]> {
  const shelf = campaign.derived(shelfOf);
  const timetableOf = (eventId: string): Timetable[] => {
    const predict = predictor(campaign, eventId);
    return predict ? [{ readings: readingsOf(campaign, eventId), predict }] : [];
  };
  const sensors = eventIds.map((id) =>
    shelf
      .sensorsOf(id)
      .filter(({ request }) => !request.sources.some(({ record }) => record.isStale)),
  );
  const windows = eventIds.map((id, at) => {
    const [own] = timetableOf(id);
    if (!own) throw new InputError(problems.notLocated);
    const { timeUs } = campaign.get(preferredOrigins, id);
    const later = campaign
      .derived(originsByTime)
      .overlapping(timeUs + 1, addSeconds(timeUs, NEXT_EVENT_S));
    return amplitudeWindows(
      sensors[at],
      own,
      later.flatMap(({ eventId }) => timetableOf(eventId)),
    );
  });
  const guards = eventIds.map((id) => guardInputs(() => sensorStamps(campaign, id)));
  const outcomes = await measureWindows(pool, windows, { signal });
  return campaign.change(actions.measure, (edit) => {
    // One event of many that was deleted meanwhile does not stop the rest.
    const isWanted = eventIds.map((id) => eventIds.length === 1 || campaign.has(events, id));
    guards.forEach((requireUnchanged, at) => isWanted[at] && requireUnchanged());
    const now = campaign.derived(shelfOf);
    return eventIds.flatMap((eventId, at) => {
      if (!isWanted[at]) return [];
      const picks = outcomes[at].flatMap(({ value }) => value ?? []);
      // A channel that is now refused must not keep what it gave before.
      const tried = new Set(sensors[at].map(({ sensor }) => sensor));
      const isOutworn = ({ phase, source, channel, isStale }: Reading): boolean =>
        phase === 'amplitude' &&
        source === 'automatic' &&
        (!!isStale ||
          (tried.has(sensorId(channel ?? '')) && !picks.some((one) => one.channel === channel)));
      putPicks(edit, eventId, picks, { shelf: now, isDropped: isOutworn });
      return {
        stationCount: new Set(picks.map(({ station }) => station)).size,
        refusals: outcomes[at].flatMap(({ problem }) => problem ?? []),
      };
    });
  });
}

async function measureAll(context: Context, eventId: string): Promise<Measured> {
  return (await measureEvents(context, [eventId]))[0];
}

/** Measures any number of events, leaving out those that have no origin or no records. */
export async function measureMagnitudes(
  context: Context,
  eventIds: readonly string[],
): Promise<{ measuredCount: number; unmeasuredCount: number; refusals: Problem[] }> {
  const { campaign, report } = context;
  const refusals = new Map<string, Problem>();
  let [measuredCount, unmeasuredCount] = [0, 0];
  for (const [at, some] of chunked(eventIds, EVENTS_PER_ACTION).entries()) {
    report({ fraction: (at * EVENTS_PER_ACTION) / eventIds.length, label: actions.measure });
    const shelf = campaign.derived(shelfOf);
    const able = some.filter((id) => predictor(campaign, id) && shelf.recordsOf(id).length > 0);
    for (const one of await measureEvents(context, able)) {
      if (one.stationCount > 0) measuredCount++;
      else unmeasuredCount++;
      for (const found of one.refusals.filter(isLasting)) refusals.set(found.text.en, found);
    }
  }
  return { measuredCount, unmeasuredCount, refusals: [...refusals.values()] };
}

function originsByTime(campaign: Campaign): SpanIndex<OriginRecord> {
  return new SpanIndex(keptOrigins(campaign), ({ timeUs }) => [timeUs, timeUs]);
}

function shelfOf(campaign: Campaign): RecordShelf {
  return new RecordShelf(campaign);
}

function sensorStamps(campaign: Campaign, eventId: string): string[] {
  return campaign
    .derived(shelfOf)
    .sensorsOf(eventId)
    .map(({ request }) => recordingStamp(request));
}

/** The same swing, through the record and the response as they are now. */
async function measureAgain(
  { campaign, pool, signal }: Context,
  eventId: string,
  old: StoredReading,
): Promise<void> {
  const { channel = '', timeUs, amplitude } = old;
  const sensor = new RecordShelf(campaign)
    .sensorsOf(eventId)
    .find((one) => one.sensor === sensorId(channel));
  if (!sensor) throw new InputError(problems.amplitudeUnmeasurable(channel));
  const requireUnchanged = guardInputs(() => sensorStamps(campaign, eventId));
  const [fromUs, toUs] = [-1, 1].map((sign) =>
    addSeconds(timeUs, sign * (amplitude?.periodS ?? 1)),
  );
  const asked = { request: sensor.request, channel, fromUs, toUs, unit: 'nm' } as const;
  const [outcome] = await pool.run(recordTasks, 'measureAmplitudes', asked, { signal });
  const found = valueOrThrow(outcome);
  const pick = { ...readingSchema.parse(old), timeUs: found.timeUs, amplitude: found.amplitude };
  campaign.change(actions.measure, (edit) => {
    requireUnchanged();
    putPicks(edit, eventId, [pick], { isDropped: (one) => isSamePick(one, old) });
  });
}

export const amplitudeResults: ResultKind = {
  id: 'amplitudes',
  title: text('Events with amplitudes and ML', 'Eventos con amplitudes y ML'),
  staleIds: (campaign) =>
    eventsWithMeasuredAmplitudes(campaign).filter(
      (id) => campaign.get(events, id).staleAmplitudeCount,
    ),
  refresh: (context, ids) =>
    refreshEach(ids, async (eventId) => {
      // Their tracings come first, and a later pass returns to these.
      if (new RecordShelf(context.campaign).recordsOf(eventId).some(({ isStale }) => isStale))
        return;
      const stale = readingsOf(context.campaign, eventId).filter(
        (one) => one.isStale && !one.isExcluded,
      );
      if (stale.some(({ source }) => source === 'automatic')) await measureAll(context, eventId);
      for (const one of stale)
        if (one.source !== 'automatic') await measureAgain(context, eventId, one);
    }),
};

export const amplitudeCommands = {
  /** The largest swing of one channel between two times, as a reading. Stores nothing. */
  'picks.measure': defineCommand({
    summary: 'Measure the largest swing of a channel between two times, and store nothing',
    input: z.object({
      stretch: stretchSchema,
      channel: z.string(),
      fromUs: z.number().int(),
      toUs: z.number().int(),
      unit: z.enum(['nm', 'counts']),
    }),
    async run({ stretch, ...rest }, { campaign, pool, signal }) {
      const asked = { request: requestOf(campaign, stretch), ...rest };
      const [outcome] = await pool.run(recordTasks, 'measureAmplitudes', asked, { signal });
      return valueOrThrow(outcome);
    },
  }),

  /** Wood-Anderson amplitudes at every station, for ML. Those that a person read are kept. */
  'picks.measureAll': defineCommand({
    summary: "Measure an event's Wood-Anderson amplitudes at every station, for ML",
    input: z.object({ eventId: z.string() }),
    run: ({ eventId }, context) => measureAll(context, eventId),
  }),
};
