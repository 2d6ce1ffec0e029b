import type { Text } from '#core/text';

export type Named = Readonly<{ name: string }>;

/** A named set of stored records of one type, each under an id. */
export type Collection<Value> = Named &
  Readonly<{
    idOf(value: Value): string;
    references: readonly Reference<Value>[];
    merging: Merging<Value>;
    /** Its records are those of another collection, and only their ids are stored. */
    pointsInto?: Collection<Value>;
    /** For many small records: fields that are stored by their order, without names. It never changes. */
    unnamedFields?: readonly string[];
  }>;

/** The name is written into campaigns, so it never changes once released. */
export function collection<Value>(
  name: string,
  rules: Partial<Omit<Collection<Value>, 'name'>> = {},
): Collection<Value> {
  const idOf = (value: Value): string => (value as { id: string }).id;
  return { name, idOf, references: [], merging: {}, ...rules };
}

export interface Reader {
  find<Value>(collection: Collection<Value>, id: string): Value | undefined;
  all<Value>(collection: Collection<Value>): Value[];
  ids(collection: Named): string[];
  mentioning(collection: Named, fragments: readonly string[]): string[];
}

/** Gives the id that a target has now, or null if it is gone. */
export type Follow = (id: string) => string | null;

/** One way in which a record names another. Every reference follows a rename and a merge. */
export type Reference<Value> = Readonly<{
  target: Named;
  /** The record goes with its target, or loses its tie, or goes on naming it, as history does. */
  ifDeleted: 'remove' | 'clear' | 'keep';
  /** The record with each id that it names replaced. Only a tie that is cleared is given null. */
  map(value: Value, to: Follow): Value;
  /** Which records may name these targets, where that can be told without reading all. */
  holders?(reader: Reader, collection: Named, ids: ReadonlySet<string>): string[];
}>;

export type Sides<Value> = Readonly<{
  collection: Collection<Value>;
  ours: Reader;
  theirs: Reader;
  /** Their record, naming others by our ids. */
  inOurTerms(value: Value): Value;
}>;

/** What a conflict is about. Records that share a subject are decided together. */
export type Subject = Readonly<{ kind: Text; name: string }>;

/** How the records of one collection join another campaign. */
export type Merging<Value> = Readonly<{
  /** Heads the count of what is added. Without it, the records are part of something else. */
  title?: Text;
  /** For those without a title: heads the count of what changes. */
  titleOfChanged?: Text;
  /**
   * Where ids come from counting, two campaigns give one id to different things. This gives, for
   * each of their records, the id of our record of the same thing.
   */
  twins?(sides: Sides<Value>): Map<string, string>;
  /** For a target that is no collection: by which name we know what they have under another. */
  aliases?: Readonly<{ target: Named; of(sides: Sides<Value>): Map<string, string> }>;
  /** Without it, ours stays where both have changed the record, and nobody is asked. */
  subject?(value: Value): Subject;
  /** The record under another name, so that it can be kept beside a namesake; null if it cannot. */
  numbered?(value: Value, number: number): Value | null;
  /** The field by which users know the record, and which they can rename. */
  label?: string;
  /** How one person looks at the campaign. A merge neither brings nor changes it. */
  isPersonal?: boolean;
  /** It can be computed again, so it does not keep alive what the other side has deleted. */
  isComputed?: boolean;
  /** Both changed it, but only as a result of changes that are themselves merged. */
  needsNoChoice?(ours: Value, theirs: Value): boolean;
  /** Another record in whose terms it is written, and how to put it in those of another version. */
  basis?: Readonly<{
    collection: Named;
    idOf(value: Value): string;
    carried(value: Value, from: unknown, to: unknown): Value;
  }>;
  /** Where a record is a set of parts, only a part that both have can conflict. */
  parts?: Readonly<{
    /** A part that is absent is then a value like any other, and not something to be added. */
    areFields?: boolean;
    /** Each part that clashes is a conflict of its own. */
    areChosenSingly?: boolean;
    of(value: Value): Record<string, unknown>;
    join(ours: Value, parts: Record<string, unknown>): Value;
  }>;
}>;
