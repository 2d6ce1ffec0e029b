import { tick } from 'svelte';

export type Stored<Value> = Readonly<{ value(): Value; isLoading(): boolean }>;

/** Resolves once a query has caught up with the campaign. */
export async function settled({ isLoading }: Stored<unknown>): Promise<void> {
  // Lets the query notice that the campaign has changed.
  await tick();
  let stop = (): void => {};
  await new Promise<void>((resolve) => {
    stop = $effect.root(() => {
      $effect(() => void (isLoading() || resolve()));
    });
  });
  stop();
}

/** Runs each piece of work after the one before, whether or not that one failed. */
export class Turns {
  private last: Promise<unknown> = Promise.resolve();

  take(work: () => Promise<unknown>): Promise<unknown> {
    const done = this.last.then(work);
    this.last = done.catch(() => {});
    return done;
  }
}

type DraftOptions = Readonly<{
  /** Whether the stored record is being read again. Without it, an edit shows until it has been. */
  isLoading?(): boolean;
  /** Names the record, where one draft serves whichever is chosen. */
  key?(): unknown;
}>;

/**
 * A stored record that shows each edit at once, until the store has caught up. So the answer to an
 * earlier save wipes nothing, and a quick second edit builds on the first.
 */
export class Draft<Value> {
  private edit = $state.raw<{ value: Value; key: unknown }>();
  private isUnsaved = $state(false);
  private saving = $state(0);
  /** The record as it was when the last save ended; a reply that replaces it has that save. */
  private outdated = $state.raw<Value>();
  /** Noted as it is read, since its view may be gone when a save ends. */
  private seen?: Value;
  private readonly turns = new Turns();

  constructor(
    private readonly stored: () => Value,
    private readonly options: DraftOptions = {},
  ) {}

  get isAhead(): boolean {
    const { isLoading, key } = this.options;
    this.seen = this.stored();
    if (!this.edit || this.edit.key !== key?.()) return false;
    const isAwaited = this.seen === this.outdated && (isLoading?.() ?? true);
    return this.isUnsaved || this.saving > 0 || isAwaited;
  }

  get value(): Value {
    return this.isAhead ? this.edit!.value : this.stored();
  }

  /** For the middle of a drag: `save` must follow. */
  preview(value: Value): void {
    this.edit = { value, key: this.options.key?.() };
    this.isUnsaved = true;
  }

  /** Gives up a preview. */
  drop(): void {
    [this.edit, this.isUnsaved] = [undefined, false];
  }

  /** Saves run in the order in which they were asked for. One that is refused is no longer shown. */
  async save(value: Value, store: () => Promise<unknown>): Promise<void> {
    const edit = (this.edit = { value, key: this.options.key?.() });
    this.isUnsaved = false;
    this.saving++;
    try {
      await this.turns.take(store);
      // Lets the query notice that the campaign has changed.
      await tick();
      this.outdated = this.seen;
    } catch (error) {
      if (this.edit === edit) this.edit = undefined;
      throw error;
    } finally {
      this.saving--;
    }
  }
}

export type Editable<Value> = {
  readonly value: Value;
  change(patch: Partial<Value>): Promise<void>;
};

/** A draft that is changed a few fields at a time. The others follow the store. */
export function editable<Value extends object>(
  stored: () => Value,
  save: (whole: Value, patch: Partial<Value>) => Promise<unknown>,
  key?: () => unknown,
): Editable<Value> {
  const draft = new Draft<Partial<Value>>(stored, { key });
  return {
    get value() {
      return draft.isAhead ? { ...stored(), ...draft.value } : stored();
    },
    change(patch) {
      const unsaved = { ...(draft.isAhead && draft.value), ...patch };
      const whole = { ...stored(), ...unsaved };
      return draft.save(unsaved, () => save(whole, patch));
    },
  };
}
