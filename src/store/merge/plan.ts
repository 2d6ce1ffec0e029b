import { groupBy } from '#core/lists';
import { InputError } from '#core/problem';
import type { Text } from '#core/text';
import type { Campaign, Edit } from '../campaign';
import type { Collection } from '../collection';
import type { Bequest } from '../lineage/scribe';
import type { Lesson } from '../lineage/steps';
import { problems } from '../messages';
import { Decisions, type Choice, type Conflict } from './decisions';
import { keyOf, targetsOf } from './deletions';
import { Merger, type Fate, type Rename } from './merger';
import { Side } from './side';

export type Tally = Readonly<{ title: Text; count: number }>;

export type MergeSummary<Asked = Conflict> = Readonly<{
  /** `renumbered` counts those whose id we had already given to something else. */
  added: (Tally & { renumbered: number })[];
  /** Records of ours that gain parts, such as an event that gains picks. */
  extended: number;
  /** Records of ours that take a change of theirs, and those that go because they deleted them. */
  changed: Tally[];
  removed: Tally[];
  renamed: Rename[];
  /** Their renames that are not taken, since the new name is in use here. */
  notRenamed: Rename[];
  /** Without one, it cannot be told who changed a value, or who deleted a record. */
  hasAncestor: boolean;
  conflicts: Asked[];
}>;

/** A record to store, itself or as JSON. With null, it goes. */
export type Write = Readonly<{ name: string; id: string; content: object | string | null }>;

export type MergePlan = MergeSummary &
  Readonly<{ writes: Write[]; bequests: Bequest[]; lesson: Lesson }>;

export function recordIn<Value>({ content }: Write): Value | null {
  return typeof content === 'string' ? JSON.parse(content) : (content as Value | null);
}

/** Between threads, text is copied several times as quickly as objects are. */
export function withWritesAsText(plan: MergePlan): MergePlan {
  const asText = ({ name, id, content }: Write): Write => ({
    name,
    id,
    content: content && JSON.stringify(content),
  });
  return { ...plan, writes: plan.writes.map(asText) };
}

/** Works out a merge, changing nothing. Ours wins each conflict that neither choice names. */
export function planMerge(
  ourCampaign: Campaign,
  theirCampaign: Campaign,
  takeTheirs: Choice,
  keepBoth: Choice = [],
): MergePlan {
  const { collections } = ourCampaign.schema;
  const known = new Set(collections.map(({ name }) => name));
  const unknown = theirCampaign.collections().filter((name) => !known.has(name));
  if (unknown.length > 0) throw new InputError(problems.cannotMerge(unknown.join(', ')));
  const [ours, theirs] = Side.pair(ourCampaign, theirCampaign);

  let decisions = new Decisions(takeTheirs, ours.knowledge);
  let merger = new Merger(ours, theirs, decisions, new Set());
  const { conflicts } = decisions;
  const apart = [...decisions.namesakes].flatMap(([id, keys]) =>
    keepBoth === 'all' || keepBoth.includes(id) ? keys : [],
  );
  // A record that is kept apart gets an id of its own, which all that names it must follow.
  if (apart.length > 0) {
    decisions = new Decisions(takeTheirs, ours.knowledge);
    merger = new Merger(ours, theirs, decisions, new Set(apart));
  }
  const fates = [...merger.fates.values()];
  return {
    ...countsOf(collections, fates),
    renamed: merger.renames,
    notRenamed: merger.blockedRenames,
    hasAncestor: ours.knowledge.sharesStepWith(theirs.knowledge),
    conflicts,
    writes: fates.flatMap(({ pair: { collection, id }, value }) =>
      value === undefined ? [] : { name: collection.name, id, content: value },
    ),
    bequests: fates.flatMap(({ pair: { collection, id }, heritage }) =>
      heritage ? { name: collection.name, id, heritage } : [],
    ),
    lesson: ours.knowledge.lessonFrom(theirs.knowledge, decisions.declined),
  };
}

/** All but the renames, which may take more than the store knows of. */
export function applyMerge(edit: Edit, { writes, bequests, lesson }: MergePlan): void {
  const byName = new Map(edit.campaign.schema.collections.map((one) => [one.name, one]));
  for (const write of writes) {
    const [collection, record] = [byName.get(write.name)!, recordIn(write)];
    if (record === null) edit.remove(collection, write.id);
    else edit.put(collection, record);
  }
  edit.inherit(bequests, lesson);
  edit.settle();
}

function countsOf(
  collections: readonly Collection<unknown>[],
  fates: readonly Fate[],
): Pick<MergeSummary, 'added' | 'extended' | 'changed' | 'removed'> {
  const written = fates.filter(({ value }) => value !== undefined);
  const tally = (kept: Fate[], titleOf: (fate: Fate) => Text | undefined): [Tally, Fate[]][] => {
    const byCollection = groupBy(kept, ({ pair }) => pair.collection);
    return collections.flatMap((collection) => {
      const own = byCollection.get(collection);
      const title = own && titleOf(own[0]);
      return title ? [[{ title, count: own.length }, own]] : [];
    });
  };
  const titled = ({ pair }: Fate): Text | undefined => pair.collection.merging.title;
  const named = (fate: Fate): Text | undefined => {
    const { collection, mine } = fate.pair;
    if (collection.pointsInto) return undefined;
    return (
      titled(fate) ??
      collection.merging.titleOfChanged ??
      collection.merging.subject?.(mine!.value).kind
    );
  };
  const fresh = written.filter(({ pair }) => !pair.mine);
  const revised = written.filter((one) => one.pair.mine && one.value !== null && !one.isExtended);
  const deleted = written.filter(({ value }) => value === null);
  const keys = new Set(deleted.map(({ pair }) => keyOf(pair.collection.name, pair.id)));
  const isImplied = ({ pair: { collection, mine } }: Fate): boolean =>
    targetsOf(collection, mine!.value, 'remove').some((key) => keys.has(key));
  const gone = deleted.filter((fate) => titled(fate) || !isImplied(fate));
  const byTitle = (tallies: [Tally, Fate[]][]): Tally[] => {
    const sums = new Map<string, Tally>();
    for (const [{ title, count }] of tallies)
      sums.set(title.en, { title, count: count + (sums.get(title.en)?.count ?? 0) });
    return [...sums.values()];
  };
  return {
    added: tally(fresh, titled).map(([counted, own]) => ({
      ...counted,
      renumbered: own.filter(
        ({ pair }) => pair.collection.merging.twins && pair.id !== pair.theirId,
      ).length,
    })),
    extended: written.filter(({ isExtended }) => isExtended).length,
    changed: byTitle(tally(revised, named)),
    removed: byTitle(tally(gone, named)),
  };
}
