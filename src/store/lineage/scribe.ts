import { randomBytes } from 'node:crypto';
import { valueOf } from '../bodies';
import type { Collection } from '../collection';
import type { Change } from '../history';
import { isSame } from '../merge/differences';
import type { Records, Row } from '../records';
import { appendStep, lastPosition, releaseSteps, WHOLE } from './steps';
import type { Entry, Heritage, Lesson, Log } from './steps';

/** What the other campaign knew of a record that a merge has stored. */
export type Bequest = Readonly<{ name: string; id: string; heritage: Heritage }>;

/** Writes down which records, and which of their parts, one step changes. */
export class Scribe {
  private readonly log: Log = { entries: [] };
  private readonly touched = new Map<string, Map<string, Row>>();
  /** Records beyond it are this step's own, whatever else it does to them. */
  private newest?: number;

  constructor(
    private readonly records: Records,
    private readonly collections: readonly Collection<unknown>[],
  ) {}

  get hasLesson(): boolean {
    return this.log.lesson !== undefined;
  }

  /** Call it before each write. */
  touch(name: string, id: string, before: Row | undefined): void {
    this.newest ??= lastPosition(this.records);
    if (!before || before.position > this.newest) return;
    const own = this.touched.get(name) ?? new Map<string, Row>();
    if (!own.has(id)) this.touched.set(name, own.set(id, before));
  }

  /** What `work` writes only follows a new id or code, and is nobody's edit. */
  renaming(work: () => void): void {
    this.flush();
    work();
    this.flush(true);
  }

  inherit(bequests: readonly Bequest[], lesson: Lesson): void {
    this.flush();
    this.newest = undefined;
    for (const { name, id, heritage } of bequests) {
      const position = this.records.position(name, id);
      if (position !== undefined) this.log.entries.push(['inherited', position, heritage]);
    }
    if (Object.values(lesson).some((list) => list.length > 0)) this.log.lesson = lesson;
  }

  /** An undo or redo is a step too, since a colleague may already have what it takes back. */
  swapped(action: number, replaced: readonly Change[]): void {
    const held = new Set(replaced.map((one) => one.body !== null && one.position));
    for (const change of replaced) {
      const { collection, id } = change;
      if (change.body !== null) this.touch(collection, id, change);
      const back = change.body === null && this.records.read(collection, id);
      if (back && !held.has(back.position))
        this.log.entries.push(['added', back.position, [WHOLE]]);
    }
    this.log.takesBack = releaseSteps(this.records, action);
    this.close(action);
  }

  close(action: number): void {
    this.flush();
    appendStep(this.records, randomBytes(9).toString('base64url'), action, this.log);
  }

  private flush(isRenaming = false): void {
    const { records, log } = this;
    const at = records.sql('SELECT id, position, body FROM records WHERE position = ?');
    for (const [name, own] of this.touched) {
      const collection = this.collections.find((one) => one.name === name);
      for (const [id, before] of own) {
        const kept = at.get(before.position);
        const after: Row | undefined = kept ?? records.read(name, id);
        if (!after) continue;
        const { position } = after;
        if (!kept) log.entries.push(['replaced', position, before.position]);
        else if (kept.id !== id) log.entries.push(['renamed', position, [[WHOLE, WHOLE]]]);
        if (!collection || after.body === before.body) continue;
        const [was, is] = [before, after].map(({ body }) => partsIn(collection, body));
        const entries = (isRenaming ? renamedParts : changedParts)(position, was, is);
        log.entries.push(...entries.filter(([, , keys]) => (keys as unknown[]).length > 0));
      }
    }
    this.touched.clear();
  }
}

type Parts = Record<string, unknown>;

function partsIn(collection: Collection<unknown>, body: string): Parts {
  try {
    const value = valueOf(collection, body);
    return collection.merging.parts?.of(value) ?? { [WHOLE]: value };
  } catch {
    // A damaged record can still be replaced.
    return {};
  }
}

function changedParts(position: number, was: Parts, is: Parts): Entry[] {
  const edited = Object.keys(was).filter((key) => !isSame(was[key], is[key]));
  const added = Object.keys(is).filter((key) => !Object.hasOwn(was, key));
  return [
    ['edited', position, edited],
    ['added', position, added],
  ];
}

function renamedParts(position: number, was: Parts, is: Parts): Entry[] {
  const [from, to] = [Object.keys(was), Object.keys(is)];
  if (from.length !== to.length) return changedParts(position, was, is);
  const pairs = from.map((key, at): [string, string] => [key, to[at]]);
  return [['renamed', position, pairs.filter(([one, other]) => one !== other)]];
}
