import { z } from 'zod';
import { locationSetup, models } from '#campaign/collections';
import { defineCommand } from '#campaign/command';
import { currentSetup } from '#campaign/events';
import { freeModelName } from '#campaign/location/models';
import { relocateEvents, storeRelocation } from '#campaign/location/relocation';
import { inversionResults, inversionRuns } from './collections';
import { actions } from './messages';
import { modelOfResult } from './method/result';

/**
 * Makes a run's model, with its corrections, the one in use, and relocates the catalogue in it, as
 * one action. Corrections hold only under the rules that they were found with, so the run's
 * weights and use of elevations replace those of the location settings.
 */
export const adoptRun = defineCommand({
  summary: "Put a run's model and corrections to use, and relocate the catalogue in it",
  input: z.object({ id: z.string(), name: z.string().trim().min(1) }),
  async run({ id, name }, context) {
    const { campaign } = context;
    const { useElevation, weightScheme, sWeight } = campaign.get(inversionRuns, id).settings;
    const rules = { useElevation, weightScheme, sWeight, useDelays: true };
    const settings = { ...currentSetup(campaign).settings, ...rules };
    const numbers = modelOfResult(campaign.get(inversionResults, id));
    const relocation = await relocateEvents(context, {
      model: { ...numbers, id: '', name },
      settings,
    });
    return campaign.change(actions.adopt(name), (edit) => {
      const model = {
        ...numbers,
        id: campaign.nextId(models),
        name: freeModelName(campaign, name),
      };
      edit.put(models, model);
      edit.put(locationSetup, { id: 'location', modelId: model.id, settings });
      const setup = { ...relocation.setup, model };
      return { model, ...storeRelocation(edit, { ...relocation, setup }, model.name) };
    });
  },
});
