import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync, type DatabaseSyncInstance } from '@photostructure/sqlite';
import { InputError } from '#core/problem';
import { problems } from './messages';

export type Database = DatabaseSyncInstance;

export const DATABASE_NAME = 'campaign.sootline';
/** "Soot" in ASCII; tells a campaign from any other SQLite file. */
const APPLICATION_ID = 0x536f6f74;

export type Migration = (database: Database) => void;

/** Entry n takes a campaign from format n to n + 1. Released entries never change. */
export const MIGRATIONS: readonly Migration[] = [
  (database) =>
    database.exec(`
      PRAGMA application_id = ${APPLICATION_ID};
      CREATE TABLE records (
        position INTEGER PRIMARY KEY AUTOINCREMENT,
        collection TEXT NOT NULL, id TEXT NOT NULL, hash TEXT NOT NULL, body TEXT NOT NULL,
        UNIQUE (collection, id)
      );
      CREATE INDEX records_in_order ON records (collection, position, id, hash);
      CREATE TABLE actions (
        id INTEGER PRIMARY KEY, label TEXT NOT NULL, merge_key TEXT,
        is_undone INTEGER NOT NULL DEFAULT 0
      );
      CREATE TABLE changes (
        action INTEGER NOT NULL REFERENCES actions ON DELETE CASCADE,
        collection TEXT NOT NULL, id TEXT NOT NULL, position INTEGER, hash TEXT, body TEXT,
        UNIQUE (action, collection, id)
      );`),
];

export function isCampaignFolder(folder: string): boolean {
  return existsSync(join(folder, DATABASE_NAME));
}

export function createDatabase(folder: string): Database {
  if (isCampaignFolder(folder)) throw new InputError(problems.alreadyCampaign(folder));
  try {
    mkdirSync(folder, { recursive: true });
    const database = connect(join(folder, DATABASE_NAME));
    migrate(database, MIGRATIONS);
    return database;
  } catch (error) {
    throw new InputError(problems.cannotWrite(folder, (error as Error).message));
  }
}

export function openDatabase(folder: string, migrations = MIGRATIONS): Database {
  if (!isCampaignFolder(folder)) throw new InputError(problems.noCampaign(folder));
  let database: Database | undefined;
  try {
    database = connect(join(folder, DATABASE_NAME));
    const version = readPragma(database, 'user_version');
    const isBlank = readPragma(database, 'page_count') === 0;
    // A blank file is a creation that was cut short, unless imports show that it once held more.
    const isKnown = isBlank ? !readdirSync(folder).includes('originals') : isOurs(database);
    if (!isKnown) throw new InputError(problems.damaged(folder, DATABASE_NAME));
    if (version > migrations.length) throw new InputError(problems.tooNew(folder, version));
    if (version < migrations.length) {
      if (!isBlank) backUp(database, join(folder, `format-${version}-${Date.now()}.backup`));
      migrate(database, migrations);
    }
    return database;
  } catch (error) {
    database?.close();
    if (error instanceof InputError) throw error;
    throw new InputError(problems.ofStore(folder, error));
  }
}

export function inTransaction<Result>(database: Database, work: () => Result): Result {
  database.exec('BEGIN IMMEDIATE');
  try {
    const result = work();
    database.exec('COMMIT');
    return result;
  } catch (error) {
    // SQLite has already rolled back after some faults, such as a full disk.
    if (database.isTransaction) database.exec('ROLLBACK');
    throw error;
  }
}

export function readPragma(database: Database, name: string): number {
  return database.prepare(`PRAGMA ${name}`).get()[name];
}

/** The rollback journal, unlike WAL, leaves one file between actions, safe to copy at any time. */
export function connect(file: string): Database {
  const database = new DatabaseSync(file);
  // A colleague's file may hold triggers and views; they get no function that could do harm.
  database.exec('PRAGMA busy_timeout = 20000; PRAGMA foreign_keys = ON; PRAGMA trusted_schema = 0');
  return database;
}

export function isOurs(database: Database): boolean {
  return readPragma(database, 'application_id') === APPLICATION_ID;
}

/** A copy as of one instant, even while another thread or process writes. */
export function copyDatabase(folder: string, file: string): void {
  const database = openDatabase(folder);
  try {
    backUp(database, file);
  } finally {
    database.close();
  }
}

export function flushFile(file: string): void {
  const descriptor = openSync(file, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function backUp(database: Database, file: string): void {
  database.prepare('VACUUM INTO ?').run(file);
  flushFile(file);
}

function migrate(database: Database, migrations: readonly Migration[]): void {
  inTransaction(database, () => {
    // Read under the lock: another process may have just done the work.
    for (const step of migrations.slice(readPragma(database, 'user_version'))) step(database);
    database.exec(`PRAGMA user_version = ${migrations.length}`);
  });
}
