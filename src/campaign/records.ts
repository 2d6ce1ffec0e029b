import { createHash } from 'node:crypto';
import type { StatementSyncInstance } from '@photostructure/sqlite';
import type { Database } from './format';

/** A record as SQLite holds it. `position` keeps the order in which records were first stored. */
export type Row = Readonly<{ position: number; hash: string; body: string }>;

export function hashText(content: string): string {
  return createHash('sha256').update(content).digest('base64url').slice(0, 12);
}

/** The table of records, untyped and with no history. */
export class Records {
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
  }

  delete(collection: string, id: string): void {
    this.sql('DELETE FROM records WHERE collection = ? AND id = ?').run(collection, id);
  }

  bodies(collection: string, idPrefix: string): { body: string }[] {
    if (!idPrefix) {
      return this.sql('SELECT body FROM records WHERE collection = ? ORDER BY position').all(
        collection,
      );
    }
    return this.sql(
      'SELECT body FROM records WHERE collection = ? AND id >= ? AND id < ? ORDER BY +position',
    ).all(collection, idPrefix, `${idPrefix}\u{10ffff}`);
  }

  hashes(collection: string): { id: string; hash: string }[] {
    return this.sql('SELECT id, hash FROM records WHERE collection = ? ORDER BY position').all(
      collection,
    );
  }

  collections(): string[] {
    const rows = this.sql('SELECT DISTINCT collection FROM records').all();
    return rows.map(({ collection }) => collection);
  }

  count(collection: string): number {
    return this.sql('SELECT count(*) AS n FROM records WHERE collection = ?').get(collection).n;
  }
}
