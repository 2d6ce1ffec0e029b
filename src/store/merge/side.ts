import type { Campaign } from '../campaign';
import type { Collection, Named, Reader } from '../collection';
import { Knowledge, Lineage } from '../lineage/lineage';
import type { Heritage } from '../lineage/steps';
import type { Unparsed } from '../tables';

export type Held = Readonly<{
  value: unknown;
  /** It is handed on whole, since a third campaign may have had what was undone. */
  heritage: Heritage;
  /** Without what was undone before the other side had it. This tells who changed what. */
  apparent: Heritage;
}>;

/** Most of our records meet none of theirs, or the very same, and need never be parsed. */
class StoredHeld implements Held {
  constructor(
    private readonly record: Unparsed<unknown>,
    private readonly byHash: Map<string, unknown>,
    readonly heritage: Heritage,
    readonly apparent: Heritage,
  ) {}

  get value(): unknown {
    const { record, byHash } = this;
    if (!byHash.has(record.hash)) byHash.set(record.hash, record.parse());
    return byHash.get(record.hash);
  }
}

/** One of the two campaigns of a merge. It reads each collection once. */
export class Side implements Reader {
  private readonly read = new Map<string, Map<string, Held>>();

  private constructor(
    readonly campaign: Campaign,
    readonly knowledge: Knowledge,
    private readonly lineages: Readonly<Record<'whole' | 'apparent', Lineage>>,
    /** By collection and hash. A record that is the same on both sides is one object. */
    private readonly values: Map<string, Map<string, unknown>>,
  ) {}

  static pair(...campaigns: [Campaign, Campaign]): Side[] {
    const steps = campaigns.map((one) => one.steps());
    const known = steps.map((own) => new Knowledge(own));
    const values = new Map<string, Map<string, unknown>>();
    return campaigns.map((one, at) => {
      const [whole, apparent] = [new Lineage(steps[at]), new Lineage(steps[at], known[1 - at])];
      return new Side(one, known[at], { whole, apparent }, values);
    });
  }

  /** By id. */
  held(collection: Collection<unknown>): ReadonlyMap<string, Held> {
    const { lineages, values } = this;
    let own = this.read.get(collection.name);
    if (own) return own;
    this.read.set(collection.name, (own = new Map()));
    const { name } = collection.pointsInto ?? collection;
    if (!values.has(name)) values.set(name, new Map());
    for (const record of this.campaign.unparsed(collection)) {
      const { position } = record;
      const heritage = lineages.whole.at(position);
      const isAsBorn =
        !lineages.whole.hasChanged(position) && !lineages.apparent.hasChanged(position);
      const apparent = isAsBorn ? heritage : lineages.apparent.at(position);
      const held = new StoredHeld(record, values.get(name)!, heritage, apparent);
      own.set(collection.pointsInto ? collection.idOf(held.value) : record.id, held);
    }
    return own;
  }

  find<Value>(collection: Collection<Value>, id: string): Value | undefined {
    return this.held(collection).get(id)?.value as Value | undefined;
  }

  all<Value>(collection: Collection<Value>): Value[] {
    return Array.from(this.held(collection).values(), ({ value }) => value as Value);
  }

  ids(collection: Named): string[] {
    return this.campaign.ids(collection);
  }

  mentioning(collection: Named, fragments: readonly string[]): string[] {
    return this.campaign.mentioning(collection, fragments);
  }
}

/** For each of their records that descends from the same one as a record of ours, the id of ours. */
export function kinIn(
  collection: Collection<unknown>,
  ours: Side,
  theirs: Side,
): Map<string, string> {
  const byName = new Map<string, string>();
  for (const [id, { heritage }] of ours.held(collection))
    for (const name of heritage.names) byName.set(name, id);
  const [kin, taken] = [new Map<string, string>(), new Set<string>()];
  for (const [theirId, { heritage }] of theirs.held(collection)) {
    const id = heritage.names.map((name) => byName.get(name)).find((one) => one && !taken.has(one));
    if (id === undefined) continue;
    kin.set(theirId, id);
    taken.add(id);
  }
  return kin;
}
