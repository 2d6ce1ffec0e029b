import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { test as bareTest } from '@playwright/test';
import { startServer } from '#test/launch';
import { expect, test } from '#test/window';

test.describe('in a browser', () => {
  test.use({ isServed: true, campaign: 'first-launch' });

  test('the first launch opens the demo, with no native bridge', async ({ app, page }) => {
    await expect(page.getByText(/made.up/i).first()).toBeVisible();
    expect((await app.call('campaign.status')).events).toBeGreaterThan(100);
    expect(await page.evaluate(() => 'sootlineNative' in window)).toBe(false);
  });
});

bareTest(
  "npm pack's tarball serves the page and runs a job with its run-time dependencies alone",
  async () => {
    bareTest.skip(process.platform === 'win32', 'needs tar and symbolic links');
    bareTest.slow();
    const folder = mkdtempSync(join(tmpdir(), 'sootline-tarball-'));
    const pack = ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder];
    execFileSync('tar', ['-xzf', execFileSync('npm', pack).toString().trim()], { cwd: folder });
    const { bin, dependencies } = JSON.parse(
      readFileSync(join(folder, 'package/package.json'), 'utf8'),
    );
    for (const name of Object.keys(dependencies)) {
      const link = join(folder, 'node_modules', name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(resolve('node_modules', name), link);
    }

    const { address, stop } = await startServer(
      join(folder, 'home'),
      join(folder, 'package', bin.sootline),
    );
    try {
      const script = /src="([^"]+\.js)"/.exec(await (await fetch(address)).text())[1];
      expect((await fetch(new URL(script, address))).status).toBe(200);
      const ask = async (name, body?) => {
        const answer = await fetch(`${address}api/${name}`, { method: 'POST', body });
        return JSON.parse((await answer.text()).trim().split('\n').at(-1)).ending;
      };
      expect(await ask('campaign.resume')).toMatchObject({ result: { isMadeUp: true } });
      expect(await ask('location.relocate')).toHaveProperty('result');
      expect(await ask('sheets.prepare', '{"id":"2"}')).toHaveProperty('result');
      expect(await stop()).toEqual([0, null]);
    } finally {
      await stop();
      rmSync(folder, { recursive: true, force: true });
    }
  },
);
