import type { Text } from '#core/text';
import type { Collection } from '../collection';
import { marksOf } from '../lineage/lineage';
import type { Heritage } from '../lineage/steps';
import { blend, isKin, type Judges } from './blend';
import type { Decisions } from './decisions';
import { deleted, keyOf, targetsOf, type Pair } from './deletions';
import { differences, isSame } from './differences';
import type { Held, Side } from './side';
import { Translation } from './translation';

/** What becomes of a record. A `value` of null deletes ours, and none leaves it. */
export type Fate = Readonly<{
  pair: Pair;
  value?: unknown;
  heritage?: Heritage;
  isExtended?: boolean;
}>;

export type Rename = Readonly<{ collection: string; kind: Text; from: string; to: string }>;

/** Sets each of their records beside ours, and works out its fate. */
export class Merger {
  readonly fates = new Map<string, Fate>();
  readonly renames: Rename[] = [];
  readonly blockedRenames: Rename[] = [];
  private readonly pairs = new Map<string, Pair>();
  /** Those in use. */
  private readonly labels = new Map<Collection<unknown>, Set<string>>();
  private readonly judges: Judges;

  /** `apart` has the keys of their records that are to be added beside a namesake. */
  constructor(
    private readonly ours: Side,
    private readonly theirs: Side,
    decisions: Decisions,
    private readonly apart: ReadonlySet<string>,
  ) {
    const { pairs, fates } = this;
    this.judges = {
      ours: ours.knowledge,
      theirs: theirs.knowledge,
      decisions,
      hasAncestor: ours.knowledge.sharesStepWith(theirs.knowledge),
    };
    const translation = new Translation(ours, theirs, apart);
    for (const collection of ours.campaign.schema.collections)
      if (!collection.merging.isPersonal) this.pairUp(collection, translation);
    const dropped = deleted(pairs, 'given', this.judges);
    const removed = deleted(pairs, 'mine', this.judges);
    const isDropped = (key: string): boolean => dropped.has(pairs.get(key)!);
    for (const [key, pair] of pairs) {
      const { collection, mine, given } = pair;
      if (removed.has(pair)) fates.set(key, { pair, value: null });
      if (!given || dropped.has(pair)) continue;
      if (!mine) fates.set(key, this.arriving(pair, given));
      else if (dropped.size === 0 || !targetsOf(collection, given.value, 'remove').some(isDropped))
        fates.set(key, this.meeting(pair, mine, given));
    }
    for (const [key, pair] of pairs) this.carry(key, pair);
  }

  private pairUp(collection: Collection<unknown>, translation: Translation): void {
    const { pairs } = this;
    for (const [id, mine] of this.ours.held(collection))
      pairs.set(keyOf(collection.name, id), { collection, id, mine });
    for (const [theirId, held] of this.theirs.held(collection)) {
      const value = translation.of(collection, held.value);
      const given =
        value === held.value ? held : { value, heritage: held.heritage, apparent: held.apparent };
      const id = collection.idOf(value);
      const key = keyOf(collection.name, id);
      pairs.set(key, { collection, id, mine: pairs.get(key)?.mine, given, theirId });
    }
  }

  /** A namesake gets the first number that makes it none, which is this merge's edit. */
  private arriving(pair: Pair, given: Held): Fate {
    const { collection, theirId } = pair;
    if (!this.apart.has(keyOf(collection.name, theirId!)))
      return { pair, value: given.value, heritage: given.heritage };
    const { numbered, subject } = collection.merging;
    const taken = new Set(
      [this.ours, this.theirs].flatMap((side) =>
        [...side.held(collection).values()].map(({ value }) => subject!(value).name),
      ),
    );
    let number = 2;
    while (taken.has(subject!(numbered!(given.value, number)).name)) number++;
    const heritage = { ...given.heritage, whole: { ...given.heritage.whole, edited: [] } };
    return { pair, value: numbered!(given.value, number), heritage };
  }

  private meeting(pair: Pair, mine: Held, given: Held): Fate {
    const { collection, theirId } = pair;
    const isRenamed = this.takesLabel(pair, mine, given);
    if (!isRenamed && isIdentical(mine, given)) return { pair };
    const isNamesake = !isKin(mine, given) && collection.merging.numbered?.(given.value, 2);
    const namesake = isNamesake ? keyOf(collection.name, theirId!) : undefined;
    const { heritage, ...blended } = blend(collection, mine, given, this.judges, namesake);
    const isKnown = blended.value === undefined && isSame(heritage, mine.heritage);
    return { pair, ...blended, heritage: isKnown ? undefined : heritage };
  }

  /** Notes a rename of theirs, to be made here too unless the label is in use. */
  private takesLabel({ collection, theirId }: Pair, mine: Held, given: Held): boolean {
    const { label, subject: subjectOf } = collection.merging;
    const step = given.apparent.whole.renamed;
    const { ours, theirs, decisions } = this.judges;
    if (!label || !step || ours.hasHad(given.heritage, [step])) return false;
    const labelOf = (value: unknown): string => (value as Record<string, string>)[label];
    const [from, to] = [mine, this.theirs.held(collection).get(theirId!)!].map(({ value }) =>
      labelOf(value),
    );
    if (!this.labels.has(collection)) {
      const own = [...this.pairs.values()].filter((one) => one.collection === collection);
      this.labels.set(
        collection,
        new Set(own.map((one) => labelOf((one.mine ?? one.given)!.value))),
      );
    }
    const isInUse = this.labels.get(collection)!.has(to);
    const subject = subjectOf!(mine.value);
    const noteIn = (list: Rename[]): void => {
      if (!list.some((one) => one.collection === collection.name && one.from === from))
        list.push({ collection: collection.name, kind: subject.kind, from, to });
    };
    if (isInUse && from !== to) noteIn(this.blockedRenames);
    if (isInUse) return false;
    const own = mine.apparent.whole.renamed;
    const clash = {
      subject,
      differences: differences(from, to, label),
      marks: marksOf(given.heritage, [step]),
    };
    if (own && !theirs.hasHad(mine.heritage, [own]) && !decisions.takesTheirs(clash)) return false;
    noteIn(this.renames);
    return true;
  }

  /** A record that comes from another side than its basis is brought onto the basis that stays. */
  private carry(key: string, pair: Pair): void {
    const { basis } = pair.collection.merging;
    if (!basis) return;
    const fate = this.fates.get(key);
    const value = fate?.value === undefined ? pair.mine?.value : fate.value;
    if (!value) return;
    const basisKey = keyOf(basis.collection.name, basis.idOf(value));
    const { mine, given } = this.pairs.get(basisKey) ?? {};
    const from = (fate?.value ? given : mine)?.value;
    const to = this.fates.get(basisKey)?.value ?? mine?.value;
    if (from && to && !isSame(from, to))
      this.fates.set(key, { ...fate, pair, value: basis.carried(value, from, to) });
  }
}

function isIdentical(mine: Held, given: Held): boolean {
  const isEqual = (one: unknown, other: unknown): boolean =>
    one === other || JSON.stringify(one) === JSON.stringify(other);
  return (
    mine.heritage.names[0] === given.heritage.names[0] &&
    isEqual(mine.heritage, given.heritage) &&
    ((mine.apparent === mine.heritage && given.apparent === given.heritage) ||
      isEqual(mine.apparent, given.apparent)) &&
    isEqual(mine.value, given.value)
  );
}
