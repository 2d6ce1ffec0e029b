import { untrack } from 'svelte';
import { campaignVersion } from '../api/version.svelte';

export class Kept<Value> {
  value: Value;

  constructor(first: Value) {
    this.value = $state.raw(first);
  }
}

let shelf = { generation: NaN, byKey: new Map<string, unknown>() };

/**
 * State that outlasts a change of tab or workspace, but not of campaign. Replace its `value` to
 * change it. Call it while a component initialises.
 */
export function kept<Value>(key: string, first: Value): Kept<Value> {
  const { generation } = untrack(campaignVersion);
  if (shelf.generation !== generation) shelf = { generation, byKey: new Map() };
  if (!shelf.byKey.has(key)) shelf.byKey.set(key, new Kept(first));
  return shelf.byKey.get(key) as Kept<Value>;
}
