import type { Campaign } from '../campaign';
import type { Collection } from '../collection';
import { Knowledge, Lineage } from '../lineage/lineage';
import type { Heritage } from '../lineage/steps';

export type Held = Readonly<{
  value: unknown;
  /** It is handed on whole, since a third campaign may have had what was undone. */
  heritage: Heritage;
  /** Without what was undone before the other side had it. This tells who changed what. */
  apparent: Heritage;
}>;

/** One of the two campaigns of a merge. */
export class Side {
  private readonly read = new Map<string, Map<string, Held>>();

  private constructor(
    readonly campaign: Campaign,
    readonly knowledge: Knowledge,
    private readonly lineages: readonly Lineage[],
  ) {}

  static pair(...campaigns: [Campaign, Campaign]): Side[] {
    const steps = campaigns.map((one) => one.steps());
    const known = steps.map((own) => new Knowledge(own));
    return campaigns.map(
      (one, at) =>
        new Side(one, known[at], [new Lineage(steps[at]), new Lineage(steps[at], known[1 - at])]),
    );
  }

  /** By id. */
  held(collection: Collection<unknown>): ReadonlyMap<string, Held> {
    let own = this.read.get(collection.name);
    if (own) return own;
    this.read.set(collection.name, (own = new Map()));
    for (const { position, value } of this.campaign.placed(collection)) {
      const [heritage, apparent] = this.lineages.map((one) => one.at(position));
      own.set(collection.idOf(value), { value, heritage, apparent });
    }
    return own;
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
