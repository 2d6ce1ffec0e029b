import { native } from '../api/native';
import { isEnabled } from '../state/actions.svelte';
import { appearance, showProblem, type Action } from '../state/index';
import type { Desk, Pack } from './desk.svelte';
import { choose } from './preferences.svelte';

/** Keeps the desktop's menus true, and carries out what is chosen in them. */
export function serveNativeMenu(desk: Desk): void {
  // A pack that started Sootline waits for the campaign with which it is to be compared.
  let waitingPack = $state.raw<Pack>();
  $effect(() => {
    if (!waitingPack || desk.isOpening) return;
    desk.dialog = { id: 'receive', pack: waitingPack };
    waitingPack = undefined;
  });

  $effect(() =>
    native?.onMenuAction((chosen) => {
      if (chosen.id === 'showProblem') return showProblem(chosen.problem);
      if (chosen.id === 'language') return void choose({ language: chosen.language });
      if (chosen.id === 'theme') return void choose({ theme: chosen.theme });
      if (chosen.id === 'openRecent') return void desk.open(chosen.folder);
      if (chosen.id === 'openExample') return void desk.openExample(chosen.example);
      if (chosen.id === 'receivePack') return void (waitingPack = chosen);
      const action: Action = desk.actions[chosen.id];
      if (isEnabled(action)) action.run();
    }),
  );

  // As text, so that the menus are rebuilt only when they would differ.
  const state = $derived(
    JSON.stringify({
      language: appearance.language,
      theme: appearance.theme,
      hasCampaign: desk.campaign !== null,
      undo: desk.campaign?.undo ?? null,
      redo: desk.campaign?.redo ?? null,
      recent: desk.recent.map(({ name, folder }) => ({ name, folder })),
      examples: desk.examples.map(({ id, title }) => ({ id, title })),
    }),
  );
  $effect(() => native?.setMenuState(JSON.parse(state)));
}
