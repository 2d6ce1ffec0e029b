// Finds what can show Sootline's window on this machine.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findOnPath, ROOT } from './run.mjs';

const BINARY_IN_DISTRIBUTION =
  { darwin: 'Electron.app/Contents/MacOS/Electron', win32: 'electron.exe' }[process.platform] ??
  'electron';

export function hasDisplay() {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return process.platform !== 'linux' || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

/** Electron's binary, if it is here already. Asking the `electron` package would download it. */
export function installedElectron() {
  const folder =
    process.env.ELECTRON_OVERRIDE_DIST_PATH || join(ROOT, 'node_modules/electron/dist');
  return describeDistribution(folder);
}

function describeDistribution(folder) {
  const [binary, versionFile] = [join(folder, BINARY_IN_DISTRIBUTION), join(folder, 'version')];
  if (!existsSync(binary) || !existsSync(versionFile)) return undefined;
  return { folder, binary, version: readFileSync(versionFile, 'utf8').trim() };
}

/** A runtime unpacked by hand, for tests on a machine that cannot download one. */
function cachedElectron() {
  const cache = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
  const names = existsSync(cache) ? readdirSync(cache) : [];
  return names
    .filter((name) => name.startsWith('electron-runtime-'))
    .map((name) => describeDistribution(join(cache, name)))
    .find(Boolean);
}

/**
 * How to run the tests of the window: a command to put before Playwright's and the variables that
 * test/support/launch.ts reads. SOOTLINE_E2E=chromium passes Electron over.
 */
export function windowTestSetup() {
  const electron =
    process.env.SOOTLINE_E2E === 'chromium' ? undefined : (installedElectron() ?? cachedElectron());
  const chromium =
    process.env.SOOTLINE_CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');
  const xvfb = findOnPath('xvfb-run');
  const env = { ...process.env, SOOTLINE_CHROMIUM: chromium };
  if (electron && (xvfb || hasDisplay())) {
    return {
      name: `Electron ${electron.version}`,
      prefix: xvfb ? [xvfb, '-a', '-s', '-screen 0 1600x1000x24'] : [],
      env: {
        ...env,
        SOOTLINE_ELECTRON: JSON.stringify(electron),
        SOOTLINE_XVFB: findOnPath('Xvfb'),
      },
    };
  }
  return { name: chromium && 'Chromium, against `sootline serve`', prefix: [], env };
}
