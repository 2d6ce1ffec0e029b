import crypto from 'node:crypto';
import type { StatementSyncInstance } from '@photostructure/sqlite';
import type { Database } from './format';
import { Journal } from './journal';

/** A record as SQLite holds it. `position` keeps the order in which records were first stored. */
export type Row = Readonly<{ position: number; hash: string; body: string }>;

export type NamedRow = Row & Readonly<{ id: string }>;

const COUNTED_ID = /^\d{1,15}$/;

export function hashText(content: string): string {
  // Every record is hashed as it is read. The one-step form is twice as quick, but not in Node 18.
  const whole =
    crypto.hash?.('sha256', content, 'base64url') ??
    crypto.createHash('sha256').update(content).digest('base64url');
  return whole.slice(0, 12);
}

/** The table of records, untyped and with no history. */
export class Records {
  readonly journal = new Journal();
  private readonly statements = new Map<string, StatementSyncInstance>();

  constructor(private readonly database: Database) {}

  sql(source: string): StatementSyncInstance {
    let statement = this.statements.get(source);
    if (!statement) this.statements.set(source, (statement = this.database.prepare(source)));
    return statement;
  }

  read(collection: string, id: string): Row | undefined {
    return this.sql('SELECT position, hash, body FROM records WHERE collection = ? AND id = ?').get(
      collection,
      id,
    );
  }

  write(
    collection: string,
    id: string,
    row: Omit<Row, 'position'> & { position: number | null },
  ): void {
    this.sql(
      'INSERT OR REPLACE INTO records (position, collection, id, hash, body) VALUES (?, ?, ?, ?, ?)',
    ).run(row.position, collection, id, row.hash, row.body);
    this.journal.note(collection, id);
  }

  position(collection: string, id: string): number | undefined {
    const row = this.sql('SELECT position FROM records WHERE collection = ? AND id = ?');
    return row.get(collection, id)?.position;
  }

  has(collection: string, id: string): boolean {
    return this.position(collection, id) !== undefined;
  }

  /** Notes that an id has been used, which no deletion or undo takes back. */
  retireId(collection: string, id: string): void {
    if (!COUNTED_ID.test(id)) return;
    this.sql(
      'INSERT INTO counters VALUES (?, ?) ON CONFLICT DO UPDATE SET highest = max(highest, excluded.highest)',
    ).run(collection, Number(id));
  }

  highestId(collection: string): number {
    return (
      this.sql('SELECT highest FROM counters WHERE collection = ?').get(collection)?.highest ?? 0
    );
  }

  delete(collection: string, id: string): void {
    this.sql('DELETE FROM records WHERE collection = ? AND id = ?').run(collection, id);
    this.journal.note(collection, id);
  }

  bodies(collection: string, idPrefix: string): NamedRow[] {
    if (!idPrefix) {
      return this.sql(
        'SELECT position, id, hash, body FROM records WHERE collection = ? ORDER BY position',
      ).all(collection);
    }
    return this.sql(
      'SELECT position, id, hash, body FROM records WHERE collection = ? AND id >= ? AND id < ? ORDER BY +position',
    ).all(collection, idPrefix, `${idPrefix}\u{10ffff}`);
  }

  bodiesPointedAt(collection: string, field: string, target: string): NamedRow[] {
    return this.sql(
      `SELECT pointer.position, target.id, target.hash, target.body
       FROM records AS pointer CROSS JOIN records AS target
       WHERE pointer.collection = ? AND target.collection = ? AND target.id = pointer.body ->> ?
       ORDER BY pointer.position`,
    ).all(collection, target, field);
  }

  /** How many records, or versions of them that undo keeps, no longer have their hash. */
  spoilt(table: 'records' | 'changes'): number {
    const rows = this.sql(`SELECT hash, body FROM ${table} WHERE body NOT NULL`);
    let count = 0;
    for (const { hash, body } of rows.iterate()) if (hashText(body) !== hash) count++;
    return count;
  }

  /** One at a time, and the table may be written to meanwhile. */
  *everything(): Iterable<Row & Readonly<{ collection: string; id: string }>> {
    for (const { collection, id } of this.sql('SELECT collection, id FROM records').all()) {
      const row = this.read(collection, id);
      if (row) yield { collection, id, ...row };
    }
  }

  pointingAtNothing(collection: string, field: string, target: string): string[] {
    const rows = this.sql(
      `SELECT id FROM records AS pointer WHERE collection = ? AND NOT EXISTS
       (SELECT 1 FROM records WHERE collection = ? AND id = pointer.body ->> ?)`,
    );
    return rows.all(collection, target, field).map(({ id }) => id);
  }

  ids(collection: string): string[] {
    const rows = this.sql('SELECT id FROM records WHERE collection = ? ORDER BY position');
    return rows.all(collection).map(({ id }) => id);
  }

  mentioning(
    collection: string,
    fragments: readonly string[],
  ): Pick<NamedRow, 'id' | 'position'>[] {
    const rows = this.sql(
      `SELECT id, position FROM records WHERE collection = ?
       AND EXISTS (SELECT 1 FROM json_each(?) WHERE instr(body, value)) ORDER BY position`,
    );
    return rows.all(collection, JSON.stringify(fragments));
  }

  mentions(collection: string, id: string, fragments: readonly string[]): boolean {
    const row = this.sql(
      `SELECT 1 FROM records WHERE collection = ? AND id = ?
       AND EXISTS (SELECT 1 FROM json_each(?) WHERE instr(body, value))`,
    );
    return !!row.get(collection, id, JSON.stringify(fragments));
  }

  hashes(collection: string): Pick<NamedRow, 'id' | 'hash'>[] {
    const rows = this.sql('SELECT id, hash FROM records WHERE collection = ? ORDER BY position');
    return rows.all(collection);
  }

  joinedHashes(collection: string): string {
    const row = this.sql(
      `SELECT group_concat(hash, '') AS hashes
       FROM (SELECT hash FROM records WHERE collection = ? ORDER BY position)`,
    );
    return row.get(collection).hashes ?? '';
  }

  /** Changes when another connection commits. */
  dataVersion(): number {
    return this.sql('PRAGMA data_version').get().data_version;
  }

  collections(): string[] {
    const rows = this.sql('SELECT DISTINCT collection FROM records').all();
    return rows.map(({ collection }) => collection);
  }

  count(collection: string): number {
    return this.sql('SELECT count(*) AS n FROM records WHERE collection = ?').get(collection).n;
  }
}
