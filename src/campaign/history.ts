import type { Text } from '#core/text';
import type { Records, Row } from './records';

/** How many actions can be undone. */
export const HISTORY_LENGTH = 200;

type Action = Readonly<{ id: number; label: string; merge_key: string | null }>;
type Change = Readonly<{ collection: string; id: string }> & (Row | { body: null });
export type Direction = 'undo' | 'redo';

/**
 * Each action keeps the other version of every record that it touched. Undo and redo are then one
 * operation: swap those with the current ones. Callers supply the transaction.
 */
export class History {
  constructor(private readonly records: Records) {}

  /** Begins an action, or continues the last one if it has the same merge key. */
  begin(label: Text, mergeKey?: string): number {
    const { records } = this;
    const undone = records.sql('DELETE FROM actions WHERE is_undone').run().changes;
    const last = this.next('undo');
    if (mergeKey !== undefined && !undone && last?.merge_key === mergeKey) return last.id;
    const id = (last?.id ?? 0) + 1;
    records
      .sql('INSERT INTO actions (id, label, merge_key) VALUES (?, ?, ?)')
      .run(id, JSON.stringify(label), mergeKey ?? null);
    records.sql('DELETE FROM actions WHERE id <= ?').run(id - HISTORY_LENGTH);
    return id;
  }

  /** Of several changes to one record in one action, only the first has the version to go back to. */
  remember(action: number, collection: string, id: string, before: Row | undefined): void {
    this.records
      .sql(
        'INSERT OR IGNORE INTO changes (action, collection, id, position, hash, body) VALUES (?, ?, ?, ?, ?, ?)',
      )
      .run(
        action,
        collection,
        id,
        before?.position ?? null,
        before?.hash ?? null,
        before?.body ?? null,
      );
  }

  label(direction: Direction): Text | null {
    const action = this.next(direction);
    return action ? JSON.parse(action.label) : null;
  }

  step(direction: Direction): Text | null {
    const { records } = this;
    const action = this.next(direction);
    if (!action) return null;
    const changes: Change[] = records.sql('SELECT * FROM changes WHERE action = ?').all(action.id);
    records.sql('DELETE FROM changes WHERE action = ?').run(action.id);
    for (const change of changes) {
      const { collection, id } = change;
      this.remember(action.id, collection, id, records.read(collection, id));
      if (change.body === null) records.delete(collection, id);
      else records.write(collection, id, change);
    }
    records
      .sql('UPDATE actions SET is_undone = ? WHERE id = ?')
      .run(direction === 'undo' ? 1 : 0, action.id);
    return JSON.parse(action.label);
  }

  clear(): void {
    this.records.sql('DELETE FROM actions').run();
  }

  private next(direction: Direction): Action | undefined {
    const which = direction === 'undo' ? 'NOT is_undone ORDER BY id DESC' : 'is_undone ORDER BY id';
    return this.records.sql(`SELECT * FROM actions WHERE ${which} LIMIT 1`).get();
  }
}
