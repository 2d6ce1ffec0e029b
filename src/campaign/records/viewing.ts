import { z } from 'zod';
import { InputError } from '#core/problem';
import { sum } from '#core/statistics';
import { formatIso, secondsBetween } from '#core/time';
import type { Campaign } from '#store/campaign';
import { defineCommand, FileResult, type Context } from '../command';
import { recordTasks } from '../task-areas';
import { records } from './collections';
import type { SensorRequest } from './load-sensor';
import { problems } from './messages';
import { processingSchema } from './method/processing';
import { sensorOf, spanOf } from './shelf';
import type { ViewRequest } from './show-sensors';

/** A day of three components at 200 Hz, and a little more. */
export const MOST_SAMPLES = 60_000_000;
const MOST_CSV_SAMPLES = 2_000_000;
const MEDIA_TYPES = {
  mseed: 'application/vnd.fdsn.mseed',
  sac: 'application/octet-stream',
  csv: 'text/csv',
};

/** Some records of one sensor, and the stretch of UTC that is wanted of them. */
export const stretchSchema = z.object({
  recordIds: z.array(z.string()).min(1),
  fromUs: z.number().int(),
  toUs: z.number().int(),
  /** Rotates to radial and transverse. */
  backAzimuthDeg: z.number().nullable().default(null),
});
export type Stretch = z.infer<typeof stretchSchema>;

const viewSchema = z.object({ stretches: z.array(stretchSchema), processing: processingSchema });
const exportSchema = viewSchema.extend({
  format: z.enum(['mseed', 'sac', 'csv']),
  /** One channel alone, as SAC needs. */
  channel: z.string().optional(),
});

export function requestOf(campaign: Campaign, stretch: Stretch): SensorRequest {
  const group = stretch.recordIds.map((id) => campaign.get(records, id));
  return sensorOf(campaign, group, stretch).request;
}

export function sampleCountOf({ sources, fromUs, toUs }: SensorRequest): number {
  return sum(
    sources.map(({ record }) => {
      const own = spanOf(record);
      const lengthS = secondsBetween(Math.max(fromUs, own.fromUs), Math.min(toUs, own.toUs));
      return Math.max(0, lengthS) * sum(record.channels.map((one) => one.samplingRateHz));
    }),
  );
}

function viewRequests(campaign: Campaign, stretches: Stretch[], most: number): ViewRequest[] {
  const sensors = stretches.map((one) => ({ ...one, request: requestOf(campaign, one) }));
  if (sum(sensors.map(({ request }) => sampleCountOf(request))) > most)
    throw new InputError(problems.tooManySamples(most));
  return sensors;
}

function write(
  { stretches, ...rest }: z.infer<typeof exportSchema>,
  { campaign, pool, signal }: Context,
) {
  const most = rest.format === 'csv' ? MOST_CSV_SAMPLES : MOST_SAMPLES;
  const sensors = viewRequests(campaign, stretches, most);
  return pool.run(recordTasks, 'exportSensors', { sensors, ...rest }, { signal });
}

export const viewingCommands = {
  /** A packet of one `ShownSensor` for each stretch. */
  'records.samples': defineCommand({
    summary: 'Give processed stretches of records, as a binary packet for the window',
    input: viewSchema.extend({ withUnmended: z.boolean().default(false) }),
    async run({ stretches, ...rest }, { campaign, pool, signal }) {
      const sensors = viewRequests(campaign, stretches, MOST_SAMPLES);
      const bytes = await pool.run(recordTasks, 'showSensors', { sensors, ...rest }, { signal });
      return new FileResult(bytes, 'application/octet-stream');
    },
  }),

  'records.export': defineCommand({
    summary: 'Give processed stretches of records as miniSEED, SAC or CSV',
    input: exportSchema,
    async run(input, context) {
      const { content } = await write(input, context);
      const start = formatIso(input.stretches[0].fromUs, 0).replace(/[-:]/g, '');
      const name = [start, input.channel?.replace(/[^\p{L}\d.]/gu, '_'), input.format];
      return new FileResult(content, MEDIA_TYPES[input.format], name.filter(Boolean).join('.'));
    },
  }),

  /** What that export cannot hold. */
  'records.exportLosses': defineCommand({
    summary: 'Say what that export of records cannot hold',
    input: exportSchema,
    run: async (input, context) => (await write(input, context)).warnings,
  }),
};
