import { partitionPoint } from '#core/lists';
import { WHOLE, type Entry, type Heritage, type Lesson, type Step, type Version } from './steps';

const NO_PARTS = Object.freeze({});

export function versionOf({ whole, parts }: Heritage, key: string): Version {
  if (key === WHOLE) return whole;
  return Object.hasOwn(parts, key) ? parts[key] : { born: whole.born, edited: whole.born };
}

export function marksOf({ names }: Heritage, steps: readonly string[]): string[] {
  return names.flatMap((name) => steps.map((step) => `${name} ${step}`));
}

/** Without each step that was taken back unseen, and without the step that took it back. */
function standing(steps: readonly Step[], wasSeen: (uid: string) => boolean): Step[] {
  const uids = new Map(steps.map(({ number, uid }) => [number, uid]));
  const cancelled = new Set<number>();
  for (const { number, log } of [...steps].reverse()) {
    const { takesBack = [] } = log;
    if (cancelled.has(number) || takesBack.length === 0) continue;
    if (takesBack.some((one) => wasSeen(uids.get(one)!))) continue;
    for (const one of [number, ...takesBack]) cancelled.add(one);
  }
  return steps.filter(({ number }) => !cancelled.has(number));
}

/** The steps, its own and others', whose work a campaign holds or has overruled. */
export class Knowledge {
  readonly steps: ReadonlySet<string>;
  readonly declined: ReadonlySet<string>;
  private readonly passedOver: ReadonlySet<string>;

  constructor(own: readonly Step[]) {
    const lessons = standing(own, () => false).flatMap(({ log }) => log.lesson ?? []);
    this.steps = new Set([...own.map(({ uid }) => uid), ...lessons.flatMap(({ steps }) => steps)]);
    this.declined = new Set(lessons.flatMap(({ declined }) => declined));
    this.passedOver = new Set([...this.declined, ...lessons.flatMap(({ missed }) => missed)]);
  }

  /** Whether it has had another campaign's record as any of these steps left it. */
  hasHad(heritage: Heritage, steps: readonly string[]): boolean {
    return steps.some(
      (step) =>
        this.steps.has(step) && !marksOf(heritage, [step]).some((one) => this.passedOver.has(one)),
    );
  }

  sharesStepWith(other: Knowledge): boolean {
    return [...other.steps].some((step) => this.steps.has(step));
  }

  lessonFrom(other: Knowledge, declined: readonly string[]): Lesson {
    const isNew = (step: string): boolean => !this.steps.has(step);
    return {
      steps: [...other.steps].filter(isNew),
      declined: [...new Set(declined)].filter((mark) => !this.declined.has(mark)),
      missed: [...other.passedOver].filter((mark) => {
        const step = mark.split(' ')[1];
        return other.steps.has(step) && isNew(step);
      }),
    };
  }
}

/** The heritage of each of a campaign's records. */
export class Lineage {
  private readonly changed = new Map<number, Heritage>();
  /** Of each step, the version that all its new records share. */
  private readonly births: readonly Version[];

  /** Given `other`, it leaves out what was undone before that campaign had it. */
  constructor(
    private readonly steps: readonly Step[],
    other?: Knowledge,
  ) {
    this.births = steps.map(({ uid }) => ({ born: [uid], edited: [uid] }));
    for (const { uid, log } of standing(steps, (one) => other?.steps.has(one) ?? true))
      for (const entry of log.entries) this.changed.set(entry[1], this.after(entry, uid));
  }

  hasChanged(position: number): boolean {
    return this.changed.has(position);
  }

  at(position: number): Heritage {
    const known = this.changed.get(position);
    if (known) return known;
    const step = partitionPoint(this.steps, ({ lastPosition }) => lastPosition < position);
    // No step accounts for a record that another program wrote, so no campaign has had it.
    const whole = this.births[step] ?? { born: [], edited: [] };
    return { names: whole.born.map((uid) => `${uid}:${position}`), whole, parts: NO_PARTS };
  }

  private after(entry: Entry, uid: string): Heritage {
    if (entry[0] === 'replaced') return this.at(entry[2]);
    if (entry[0] === 'inherited') {
      const { whole } = entry[2];
      return whole.edited.length > 0
        ? entry[2]
        : { ...entry[2], whole: { ...whole, edited: [uid] } };
    }
    const before = this.at(entry[1]);
    const fresh = { born: [uid], edited: [uid] };
    const versions =
      entry[0] === 'renamed'
        ? entry[2].map(([from, to]) => [to, { ...versionOf(before, from), renamed: uid }])
        : entry[2].map((key) => [
            key,
            entry[0] === 'added' ? fresh : { ...versionOf(before, key), edited: [uid] },
          ]);
    const { [WHOLE]: whole = before.whole, ...parts } = Object.fromEntries(versions);
    return { ...before, whole, parts: whole === fresh ? {} : { ...before.parts, ...parts } };
  }
}
