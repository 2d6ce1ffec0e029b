import { randomUUID } from 'node:crypto';
import {
  closeSync,
  copyFileSync,
  existsSync,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import { InputError } from '#core/problem';
import { formatIso, US_PER_S, type TimeUs } from '#core/time';
import { namesIn, putInPlace, removeIfPossible, removePatiently } from './durable';
import { copyDatabase, DATABASE_NAME } from './format';
import { problems } from './messages';
import { isOpenElsewhere } from './presence';
import { databaseFaults } from './soundness';

export type Backup = Readonly<{
  name: string;
  timeUs: TimeUs;
  sizeBytes: number;
  /** What a restore replaced. It is never pruned, and is restored only by name. */
  isReplaced: boolean;
}>;

const FOLDER = 'backups';
const NAME = /^(\d{4}-\d\d-\d\d)T(\d\d)-(\d\d)-(\d\d\.\d{3})Z(\.replaced)?\.backup$/;
const NEWEST_KEPT = 5;
const DAYS_KEPT = 7;
export const BACKUP_INTERVAL_MIN = 15;

/** Newest first. */
export function listBackups(folder: string): Backup[] {
  const shelf = join(folder, FOLDER);
  return namesIn(shelf)
    .sort()
    .reverse()
    .flatMap((name) => {
      const [, day, hour, minute, second, replaced] = NAME.exec(name) ?? [];
      const sizeBytes = day && wholeSizeBytes(join(shelf, name));
      const timeUs = Date.parse(`${day}T${hour}:${minute}:${second}Z`) * 1000;
      return sizeBytes ? { name, timeUs, sizeBytes, isReplaced: !!replaced } : [];
    });
}

function ordinaryBackups(folder: string): Backup[] {
  return listBackups(folder).filter(({ isReplaced }) => !isReplaced);
}

/** 0 for a file that is shorter than its header says, as a copy is that was interrupted. */
function wholeSizeBytes(file: string): number {
  const [header, descriptor] = [Buffer.alloc(32), openSync(file, 'r')];
  try {
    readSync(descriptor, header);
    const { size } = fstatSync(descriptor);
    const [pageBytes, pages] = [header.readUInt16BE(16), header.readUInt32BE(28)];
    return pages > 0 && size >= pageBytes * pages ? size : 0;
  } finally {
    closeSync(descriptor);
  }
}

/** Whether the campaign has changed since its last backup, and that one has had its time. */
export function isBackupDue(folder: string): boolean {
  const [last] = ordinaryBackups(folder);
  const nowUs = Date.now() * 1000;
  // A field laptop's clock may have been set back.
  if (!last || last.timeUs > nowUs) return true;
  const isChanged = statSync(join(folder, DATABASE_NAME)).mtimeMs * 1000 > last.timeUs;
  return isChanged && nowUs - last.timeUs > BACKUP_INTERVAL_MIN * 60 * US_PER_S;
}

/** A damaged campaign is refused, so that it never pushes a sound backup out. */
export function makeBackup(folder: string): Backup {
  const name = `${fileStamp()}.backup`;
  const shelf = join(folder, FOLDER);
  const partial = join(shelf, `${randomUUID()}.partial`);
  writing(folder, partial, () => {
    mkdirSync(shelf, { recursive: true });
    copyDatabase(folder, partial);
    const [fault] = databaseFaults(partial);
    if (fault) throw new InputError(problems.damaged(folder, fault));
    putInPlace(partial, join(shelf, name));
  });
  const backups = ordinaryBackups(folder);
  for (const old of outdated(backups))
    if (old.name !== name) removeIfPossible(join(shelf, old.name));
  return backups.find((backup) => backup.name === name)!;
}

/** All but the newest few, and the last of each of the latest days that have one. */
export function outdated(newestFirst: readonly Backup[]): Backup[] {
  const days = new Set<string>();
  return newestFirst.filter(({ timeUs }, index) => {
    const day = formatIso(timeUs).slice(0, 10);
    const isLastOfItsDay = !days.has(day);
    days.add(day);
    return index >= NEWEST_KEPT && !(isLastOfItsDay && days.size <= DAYS_KEPT);
  });
}

/**
 * Puts a backup in the campaign's place: the one named, or else the newest that is sound. What it
 * replaces is kept for good, and listed if it is sound.
 */
export function restoreBackup(folder: string, name?: string): Backup {
  if (existsSync(folder) && isOpenElsewhere(folder))
    throw new InputError(problems.restoreWhileOpen(folder));
  const pathOf = (backup: Backup): string => join(folder, FOLDER, backup.name);
  const chosen = listBackups(folder)
    .filter((backup) => (name === undefined ? !backup.isReplaced : backup.name === name))
    .find((backup) => databaseFaults(pathOf(backup)).length === 0);
  if (!chosen) throw new InputError(problems.noSoundBackup(folder, name));
  const current = join(folder, DATABASE_NAME);
  const partial = join(folder, FOLDER, `${randomUUID()}.partial`);
  writing(folder, partial, () => {
    if (existsSync(current)) {
      const ending = databaseFaults(current).length === 0 ? 'replaced.backup' : 'damaged';
      copyFileSync(current, partial);
      putInPlace(partial, join(folder, FOLDER, `${fileStamp()}.${ending}`));
    }
    copyFileSync(pathOf(chosen), partial);
    // SQLite would play a journal that was left behind into the restored file.
    removePatiently(`${current}-journal`);
    putInPlace(partial, current);
  });
  return chosen;
}

/** No colons, which Windows and memory sticks refuse. */
function fileStamp(): string {
  return new Date().toISOString().replaceAll(':', '-');
}

function writing(folder: string, partial: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    removeIfPossible(partial);
    throw error instanceof InputError ? error : new InputError(problems.ofStore(folder, error));
  }
}
