import { afterPause } from '../api/activity';

/**
 * Follows `read` one turn of the event loop behind, so that what is costly on each side of it
 * holds up the keys separately and not together. Call it where `$effect` may be called.
 */
export function lagging<Value>(read: () => Value): { readonly value: Value } {
  let value = $state.raw(read());
  $effect(() => {
    const latest = read();
    return afterPause(0, () => (value = latest));
  });
  return {
    get value() {
      return value;
    },
  };
}
