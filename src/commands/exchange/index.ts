import { existsSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { z } from 'zod';
import { defineCommand, type Context } from '#campaign/command';
import { aboutOf, summarise } from '#campaign/summary';
import { InputError, problem } from '#core/problem';
import { text } from '#core/text';
import type { MergeSummary } from '#store/merge/plan';
import { defaultParentFolder, folderNameFor, typedFolder } from '../campaign/folders';
import { switchTo } from '../campaign/opening';
import { openFolder } from '../schema';
import { exchangeTasks } from '../task-areas';
import { storeMerge } from './apply';
import type { PreparedMerge } from './tasks';
import type { WordedConflict } from './wording';

const MERGE = text('Merge a campaign', 'Fusionar una campaña');
const CHANGED_MEANWHILE = problem(
  'changed-meanwhile',
  'The campaign changed while the merge was being prepared, so nothing was merged. Try again.',
  'La campaña cambió mientras se preparaba la fusión, así que no se fusionó nada. Inténtelo de nuevo.',
);

const path = z.string().min(1).max(4096);
/** A pack, by its inbox token, or a campaign's folder. */
const source = z.union([z.object({ file: z.string() }), z.object({ folder: path })]);
const conflictIds = z.union([z.literal('all'), z.array(z.string())]).default([]);
const mergeInput = z.object({ source, takeTheirs: conflictIds, keepBoth: conflictIds });

/** "Name", or "Name 2" where that is taken: nothing is ever overwritten. */
function freePath(parent: string, name: string, ending = ''): string {
  for (let number = 1; ; number++) {
    const free = join(parent, `${folderNameFor(name)}${number > 1 ? ` ${number}` : ''}${ending}`);
    if (!existsSync(free)) return free;
  }
}

function prepare(
  given: z.output<typeof mergeInput>,
  isForReal: boolean,
  { campaign: { folder }, inbox, pool, signal }: Context,
): Promise<PreparedMerge> {
  const from =
    'file' in given.source
      ? { file: inbox.get(given.source.file) }
      : { folder: typedFolder(given.source.folder) };
  const request = { ...given, folder, source: from, isForReal };
  return pool.run(exchangeTasks, 'prepareMerge', request, { signal });
}

export type MergeReport = MergeSummary<WordedConflict>;

function summaryOf({ plan, conflicts }: PreparedMerge): MergeReport {
  const { added, extended, changed, removed, renamed, notRenamed, hasAncestor } = plan;
  return { added, extended, changed, removed, renamed, notRenamed, hasAncestor, conflicts };
}

export const exchangeCommands = {
  /** A pack can be far larger than memory, so it goes straight to a folder. */
  'exchange.pack': defineCommand({
    summary: 'Write the campaign as one file in a folder',
    input: z.object({ parent: path }),
    async run({ parent }, { campaign, pool }) {
      const file = freePath(typedFolder(parent), aboutOf(campaign).name, '.sootpack');
      await pool.run(exchangeTasks, 'pack', { folder: campaign.folder, file });
      return { file, sizeBytes: statSync(file).size };
    },
  }),

  /** Makes a new campaign of a pack, and opens it. */
  'exchange.unpack': defineCommand({
    summary: 'Make a new campaign of a pack, and open it',
    input: z.object({ file: z.string(), parent: path.optional() }),
    async run({ file: token, parent = defaultParentFolder() }, { session, inbox, pool }) {
      const file = inbox.get(token);
      const folder = freePath(typedFolder(parent), basename(file.name).replace(/\.\w+$/, ''));
      await pool.run(exchangeTasks, 'unpack', { file, folder });
      const campaign = openFolder(folder);
      switchTo(session, campaign);
      return summarise(campaign);
    },
  }),

  'exchange.previewMerge': defineCommand({
    summary: 'Say what merging a pack or campaign would change, and its conflicts',
    input: mergeInput,
    run: async (given, context) => summaryOf(await prepare(given, false, context)),
  }),

  'exchange.merge': defineCommand({
    summary: 'Add the work of a pack or another campaign to this one',
    input: mergeInput,
    async run(given, context) {
      const { campaign } = context;
      const { revision } = campaign;
      const prepared = await prepare(given, true, context);
      if (campaign.revision !== revision) throw new InputError(CHANGED_MEANWHILE);
      campaign.change(MERGE, (edit) => storeMerge(edit, prepared.plan));
      return summaryOf(prepared);
    },
  }),
};
