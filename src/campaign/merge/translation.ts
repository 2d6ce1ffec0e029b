import type { Campaign } from '../campaign';
import type { Inputs } from '../collection';
import { hashText } from '../records';
import type { Renamer, Rule } from './rule';

export type Translated = Readonly<{ id: string; body: string }>;

/** A colleague's records as they would read in our campaign: with our ids, and fresh if they were. */
export class Translation {
  private readonly rules: Map<string, Rule<unknown>>;
  private readonly ids = new Map<string, Map<string, string>>();
  private readonly done = new Map<string, Translated | undefined>();
  private readonly isStale: (inputs: Inputs) => boolean;

  constructor(
    private readonly ours: Campaign,
    private readonly theirs: Campaign,
    rules: readonly Rule<unknown>[],
  ) {
    this.rules = new Map(rules.map((one) => [one.collection.name, one]));
    this.isStale = theirs.staleness();
  }

  readonly renamed: Renamer = ({ name }, id) =>
    typeof id === 'string' ? ((this.idsOf(name).get(id) ?? id) as typeof id) : id;

  record(name: string, id: string): Translated | undefined {
    const key = `${name}/${id}`;
    if (this.done.has(key)) return this.done.get(key);
    // Marked first, so that records that stamp each other end as stale and not in a loop.
    this.done.set(key, undefined);
    const { collection, rename } = this.rules.get(name) ?? {};
    const given = collection && this.theirs.find(collection, id);
    if (!collection || given === undefined) return undefined;
    const value = rename ? rename(given, this.renamed) : given;
    const body = JSON.stringify(value, (field, part) =>
      field === 'inputs' ? this.restamped(part) : part,
    );
    this.done.set(key, { id: collection.idOf(value), body });
    return this.done.get(key);
  }

  private restamped(inputs: Inputs): Inputs {
    const stamps = Object.entries(inputs).map(([key, hash]) => {
      const name = key.slice(0, key.indexOf('/'));
      const input = this.record(name, key.slice(name.length + 1));
      if (!input) return [key, hash];
      return [`${name}/${input.id}`, this.isStale({ [key]: hash }) ? hash : hashText(input.body)];
    });
    return Object.fromEntries(stamps);
  }

  /** A twin takes our id. Any other keeps its own if that is free, and else gets a new number. */
  private idsOf(name: string): Map<string, string> {
    const known = this.ids.get(name);
    if (known) return known;
    const ids = new Map<string, string>();
    this.ids.set(name, ids);
    const { collection, twins } = this.rules.get(name) ?? {};
    if (!collection || !twins) return ids;
    const { ours, theirs, renamed } = this;
    const twinOf = twins({ ours, theirs, renamed });
    const taken = new Set(ours.ids(collection));
    let next = Math.max(...[ours, theirs].map((one) => Number(one.nextId(collection))));
    for (const value of theirs.all(collection)) {
      const id = collection.idOf(value);
      ids.set(id, twinOf(value) ?? (taken.has(id) ? String(next++) : id));
    }
    return ids;
  }
}
