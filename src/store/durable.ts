import {
  closeSync,
  existsSync,
  fsyncSync,
  openSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

const PARTIAL = /\.partial(-journal)?$/;

/** How Windows says that another program, such as a virus scanner, has a new file open. */
const HELD = /^(EBUSY|EPERM|EACCES)$/;
const RETRY_PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1400];

export function flushFile(file: string): void {
  flush(file, 'r+');
}

/** Gives a finished file or folder its name, so that a power cut leaves it whole or absent. */
export function putInPlace(partial: string, path: string): void {
  if (statSync(partial).isFile()) flushFile(partial);
  // Windows renames no folder over another, even an empty one. A full one is refused here too.
  else if (existsSync(path)) patiently(() => rmdirSync(path));
  renamePatiently(partial, path);
  flushFolder(dirname(path));
}

export function renamePatiently(from: string, to: string): void {
  patiently(() => renameSync(from, to));
}

/** A file or a whole folder, if it is there. */
export function removePatiently(path: string): void {
  patiently(() => rmSync(path, { force: true, recursive: true }));
}

function patiently(work: () => void): void {
  for (const pauseMs of RETRY_PAUSES_MS) {
    try {
      return work();
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      // Elsewhere, the other two mean a want of permission, which no waiting mends.
      if (process.platform === 'win32' ? !HELD.test(code) : code !== 'EBUSY') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pauseMs);
    }
  }
  work();
}

/** A new name is safe only once its folder is flushed. */
export function flushFolder(folder: string): void {
  try {
    flush(folder, 'r');
  } catch {
    // Windows and some memory sticks cannot flush a folder, and keep names by other means.
  }
}

/** Where to build what will go to `path`. What a killed process left for the same path is removed. */
export function asideOf(path: string): string {
  const [folder, start] = [dirname(path), `${basename(path)}.`];
  for (const name of namesIn(folder).filter((one) => one.startsWith(start))) {
    const pid = /^(\d+)\.partial(-journal)?$/.exec(name.slice(start.length))?.[1];
    if (pid && !isRunning(Number(pid))) removeIfPossible(join(folder, name));
  }
  return `${path}.${process.pid}.partial`;
}

/** Removes what a killed process had half written in a campaign. Nobody else may have it open. */
export function discardPartials(campaignFolder: string): void {
  for (const shelf of ['', 'originals', 'backups']) {
    // Beside the shelves may lie the user's own files.
    const left = namesIn(join(campaignFolder, shelf)).filter(
      (name) => PARTIAL.test(name) && (shelf !== '' || /^format-\d+-/.test(name)),
    );
    for (const name of left) removeIfPossible(join(campaignFolder, shelf, name));
  }
}

export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(pid, 0);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

export function removeIfPossible(path: string): void {
  try {
    removePatiently(path);
  } catch {
    // A read-only folder keeps what it has.
  }
}

function flush(path: string, flags: string): void {
  const descriptor = openSync(path, flags);
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
