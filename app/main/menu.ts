import type { MenuItemConstructorOptions as Item } from 'electron';
import { LANGUAGES } from '#core/text';
import type { MenuAction, MenuState, PlainMenuAction } from '../preload/bridge';
import { LANGUAGE_NAMES, menuWords } from './messages';

type Word = keyof typeof menuWords;
const SEPARATOR: Item = { type: 'separator' };

/** A menu reads "&" as the mark of a shortcut letter. */
function literal(words: string): string {
  return words.replaceAll('&', '&&');
}

export function menuTemplate(
  state: MenuState,
  send: (action: MenuAction) => void,
  isMac = process.platform === 'darwin',
): Item[] {
  const say = (word: Word): string => menuWords[word][state.language];
  const role = (name: Word & Item['role']): Item => ({ role: name, label: say(name) });
  const group = (id: Word, submenu: Item[]): Item => ({ id, label: say(id), submenu });
  // The page hears these keys itself, as it must in a browser, so the menu only shows them.
  // macOS gives the menu those that the page leaves alone, whatever is asked here.
  const action = (id: PlainMenuAction, accelerator?: string, enabled = true): Item => ({
    id,
    label: say(id),
    accelerator,
    registerAccelerator: false,
    enabled,
    click: () => send({ id }),
  });
  // Never disabled: a text field may have something to undo when the campaign has not.
  const history = (id: 'undo' | 'redo', accelerator: string): Item => ({
    ...action(id, accelerator),
    label: literal([say(id), state[id]?.[state.language]].filter(Boolean).join(': ')),
  });
  const choice = (id: string, label: string, checked: boolean, chosen: MenuAction): Item => ({
    id,
    label,
    type: 'radio',
    checked,
    click: () => send(chosen),
  });
  const recent = state.recent.map(({ name, folder }) => ({
    label: literal(`${name}  (${folder})`),
    click: () => send({ id: 'openRecent', folder }),
  }));
  const examples = state.examples.map(({ id, title }) => ({
    id: `example-${id}`,
    label: literal(title[state.language]),
    click: () => send({ id: 'openExample', example: id }),
  }));
  const themes = (['system', 'light', 'dark'] as const).map((theme) =>
    choice(theme, say(theme), theme === state.theme, { id: 'theme', theme }),
  );
  const languages = LANGUAGES.map((language) =>
    choice(language, LANGUAGE_NAMES[language], language === state.language, {
      id: 'language',
      language,
    }),
  );
  const appMenu: Item = {
    role: 'appMenu',
    submenu: [
      role('about'),
      SEPARATOR,
      role('services'),
      SEPARATOR,
      ...(['hide', 'hideOthers', 'unhide'] as const).map(role),
      SEPARATOR,
      role('quit'),
    ],
  };
  const windowMenu: Item = {
    ...group('window', [role('minimize'), role('zoom'), role('close'), SEPARATOR, role('front')]),
    role: 'windowMenu',
  };
  const help = [action('manual', 'F1'), action('shortcuts')];
  return [
    ...(isMac ? [appMenu] : []),
    group('file', [
      { ...action('newCampaign', 'CmdOrCtrl+N'), registerAccelerator: true },
      { ...action('openCampaign', 'CmdOrCtrl+O'), registerAccelerator: true },
      { ...group('openRecent', recent), enabled: recent.length > 0 },
      action('openDemo'),
      group('openExample', examples),
      SEPARATOR,
      { ...action('import', 'CmdOrCtrl+I', state.hasCampaign), registerAccelerator: true },
      action('report', undefined, state.hasCampaign),
      SEPARATOR,
      action('pack', undefined, state.hasCampaign),
      action('receive'),
      action('backups', undefined, state.hasCampaign),
      SEPARATOR,
      action('closeCampaign', undefined, state.hasCampaign),
      ...(isMac ? [] : [role('quit')]),
    ]),
    group('edit', [
      history('undo', 'CmdOrCtrl+Z'),
      history('redo', 'CmdOrCtrl+Shift+Z'),
      SEPARATOR,
      ...(['cut', 'copy', 'paste', 'selectAll'] as const).map(role),
      SEPARATOR,
      action('refresh', undefined, state.hasCampaign),
    ]),
    group('view', [
      action('palette', 'CmdOrCtrl+K'),
      SEPARATOR,
      group('theme', themes),
      group('language', languages),
      SEPARATOR,
      ...(['zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'] as const).map(role),
    ]),
    ...(isMac
      ? [windowMenu, { ...group('help', help), role: 'help' } as const]
      : [group('help', [...help, role('about')])]),
  ];
}
