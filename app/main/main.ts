import { join } from 'node:path';
import { app, nativeTheme, protocol } from 'electron';
import { Api } from '#api/handler';
import { homeFolder } from '#commands/campaign/home';
import { readPreferences } from '#commands/campaign/preferences';
import { Session } from '#commands/session';
import { PROGRAM_VERSION } from '#core/version';
import { WorkerPool } from '#jobs/pool';
import { offerNativeAbilities } from './native';
import { hardenApp, hardenSession, isOwnUrl, SCHEME } from './security';
import { openWindow } from './window';

function start(): void {
  const session = new Session(new WorkerPool(join(__dirname, 'worker.cjs')));
  const api = new Api(session, join(__dirname, 'page'));
  hardenSession();
  protocol.handle(SCHEME, (request) =>
    isOwnUrl(request.url) ? api.handle(request) : new Response(null, { status: 404 }),
  );

  const { language, theme, recent } = readPreferences();
  nativeTheme.themeSource = theme;
  app.setAboutPanelOptions({ applicationName: 'Sootline', applicationVersion: PROGRAM_VERSION });
  const window = openWindow(__dirname);
  offerNativeAbilities(window, {
    language: language ?? (app.getLocale().startsWith('es') ? 'es' : 'en'),
    theme,
    recent,
    hasCampaign: false,
    undo: null,
    redo: null,
  });

  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  app.once('will-quit', (event) => {
    event.preventDefault();
    api.close();
    void session.close().finally(() => app.exit());
  });
}

// Chromium's caches go in a folder of their own, away from the preferences and the demo.
app.setPath('userData', join(homeFolder(), 'chromium'));
if (app.requestSingleInstanceLock()) {
  hardenApp();
  app.on('window-all-closed', () => app.quit());
  void app.whenReady().then(start);
} else app.quit();
