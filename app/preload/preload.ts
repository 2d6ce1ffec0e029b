import { contextBridge, ipcRenderer } from 'electron';
import { CHANNELS, type MenuAction, type NativeBridge } from './bridge';

const TEXT_FIELDS =
  'textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range], [type=button])';

const bridge: NativeBridge = {
  chooseFolder: (title, near) => ipcRenderer.invoke(CHANNELS.chooseFolder, title, near),
  setMenuState: (state) => ipcRenderer.send(CHANNELS.menuState, state),
  onMenuAction(listener) {
    const hear = (_event: unknown, action: MenuAction): void => {
      if (action.id !== 'undo' && action.id !== 'redo') return listener(action);
      // While the user types, Undo means the typing. It never changes the campaign behind a dialog.
      if (document.activeElement?.matches(TEXT_FIELDS)) document.execCommand(action.id);
      else if (!document.querySelector('dialog[open]')) listener(action);
    };
    ipcRenderer.on(CHANNELS.menuAction, hear);
    return () => void ipcRenderer.off(CHANNELS.menuAction, hear);
  },
};

contextBridge.exposeInMainWorld('sootlineNative', bridge);
