import { untrack } from 'svelte';
import { campaignVersion } from '../api/version.svelte';
import { reactiveFieldsOf, useShowing, type Showing } from './showing';

export class Kept<Value> {
  value: Value;

  constructor(first: Value) {
    this.value = $state.raw(first);
  }
}

let shelf = { generation: NaN, byKey: new Map<string, unknown>() };

/**
 * State that outlasts a change of tab or workspace, but not of campaign. Replace its `value` to
 * change it. A kept figure remembers it. Call it while a component initialises.
 */
export function kept<Value>(key: string, first: Value): Kept<Value> {
  const { generation } = untrack(campaignVersion);
  if (shelf.generation !== generation) shelf = { generation, byKey: new Map() };
  const showing = useShowing();
  const byKey = showing.pinned ? showing.shelf : shelf.byKey;
  if (!byKey.has(key)) byKey.set(key, new Kept(first));
  const own = byKey.get(key) as Kept<Value>;
  untrack(() => share(showing, key, own));
  return own;
}

/** An instance of a class is never replaced, so it is its fields that are followed. */
function share<Value>(showing: Showing, key: string, own: Kept<Value>): void {
  const { value } = own;
  const isInstance =
    value instanceof Object && !Array.isArray(value) && value.constructor !== Object;
  const follow = <Owner>(name: string, owner: Owner, field: keyof Owner): void => {
    if (!showing.readers.has(name))
      showing.follow(
        name,
        () => owner[field],
        (next) => (owner[field] = next),
      );
  };
  if (!isInstance) follow(key, own, 'value');
  else for (const field of reactiveFieldsOf(value)) follow(`${key}.${field}`, value, field);
}
