import { contextBridge, ipcRenderer } from 'electron';
import { CHANNELS, type MenuAction, type NativeBridge } from './bridge';

const TEXT_FIELDS =
  'textarea, [contenteditable], input:not([type=checkbox], [type=radio], [type=range], [type=button])';

const bridge: NativeBridge = {
  chooseFolder: (title) => ipcRenderer.invoke(CHANNELS.chooseFolder, title),
  setMenuState: (state) => ipcRenderer.send(CHANNELS.menuState, state),
  onMenuAction(listener) {
    const hear = (_event: unknown, action: MenuAction): void => {
      const isHistory = action.id === 'undo' || action.id === 'redo';
      // While the user types, Undo means the typing, not the campaign's last action.
      if (isHistory && document.activeElement?.matches(TEXT_FIELDS))
        document.execCommand(action.id);
      else listener(action);
    };
    ipcRenderer.on(CHANNELS.menuAction, hear);
    return () => void ipcRenderer.off(CHANNELS.menuAction, hear);
  },
};

contextBridge.exposeInMainWorld('sootlineNative', bridge);
