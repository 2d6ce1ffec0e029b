import type { NativeBridge } from '../../preload/bridge';

export type { MenuAction, MenuState, NativeBridge } from '../../preload/bridge';

/** What only the desktop app can do. Undefined when the page is served to a browser. */
export const native = (globalThis as { sootlineNative?: NativeBridge }).sootlineNative;
