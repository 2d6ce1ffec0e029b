import { z } from 'zod';
import { codaSetup } from '#campaign/coda';
import { codaSpan } from '#methods/coda/channel-coda';
import { bandMeans, frequencyLaw } from '#methods/coda/frequency-law';
import { codaSettingsSchema } from '#methods/coda/settings';
import { defineCommand } from '../command';
import { measureInputSchema } from '../event-records/measurement';
import { actions } from '../event-records/messages';
import { openRecord, recordKeySchema, recordRows } from '../event-records/results';
import { codaLeftOut, codaSettings, codaStandings, measureCodas, studyPaths } from './study';

export const codaCommands = {
  /** The settings, and each record with its own Q0 and n over the longest window. */
  'coda.records': defineCommand({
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
    input: recordKeySchema,
    run(key, context) {
      const settings = codaSettings(context.campaign);
      return openRecord(context, key, (arrivals) => codaSpan(arrivals, settings));
    },
  }),

  'coda.configure': defineCommand({
    input: z.object({ settings: codaSettingsSchema }),
    run: ({ settings }, { campaign }) =>
      campaign.change(actions.codaSettings, (edit) =>
        edit.put(codaSetup, { id: 'coda', settings }),
      ),
  }),

  'coda.measure': defineCommand({
    input: measureInputSchema,
    run: async ({ eventIds }, context) => ({ eventCount: await measureCodas(context, eventIds) }),
  }),

  'coda.study': defineCommand({
    input: z.object({}),
    run: (_, { campaign }) => studyPaths(campaign),
  }),

  'coda.leftOut': defineCommand({
    input: z.object({}),
    run: (_, { campaign }) => codaLeftOut(codaStandings(campaign)),
  }),
};
