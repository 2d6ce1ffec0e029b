import { InputError } from '#core/problem';
import type { Text } from '#core/text';
import type { Campaign, Edit } from '../campaign';
import type { Collection, Subject } from '../collection';
import { problems } from '../messages';
import { differences, type Difference } from './differences';
import { Translation } from './translation';

const DIFFERENCES_SHOWN = 12;

export type Conflict = Subject & Readonly<{ id: string; differences: Difference[] }>;

export type MergeSummary = Readonly<{
  /** `renumbered` counts those whose id we had already given to something else. */
  added: { title: Text; count: number; renumbered: number }[];
  /** Records of ours that gain parts, such as an event that gains picks. */
  extended: number;
  conflicts: Conflict[];
}>;

type Write = Readonly<{ name: string; body: string }>;
export type MergePlan = MergeSummary & Readonly<{ writes: Write[] }>;

/** Works out a merge, changing nothing. Ours wins each conflict unless its id is in `takeTheirs`. */
export function planMerge(
  ours: Campaign,
  theirs: Campaign,
  takeTheirs: readonly string[] | 'all',
): MergePlan {
  const { collections } = ours.schema;
  const known = new Set(collections.map(({ name }) => name));
  const unknown = theirs.collections().filter((name) => !known.has(name));
  if (unknown.length > 0) throw new InputError(problems.cannotMerge(unknown.join(', ')));
  const translation = new Translation(ours, theirs);
  const meetings = collections.flatMap((collection) => meet(collection, ours, theirs, translation));

  const conflicts = new Map<string, Conflict>();
  for (const { subject, found } of meetings) {
    if (!subject || found.length === 0) continue;
    const earlier = conflicts.get(idOf(subject))?.differences ?? [];
    const distinct = new Map([...earlier, ...found].map((one) => [one.field, one]));
    const listed = [...distinct.values()].slice(0, DIFFERENCES_SHOWN);
    conflicts.set(idOf(subject), { ...subject, id: idOf(subject), differences: listed });
  }
  const chosen = new Set(takeTheirs === 'all' ? conflicts.keys() : takeTheirs);
  const writes = meetings.flatMap(({ collection, subject, ifOurs, ifTheirs }) => {
    const body = subject && chosen.has(idOf(subject)) ? ifTheirs : ifOurs;
    return body === null ? [] : { name: collection.name, body };
  });
  const added = collections.flatMap((collection) => {
    const { title, twins } = collection.merging;
    const fresh = meetings.filter((one) => one.collection === collection && one.isNew);
    const renumbered = twins ? fresh.filter((one) => one.id !== one.theirId).length : 0;
    return title && fresh.length > 0 ? { title, count: fresh.length, renumbered } : [];
  });
  const extended = meetings.filter(({ isNew, ifOurs }) => !isNew && ifOurs !== null).length;
  return { added, extended, conflicts: [...conflicts.values()], writes };
}

export function applyMerge(edit: Edit, { writes }: MergePlan): void {
  const byName = new Map(edit.campaign.schema.collections.map((one) => [one.name, one]));
  for (const { name, body } of writes) edit.put(byName.get(name)!, JSON.parse(body));
}

/** One of their records beside ours, and what to store for each decision; null leaves ours. */
type Meeting = Readonly<{
  collection: Collection<unknown>;
  theirId: string;
  id: string;
  isNew: boolean;
  subject?: Subject;
  found: Difference[];
  ifOurs: string | null;
  ifTheirs: string | null;
}>;

function meet(
  collection: Collection<unknown>,
  ours: Campaign,
  theirs: Campaign,
  translation: Translation,
): Meeting[] {
  const { parts, subject: subjectOf } = collection.merging;
  return theirs.all(collection).flatMap((theirValue): Meeting | [] => {
    const translated = translation.of(collection, theirValue);
    const [theirId, id] = [theirValue, translated].map(collection.idOf);
    const body = JSON.stringify(translated);
    const mine = ours.find(collection, id);
    const known = { collection, theirId, id, isNew: mine === undefined };
    if (mine === undefined) return { ...known, found: [], ifOurs: body, ifTheirs: body };
    if (!subjectOf || JSON.stringify(mine) === body) return [];
    const [subject, given] = [subjectOf(mine), JSON.parse(body)];
    if (!parts)
      return { ...known, subject, found: differences(mine, given), ifOurs: null, ifTheirs: body };
    const [held, offered] = [parts.of(mine), parts.of(given)];
    const isExtended = Object.keys(offered).some((key) => !Object.hasOwn(held, key));
    const [kept, taken] = [
      { ...held, ...offered, ...held },
      { ...held, ...offered },
    ];
    return {
      ...known,
      subject,
      found: differences(kept, taken),
      ifOurs: isExtended ? JSON.stringify(parts.join(mine, kept)) : null,
      ifTheirs: JSON.stringify(parts.join(mine, taken)),
    };
  });
}

function idOf({ kind, name }: Subject): string {
  return `${kind.en}: ${name}`;
}
