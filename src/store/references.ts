import type { Collection, Follow, Named, Reference } from './collection';

function inField<Value>(
  ifDeleted: Reference<Value>['ifDeleted'],
  target: Named,
  field: keyof Value,
  none?: null,
): Reference<Value> {
  return {
    target,
    ifDeleted,
    map(value, to) {
      const id = value[field];
      return typeof id === 'string' ? { ...value, [field]: to(id) ?? none } : value;
    },
  };
}

/** The record is stored under its owner's id, which that field holds, and goes with it. */
export function keyedBy<Value>(owner: Named, field: keyof Value): Reference<Value> {
  return { ...inField('remove', owner, field), holders: (_reader, _own, ids) => [...ids] };
}

/** The record goes with the one that the field names. */
export function partOf<Value>(owner: Named, field: keyof Value): Reference<Value> {
  return inField('remove', owner, field);
}

/** When the target goes, the field becomes `none`, or is left out. */
export function tiedTo<Value>(target: Named, field: keyof Value, none?: null): Reference<Value> {
  return inField('clear', target, field, none);
}

/** The field tells where the record came from, which stays true when that is gone. */
export function recalls<Value>(target: Named, field: keyof Value): Reference<Value> {
  return inField('keep', target, field);
}

/** A reference that an object in the field makes, if there is one. */
export function inside<Value, Field extends keyof Value>(
  field: Field,
  { target, ifDeleted, map }: Reference<NonNullable<Value[Field]>>,
): Reference<Value> {
  return {
    target,
    ifDeleted,
    map(value, to) {
      const part = value[field];
      return part ? { ...value, [field]: map(part, to) } : value;
    },
  };
}

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;

/** A reference that each item of the list in the field makes. An item may go, and not the record. */
export function inEach<Value, Field extends keyof Value>(
  field: Field,
  { target, ifDeleted, map }: Reference<ItemOf<Value[Field]>>,
): Reference<Value> {
  const mapped = (item: ItemOf<Value[Field]>, to: Follow): unknown[] => {
    if (ifDeleted !== 'remove') return [map(item, to)];
    return idsNamed({ map }, item).some((id) => to(id) === null) ? [] : [map(item, to)];
  };
  return {
    target,
    ifDeleted: ifDeleted === 'keep' ? 'keep' : 'clear',
    map: (value, to) => ({
      ...value,
      [field]: (value[field] as ItemOf<Value[Field]>[]).flatMap((item) => mapped(item, to)),
    }),
  };
}

export function idsNamed<Value>({ map }: Pick<Reference<Value>, 'map'>, value: Value): string[] {
  const ids: string[] = [];
  map(value, (id) => {
    ids.push(id);
    return id;
  });
  return ids;
}

/** The references whose targets must exist. */
export function bindingReferences<Value>({ references }: Collection<Value>): Reference<Value>[] {
  return references.filter(({ ifDeleted }) => ifDeleted !== 'keep');
}
