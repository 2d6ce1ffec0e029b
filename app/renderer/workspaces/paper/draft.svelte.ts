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

/** A stored record that shows each edit at once, until the store has caught up. */
export class Draft<Value> {
  private edited = $state.raw<Value>();
  private isUnsaved = $state(false);
  private saving = $state(0);
  /** The record as it was when the last save ended; a reply that replaces it has that save. */
  private outdated = $state.raw<Value>();
  private readonly turns = new Turns();

  constructor(
    private readonly stored: () => Value,
    private readonly isLoading: () => boolean,
  ) {}

  get value(): Value {
    const stored = this.stored();
    const isAwaited = stored === this.outdated && this.isLoading();
    return ((this.isUnsaved || this.saving > 0 || isAwaited) && this.edited) || stored;
  }

  /** For the middle of a drag: `save` must follow. */
  preview(value: Value): void {
    this.edited = value;
    this.isUnsaved = true;
  }

  /** Saves run in the order in which they were asked for. */
  async save(value: Value, store: () => Promise<unknown>): Promise<void> {
    this.edited = value;
    this.isUnsaved = false;
    this.saving++;
    try {
      await this.turns.take(store);
      // Lets the query notice that the campaign has changed.
      await tick();
      this.outdated = this.stored();
    } finally {
      this.saving--;
    }
  }
}
