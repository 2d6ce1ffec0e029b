import type { Collection } from './collection';
import type { Records } from './records';
import { bindingReferences, idsNamed } from './references';
import type { Tables } from './tables';

/** A record that names one that is not there. Only a campaign of format 1 can bring any. */
export type LooseReference = Readonly<{
  collection: string;
  id: string;
  target: string;
  targetId: string;
}>;

/** Among all records, or among those of the suspects. */
export function findLooseReferences(
  tables: Tables,
  collections: readonly Collection<unknown>[],
  suspects?: readonly LooseReference[],
): LooseReference[] {
  return collections.flatMap((collection) => {
    const { name, idOf } = collection;
    const references = bindingReferences(collection);
    if (references.length === 0) return [];
    const ids = suspects?.filter((one) => one.collection === name).map(({ id }) => id);
    const values = ids
      ? [...new Set(ids)].flatMap((id) => tables.find(collection, id) ?? [])
      : tables.all(collection);
    return values.flatMap((value) =>
      references.flatMap((reference) =>
        [...new Set(idsNamed(reference, value))]
          .filter((id) => !tables.has(reference.target, id))
          .map((targetId) => ({
            collection: name,
            id: idOf(value),
            target: reference.target.name,
            targetId,
          })),
      ),
    );
  });
}

/** Notes them, so that a launch need not search, and so that no new record takes their numbers. */
export function noteLooseReferences(records: Records, found: readonly LooseReference[]): void {
  for (const { collection, id, target, targetId } of found) {
    records
      .sql('INSERT INTO loose_references VALUES (?, ?, ?, ?)')
      .run(collection, id, target, targetId);
    records.retireId(target, targetId);
  }
}

export function notedLooseReferences(records: Records): LooseReference[] {
  return records
    .sql('SELECT collection, id, target, target_id AS targetId FROM loose_references')
    .all();
}
