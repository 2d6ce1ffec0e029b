import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { setupOf } from '#campaign/location/setup';
import { isStale, refreshEach, staleIdsOf, type ResultKind } from '#campaign/result-kind';
import { inversionSettingsSchema } from '#core/inversion-settings';
import { InputError } from '#core/problem';
import { text } from '#core/text';
import type { Campaign } from '#store/campaign';
import { modelFrom, modelSourceSchema } from './block-models';
import { inversionRuns, inversionStudies } from './collections';
import { actions, problems } from './messages';
import { runScore } from './method/run-score';
import { stampedRuns } from './run-inputs';
import { activeIds, carryOn, startRun, type RunRequest } from './running';
import { storedResult } from './stored-result';
import { testRun } from './studies';
import { removeUnfinished, unfinishedRuns } from './unfinished-runs';

const runSchema = z.object({ id: z.string() });

/** A stale run is made again in its place, with its tests. */
export const runResults: ResultKind = {
  id: 'inversions',
  title: text('Inversions', 'Inversiones'),
  staleIds: (campaign) => staleIdsOf(campaign, stampedRuns),
  refresh: (context, ids) =>
    refreshEach(ids, async (id) => {
      const tests = context.campaign.all(inversionStudies, `${id}/`);
      await startRun(context, { ...requestLike(context.campaign, id), replacesId: id });
      for (const { kind, settings } of tests) await testRun(context, id, kind, settings);
    }),
};

function requestLike(campaign: Campaign, id: string): RunRequest {
  const { settings, startModel, parentId } = campaign.get(inversionRuns, id);
  return { settings: inversionSettingsSchema.parse(settings), startModel, parentId };
}

export const runCommands = {
  'inversions.list': defineCommand({
    summary: 'List the runs of inversion, and say which are stale',
    input: z.object({}),
    run(_, { campaign }) {
      return campaign
        .all(inversionRuns)
        .map((run) => ({ ...run, isStale: isStale(campaign, stampedRuns, run) }));
    },
  }),

  /** A run's result, without the hypocentres, which `inversions.export` gives. */
  'inversions.get': defineCommand({
    summary: "Give a run's model, corrections and misfits, without its hypocentres",
    input: runSchema,
    run: ({ id }, { campaign }) => ({ ...storedResult(campaign, id), events: undefined }),
  }),

  'inversions.scores': defineCommand({
    summary:
      "Give each run's posterior errors and resolution in a few figures, to choose among them",
    input: z.object({}),
    run: (_, { campaign }) =>
      campaign.all(inversionRuns).map(({ id, score }) => ({
        id,
        score: score ?? runScore(storedResult(campaign, id).model),
      })),
  }),

  /** From a model, or branching from a run's result; without `source`, from the model in use. */
  'inversions.run': defineCommand({
    summary: 'Invert for hypocentres, velocities and station corrections, as a new run',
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
    summary: 'List the runs that were cut short when Sootline last closed',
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
    summary: 'Go on with a run that was cut short',
    input: runSchema,
    run({ id }, context) {
      const run = unfinishedRuns(context.campaign).find((one) => one.id === id);
      if (!run || activeIds.has(id)) throw new InputError(problems.runGone);
      return carryOn(context, { ...run, settings: inversionSettingsSchema.parse(run.settings) });
    },
  }),

  'inversions.discard': defineCommand({
    summary: 'Forget a run that was cut short',
    input: z.object({ id: z.uuid() }),
    run: ({ id }, { campaign }) => removeUnfinished(campaign, id),
  }),

  /** A new run with an earlier one's settings and starting model, on the readings as they are now. */
  'inversions.repeat': defineCommand({
    summary: "Run again from an earlier run's settings and model, on the present readings",
    input: runSchema,
    run: ({ id }, context) => startRun(context, requestLike(context.campaign, id)),
  }),

  'inversions.rename': defineCommand({
    summary: 'Rename a run',
    input: runSchema.extend({ name: z.string().trim() }),
    run: ({ id, name }, { campaign }) =>
      campaign.change(actions.rename, (edit) =>
        edit.put(inversionRuns, { ...campaign.get(inversionRuns, id), name }),
      ),
  }),

  'inversions.remove': defineCommand({
    summary: 'Remove a run, with its result and tests',
    input: runSchema,
    run: ({ id }, { campaign }) =>
      campaign.change(actions.remove, (edit) => edit.remove(inversionRuns, id)),
  }),
};
