import { join } from 'node:path';
import { events, models, originSets, stations } from '#campaign/collections';
import { makeScenario } from '#campaign/demo/method/scenario';
import { putPreferredOrigin, putReadings } from '#campaign/events';
import { networkStamp, originStamp } from '#campaign/location/staleness';
import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
import { createFolder } from '#commands/schema';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { bareOrigin } from '#core/origin';
import { median } from '#core/statistics';
import { verbatim } from '#core/text';
import { PROGRAM_VERSION } from '#core/version';
import { benchFolder, report } from '#test/bench';
import { builtDemo } from '#test/built-demo';
import { electronRuntime, launchElectron } from '#test/launch';
import { callInPage } from '#test/page-calls';

const EVENTS = 50_000;
const PICKS_EACH = 20;

/** The demo's made-up events, over and over, later each time. */
function largeCampaign() {
  const scenario = makeScenario();
  const usable = scenario.events.filter((event) => event.readings.length >= PICKS_EACH);
  const campaign = createFolder(join(benchFolder(), 'large'));
  const covarianceKm2 = [3, 7, 9].map((row) => [3, 7, 9].map((column) => 1 / (row + column + 1)));
  campaign.change(verbatim('Fill'), (edit) => {
    for (const station of scenario.stations) edit.put(stations, station);
    const model = { id: '1', name: 'Start', layers: PRESET_MODELS.elChichon.layers };
    const method = { model, settings: DEFAULT_LOCATION_SETTINGS, programVersion: PROGRAM_VERSION };
    const network = networkStamp(campaign);
    edit.put(models, model);
    edit.put(originSets, { id: '1', name: 'Start', createdUs: 0, method, inputs: {} });
    for (let index = 0; index < EVENTS; index++) {
      const [eventId, laterUs] = [String(index + 1), index * 1e9];
      const picks = usable[index % usable.length].readings.slice(0, PICKS_EACH);
      putReadings(
        edit,
        eventId,
        picks.map((pick) => ({ ...pick, timeUs: pick.timeUs + laterUs })),
      );
      const origin = bareOrigin({
        timeUs: picks[0].timeUs + laterUs,
        latitude: 17 + ((index * 7) % 1009) / 2e3,
        longitude: -93.5 + (index % 997) / 2e3,
        depthKm: index / 3e3,
      });
      const inputs = originStamp(campaign.get(events, eventId), network);
      putPreferredOrigin(edit, { ...origin, covarianceKm2, setId: '1', eventId, inputs });
    }
  });
  campaign.forgetHistory();
  campaign.close();
  return campaign.folder;
}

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

  const folder = largeCampaign();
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
