import { existsSync } from 'node:fs';
import { z } from 'zod';
import { defineCommand, FileResult } from '#campaign/command';
import type { StoredGround } from '#campaign/study';
import { coarsenings } from '#core/elevation';
import { InputError } from '#core/problem';
import type { DemFile } from '#formats/dem/heights';
import type { Campaign } from '#store/campaign';
import { originalPath, originals } from '#store/originals';
import { overlays, overlayShapes } from '../collections';
import { placesSchema } from '../method/places';
import { catalogueTasks } from '../task-areas';
import { mapSettings, reliefTiles, type MapSettings, type ReliefTile } from './collections';
import { actions, problems } from './messages';
import { overlayCommands } from './overlays';

const id = z.string();

function settingsOf(campaign: Campaign): MapSettings {
  const {
    hasTowns = true,
    hasLocator = true,
    places = [],
  } = campaign.find(mapSettings, 'maps') ?? {};
  return { hasTowns, hasLocator, places };
}

/** `coarsening` is how many times its cells are doubled, so that all the shown tiles can be held. */
function tilesOf(campaign: Campaign): (ReliefTile & { coarsening: number })[] {
  const tiles = campaign.all(reliefTiles);
  const times = coarsenings(tiles.map(({ isShown, cellCount }) => (isShown ? cellCount : 0)));
  return tiles.map((tile, index) => ({ ...tile, coarsening: times[index] }));
}

function fileOf(campaign: Campaign, { id: hash, name }: ReliefTile): DemFile {
  const path = originalPath(campaign, hash);
  const original = campaign.find(originals, hash);
  if (!original || !existsSync(path)) throw new InputError(problems.tileLost, { file: name });
  return { name, path, sizeBytes: original.sizeBytes };
}

/** What the report's maps show of the campaign's own. */
export function storedGround(campaign: Campaign): StoredGround {
  return {
    ...settingsOf(campaign),
    overlays: campaign
      .all(overlays)
      .filter(({ isShown }) => isShown)
      .map((one) => ({ ...one, shapes: campaign.find(overlayShapes, one.id)?.shapes ?? [] })),
    tiles: tilesOf(campaign)
      .filter(({ isShown }) => isShown)
      .map((tile) => ({ file: fileOf(campaign, tile), coarsening: tile.coarsening })),
  };
}

export const groundCommands = {
  ...overlayCommands,

  'maps.ground': defineCommand({
    summary: 'List what lies on every map: overlays, elevation models, places, towns and the inset',
    input: z.object({}),
    run: (_, { campaign }) => ({
      ...settingsOf(campaign),
      overlays: campaign.all(overlays),
      tiles: tilesOf(campaign),
    }),
  }),

  'maps.configure': defineCommand({
    summary: 'Set your own places on the maps, or show or hide the towns and the locator inset',
    input: z
      .object({ hasTowns: z.boolean(), hasLocator: z.boolean(), places: placesSchema })
      .partial(),
    run: (change, { campaign }) =>
      campaign.change(change.places ? actions.editPlaces : actions.configure, (edit) =>
        edit.put(mapSettings, { id: 'maps', ...settingsOf(campaign), ...change }),
      ),
  }),

  'relief.grid': defineCommand({
    summary: 'Give the heights of an elevation model, on even steps of longitude and latitude',
    input: z.object({ id, coarsening: z.number().int().min(0).max(12).default(0) }),
    async run({ id: hash, coarsening }, { campaign, pool, signal }) {
      const file = fileOf(campaign, campaign.get(reliefTiles, hash));
      const bytes = await pool.run(catalogueTasks, 'packDem', { file, coarsening }, { signal });
      return new FileResult(bytes, 'application/octet-stream');
    },
  }),

  'relief.show': defineCommand({
    summary: 'Show or hide elevation models',
    input: z.object({ ids: z.array(id).min(1), isShown: z.boolean() }),
    run: ({ ids, isShown }, { campaign }) =>
      campaign.change(isShown ? actions.showRelief : actions.hideRelief, (edit) => {
        for (const one of ids)
          edit.put(reliefTiles, { ...campaign.get(reliefTiles, one), isShown });
      }),
  }),

  'relief.remove': defineCommand({
    summary: 'Remove an elevation model',
    input: z.object({ id }),
    run: (input, { campaign }) =>
      campaign.change(actions.removeTile(campaign.get(reliefTiles, input.id).name), (edit) => {
        edit.remove(reliefTiles, input.id);
        edit.remove(originals, input.id);
      }),
  }),
};
