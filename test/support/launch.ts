import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { _electron, chromium, type ElectronApplication, type Page } from '@playwright/test';
import { CLI_FILE } from './cli';

export const WINDOW_SIZE = { width: 1366, height: 768 };

/** What `npm run e2e` found on this machine. */
export const electronRuntime: { folder: string; binary: string; version: string } | null =
  JSON.parse(process.env.SOOTLINE_ELECTRON ?? 'null');
export const chromiumPath = process.env.SOOTLINE_CHROMIUM;

/** Chromium's sandbox refuses to start as root. */
export const ELECTRON_FLAGS = [
  '--lang=en-US',
  '--disable-background-networking',
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

export type Launched = { page: Page; electron?: ElectronApplication; close(): Promise<void> };
type Watch = (source: Pick<Page, 'on'>) => void;

/** On a display that tests share, one's window opening over another's ends a drag in it. */
async function ownDisplay() {
  if (!process.env.SOOTLINE_XVFB) return { env: {}, stop() {} };
  const flags = '-displayfd 1 -nolisten tcp -screen 0 1600x1000x24'.split(' ');
  const server = spawn(process.env.SOOTLINE_XVFB, flags, { stdio: ['ignore', 'pipe', 'ignore'] });
  const stop = () => void (process.off('exit', stop), server.kill());
  process.on('exit', stop);
  for await (const number of createInterface(server.stdout))
    return { env: { DISPLAY: `:${number}` }, stop };
  throw new Error('Xvfb ended without naming a display');
}

export async function launchElectron(
  home: string,
  watch: Watch,
  opened: string[] = [],
): Promise<Launched> {
  const display = await ownDisplay();
  const electron = await _electron.launch({
    executablePath: electronRuntime!.binary,
    args: [...ELECTRON_FLAGS, resolve('.'), ...opened],
    env: { ...process.env, ...display.env, SOOTLINE_HOME: home },
    colorScheme: null,
  });
  electron.process().once('exit', display.stop);
  const page = await electron.firstWindow();
  watch(page);
  return { page, electron, close: () => electron.close() };
}

/** Starts `sootline serve`, and gives the address that it prints. */
export async function startServer(home: string, cliFile = CLI_FILE, more: string[] = []) {
  const server = spawn(process.execPath, [cliFile, 'serve', ...more], {
    env: { ...process.env, SOOTLINE_HOME: home },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exit = once(server, 'exit');
  const stop = () => (server.kill(), exit);
  for await (const line of createInterface(server.stdout)) {
    const address = /http:\S+/.exec(line)?.[0];
    if (address) return { address, stop, server };
  }
  throw new Error('`sootline serve` ended without printing an address');
}

export async function launchServed(home: string, watch: Watch): Promise<Launched> {
  const server = await startServer(home);
  const browser = await chromium.launch({ executablePath: chromiumPath });
  const page = await browser.newPage({ viewport: WINDOW_SIZE, locale: 'en-US' });
  watch(page);
  await page.goto(server.address);
  return { page, close: async () => void (await browser.close(), await server.stop()) };
}
