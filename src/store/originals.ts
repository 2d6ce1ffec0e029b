import { createHash, randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { mkdir, open } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError } from '#core/problem';
import { text } from '#core/text';
import type { TimeUs } from '#core/time';
import { collection } from './collection';
import { flushFolder, removeIfPossible, renamePatiently } from './durable';
import { problems } from './messages';

/** An imported file, kept byte for byte in `originals/`. The id is its SHA-256. */
export type Original = { id: string; name: string; sizeBytes: number; importedUs: TimeUs };
export const originals = collection<Original>('originals', {
  merging: { title: text('Files', 'Archivos') },
});

type InFolder = Readonly<{ folder: string }>;

export function originalPath(campaign: InFolder, id: string): string {
  if (!/^[0-9a-f]{64}$/.test(id)) throw new InputError(problems.missingRecord('originals', id));
  return join(campaign.folder, 'originals', id);
}

export async function hashFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) hash.update(chunk);
  return hash.digest('hex');
}

/** Whether the campaign's copy is there, and has the hash that is its name. */
export async function isOriginalSound(campaign: InFolder, id: string): Promise<boolean> {
  return (await hashFile(originalPath(campaign, id)).catch(() => null)) === id;
}

/**
 * Copies a file, or bytes, into the campaign under its hash. Put the record that this returns in
 * the action that uses it: a copy that nothing names is harmless, a name without its copy is not.
 */
export async function keepOriginal(
  campaign: InFolder,
  name: string,
  source: string | Uint8Array,
): Promise<Original> {
  const folder = join(campaign.folder, 'originals');
  const partial = join(folder, `${randomUUID()}.partial`);
  const hash = createHash('sha256');
  let sizeBytes = 0;
  try {
    await mkdir(folder, { recursive: true });
    const copy = await open(partial, 'w');
    try {
      const chunks =
        typeof source === 'string'
          ? createReadStream(source, { highWaterMark: 1 << 20 })
          : [source];
      for await (const chunk of chunks) {
        hash.update(chunk);
        sizeBytes += chunk.length;
        await copy.appendFile(chunk);
      }
      await copy.sync();
    } finally {
      await copy.close();
    }
    const id = hash.digest('hex');
    // Windows will not replace a copy that a job is reading, and a sound one needs no replacing.
    if (await isOriginalSound(campaign, id)) removeIfPossible(partial);
    else renamePatiently(partial, originalPath(campaign, id));
    for (const named of [folder, campaign.folder]) flushFolder(named);
    return { id, name, sizeBytes, importedUs: Date.now() * 1000 };
  } catch (error) {
    removeIfPossible(partial);
    throw new InputError(problems.cannotWrite(campaign.folder, (error as Error).message));
  }
}
