import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';

/**
 * Whether two paths name one file or folder. Windows, macOS and memory sticks ignore letter case,
 * and macOS also how an accent is encoded, so for paths that differ only so the disk is asked.
 */
export function isSamePath(one: string, other: string): boolean {
  if (resolve(one) === resolve(other)) return true;
  try {
    return folded(one) === folded(other) && identity(one) === identity(other);
  } catch {
    // What is not there is the same as nothing else.
    return false;
  }
}

function folded(path: string): string {
  return realpathSync(path).normalize().toLowerCase();
}

/** Not enough alone: some network disks give every file the same number. */
function identity(path: string): string {
  const { dev, ino } = statSync(path, { bigint: true });
  return `${dev}/${ino}`;
}
