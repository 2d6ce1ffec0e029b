import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Campaign } from '#store/campaign';
import { asideOf, namesIn, removeIfPossible, renamePatiently } from '#store/durable';

/** Files that can be made again, so that a disk which is full or read-only only costs time. */
export class StripCache {
  private readonly folder: string;

  constructor(campaign: Campaign) {
    this.folder = join(campaign.folder, 'cache', 'strips');
  }

  has(name: string): boolean {
    return existsSync(join(this.folder, name));
  }

  read(name: string): Buffer | null {
    return onDisk(() => readFileSync(join(this.folder, name)));
  }

  /** Nothing is flushed, so a reader must allow for a file that a power cut has left short. */
  write(name: string, content: Uint8Array | string): void {
    const path = join(this.folder, name);
    onDisk(() => {
      mkdirSync(dirname(path), { recursive: true });
      const partial = asideOf(path);
      writeFileSync(partial, content);
      renamePatiently(partial, path);
    });
  }

  keepOnly(names: ReadonlySet<string>): void {
    for (const name of namesIn(this.folder))
      if (!names.has(name)) removeIfPossible(join(this.folder, name));
  }
}

function onDisk<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall) return null;
    throw error;
  }
}
