import { z } from 'zod';
import { defineCommand, FileResult } from '#campaign/command';
import { readingsOf } from '#campaign/events';
import { listEvents } from '#campaign/location/event-list';
import { processingSchema } from '#campaign/records/method/processing';
import { isVertical } from '#campaign/records/method/picking/motion';
import { RecordShelf, spanOf } from '#campaign/records/shelf';
import { isKept } from '#campaign/status';
import { chunked, groupBy } from '#core/lists';
import { ALL_TIME } from '#core/paper';
import { InputError } from '#core/problem';
import { spansWithin, widened } from '#core/spans';
import { sensorId } from '#core/trace';
import { pack } from '#formats/waveform/packet';
import { digest } from '#store/stamps';
import { HOUR_US, hoursOf } from './archive';
import { onlyChannels } from './load-traces';
import { problems } from './method/messages';
import { detectionTasks } from './task-areas';

const MOST_CHANNEL_HOURS = 500;
const MOST_STEPS = 200_000;
/** With more events than this in view, their picks would hide the traces. */
const MOST_PICKED_EVENTS = 300;
/** Picks come this long after their origin at most. */
const LONGEST_TRAVEL_S = 120;

const spanSchema = z.object({ fromUs: z.number().int(), toUs: z.number().int() });

export const viewingCommands = {
  /** The vertical comes first among the channels. `stamp` changes whenever the samples would. */
  'continuous.sensors': defineCommand({
    summary: 'List the sensors, each with its channels and the times that it has records of',
    input: z.object({}),
    run(_, { campaign }) {
      const { records } = new RecordShelf(campaign);
      const sensors = [...groupBy(records, ({ channels }) => sensorId(channels[0].id))].map(
        ([sensor, own]) => {
          const channels = [
            ...new Map(own.flatMap((one) => one.channels).map((one) => [one.id, one])).values(),
          ];
          const rank = (one: (typeof channels)[number]): number =>
            isVertical(one) ? 0 : /[N1]$/.test(one.id) ? 1 : 2;
          return {
            sensor,
            station: own[0].station,
            channels: channels.sort((one, other) => rank(one) - rank(other)).map(({ id }) => id),
            spans: spansWithin(
              own.map((one) => widened(spanOf(one), 1 / one.channels[0].samplingRateHz)),
              ALL_TIME,
            ),
            stamp: digest(own),
          };
        },
      );
      return sensors.sort((one, other) => one.station.localeCompare(other.station));
    },
  }),

  /** A packet of one `Outlined`, whose traces hold the least and greatest sample of each step. */
  'continuous.outline': defineCommand({
    summary: 'Give channels thinned for drawing, as a binary packet for the window',
    input: spanSchema.extend({
      channels: z.array(z.string()),
      steps: z.number().int().min(1).max(MOST_STEPS),
      filter: processingSchema.shape.filter,
    }),
    async run({ channels, steps, filter, ...span }, { campaign, pool, signal }) {
      const lengthUs = span.toUs - span.fromUs;
      if (Math.max(1, channels.length) * lengthUs > MOST_CHANNEL_HOURS * HOUR_US)
        throw new InputError(problems.tooLongToShow(MOST_CHANNEL_HOURS));
      const shelf = new RecordShelf(campaign);
      const stretches =
        lengthUs <= HOUR_US ? [span] : hoursOf([span]).flatMap((hour) => spansWithin([hour], span));
      const inputs = stretches.flatMap((own) =>
        shelf
          .sensorsWithin(own)
          .map(({ request }) =>
            onlyChannels({ ...request, responses: [] }, (id) => channels.includes(id)),
          )
          .filter(({ sources }) => sources.length > 0)
          .map((request) => ({ request, span: own, filter, stepUs: lengthUs / steps })),
      );
      // One task a thread, or each stretch would wait for an hour of a search that is running.
      const shares = chunked(inputs, Math.max(1, Math.ceil(inputs.length / pool.threads)));
      const parts = (await pool.map(detectionTasks, 'outlineStretches', shares, { signal })).flat();
      const said = new Map(parts.flatMap((part) => part.problems).map((one) => [one.text.en, one]));
      const whole = { traces: parts.flatMap(({ traces }) => traces), problems: [...said.values()] };
      return new FileResult(pack(whole), 'application/octet-stream');
    },
  }),

  'continuous.eventTimes': defineCommand({
    summary: 'List the times of the events that are not rejected',
    input: z.object({}),
    run: (_, { campaign }) =>
      listEvents(campaign)
        .filter(isKept)
        .flatMap(({ timeUs }) => timeUs ?? []),
  }),

  'continuous.marks': defineCommand({
    summary: 'List the events of a span of time, with their P and S if they are few',
    input: spanSchema,
    run({ fromUs, toUs }, { campaign }) {
      const near = listEvents(campaign)
        .filter(isKept)
        .filter(
          ({ timeUs }) =>
            timeUs !== null && timeUs >= fromUs - LONGEST_TRAVEL_S * 1e6 && timeUs <= toUs,
        );
      return near.map(({ id, timeUs, magnitude }) => ({
        ...{ id, timeUs: timeUs!, magnitude },
        picks: (near.length > MOST_PICKED_EVENTS ? [] : readingsOf(campaign, id))
          .filter(({ phase }) => phase === 'P' || phase === 'S')
          .map(({ station, phase, timeUs: atUs }) => ({ station, phase, timeUs: atUs })),
      }));
    },
  }),
};
