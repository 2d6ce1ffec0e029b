import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import { InputError, type Problem } from '#core/problem';
import type { Text } from '#core/text';
import type { Collection } from './collection';
import { Action, type Consequence, type Rules, type Writer } from './edit';
import { createDatabase, inTransaction, MIGRATIONS, openDatabase, type Database } from './format';
import { History, type Change, type Direction, type Remember } from './history';
import { Scribe } from './lineage/scribe';
import { beginLineage, readSteps, type Step } from './lineage/steps';
import {
  findLooseReferences,
  notedLooseReferences,
  noteLooseReferences,
  type LooseReference,
} from './loose-references';
import { faults, notices, problems } from './messages';
import { Presence } from './presence';
import { hashText } from './records';
import type { Inputs } from './stamps';
import { Tables } from './tables';
import type { Upkeep } from './upkeep';

export type Edit = Writer<Campaign>;
export type KeptUp<State> = Upkeep<Campaign, State>;
export type Reaction = Consequence<Campaign>;

/** Results that keep, in `inputs`, the stamp of what they were computed from. */
export type Stamped<Value extends { inputs?: Inputs } = { inputs?: Inputs }> = Readonly<{
  collection: Collection<Value>;
  /** The stamp that the result would get if it were computed now; null if it could not be. */
  stampNow(campaign: Campaign, result: Value): Inputs | null;
}>;

/** One state of a campaign's history, for an upgrade of its records. */
export type PastState = Readonly<{
  /** It stores what it is given, and applies no rule. */
  edit: Edit;
  /** The records that are still as the older format wrote them. */
  older: Iterable<Change>;
  isPresent: boolean;
}>;

/** All that the store is told of what it holds. */
export type Schema = Rules<Campaign> &
  Readonly<{
    /** A result comes after those that it rests on. */
    stamped: readonly Stamped[];
    /** By the format that they start from. Each is called with every state, the earliest first. */
    upgrades: Readonly<Record<number, () => (state: PastState) => void>>;
  }>;

const NO_RULES = { collections: [], consequences: [] };
const OVERTAKEN = new Error('Another process wrote between a reading and the action built on it.');

/** An open campaign: typed records in one SQLite file, changed by undoable actions. */
export class Campaign extends Tables {
  private readonly history = new History(this.records);
  private readonly guarded: { revision?: number } = {};
  private presence?: Presence;
  private jobStep?: Readonly<{ label: Text; mergeKey: string }>;

  private constructor(
    folder: string,
    database: Database,
    readonly schema: Schema,
  ) {
    super(resolve(folder), database);
  }

  static create(folder: string, schema: Schema): Campaign {
    return new Campaign(folder, createDatabase(folder), schema).entered();
  }

  static open(folder: string, schema: Schema): Campaign {
    const upgrade = (database: Database, fromFormat: number): void =>
      new Campaign(folder, database, schema).upgrade(fromFormat);
    return new Campaign(folder, openDatabase(folder, MIGRATIONS, upgrade), schema).entered();
  }

  get isOpen(): boolean {
    return this.database.isOpen;
  }

  close(): void {
    if (this.database.isOpen) this.database.close();
    this.presence?.leave();
  }

  /** What its user should know of how it was found: read-only, open elsewhere, or cut short. */
  get notices(): readonly Problem[] {
    const loose = this.looseReferences();
    return [
      ...(this.presence?.notices ?? []),
      ...(loose.length > 0 ? [notices.loose(loose.length)] : []),
    ];
  }

  /** Those that an older format left, and that have not been cut since. */
  looseReferences(): LooseReference[] {
    const noted = this.guard(() => notedLooseReferences(this.records));
    return noted.length > 0 ? findLooseReferences(this, this.schema.collections, noted) : [];
  }

  /**
   * One user action: saved whole or not at all, and undone as one. Successive actions with the
   * same `mergeKey`, such as the steps of one drag, are undone together. One that changes nothing
   * leaves no trace.
   */
  change<Result>(label: Text, work: (edit: Edit) => Result, mergeKey?: string): Result {
    const { history, guarded } = this;
    const named = this.jobStep ?? { label, mergeKey };
    let action: number | undefined;
    const begun = (): number => (action ??= history.begin(named.label, named.mergeKey));
    const remember: Remember = (...record) => history.remember(begun(), ...record);
    const scribe = new Scribe(this.records, this.schema.collections);
    const edit = new Action<Campaign>(this, this.records, this.schema, remember, scribe);
    const result = this.save(() => {
      const readAt = guarded.revision;
      guarded.revision = undefined;
      if (readAt !== undefined && readAt !== this.revision) throw OVERTAKEN;
      const done = work(edit);
      edit.settle();
      if (action !== undefined || scribe.hasLesson) scribe.close(begun());
      return done;
    });
    if (action !== undefined) this.advance();
    return result;
  }

  /**
   * Runs work that reads and then writes. If another process writes in between, the work runs
   * again with the campaign locked. This lasts until its first `await`; after that, what an action
   * builds on must be read inside it.
   */
  async atomically<Result>(work: () => Result): Promise<Awaited<Result>> {
    const attempted = (): Result => {
      this.guarded.revision = this.revision;
      try {
        return work();
      } finally {
        this.guarded.revision = undefined;
      }
    };
    try {
      return await attempted();
    } catch (error) {
      if (error !== OVERTAKEN) throw error;
      return await this.save(work);
    }
  }

  /** The same campaign, for a job of several actions that is undone as one. */
  asOneStep(label: Text): Campaign {
    if (this.jobStep) return this;
    return Object.assign(Object.create(this), { jobStep: { label, mergeKey: randomUUID() } });
  }

  /** The label of the action that would be undone or redone next. */
  nextInHistory(direction: Direction): Text | null {
    return this.history.label(direction);
  }

  /** Undoes or redoes one action, and gives its label. */
  step(direction: Direction): Text | null {
    const { history, records, schema } = this;
    const step = this.save(() => {
      const taken = history.step(direction);
      const spoilt = taken?.changes.filter(
        (one) => one.body !== null && hashText(one.body) !== one.hash,
      );
      if (spoilt?.length)
        throw new InputError(problems.damagedHistory(faults.altered(spoilt.length)));
      if (taken)
        new Scribe(records, schema.collections).swapped(
          taken.action,
          history.changes(taken.action),
        );
      return taken;
    });
    if (step) this.advance();
    return step?.label ?? null;
  }

  /** All that was ever done to it, in outline, from which a merge tells who changed what. */
  steps(): Step[] {
    try {
      return readSteps(this.records);
    } catch {
      throw new InputError(problems.damaged(this.folder, faults.steps));
    }
  }

  /** Makes the present state the first, as for a campaign that was generated. */
  forgetHistory(): void {
    this.save(() => this.history.clear());
    this.advance();
  }

  private entered(): Campaign {
    this.presence = new Presence(this.folder);
    return this;
  }

  private upgrade(fromFormat: number): void {
    const { records, history, schema } = this;
    // The backup that was just made keeps a history that is damaged, which could not be replayed.
    if (records.spoilt('changes') > 0) history.clear();
    for (let format = fromFormat; format < MIGRATIONS.length; format++) {
      const upgrade = schema.upgrades[format]?.();
      if (!upgrade) continue;
      history.replay((remember, older, isPresent) =>
        upgrade({
          edit: new Action<Campaign>(this, records, NO_RULES, remember),
          older,
          isPresent,
        }),
      );
    }

    beginLineage(records);
    noteLooseReferences(records, findLooseReferences(this, schema.collections));
  }

  private save<Result>(work: () => Result): Result {
    const { journal } = this.records;
    const { mark } = journal;
    try {
      return this.guard(() => inTransaction(this.database, work));
    } catch (error) {
      if (journal.mark !== mark) journal.break();
      throw error;
    }
  }
}
