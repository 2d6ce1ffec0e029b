import type { Subject } from '../collection';
import type { Knowledge } from '../lineage/lineage';
import type { Difference } from './differences';

/** Of two results, thousands of numbers may differ. */
const MOST_DIFFERENCES = 100;

export type Conflict = Subject &
  Readonly<{
    id: string;
    /** The one part of the record that it is about, such as a reading. */
    part?: string;
    differences: Difference[];
    /** How many more there are. */
    unlisted: number;
    /** Where one side deleted what the other went on working on. */
    deletedBy?: 'mine' | 'theirs';
    /** They are two records that only share a name. */
    canKeepBoth?: boolean;
  }>;

/** Ids of conflicts. */
export type Choice = readonly string[] | 'all';

export type Clash = Pick<Conflict, 'part' | 'deletedBy' | 'differences'> &
  Readonly<{
    subject: Subject | undefined;
    /** Of their change, to be noted if it is not taken. */
    marks: readonly string[];
    /** Ours stays unasked, unless theirs is called for. */
    isQuiet?: boolean;
    /** Their record, if it could be added beside ours. */
    namesake?: string;
  }>;

/** Answers each clash as the user chose, and lists the conflicts. Ours wins where nothing is said. */
export class Decisions {
  readonly declined: string[] = [];
  /** By the id of their conflict. */
  readonly namesakes = new Map<string, string[]>();
  private readonly asked = new Map<string, Clash[]>();
  private readonly chosen: ReadonlySet<string> | 'all';

  constructor(
    takeTheirs: Choice,
    private readonly ours: Knowledge,
  ) {
    this.chosen = takeTheirs === 'all' ? takeTheirs : new Set(takeTheirs);
  }

  takesTheirs(clash: Clash): boolean {
    const { chosen } = this;
    const { subject, part, marks, isQuiet, namesake } = clash;
    if (!subject) return false;
    // The id of a whole record stands for all its parts.
    const wholeId = subject.name ? `${subject.kind.en}: ${subject.name}` : subject.kind.en;
    const id = part === undefined ? wholeId : `${wholeId}, ${part}`;
    const isTaken = chosen === 'all' || chosen.has(id) || chosen.has(wholeId);
    const isSettled = marks.length > 0 && marks.every((mark) => this.ours.declined.has(mark));
    if (!isTaken && (isQuiet || isSettled)) return false;
    if (!isTaken) for (const mark of marks) this.declined.push(mark);
    this.asked.set(id, [...(this.asked.get(id) ?? []), clash]);
    if (namesake) this.namesakes.set(id, [...(this.namesakes.get(id) ?? []), namesake]);
    return isTaken;
  }

  get conflicts(): Conflict[] {
    return [...this.asked].map(([id, clashes]) => {
      const [{ subject, part, deletedBy }] = clashes;
      const found = clashes.flatMap(({ differences }) => differences);
      const distinct = [...new Map(found.map((one) => [JSON.stringify(one), one])).values()];
      return {
        ...subject!,
        id,
        part,
        differences: distinct.slice(0, MOST_DIFFERENCES),
        unlisted: Math.max(0, distinct.length - MOST_DIFFERENCES),
        deletedBy,
        canKeepBoth: this.namesakes.has(id) || undefined,
      };
    });
  }
}
