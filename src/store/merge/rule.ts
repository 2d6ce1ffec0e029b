import { groupBy } from '#core/lists';
import { text, type Text } from '#core/text';
import type { Merging, Subject } from '../collection';
import { PROVENANCE } from './differences';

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
  return {
    title,
    twins: twinsBy(({ name }) => name),
    subject: aboutName(kind),
    numbered: (value, number) => ({ ...value, name: `${value.name} (${number})` }),
  };
}

export function aboutName(kind: Text): (value: { name: string }) => Subject {
  return ({ name }) => ({ kind, name });
}

/** Each field is a part, and so is each field of the objects that are `opened`. */
export function byField<Value extends object>(
  ...opened: (keyof Value & string)[]
): NonNullable<Merging<Value>['parts']> {
  return {
    areFields: true,
    of: (value) => flattened(value, opened),
    join: (ours, parts) => ({ ...provenanceOf(ours), ...nested(parts, opened) }) as Value,
  };
}

/** For a record that holds its parts by key, in that field. */
export function byEntry<Value extends object>(
  field: keyof Value & string,
): NonNullable<Merging<Value>['parts']> {
  return {
    of: (value) => flattened({ [field]: value[field] }, [field]),
    join: (ours, parts) => ({ ...ours, [field]: {}, ...nested(parts, [field]) }),
  };
}

/** The fields of a value, with those of an opened object as "OBJECT FIELD". */
export function flattened(value: object, opened: readonly string[]): Record<string, unknown> {
  const fields = Object.entries(value).flatMap(([key, field]) =>
    opened.includes(key)
      ? Object.entries(field ?? {}).map(([inner, one]) => [`${key} ${inner}`, one])
      : [[key, field]],
  );
  return Object.fromEntries(
    fields.filter(([key, one]) => one !== undefined && !PROVENANCE.has(key)),
  );
}

export function nested(parts: Record<string, unknown>, opened: readonly string[]): object {
  const value: Record<string, unknown> = {};
  for (const [key, part] of Object.entries(parts)) {
    const outer = opened.find((name) => key.startsWith(`${name} `));
    if (outer) value[outer] = { ...(value[outer] as object), [key.slice(outer.length + 1)]: part };
    else value[key] = part;
  }
  return value;
}

function provenanceOf(value: object): object {
  return Object.fromEntries(Object.entries(value).filter(([key]) => PROVENANCE.has(key)));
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
