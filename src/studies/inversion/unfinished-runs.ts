import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '#core/problem';
import type { Campaign } from '#store/campaign';
import { removePatiently, renamePatiently } from '#store/durable';
import { problems } from '#store/messages';
import type { InversionRun } from './collections';
import type { InversionState } from './method/state';

/** A run that was asked for and has not ended, with its last iteration if it has begun. */
export type UnfinishedRun = Pick<
  InversionRun,
  'id' | 'createdUs' | 'programVersion' | 'settings' | 'startModel' | 'parentId' | 'inputs'
> & {
  state?: InversionState;
  /** The stale run whose place it takes. */
  replacesId?: string;
};

/** Files beside the database, since an iteration is no action of the user's and must not be undone. */
const FOLDER = 'unfinished-runs';

function pathOf({ folder }: Campaign, id: string): string {
  return join(folder, FOLDER, `${id}.json`);
}

export function saveUnfinished(campaign: Campaign, run: UnfinishedRun): void {
  const path = pathOf(campaign, run.id);
  try {
    mkdirSync(join(campaign.folder, FOLDER), { recursive: true });
    writeFileSync(`${path}.part`, JSON.stringify(run));
    renamePatiently(`${path}.part`, path);
  } catch (error) {
    throw new InputError(problems.cannotWrite(campaign.folder, (error as Error).message));
  }
}

export function removeUnfinished(campaign: Campaign, id: string): void {
  removePatiently(pathOf(campaign, id));
}

/** Oldest first. A file that a power cut has spoilt holds nothing to resume, and is passed over. */
export function unfinishedRuns(campaign: Campaign): UnfinishedRun[] {
  const folder = join(campaign.folder, FOLDER);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names
    .flatMap((name): UnfinishedRun[] => {
      try {
        const run: UnfinishedRun = JSON.parse(readFileSync(join(folder, name), 'utf8'));
        return name === `${run.id}.json` ? [run] : [];
      } catch {
        return [];
      }
    })
    .sort((a, b) => a.createdUs - b.createdUs);
}
