import { randomUUID } from 'node:crypto';
import { patchBetween, type ListPatch } from '#core/list-patch';

/** A shorter list costs nothing to send whole. */
const LEAST_LENGTH = 200;
const MOST_LISTS = 12;
/** With more new items than this, the list goes whole, since that goes in pieces. */
const MOST_NEW_ITEMS = 2000;

/** The long lists that pages were last sent, so that the next answer need hold only what is new. */
export class SentLists {
  private readonly lists = new Map<string, readonly unknown[]>();

  /** Keeps a list in place of the one that the page has, and gives its id and any patch between them. */
  replace(heldId: string, list: readonly unknown[]): { listId?: string; patch?: ListPatch } {
    const { lists } = this;
    const held = lists.get(heldId);
    lists.delete(heldId);
    if (list.length < LEAST_LENGTH) return {};
    const listId = randomUUID();
    lists.set(listId, [...list]);
    if (lists.size > MOST_LISTS) lists.delete(lists.keys().next().value!);
    return { listId, patch: held && patchBetween(held, list, MOST_NEW_ITEMS) };
  }
}
