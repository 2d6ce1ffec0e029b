import { z } from 'zod';
import { InputError } from '#core/problem';
import { checkModel, velocityModelSchema } from '#core/velocity-model';
import type { Campaign, Edit } from '#store/campaign';
import { locationSetup, models } from '../collections';
import { defineCommand } from '../command';
import { currentModel, currentSetup } from '../events';
import { actions, problems } from './messages';

/** Makes a model the one that events are located in. */
export function useModel(edit: Edit, modelId: string | null): void {
  edit.put(locationSetup, { ...currentSetup(edit.campaign), modelId });
}

/** The name, with a number after it if a model has it already. */
export function freeModelName(campaign: Campaign, wanted: string): string {
  const taken = new Set(campaign.all(models).map(({ name }) => name));
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return name;
}

export const modelCommands = {
  'models.list': defineCommand({
    summary: 'List the velocity models, and say which is in use',
    input: z.object({}),
    run: (_, { campaign }) => ({
      models: campaign.all(models),
      currentId: currentModel(campaign)?.id ?? null,
    }),
  }),

  /** Without an id it adds a model, and puts it to use. */
  'models.save': defineCommand({
    summary: 'Change a velocity model, or without an id add one and put it to use',
    input: velocityModelSchema.extend({
      id: z.string().optional(),
      name: z.string().trim().min(1),
    }),
    run({ id, name, ...numbers }, { campaign }) {
      checkModel(numbers);
      const isRenamed = id !== undefined && campaign.get(models, id).name !== name;
      if (isRenamed && freeModelName(campaign, name) !== name) {
        throw new InputError(problems.modelNameTaken(name));
      }
      const model = {
        id: id ?? campaign.nextId(models),
        name: id === undefined ? freeModelName(campaign, name) : name,
        ...numbers,
      };
      campaign.change(actions.saveModel(model.name), (edit) => {
        edit.put(models, model);
        if (id === undefined) useModel(edit, model.id);
      });
      return model;
    },
  }),

  /** Sets of origins keep their own copy of the model. */
  'models.remove': defineCommand({
    summary: 'Remove a velocity model',
    input: z.object({ id: z.string() }),
    run: ({ id }, { campaign }) =>
      campaign.change(actions.removeModel(campaign.get(models, id).name), (edit) =>
        edit.remove(models, id),
      ),
  }),

  'models.use': defineCommand({
    summary: 'Make a velocity model the one that events are located in',
    input: z.object({ id: z.string() }),
    run: ({ id }, { campaign }) =>
      campaign.change(actions.useModel(campaign.get(models, id).name), (edit) =>
        useModel(edit, id),
      ),
  }),
};
