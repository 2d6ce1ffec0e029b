import type { Collection } from '../collection';
import { marksOf, type Knowledge } from '../lineage/lineage';
import type { Heritage } from '../lineage/steps';
import { bindingReferences, idsNamed } from '../references';
import { GONE, type Judges } from './blend';
import type { Held } from './side';

/** A record of either side or both, under our ids. */
export type Pair = Readonly<{
  collection: Collection<unknown>;
  id: string;
  mine?: Held;
  given?: Held;
  theirId?: string;
}>;

export type Holder = 'mine' | 'given';

export function keyOf(name: string, id: string): string {
  return `${name}/${id}`;
}

/**
 * Of the records that only `holder` has, those that the other side deleted and that are to go, with
 * all that is part of them. Where work was since done on one, the user is asked.
 */
export function deleted(
  pairs: ReadonlyMap<string, Pair>,
  holder: Holder,
  judges: Judges,
): Set<Pair> {
  const [lacker, known] =
    holder === 'mine' ? (['given', judges.theirs] as const) : (['mine', judges.ours] as const);
  const own = [...pairs.values()].filter((pair) => pair[holder]);
  let lackersNames: Set<string> | undefined;
  const isLackers = (name: string): boolean =>
    (lackersNames ??= new Set(
      [...pairs.values()].flatMap((pair) => pair[lacker]?.heritage.names ?? []),
    )).has(name);
  const wasDeleted = (pair: Pair): boolean => {
    const { names, whole } = pair[holder]!.apparent;
    const isRenamed = !!whole.renamed && !known.steps.has(whole.renamed);
    if (pair[lacker] || (isRenamed && names.some(isLackers))) return false;
    return whole.born.some((step) => known.steps.has(step));
  };
  if (!own.some(wasDeleted)) return new Set();

  const lackedTargets = (pair: Pair, ifDeleted: 'remove' | 'clear'): Pair[] =>
    targetsOf(pair.collection, pair[holder]!.value, ifDeleted)
      .flatMap((key) => pairs.get(key) ?? [])
      .filter((target) => target[holder] && !target[lacker]);
  /** The deletion that took the record with it. */
  const rootOf = (pair: Pair): Pair | undefined =>
    lackedTargets(pair, 'remove').map(rootOf).find(Boolean) ??
    (wasDeleted(pair) ? pair : undefined);
  const groups = new Map<Pair, { members: Pair[]; worked: Pair[] }>();
  const groupOf = (root: Pair): { members: Pair[]; worked: Pair[] } =>
    groups.get(root) ?? groups.set(root, { members: [], worked: [] }).get(root)!;
  for (const pair of own) {
    const root = rootOf(pair);
    const { isComputed, parts } = pair.collection.merging;
    if (root && !pair[lacker]) groupOf(root).members.push(pair);
    if (unseenEdits(pair[holder]!.apparent, known).length === 0) continue;
    if (root && (!isComputed || root === pair || pair[lacker])) groupOf(root).worked.push(pair);
    if (parts && !parts.areFields) continue;
    for (const tied of lackedTargets(pair, 'clear').flatMap((one) => rootOf(one) ?? []))
      groupOf(tied).worked.push(pair);
  }
  return new Set(
    [...groups].flatMap(([root, { members, worked }]) =>
      worked.length === 0 || isToGo([root, ...worked], holder, known, judges) ? members : [],
    ),
  );
}

/** The keys of the records that this one needs, or is tied to. */
export function targetsOf(
  collection: Collection<unknown>,
  value: unknown,
  ifDeleted: 'remove' | 'clear',
): string[] {
  const { pointsInto } = collection;
  const named = bindingReferences(collection)
    .filter((reference) => reference.ifDeleted === ifDeleted)
    .flatMap((one) => idsNamed(one, value).map((id) => keyOf(one.target.name, id)));
  const isPointer = pointsInto && ifDeleted === 'remove';
  return isPointer ? [...named, keyOf(pointsInto.name, pointsInto.idOf(value))] : named;
}

function unseenEdits(heritage: Heritage, known: Knowledge): string[] {
  return [heritage.whole, ...Object.values(heritage.parts)].flatMap(({ edited }) =>
    known.hasHad(heritage, edited) ? [] : edited,
  );
}

function isToGo(involved: Pair[], holder: Holder, known: Knowledge, judges: Judges): boolean {
  const [subject] = involved.flatMap(
    (one) => one.collection.merging.subject?.(one[holder]!.value) ?? [],
  );
  if (!subject) return false;
  const isOurs = holder === 'mine';
  const marks = involved.flatMap(({ [holder]: held }) =>
    marksOf(held!.heritage, isOurs ? [GONE] : unseenEdits(held!.heritage, known)),
  );
  const [ours, theirs] = isOurs ? ['changed', 'deleted'] : ['deleted', 'changed'];
  const differences = [{ field: 'state', ours, theirs }];
  const deletedBy = isOurs ? 'theirs' : 'mine';
  return judges.decisions.takesTheirs({ subject, marks, differences, deletedBy }) === isOurs;
}
