import { basename, join } from 'node:path';
import { z } from 'zod';
import { about } from '#campaign/collections';
import { isCampaignFolder } from '#campaign/format';
import { InputError } from '#core/problem';
import { defineCommand } from '../command';
import { createFolder, openFolder } from '../schema';
import type { Session } from '../session';
import { defaultParentFolder, folderNameFor, typedFolder } from './folders';
import { labels, problems } from './messages';
import { openDemo, remember, resume, switchTo } from './opening';
import { preferenceCommands, readPreferences } from './preferences';
import { begunStudies } from './progress';
import { aboutOf, countContents, summarise, type CampaignSummary } from './summary';

const nothing = z.object({});
const path = z.string().min(1).max(4096);
const name = z.string().trim().min(1).max(120);

function current({ campaign }: Session): CampaignSummary | null {
  return campaign && summarise(campaign);
}

const create = defineCommand({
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
  'campaign.current': defineCommand({ input: nothing, run: (_, { session }) => current(session) }),
  'campaign.open': defineCommand({
    input: z.object({ folder: path }),
    run({ folder }, { session }) {
      const campaign = openFolder(typedFolder(folder));
      switchTo(session, campaign);
      return summarise(campaign);
    },
  }),
  'campaign.close': defineCommand({
    input: nothing,
    run: (_, { session }) => switchTo(session, null),
  }),
  'campaign.openDemo': defineCommand({
    input: nothing,
    run: (_, { session, signal, report }) =>
      openDemo(session, { signal, report }).then(() => current(session)),
  }),
  'campaign.resume': defineCommand({
    input: nothing,
    run: (_, { session, signal, report }) =>
      resume(session, { signal, report }).then(() => current(session)),
  }),
  'campaign.recent': defineCommand({
    input: nothing,
    run: () =>
      readPreferences().recent.map((entry) => ({
        ...entry,
        isMissing: !isCampaignFolder(entry.folder),
      })),
  }),
  'campaign.defaultParent': defineCommand({ input: nothing, run: defaultParentFolder }),
  'campaign.undo': defineCommand({
    input: nothing,
    run: (_, { campaign }) => campaign.step('undo'),
  }),
  'campaign.redo': defineCommand({
    input: nothing,
    run: (_, { campaign }) => campaign.step('redo'),
  }),
  'campaign.status': defineCommand({
    input: nothing,
    run: (_, { campaign }) => countContents(campaign),
  }),
  'campaign.studies': defineCommand({
    input: nothing,
    run: (_, { campaign }) => begunStudies(campaign),
  }),
  ...preferenceCommands,
};
