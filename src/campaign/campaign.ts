import { resolve } from 'node:path';
import { attempt, InputError, type Problem } from '#core/problem';
import type { Text } from '#core/text';
import type { Collection, Inputs } from './collection';
import { createDatabase, inTransaction, openDatabase, readPragma, type Database } from './format';
import { History, type Direction } from './history';
import { problems } from './messages';
import { Presence } from './presence';
import { hashText, Records } from './records';

/** The only way to write: handed to the body of one action. */
export interface Edit {
  /** For reading; it sees what this action has written so far. */
  readonly campaign: Campaign;
  put<Value>(collection: Collection<Value>, value: Value): void;
  remove(collection: Named, id: string): void;
}

type Named = Readonly<{ name: string }>;
const WHOLE_COLLECTION = '*';
const ABSENT = '';

/** An open campaign: typed records in one SQLite file, changed by undoable actions. */
export class Campaign {
  private readonly presence: Presence;
  private readonly seen: { revision: number; dataVersion: number };
  private readonly records: Records;
  private readonly history: History;

  private constructor(
    readonly folder: string,
    private readonly database: Database,
  ) {
    this.records = new Records(database);
    this.history = new History(this.records);
    this.seen = { revision: 0, dataVersion: readPragma(database, 'data_version') };
    this.presence = new Presence(folder);
  }

  /** Rises with each action, undo and redo, another process's too, so that views read again. */
  get revision(): number {
    const { database, seen } = this;
    const now =
      database.isOpen &&
      attempt(() => this.guard(() => readPragma(database, 'data_version'))).value;
    if (now && now !== seen.dataVersion)
      [seen.dataVersion, seen.revision] = [now, seen.revision + 1];
    return seen.revision;
  }

  /** What its user should know of how it was found: read-only, open elsewhere, or cut short. */
  get notices(): readonly Problem[] {
    return this.presence.notices;
  }

  static create(folder: string): Campaign {
    return new Campaign(resolve(folder), createDatabase(folder));
  }

  static open(folder: string): Campaign {
    return new Campaign(resolve(folder), openDatabase(folder));
  }

  close(): void {
    if (this.database.isOpen) this.database.close();
    this.presence.leave();
  }

  find<Value>(collection: Collection<Value>, id: string): Value | undefined {
    const row = this.guard(() => this.records.read(collection.name, id));
    return row && this.parse(row.body);
  }

  get<Value>(collection: Collection<Value>, id: string): Value {
    const value = this.find(collection, id);
    if (value === undefined) throw new InputError(problems.missingRecord(collection.name, id));
    return value;
  }

  /** In the order in which they were first stored. */
  all<Value>(collection: Collection<Value>, idPrefix = ''): Value[] {
    const rows = this.guard(() => this.records.bodies(collection.name, idPrefix));
    return rows.map(({ body }) => this.parse(body));
  }

  ids(collection: Named): string[] {
    return this.guard(() => this.records.hashes(collection.name)).map(({ id }) => id);
  }

  count(collection: Named): number {
    return this.guard(() => this.records.count(collection.name));
  }

  /** The names of the collections that hold a record. */
  collections(): string[] {
    return this.guard(() => this.records.collections());
  }

  /** One more than the highest whole number among the collection's ids. */
  nextId(collection: Named): string {
    const numbers = this.ids(collection).filter((id) => /^\d{1,15}$/.test(id));
    return String(numbers.reduce((highest, id) => Math.max(highest, Number(id)), 0) + 1);
  }

  /** The present state of a record, or of a whole collection, to keep with what is made of it. */
  stamp(collection: Named, id = WHOLE_COLLECTION): Inputs {
    const hash =
      id === WHOLE_COLLECTION
        ? hashText(JSON.stringify(this.records.hashes(collection.name)))
        : (this.records.read(collection.name, id)?.hash ?? ABSENT);
    return { [`${collection.name}/${id}`]: hash };
  }

  /** A test of staleness that reads each collection once. Ask for a new one after any change. */
  staleness(): (inputs: Inputs) => boolean {
    const current = new Map<string, string>();
    const loaded = new Set<string>();
    const hashOf = (key: string): string => {
      const name = key.slice(0, key.indexOf('/'));
      if (!loaded.has(name)) {
        loaded.add(name);
        const hashes = this.records.hashes(name);
        for (const { id, hash } of hashes) current.set(`${name}/${id}`, hash);
        current.set(`${name}/${WHOLE_COLLECTION}`, hashText(JSON.stringify(hashes)));
      }
      return current.get(key) ?? ABSENT;
    };
    return (inputs) => Object.entries(inputs).some(([key, hash]) => hashOf(key) !== hash);
  }

  /**
   * One user action: saved whole or not at all, and undone as one. Successive actions with the
   * same `mergeKey`, such as the steps of one drag, are undone together. One that changes nothing
   * leaves no trace.
   */
  change<Result>(label: Text, work: (edit: Edit) => Result, mergeKey?: string): Result {
    const { records, history } = this;
    let action: number | undefined;
    const replace = (name: string, id: string, body: string | undefined): void => {
      const before = records.read(name, id);
      if (before?.body === body) return;
      action ??= history.begin(label, mergeKey);
      history.remember(action, name, id, before);
      if (body === undefined) records.delete(name, id);
      else
        records.write(name, id, { position: before?.position ?? null, hash: hashText(body), body });
    };
    const result = this.save(() =>
      work({
        campaign: this,
        put: (collection, value) =>
          replace(collection.name, collection.idOf(value), JSON.stringify(value)),
        remove: (collection, id) => replace(collection.name, id, undefined),
      }),
    );
    if (action !== undefined) this.seen.revision++;
    return result;
  }

  /** The label of the action that would be undone or redone next. */
  nextInHistory(direction: Direction): Text | null {
    return this.history.label(direction);
  }

  /** Undoes or redoes one action, and gives its label. */
  step(direction: Direction): Text | null {
    const label = this.save(() => this.history.step(direction));
    if (label) this.seen.revision++;
    return label;
  }

  /** Makes the present state the first, as for a campaign that was generated. */
  forgetHistory(): void {
    this.save(() => this.history.clear());
  }

  private save<Result>(work: () => Result): Result {
    return this.guard(() => inTransaction(this.database, work));
  }

  private guard<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SQLITE_ERROR') throw error;
      throw new InputError(problems.ofStore(this.folder, error));
    }
  }

  private parse<Value>(body: string): Value {
    try {
      return JSON.parse(body);
    } catch {
      throw new InputError(problems.damaged(this.folder, 'a record is not JSON'));
    }
  }
}
