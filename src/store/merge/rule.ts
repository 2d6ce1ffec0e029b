import { groupBy } from '#core/lists';
import { text, type Text } from '#core/text';
import type { Merging, Subject } from '../collection';

/** Twins are records with the same key, in which other records are named by our ids. */
export function twinsBy<Value>(
  keyOf: (value: Value) => unknown,
): NonNullable<Merging<Value>['twins']> {
  return ({ collection, ours, theirs, inOurTerms }) => {
    const key = (value: Value): string => JSON.stringify(keyOf(value));
    const free = groupBy(ours.all(collection), key);
    return new Map(
      theirs.all(collection).flatMap((value) => {
        const twin = free.get(key(inOurTerms(value)))?.shift();
        return twin ? [[collection.idOf(value), collection.idOf(twin)] as const] : [];
      }),
    );
  };
}

/** For records that the user knows by name. */
export function byName<Value extends { name: string }>(title: Text, kind: Text): Merging<Value> {
  return { title, twins: twinsBy(({ name }) => name), subject: ({ name }) => ({ kind, name }) };
}

/** A conflict is named by the record's id. */
export function aboutId(kind: Text): (value: { id: string }) => Subject {
  return ({ id }) => ({ kind, name: id });
}

export function aboutSettings(name: string): () => Subject {
  return () => ({ kind: text('Settings', 'Ajustes'), name });
}

/** A list as parts. A second item with the same key is "KEY 2". */
export function byKey<Item>(
  list: readonly Item[],
  keyOf: (item: Item) => string,
): Record<string, Item> {
  return Object.fromEntries(
    [...groupBy(list, keyOf)].flatMap(([key, group]) =>
      group.map((item, index) => [index ? `${key} ${index + 1}` : key, item]),
    ),
  );
}
