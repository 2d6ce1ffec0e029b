import { existsSync, mkdirSync, readdirSync } from 'node:fs';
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
    const database = connect(folder);
    migrate(database, 0, MIGRATIONS);
    return database;
  } catch (error) {
    throw new InputError(problems.cannotWrite(folder, (error as Error).message));
  }
}

export function openDatabase(folder: string, migrations = MIGRATIONS): Database {
  if (!isCampaignFolder(folder)) throw new InputError(problems.noCampaign(folder));
  let database: Database | undefined;
  try {
    database = connect(folder);
    const version = readPragma(database, 'user_version');
    const isBlank = readPragma(database, 'page_count') === 0;
    // A blank file is a creation that was cut short, unless imports show that it once held more.
    const isOurs = isBlank
      ? !readdirSync(folder).includes('originals')
      : readPragma(database, 'application_id') === APPLICATION_ID;
    if (!isOurs) throw new InputError(problems.damaged(folder, DATABASE_NAME));
    if (version > migrations.length) throw new InputError(problems.tooNew(folder, version));
    if (version < migrations.length) {
      if (!isBlank) backUp(database, join(folder, `format-${version}-${Date.now()}.backup`));
      migrate(database, version, migrations);
    }
    return database;
  } catch (error) {
    database?.close();
    if (error instanceof InputError) throw error;
    throw new InputError(problems.damaged(folder, (error as Error).message));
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
function connect(folder: string): Database {
  const database = new DatabaseSync(join(folder, DATABASE_NAME));
  database.exec('PRAGMA foreign_keys = ON; PRAGMA busy_timeout = 5000;');
  return database;
}

function backUp(database: Database, file: string): void {
  database.prepare('VACUUM INTO ?').run(file);
}

function migrate(database: Database, fromVersion: number, migrations: readonly Migration[]): void {
  inTransaction(database, () => {
    for (const step of migrations.slice(fromVersion)) step(database);
    database.exec(`PRAGMA user_version = ${migrations.length}`);
  });
}
