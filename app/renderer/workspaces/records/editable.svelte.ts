import { untrack } from 'svelte';

/**
 * A stored value with the changes that are still being saved, so that a quick second edit builds
 * on the first. Call it where `$effect` may be called.
 */
export function editable<Value extends object>(
  stored: () => Value,
  save: (patch: Partial<Value>, whole: Value) => Promise<unknown>,
): { readonly value: Value; change(patch: Partial<Value>): Promise<void> } {
  let unsaved = $state.raw<Partial<Value>>({});
  let saving = 0;
  let queue: Promise<unknown> = Promise.resolve();
  const value = $derived({ ...stored(), ...unsaved });

  $effect(() => {
    stored();
    if (saving === 0) untrack(() => (unsaved = {}));
  });

  return {
    get value() {
      return value;
    },
    async change(patch) {
      unsaved = { ...unsaved, ...patch };
      const whole = value;
      const saved = queue.then(() => save(patch, whole));
      queue = saved.catch(() => (unsaved = {}));
      saving++;
      await saved.finally(() => saving--);
    },
  };
}
