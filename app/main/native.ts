import { once } from 'node:events';
import { ipcMain, Menu, nativeTheme, type BrowserWindow } from 'electron';
import { z } from 'zod';
import { LANGUAGES } from '#core/text';
import { CHANNELS, type MenuAction, type MenuState } from '../preload/bridge';
import { chooseFolder, saveExport } from './dialogs';
import { menuTemplate } from './menu';
import { isFromOwnPage } from './security';

const words = z.record(z.enum(LANGUAGES), z.string());
const label = words.nullable();
const menuStateSchema = z.object({
  language: z.enum(LANGUAGES),
  theme: z.enum(['system', 'light', 'dark']),
  hasCampaign: z.boolean(),
  undo: label,
  redo: label,
  recent: z.array(z.object({ name: z.string(), folder: z.string() })),
  examples: z.array(z.object({ id: z.string(), title: words })),
});

/** The main process's side of the bridge in app/preload. Gives the way to tell the page to act. */
export function offerNativeAbilities(
  window: BrowserWindow,
  firstState: MenuState,
): (action: MenuAction) => Promise<void> {
  const send = (action: MenuAction): void => window.webContents.send(CHANNELS.menuAction, action);
  // The page listens by the time that it first describes its menus.
  const listening = once(ipcMain, CHANNELS.menuState);
  let shownJson = '';
  let { language } = firstState;
  const showMenu = (state: MenuState): void => {
    // Replacing the menu closes it under the user's pointer, so do it only for a real change.
    if (JSON.stringify(state) === shownJson) return;
    shownJson = JSON.stringify(state);
    language = state.language;
    nativeTheme.themeSource = state.theme;
    Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(state, send)));
  };
  showMenu(firstState);

  ipcMain.on(CHANNELS.menuState, (event, given: unknown) => {
    const state = menuStateSchema.safeParse(given).data;
    if (state && isFromOwnPage(event)) showMenu(state);
  });

  ipcMain.handle(CHANNELS.chooseFolder, (event, title: unknown, near: unknown) =>
    isFromOwnPage(event) ? chooseFolder(window, String(title), String(near)) : null,
  );

  window.webContents.session.on('will-download', (_event, item) =>
    saveExport(item, language, (problem) => {
      if (!window.isDestroyed()) send({ id: 'showProblem', problem });
    }),
  );

  return (action) => listening.then(() => send(action));
}
