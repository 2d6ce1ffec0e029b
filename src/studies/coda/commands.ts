import { z } from 'zod';
import { withoutUsualOptions } from '#campaign/coda-decay/method/window';
import { defineCommand } from '#campaign/command';
import { measureInputSchema } from '#campaign/event-records/measurement';
import { actions } from '#campaign/event-records/messages';
import { openRecord, recordKeySchema, recordRows } from '#campaign/event-records/results';
import { asOneStep } from '#campaign/result-kind';
import { refitEnvelopes, withEnvelopesRefitted } from '#studies/paper/envelopes/envelope-store';
import { choiceCommands } from './choices';
import { codaSetup } from './collections';
import { codaLeftOut } from './left-out';
import { decaysOf } from './method/band-means';
import { codaSpan } from './method/channel-coda';
import { studyBands } from './method/frequency-law';
import { codaSettingsSchema } from './method/settings';
import { lackingSlopes } from './older-results';
import { codaAveraging, codaMeasurement, codaSettings, codaStandings, studyPaths } from './results';
import { tableCommands } from './tables';

export const codaCommands = {
  ...choiceCommands,
  ...tableCommands,

  /** The settings, and each record with its own Q0 and n over the longest window. */
  'coda.records': defineCommand({
    summary: 'List the records for coda Q, each with its Q0 and n, and give the settings',
    input: z.object({}),
    run: (_, { campaign }) => {
      const averaging = codaAveraging(campaign);
      const rows = recordRows(codaStandings(campaign), (record, { results }) => {
        const longestS = Math.max(...(results?.settings.windowsS ?? []));
        return studyBands(decaysOf(record, longestS), averaging).law;
      });
      return { settings: codaSettings(campaign), averaging, rows };
    },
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
    summary: 'Replace the settings of coda Q, and fit the envelopes over its windows',
    input: z.object({ settings: codaSettingsSchema }),
    run: ({ settings }, { campaign }) =>
      campaign.change(actions.codaSettings, (edit) =>
        withEnvelopesRefitted(edit, () =>
          edit.put(codaSetup, {
            ...campaign.find(codaSetup, 'coda'),
            id: 'coda',
            settings: withoutUsualOptions(settings),
          }),
        ),
      ),
  }),

  'coda.measure': defineCommand({
    summary: 'Measure coda Q on the records of the events listed, or of all that are due',
    input: measureInputSchema,
    run: async ({ eventIds }, context) => ({
      eventCount: await codaMeasurement.store(context, eventIds),
    }),
  }),

  'coda.lackingSlopes': defineCommand({
    summary: 'List the events and envelopes whose flat fits an older version did not keep',
    input: z.object({}),
    run: (_, { campaign }) => lackingSlopes(campaign),
  }),

  'coda.restoreSlopes': defineCommand({
    summary: 'Measure again the events and envelopes whose flat fits an older version did not keep',
    input: z.object({}),
    async run(_, given) {
      const context = asOneStep(given, actions.measureCodas);
      const { campaign } = context;
      const { eventIds, envelopeIds } = lackingSlopes(campaign);
      campaign.change(actions.measureCodas, (edit) => refitEnvelopes(edit, envelopeIds));
      const eventCount = await codaMeasurement.store(context, eventIds);
      return { eventCount, envelopeCount: envelopeIds.length };
    },
  }),

  'coda.study': defineCommand({
    summary: "List each path's coda Q, from records, envelopes and tables",
    input: z.object({}),
    run: (_, { campaign }) => studyPaths(campaign),
  }),

  'coda.leftOut': defineCommand({
    summary: 'List what was left out of coda Q, with the reasons',
    input: z.object({}),
    run: (_, { campaign }) => codaLeftOut(campaign),
  }),
};
