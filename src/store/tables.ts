import { attempt, InputError } from '#core/problem';
import { POINTER_FIELD, valueOf } from './bodies';
import type { Collection, Named, Reader } from './collection';
import { readPragma, type Database } from './format';
import { faults, problems } from './messages';
import { hashText, Records, type NamedRow } from './records';
import { Keeper, type Upkeep } from './upkeep';

/** A record's place among all, which it keeps through edits and renames. */
export type Placed<Value> = Readonly<{ position: number; value: Value }>;

export type Unparsed<Value> = Omit<NamedRow, 'body'> & Readonly<{ parse(): Value }>;

/** Reads typed records, and remembers what is worked out from them until they change. */
export class Tables implements Reader {
  protected readonly records: Records;
  private readonly seen: { revision: number; dataVersion: number; mark: number };
  private readonly memory = new Map<unknown, unknown>();
  private readonly keeper: Keeper;

  protected constructor(
    readonly folder: string,
    protected readonly database: Database,
  ) {
    this.records = new Records(database);
    this.seen = { revision: 0, dataVersion: readPragma(database, 'data_version'), mark: 0 };
    this.keeper = new Keeper(this.records.journal);
  }

  /** Rises with each action, undo and redo, another process's too, so that views read again. */
  get revision(): number {
    const { database, seen } = this;
    const now =
      database.isOpen && attempt(() => this.guard(() => this.records.dataVersion())).value;
    if (now && now !== seen.dataVersion) {
      seen.dataVersion = now;
      this.records.journal.break();
      this.advance();
    }
    return seen.revision;
  }

  find<Value>(collection: Collection<Value>, id: string): Value | undefined {
    const { name, pointsInto } = collection;
    const row = this.guard(() => this.records.read(name, id));
    const value = row && this.parse(collection, { ...row, id });
    return value && pointsInto
      ? this.find(pointsInto, (value as Record<string, string>)[POINTER_FIELD])
      : value;
  }

  get<Value>(collection: Collection<Value>, id: string): Value {
    const value = this.find(collection, id);
    if (value === undefined) throw new InputError(problems.missingRecord(collection.name, id));
    return value;
  }

  /** As `find`, for a record that is wanted many times. Callers share it, so none may alter it. */
  shared<Value>(collection: Collection<Value>, id: string): Value | undefined {
    return this.remembered(`${collection.name}/${id}`, () => this.find(collection, id));
  }

  /** What `work` gives for the campaign as it is now. Callers share it, so none may alter it. */
  derived<Result>(work: (campaign: this) => Result): Result {
    return this.remembered(work, () => work(this));
  }

  /** As `derived`, but it outlasts a change and follows it. Callers share it, so none may alter it. */
  keptUp<State>(upkeep: Upkeep<this, State>, key: unknown = upkeep): State {
    void this.revision;
    return this.keeper.current(this, upkeep, key);
  }

  /** Its place among all records, which are listed in that order. */
  positionOf({ name }: Named, id: string): number | undefined {
    return this.guard(() => this.records.position(name, id));
  }

  has({ name }: Named, id: string): boolean {
    return this.guard(() => this.records.has(name, id));
  }

  /** In the order in which they were first stored. */
  all<Value>(collection: Collection<Value>, idPrefix = ''): Value[] {
    return this.rows(collection, idPrefix).map((row) =>
      this.parse(collection.pointsInto ?? collection, row),
    );
  }

  placed<Value>(collection: Collection<Value>): Placed<Value>[] {
    return this.unparsed(collection).map(({ position, parse }) => ({ position, value: parse() }));
  }

  /** For a reader that may not need every value. A pointer has the id and hash of its target. */
  unparsed<Value>(collection: Collection<Value>): Unparsed<Value>[] {
    return this.rows(collection).map((row) => ({
      position: row.position,
      id: row.id,
      hash: row.hash,
      parse: () => this.parse(collection.pointsInto ?? collection, row),
    }));
  }

  ids({ name }: Named): string[] {
    return this.guard(() => this.records.ids(name));
  }

  /** The ids of the records whose JSON holds any of the fragments. It parses none, so it is quick. */
  mentioning(collection: Named, fragments: readonly string[]): string[] {
    const [{ records }, { name }] = [this, collection];
    const upkeep: Upkeep<this, Map<string, number>> = {
      build: () =>
        new Map(records.mentioning(name, fragments).map((one) => [one.id, one.position])),
      update(campaign, positions, touched) {
        for (const id of touched(collection)) {
          if (records.mentions(name, id, fragments))
            positions.set(id, campaign.positionOf(collection, id)!);
          else positions.delete(id);
        }
      },
    };
    const found = this.guard(() => this.keptUp(upkeep, JSON.stringify([name, fragments])));
    return [...found].sort((one, other) => one[1] - other[1]).map(([id]) => id);
  }

  /** A record's hash changes when it does, so what was worked out from a large one can be kept. */
  hashes({ name }: Named): Pick<NamedRow, 'id' | 'hash'>[] {
    return this.guard(() => this.records.hashes(name));
  }

  count(collection: Named): number {
    const build = (): number => this.guard(() => this.records.count(collection.name));
    return this.keptUp({ restsOn: [collection], build }, `count of ${collection.name}`);
  }

  /** The names of the collections that hold a record. */
  collections(): string[] {
    return this.guard(() => this.records.collections());
  }

  /** A number that no record of the collection has ever had, even one deleted or undone. */
  nextId({ name }: Named): string {
    return String(this.guard(() => this.records.highestId(name)) + 1);
  }

  /** Changes when any record of these collections does. */
  fingerprint(collections: readonly Named[]): string {
    const hashOf = (collection: Named): string =>
      this.keptUp(
        {
          restsOn: [collection],
          build: () => hashText(this.records.joinedHashes(collection.name)),
        },
        `hash of ${collection.name}`,
      );
    return hashText(collections.map(hashOf).join());
  }

  protected advance(): void {
    this.seen.revision++;
    this.memory.clear();
  }

  protected guard<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SQLITE_ERROR') throw error;
      throw new InputError(problems.ofStore(this.folder, error));
    }
  }

  private remembered<Result>(key: unknown, work: () => Result): Result {
    const { memory, seen, records } = this;
    void this.revision;
    if (seen.mark !== records.journal.mark) memory.clear();
    seen.mark = records.journal.mark;
    if (!memory.has(key)) memory.set(key, work());
    return memory.get(key) as Result;
  }

  private rows<Value>({ name, pointsInto }: Collection<Value>, idPrefix = ''): NamedRow[] {
    return this.guard(() =>
      pointsInto
        ? this.records.bodiesPointedAt(name, POINTER_FIELD, pointsInto.name)
        : this.records.bodies(name, idPrefix),
    );
  }

  /** SQLite cannot tell that a digit has rotted, so no record is used without its hash. */
  private parse<Value>(collection: Collection<Value>, { hash, body }: NamedRow): Value {
    if (hashText(body) !== hash)
      throw new InputError(problems.damaged(this.folder, faults.altered(1)));
    return valueOf(collection, body);
  }
}
