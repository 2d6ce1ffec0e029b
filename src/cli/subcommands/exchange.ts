import { existsSync, readdirSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { Option, type Command as Program } from 'commander';
import { countContents } from '#campaign/summary';
import { exchangeCommands } from '#commands/exchange/index';
import { openFolder } from '#commands/schema';
import { exchangeTasks } from '#commands/task-areas';
import { InputError, problem } from '#core/problem';
import type { Table } from '#terminal/report';
import { reporting } from '#terminal/terminal';
import { backUp } from '../back-up';

const FOLDER = ['<campaign>', "the campaign's folder"] as const;

function refuseTaken(path: string): never {
  const found = problem(
    'path-taken',
    'Something of this name is already there. Choose another name, or remove it.',
    'Ya existe algo con este nombre. Elija otro nombre, o elimínelo.',
  );
  throw new InputError(found, { file: path });
}

export function addPack(program: Program): void {
  const pack = program
    .command('pack')
    .description('write a campaign as one file')
    .argument(...FOLDER)
    .argument('<file>', 'the pack to write, such as chiapas.sootpack');
  reporting(pack, {}, async (terminal, _options, given: string, file: string) => {
    const { folder } = terminal.open(openFolder(given));
    if (existsSync(file)) refuseTaken(file);
    await terminal.session.pool.run(exchangeTasks, 'pack', { folder, file: resolve(file) });
    const { size } = statSync(file);
    return {
      json: { file, sizeBytes: size },
      tables: () => [{ columns: ['file', 'bytes'], rows: [[file, size]] }],
    };
  });
}

export function addUnpack(program: Program): void {
  const unpack = program
    .command('unpack')
    .description('make a new campaign of a pack')
    .argument('<file>', 'the pack')
    .argument('<campaign>', 'a folder that is new or empty');
  reporting(unpack, {}, async (terminal, _options, path: string, folder: string) => {
    const { inbox, pool } = terminal.session;
    const file = inbox.get(terminal.file(path));
    const status = statSync(folder, { throwIfNoEntry: false });
    if (status && (!status.isDirectory() || readdirSync(folder).length > 0)) refuseTaken(folder);
    await pool.run(exchangeTasks, 'unpack', { file, folder: resolve(folder) });
    const counts = countContents(terminal.open(openFolder(folder)));
    return {
      json: counts,
      tables: () => [{ columns: Object.keys(counts), rows: [Object.values(counts)] }],
    };
  });
}

type MergeOptions = Readonly<{ prefer?: 'mine' | 'theirs'; keepBoth?: true; dryRun?: true }>;

export function addMerge(program: Program): void {
  const merge = program
    .command('merge')
    .description("add a colleague's work to a campaign, as one action that can be undone")
    .argument(...FOLDER)
    .argument('<other>', "their pack, or their campaign's folder")
    .addOption(
      new Option('--prefer <side>', 'who wins a conflict (default: mine)').choices([
        'mine',
        'theirs',
      ]),
    )
    .option('--keep-both', 'keep both of two zones, sections, models or Sp rows that share a name')
    .option('--dry-run', 'list what would change and the conflicts, and change nothing');
  reporting(merge, {}, async (terminal, options: MergeOptions, folder: string, other: string) => {
    const isFolder = statSync(other, { throwIfNoEntry: false })?.isDirectory();
    const source = isFolder ? { folder: resolve(other) } : { file: terminal.file(other) };
    terminal.open(openFolder(folder));
    if (!options.dryRun) await backUp(terminal);
    const kept = options.prefer ?? 'mine';
    const summary = await terminal.run(
      exchangeCommands[options.dryRun ? 'exchange.previewMerge' : 'exchange.merge'],
      {
        source,
        takeTheirs: kept === 'theirs' ? 'all' : [],
        keepBoth: options.keepBoth ? 'all' : [],
      },
    );
    const added = summary.added.map(({ title, ...counts }) => ({ kind: title.en, ...counts }));
    const [changed, removed] = [summary.changed, summary.removed].map((tallies) =>
      tallies.map(({ title, count }) => ({ kind: title.en, count })),
    );
    const [renamed, notRenamed] = [summary.renamed, summary.notRenamed].map((renames) =>
      renames.map(({ kind, from, to }) => ({ kind: kind.en, from, to })),
    );
    const keepsBoth = (one: { canKeepBoth?: boolean }): boolean =>
      !!(options.keepBoth && one.canKeepBoth);
    const conflicts = summary.conflicts.map((one) => {
      const { id, differences, unlisted } = one;
      return { id, kept, keptBoth: keepsBoth(one), differences, unlisted };
    });
    const { extended, hasAncestor } = summary;
    const listing = (columns: string[], list: object[]): Table[] =>
      list.length > 0 ? [{ columns, rows: list.map(Object.values) }] : [];
    return {
      json: { added, extended, changed, removed, renamed, notRenamed, hasAncestor, conflicts },
      tables: () => [
        { columns: ['added', 'count', 'renumbered'], rows: added.map(Object.values) },
        ...listing(['changed', 'count'], changed),
        ...listing(['removed', 'count'], removed),
        ...listing(['renamed', 'from', 'to'], renamed),
        ...listing(['not renamed', 'from', 'name in use'], notRenamed),
        {
          title: `Conflicts (kept: ${kept})`,
          columns: ['conflict', 'field', 'mine', 'theirs'],
          rows: summary.conflicts.flatMap((one) => {
            const name = keepsBoth(one) ? `${one.id} (both kept)` : one.id;
            return [
              ...one.rows.map(({ label, ours, theirs }) => [
                name,
                label.en,
                ours?.en ?? null,
                theirs?.en ?? null,
              ]),
              ...(one.others > 0 ? [[name, `${one.others} other values`, null, null]] : []),
            ];
          }),
        },
      ],
    };
  });
}
