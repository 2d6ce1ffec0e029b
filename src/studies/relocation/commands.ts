import { z } from 'zod';
import { defineCommand, FileResult } from '#campaign/command';
import { withGrids } from '#campaign/travel-time/time-grids';
import { InputError } from '#core/problem';
import type { Campaign } from '#store/campaign';
import { originals } from '#store/originals';
import { archiveOfCampaign } from './archive';
import {
  differenceFiles,
  RELOCATION,
  relocations,
  relocationSettings,
  settingsOf,
  type StoredRelocation,
} from './collections';
import { HYPODD_FILES } from './formats/write';
import { givenBy, startsOf } from './inputs';
import { actions, problems } from './messages';
import { relocationSettingsSchema } from './method/settings';
import { relocationOf } from './results';
import { checkSettings, prepare, requestsAt, writeForHypodd } from './running';
import { originsOf, prefer, relocateCampaign, revert } from './storing';
import { relocationTasks } from './task-areas';

/** More lines than this show no more. */
const MOST_OVERLAID = 40;

function lastRelocation(campaign: Campaign): StoredRelocation {
  const last = campaign.find(relocations, RELOCATION);
  if (!last?.setId) throw new InputError(problems.noResult);
  return last;
}

export const relocationCommands = {
  'relocation.setup': defineCommand({
    summary: 'Give the settings of double-difference relocation, and its imported files',
    input: z.object({}),
    run: (_, { campaign }) => ({
      settings: settingsOf(campaign),
      files: campaign
        .all(differenceFiles)
        .map((file) => ({ ...file, name: campaign.get(originals, file.id).name })),
    }),
  }),

  'relocation.configure': defineCommand({
    summary: 'Replace the settings of double-difference relocation',
    input: z.object({ settings: relocationSettingsSchema }),
    run({ settings }, { campaign }) {
      checkSettings(settings);
      campaign.change(actions.configure, (edit) =>
        edit.put(relocationSettings, { ...settings, id: RELOCATION }),
      );
    },
  }),

  'relocation.useFile': defineCommand({
    summary: 'Use an imported dt.cc or dt.ct, or leave it out',
    input: z.object({ id: z.string(), isUsed: z.boolean() }),
    run({ id, isUsed }, { campaign }) {
      const file = campaign.get(differenceFiles, id);
      campaign.change(actions.useFile(campaign.get(originals, id).name, isUsed), (edit) =>
        edit.put(differenceFiles, { ...file, isUsed }),
      );
    },
  }),

  'relocation.run': defineCommand({
    summary: 'Relocate the located events by double difference, into a set of origins',
    input: z.object({ name: z.string().trim().min(1).optional() }),
    run: ({ name }, context) => relocateCampaign(context, name),
  }),

  'relocation.result': defineCommand({
    summary: 'Give the latest relocation: its events, links, families, misfits and reasons',
    input: z.object({}),
    run: (_, { campaign }) => relocationOf(campaign),
  }),

  'relocation.adopt': defineCommand({
    summary: 'Make the relocated origins the preferred ones',
    input: z.object({}),
    run: (_, { campaign }) =>
      campaign.change(actions.adopt, (edit) =>
        prefer(edit, originsOf(campaign, lastRelocation(campaign))),
      ),
  }),

  'relocation.revert': defineCommand({
    summary: 'Prefer again the origins that the relocation started from',
    input: z.object({}),
    run: (_, { campaign }) =>
      campaign.change(actions.revert, (edit) => revert(edit, lastRelocation(campaign))),
  }),

  'relocation.family': defineCommand({
    summary: 'Give the aligned waveforms of a family of similar events, at one station',
    input: z.object({
      family: z.number().int().min(1),
      /** By default, the one that picked the most of them. */
      station: z.string().optional(),
      wave: z.enum(['P', 'S']).default('P'),
    }),
    async run({ family, station, wave }, { campaign, pool, signal }) {
      const last = campaign.find(relocations, RELOCATION);
      const places = last?.families[family - 1]?.members ?? [];
      const ids = new Set(places.map((place) => last!.members[place].eventId));
      const starts = campaign
        .derived(startsOf)
        .filter(({ event }) => ids.has(event.id))
        .slice(0, MOST_OVERLAID);
      if (starts.length === 0) return { stations: [], station: null, overlay: null };
      const { setup, events, settings } = givenBy(campaign, starts);
      const archive = archiveOfCampaign(campaign);
      const input = { events, settings, setup: await withGrids(pool, setup, null, signal) };
      const planned = await pool.run(
        relocationTasks,
        'planCorrelation',
        { ...input, recorded: archive.stations },
        { signal },
      );
      const recorded = planned.stations
        .map(({ code, onsets }) => ({ code, items: requestsAt(archive, code, onsets) }))
        .filter(({ items }) => items.length > 1);
      const picked = ({ items }: (typeof recorded)[number]): number =>
        items.filter((item) => item[wave].isPicked).length;
      const chosen =
        recorded.find(({ code }) => code === station) ??
        [...recorded].sort((one, other) => picked(other) - picked(one)).at(0);
      const found =
        chosen &&
        (await pool.run(relocationTasks, 'overlay', { ...chosen, settings, wave }, { signal }));
      const traces = found?.traces.map((one) => ({ ...one, event: events[one.event].id })) ?? [];
      return {
        stations: recorded.map(({ code }) => code),
        station: chosen?.code ?? null,
        overlay: found ? { ...found, traces } : null,
      };
    },
  }),

  'relocation.export': defineCommand({
    summary: "Write the differential times as hypoDD's dt.ct or dt.cc, or their event.dat",
    input: z.object({ file: z.enum(HYPODD_FILES) }),
    async run({ file }, context) {
      const given = givenBy(context.campaign, startsOf(context.campaign));
      const archive = file === 'dt.cc' ? given.archive : null;
      const prepared = await prepare(context, { ...given, archive });
      const [{ content, warnings }] = await writeForHypodd(context, prepared, [file]);
      if (content.trim() === '') throw new InputError(problems.nothingToWrite(file));
      return new FileResult(content, 'text/plain', file, warnings);
    },
  }),
};
