import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, expect, test } from '@playwright/test';
import { ELECTRON_FLAGS, electronRuntime } from '#test/launch';
import { callInPage } from '#test/page-calls';

test.skip(!electronRuntime || process.platform !== 'linux', 'needs Electron on Linux');
test.setTimeout(600_000);

/** Outside the checkout, so that the app cannot fall back on its node_modules. */
function packageInto(folder: string) {
  // The default app is never shipped, and electron-builder trips on one that is a folder.
  const runtime = join(folder, 'runtime');
  const filter = (path: string) => !path.endsWith('default_app.asar');
  cpSync(electronRuntime.folder, runtime, { recursive: true, filter });
  const config = join(folder, 'electron-builder.yml');
  const shipped = readFileSync('electron-builder.yml', 'utf8');
  const hasFileProtocolFuse = parseInt(electronRuntime.version) >= 29;
  writeFileSync(
    config,
    hasFileProtocolFuse ? shipped : shipped.replace(/.*grantFileProtocol.*/, ''),
  );
  execFileSync(
    process.execPath,
    [
      'node_modules/electron-builder/cli.js',
      ...['--linux', 'dir', '--config', config],
      `-c.electronDist=${runtime}`,
      `-c.electronVersion=${electronRuntime.version}`,
      `-c.directories.output=${folder}`,
    ],
    { stdio: 'inherit' },
  );
  return join(
    folder,
    process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`,
    'sootline-desktop',
  );
}

function debuggingAddress({ stderr }): Promise<string> {
  let printed = '';
  return new Promise((found, fail) => {
    stderr.on('end', () => fail(new Error(`The packaged app ended: ${printed}`)));
    stderr.on('data', (piece) => {
      const address = /DevTools listening on (\S+)\n/.exec((printed += piece))?.[1];
      if (address) found(address);
    });
  });
}

test('the packaged app makes the demo at its first launch, and relocates it in workers', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'sootline-packaged-'));
  // Were its fuse on, ELECTRON_RUN_AS_NODE would give a bare Node and no window.
  const env = { ...process.env, SOOTLINE_HOME: join(folder, 'home'), ELECTRON_RUN_AS_NODE: '1' };
  const app = spawn(packageInto(folder), [...ELECTRON_FLAGS, '--remote-debugging-port=0'], { env });
  const exit = once(app, 'exit');
  try {
    const [context] = (
      await chromium.connectOverCDP(await debuggingAddress(app), { noDefaults: true })
    ).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await expect(page.getByText(/made.up/i).first()).toBeVisible({ timeout: 180_000 });
    const before = await callInPage(page, 'campaign.current');
    expect(before).toMatchObject({ isMadeUp: true, undo: null });
    expect(before.counts.events).toBeGreaterThan(100);
    expect(before.counts.sheets).toBeGreaterThan(0);

    await callInPage(page, 'location.relocate');
    expect((await callInPage(page, 'campaign.current')).undo).not.toBeNull();
  } finally {
    app.kill();
    await exit;
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
});
