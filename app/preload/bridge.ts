import type { Problem } from '#core/problem';
import type { Language, Text } from '#core/text';

export type Theme = 'system' | 'light' | 'dark';

export type PlainMenuAction =
  | 'newCampaign'
  | 'openCampaign'
  | 'openDemo'
  | 'closeCampaign'
  | 'import'
  | 'report'
  | 'pack'
  | 'receive'
  | 'backups'
  | 'manual'
  | 'undo'
  | 'redo'
  | 'refresh'
  | 'palette'
  | 'shortcuts';

/** What the user chose in a native menu, or the desktop has to tell. The page carries it out. */
export type MenuAction = Readonly<
  | { id: PlainMenuAction }
  | { id: 'openRecent'; folder: string }
  | { id: 'openExample'; example: string }
  | { id: 'receivePack'; token: string; name: string }
  | { id: 'showProblem'; problem: Problem }
  | { id: 'language'; language: Language }
  | { id: 'theme'; theme: Theme }
>;

export type MenuState = Readonly<{
  language: Language;
  theme: Theme;
  hasCampaign: boolean;
  /** The labels of the actions that would be undone and redone next. */
  undo: Text | null;
  redo: Text | null;
  recent: readonly Readonly<{ name: string; folder: string }>[];
  examples: readonly Readonly<{ id: string; title: Text }>[];
}>;

export type NativeBridge = Readonly<{
  /** It starts at or above `near`, or else among the user's campaigns. Null if the user cancels. */
  chooseFolder(title: string, near: string): Promise<string | null>;
  /** Gives the function that stops listening. */
  onMenuAction(listener: (action: MenuAction) => void): () => void;
  /** Takes plain data: `$state.snapshot` what is reactive. */
  setMenuState(state: MenuState): void;
}>;

export const CHANNELS = {
  chooseFolder: 'choose-folder',
  menuAction: 'menu-action',
  menuState: 'menu-state',
} as const;
