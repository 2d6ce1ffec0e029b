import type { Change } from '#store/history';
import { hashText } from '#store/records';
import type { Inputs } from '#store/stamps';

const WHOLE_COLLECTION = '*';

/** Format 1 stamped a result with the hashes of stored records, as `collection/id` or `collection/*`. */
export class OlderStamps {
  private readonly rows = new Map<string, Map<string, { position: number; hash: string }>>();
  private readonly wholes = new Map<string, string>();

  /** Follows the records as format 1 wrote them, whatever the upgrade makes of them. */
  take(change: Change): void {
    const { collection, id } = change;
    const own = this.rows.get(collection) ?? new Map();
    this.rows.set(collection, own);
    if (change.body === null) own.delete(id);
    else own.set(id, { position: change.position, hash: change.hash });
    this.wholes.delete(collection);
  }

  holds(inputs: Inputs = {}): boolean {
    return Object.entries(inputs).every(([key, hash]) => {
      const slash = key.indexOf('/');
      return slash < 0 || this.hashOf(key.slice(0, slash), key.slice(slash + 1)) === hash;
    });
  }

  private hashOf(collection: string, id: string): string {
    const own = this.rows.get(collection);
    if (id !== WHOLE_COLLECTION) return own?.get(id)?.hash ?? '';
    if (!this.wholes.has(collection)) {
      const ordered = [...(own ?? [])].sort(([, one], [, other]) => one.position - other.position);
      this.wholes.set(
        collection,
        hashText(JSON.stringify(ordered.map(([id, { hash }]) => ({ id, hash })))),
      );
    }
    return this.wholes.get(collection)!;
  }
}
