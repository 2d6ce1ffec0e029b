import { getContext, onDestroy, untrack } from 'svelte';
import { campaignVersion } from '../api/version.svelte';
import { navigation } from './navigation.svelte';

export type ViewState = Readonly<Record<string, unknown>>;

/** A longer value is a result or a draft, and not a choice. */
const MOST_JSON_LENGTH = 4000;

/** One mounting of a workspace: in the window, or out of sight to redraw a kept figure. */
export class Showing {
  readonly readers = new Map<string, () => unknown>();
  /** What is `kept` out of sight, apart from the user's own. */
  readonly shelf = new Map<string, unknown>();

  /** `pinned` is what was chosen when the figure was kept; null in the window. */
  constructor(
    readonly workspaceId: string,
    readonly pinned: ViewState | null = null,
  ) {}

  /** What is chosen now, as JSON. */
  get state(): ViewState {
    const entries = [...this.readers].flatMap(([key, read]) => {
      const json = JSON.stringify(untrack(read));
      return json && json.length <= MOST_JSON_LENGTH ? [[key, JSON.parse(json)]] : [];
    });
    return Object.fromEntries(entries);
  }

  follow<Value>(key: string, read: () => Value, write: (value: Value) => unknown): void {
    this.readers.set(key, read);
    if (this.pinned && key in this.pinned) write(structuredClone(this.pinned[key]) as Value);
  }
}

let inWindow = { generation: NaN, byId: new Map<string, Showing>() };

export function showingInWindow(): Showing {
  const [{ generation }, id] = untrack(
    () => [campaignVersion(), navigation.current?.id ?? ''] as const,
  );
  if (inWindow.generation !== generation) inWindow = { generation, byId: new Map() };
  if (!inWindow.byId.has(id)) inWindow.byId.set(id, new Showing(id));
  return inWindow.byId.get(id) as Showing;
}

export function useShowing(): Showing {
  try {
    return getContext<Showing | undefined>(Showing) ?? showingInWindow();
  } catch {
    // Outside a component there is no context to ask.
    return showingInWindow();
  }
}

/**
 * Has a kept figure remember a choice that is not `kept`. Call it while a component initialises.
 * What `write` changes for a redrawing is put back afterwards.
 */
export function figureState<Value>(
  key: string,
  read: () => Value,
  write: (value: Value) => unknown,
): void {
  const showing = useShowing();
  const before = untrack(read);
  untrack(() => showing.follow(key, read, write));
  onDestroy(() => {
    if (showing.readers.get(key) === read) showing.readers.delete(key);
    if (showing.pinned) write(before);
  });
}

/** The same for an object that outlives its workspace, field by field. */
export function figureFields<Owner extends object>(
  key: string,
  owner: Owner,
  fields = reactiveFieldsOf(owner),
): void {
  for (const field of fields)
    figureState(
      `${key}.${field}`,
      () => owner[field],
      (value) => (owner[field] = value),
    );
}

/** Of a plain object all its fields; of a class those that can be both read and written. */
export function reactiveFieldsOf<Owner extends object>(owner: Owner): (keyof Owner & string)[] {
  const prototype = Object.getPrototypeOf(owner);
  const accessors = Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([, { get, set }]) => get && set)
    .map(([name]) => name);
  return (prototype === Object.prototype ? Object.keys(owner) : accessors) as (keyof Owner &
    string)[];
}
