import { afterPause } from '../api/activity';
import { call } from '../api/client';
import { appearance } from '../state/index';
import { remembered } from '../state/remembered.svelte';

const SETTLE_MS = 400;

export async function loadPreferences(): Promise<void> {
  const { language, theme, view } = await call('preferences.get', {});
  appearance.language = language ?? appearance.language;
  appearance.theme = theme;
  for (const [key, value] of Object.entries(view)) remembered.set(key, value);
}

export async function choose(
  choice: Partial<Pick<typeof appearance, 'theme' | 'language'>>,
): Promise<void> {
  Object.assign(appearance, choice);
  await call('preferences.set', choice);
}

/** Saves the layout once the user has stopped dragging it. */
export function keepLayout(): void {
  let saved = JSON.stringify(Object.fromEntries(remembered));
  $effect(() => {
    const view = Object.fromEntries(remembered);
    if (JSON.stringify(view) === saved) return;
    return afterPause(SETTLE_MS, () => {
      saved = JSON.stringify(view);
      void call('preferences.set', { view });
    });
  });
}
