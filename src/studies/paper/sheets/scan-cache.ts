import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { tmpdir, userInfo } from 'node:os';
import { dirname, join } from 'node:path';
import type { Context } from '#campaign/command';
import { InputError } from '#core/problem';
import { sum } from '#core/statistics';
import { isPyramidWhole } from '#formats/image/pyramid-files';
import type { ScanFile } from '#formats/image/scan';
import type { Campaign } from '#store/campaign';
import { renamePatiently } from '#store/durable';
import { originalPath } from '#store/originals';
import { scanKey, type Sheet } from '../collections';
import { problems } from '../messages';
import { paperTasks } from '../task-areas';

/** About thirteen grey sheets at 600 dpi. Those unpacked longest ago go first. */
const CACHE_LIMIT_BYTES = 2e9;

/** So that the tiles of one sheet, asked for together, wait on one job. */
const unpacking = new Map<string, Promise<void>>();

export function scanFileOf(sheet: Sheet, campaign: Campaign): ScanFile {
  const path = originalPath(campaign, sheet.originalId);
  if (!existsSync(path)) throw new InputError(problems.originalMissing, { file: sheet.name });
  return { name: sheet.name, path, page: sheet.page ?? 1, isAsStored: !sheet.isTurned };
}

/** The folder of a sheet's pyramid, which is rebuilt from the original whenever it is not whole. */
export async function pyramidFolder(sheet: Sheet, { campaign, pool }: Context): Promise<string> {
  const [own, spare] = [
    join(campaign.folder, 'cache'),
    join(tmpdir(), `sootline-${userInfo().username}`),
  ].map((cache) => join(cache, 'scans', scanKey(sheet)));
  const isReadOnly = campaign.notices.some(({ code }) => code === 'read-only');
  const folder = isReadOnly && !isPyramidWhole(own, sheet.shape) ? spare : own;
  if (isPyramidWhole(folder, sheet.shape)) return folder;
  const file = scanFileOf(sheet, campaign);
  let job = unpacking.get(folder);
  if (!job) {
    job = fillFolder(folder, (partial) =>
      pool.run(paperTasks, 'unpackScan', { file, folder: partial }),
    );
    job = job.finally(() => unpacking.delete(folder));
    unpacking.set(folder, job);
  }
  await job;
  return folder;
}

async function fillFolder(folder: string, fill: (partial: string) => Promise<void>): Promise<void> {
  const partial = `${folder}.${randomUUID()}`;
  try {
    await mkdir(partial, { recursive: true });
    await makeRoom(dirname(folder));
    await fill(partial);
    await rm(folder, { recursive: true, force: true });
    renamePatiently(partial, folder);
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? new InputError(problems.cannotCache(message)) : error;
  } finally {
    await rm(partial, { recursive: true, force: true }).catch(() => {});
  }
}

async function makeRoom(cache: string): Promise<void> {
  const measured = await Promise.allSettled(
    (await readdir(cache)).map((name) => measureFolder(join(cache, name))),
  );
  // Another job may have renamed its folder meanwhile.
  const entries = measured.flatMap((one) => (one.status === 'fulfilled' ? [one.value] : []));
  let keptBytes = 0;
  for (const { path, sizeBytes } of entries.sort((one, other) => other.madeMs - one.madeMs)) {
    keptBytes += sizeBytes;
    const isInUse = [...unpacking.keys()].some((folder) => path.startsWith(folder));
    if (keptBytes > CACHE_LIMIT_BYTES && !isInUse) await rm(path, { recursive: true, force: true });
  }
}

async function measureFolder(
  path: string,
): Promise<{ path: string; madeMs: number; sizeBytes: number }> {
  const files = await Promise.all((await readdir(path)).map((name) => stat(join(path, name))));
  return {
    path,
    madeMs: (await stat(path)).mtimeMs,
    sizeBytes: sum(files.map(({ size }) => size)),
  };
}
