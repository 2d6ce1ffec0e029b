import { untrack, type Component } from 'svelte';
import type { Text } from '#core/text';
import { isTyping, type Icon } from './actions.svelte';

export type Workspace = Readonly<{
  id: string;
  order: number;
  title: Text;
  icon: Icon;
  /** Its line among the overview's next steps, which its study's `begunWith` ticks off. */
  step?: Readonly<{ title: Text; hint: Text }>;
  load(): Promise<{ default: Component }>;
}>;

/** What to show on arrival. The receiving workspace says which fields it reads. */
export type Target = Readonly<Record<string, string | number>>;

class Navigation {
  workspaces = $state.raw<readonly Workspace[]>([]);
  currentId = $state<string | null>(null);
  target = $state.raw<Target | null>(null);
  readonly current = $derived<Workspace | undefined>(
    this.workspaces.find(({ id }) => id === this.currentId) ?? this.workspaces[0],
  );
}

export const navigation = new Navigation();

export function goTo(workspaceId: string, target?: Target): void {
  // Leaving a field applies what was typed, which must happen while its workspace is still there.
  if (isTyping(document.activeElement)) (document.activeElement as HTMLElement).blur();
  navigation.currentId = workspaceId;
  navigation.target = target ?? null;
}

/** Hands over each target once. Call it while a component initialises. */
export function onArrival(workspaceId: string, receive: (target: Target) => void): void {
  $effect(() => {
    const { currentId, target } = navigation;
    if (currentId !== workspaceId || !target) return;
    navigation.target = null;
    untrack(() => receive(target));
  });
}
