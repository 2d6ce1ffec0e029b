import { z } from 'zod';
import { codaResults, codaSetup } from '#campaign/coda';
import { codaSpan } from '#methods/coda/channel-coda';
import { bandMeans, frequencyLaw } from '#methods/coda/frequency-law';
import { codaSettingsSchema } from '#methods/coda/settings';
import { defineCommand } from '../command';
import { actions } from '../event-records/messages';
import { RecordedEvents } from '../event-records/recorded';
import {
  dueEvents,
  measureInputSchema,
  measurePlanned,
  openRecord,
  recordKeySchema,
  recordRows,
} from '../event-records/results';
import { codaLeftOut, codaSettings, codaStandings, studyPaths } from './study';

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
    async run({ eventIds }, { campaign, pool, signal, report }) {
      const [settings, recorded] = [codaSettings(campaign), new RecordedEvents(campaign)];
      const planned = dueEvents(codaStandings(campaign, recorded), eventIds).map((event) =>
        recorded.plan(event, (arrivals) => codaSpan(arrivals, settings)),
      );
      const found = await measurePlanned(planned, settings, (batches) =>
        pool.map(
          'coda',
          'measureStored',
          batches.map((records) => ({ records, settings })),
          {
            signal,
            onProgress: (fraction) => report({ fraction }),
          },
        ),
      );
      campaign.change(actions.measureCodas, (edit) => {
        for (const results of found) edit.put(codaResults, results);
      });
      return { eventCount: found.length };
    },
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
