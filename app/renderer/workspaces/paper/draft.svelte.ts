import { tick } from 'svelte';

/** A stored record that shows each edit at once, until the store has caught up. */
export class Draft<Value> {
  private edited = $state.raw<Value>();
  private isUnsaved = $state(false);
  private saving = $state(0);
  /** The record as it was when the last save ended; a reply that replaces it has that save. */
  private outdated = $state.raw<Value>();
  private queue: Promise<unknown> = Promise.resolve();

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
    const saved = this.queue.then(store);
    this.queue = saved.catch(() => {});
    try {
      await saved;
      // Lets the query notice that the campaign has changed.
      await tick();
      this.outdated = this.stored();
    } finally {
      this.saving--;
    }
  }
}
