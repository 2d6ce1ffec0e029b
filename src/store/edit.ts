import { bodyOf, POINTER_FIELD, valueOf } from './bodies';
import type { Collection, Follow, Named } from './collection';
import type { Remember } from './history';
import type { Bequest, Scribe } from './lineage/scribe';
import type { Lesson } from './lineage/steps';
import { hashText, type Records, type Row } from './records';
import { bindingReferences, idsNamed } from './references';
import type { Tables } from './tables';

/** The only way to write: handed to the body of one action. `View` is the campaign, for reading. */
export interface Writer<View> {
  /** It sees what this action has written so far. */
  readonly campaign: View;
  put<Value>(collection: Collection<Value>, value: Value): void;
  remove<Value>(collection: Collection<Value>, id: string): void;
  /** Gives a record another id, and has all that refers to it follow. */
  rename<Value extends { id: string }>(
    collection: Collection<Value>,
    from: string,
    to: string,
  ): void;
  /** Rewrites every reference to a target. */
  redirect(target: Named, to: (id: string) => string): void;
  /** Has `settle` see whether that record is there, and free what refers to it if not. */
  doubt(collectionName: string, id: string): void;
  /** For a merge: where the records that it has just stored come from, and what else it has seen. */
  inherit(bequests: readonly Bequest[], lesson: Lesson): void;
  /** Leaves no reference to what is gone, and draws every consequence. Each action ends with it. */
  settle(): void;
}

/** `before` is absent for a new record, and `after` for one that was deleted. */
export type Changed<Value> = Readonly<{ id: string; before?: Value; after?: Value }>;
export type Changes = <Value>(collection: Collection<Value>) => readonly Changed<Value>[];

/** What follows from a change, within the same action. Run twice, it must change nothing more. */
export type Consequence<View> = Readonly<{
  of: readonly Named[];
  follow(edit: Writer<View>, changes: Changes): void;
}>;

export type Rules<View> = Readonly<{
  collections: readonly Collection<unknown>[];
  consequences: readonly Consequence<View>[];
}>;

/** The record now stored under `id`, as it is to be; with no value, it is to go. */
type Rewrite = Readonly<{ collection: Collection<unknown>; id: string; value: unknown }>;

/** Consequences that still cause others after so many rounds are going in a circle. */
const MOST_ROUNDS = 20;

/** The writes of one action, and all that the declared rules make of them. */
export class Action<View extends Tables> implements Writer<View> {
  private readonly watched: ReadonlySet<string>;
  private changed = new Map<string, Map<string, Changed<unknown>>>();
  /** By collection, the ids that were deleted, or that a written record names. */
  private readonly doubtful = new Map<string, Set<string>>();

  constructor(
    readonly campaign: View,
    private readonly records: Records,
    private readonly rules: Rules<View>,
    private readonly remember: Remember,
    private readonly scribe?: Scribe,
  ) {
    this.watched = new Set(rules.consequences.flatMap(({ of }) => of.map(({ name }) => name)));
  }

  put<Value>(collection: Collection<Value>, value: Value, position?: number): void {
    const { records } = this;
    const [{ name }, id, body] = [collection, collection.idOf(value), bodyOf(collection, value)];
    const before = records.read(name, id);
    if (before?.body === body) return;
    this.note(collection, id, before, value);
    position = before?.position ?? position;
    records.write(name, id, { position: position ?? null, hash: hashText(body), body });
    if (!before) records.retireId(name, id);
    for (const reference of bindingReferences(collection))
      for (const named of idsNamed(reference, value)) this.doubt(reference.target.name, named);
  }

  remove<Value>(collection: Collection<Value>, id: string): void {
    const { name } = collection;
    const before = this.records.read(name, id);
    if (!before) return;
    this.note(collection, id, before, undefined);
    this.records.delete(name, id);
    this.doubt(name, id);
  }

  rename<Value extends { id: string }>(
    collection: Collection<Value>,
    from: string,
    to: string,
  ): void {
    const own = { collection, id: from, value: { ...this.campaign.get(collection, from), id: to } };
    const follow = (id: string): string => (id === from ? to : id);
    this.applyRenaming([own, ...this.rewrites(collection.name, follow, new Set([from]))]);
  }

  redirect({ name }: Named, to: (id: string) => string): void {
    this.applyRenaming(this.rewrites(name, to));
  }

  inherit(bequests: readonly Bequest[], lesson: Lesson): void {
    this.scribe?.inherit(bequests, lesson);
  }

  settle(): void {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      this.cutLooseReferences();
      const { changed } = this;
      if (changed.size === 0) return;
      this.changed = new Map();
      const changes = (({ name }: Named) => [...(changed.get(name)?.values() ?? [])]) as Changes;
      for (const { of, follow } of this.rules.consequences)
        if (of.some(({ name }) => changed.has(name))) follow(this, changes);
    }
    throw new Error(`Consequences do not settle: ${[...this.changed.keys()].join(', ')}`);
  }

  doubt(name: string, id: string): void {
    this.doubtful.set(name, (this.doubtful.get(name) ?? new Set<string>()).add(id));
  }

  private note<Value>(
    collection: Collection<Value>,
    id: string,
    before: Row | undefined,
    after?: Value,
  ): void {
    const { name } = collection;
    this.remember(name, id, before);
    this.scribe?.touch(name, id, before);
    if (!this.watched.has(name)) return;
    const own = this.changed.get(name) ?? new Map<string, Changed<unknown>>();
    const first = own.get(id) ?? { before: before && valueOf(collection, before.body) };
    this.changed.set(name, own.set(id, { id, before: first.before, after }));
  }

  private cutLooseReferences(): void {
    // The loop also meets what its own deletions add to the map.
    for (const [name, ids] of this.doubtful) {
      this.doubtful.delete(name);
      this.cutPointersInto(name);
      if (this.referrers(name).length === 0) continue;
      const gone = new Set([...ids].filter((id) => !this.records.has(name, id)));
      if (gone.size > 0) this.apply(this.rewrites(name, (id) => (gone.has(id) ? null : id), gone));
    }
  }

  private cutPointersInto(target: string): void {
    for (const pointers of this.rules.collections.filter((one) => one.pointsInto?.name === target))
      for (const id of this.records.pointingAtNothing(pointers.name, POINTER_FIELD, target))
        this.remove(pointers, id);
  }

  private referrers(target: string): Collection<unknown>[] {
    return this.rules.collections.filter(({ references }) =>
      references.some((reference) => reference.target.name === target),
    );
  }

  /** Only reads, and leaves the writing for later, since a pointer cannot be read once its record has moved. */
  private rewrites(target: string, to: Follow, ids?: ReadonlySet<string>): Rewrite[] {
    const { campaign } = this;
    const isDeletion = !!ids && [...ids].every((id) => to(id) === null);
    return this.referrers(target).flatMap((collection) => {
      const own = (isDeletion ? bindingReferences(collection) : collection.references).filter(
        (reference) => reference.target.name === target,
      );
      const values =
        ids && own.every(({ holders }) => holders)
          ? [...new Set(own.flatMap(({ holders }) => holders!(campaign, collection, ids)))].flatMap(
              (id) => campaign.find(collection, id) ?? [],
            )
          : campaign.all(collection);
      return values.flatMap((value) => {
        const moved = own.filter((one) => idsNamed(one, value).some((id) => to(id) !== id));
        if (moved.length === 0) return [];
        const isOrphan = isDeletion && moved.some(({ ifDeleted }) => ifDeleted === 'remove');
        const now = isOrphan ? undefined : moved.reduce((sofar, { map }) => map(sofar, to), value);
        return { collection, id: collection.idOf(value), value: now };
      });
    });
  }

  private applyRenaming(rewrites: readonly Rewrite[]): void {
    if (this.scribe) this.scribe.renaming(() => this.apply(rewrites));
    else this.apply(rewrites);
  }

  private apply(rewrites: readonly Rewrite[]): void {
    const positions = rewrites.map(({ collection, id, value }) => {
      if (value !== undefined && collection.idOf(value) === id) return undefined;
      const position = this.records.read(collection.name, id)?.position;
      this.remove(collection, id);
      return position;
    });
    rewrites.forEach(({ collection, value }, at) => {
      if (value === undefined) return;
      const isMoved = positions[at] !== undefined;
      this.put(collection, isMoved ? this.joined(collection, value) : value, positions[at]);
    });
  }

  /** A record that moves to an id in use keeps the parts of both. */
  private joined<Value>(collection: Collection<Value>, moved: Value): Value {
    const { parts } = collection.merging;
    const there = parts && this.campaign.find(collection, collection.idOf(moved));
    return there ? parts.join(moved, { ...parts.of(there), ...parts.of(moved) }) : moved;
  }
}
