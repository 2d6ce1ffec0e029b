import { groupBy } from '#core/lists';
import type { Collection, Reference } from '../collection';
import { keyOf } from './deletions';
import { kinIn, type Side } from './side';

/** A colleague's records as they would read in our campaign. Stamps hold no ids, so they stay true. */
export class Translation {
  private readonly ids = new Map<string, Map<string, string>>();

  constructor(
    private readonly ours: Side,
    private readonly theirs: Side,
    private readonly apart: ReadonlySet<string>,
  ) {}

  /** The record itself, if no id of its kind differs. */
  of<Value>(collection: Collection<Value>, given: Value): Value {
    const value = this.withOurReferences(collection.references, given);
    const id = collection.merging.twins && this.idsOf(collection.name).get(collection.idOf(given));
    return id === undefined ? value : { ...value, id };
  }

  private withOurReferences<Value>(references: readonly Reference<Value>[], given: Value): Value {
    return references.reduce((value, { target, map }) => {
      const ids = this.idsOf(target.name);
      return ids.size > 0 ? map(value, (id) => ids.get(id) ?? id) : value;
    }, given);
  }

  /** Our label for each of theirs that differs by descent, even where another record here bears it. */
  private labelsOfKin(collection: Collection<unknown>): Map<string, string> {
    const labelIn = (side: Side, id: string): string =>
      (side.held(collection).get(id)!.value as Record<string, string>)[collection.merging.label!];
    const kin = kinIn(collection, this.ours, this.theirs);
    const byLabel = groupBy([...this.theirs.held(collection).keys()], (id) =>
      labelIn(this.theirs, id),
    );
    const aliases = new Map<string, string>();
    for (const [label, ids] of byLabel) {
      const [own, ...others] = new Set(
        ids.flatMap((id) => (kin.has(id) ? labelIn(this.ours, kin.get(id)!) : [])),
      );
      if (own !== undefined && own !== label && others.length === 0) aliases.set(label, own);
    }
    // Two of theirs must not become one.
    const isFree = (own: string): boolean => !byLabel.has(own) || aliases.has(own);
    return new Map([...aliases].filter(([, own]) => isFree(own)));
  }

  /** Those that differ. A twin takes our id. Any other keeps its own if that is free, or gets a new number. */
  private idsOf(name: string): Map<string, string> {
    const known = this.ids.get(name);
    if (known) return known;
    const ids = new Map<string, string>();
    this.ids.set(name, ids);
    const { ours, theirs } = this;
    const collection = ours.campaign.schema.collections.find(
      (one) => one.name === name || one.merging.aliases?.target.name === name,
    );
    if (!collection) return ids;
    const inOurTerms = (value: unknown): unknown =>
      this.withOurReferences(collection.references, value);
    const sides = { collection, ours, theirs, inOurTerms };
    if (collection.name !== name) {
      for (const [id, alias] of collection.merging.aliases!.of(sides)) ids.set(id, alias);
      for (const [label, alias] of this.labelsOfKin(collection)) ids.set(label, alias);
      return ids;
    }
    if (!collection.merging.twins) return ids;
    // Descent is surer than likeness.
    const twins = kinIn(collection, ours, theirs);
    const taken = new Set(twins.values());
    const areAllKin = twins.size === theirs.held(collection).size;
    for (const [id, twin] of areAllKin ? [] : collection.merging.twins(sides))
      if (!twins.has(id) && !taken.has(twin) && !this.apart.has(keyOf(name, id)))
        twins.set(id, twin);
    let next = Math.max(...[ours, theirs].map((one) => Number(one.campaign.nextId(collection))));
    for (const id of theirs.held(collection).keys()) {
      const own = twins.get(id) ?? (ours.held(collection).has(id) ? String(next++) : id);
      if (own !== id) ids.set(id, own);
    }
    return ids;
  }
}
