import { basename, join } from 'node:path';
import { z } from 'zod';
import { about } from '#campaign/collections';
import { defineCommand } from '#campaign/command';
import type { Session } from '#campaign/session';
import { aboutOf, countContents, summarise, type CampaignSummary } from '#campaign/summary';
import { InputError } from '#core/problem';
import { isCampaignFolder } from '#store/format';
import { createFolder, openFolder } from '../schema';
import { defaultParentFolder, folderNameFor, typedFolder } from './folders';
import { labels, problems } from './messages';
import { openDemo, remember, resume, switchTo } from './opening';
import { preferenceCommands, readPreferences } from './preferences';
import { begunStudies } from './progress';

const nothing = z.object({});
const path = z.string().min(1).max(4096);
const name = z.string().trim().min(1).max(120);

function current({ campaign }: Session): CampaignSummary | null {
  return campaign && summarise(campaign);
}

const create = defineCommand({
  summary: 'Make a new campaign and open it',
  input: z.object({ folder: path, parent: path, name }).partial(),
  run(given, { session }) {
    const parent = given.parent ?? defaultParentFolder();
    const typed = given.folder ?? (given.name && join(parent, folderNameFor(given.name)));
    if (!typed) throw new InputError(problems.unnamed);
    const folder = typedFolder(typed);
    const campaign = createFolder(folder);
    const named = { ...aboutOf(campaign), name: given.name ?? basename(folder) };
    campaign.change(labels.describe, (edit) => edit.put(about, named));
    campaign.forgetHistory();
    switchTo(session, campaign);
    return summarise(campaign);
  },
});

const describe = defineCommand({
  summary: "Change the campaign's name or note",
  input: z.object({ name, note: z.string().max(100_000) }).partial(),
  run(given, { campaign }) {
    campaign.change(labels.describe, (edit) => edit.put(about, { ...aboutOf(campaign), ...given }));
    remember(campaign);
    return summarise(campaign);
  },
});

export const campaignCommands = {
  'campaign.create': create,
  'campaign.describe': describe,
  'campaign.current': defineCommand({
    summary: "Give the open campaign's name, folder, counts, and next undo and redo",
    input: nothing,
    run: (_, { session }) => current(session),
  }),
  'campaign.open': defineCommand({
    summary: 'Open the campaign in a folder, in place of this one',
    input: z.object({ folder: path }),
    run({ folder }, { session }) {
      const campaign = openFolder(typedFolder(folder));
      switchTo(session, campaign);
      return summarise(campaign);
    },
  }),
  'campaign.close': defineCommand({
    summary: 'Close the open campaign',
    input: nothing,
    run: (_, { session }) => switchTo(session, null),
  }),
  'campaign.openDemo': defineCommand({
    summary: 'Open the made-up demo campaign, making it the first time',
    input: nothing,
    run: (_, { session, signal, report }) =>
      openDemo(session, { signal, report }).then(() => current(session)),
  }),
  'campaign.resume': defineCommand({
    summary: 'If no campaign is open, open the last one, or at first the demo',
    input: nothing,
    run: (_, { session, signal, report }) =>
      resume(session, { signal, report }).then(() => current(session)),
  }),
  'campaign.recent': defineCommand({
    summary: 'List the campaigns that were opened lately',
    input: nothing,
    run: () =>
      readPreferences().recent.map((entry) => ({
        ...entry,
        isMissing: !isCampaignFolder(entry.folder),
      })),
  }),
  'campaign.defaultParent': defineCommand({
    summary: 'Give the folder in which new campaigns are made',
    input: nothing,
    run: defaultParentFolder,
  }),
  'campaign.undo': defineCommand({
    summary: 'Undo the last action, and give its label',
    input: nothing,
    run: (_, { campaign }) => campaign.step('undo'),
  }),
  'campaign.redo': defineCommand({
    summary: 'Redo the action that was last undone, and give its label',
    input: nothing,
    run: (_, { campaign }) => campaign.step('redo'),
  }),
  'campaign.forgetHistory': defineCommand({
    summary: 'Forget the undo history for good, as when it is damaged',
    input: nothing,
    run: (_, { campaign }) => campaign.forgetHistory(),
  }),

  'campaign.status': defineCommand({
    summary: 'Count the stations, events, picks, records and sheets',
    input: nothing,
    run: (_, { campaign }) => countContents(campaign),
  }),
  'campaign.studies': defineCommand({
    summary: 'Say which studies the campaign has begun',
    input: nothing,
    run: (_, { campaign }) => begunStudies(campaign),
  }),
  ...preferenceCommands,
};
