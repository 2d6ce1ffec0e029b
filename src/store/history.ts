import type { Text } from '#core/text';
import type { Records, Row } from './records';

/** How many actions can be undone. */
export const HISTORY_LENGTH = 200;

type Action = Readonly<{ id: number; label: string; merge_key: string | null }>;
export type Change = Readonly<{ collection: string; id: string }> & (Row | { body: null });
export type Direction = 'undo' | 'redo';
/** An action that was undone or redone, with the versions that this brought back. */
export type Step = Readonly<{ action: number; label: Text; changes: readonly Change[] }>;

/** Keeps the version of a record that an action is about to replace. */
export type Remember = (name: string, id: string, before: Row | undefined) => void;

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

  /** The versions that undoing or redoing the action would bring back. */
  changes(action: number): Change[] {
    return this.records.sql('SELECT * FROM changes WHERE action = ?').all(action);
  }

  step(direction: Direction): Step | null {
    const { records } = this;
    const action = this.next(direction);
    if (!action) return null;
    const changes: Change[] = this.changes(action.id);
    records.sql('DELETE FROM changes WHERE action = ?').run(action.id);
    // All are kept before any is written, as a renamed record shares its position with its old self.
    for (const { collection, id } of changes)
      this.remember(action.id, collection, id, records.read(collection, id));
    for (const change of changes) {
      if (change.body === null) records.delete(change.collection, change.id);
      else records.write(change.collection, change.id, change);
    }
    records
      .sql('UPDATE actions SET is_undone = ? WHERE id = ?')
      .run(direction === 'undo' ? 1 : 0, action.id);
    return { action: action.id, label: JSON.parse(action.label), changes };
  }

  /**
   * Passes through every state that undo and redo can reach, the earliest first, and comes back.
   * What `visit` writes joins the action that led to that state.
   */
  replay(visit: (remember: Remember, arrived: Iterable<Change>, isPresent: boolean) => void): void {
    let behind = 0;
    while (this.step('undo')) behind++;
    visit(() => {}, this.records.everything(), behind === 0);
    for (let step = this.step('redo'); step; step = this.step('redo')) {
      const { action, changes } = step;
      visit((...record) => this.remember(action, ...record), changes, --behind === 0);
    }
    for (; behind < 0; behind++) this.step('undo');
  }

  clear(): void {
    this.records.sql('DELETE FROM actions').run();
  }

  private next(direction: Direction): Action | undefined {
    const which = direction === 'undo' ? 'NOT is_undone ORDER BY id DESC' : 'is_undone ORDER BY id';
    return this.records.sql(`SELECT * FROM actions WHERE ${which} LIMIT 1`).get();
  }
}
