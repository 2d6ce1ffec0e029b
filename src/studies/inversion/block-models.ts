import { z } from 'zod';
import { models, type NamedModel } from '#campaign/collections';
import { defineCommand } from '#campaign/command';
import { currentModel } from '#campaign/events';
import { freeModelName } from '#campaign/location/models';
import { setupOf } from '#campaign/location/setup';
import { keptOrigins } from '#campaign/status';
import { withGrids } from '#campaign/travel-time/time-grids';
import { blockModelSchema } from '#core/block-model';
import { InputError } from '#core/problem';
import { solvedParts, trustIn } from '#core/solved-model';
import { sensorDepthKm } from '#core/station';
import { modelOfBlocks } from '#core/velocity-model';
import type { Campaign } from '#store/campaign';
import { inversionResults, inversionRuns } from './collections';
import { actions, problems } from './messages';
import { withTopFixed } from './method/blocks/edits';
import { groupedByVelocity } from './method/blocks/grouping';
import { gridAround } from './method/blocks/new-grid';
import { alongStrike, blocksFrom, type Trust } from './method/blocks/resample';
import { modelOfResult } from './method/result';

/** One of the campaign's models, or the result of a run. */
export const modelSourceSchema = z.union([
  z.object({ modelId: z.string() }),
  z.object({ runId: z.string() }),
]);
export type ModelSource = z.infer<typeof modelSourceSchema>;

export function modelFrom(
  campaign: Campaign,
  source: ModelSource,
): { model: NamedModel; trust?: Trust } {
  if ('modelId' in source) return { model: campaign.get(models, source.modelId) };
  const result = campaign.get(inversionResults, source.runId);
  const name = campaign.get(inversionRuns, source.runId).name || `#${source.runId}`;
  return {
    model: { ...modelOfResult(result), id: '', name },
    trust: trustIn(solvedParts(result.model)),
  };
}

export const gridSchema = blockModelSchema.omit({ regions: true, cells: true });

/** The step of a study that a new model is for. */
const recipeSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.enum(['blocks', 'strips']), grid: gridSchema, isTopFixed: z.boolean() }),
  z.object({ kind: z.literal('megablocks'), count: z.number().int().min(1) }),
  z.object({ kind: z.literal('copy') }),
]);

export const blockCommands = {
  /** The source's own grid, or else one over the stations and the events. */
  'blocks.suggestGrid': defineCommand({
    summary: 'Suggest a grid of blocks over the stations and events',
    input: z.object({ source: modelSourceSchema, azimuthDeg: z.number().optional() }),
    run({ source, azimuthDeg }, { campaign }) {
      const { model } = modelFrom(campaign, source);
      if (model.blocks && azimuthDeg === undefined) return gridSchema.parse(model.blocks);
      const sites = setupOf(campaign, model).stations.map((one) => ({
        ...one,
        depthKm: sensorDepthKm(one),
      }));
      const origins =
        'runId' in source
          ? campaign.get(inversionResults, source.runId).events.map(({ origin }) => origin)
          : keptOrigins(campaign);
      return gridAround(
        sites,
        origins,
        model.layers.map(({ topKm }) => topKm),
        azimuthDeg,
      );
    },
  }),

  /** Adds a model, and leaves the one in use as it is. Corrections belong to their own model. */
  'blocks.create': defineCommand({
    summary: 'Add a model of blocks, strips or megablocks, made from a model or a run',
    input: z.object({
      name: z.string().trim().min(1),
      source: modelSourceSchema,
      recipe: recipeSchema,
    }),
    run({ name, source, recipe }, { campaign }) {
      const { model, trust } = modelFrom(campaign, source);
      let { blocks } = model;
      if ('grid' in recipe) {
        blocks = blocksFrom(
          model,
          recipe.kind === 'strips' ? alongStrike(recipe.grid) : recipe.grid,
          trust,
        );
        if (recipe.isTopFixed) blocks = withTopFixed(blocks);
      }
      if (!blocks) throw new InputError(problems.needsBlocks);
      if (recipe.kind === 'megablocks') blocks = groupedByVelocity(blocks, recipe.count, trust);
      const made = {
        ...modelOfBlocks(blocks),
        isSpherical: model.isSpherical,
        id: campaign.nextId(models),
        name: freeModelName(campaign, name),
      };
      campaign.change(actions.editModel(made.name), (edit) => edit.put(models, made));
      return made;
    },
  }),

  'blocks.save': defineCommand({
    summary: 'Replace the blocks of a model',
    input: z.object({ id: z.string(), blocks: blockModelSchema }),
    run({ id, blocks }, { campaign }) {
      const model = { ...campaign.get(models, id), ...modelOfBlocks(blocks) };
      campaign.change(actions.editModel(model.name), (edit) => edit.put(models, model));
    },
  }),

  /** Solves the grids of the model in use on the worker threads, so that a moved pick need not wait. */
  'blocks.prepare': defineCommand({
    summary: 'Solve the travel-time grids of the block model in use, ahead of need',
    input: z.object({}),
    async run(_, { campaign, pool, signal }) {
      if (currentModel(campaign)?.blocks) await withGrids(pool, setupOf(campaign), null, signal);
    },
  }),
};
