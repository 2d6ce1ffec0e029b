// `npm start [-- CAMPAIGN]`: installs, builds, and opens the window, or else serves the app.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { ensureInstalled } from './install.mjs';
import { build, ROOT, run } from './run.mjs';
import { hasDisplay, installedElectron } from './runtime.mjs';

const DOWNLOAD_HOST = 'https://github.com';
const HOST_PATIENCE_MS = 3000;
/** An Electron that fails sooner than this never showed its window. */
const FAILED_START_MS = 10_000;

/** Electron's own installer can wait for minutes on a network that is not there. */
async function canDownload() {
  const { ELECTRON_MIRROR, ELECTRON_GET_USE_PROXY } = process.env;
  if (ELECTRON_MIRROR || ELECTRON_GET_USE_PROXY) return true;
  const request = { method: 'HEAD', signal: AbortSignal.timeout(HOST_PATIENCE_MS) };
  return fetch(DOWNLOAD_HOST, request).then(
    ({ ok }) => ok,
    () => false,
  );
}

async function obtainElectron() {
  if (!installedElectron() && (await canDownload())) {
    console.error('Downloading Electron. This is done once.');
    run([process.execPath, 'node_modules/electron/install.js']);
  }
  return installedElectron();
}

/** Passes signals on, so that whatever stops `npm start` stops the app too. */
async function runToEnd(program, parameters) {
  const child = spawn(program, parameters, { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => child.kill(signal));
  const [status] = await once(child, 'exit').catch(() => [1]);
  return child.killed ? 0 : (status ?? 1);
}

/** Gives the reason for having no window, or ends this process when the window is closed. */
async function openWindow(campaign) {
  if (!hasDisplay()) return 'There is no display';
  const electron = await obtainElectron();
  if (!electron) return "Electron's binary is missing and cannot be downloaded";
  // Chromium's sandbox refuses to start as root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const opening = campaign.map((folder) => `--campaign=${folder}`);
  const startMs = Date.now();
  const status = await runToEnd(electron.binary, [...flags, ROOT, ...opening]);
  if (status !== 0 && Date.now() - startMs < FAILED_START_MS) return 'Electron could not start';
  process.exit(status);
}

ensureInstalled();
console.error('Building Sootline.');
build('node', 'page', 'demo');
const campaign = process.argv
  .slice(2, 3)
  .map((folder) => resolve(process.env.INIT_CWD ?? '', folder));
console.error(`${await openWindow(campaign)}, so Sootline is served to your browser instead.`);
process.exitCode = await runToEnd(process.execPath, [
  join(ROOT, 'dist/cli.cjs'),
  'serve',
  ...campaign,
]);
