import { z } from 'zod';
import { inversionResults, inversionRuns, inversionStudies } from '#campaign/inversion';
import { removeUnfinished, unfinishedRuns } from '#campaign/unfinished-runs';
import { InputError } from '#core/problem';
import { inversionSettingsSchema } from '#methods/inversion/settings';
import { defineCommand } from '../command';
import { setupOf } from '../location/setup';
import { modelFrom, modelSourceSchema } from './block-models';
import { actions, problems } from './messages';
import { activeIds, carryOn, startRun } from './running';

const runSchema = z.object({ id: z.string() });

export const runCommands = {
  'inversions.list': defineCommand({
    input: z.object({}),
    run(_, { campaign }) {
      const isStale = campaign.staleness();
      return campaign.all(inversionRuns).map((run) => ({ ...run, isStale: isStale(run.inputs) }));
    },
  }),

  /** A run's result, without the hypocentres, which `inversions.export` gives. */
  'inversions.get': defineCommand({
    input: runSchema,
    run: ({ id }, { campaign }) => ({ ...campaign.get(inversionResults, id), events: undefined }),
  }),

  /** From a model, or branching from a run's result; without `source`, from the model in use. */
  'inversions.run': defineCommand({
    input: z.object({
      source: modelSourceSchema.optional(),
      settings: inversionSettingsSchema.prefault({}),
    }),
    run({ source, settings }, context) {
      const { model } = source ? modelFrom(context.campaign, source) : setupOf(context.campaign);
      const parentId = source && 'runId' in source ? source.runId : undefined;
      return startRun(context, { settings, startModel: model, parentId });
    },
  }),

  /** The runs that were under way, or in the queue, when the app last closed. */
  'inversions.interrupted': defineCommand({
    input: z.object({}),
    run: (_, { campaign }) =>
      unfinishedRuns(campaign)
        .filter(({ id }) => !activeIds.has(id))
        .map(({ id, startModel, state }) => ({
          id,
          startName: startModel.name,
          iterations: state?.earlierMisfitsS2.length ?? 0,
        })),
  }),

  /** Goes on from the last iteration, or starts afresh if picks or stations have changed since. */
  'inversions.resume': defineCommand({
    input: runSchema,
    run({ id }, context) {
      const run = unfinishedRuns(context.campaign).find((one) => one.id === id);
      if (!run || activeIds.has(id)) throw new InputError(problems.runGone);
      return carryOn(context, { ...run, settings: inversionSettingsSchema.parse(run.settings) });
    },
  }),

  'inversions.discard': defineCommand({
    input: z.object({ id: z.uuid() }),
    run: ({ id }, { campaign }) => removeUnfinished(campaign, id),
  }),

  /** A new run with an earlier one's settings and starting model, on the readings as they are now. */
  'inversions.repeat': defineCommand({
    input: runSchema,
    run({ id }, context) {
      const { settings, startModel, parentId } = context.campaign.get(inversionRuns, id);
      return startRun(context, {
        settings: inversionSettingsSchema.parse(settings),
        startModel,
        parentId,
      });
    },
  }),

  'inversions.rename': defineCommand({
    input: runSchema.extend({ name: z.string().trim() }),
    run: ({ id, name }, { campaign }) =>
      campaign.change(actions.rename, (edit) =>
        edit.put(inversionRuns, { ...campaign.get(inversionRuns, id), name }),
      ),
  }),

  'inversions.remove': defineCommand({
    input: runSchema,
    run: ({ id }, { campaign }) =>
      campaign.change(actions.remove, (edit) => {
        edit.remove(inversionRuns, id);
        edit.remove(inversionResults, id);
        for (const study of campaign.all(inversionStudies, `${id}/`))
          edit.remove(inversionStudies, study.id);
      }),
  }),
};
