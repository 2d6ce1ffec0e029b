import { join } from 'node:path';
import { median } from '#core/statistics';
import { benchFolder, report } from '#test/bench';
import { builtDemo } from '#test/built-demo';
import { makeLargeCampaign } from '#test/large-campaign';
import { electronRuntime, launchElectron } from '#test/launch';
import { callInPage } from '#test/page-calls';

const secondsSince = (startMs) => (performance.now() - startMs) / 1000;
const mapShown = (page) => page.locator('canvas').first().waitFor({ timeout: 120_000 });

async function timedLaunch(home) {
  const startMs = performance.now();
  const launched = await launchElectron(home, () => {});
  await mapShown(launched.page);
  return { ...launched, tookS: secondsSince(startMs) };
}

/** The longest that Electron's main thread, or the page's, goes without a turn during `work`. */
async function longestStallS({ electron, page }, work) {
  const watch = () => {
    let [lastMs, longestMs] = [Date.now(), 0];
    const timer = setInterval(
      () => ([lastMs, longestMs] = [Date.now(), Math.max(longestMs, Date.now() - lastMs)]),
      5,
    );
    return { stop: () => (clearInterval(timer), longestMs / 1000) };
  };
  const watchers = [await electron.evaluateHandle(watch), await page.evaluateHandle(watch)];
  await work();
  return Math.max(
    ...(await Promise.all(watchers.map((one) => one.evaluate(({ stop }) => stop())))),
  );
}

if (electronRuntime) {
  builtDemo();
  const homes = [benchFolder(), benchFolder(), benchFolder()];
  for (const label of ['first launch', 'a later launch']) {
    const launchesS = [];
    for (const home of homes) {
      const { tookS, close } = await timedLaunch(home);
      launchesS.push(tookS);
      await close();
    }
    report(`${label}, to the demo on screen, median of 3`, median(launchesS), 's', { atMost: 2 });
  }

  const folder = makeLargeCampaign(join(benchFolder(), 'large'), 50_000);
  const app = await timedLaunch(homes[0]);
  const { page, electron } = app;
  await page.waitForTimeout(1000);
  const demoJobs = async () => {
    await callInPage(page, 'location.relocate');
    await callInPage(page, 'inversions.run');
  };
  report(
    'longest stall, relocating and inverting the demo',
    await longestStallS(app, demoJobs),
    's',
    { atMost: 0.1 },
  );

  const startMs = performance.now();
  await electron.evaluate(
    ({ BrowserWindow }, action) =>
      BrowserWindow.getAllWindows()[0].webContents.send('menu-action', action),
    { id: 'openRecent', folder },
  );
  await page
    .getByText(/^1.000.000$/)
    .first()
    .waitFor({ timeout: 120_000 });
  report('50,000 events and a million picks: open', secondsSince(startMs), 's', { atMost: 2 });
  await page.getByText(/stale one: \d/).waitFor({ timeout: 120_000 });
  report('the same, until every event is on the map', secondsSince(startMs), 's');
  await page.getByRole('navigation').getByRole('button', { name: 'Locate' }).click();
  await page.getByText('Depth section').waitFor();
  await page.waitForTimeout(2000);
  const relocation = async () => {
    await page.keyboard.press('Control+L');
    await page.getByText('Events located').waitFor({ timeout: 600_000 });
    // Until the list, the map and the section have been drawn again.
    await page.waitForTimeout(8000);
  };
  report(
    'longest stall, relocating, saving and redrawing them all',
    await longestStallS(app, relocation),
    's',
    { atMost: 0.1 },
  );
  await app.close();
} else console.log('  skipped: it needs Electron');
