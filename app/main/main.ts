import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, protocol } from 'electron';
import { homeFolder } from '#commands/campaign/home';
import { readPreferences } from '#commands/campaign/preferences';
import { PROGRAM_VERSION } from '#core/version';
import { programFile } from '#jobs/program-files';
import { Backend } from './backend';
import { offerNativeAbilities } from './native';
import { actionFor, askedPath, isPack, openAtLaunch } from './opened-files';
import { hardenApp, hardenSession, isOwnUrl, SCHEME } from './security';
import { openWindow } from './window';

async function start(): Promise<void> {
  // Started first, so that it loads while Chromium does.
  const backend = new Backend(programFile('backend.cjs'), () =>
    BrowserWindow.getAllWindows()[0]?.reload(),
  );
  app.once('will-quit', (event) => {
    event.preventDefault();
    void backend.close().finally(() => app.exit());
  });
  // macOS names the file in an event, and the others in the arguments.
  let asked = askedPath(process.argv, process.cwd());
  let open = (path: string): unknown => (asked = path);
  app.on('open-file', (event, path) => (event.preventDefault(), open(path)));

  await app.whenReady();
  hardenSession();
  protocol.handle(SCHEME, (request) =>
    isOwnUrl(request.url) ? backend.handle(request) : new Response(null, { status: 404 }),
  );
  const { language: chosen, theme, recent } = readPreferences();
  const language = chosen ?? (app.getLocale().startsWith('es') ? 'es' : 'en');
  if (asked && !isPack(asked)) await openAtLaunch(backend, asked, language);
  nativeTheme.themeSource = theme;
  app.setAboutPanelOptions({ applicationName: 'Sootline', applicationVersion: PROGRAM_VERSION });
  const window = openWindow();
  const nothingOpen = { examples: [], hasCampaign: false, undo: null, redo: null };
  const tellPage = offerNativeAbilities(window, { language, theme, recent, ...nothingOpen });

  open = (path) => actionFor(backend, path, language).then((action) => action && tellPage(action));
  if (asked && isPack(asked)) open(asked);
  app.on('second-instance', (_event, parameters, cwd) => {
    if (window.isMinimized()) window.restore();
    window.focus();
    const path = askedPath(parameters, cwd);
    if (path) open(path);
  });
}

// Chromium's caches go in a folder of their own, away from the preferences and the demo.
app.setPath('userData', join(homeFolder(), 'chromium'));
if (app.requestSingleInstanceLock()) {
  hardenApp();
  app.on('window-all-closed', () => app.quit());
  void start();
} else app.quit();
