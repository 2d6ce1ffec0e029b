import { z } from 'zod';
import { InputError, valueOrThrow, type Problem } from '#core/problem';
import { readingSchema, type Reading } from '#core/reading';
import { foldCode } from '#core/station';
import { text } from '#core/text';
import { addSeconds, secondsBetween } from '#core/time';
import { sensorId } from '#core/trace';
import type { Campaign } from '#store/campaign';
import { events } from '../collections';
import { defineCommand, type Context } from '../command';
import { bestPicks } from '../event-records/method/arrivals';
import { eventsWithMeasuredAmplitudes, readingsOf } from '../events';
import { guardInputs, refreshEach, type ResultKind } from '../result-kind';
import type { StoredReading } from '../stored-reading';
import { recordTasks } from '../task-areas';
import type { AmplitudeRequest } from './measure-amplitude';
import { actions, problems } from './messages';
import { isSamePick } from './method/same-pick';
import { predictor } from './overview';
import { putPicks } from './picks';
import { recordingStamp } from './request-stamps';
import { RecordShelf } from './shelf';
import { requestOf, stretchSchema } from './viewing';

/** The largest swing is sought until this long after S, or as long again as S−P if that is more. */
const AFTER_S_S = 10;
const BEFORE_P_S = 0.2;

async function measureAll(
  { campaign, pool, signal }: Context,
  eventId: string,
): Promise<{ stationCount: number; refusals: Problem[] }> {
  const predict = predictor(campaign, eventId);
  if (!predict) throw new InputError(problems.notLocated);
  const readings = readingsOf(campaign, eventId);
  const sensors = new RecordShelf(campaign)
    .sensorsOf(eventId)
    .filter(({ request }) => !request.sources.some(({ record }) => record.isStale));
  const requireUnchanged = guardInputs(() => sensorStamps(campaign, eventId));
  const inputs = sensors.flatMap((sensor): AmplitudeRequest[] => {
    const { station, request } = sensor;
    const [pUs, sUs] = (['P', 'S'] as const).map((wave) => predict(station, wave));
    if (pUs === null || sUs === null) return [];
    const picked = bestPicks(
      readings.filter((one) => foldCode(one.station) === foldCode(station)),
    ).p;
    const fromUs = addSeconds(picked?.timeUs ?? pUs, -BEFORE_P_S);
    const lagS = secondsBetween(pUs, sUs);
    const toUs = addSeconds(fromUs, lagS + Math.max(AFTER_S_S, lagS));
    return [{ request, fromUs, toUs, sUs, unit: 'nm', noiseToUs: addSeconds(fromUs, -1) }];
  });
  const outcomes = (await pool.map(recordTasks, 'measureAmplitudes', inputs, { signal })).flat();
  const picks = outcomes.flatMap(({ value }) =>
    value
      ? [
          {
            ...value,
            source: 'automatic' as const,
            ...(value.source === 'paper' && { isPaper: true }),
          },
        ]
      : [],
  );
  campaign.change(actions.measure, (edit) => {
    requireUnchanged();
    // A channel that is now refused must not keep what it gave before.
    const tried = new Set(sensors.map(({ sensor }) => sensor));
    const isOutworn = ({ phase, source, channel, isStale }: Reading): boolean =>
      phase === 'amplitude' &&
      source === 'automatic' &&
      (!!isStale ||
        (tried.has(sensorId(channel ?? '')) && !picks.some((one) => one.channel === channel)));
    putPicks(edit, eventId, picks, { isDropped: isOutworn });
  });
  return {
    stationCount: new Set(picks.map(({ station }) => station)).size,
    refusals: outcomes.flatMap(({ problem }) => problem ?? []),
  };
}

function sensorStamps(campaign: Campaign, eventId: string): string[] {
  return new RecordShelf(campaign).sensorsOf(eventId).map(({ request }) => recordingStamp(request));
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
