import { chmodSync, copyFileSync, existsSync, mkdtempSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { isMainThread } from 'node:worker_threads';
import { InputError } from '#core/problem';
import type { Campaign } from '#store/campaign';
import { asideOf, putInPlace, removeIfPossible, removePatiently } from '#store/durable';
import { DATABASE_NAME, isCampaignFolder } from '#store/format';
import type { Choice } from '#store/merge/decisions';
import { planMerge, withWritesAsText, type MergePlan } from '#store/merge/plan';
import { problems } from '#store/messages';
import { keepOriginal, originalPath, originals } from '#store/originals';
import { readPack, writePack, type PackFile } from '#store/pack';
import { databaseFaults } from '#store/soundness';
import { openFolder } from '../schema';
import { worded, type WordedConflict } from './wording';

const COPY_ATTEMPTS = 5;

export function pack({ folder, file }: { folder: string; file: string }): Promise<void> {
  return writePack(folder, file);
}

/** It is unpacked aside, so half a campaign is never seen. */
export async function unpack({ file, folder }: { file: PackFile; folder: string }): Promise<void> {
  const aside = asideOf(folder);
  try {
    await readPack(file, aside);
    putInPlace(aside, folder);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(problems.cannotWrite(folder, (error as Error).message));
  } finally {
    removeIfPossible(aside);
  }
}

type MergeRequest = Readonly<{
  folder: string;
  source: Readonly<{ file: PackFile } | { folder: string }>;
  takeTheirs: Choice;
  keepBoth: Choice;
  /** Copies in the originals that the plan names, which changes no record. */
  isForReal: boolean;
}>;

export type PreparedMerge = Readonly<{ plan: MergePlan; conflicts: WordedConflict[] }>;

/** Their records are read from a copy, so that their campaign is never written to. */
export async function prepareMerge(request: MergeRequest): Promise<PreparedMerge> {
  const { folder, source, takeTheirs, keepBoth, isForReal } = request;
  const scratch = mkdtempSync(join(tmpdir(), 'sootline-merge-'));
  const open: Campaign[] = [];
  try {
    if ('file' in source) await readPack(source.file, scratch, { hasOriginals: isForReal });
    else copyRecords(source.folder, scratch);
    open.push(openFolder(folder));
    open.push(openFolder(scratch));
    const [ours, theirs] = open;
    const plan = planMerge(ours, theirs, takeTheirs, keepBoth);
    if (isForReal) await copyOriginals(theirs, 'file' in source ? scratch : source.folder, ours);
    return { plan: isMainThread ? plan : withWritesAsText(plan), conflicts: worded(plan, ours) };
  } finally {
    for (const campaign of open) campaign.close();
    removeIfPossible(scratch);
  }
}

/** With the journal, by which the copy takes back what a writer that was killed had half saved. */
function copyRecords(folder: string, scratch: string): void {
  if (!isCampaignFolder(folder)) throw new InputError(problems.noCampaign(folder));
  const writtenAt = (): number | undefined =>
    statSync(join(folder, DATABASE_NAME), { throwIfNoEntry: false })?.mtimeMs;
  // A writer that is alive may save while the two are copied.
  for (let attempt = 0; attempt < COPY_ATTEMPTS; attempt++) {
    const before = writtenAt();
    for (const name of [DATABASE_NAME, `${DATABASE_NAME}-journal`])
      copyIfThere(join(folder, name), join(scratch, name));
    if (writtenAt() === before) break;
  }
  const [fault] = databaseFaults(join(scratch, DATABASE_NAME));
  if (fault) throw new InputError(problems.damaged(folder, fault));
}

function copyIfThere(file: string, copy: string): void {
  removePatiently(copy);
  try {
    copyFileSync(file, copy);
    chmodSync(copy, 0o600);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  }
}

async function copyOriginals(theirs: Campaign, folder: string, ours: Campaign): Promise<void> {
  for (const { id, name } of theirs.all(originals)) {
    if (existsSync(originalPath(ours, id))) continue;
    const path = originalPath({ folder }, id);
    const kept = existsSync(path) ? await keepOriginal(ours, name, path) : null;
    if (kept?.id !== id) throw new InputError(problems.originalSpoilt(id), { file: name });
  }
}
