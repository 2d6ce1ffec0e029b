import { accessSync, constants, existsSync, mkdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DatabaseSync, type DatabaseSyncInstance } from '@photostructure/sqlite';
import { InputError } from '#core/problem';
import { asideOf, namesIn, putInPlace } from './durable';
import { faults, problems } from './messages';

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
  (database) =>
    database.exec(`
      CREATE TABLE counters (collection TEXT PRIMARY KEY, highest INTEGER NOT NULL) WITHOUT ROWID;
      INSERT INTO counters
        SELECT collection, max(CAST(id AS INTEGER))
        FROM (SELECT collection, id FROM records UNION ALL SELECT collection, id FROM changes)
        WHERE length(id) BETWEEN 1 AND 15 AND id NOT GLOB '*[^0-9]*' GROUP BY collection;
      CREATE TABLE loose_references (
        collection TEXT NOT NULL, id TEXT NOT NULL, target TEXT NOT NULL, target_id TEXT NOT NULL
      );
      CREATE TABLE steps (
        number INTEGER PRIMARY KEY, uid TEXT NOT NULL, last_position INTEGER NOT NULL,
        action INTEGER REFERENCES actions ON DELETE SET NULL, log BLOB NOT NULL
      );
      CREATE INDEX steps_of_actions ON steps (action) WHERE action IS NOT NULL;`),
];

/** Rewrites the records of an older format, once the tables are those of the newest. */
type Upgrade = (database: Database, fromFormat: number) => void;

/** Also one whose records are lost, so that it is restored and not taken for a new one. */
export function isCampaignFolder(folder: string): boolean {
  return existsSync(join(folder, DATABASE_NAME)) || hasHeldWork(folder);
}

function hasHeldWork(folder: string): boolean {
  const holds = (name: string, kept: RegExp): boolean =>
    namesIn(join(folder, name)).some((one) => kept.test(one));
  return holds('originals', /^[0-9a-f]{64}$/) || holds('backups', /^\d{4}-.*Z.*\.backup$/);
}

/** SQLite reads the end of a page that was cut off as zeros, and says nothing. */
export function isCutShort(database: Database, file: string): boolean {
  const wholeBytes = readPragma(database, 'page_count') * readPragma(database, 'page_size');
  return statSync(file).size < wholeBytes;
}

export function createDatabase(folder: string): Database {
  if (isCampaignFolder(folder)) throw new InputError(problems.alreadyCampaign(folder));
  let database: Database | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    database = connect(join(folder, DATABASE_NAME));
    migrate(database, MIGRATIONS);
    return database;
  } catch (error) {
    database?.close();
    throw new InputError(problems.cannotWrite(folder, (error as Error).message));
  }
}

export function openDatabase(folder: string, migrations = MIGRATIONS, upgrade?: Upgrade): Database {
  let database = openAsItIs(folder, migrations.length);
  try {
    const version = readPragma(database, 'user_version');
    if (version === migrations.length) return database;
    const isCopy = version > 0 && !isWritable(folder);
    if (isCopy) {
      database.close();
      database = temporaryCopy(folder, migrations.slice(0, version));
    } else if (version > 0) {
      const kept = join(folder, `format-${version}-${Date.now()}.backup`);
      const partial = asideOf(kept);
      copyInto(database, partial);
      putInPlace(partial, kept);
    }
    migrate(database, migrations, upgrade);
    if (isCopy) database.exec('PRAGMA query_only = ON');
    return database;
  } catch (error) {
    throw closedFor(error, folder, database);
  }
}

function openAsItIs(folder: string, newestFormat = MIGRATIONS.length): Database {
  if (!isCampaignFolder(folder)) throw new InputError(problems.noCampaign(folder));
  let database: Database | undefined;
  try {
    const file = join(folder, DATABASE_NAME);
    if (!existsSync(file))
      throw new InputError(problems.damaged(folder, faults.missing(DATABASE_NAME)));
    database = connect(file);
    const version = readPragma(database, 'user_version');
    const isBlank = readPragma(database, 'page_count') === 0;
    // A blank file is a creation that was cut short, unless the folder shows that it once held more.
    const isKnown = isBlank
      ? !hasHeldWork(folder)
      : isOurs(database) && !isCutShort(database, file);
    if (!isKnown) throw new InputError(problems.damaged(folder, faults.notOurs));
    if (version > newestFormat) throw new InputError(problems.tooNew(folder, version));
    return database;
  } catch (error) {
    throw closedFor(error, folder, database);
  }
}

function closedFor(error: unknown, folder: string, database?: Database): InputError {
  if (database?.isOpen) database.close();
  return error instanceof InputError ? error : new InputError(problems.ofStore(folder, error));
}

function isWritable(folder: string): boolean {
  try {
    for (const path of [folder, join(folder, DATABASE_NAME)]) accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** So that an older campaign on a read-only disk still opens. SQLite deletes it on closing. */
function temporaryCopy(folder: string, migrations: readonly Migration[]): Database {
  const copy = connect('');
  migrate(copy, migrations);
  const tables = copy
    .prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'")
    .all();
  copy.prepare('ATTACH ? AS kept').run(join(folder, DATABASE_NAME));
  for (const { name } of tables) copy.exec(`INSERT INTO main.${name} SELECT * FROM kept.${name}`);
  // Undo may bring back a record at a position that none has now.
  copy.exec(
    'DELETE FROM main.sqlite_sequence; INSERT INTO main.sqlite_sequence SELECT * FROM kept.sqlite_sequence',
  );
  copy.exec('DETACH kept');
  return copy;
}

/** Inside another, it is taken back alone if it fails. */
export function inTransaction<Result>(database: Database, work: () => Result): Result {
  const [begin, commit, rollBack] = database.isTransaction
    ? ['SAVEPOINT part', 'RELEASE part', 'ROLLBACK TO part; RELEASE part']
    : ['BEGIN IMMEDIATE', 'COMMIT', 'ROLLBACK'];
  database.exec(begin);
  try {
    const result = work();
    database.exec(commit);
    return result;
  } catch (error) {
    // SQLite has already rolled back after some faults, such as a full disk.
    if (database.isTransaction) database.exec(rollBack);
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
  try {
    // Without these, a power cut can take back an action that was acknowledged.
    database.exec('PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON');
    // Up to 32 MB. With the usual 2, a large action writes and reads its indexes many times over.
    database.exec('PRAGMA cache_size = -32000');
    return database;
  } catch (error) {
    database.close();
    throw error;
  }
}

export function isOurs(database: Database): boolean {
  return readPragma(database, 'application_id') === APPLICATION_ID;
}

/** A copy as of one instant, even while another thread or process writes. */
export function copyDatabase(folder: string, file: string): void {
  const database = openAsItIs(folder);
  try {
    copyInto(database, file);
  } finally {
    database.close();
  }
}

function copyInto(database: Database, file: string): void {
  database.prepare('VACUUM INTO ?').run(file);
}

function migrate(database: Database, migrations: readonly Migration[], upgrade?: Upgrade): void {
  inTransaction(database, () => {
    // Read under the lock: another process may have just done the work.
    const version = readPragma(database, 'user_version');
    for (const step of migrations.slice(version)) step(database);
    if (version > 0 && version < migrations.length) upgrade?.(database, version);
    database.exec(`PRAGMA user_version = ${migrations.length}`);
  });
}
