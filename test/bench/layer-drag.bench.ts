import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { followModel } from '#campaign/location/method/following';
import { Locator } from '#campaign/location/method/locator';
import { separationKm } from '#campaign/location/method/minima';
import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
import { DEFAULT_LOCATION_SETTINGS as settings } from '#core/location-settings';
import { Random } from '#core/random';
import { mean, median, quantile } from '#core/statistics';
import { formatIso } from '#core/time';
import { benchFolder, measure, report } from '#test/bench';
import { sootlineJson } from '#test/cli';
import { electronRuntime, launchElectron } from '#test/launch';
import { hypocentreNear, madeUpNetwork, madeUpReadings } from '#test/made-up-events';
import { openWorkspace } from '#test/workspace';

const EVENTS = 500;
const CENTRE = { latitude: 17.4, longitude: -93.2 };
const { layers } = PRESET_MODELS.elChichon;

const random = new Random(500);
const stations = madeUpNetwork(random, CENTRE, { count: 15, highestM: 1200 });
const locator = new Locator({ stations, model: { layers }, settings });
const followers = Array.from({ length: EVENTS }, (_, index) => {
  const near = hypocentreNear(
    CENTRE,
    random.normal(0, 9),
    random.normal(0, 9),
    random.uniform(1, 20),
  );
  const truth = { ...near, timeUs: near.timeUs + index * 3600e6 };
  const readings = madeUpReadings(locator, truth, () => random.normal(0, 0.05));
  return {
    id: String(index + 1),
    readings,
    start: locator.locate({ readings }).origin,
  };
});

const faster = layers.map((layer, at) =>
  at === 2 ? { ...layer, vpKmS: 1.05 * layer.vpKmS, vsKmS: 1.05 * layer.vsKmS } : layer,
);
const dragged = { stations, model: { layers: faster }, settings };
const { cpuS, value } = await measure(() => followModel(dragged, followers), 21);
report('500 made-up events of 30 readings follow, processor time', 1000 * cpuS, 'ms');
const searched = new Locator(dragged);
const areAlike = value.events.map((event, at) =>
  Number(separationKm(event, searched.locate(followers[at]).origin) < 0.1),
);
report('within 0.1 km of a full search, one layer 5% faster', 100 * mean(areAlike), '%', {
  atLeast: 90,
});

function importedCampaign(home: string) {
  const tables = {
    stations: [
      'station,latitude,longitude,elevation_m',
      ...stations.map((one) => Object.values(one).join()),
    ],
    layers: [
      'top_km,vp_km_s,vs_km_s',
      ...layers.map(({ topKm, vpKmS, vsKmS }) => [topKm, vpKmS, vsKmS].join()),
    ],
    picks: [
      'event,station,phase,time,weight',
      ...followers.flatMap(({ id, readings }) =>
        readings.map(({ station, phase, timeUs }) =>
          [id, station, phase, formatIso(timeUs), 0].join(),
        ),
      ),
    ],
  };
  const files = Object.entries(tables).map(([name, lines]) => {
    writeFileSync(join(home, `${name}.csv`), `${lines.join('\n')}\n`);
    return join(home, `${name}.csv`);
  });
  const folder = join(home, 'campaign');
  sootlineJson(['import', folder, ...files]);
  sootlineJson(['run', folder, 'location.relocate']);
  return folder;
}

if (!electronRuntime) console.log('  the window: skipped, it needs Electron');
else {
  const home = benchFolder();
  writeFileSync(
    join(home, 'preferences.json'),
    JSON.stringify({ lastFolder: importedCampaign(home) }),
  );
  const { page, close } = await launchElectron(home, () => {});
  try {
    await openWorkspace(page, 'Locate');
    await page.getByRole('tab', { name: 'Model' }).click();
    await page.getByText(`Events: ${EVENTS}`).waitFor({ timeout: 120_000 });
    const handle = page.getByTitle('Vp of layer 3');
    await handle.hover();
    await page.mouse.down();
    const meter = await page.context().newCDPSession(page);
    await meter.send('Performance.enable');
    const processS = async () =>
      (await meter.send('Performance.getMetrics')).metrics.find(
        ({ name }) => name === 'ProcessTime',
      ).value;
    const beforeS = await processS();
    // From one frame to the next, so that the time holds the drawing and the painting too.
    const framesMs = await handle.evaluate(async (held: HTMLElement) => {
      const { x, y } = held.getBoundingClientRect();
      const map = document.querySelector('figure[aria-label^=Epicentres] canvas');
      const [found, pictures] = [[], new Set()];
      await new Promise(requestAnimationFrame);
      for (let step = 0; step < 40; step++) {
        const startMs = performance.now();
        held.dispatchEvent(
          new PointerEvent('pointermove', { clientX: x + step, clientY: y, bubbles: true }),
        );
        await new Promise(requestAnimationFrame);
        const { data } = map.getContext('2d').getImageData(0, 0, map.width, map.height);
        found.push(performance.now() - startMs);
        pictures.add(new Uint32Array(data.buffer).reduce((total, pixel) => total + pixel));
      }
      if (pictures.size < 35) throw new Error(`The map changed only ${pictures.size} times in 40.`);
      return found;
    });
    const usedS = (await processS()) - beforeS;
    await page.mouse.up();
    report('drag a layer in the window, redraws a second', 1000 / mean(framesMs), '', {
      atLeast: 10,
    });
    report('the same, median redraw', median(framesMs), 'ms');
    report('the same, 95th percentile', quantile(framesMs, 0.95), 'ms');
    report("the same, the page's processor time for each", (1000 * usedS) / framesMs.length, 'ms');
  } finally {
    await close();
  }
}
