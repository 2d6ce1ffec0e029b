import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { measureInputSchema } from '#campaign/event-records/measurement';
import { actions } from '#campaign/event-records/messages';
import { openRecord, recordKeySchema, recordRows } from '#campaign/event-records/results';
import { codaSetup } from './collections';
import { codaSpan } from './method/channel-coda';
import { bandMeans, frequencyLaw } from './method/frequency-law';
import { codaSettingsSchema } from './method/settings';
import {
  codaLeftOut,
  codaMeasurement,
  codaSettings,
  codaStandings,
  envelopesLeftOut,
  studyPaths,
} from './results';

export const codaCommands = {
  /** The settings, and each record with its own Q0 and n over the longest window. */
  'coda.records': defineCommand({
    summary: 'List the records for coda Q, each with its Q0 and n, and give the settings',
    input: z.object({}),
    run: (_, { campaign }) => ({
      settings: codaSettings(campaign),
      rows: recordRows(codaStandings(campaign), ({ measurements }, { results }) => {
        const longestS = Math.max(...(results?.settings.windowsS ?? []));
        return frequencyLaw(bandMeans(measurements.filter(({ windowS }) => windowS === longestS)));
      }),
    }),
  }),

  'coda.record': defineCommand({
    summary: 'Give the samples and arrivals of one record, as coda Q takes them',
    input: recordKeySchema,
    run(key, context) {
      const settings = codaSettings(context.campaign);
      return openRecord(context, key, (arrivals) => codaSpan(arrivals, settings));
    },
  }),

  'coda.settings': defineCommand({
    summary: 'Give the settings of coda Q',
    input: z.object({}),
    run: (_, { campaign }) => codaSettings(campaign),
  }),

  'coda.configure': defineCommand({
    summary: 'Replace the settings of coda Q',
    input: z.object({ settings: codaSettingsSchema }),
    run: ({ settings }, { campaign }) =>
      campaign.change(actions.codaSettings, (edit) =>
        edit.put(codaSetup, { id: 'coda', settings }),
      ),
  }),

  'coda.measure': defineCommand({
    summary: 'Measure coda Q on the records of the events listed, or of all that are due',
    input: measureInputSchema,
    run: async ({ eventIds }, context) => ({
      eventCount: await codaMeasurement.store(context, eventIds),
    }),
  }),

  'coda.study': defineCommand({
    summary: "List each path's coda Q, from records and from envelopes",
    input: z.object({}),
    run: (_, { campaign }) => studyPaths(campaign),
  }),

  'coda.leftOut': defineCommand({
    summary: 'List what was left out of coda Q, with the reasons',
    input: z.object({}),
    run: (_, { campaign }) => [
      ...envelopesLeftOut(campaign),
      ...codaLeftOut(codaStandings(campaign)),
    ],
  }),
};
