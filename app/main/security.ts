import { app, protocol, session, type IpcMainEvent, type IpcMainInvokeEvent } from 'electron';

export const SCHEME = 'app';
export const PAGE_URL = `${SCHEME}://sootline/`;

/** Compares the parsed parts: a prefix would let `app://sootline.example` through. */
export function isOwnUrl(url: string): boolean {
  try {
    const { protocol: scheme, host } = new URL(url);
    return `${scheme}//${host}/` === PAGE_URL;
  } catch {
    return false;
  }
}

export function isFromOwnPage({ senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
  return senderFrame?.parent === null && isOwnUrl(senderFrame.url);
}

/** What has to be settled before Electron is ready. */
export function hardenApp(): void {
  // Or Chromium may look on the network for the system's proxy, which nothing here needs.
  app.commandLine.appendSwitch('no-proxy-server');
  protocol.registerSchemesAsPrivileged([
    {
      scheme: SCHEME,
      privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true },
    },
  ]);
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event, url) => {
      // The page may reload itself, and go nowhere else.
      if (url !== contents.getURL()) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** The page may copy to the clipboard. It gets no other permission, and no network. */
export function hardenSession(): void {
  const { defaultSession } = session;
  const isAllowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionRequestHandler((_, permission, reply) =>
    reply(isAllowed(permission)),
  );
  defaultSession.setPermissionCheckHandler((_, permission) => isAllowed(permission));
  defaultSession.webRequest.onBeforeRequest(
    { urls: ['*://*/*', 'ws://*/*', 'wss://*/*', 'file:///*'] },
    (_details, reply) => reply({ cancel: true }),
  );
  // The spelling checker downloads its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}
