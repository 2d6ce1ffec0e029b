import { z } from 'zod';
import { wholeEvent } from '#campaign/catalogue';
import { events, models, readings, stations, type NamedModel } from '#campaign/collections';
import { inversionResults, inversionRuns, type InversionRun } from '#campaign/inversion';
import { PROGRAM_VERSION } from '#core/version';
import { inversionSettingsSchema, type InversionSettings } from '#methods/inversion/settings';
import { defineCommand, type Context } from '../command';
import { setupOf } from '../location/setup';
import { actions } from './messages';
import { invertWatched } from './watched';

const runSchema = z.object({ id: z.string() });

/** Inverts every event that has readings, and stores the run. No origin or model is touched. */
export async function runInversion(
  context: Context,
  settings: InversionSettings,
  startModel?: NamedModel,
): Promise<InversionRun> {
  const { campaign } = context;
  const setup = setupOf(campaign, startModel);
  const inputs = { ...campaign.stamp(readings), ...campaign.stamp(stations) };
  const result = await invertWatched(context, {
    ...setup,
    settings,
    events: campaign
      .all(events)
      .filter(({ readingCount }) => readingCount > 0)
      .map((event) => wholeEvent(campaign, event)),
  });
  return campaign.change(actions.invert, (edit) => {
    const run = {
      id: campaign.nextId(inversionRuns),
      name: '',
      createdUs: Date.now() * 1000,
      programVersion: PROGRAM_VERSION,
      settings,
      startModel: setup.model,
      inputs,
      ending: result.ending,
      rmsS: result.rmsSByIteration[result.rmsSByIteration.length - 1],
      eventCount: result.events.length,
    };
    edit.put(inversionRuns, run);
    edit.put(inversionResults, { ...result, id: run.id });
    return run;
  });
}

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

  /** Without `modelId` it starts from the model in use. */
  'inversions.run': defineCommand({
    input: z.object({
      modelId: z.string().optional(),
      settings: inversionSettingsSchema.prefault({}),
    }),
    run({ modelId, settings }, context) {
      const model = modelId === undefined ? undefined : context.campaign.get(models, modelId);
      return runInversion(context, settings, model);
    },
  }),

  /** A new run with an earlier one's settings and starting model, on the readings as they are now. */
  'inversions.repeat': defineCommand({
    input: runSchema,
    run({ id }, context) {
      const { settings, startModel } = context.campaign.get(inversionRuns, id);
      return runInversion(context, inversionSettingsSchema.parse(settings), startModel);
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
      }),
  }),
};
