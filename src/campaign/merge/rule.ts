import { groupBy } from '#core/lists';
import { text, type Text } from '#core/text';
import type { Campaign } from '../campaign';
import type { Collection } from '../collection';

/** Gives the id that one of the colleague's records has in our campaign. Null stays null. */
export type Renamer = <Id extends string | null | undefined>(
  collection: Readonly<{ name: string }>,
  id: Id,
) => Id;

export type Sides = Readonly<{ ours: Campaign; theirs: Campaign; renamed: Renamer }>;

/** What a conflict is about. Records that share a subject are decided together. */
export type Subject = Readonly<{ kind: Text; name: string }>;

export const SETTINGS = text('Settings', 'Ajustes');

/** How the records of one collection join another campaign. */
export type Rule<Value> = Readonly<{
  collection: Collection<Value>;
  /** Heads the count of what is added. Without it, the records are part of something else. */
  title?: Text;
  /**
   * Where ids come from counting, two campaigns give one id to different things. This gives, for
   * each of their records, the id of our record of the same thing.
   */
  twins?(sides: Sides): (theirs: Value) => string | undefined;
  /** Their record, with its own id and every id that it names changed to ours. */
  rename?(value: Value, renamed: Renamer): Value;
  /** Without it, ours stays where both have the record, and nobody is asked. */
  subject?(value: Value): Subject;
  /** Where a record is a set of parts, only a part that both have can conflict. */
  parts?: Readonly<{
    of(value: Value): Record<string, unknown>;
    join(ours: Value, parts: Record<string, unknown>): Value;
  }>;
}>;

export function rule<Value>(given: Rule<Value>): Rule<unknown> {
  return given as Rule<unknown>;
}

/** Twins are records with the same key. `renamed` lets a key hold the ids of other records. */
export function twinsBy<Value>(
  collection: Collection<Value>,
  keyOf: (value: Value, renamed: Renamer) => unknown,
): NonNullable<Rule<Value>['twins']> {
  return ({ ours, renamed }) => {
    const key = (value: Value, by: Renamer): string => JSON.stringify(keyOf(value, by));
    const free = new Map<string, string[]>();
    for (const value of ours.all(collection)) {
      const own = key(value, (_, id) => id);
      free.set(own, [...(free.get(own) ?? []), collection.idOf(value)]);
    }
    return (theirs) => free.get(key(theirs, renamed))?.shift();
  };
}

/** For a record whose id is that of a record in `owner`, which may be its own collection. */
export function withIdOf(
  owner: Readonly<{ name: string }>,
): <Value extends { id: string }>(value: Value, renamed: Renamer) => Value {
  return (value, renamed) => ({ ...value, id: renamed(owner, value.id) });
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
