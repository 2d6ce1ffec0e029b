import type { Collection } from '../collection';
import { marksOf, versionOf, type Knowledge } from '../lineage/lineage';
import { WHOLE, type Heritage, type Version } from '../lineage/steps';
import type { Decisions } from './decisions';
import { differences, isSame } from './differences';
import type { Held } from './side';

export type Judges = Readonly<{
  ours: Knowledge;
  theirs: Knowledge;
  decisions: Decisions;
  hasAncestor: boolean;
}>;

/** A record that both sides have, as it is to be. `value` is absent where ours stays. */
export type Blend = Readonly<{ value?: unknown; heritage: Heritage; isExtended: boolean }>;

/** Stands for the step of a deletion, which lineage does not keep. */
export const GONE = 'gone';

type Outcome = 'same' | 'ours' | 'theirs' | 'clash';

/** Takes, part by part, what only they changed, and asks about what both did. */
export function blend(
  collection: Collection<unknown>,
  mine: Held,
  given: Held,
  judges: Judges,
  namesake?: string,
): Blend {
  const { parts, subject, needsNoChoice } = collection.merging;
  // One value whose parts are all as they were born has none that needs a version of its own.
  const isPlain =
    mine.value === given.value &&
    [mine, given].every(({ heritage }) => Object.keys(heritage.parts).length === 0);
  const [held, offered] = [mine, given].map(({ value }) =>
    !parts ? { [WHOLE]: value } : isPlain ? {} : parts.of(value),
  );
  const outcomes = outcomesOf(collection, mine, given, [held, offered], judges);
  const kept: Record<string, unknown> = {};
  const versions = new Map<string, Version>();
  let [isChanged, isExtended] = [false, false];
  for (const [key, outcome] of outcomes) {
    const [own, other] = [mine, given].map(({ heritage }) => versionOf(heritage, key));
    const deletedBy = held[key] === undefined ? 'mine' : offered[key] === undefined && 'theirs';
    const isTaken =
      outcome === 'clash'
        ? judges.decisions.takesTheirs({
            subject: subject?.(mine.value),
            part: parts?.areChosenSingly ? key : undefined,
            differences: differences(held[key], offered[key], key),
            deletedBy: (parts?.areChosenSingly && deletedBy) || undefined,
            marks: marksOf(given.heritage, other.edited),
            isQuiet: judges.hasAncestor && needsNoChoice?.(mine.value, given.value),
            namesake,
          })
        : outcome === 'theirs';
    const part = (isTaken ? offered : held)[key];
    if (part !== undefined) kept[key] = part;
    versions.set(key, outcome === 'same' ? joined(own, other, judges) : isTaken ? other : own);
    isExtended ||= isTaken && outcome !== 'clash' && deletedBy === 'mine';
    isChanged ||= isTaken;
  }
  const value = isChanged ? (parts ? parts.join(mine.value, kept) : kept[WHOLE]) : undefined;
  return {
    value,
    heritage: heritageOf(mine.heritage, given.heritage, versions, judges),
    isExtended,
  };
}

export function isKin(mine: Held, given: Held): boolean {
  return mine.heritage.names.some((name) => given.heritage.names.includes(name));
}

function outcomesOf(
  { pointsInto, merging }: Collection<unknown>,
  mine: Held,
  given: Held,
  [held, offered]: Record<string, unknown>[],
  { ours, theirs }: Judges,
): Map<string, Outcome> {
  const outcomes = new Map<string, Outcome>();
  const lost: { key: string; holder: 'ours' | 'theirs'; isRenamed: boolean }[] = [];
  const compared = (value: unknown): unknown => (pointsInto ? pointsInto.idOf(value) : value);
  for (const key of Object.keys({ ...held, ...offered })) {
    const [own, other] = [mine, given].map(({ apparent }) => versionOf(apparent, key));
    const weHad = ours.hasHad(given.heritage, other.edited);
    const theyHad = theirs.hasHad(mine.heritage, own.edited);
    const isInBoth = held[key] !== undefined && offered[key] !== undefined;
    if (isSame(compared(held[key]), compared(offered[key]))) outcomes.set(key, 'same');
    else if (isInBoth || merging.parts?.areFields) {
      // One edit can read two ways only through an id, so there is nothing to take.
      const isOneEdit = own.edited.some((step) => other.edited.includes(step));
      outcomes.set(
        key,
        isOneEdit ? 'ours' : weHad === theyHad ? 'clash' : weHad ? 'ours' : 'theirs',
      );
    } else {
      const [holder, lacker, { born, renamed }, wasHad, { steps }] =
        held[key] === undefined
          ? (['theirs', 'ours', other, weHad, ours] as const)
          : (['ours', 'theirs', own, theyHad, theirs] as const);
      outcomes.set(key, wasHad ? lacker : born.some((one) => steps.has(one)) ? 'clash' : holder);
      if (wasHad) lost.push({ key, holder, isRenamed: !!renamed && !steps.has(renamed) });
    }
  }
  // A rename that could not be followed looks like a deletion on each side, and must not act as two.
  for (const { key, holder, isRenamed } of lost)
    if (isRenamed && lost.some((one) => one.holder !== holder)) outcomes.set(key, holder);
  return outcomes;
}

function union(one: readonly string[], other: readonly string[]): string[] {
  return [...new Set([...one, ...other])];
}

/** Of two versions with one value, the later. Where neither is, either stands for both. */
function joined(own: Version, other: Version, { ours, theirs }: Judges): Version {
  const later = (mine: string[], given: string[]): string[] => {
    const isOursNew = !mine.some((step) => theirs.steps.has(step));
    const isTheirsNew = !given.some((step) => ours.steps.has(step));
    return isOursNew === isTheirsNew ? union(mine, given) : isOursNew ? mine : given;
  };
  return { ...own, born: later(own.born, other.born), edited: later(own.edited, other.edited) };
}

function heritageOf(
  own: Heritage,
  other: Heritage,
  versions: Map<string, Version>,
  judges: Judges,
): Heritage {
  const { born, edited } = joined(own.whole, other.whole, judges);
  const whole = { ...own.whole, born, edited: versions.get(WHOLE)?.edited ?? edited };
  const unlisted = JSON.stringify({ born, edited: born });
  const listed = [...new Map([...Object.entries(own.parts), ...versions])].filter(
    ([key, version]) => key !== WHOLE && JSON.stringify(version) !== unlisted,
  );
  return { names: union(own.names, other.names), whole, parts: Object.fromEntries(listed) };
}
