import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { originals } from '#store/originals';
import { overlays, overlayShapes } from '../collections';
import { actions } from '../messages';

const id = z.string();

export const overlayCommands = {
  'overlays.list': defineCommand({
    summary: 'List the overlays of the map',
    input: z.object({}),
    run: (_, { campaign }) => campaign.all(overlays),
  }),

  /** They never change, so they need fetching only once. */
  'overlays.shapes': defineCommand({
    summary: 'Give the shapes of an overlay',
    input: z.object({ id }),
    run: (input, { campaign }) => campaign.find(overlayShapes, input.id)?.shapes ?? [],
  }),

  'overlays.edit': defineCommand({
    summary: 'Rename an overlay, colour it, or show or hide it',
    input: z
      .object({
        name: z.string().trim().min(1).max(120),
        isShown: z.boolean(),
        colour: z.number().int().min(0),
      })
      .partial()
      .extend({ id }),
    run(change, { campaign }) {
      const overlay = { ...campaign.get(overlays, change.id), ...change };
      campaign.change(actions.editOverlay(overlay.name), (edit) => edit.put(overlays, overlay));
    },
  }),

  'overlays.remove': defineCommand({
    summary: 'Remove an overlay',
    input: z.object({ id }),
    run: (input, { campaign }) =>
      campaign.change(actions.removeOverlay(campaign.get(overlays, input.id).name), (edit) => {
        edit.remove(overlays, input.id);

        // Otherwise the same file would be turned away as already imported.
        edit.remove(originals, input.id);
      }),
  }),
};
