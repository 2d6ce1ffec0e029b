import { untrack } from 'svelte';
import { InputError } from '#core/problem';
import { call } from '#page/api/client';
import { campaignVersion } from '#page/api/version.svelte';
import { WHOLE_VIEW, type View } from '#studies/catalogue/method/view';

/** A drag becomes one step of undo, once the hand has rested this long. */
const REST_MS = 400;

/** The campaign's view of the catalogue. A change shows at once, and is stored behind it. */
export class StoredView {
  value = $state.raw<View>(WHOLE_VIEW);
  /** The campaign's answers are older than `value` until these are stored. */
  #unsavedCount = $state(0);
  /** Such a campaign can still be filtered, in the window alone. */
  #isReadOnly = false;
  #isPinned = false;
  #resting?: ReturnType<typeof setTimeout>;
  #queue: Promise<unknown> = Promise.resolve();

  readonly #generation = untrack(campaignVersion).generation;

  /** Takes what the campaign holds, as after an undo. Reactive. */
  follow(stored: View): void {
    if (this.#unsavedCount > 0 || this.#isReadOnly || this.#isPinned) return;
    if (JSON.stringify(stored) !== untrack(() => JSON.stringify(this.value))) this.value = stored;
  }

  /** For a kept figure, which has a filter of its own whatever the campaign's is by now. */
  pin(change: Partial<View>): void {
    this.#isPinned = true;
    this.value = { ...this.value, ...change };
  }

  change(change: Partial<View>, { isDragging = false } = {}): void {
    this.value = { ...this.value, ...change };
    if (this.#isPinned) return;
    if (this.#resting === undefined) this.#unsavedCount++;
    clearTimeout(this.#resting);
    if (isDragging) this.#resting = setTimeout(() => this.#store(), REST_MS);
    else this.#store();
  }

  #store(): void {
    this.#resting = undefined;
    const stored = this.#queue.then(async () => {
      if (campaignVersion().generation === this.#generation)
        await call('catalogue.setView', this.value);
    });
    this.#queue = stored.catch(() => {});
    void stored
      .catch((error) => {
        if (!(error instanceof InputError && error.problem.code === 'cannot-write')) throw error;
        this.#isReadOnly = true;
      })
      .finally(() => this.#unsavedCount--);
  }
}
