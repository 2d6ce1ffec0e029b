import { untrack, type Component } from 'svelte';
import type { Text } from '#core/text';
import { chordsOf, isChord, type Keys } from './keys';

export type Icon = Component<{ size?: number; strokeWidth?: number }>;

/** One thing to do, as a shortcut, a line of the palette, a menu item or a button. */
export type Action = Readonly<{
  label: Text;
  /** Other words by which the palette finds it. */
  keywords?: Text;
  run(): unknown;
  keys?: Keys;
  icon?: Icon;
  enabled?(): boolean;
  /** Each of several quick clicks on its button counts, as for undo. */
  repeats?: boolean;
}>;

type ActionGroup = Readonly<{ title: Text; actions(): readonly Action[] }>;

let groups = $state.raw<readonly ActionGroup[]>([]);

/** The newest come first, so that a workspace's keys win over the window's. */
export function actionGroups(): readonly ActionGroup[] {
  return groups;
}

/** Offers the actions while the calling component is mounted. Pass a function if they change. */
export function useActions(
  title: Text,
  actions: readonly Action[] | (() => readonly Action[]),
): void {
  const group = { title, actions: typeof actions === 'function' ? actions : () => actions };
  $effect(() => {
    groups = [group, ...untrack(() => groups)];
    return () => (groups = groups.filter((other) => other !== group));
  });
}

export function isEnabled(action: Pick<Action, 'enabled'>): boolean {
  return action.enabled?.() ?? true;
}

export function runShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || document.querySelector('dialog[open]')) return;
  if (belongsToControl(event)) return;
  const action = groups
    .flatMap((group) => group.actions())
    .find((one) => chordsOf(one.keys).some((chord) => isChord(chord, event)) && isEnabled(one));
  if (!action) return;
  event.preventDefault();
  action.run();
}

export function isTyping(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.matches('textarea, select, input:not([type=checkbox], [type=range], [type=radio])')
  );
}

function belongsToControl({ target, key, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const isCommand = (ctrlKey || metaKey) && !altKey;
  // Once a field has applied its text, what there is to undo is the campaign's.
  const isSettled = target instanceof Element && target.matches('select, [data-settled]');
  if (isSettled && isCommand && /^[yz]$/i.test(key)) return false;
  if (isTyping(target)) return !isCommand || /^([acvxyz]|Arrow.+|Backspace|Delete)$/i.test(key);
  if (isCommand || !(target instanceof Element)) return false;
  if (target.matches('[type=range]')) return key.startsWith('Arrow');
  // A button that was merely clicked must not swallow Enter from the workspace.
  return (key === 'Enter' || key === ' ') && target.matches(':is(button, input)[data-tabbed]');
}

/** Marks what was reached by keyboard. `:focus-visible` cannot tell once any key goes down. */
export function noteFocus({ target }: FocusEvent): void {
  if (target instanceof Element) {
    target.toggleAttribute('data-tabbed', target.matches(':focus-visible'));
  }
}
