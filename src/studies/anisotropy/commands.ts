import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { measureInputSchema } from '#campaign/event-records/measurement';
import { actions } from '#campaign/event-records/messages';
import {
  openRecord,
  recordKeySchema,
  recordRows,
  rejectedRows,
} from '#campaign/event-records/results';
import { currentModel } from '#campaign/events';
import { sensorTurns, splitResults, splitReviews, splitSetup } from './collections';
import { delayComparison } from './comparison';
import { splitSpan } from './method/measure';
import { mediumForAngles, sRayAt } from './method/record-checks';
import { criteriaSchema, reviewedSettings, reviewSchema } from './method/selection';
import { splitSettingsSchema } from './method/settings';
import {
  measureReviewed,
  northDegOf,
  reviewOf,
  seenStamp,
  splitMeasurement,
  splitRows,
  splitSetupOf,
  splitStandings,
} from './results';
import { velocityCommands } from './velocity';

const nothing = z.object({});

export const anisotropyCommands = {
  /** The setup, and each record with its stored measurement. */
  'splitting.records': defineCommand({
    summary: 'List the records for splitting, each with its measurement, and give the settings',
    input: nothing,
    run(_, { campaign }) {
      const events = splitStandings(campaign);
      const measured = new Map(
        splitRows(campaign, events).map((row) => [`${row.eventId} ${row.sensor}`, row]),
      );
      const { settings, criteria } = splitSetupOf(campaign);
      const rows = recordRows(
        events,
        ({ sensor }, { id }) => measured.get(`${id} ${sensor}`) ?? null,
      );
      return { settings, criteria, rows, leftOut: events.flatMap(rejectedRows) };
    },
  }),

  'splitting.record': defineCommand({
    summary: 'Give the samples, incidence and review of one record, as splitting takes them',
    input: recordKeySchema,
    async run({ eventId, sensor }, context) {
      const record = await openRecord(context, { eventId, sensor }, splitSpan);
      const { campaign } = context;
      const model = currentModel(campaign);
      const ray =
        record.path &&
        sRayAt(model ? mediumForAngles(model) : null, record.path.source, record.path.receiver);
      return {
        ...record,
        incidenceDeg: ray?.incidenceDeg ?? null,
        northDeg: northDegOf(campaign, sensor),
        review: reviewOf(campaign, eventId, sensor),
      };
    },
  }),

  'splitting.configure': defineCommand({
    summary: 'Replace the settings of splitting and its criteria of acceptance',
    input: z.object({ settings: splitSettingsSchema, criteria: criteriaSchema }),
    run: (setup, { campaign }) =>
      campaign.change(actions.splitSettings, (edit) =>
        edit.put(splitSetup, { id: 'splitting', ...setup }),
      ),
  }),

  /** Where a sensor's N or 1 component truly points; null trusts its files. */
  'splitting.turnSensor': defineCommand({
    summary: "Say where a sensor's N or 1 component truly points; null trusts its files",
    input: z.object({
      sensor: z.string().min(1),
      northDeg: z.number().min(-360).max(360).nullable(),
    }),
    run: ({ sensor: id, northDeg }, { campaign }) =>
      campaign.change(actions.turnSensor, (edit) =>
        northDeg === null ? edit.remove(sensorTurns, id) : edit.put(sensorTurns, { id, northDeg }),
      ),
  }),

  'splitting.measure': defineCommand({
    summary: 'Measure shear-wave splitting for the events listed, or for all that are due',
    input: measureInputSchema,
    run: async ({ eventIds }, context) => ({
      eventCount: await splitMeasurement.store(context, eventIds),
    }),
  }),

  /** Stores the analyst's part. What is stored for the event then is what the analyst saw. */
  'splitting.review': defineCommand({
    summary: "Store a record's own window, band and verdict, and measure it again if need be",
    input: recordKeySchema.extend({ sensor: z.string().includes('.'), review: reviewSchema }),
    async run({ eventId, sensor, review }, context) {
      const { campaign } = context;
      const { settings } = splitSetupOf(campaign);
      const [before, after] = [reviewOf(campaign, eventId, sensor), review].map((each) =>
        reviewedSettings(settings, each),
      );
      const standing = splitStandings(campaign).find(({ id }) => id === eventId);
      const isCurrent = standing?.results && !standing.isStale && isDeepStrictEqual(before, after);
      const found = isCurrent ? [] : await measureReviewed(context, eventId, sensor, review);
      campaign.change(actions.reviewSplitting, (edit) => {
        for (const results of found) edit.put(splitResults, results);
        const seen = seenStamp(campaign.find(splitResults, eventId), sensor);
        const sensors = {
          ...campaign.find(splitReviews, eventId)?.sensors,
          [sensor]: { ...review, seen },
        };
        edit.put(splitReviews, { id: eventId, sensors });
      });
    },
  }),

  'splitting.compareDelays': delayComparison,

  ...velocityCommands,
};
