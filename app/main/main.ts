import { join, resolve } from 'node:path';
import { app, dialog, nativeTheme, protocol } from 'electron';
import { Api } from '#api/handler';
import { Campaign } from '#campaign/campaign';
import { homeFolder } from '#commands/campaign/home';
import { switchTo } from '#commands/campaign/opening';
import { readPreferences } from '#commands/campaign/preferences';
import { Session } from '#commands/session';
import { attempt } from '#core/problem';
import type { Language } from '#core/text';
import { PROGRAM_VERSION } from '#core/version';
import { WorkerPool } from '#jobs/pool';
import { offerNativeAbilities } from './native';
import { hardenApp, hardenSession, isOwnUrl, SCHEME } from './security';
import { openWindow } from './window';

/** `--campaign=FOLDER`. Without it, the page resumes the last campaign. */
function openAskedCampaign(session: Session, language: Language): void {
  const folder = app.commandLine.getSwitchValue('campaign');
  if (!folder) return;
  const { problem } = attempt(() => switchTo(session, Campaign.open(resolve(folder))));
  if (problem) dialog.showErrorBox('Sootline', problem.text[language]);
}

function start(): void {
  const session = new Session(new WorkerPool(join(__dirname, 'worker.cjs')));
  const api = new Api(session, join(__dirname, 'page'));
  hardenSession();
  protocol.handle(SCHEME, (request) =>
    isOwnUrl(request.url) ? api.handle(request) : new Response(null, { status: 404 }),
  );

  const { language: chosen, theme, recent } = readPreferences();
  const language = chosen ?? (app.getLocale().startsWith('es') ? 'es' : 'en');
  openAskedCampaign(session, language);
  nativeTheme.themeSource = theme;
  app.setAboutPanelOptions({ applicationName: 'Sootline', applicationVersion: PROGRAM_VERSION });
  const window = openWindow(__dirname);
  offerNativeAbilities(window, {
    language,
    theme,
    recent,
    examples: [],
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
