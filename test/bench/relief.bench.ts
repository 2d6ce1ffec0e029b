import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { median, quantile } from '#core/statistics';
import { readDem } from '#formats/dem/read';
import { benchFolder, measure, report } from '#test/bench';
import { sootlineJson } from '#test/cli';
import { idle } from '#test/idle';
import { electronRuntime, launchElectron } from '#test/launch';
import { catalogueCsv, madeUpCatalogue } from '#test/made-up-catalogue';
import { madeUpHgt, ridgesM } from '#test/made-up-dem';

const FRAME_MS = 16.7;

/** In the page: turns the wheel, and times each redraw until its pixels can be read back. */
async function timeRedraws(canvas: HTMLCanvasElement, turns: WheelEventInit[]) {
  const { x, y, width, height } = canvas.getBoundingClientRect();
  const at = { clientX: x + width / 2, clientY: y + height / 2, bubbles: true };
  const [timesMs, greys] = [[], new Set()];
  for (const turn of turns) {
    await new Promise(requestAnimationFrame);
    const startMs = performance.now();
    canvas.dispatchEvent(new WheelEvent('wheel', { ...turn, ...at }));
    await Promise.resolve();
    const { data } = canvas.getContext('2d')!.getImageData(width / 3, height / 3, 1, 1);
    timesMs.push(performance.now() - startMs);
    if (data[0] === data[2]) greys.add(data[0]);
  }
  return { timesMs, greyCount: greys.size };
}

const home = benchFolder();
const tile = { name: 'N17W100.hgt', path: join(home, 'N17W100.hgt'), sizeBytes: 2 * 3601 ** 2 };
writeFileSync(tile.path, madeUpHgt(ridgesM, 3601));
report('read 3,601 by 3,601 heights, CPU', (await measure(() => readDem(tile))).cpuS, 's');

if (!electronRuntime) console.log('  skipped the window: it needs Electron');
else {
  const [table, lastFolder] = [join(home, 'events.csv'), join(home, 'campaign')];
  // Folded into the middle of the tile, so that relief fills the map.
  const events = madeUpCatalogue(1, 300).map((event) => ({
    ...event,
    latitude: 17.4 + (event.latitude % 0.2),
    longitude: -99.4 + (event.longitude % 0.2),
  }));
  writeFileSync(table, catalogueCsv(events));
  sootlineJson(['import', lastFolder, table, tile.path]);
  writeFileSync(join(home, 'preferences.json'), JSON.stringify({ lastFolder }));
  const { page, close } = await launchElectron(home, () => {});
  try {
    page.setDefaultTimeout(120_000);
    await page.getByRole('navigation').getByRole('button', { name: 'Catalogue' }).click();
    const startMs = performance.now();
    const canvas = page.getByRole('img', { name: 'Map', exact: true });
    await canvas.waitFor();
    await idle(page);
    report('until the map shows it', (performance.now() - startMs) / 1000, 's');
    await page.getByLabel('Side by side').uncheck();
    const turns = (count, turn) => Array(count).fill(turn);
    const zooms = [...turns(20, { deltaY: 40 }), ...turns(28, { deltaY: -40 })];
    const zoomed = await canvas.evaluate(timeRedraws, zooms);
    const pans = [...turns(40, { deltaX: 15 }), ...turns(80, { deltaX: -15 })];
    const devTools = await page.context().newCDPSession(page);
    await devTools.send('Performance.enable');
    const threadS = async () =>
      (await devTools.send('Performance.getMetrics')).metrics.find(
        ({ name }) => name === 'ThreadTime',
      )!.value;
    const beforeS = await threadS();
    const panned = await canvas.evaluate(timeRedraws, pans);
    const cpuMs = (1000 * ((await threadS()) - beforeS)) / pans.length;
    if (panned.greyCount < 20) throw new Error('No relief passed under the pointer.');
    report("pan it, the page's CPU for each frame", cpuMs, 'ms', { atMost: FRAME_MS });
    report('pan it, median redraw', median(panned.timesMs), 'ms');
    report('pan it, 95th percentile', quantile(panned.timesMs, 0.95), 'ms', { atMost: FRAME_MS });
    report('zoom it, median redraw', median(zoomed.timesMs), 'ms');
    report('zoom it, slowest', Math.max(...zoomed.timesMs), 'ms');
  } finally {
    await close();
  }
}
